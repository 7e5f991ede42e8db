## Overview

edit-other-boat = New boat
edit-open-file = Open
edit-save = Save
edit-your-boat = Start your own
edit-samples = Sample boats
edit-open-sample = Open { $name }
edit-opened = Opened { $name }.
edit-not-opened = { $name } was not opened. { $cause }
edit-aboard = Weights and arrangement
edit-studies = Study
edit-shape = Hull
edit-entered = { $count ->
    [0] None
   *[other] { $count } entered
}
edit-not-surveyed = Not surveyed
edit-fittings-detail = Bulwark, keels, windage, draft marks
edit-limits-detail = Highest KG, least freeboard, greatest loads
edit-rules-detail = Which criteria she is judged by
edit-booklet-detail = To print and hand to the authority
edit-roro-detail = Damage cases and the model test
edit-hull-detail = Name, deck, dimensions, water density
edit-curves-detail = Hydrostatics and cross curves
edit-tables-detail = Hydrostatics and cross curves, or one GZ curve
edit-lines-detail = Sections, profile and 3D view
edit-tape-detail = On the beach, with no drawings
edit-import-detail = Offsets table, spreadsheet or 3D mesh
edit-axes = Lengths run forward from the hull's origin, and heights up from her baseline.

## Shared fields

edit-name = Name
edit-needs-name = It needs a name. The earlier one stays.
edit-note = Note
edit-x = Forward of the origin
edit-y = Off the centreline
edit-z = Above the baseline
edit-side = Side
edit-to-port = Port
edit-to-starboard = Starboard
edit-lcg = G forward (LCG)
edit-tcg = G off centre (TCG)
edit-vcg = Height of G (KG)
edit-aft-end = Aft end
edit-fore-end = Fore end
edit-bottom = Bottom
edit-top = Top
edit-middle-y = Middle, off centre
edit-width = Width
edit-length = Length
edit-height = Height
edit-mass = Weight
edit-weight = Weight
edit-weight-summary = { $mass } t at a height of { $z } m
edit-span-summary = { $kind }, from { $aft } to { $fore } m
edit-free-surface-moment = Free-surface moment

## Hull

edit-hull = Name and particulars
edit-deck = Deck
edit-decked = Decked
edit-open-boat = Open boat
edit-deck-hint = An open boat floods at the gunwale, and her curve ends there.
edit-water-density = Water density
edit-boat-note = Registration, credits and other notes for the reports
edit-particulars = Registered dimensions
edit-particulars-hint = Leave a length empty to have it measured from the hull.
edit-length-overall = Length overall
edit-rule-length = Length for the rules
edit-beam = Beam
edit-depth = Depth
edit-bilge = Bilge
edit-not-given = Not given
edit-round = Round
edit-chines = Hard chines

## Weight and modifications

edit-lightship = Weight and centre of gravity
edit-lightship-hint = The empty boat. The verdict is for her with today's load aboard.
edit-bare-hint = She has no loading conditions yet, so you can try her whole weight here.
edit-evidence = How the height of G is known
edit-estimated = Estimated
edit-rolled = From a roll test
edit-sister = From a sister boat's inclining test
edit-inclined = From her own inclining test
edit-mass-doubt = Doubt in weight, ±
edit-vcg-doubt = Doubt in KG, ±
edit-fixed-ballast = Fixed ballast
edit-fixed-ballast-hint = Only ballast that the weight above leaves out. It is aboard in every condition.
edit-modifications = Modifications
edit-modification = Modification
edit-modifications-hint = Note each weight put aboard or taken off for good: a new engine, a winch, a wheelhouse.
edit-added-summary = { $date } · { $mass } t put aboard
edit-taken-summary = { $date } · { $mass } t taken off
edit-date = Date
edit-way = It was
edit-put-aboard = Put aboard
edit-taken-off = Taken off
edit-in-lightship = Made before she was last weighed, so already counted
edit-before-after = Before and after

## Spaces

