## Verdicts and criteria

report-green = Meets
report-amber = Caution
report-red = Fails
report-green-sentence = She meets the criteria.
report-amber-sentence = Caution: the margin is thin, or something is not known.
report-red-sentence = She does not meet the criteria.
report-pass = Met
report-pass-by = Met by { $percent } %
report-fail = Not met
report-unknown = Unknown
report-not-applicable = Does not apply
report-bad-side = Each figure is the worst that her tape measurements allow, and so differs from the curve through their middle.
report-guidance = Guidance only. { $why }
report-as-guidance = { $name } (guidance)
report-criterion = Criterion
report-attained = Attained
report-required = Limit
report-needed = … its limit
report-margin = Margin
report-unit = Unit
report-result = Result
report-clause = Clause
report-remarks = Remarks
report-at-most = { $criterion }, at most
report-enter-it = To be entered
report-working = Working
report-rule-set = Rule set
report-side-by-side = Every condition against every rule set

## The curve

report-gz-curve = Stability curve
report-no-curve = There is no curve for this load
report-heel = Heel
report-heel-to-starboard = Heel to starboard
report-heel-to-port = Heel to port
report-to-starboard = To starboard
report-to-port = To port
report-starboard = Starboard
report-port = Port
report-side = Side
report-righting-lever = Righting lever, GZ
report-levers = Righting levers
report-gz-starboard = GZ to starboard
report-gz-port = GZ to port
report-dynamic-levers = Dynamic levers
report-dynamic-lever = Area under the curve
report-floods-at = Floods, { $angle }°
report-peak-at = { $lever } m at { $angle }°
report-deck-under-at = Deck edge under, { $angle }°
report-rests-at = At rest, { $angle }°
report-area-between = Area { $from }°–{ $to }°
report-doubt = Doubt

## Drawings

report-profile = Profile
report-plan = Plan
report-section = Section, seen from astern
report-deck-water-section = Water on deck at { $angle }°, seen from astern
report-deck-water = Water on deck
report-catch = Catch
report-fuel = Fuel
report-ice = Ice
report-water = Water
report-bilge-keel = Bilge keel
report-draft-marks = Draft marks
report-fixed-ballast = Fixed ballast
report-flooded = Flooded
report-opening-open = Opening
report-opening-shut = Kept shut
report-freeboard-cm = Freeboard { $height } cm
report-deck-under-cm = Deck { $height } cm under water
report-buoyancy = Buoyancy, at B
report-weight = Weight, at G
report-lever-balanced = In balance
report-lever-rights = A net lever of { $lever } m rights her
report-lever-heels = A net lever of { $lever } m heels her further

## One loading

report-displacement = Displacement
report-kg = Height of G, KG
report-free-surface = Free-surface correction
report-gm = Metacentric height, GM
report-heel-at-rest = Heel at rest
report-capsizes = She capsizes
report-upright = Upright
report-lolls = Lolls at { $angle }°
report-lists-starboard = { $angle }° to starboard
report-lists-port = { $angle }° to port
report-draft = Draft
report-draft-midships = Draft amidships
report-draft-aft = Draft at the stern
report-draft-fore = Draft at the bow
report-mark-reads = Reading at: { $mark }
report-trim = Trim
report-even-keel = Level
report-by-the-head = { $trim } m by the head
report-by-the-stern = { $trim } m by the stern
report-freeboard = Freeboard
report-least-freeboard = Least freeboard
report-greatest-gz = Greatest GZ that counts
report-peak-angle = Heel at that GZ
report-deck-edge-angle = Deck edge goes under at
report-flooding-angle = Flooding angle
report-vanishing-angle = Stability vanishes at
report-none = None
report-weights = Weights
report-item = Item
report-mass = Mass
report-vcg = VCG
report-lcg = LCG
report-tcg = TCG
report-free-surface-moment = Free surface
report-total = Total
report-method-shifting = Liquids find their level at every heel and trim.
report-method-inertia = Liquids are allowed for by their upright free-surface moments.
report-method-formula = Liquids are allowed for by the Mfs formula of Uruguay's Disposición 34, §5c.

## Loadings compared

report-conditions = Loading conditions
report-condition = Condition
report-the-worst = { $name } (the worst)
report-all-curves = Curves of all conditions, on the weaker side
report-governed-by = Governed by
report-before-and-after = Before and after each modification
report-before = Before
report-modification = Modification
report-compared-in = Compared in this loading: { $condition }

## Hydrostatics

report-kb = KB
report-bm = BM
report-km = KM
report-bml = BML
report-kml = KML
report-lcb = LCB
report-lcf = LCF
report-waterplane = Waterplane
report-midship-area = Midship section
report-wetted-area = Wetted
report-tpc = TPC
report-mct = MCT
report-cb = Cb
report-cp = Cp
report-cm = Cm
report-cw = Cw
report-height = Height
report-hydrostatic-chart-0 = Displacement
report-hydrostatic-chart-1 = Centre of buoyancy and transverse metacentre
report-hydrostatic-chart-2 = Longitudinal metacentre
report-hydrostatic-chart-3 = Centres of buoyancy and flotation, lengthwise
report-hydrostatic-chart-4 = Areas
report-hydrostatic-chart-5 = Tonnes per centimetre of immersion
report-hydrostatic-chart-6 = Moment to change trim by one centimetre
report-hydrostatic-chart-7 = Form coefficients
report-hydrostatic-centres = Hydrostatics: displacement and centres
report-hydrostatic-areas = Hydrostatics: areas and coefficients
report-hydrostatic-note = In water of { $density } t/m³. Drafts and heights are from the baseline, and lengths from the hull's origin.
report-cross-curves = Cross curves
report-kn-note = At free trim, starting level. GZ = KN − KG·sin θ.
report-kn-level = With the trim held level. GZ = KN − KG·sin θ.
report-kn-by-the-head = With the trim held at { $angle }° by the head. GZ = KN − KG·sin θ.
report-kn-by-the-stern = With the trim held at { $angle }° by the stern. GZ = KN − KG·sin θ.
report-kn-given = As given in her tables. GZ = KN − KG·sin θ.
report-gz-given = As given in her tables, for an assumed KG of { $kg } m.
report-sounding = Sounding
report-fill = Fill
report-volume = Volume

## Limits

report-kg-limits = Highest KG and least GM
report-highest-kg = Highest KG
report-least-gm = Least GM
report-kg-note = With the boat level and upright. Compare with KG after adding the free-surface correction.
report-kg-ranges = At { $displacement } t the criteria are met only with KG of { $ranges } m.
report-nothing-passes = Nothing passes: { $criterion }
report-provisional = Some criteria could not be judged, so the true limits may be lower.
report-least-allowed-freeboard = Least freeboard allowed
report-deepest-draft = Deepest draft
report-greatest-displacement = Greatest displacement
report-draft-note = Valid with G no higher than { $kg } m, as in this loading: { $condition }
report-greatest-loads = Greatest loads
report-place = Place
report-most = At most
report-boxes = Boxes
report-loads-note = Each limit stands alone, with everything else as in this loading: { $condition }
report-only-between = { $place }: the criteria are met only with { $ranges } t.
