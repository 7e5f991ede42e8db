## Any file

import-in-turn = { $first } { $second }
import-with-flag = { $message } ({ $flag })
import-unreadable = Cannot read { $path }: { $cause }
import-empty = The file is empty.
import-not-text = This is not a table, a mesh or a hull file that Adriza reads. Save it as CSV, xlsx, STL or OBJ.
import-too-large = The file is larger than { $megabytes } MB, the most that is read in this format.
import-other-format = Adriza does not read { $format } files. Export the hull as STL, OBJ or a table of offsets.
import-freeship-model = This is a FREE!ship model (.fbm), which holds a control net and not the hull's surface. Open it in FREE!ship and use File, Export, and then STL, GHS or Offsets.
import-delftship-model = This is a DELFTship model (.fbm), which only DELFTship can open. There, use Export, and then STL or Table of offsets.
import-boat-file = This is JSON, perhaps a boat file. A hull is a table of offsets or a mesh.
import-cut-short = The file is cut short at line { $line }. Export or copy it again.
import-bad-number = Line { $line }: “{ $text }” is not a number.
import-wrong-count = Line { $line }: there should be { $wanted } numbers, and there are { $found }.
import-unknown-reference = Line { $line }: “{ $text }” refers to nothing that comes before it in the file.
import-out-of-range = Some points lie more than 10 000 km from the origin. Check the figures and the units.
import-same-axis = One axis cannot point both up and to the bow.

## Tables

import-unpacks-too-large = The workbook unpacks to more than { $megabytes } MB. Save the one sheet that you need as CSV.
import-too-many-cells = The table has more than { $limit } cells, the most that are read.
import-damaged-workbook = The workbook cannot be opened: it is damaged, has a password, or is not xlsx, ods or Excel 97–2003. Save it as CSV or xlsx.
import-no-such-sheet = There is no sheet “{ $name }”. The sheets are: { $names }.
import-sheet-read = Of { $count } sheets, “{ $name }” was read.
import-no-numbers = The table has no numbers.
import-row-cut-short = Row { $row } is shorter than the others: the file seems to be cut short.
import-ambiguous-number = Row { $row }, column { $column }: the mark in “{ $text }” could be a decimal mark or a thousands separator.
import-not-a-number = Row { $row }, column { $column }: “{ $text }” is not a number.
import-empty-cell = Row { $row }, column { $column }: a number is missing.
import-wrong-unit = Row { $row }, column { $column }: the unit of “{ $text }” does not suit this column.
import-stray-cell = Row { $row }, column { $column }: “{ $text }” stands past the last column. A decimal comma may have split a number in two.
import-missing-column = The table has no column “{ $name }”. Its headers are: { $headers }.
import-unnamed-columns = The table has { $found } columns of numbers and no header. Name them in a first row: { $names }.

## Offsets

import-ask-stations = The table does not say where its { $count } stations lie along the boat.
import-ask-waterlines = The table does not say how high its { $count } waterlines are.
import-ask-beam = The half-breadths seem to be fractions of the greatest, so her beam is needed.
import-ask-units = FREE!ship writes this file in feet or in metres, depending on its version. In feet she is { $if_feet } m long; in metres, { $if_metres } m.
import-not-offsets = This is not a table of offsets. That has columns x, y and z, or stations against waterlines.
import-not-in-stations = The points do not lie in stations. If they are a design program's control points, they are not on the hull: export offsets or an STL instead.
import-unordered = The points of the station at x = { $x } m are in no order that can be followed. List them from the keel to the sheer.
import-unknown-header = Row { $row }, column { $column }: “{ $text }” is not a station, a waterline or a line of the hull.
import-negative-breadth = Row { $row }, column { $column }: a half-breadth cannot be negative.
import-repeated-waterline = Two waterlines are at the same height, { $z } m.
import-wrong-list-length = The table needs { $wanted } positions, and { $found } were given.
import-not-positive = A spacing or a beam must be greater than zero.
import-loft-too-few-stations = A hull needs at least two stations, at different places along her.
import-loft-too-many-points = There are more offsets than are read: { $limit } in all, or { $each } in one station.
import-loft-out-of-range = Station { $station } has a figure that is too large, or is not a number.
import-loft-negative-breadth = The station at x = { $x } m has a negative half-breadth.
import-loft-too-few-points = The station at x = { $x } m has too few points. Only the first and the last may be a single point.
import-points-sorted = The points of some stations were out of order, and were sorted from the keel upwards.
import-one-side-read = Some points have a negative half-breadth and no match on the other side. They were left out, and one side was mirrored.
import-stations-in-inches = The offsets are in feet, and the stations were taken to be in inches: in feet she would be far too long for her beam.
import-lines-left-out = Left out, because they stand above the sheer or lack a height or a breadth: { $names }.
import-pieces-left-out =
    { $count ->
        [one] One piece of a station (deck, superstructure or appendage) was left out.
       *[other] { $count } pieces of stations (decks, superstructures or appendages) were left out.
    }