edit-spaces = Tanks and holds
edit-spaces-hint = Each space is a box, which the hull cuts to her own shape.
edit-tank = Tank
edit-hold = Hold
edit-machinery = Engine room
edit-superstructure = Superstructure
edit-compartment = Compartment
edit-superstructure-hint = It adds buoyancy, so it must be strong and weathertight, with its doors shut. Enter any other deckhouse as windage.
edit-contents = It carries
edit-fuel = Fuel
edit-water = Fresh water
edit-ballast-water = Ballast water
edit-catch = Catch
edit-ice = Ice
edit-density = Density, as stowed
edit-no-density = Give the density of what it carries. Until then it cannot be filled.
edit-boards = Boards hold the catch in place
edit-boards-hint = Without them, bulk fish shifts like a liquid.
edit-permeability = Permeability
edit-permeability-hint = The share of it that contents or the sea can fill.
edit-soundings = Sounding table

## Stowage

edit-stowage = Boxes, nets, crew and lifts
edit-stowage-hint = Where each load goes, and the most that fits. How much is aboard is set in Trip or in a condition.
edit-empty-boxes = Empty boxes
edit-nets = Nets
edit-crew = Crew
edit-stores = Stores
edit-loose-ballast = Ballast
edit-lift = Hanging load
edit-other = Other
edit-boxes = boxes
edit-people = people
edit-tonnes = tonnes
edit-place-summary = Up to { $most } { $unit }, at a height of { $z } m
edit-load = Load
edit-counted-in = Counted in
edit-most = At most
edit-unit-mass = Each weighs
edit-where = Where
edit-on-deck = On deck
edit-at-block = Give the position of the block: a hanging load acts there.
edit-at-floor = Give the middle of the floor under the stack.
edit-at-centre = Give the position of the load's centre.
edit-stacked = It is stacked, and grows upwards
edit-per-tier = Amount in one tier
edit-tier-height = Height of a tier

## Openings

edit-openings = Openings
edit-openings-hint = Hatches, doors, vents and pipes through which the sea could get below. The first to go under ends her curve.
edit-unsurveyed = Nobody has listed her openings, so the verdict cannot be green.
edit-no-openings = I have looked, and she has none
edit-hatch = Hatch
edit-other-opening = Door, vent or pipe
edit-opening-summary = { $closure }, at a height of { $z } m
edit-closure = At sea it is
edit-open = Open
edit-shut = Shut
edit-small = Small
edit-closure-hint = Shut: weathertight, and kept so. Small: a hole for a cable or a chain.
edit-at-sill = Give the middle of its sill or coaming.
edit-leads-to = It leads into
edit-the-hull = The hull
edit-has-size = Give its length and width
edit-has-size-hint = A wide hatch floods at a corner, sooner than at its middle.

## Fittings

edit-fittings = Deck and keels
edit-bulwark = Bulwark
edit-has-bulwark = She has a bulwark
edit-bulwark-height = Height above deck
edit-well = It encloses only part of the deck
edit-freeing-port = Freeing port
edit-freeing-ports-hint = List the freeing ports of one side.
edit-port-summary = { $length } × { $height } m, at { $x } m
edit-keels = Keels
edit-keels-hint = Keels that are not part of the hull's shape. They damp her rolling, and add no buoyancy.
edit-bar-keel = Bar keel
edit-bilge-keels = Bilge keels
edit-keel-depth = Depth
edit-keel-summary = { $area } m²
edit-windage = Windage
edit-windage-hint = What catches the wind besides hull, bulwark and superstructures: a wheelhouse, a mast, a drum.
edit-windage-unlisted = Nobody has listed it, so criteria that need the wind are unknown.
edit-no-windage = There is nothing else
edit-structure = Structure
edit-marks = Draft marks
edit-marks-hint = With these, drafts are given as they read on the hull, even with a raked keel.
edit-mark = Draft mark
edit-mark-zero = Height of its zero
edit-mark-summary = At { $x } m, with its zero at { $z } m

## Conditions

