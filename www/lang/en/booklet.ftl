## First page and chapters

booklet-title = Stability booklet
booklet-imprint = Adriza { $version } · fingerprint { $fingerprint }
booklet-page = Page { $number } of { $pages }
booklet-all-green = Every loading condition meets the criteria ({ $all } of { $all }).
booklet-some-amber = Loading conditions with a thin margin or something unknown: { $count } of { $all }.
booklet-some-red = Loading conditions that do not meet the criteria: { $count } of { $all }.
booklet-judged-by = Criteria: { $rules }.
booklet-missing = What is missing
booklet-nothing-missing = Nothing but the signatures.
booklet-lacking = Missing. { $what }
booklet-identity = This document
booklet-program = Program
booklet-fingerprint = Fingerprint of the input
booklet-not-approved = Adriza is not approved by any authority. This study counts only once a qualified professional has checked and signed it. The fingerprint changes whenever the figures that it rests on do.
booklet-contents = Contents
booklet-contents-note = The paragraphs (§) are those of the annex to Uruguay's Disposición Marítima 34 that each chapter answers.
booklet-particulars = Particulars and conventions
booklet-lines = Lines plan
booklet-hydrostatics = Hydrostatic curves
booklet-cross-curves = Cross curves of stability
booklet-tanks = Tanks, holds and free surface
booklet-freeboard = Least freeboard
booklet-deck-loads = Most fish and empty boxes on deck
booklet-ballast = Ballast
booklet-forms = Tank record
booklet-assumptions = Assumptions
booklet-signatures = Signatures
booklet-endorsement = Stability study of { $name }, worked out from the data whose fingerprint is { $fingerprint }.
booklet-name = Name
booklet-licence = Licence or rank
booklet-place-and-date = Place and date
booklet-signature = Signature
booklet-written = Wrote { $path }: { $pages } pages.

## What may be missing

booklet-no-lines = The lines plan: she is known only by tables.
booklet-taped = A surveyed lines plan: her hull was measured with a tape, and she is judged at the bad end of its doubt.
booklet-no-hydrostatics = Her hydrostatic tables.
booklet-no-cross-curves = Her cross curves: one GZ curve holds for one load only.
booklet-needs-tables = This needs her hull, or hydrostatics with cross curves.
booklet-no-beam = Her beam, and so the table of roll periods.
booklet-no-freeboard = Her freeboard, which her tables do not give.
booklet-no-marks = Where her draft marks are.
booklet-no-tanks = Her tanks: none is listed.
booklet-no-conditions = Her loading conditions: none is listed.
booklet-no-six-conditions = Some of the six loading conditions of §3, as the program makes them.
booklet-no-deck-catch = A place for fish on deck. Until one is listed, none may be carried there.
booklet-no-empty-boxes = A place for empty boxes on deck. Until one is listed, none may be carried there.
booklet-no-test = An inclining test. The height of her centre of gravity has not been measured.
booklet-no-test-record = The report of her inclining test. Her lightship is said to come from one: attach it.
booklet-sister-test = Her own inclining test, to confirm her sister's (§7b).
booklet-test-unreadable = The report of her inclining test, which no longer fits her data. { $cause }

## Particulars

booklet-length-overall = Length overall
booklet-length = Rule length
booklet-beam = Beam
booklet-depth = Depth
booklet-deck = Deck
booklet-decked = Decked
booklet-open = Open boat
booklet-bulwark = Height of the bulwark
booklet-hull-from = Hull known from
booklet-from-lines = Her lines
booklet-from-tables = Tables
booklet-from-tape = A tape survey
booklet-kg-from = Height of G from
booklet-kg-estimated = An estimate
booklet-kg-sister = A sister's test
booklet-conventions = Conventions
booklet-convention-units = Metres, tonnes and degrees. Areas under a curve are in metre-radians.
booklet-convention-axes = Lengths (LCG, LCB, LCF) run forward from the hull's origin. Heights (KG, VCG, KB, KM) and drafts rise from the baseline; a draft mark reads from its own zero.
booklet-convention-symbols = Δ is the displacement, G the centre of gravity, B that of buoyancy and M the metacentre. GZ is the lever that rights her, and KN that lever with G on the baseline. GM and GZ are net of free surface. The empty boat includes her fixed ballast.
booklet-convention-marks = ✓ meets the criterion; ! caution; ✗ does not meet it; ? unknown; – does not apply.
booklet-x = Forward
booklet-y = Across
booklet-z = Height
booklet-centreline = centreline
booklet-openings = Openings
booklet-opening = Opening
booklet-closure = Taken as
booklet-stays-open = Open
booklet-kept-shut = Shut: keep it shut at sea
booklet-small = Small: counts up to 30°
booklet-marks = Draft marks
booklet-mark = Mark
booklet-mark-zero = Height of its zero
booklet-modifications = Modifications
booklet-in-lightship = In the lightship
booklet-since-lightship = Added to the lightship

## Loading