import-station-count = The file says that it has { $stated } stations, and has { $found }.
import-false-deck = The file's deck line follows the superstructure, so it was left out: the hull ends at the highest waterline.

## Meshes

import-too-many-triangles = The mesh has more than { $limit } triangles, the most that are read. Export a coarser one.
import-no-faces = The file has no faces. Export the hull as a mesh.
import-stl-cut-short = The STL file says that it has { $stated } triangles, and holds { $found }: it is cut short or damaged.
import-bad-triangle = Triangle { $triangle } has a corner that is not a number.
import-no-displacer = The GHS file has no displacing part.
import-ghs-partial = Component { $name } has an effectiveness of { $effectiveness }. A partial one is left out if it adds buoyancy, and counts in full if it takes it away.
import-no-volume = The hull encloses no volume: it is flat, or an open surface that cannot be closed.
import-open-below = The mesh is open underneath and cannot be closed. If she is upside down, say which axis points up.
import-large-hole = The mesh is open and cannot be closed: there is a hole of { $area } m² round x = { $x }, y = { $y }, z = { $z } m that is neither the deck nor an end.
import-not-one-sided = The mesh lies on both sides of the centreline, so it cannot be mirrored.
import-tangled = The mesh's faces overlap too much to be mended. Join its bodies in the program that made it, and export it again.
import-repair-empty-faces =
    { $count ->
        [one] One face with no area was dropped.
       *[other] { $count } faces with no area were dropped.
    }
import-repair-repeated-faces =
    { $count ->
        [one] One repeated face was dropped.
       *[other] { $count } repeated faces were dropped.
    }
import-repair-warped-faces =
    { $count ->
        [one] One warped face was split at its centre.
       *[other] { $count } warped faces were split at their centres.
    }
import-repair-sheets =
    { $count ->
        [one] One sheet with no thickness (a bulkhead, bulwark or fin) was left out.
       *[other] { $count } sheets with no thickness (bulkheads, bulwarks or fins) were left out.
    }
import-repair-mixed-winding = Some faces pointed in and some out. All now point out.
import-repair-inside-out = The mesh was inside out, and was turned.
import-repair-seams = The mesh was in { $count } loose patches, which were joined.
import-repair-holes =
    { $count ->
        [one] One hole was filled.
       *[other] { $count } holes were filled.
    }
import-repair-mirrored = The file held half a hull. It was mirrored about the centreline.
import-repair-transom = An open end was closed with a flat transom.
import-repair-loose-parts =
    { $count ->
        [one] One loose surface that encloses nothing was left out.
       *[other] { $count } loose surfaces that enclose nothing were left out.
    }
import-repair-overlap = Bodies that overlap were joined, so that no space counts twice.
import-deck-added = The file has no deck. A flat, watertight one was added from sheer to sheer; if she is an open boat, that buoyancy is not there.

## Signs of a wrong reading

import-unlikely-size = She is { $length } m long, which is unlikely. Check the units.
import-unlikely-shape = She is { $length } m long, { $beam } m wide and { $depth } m deep, which is an unlikely shape. Check the axes and the units.
import-perhaps-half = She is flat against the centreline: this may be only half of her.
import-perhaps-hollow = She encloses very little for her size. If the model has an inside as well as an outside, export the outer skin alone: otherwise only her planking floats.
import-lopsided = Her two sides are not alike. She may be lying on her side.
import-off-centre = Her middle is at y = { $y } m, not on the file's centreline. Positions are measured from the file's origin.
import-perhaps-backwards = Her bow is much blunter than her stern. She may be facing the wrong way.

## A booklet's tables