edit-conditions = Loading conditions
edit-condition = Condition
edit-no-conditions = She has no conditions yet. Enter her tanks, holds and stowage, then generate them.
edit-generate = Generate
edit-generate-hint = They are made from her tanks, holds and stowage. You can edit them afterwards.
edit-generate-lacks-density = { $name } has no density, so it will be left empty.
edit-condition-set = Which conditions
edit-keep-conditions = Keep the conditions that she has
edit-free-surface = Slack liquids are allowed for by
edit-shifting = Letting them shift
edit-inertia = The inertia correction
edit-formula = Uruguay's Mfs formula
edit-other-weights = Other weights
edit-weather-and-gear = Wet nets, icing and pull of gear
edit-wet-nets = The nets are wet
edit-icing = Icing
edit-no-icing = None
edit-even-icing = Even
edit-pull = Pull of gear
edit-sideways = Sideways pull
edit-downward = Downward pull
edit-at-lead = Give the point where the line leaves the boat.
edit-flooded = Flooded spaces
edit-flooded-hint = Tick the spaces that are open to the sea.
edit-stated = Take weight and G from a booklet
edit-stated-hint = They stand in place of the empty boat's. Loads set above are added to them.
edit-forget = Drop “{ $name }”, which the boat lacks
edit-copy = Copy

## Study

edit-limits = Limits
edit-curves = Hull curves
edit-tables = From a booklet's tables
edit-green = Meets the criteria
edit-amber = Caution
edit-red = Does not meet the criteria
edit-new = New
edit-green-why = With this load, by every rule set chosen for her.
edit-today = Today's load
edit-compare-in = Compare them in
edit-floating = How she floats
edit-weights = Weights aboard
edit-heel = Heel
edit-no-section = She does not float at this heel.
edit-no-drawing = She is known only by tables, so there is no hull to draw.
edit-hydrostatics = Hydrostatics
edit-cross-curves = Cross curves
edit-trim = Trim
edit-trimmed = Down
edit-by-the-stern = By the stern
edit-by-the-head = By the head
edit-limits-hint = How far she can be loaded and still meet her criteria.
edit-choose-rules = Choose the rules
edit-deepest = Deepest draft and least freeboard
edit-on-top-of = Loads are tried one at a time, starting from
edit-no-limits = One curve holds for one loading only, so it gives no limits.
edit-no-load-limits = Enter a hold, a place for catch or empty boxes, or a hanging load, to learn the most that each can take.

## Tables

edit-what-you-have = What you have
edit-both-tables = Hydrostatics and cross curves
edit-one-curve = One GZ curve
edit-hydrostatics-hint = Type or paste a table with a header. It needs displacement and KM; draft, KB, freeboard and flooding angle are used too.
edit-cross-curves-hint = One row for each displacement, with the heels across the top.
edit-levers = The cross curves give
edit-levers-hint = Check this in the booklet. KN taken for GZ makes her look far more stable than she is.
edit-gz-at-kg = GZ at an assumed KG
edit-assumed-kg = Assumed KG
edit-gz-curve = GZ curve
edit-gz-curve-hint = Two columns: heel in degrees, and GZ in metres, already corrected for free surface.
edit-flooding-angle = Flooding angle, if known
edit-from-file = Read it from a file
edit-decimal = Decimal mark
edit-decimal-either = As the table shows
edit-decimal-comma = Comma
edit-decimal-point = Point
edit-lacks-tables = Enter both tables to see them drawn here.
edit-lacks-curve = Enter the curve to see it drawn here.
edit-lacks-gm = Enter the GM that goes with the curve.
edit-lacks-levers = Say whether the cross curves give KN or GZ.
edit-lacks-kg = Enter the KG that the cross curves assume.
edit-in-table = { $table }. { $cause }
edit-use-tables = Use these tables
edit-new-boat = My boat
edit-hydrostatics-heading = Displacement;KM;Draft;KB;Freeboard;Flooding angle
edit-cross-curves-heading = Displacement
edit-gz-curve-heading = Heel;GZ

## Remarks and options

edit-remarks = Reasons and warnings
edit-as-she-heels = Trim as she heels
edit-free-trim = Free
edit-fixed-trim = Fixed
edit-other-kinds = Not a fishing vessel?
edit-is-roro = She is a ro-ro passenger ship
edit-curve-hint = Her curve was given whole, so the weight and centre here do not change it.
edit-stated-today-hint = The empty boat. Today's load takes its weight and G from a booklet, so these do not change its verdict.
edit-weights-table = From a spreadsheet
edit-weights-paste = Paste a table of weights
edit-weights-hint = Headed name, weight, LCG and VCG, and TCG (positive to port) if you have it. Tonnes and metres, unless the header says otherwise.
edit-weights-add = Add these weights
edit-weights-added = Weights added: { $count }.
