## Places and screens

page-trip = Trip
page-boat = Boat
page-tests = Tests
page-learn = Learn
page-fleet = Fleet
page-booklet = Stability booklet
page-import = Hull from a file
page-lines = Lines plan
page-tape = Measure with a tape
page-rules = Rules
page-roro = Ro-ro damage

## Controls

page-back = Back
page-undo = Undo
page-redo = Redo
page-theme = Light or dark screen
page-close = Close
page-cancel = Cancel
page-remove = Remove
page-less = Less: { $what }
page-more = More: { $what }
page-step = Step { $step } of { $steps }
page-table = Table
page-read-out = Touch the chart to read it.
page-more-rows = { $count ->
    [one] One more row is in the CSV.
   *[other] { $count } more rows are in the CSV.
}

## Bad input

page-needs-number = { $field }: type a number. The earlier value still counts.
page-not-a-number = { $field }: “{ $text }” is not a number. The earlier value still counts.
page-at-least = { $field }: it cannot be less than { $limit }. The earlier value still counts.
page-above = { $field }: it must be more than { $limit }. The earlier value still counts.
page-at-most = { $field }: it cannot be more than { $limit }. The earlier value still counts.
page-whole-number = { $field }: it must be a whole number. The earlier value still counts.
page-file-too-large = { $name } is larger than { $limit } MB, which is the most that Adriza opens.
page-file-unreadable = The browser could not read { $name }.

## Work

page-working = Working it out…
page-cancelled = Cancelled.
page-again = Run again
page-no-verdict = No verdict
page-work-failed = The calculation stopped on a fault. Your boat is unchanged.
page-download-boat = Download the boat
page-about = About Adriza
page-about-standing = Adriza says whether a load meets published stability criteria. That does not rule out capsizing in bad weather. No authority has approved it.
page-about-version = Version { $version }. Free software, under the MIT or Apache-2.0 licence. The Spanish is model-translated.
page-licences = Licences
