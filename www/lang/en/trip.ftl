## Amounts

trip-boxes = { $count ->
    [one] 1 box
   *[other] { $count } boxes
}
trip-people = { $count ->
    [one] 1 person
   *[other] { $count } people
}
trip-tonnes = { $amount } t
trip-kilograms = { $count } kg
trip-litres = { $count } L
trip-gallons = { $count } gal
trip-unit-boxes = boxes
trip-unit-people = people

## The verdict

trip-green = Meets the criteria
trip-amber = Caution
trip-near-limit = Near the limit
trip-unjudged = Cannot be judged
trip-red = Does not meet the criteria
trip-why-clear = With this load she has stability to spare.
trip-why-clear-for-now = She has stability to spare now, but little once the tanks run low.
trip-why-fails = { $cause }: { $danger }.
trip-why-thin = { $cause }: she has little to spare.
trip-why-later = She meets the criteria now, but not once the tanks run low.
trip-why-doubt = She is not known well enough to say that she can carry this.
trip-why-missing = Some of her data are missing, so not every check could be made.
trip-why-heavier = She floats too deep: about { $weight } aboard is not on the list.
trip-why-lighter = She floats too high for this load: check the list and her ballast.
trip-why-not-inclined = The figures pass, but no inclining test of hers confirms them.
trip-why-modified = The figures pass, but she has been altered since her inclining test.
trip-why-openings = The figures pass, but nobody has listed her openings.
trip-why-upends = She would go down by the bow or the stern.
trip-why-beyond-tables = Her tables do not cover this weight. It may be too much.
trip-why-one-loading = Her data cover one load only, and this is another.
trip-cause-flooded = The sea is inside her
trip-cause-lift = The gear pulls her over
trip-cause-icing = She is iced up
trip-cause-deck = Heavy load on deck
trip-cause-hold = Heavy load in the hold
trip-cause-catch = Heavy catch aboard
trip-cause-weights = Heavy added weights
trip-cause-gear = Heavy gear up high
trip-cause-unlisted = She is heavier than listed
trip-cause-list-starboard = She leans to starboard
trip-cause-list-port = She leans to port
trip-cause-low-side = Her sides are low
trip-cause-boat = She is too deep or top-heavy
trip-danger-capsizes = she would capsize even in a calm
trip-danger-floods-at-rest = the sea would come in even in a calm
trip-danger-deck-under = her deck would be under water
trip-danger-lolls = she cannot stay upright
trip-danger-too-deep = she sits too low in the water
trip-danger-wind = a gust could knock her down
trip-danger-water-on-deck = a sea on deck could capsize her
trip-danger-swamps = a roll could swamp her
trip-danger-floods = a roll could let the sea in
trip-danger-rolls-over = a wave could capsize her

## Advice

trip-advice = What to do
trip-advice-other = Or else
trip-apply = Apply
trip-no-advice = No change of load was found that is enough. Ask a technician to look at the boat herself.
trip-do-move = Move { $amount } from “{ $from }” to “{ $to }”.
trip-do-pump = Pump { $amount } from “{ $from }” to “{ $to }”.
trip-do-remove = Take { $amount } off the boat, from “{ $from }”.
trip-do-lower = Let down the load on “{ $block }”.
trip-do-empty = Empty “{ $tank }”.
trip-do-fill = Fill “{ $tank }” to the top.
trip-do-fill-in-port = In port, fill “{ $tank }” to the top.
trip-do-slack-off = Slack off the gear that pulls on her.
trip-do-clear-ice = Knock the ice off her.
trip-after-clear = She then meets the criteria.
trip-after-home = She then has more to spare on the way home.
trip-after-unconfirmed = The figures then pass.
trip-after-thin = She is then just within the limit.
trip-after-for-now = That holds only until the tanks run low.
trip-after-not-enough = That helps, but is not enough.

## How much more

trip-room = Can take { $amount } more.
trip-room-and-limit = Can take { $amount } more ({ $limit } at the very most).
trip-room-to-fill = Can be filled: { $amount } more.
trip-room-thin = Near the limit: { $limit } more at the very most.
trip-room-none = Take no more.
trip-room-full = Full.
trip-room-helps = Weight here would steady her: { $least } to { $most } more.
trip-room-unconfirmed = { $room } Not confirmed.
trip-room-on-deck = More weight on deck
trip-room-height = { $room } Taken amidships, { $height } m above the baseline.

