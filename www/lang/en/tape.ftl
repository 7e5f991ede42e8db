## Starting

tape-intro = With a tape, a string and a plumb line you can get her shape and weight with no drawings. Each figure is saved as you go.
tape-family = Kind of hull
tape-family-seiner = Beamy wooden seiner
tape-family-trawler = Round-bilge trawler
tape-family-chine = Hard chine (V bottom)
tape-family-skiff = Flat-bottomed skiff
tape-family-canoe = Canoe
tape-deck-hint = Decked means a watertight deck from bow to stern. If in doubt, choose open.
tape-water = She floats in
tape-sea = Sea water
tape-fresh = Fresh water
tape-path = How to measure
tape-quick = Quick
tape-thorough = Thorough
tape-sections = Sections to measure
tape-effort = { $count } measurements ashore, then 4 afloat. The more you measure, the less doubt is left; you can add sections later.
tape-begin = Start measuring
tape-set-up = Before you start
tape-set-up-tools = You need a tape, a string, a plumb line, a straight batten and a spirit level.
tape-set-up-upright = Prop her firmly upright, lying much as she floats.
tape-set-up-string = Stretch the string level beside her, at the height of the lowest point of her keel.
tape-set-up-heights = Every height is taken up from the string: carry it across with the batten and level. Measure to the outside of the planking, in metres.
tape-next = Next
tape-back = Back
tape-it-is-right = It is right, go on

## The readings

tape-edge-deck = deck edge
tape-edge-gunwale = gunwale
tape-length = Length overall
tape-bow-height = Height of the bow
tape-stem-rake = Rake of the stem
tape-stern-breadth = Breadth of the stern
tape-stern-height = Height of the stern
tape-stern-foot = Foot of the stern
tape-stern-rake = Rake of the stern
tape-amidships = Amidships: { $part }
tape-in-section = Section { $section }: { $part }
tape-part-breadth = breadth
tape-part-sheer = height of the { $edge }
tape-part-keel = height of the keel
tape-part-bottom = bottom, point { $point }
tape-part-side = side, point { $point }
tape-part-chine-height = height of the chine
tape-part-chine-inset = distance to the chine
tape-freeboard-port = Afloat: port freeboard
tape-freeboard-starboard = Afloat: starboard freeboard
tape-freeboard-stern = Afloat: freeboard at the stern
tape-freeboard-bow = Afloat: freeboard at the bow
tape-how-length = Measure level from the very end of the stern to the tip of the bow. Leave out rudder, motor and fittings.
tape-how-bow-height = At the tip of the bow, measure from the string up to the { $edge }.
tape-how-stem-rake = Hang the plumb line from the tip of the bow. At { $at } m above the string, measure level from it back to the hull.
tape-how-stern-breadth = Measure across the stern at the { $edge }. If she is pointed aft, enter 0.
tape-how-stern-height = At a corner of the stern, measure from the string up to the { $edge }.
tape-how-stern-foot = Measure from the string up to the bottom of the transom, where the bottom planking ends. Leave out the keel and skeg.
tape-how-stern-rake = Hang the plumb line from the very end of the stern. Measure level from it to that same foot: 0 if the transom is upright.
tape-how-breadth = Mark her side { $at } m from the stern. There, measure right across at the { $edge }, without the rubbing strake.
tape-how-sheer = At the mark, measure from the string up to the deck, where it meets her side. Not to the top of the bulwark.
tape-how-gunwale = At the mark, measure from the string up to the top of the gunwale.
tape-how-keel = Under the mark, measure from the string up to the underside of the keel or skeg, or of the bottom if she has neither: 0 if they are level.
tape-how-beside-keel = Under the mark, measure from the string up to the bottom planking, right beside the keel or skeg.
tape-how-bottom = Under the mark, go { $at } m out from the middle of the keel. Measure from the string straight up to the hull.
tape-how-side = Hang the plumb line from the { $edge }, at the mark. At { $at } m above the string, measure level from it in to the hull: 0 if it touches.
tape-how-chine-height = Under the mark, measure from the string up to the chine: the corner where the bottom meets the side. Where it fades out, go halfway up.
tape-how-chine-inset = Hang the plumb line from the { $edge }, at the mark. Measure level from it in to the chine.
tape-how-freeboard-port = Float her in calm water, bilge dry, with no people, nets, ice or fish aboard. On the port side, { $at } m from the stern, measure from the { $edge } down to the water.
tape-how-freeboard-starboard = Do the same on the starboard side, from the { $edge } down to the water. Measure from another boat, so as not to heel her.
tape-how-freeboard-stern = From the point of the stern whose height you took ashore, measure straight down to the water.
tape-how-freeboard-bow = From the point of the bow whose height you took ashore, measure straight down to the water.

## The fittings

