## A boat's summary

fleet-title = Fleet
fleet-unnamed = Unnamed
fleet-pending = Not yet checked
fleet-unjudged = No verdict
fleet-unfinished = Being measured
fleet-worst-is = Worst: { $name }.
fleet-see-trip = Today's load calls for caution. Open her and see Trip.
fleet-no-conditions = She has no loading conditions, so what she carries has not been checked.
fleet-damage-not-judged = Her damage cases are not checked in the fleet's list.
fleet-changed-meanwhile = She changed while she was being checked.
fleet-card-stale = Her printed card is out of date.
fleet-hold-or-deck = Hold { $hold } t or deck { $deck } t
fleet-hold-is = Hold { $mass } t
fleet-deck-is = Catch { $mass } t
fleet-freeboard-is = Freeboard mark { $height } cm
fleet-no-limits = No limits found: see her card.
fleet-limits-pending = Limits not yet worked out.
fleet-limits-note = Each limit holds alone, with tanks full or low, and the margin at it may be thin. For catch in the hold and on deck together, see her loading card. The limits are only as good as the evidence above.
fleet-hull-lines = Lines plan
fleet-hull-tables = Tables
fleet-hull-tape = Tape survey
fleet-weight-estimated = Estimated weight
fleet-weight-rolled = Roll test only
fleet-weight-sister = From a sister
fleet-weight-modified = Altered since inclined
fleet-weight-inclined = Inclined
fleet-openings-listed = Listed
fleet-openings-unlisted = Not listed
fleet-no-test = No tests

## Columns

fleet-boat = Boat
fleet-verdict = Verdict
fleet-worst = Worst condition
fleet-hold = Most in the hold with deck clear
fleet-deck = Most on deck with hold empty
fleet-lift = Heaviest lift with no catch
fleet-freeboard = Freeboard mark
fleet-hull = Hull
fleet-weight = Centre of gravity
fleet-openings = Openings
fleet-last-test = Last test
fleet-test-date = Date of test
fleet-trips = Trips
fleet-remarks = Remarks

## The list

fleet-reading = Reading the boats…
fleet-empty = Every boat that you edit, measure or open is kept here, on this device. There are none yet.
fleet-add-samples = Add the sample boats
fleet-count-red = { $count ->
    [one] 1 fails
   *[other] { $count } fail
}
fleet-count-amber = { $count } with caution
fleet-count-green = { $count ->
    [one] 1 meets the criteria
   *[other] { $count } meet the criteria
}
fleet-count-unjudged = { $count } with no verdict
fleet-count-pending = { $count } not yet checked
fleet-search = Search
fleet-sort = Sort
fleet-by-name = By name
fleet-by-verdict = Worst first
fleet-by-test = Oldest test
fleet-by-catch = Most catch
fleet-by-change = Last changed
fleet-none-found = No boat has that name.
fleet-tick = Choose { $name }
fleet-untick = Clear
fleet-on-screen = open
fleet-page = Page { $page } of { $pages }
fleet-earlier = Previous page
fleet-later = Next page

## Many boats at once

fleet-for-all = { $count ->
    [one] For the one boat.
   *[other] For all { $count } boats. Tick some to choose among them.
}
fleet-for-found = { $count ->
    [one] For the one boat found.
   *[other] For the { $count } boats found.
}
fleet-for-ticked = { $count ->
    [one] For the one boat ticked.
   *[other] For the { $count } boats ticked.
}
fleet-cards = Loading cards
fleet-print-cards = Print cards
fleet-download-cards = Download the cards
fleet-without-card = Boats left without a card
fleet-cards-missing = { $count ->
    [one] One boat has no card.
   *[other] { $count } boats have no card.
} The first page says why.
fleet-csv = Summary (CSV)
fleet-csv-incomplete = { $count ->
    [one] One boat is still being worked out, and her row will say so.
   *[other] { $count } boats are still being worked out, and their rows will say so.
} The work goes on while this screen is open.
fleet-csv-anyway = Download now
fleet-add = Add boats
fleet-new = New boat
fleet-add-files = Boat files
fleet-not-added = { $name } was not added. { $cause }
fleet-open-not-kept = { $name } is open, and joins the fleet at her first edit.
fleet-keep-open = Add her now

## One boat

fleet-saved = Last changed { $time }.
fleet-open = Open her
fleet-download = Download
fleet-remove = Remove
fleet-remove-question = Remove { $name } from this device, with her tests and trips? This cannot be undone. Backups and copies keep her.
fleet-sister = Copy for a sister boat
fleet-sister-of = Sister of { $name }
fleet-sister-name = The sister's name
fleet-sister-hint = She gets the same hull, tanks, weights and conditions, but not the tests or the trips. Sisters can differ a great deal: she cannot be green until she is inclined herself.
fleet-make-sister = Make the copy

## Trips

fleet-log = Log of trips
fleet-log-detail = Every boat's, latest first
fleet-no-trips = No trips have been logged. Open a boat, and log each one under Trip.
fleet-trips-total = { $count ->
    [one] One trip
   *[other] { $count } trips
}, with { $mass } t of catch.
fleet-trips-unread = { $count ->
    [one] One boat cannot be read, so her trips are missing.
   *[other] { $count } boats cannot be read, so their trips are missing.
}