## Later in the trip

trip-later = Later in the trip
trip-way-home = On the way home, with low tanks
trip-hauling = Hauling { $amount } on “{ $block }”
trip-then-clear = Meets the criteria.
trip-then-unconfirmed = The figures pass, but are not confirmed.
trip-then-thin = Near the limit.
trip-then-unknown = Cannot be judged.
trip-then-fails = Does not meet the criteria.
trip-then-worse = Worse than now. { $finding }
trip-lift-at-most = Lift no more than { $amount }.
trip-lift-nothing = Lift nothing with this load.

## Freeboard

trip-freeboard = Freeboard
trip-should-see = You should see
trip-freeboard-where = From the water up to the deck edge, halfway along her, in still water. If she leans, take the mean of both sides.
trip-freeboard-where-open = From the water up to the gunwale, halfway along her, in still water. If she leans, take the mean of both sides.
trip-freeboard-where-tables = From the water up to the deck edge, where her booklet measures it.
trip-measured = You measure
trip-reading-agrees = Your measurement agrees with the list.
trip-reading-heavier = She floats { $height } cm deeper than the list says: about { $weight } more is aboard. Look for water in the bilge, or weight not listed. Until then it is counted as on deck.
trip-reading-lighter = She floats { $height } cm higher than the list says. Check the list, and that her ballast is aboard.
trip-reading-unused = Your measurement cannot be checked, since there is no freeboard for the load listed then.
trip-reading-earlier = You measured with another load on the list.
trip-reading-is-for-this = The measurement is for this load

## Evidence

trip-evidence = How well she is known
trip-hull-lines = Her hull comes from her lines.
trip-hull-tables = Her hull is known only by tables.
trip-hull-tape = Her hull was measured with a tape.
trip-improve-hull = Her lines would tell more
trip-weight-estimated = Her centre of gravity is an estimate.
trip-weight-rolled = Her centre of gravity comes from a roll test only.
trip-weight-sister = Her centre of gravity comes from a sister boat.
trip-weight-modified = She has been altered since her inclining test.
trip-weight-inclined = Her centre of gravity comes from an inclining test.
trip-improve-incline = Make an inclining test
trip-improve-incline-again = Make a new inclining test
trip-openings-listed = Her openings are listed.
trip-openings-unlisted = Nobody has listed her openings.
trip-improve-openings = List her openings

## The screen

trip-picture = The boat at her waterline, with today's load aboard
trip-sketch = Sketch: her shape is not known
trip-more = More options
trip-unlisted-weight = Weight not listed
trip-guidance = Some of these criteria were not made for a boat like her, and are only a guide.
trip-unchecked = { $count ->
    [one] One check lacks data. The table of criteria says which.
   *[other] { $count } checks lack data. The table of criteria says which.
}
trip-catch = Catch
trip-tanks = Tanks
trip-gear = Crew, gear and ice
trip-weights = Other weights
trip-empty = Empty
trip-full = Full
trip-liquid-unit = Count liquids in
trip-unit-litres = Litres
trip-unit-gallons = US gallons
trip-wet-nets = The nets are wet
trip-iced-up = Ice has formed on her
trip-pulls = Gear pulls her sideways
trip-flooded = A space is open to the sea
trip-start-from = Start from one of her loads
trip-load = Load
trip-bare-hint = Enter all that she weighs today, and where its centre is. Once she has a hold and tanks, you can load her here in boxes and litres.
trip-total-weight = Weight
trip-centre-height = Height of the centre (KG)
trip-centre-along = Centre, fore and aft (LCG)
trip-add-weight = Add a weight on deck
trip-deck-weight = Weight on deck
trip-unnamed-weight = Weight
trip-remove-weight = Remove { $name }
trip-forget = Take “{ $name }” off the list
trip-finish-tape = Finish measuring her
trip-mend = Open her data
trip-figures = Every figure
trip-log = Log this trip
trip-log-title = Log of trips
trip-log-date = Date
trip-log-note = Note
trip-log-verdict = Verdict
trip-log-save = Log it
trip-log-catch = Catch aboard: { $weight }.
trip-logged = The trip is in the log.
trip-log-remove-last = Remove the last trip
trip-log-count = { $count ->
    [0] No trips yet
    [one] 1 trip
   *[other] { $count } trips
}