import-ask-levers = The table does not say whether its levers are KN, or GZ at an assumed KG.
import-levers-are-kn = The table calls its levers KN. Taking them for GZ would overstate her stability.
import-not-cross-curves = These are not cross curves, which give a lever for each displacement and each angle of heel.
import-negative-displacement = A displacement cannot be negative: { $value } t.
import-repeated-value = The table lists { $value } twice.
import-heel-out-of-range = A heel of { $value }° is more than 180°.
import-row-count = The table needs from 2 to { $limit } rows, and has { $found }.

## The screen for reading a hull

import-open-file = Open a file
import-paste = Paste a table
import-type = Type a table
import-paste-here = Paste the cells here, with their headers
import-kinds = What Adriza reads
import-kind-tables = A table of offsets, as x, y, z points or as stations against waterlines: CSV, text, Excel or LibreOffice.
import-kind-meshes = A mesh of the whole hull or of one side: STL or OBJ.
import-kind-programs = A GHS geometry file, or text exported from FREE!ship or DELFTship.
import-drop-hint = You can also drop a file anywhere on this page. It never leaves this device.
import-no-drawings = No drawings? Measure her with a tape.
import-boat-stays = The boat that you had open is unchanged.
import-your-table = Your table
import-length = Length
import-beam = Beam
import-depth = Depth
import-questions = The file does not say
import-station-spacing = Between stations
import-station-list = Or, if uneven, each station
import-waterline-spacing = Between waterlines
import-waterline-list = Or, if uneven, each waterline
import-list-hint = In metres, with spaces between. If you give a spacing too, they are multiples of it.
import-bad-list = “{ $text }” is not a list of numbers.
import-decimal = The decimal mark is
import-decimal-comma = A comma: 1,250 is 1¼
import-decimal-point = A point: 1.250 is 1¼
import-how = Units and axes
import-units = What are the file's figures in?
import-units-stated = The file says: { $units }. A figure written with its own unit keeps it.
import-units-unstated = The file does not say. Choose the one that gives her true length.
import-metres = metres
import-centimetres = centimetres
import-millimetres = millimetres
import-feet = feet
import-inches = inches
import-bow-axis = Axis to the bow
import-up-axis = Axis upwards
import-sheet = Sheet
import-straight = Join the points by straight lines
import-straight-hint = Otherwise she is faired between them, with her chines kept sharp.
import-mirror = This is one side only: add the other
import-deck-question = Has she a watertight deck?
import-decked = Yes, decked
import-undecked = No, an open boat
import-deck-missing-hint = The file has no deck. If she is decked, a flat one is laid from sheer to sheer. An open boat floods at the gunwale.
import-deck-hint = The hull is closed on top, but open boats are often drawn so. An open boat floods at the gunwale.
import-accept = Use as a new boat
import-replace = Change the hull only
import-replace-hint = Changing the hull only keeps the weights, tanks and openings of “{ $name }” where they are, so the file must have the same origin. Her KG then counts as estimated, until her inclining test is adopted again.
import-new-boat = New boat
import-guessed-both = Her weight and centre of gravity are only guesses. The verdict means nothing until you enter her own.
import-guessed-mass = Her weight is still a guess. Enter her own.
import-guessed-centre = The height of her centre of gravity is still a guess. Enter her own.
import-guessed-note = She began with a guessed weight of { $mass } t and a guessed centre of gravity { $z } m up. If those still stand, they are not hers.
import-cells = The table
import-cells-hint = Change a cell, or paste a block into one, and she is read again. Your file is not changed.
import-cell = Row { $row }, column { $column }
import-add-row = Row
import-add-column = Column
import-earlier-rows = Earlier rows
import-later-rows = Later rows
import-rows = Rows { $first } to { $last } of { $count }

## Her lines

import-view = The hull in three dimensions
import-view-hint = Drag to turn her, or see her from
import-view-quarter = The bow
import-view-side = Abeam
import-view-ahead = Ahead
import-view-above = Above
import-view-below = Below
import-bow = Bow
import-stern = Stern
import-waterline = Waterline with today's load
import-body-plan = Body plan
import-profile = Profile, with buttocks
import-half-breadth-plan = Half-breadth plan, with waterlines
import-half-breadths = Half-breadths
import-no-lines = This boat is known only by her tables, so she has no lines to draw.
import-export = For other programs
import-export-offsets = Offsets (CSV)
import-export-stl = Hull (STL)
import-export-hint = In metres: x forward, y to port, z up.
import-too-many-weights = The table has more than { $limit } weights. Add some of them together first.