tape-gravity = Height of her centre of gravity
tape-how-gravity = A tape cannot find it. Until an inclining test does, it is taken to lie between { $low } and { $high } m above the string. Leave the boxes empty unless you know better; raise the top figure if she carries heavy gear high up.
tape-lowest-kg = At least
tape-highest-kg = At most
tape-hold = Fish hold
tape-how-hold = Measure from the stern to each end of the hold, and from the deck down to its floor.
tape-hold-aft = Starts, from the stern
tape-hold-fore = Ends, from the stern
tape-hold-depth = Depth below deck
tape-boards = Boards keep the fish from shifting
tape-has-none = She has none
tape-hatch = Hatch of the hold
tape-how-hatch = Measure the hatch, and how high its coaming stands above the deck. It counts as open.
tape-hatch-length = Length
tape-hatch-width = Width
tape-coaming = Height of coaming
tape-boxes = Where the catch goes
tape-how-boxes = Measure from the stern to each end of the place where the boxes are stowed.
tape-opening = Where else water could get in
tape-how-opening = Find the door, vent or other hatch that would go under first as she heels, and cannot be shut tight. Measure to its lower, outer corner.
tape-how-notch = Is there a cut-out for the motor, or a hole, lower than the gunwale? Measure to its lower, outer corner.
tape-from-stern = From the stern
tape-opening-out = Out from the centre
tape-opening-sill = Above the deck
tape-opening-drop = Below the gunwale
tape-tank = Fuel
tape-how-tank = Say how much her tanks hold in all, how much was in them when you took the freeboards, and where their middle is.
tape-tank-litres = Capacity
tape-litres-aboard = Aboard when measured
tape-loads = What she carries
tape-how-loads = On a usual trip. Enter 0 if she carries no nets.
tape-crew = People
tape-nets = Nets and gear, dry
tape-box-mass = One full box of fish
tape-name-boat = Measured boat
tape-name-hold = Hold
tape-name-fuel = Fuel
tape-name-hatch = Hatch
tape-name-opening = Lowest opening
tape-name-boxes = Boxes of fish
tape-name-deck-boxes = Boxes on deck
tape-name-nets = Nets
tape-name-crew = Crew

## Refusals and queries

tape-unfinished = her measuring with the tape is not finished.
tape-missing = Still to enter: { $measure }.
tape-impossible = { $measure }. { $cause }
tape-range = between { $least } and { $most }{ $unit }
tape-must-be = That cannot be: it must be { $range }.
tape-unusual = That is unusual: we expected { $range }. Please check it.
tape-centimetres = { $doubt } If you meant { $typed } cm, enter { $metres }.
tape-section-adrift = Her length has changed so much that section { $section } is no longer in its place. Check the length, or rub out this breadth and measure the section again.
tape-weightless = with these freeboards she would weigh next to nothing. Check them, and the fuel aboard.
tape-no-room-for-tank = there is no room for that much fuel at that place. Check the tank's capacity and position.
tape-queried = { $count ->
    [one] One figure is unusual. If it is wrong, so is the result.
   *[other] { $count } figures are unusual. If one is wrong, so is the result.
}

## The survey as a whole

tape-all-readings = All the figures
tape-what = What
tape-reading = Figure
tape-unit = Unit
tape-choices = Kind of hull, and sections
tape-another = Measure another boat
tape-resume = Go on measuring
tape-can-wait = You can stop and come back another day. She gets no verdict until you finish.
tape-complete = Everything is measured.
tape-finish = Work out her stability
tape-finish-again = The figures have changed, so her weight is worked out again, and her centre of gravity goes back to the assumed range: apply any inclining test again afterwards. Her hold, tank, openings and loads can be laid out afresh, which drops your own changes to them, or kept exactly where they are.
tape-finish-afresh = Lay them out afresh
tape-finish-keep = Keep them as they are
tape-empty-weight = Her weight, empty
tape-from-to = { $least } to { $most }
tape-bad-side = The band shows what the tape leaves in doubt. She is judged by its bad side.
tape-narrow-most = What would narrow the doubt most: { $remedy }
tape-remedy-incline = an inclining test, under Tests.
tape-remedy-weigh = weighing her on a crane or a trailer, and entering that weight under Boat.
tape-remedy-sections = measuring her sections. Choose “Thorough” below; what you have measured is kept.
tape-remedy-section = measuring one more section. Raise the number of sections below.
tape-sources = Where the doubt comes from
tape-source = Doubt in
tape-share = Righting lever lost, mean to 40°
tape-source-shape = Her shape
tape-source-weight = Her weight
tape-source-gravity = Her centre of gravity
tape-may-sink = She may not float
tape-assumed = The tank's shape, the places of nets and crew, and the size of the boxes are first guesses. Correct them under Boat, and add any other openings, her bulwark, wheelhouse and boom.
tape-to-trip = Load her
tape-to-tests = Inclining test

## Drawings

tape-draw-tape = tape
tape-draw-string = String
tape-draw-plumb = Plumb line
tape-draw-bow = Bow
tape-draw-stern = Stern
tape-draw-so-far = Her hull, as measured
tape-draw-measured = Measured section
tape-draw-guessed = Guessed
