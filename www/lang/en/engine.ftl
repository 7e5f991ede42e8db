verbatim = { $text }

## Floating

float-sinks = She sinks: she is { $excess } t heavier than all her buoyancy.
float-upends = At { $heel }° of heel she goes down by the bow or the stern. Check the fore-and-aft position of the weights.
float-no-convergence = No floating position was found at { $heel }° of heel.
float-weightless = She has no weight. Enter the weight of the boat.
curve-beyond-tables = { $displacement } t lies outside the boat's tables, which are never extrapolated.
curve-needs-hull = This loading needs the shape of the hull, and the boat is known only by tables.
curve-one-loading-only = A single GZ curve holds for one loading only. Enter cross curves to change the load.
tables-curve-against-gm = The curve starts as if GM were { $slope } m, but GM is given as { $gm } m. Check that the levers are GZ, not KN.
tables-slope-against-km = At { $displacement } t the cross curves start as if KM were { $implied } m, but the hydrostatics give { $km } m. Check both tables, and whether the levers are KN or GZ.

## Weights

load-empty-boat = Empty boat
load-stated = Stated displacement
load-mfs = Free surface of { $space } (Mfs)
load-ice-on-deck = Icing on the decks
load-ice-on-sides = Icing on the sides
load-lost-to-sea = { $space } is open to the sea, so its contents are not counted.
load-more-than-fits = { $place } takes at most { $most }; the extra is counted all the same.

## Faults in a boat

boat-empty = The file is empty.
boat-too-large = The boat file is larger than { $megabytes } MB.
boat-cut-off = The boat file is cut off at line { $line }. Copy it again.
boat-not-json = The boat file cannot be read at line { $line }, column { $column }: that is not valid JSON.
boat-not-a-boat = This is not a boat file: it lacks "format": "adriza-boat/1".
boat-newer-format = The file is in the format { $format }, from a newer version of Adriza. Open it with that version.
boat-missing-field = The boat file lacks { $field }.
boat-wrong-value = { $field } cannot be “{ $found }”.
boat-out-of-range = { $place } is { $value }; it must be from { $least } to { $most }.
boat-negative = { $place } is { $value }; it cannot be negative.
boat-not-positive = { $place } is { $value }; it must be more than zero.
boat-backwards = { $place }: the first figure must be less than the second.
boat-too-many = { $place }: there can be at most { $most }.
boat-no-hull = The boat has no hull.
boat-hull-in-file = The hull is in a separate file, { $file }. Open that file too.
boat-damaged-mesh = The hull stored in the boat file is damaged or not closed.
boat-bad-hull = Hull: { $cause }
boat-hull-without-volume = The hull encloses no volume, or is inside out.
boat-same-name = “{ $name }” is named twice. Each needs its own name.
boat-outside-hull = { $space } lies outside the hull.
boat-not-on-deck = { $space } is a superstructure, but no part of it stands over the deck.
boat-overlap = { $one } and { $other } overlap by { $volume } m³.
boat-unknown-space = { $place } names a space “{ $name }” that the boat does not have.
boat-unknown-stowage = { $place } names a stowage place “{ $name }” that the boat does not have.
boat-unknown-rules = There is no rule set “{ $id }”.
boat-unknown-sample = There is no sample “{ $name }”. The samples are: { $known }.
boat-bad-fill = { $condition } fills { $space } to { $percent } %; a fill runs from 0 to 100 % (0 to 1 in the file).
boat-no-density = { $space } is filled, but has no density.
boat-not-rising = { $place } must rise from each row to the next.
boat-ragged-table = The cross curves at { $displacement } t do not have one lever for each heel.
boat-incomplete-tables = The tables need cross curves at two heels or more, or a GZ curve of three points or more.
boat-unread = The boat file has “{ $field }”, which this version does not know. It is kept, but not used.

## Verdicts

red-capsizes = She capsizes: she has no angle of rest.
red-floods-at-rest = The sea comes in with her at rest.
red-deck-under = Her deck is under water with her at rest.
red-fails = Not met: { $criterion }.
may-be = It cannot be ruled out. { $peril }
amber-thin = Met with little to spare: { $criterion }.
amber-not-judged = Not every criterion could be judged.
amber-kg-estimated = The height of her centre of gravity is only an estimate. An inclining test would settle it.
amber-kg-rolled = The height of her centre of gravity comes from a roll test only. An inclining test would settle it.
amber-kg-sister = The height of her centre of gravity comes from a sister boat. Her own inclining test would confirm it.
amber-modified = She has been altered since her inclining test, and needs a new one.
amber-openings = Nobody has listed the openings through which she could flood.
amber-g-under-keel = The height given for her centre of gravity is not above her keel: check it.
amber-unread = Part of the boat file was not understood.
unknown-openings = Nobody has listed the openings through which she could flood.
unknown-not-in-tables = The boat's tables do not reach the figure needed.
unknown-straddles = The limit lies within the doubt in her weight or centre of gravity.
limit-capacity = All that fits

## Standard conditions

conditions-uruguay = Uruguay's six (Disposición 34, §3)
conditions-paper = The Peruvian study's seven
conditions-spain = Spain's four (RD 543/2007)
condition-uruguay-a = a. Departure, all tanks full
condition-uruguay-b = b. Departure, half fuel
condition-uruguay-c = c. First haul on deck
condition-uruguay-d = d. Deck full, hauling
condition-uruguay-e = e. Leaving the grounds full
condition-uruguay-f = f. Arrival full, 10 % left
condition-paper-1 = C1 Leaving port
condition-paper-2 = C2 First set
condition-paper-3 = C3 Searching, hold ⅓ full
condition-paper-4 = C4 Second set
condition-paper-5 = C5 Searching, hold ⅔ full
condition-paper-6 = C6 Third set
condition-paper-7 = C7 Home, hold full
condition-spain-1 = 1. Departure, full tanks
condition-spain-2 = 2. Leaving the grounds full, 35 % left
condition-spain-3 = 3. Arrival full, 10 % left
condition-spain-4 = 4. Arrival with a fifth of the catch