booklet-as-she-is = As she is listed, with no load
booklet-condition = Condition { $number }: { $name }
booklet-other-loads = To check any other load
booklet-other-loads-1 = List the empty boat and every weight aboard, each with its height. Their sum is the displacement. If her KG has an uncertainty, take it that much higher.
booklet-other-loads-2 = Multiply each weight by its height and add them up. Add the free-surface moment of every slack tank. Divide by the displacement: that is her KG.
booklet-other-loads-3 = Read the table's rows on either side of that displacement. Her KG must be under both.
booklet-other-loads-4 = The table does not hold with a list, a heavy trim, or a load hanging over the side.
booklet-how-to-check = How to check it
booklet-check-calm = In calm water, with her upright and the crew on the centreline, measure straight down from the edge of the deck (not the top of the bulwark) to the water, on both sides.
booklet-check-at = It must nowhere be less than { $least } cm. Fully loaded, the deck is lowest about { $x } m forward of the origin: paint a mark there on each side.
booklet-check-lowest = Where the deck is lowest it must be at least { $least } cm.
booklet-check-by-weight = Her tables give no freeboard, so keep to the deepest draft or the greatest displacement above.
booklet-check-not-enough = Freeboard is not enough by itself. With the load high or to one side she can fail the criteria with the mark still dry.
booklet-mark-at-most = { $mark }, at most
booklet-freeboard-at-least = At least { $least } cm
booklet-deepest-waterline = At her deepest waterline
booklet-where = Where they go: the middle of each stack's floor
booklet-floor = Length × width
booklet-tier = Tier height
booklet-per-tier = In a tier
booklet-unit-mass = Each
booklet-deck-loads-note = Each limit below holds by itself, with everything else as in that condition: they cannot all be carried at once, nor past her least freeboard. Keep to the table for the condition most like hers and, in doubt, to the lowest figure.

## Aboard

booklet-capacities = Capacities
booklet-density = Density
booklet-full = Full
booklet-greatest-moment = Greatest free surface
booklet-gm-lost = GM lost, at most
booklet-free-surface-1 = A liquid or loose fish that part-fills a space runs to the low side and takes stability away. A space that is full or empty does not.
booklet-free-surface-2 = To correct GM, add up the free-surface moments of all slack spaces from the tables below, divide by the displacement, and take the result off GM.
booklet-free-surface-3 = Keep as few tanks slack as can be, cross-connections shut, the hold's boards in place, the bilges dry and the freeing ports clear.
booklet-gm-by-period = GM by the period of roll
booklet-gm-from = GM from
booklet-gm-to = GM to
booklet-period-by-draft = Slowest roll for her least GM
booklet-longest-period = Longest period
booklet-slow-roll = If she rolls more slowly than the table allows she may lack stability: take weight off the deck.
booklet-ballast-warning = Fixed ballast, solid or liquid, must never be removed or moved, in any condition. Every figure in this booklet depends on it.
booklet-no-fixed-ballast = None is listed apart. Any that was aboard when her lightship was found is part of it, and must stay.
booklet-ballast-tanks = Ballast tanks, full
booklet-righting-moment = Heeling moment
booklet-list = Correcting a list
booklet-list-cause = Find the cause first: a load off centre, water in a bilge or hold, or tanks used unevenly. Put that right before adding any weight.
booklet-list-loll = If she flops from one side to the other she lacks stability and is not off balance. Never put weight on the high side then: lower weights, and stop loose water.
booklet-list-no-tanks = She has no ballast tanks. Correct a list by moving the load, low down, or by drawing fuel from the low side.
booklet-list-tanks = For a load off centre, fill one tank at a time on the high side, and check the freeboard after. The list removed, in degrees, is about 57 × moment ÷ (displacement × GM).
booklet-tank-number = Tank { $number }
booklet-date-and-time = Date and time
booklet-form-unit = sounding / t
booklet-form-note = Copy this page. Sound every tank on leaving and on arriving, and read its weight from its table.

## Assumptions

booklet-assume-still = She floats in still water of { $density } t/m³, and her hull does not bend.
booklet-assume-trim = She is free to trim at every heel. The hydrostatic curves and the highest KG are for an even keel.
booklet-assume-tables = Her tables are read by straight lines and never beyond their ends. They take no account of trim, and her hull is taken as symmetric.
booklet-assume-tight = Hull and deck are tight but for the openings listed. Bulwarks, deckhouses and keels that are not part of the hull's shape give no buoyancy.
booklet-assume-open = She has no deck, so her curve ends where the gunwale meets the water.
booklet-assume-houses = These are kept weathertight, and give buoyancy: { $names }.
booklet-assume-flooding = The curve counts from her angle of rest to the first opening that goes under. Both sides are judged, and the worse counts.
booklet-assume-even = Each hold is loaded evenly, and stowed weights do not shift. A hanging load acts at its block.
booklet-assume-boards = What is in these does not shift, being ice or held by boards: { $names }.
booklet-assume-wet-nets = Wet nets weigh 15 % more than dry ones (Spain's Real Decreto 543/2007).
booklet-assume-icing = Icing is 30 kg/m² on exposed decks and 7.5 kg/m² on each side, in the conditions that have it.
booklet-assume-no-icing = No ice builds up on her.
booklet-assume-flooded = A flooded space is open to the sea and loses its buoyancy.
booklet-assume-doubt = Her lightship may be out by { $mass } t and its KG by { $kg } m. A limit that falls within that doubt is not counted as met.
booklet-assume-no-doubt = No uncertainty was stated for her lightship, so it is taken as exact.
booklet-assume-thin = A margin under { $percent } % of its limit is marked as thin.
booklet-assume-consent = The authority is recorded as having accepted a lower GM or GZ for her. Attach its consent.
booklet-assume-not-judged = Accelerations, course keeping, breaking and following seas, snagged gear and the state of the freeing ports are not judged. Wind and water on deck are judged only by the criteria that name them.
booklet-sources = Sources of the criteria

## The screen

booklet-about = The whole study in one document: lines, curves, tests, every loading condition, her limits, and the lines to sign on. Print it, or choose “Save as PDF” when printing.
booklet-language = Language of the booklet
booklet-print = Print
booklet-save = Download
booklet-uruguay = For Uruguay
booklet-uruguay-hint = Adds the criteria of Disposición Marítima 34, wind, water on deck, and the six loading conditions of its §3.
booklet-uruguay-set = Add them to this boat
