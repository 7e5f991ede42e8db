//! A table as people save it gives the same hull as a clean one.

use crate::common::close;
use crate::{fixture, read, read_with, refused, said, warns};
use adriza::geometry::Mesh;
use adriza::import::table::{Decimal, TableOptions};
use adriza::import::{Axis, Editable, FileError, HullOptions, ImportError, LengthUnit, Positions, Question};

const GRID: &str = include_str!("files/offsets.csv");
const POINTS: &str = include_str!("files/points.csv");

#[track_caller]
fn is_like(clean: &str, bytes: impl AsRef<[u8]>) {
    same(&read("saved", bytes).mesh, &read("clean.csv", clean).mesh);
}

#[track_caller]
fn same(one: &Mesh, other: &Mesh) {
    assert!(
        one.bounds().min.abs_diff_eq(other.bounds().min, 1e-9)
            && one.bounds().max.abs_diff_eq(other.bounds().max, 1e-9),
        "{:?}",
        one.bounds()
    );
    close(one.signed_volume(), other.signed_volume(), 1e-6);
}

fn cells(table: &str) -> Vec<Vec<String>> {
    table.lines().map(|line| line.split(',').map(String::from).collect()).collect()
}

fn written(rows: &[Vec<String>]) -> String {
    rows.iter().map(|row| row.join(",") + "\n").collect()
}

fn transposed(table: &str) -> String {
    let rows = cells(table);
    written(
        &(0..rows[0].len())
            .map(|column| rows.iter().map(|row| row[column].clone()).collect())
            .collect::<Vec<_>>(),
    )
}

fn headed(header: &str, table: &str) -> String {
    format!("{header}\n{}", table.split_once('\n').unwrap().1)
}

/// Each figure below the header, written another way.
fn each_figure(table: &str, write: impl Fn(f64) -> String) -> String {
    let mut rows = cells(table);
    rows[1..].iter_mut().flatten().for_each(|cell| *cell = write(cell.parse().unwrap()));
    written(&rows)
}

#[test]
fn any_encoding_or_line_end_is_read() {
    for clean in [GRID, POINTS] {
        let titled = format!("Embarcación “Niña”\n{clean}");
        let marked = format!("\u{feff}{titled}");
        is_like(clean, &marked);
        is_like(clean, marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        is_like(clean, marked.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
        is_like(clean, clean.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        is_like(clean, marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect::<Vec<_>>());
        is_like(clean, clean.replace('\n', "\r\n"));
        is_like(clean, clean.replace('\n', "\r"));
    }
    let windows_1252 = [b"Posici\xF3n,Altura,Semimanga\n", &b"0,0,2\n0,1,2\n9,0,2\n9,1,2\n"[..]].concat();
    is_like("0,2,0\n0,2,1\n9,2,0\n9,2,1\n", windows_1252);
}

#[test]
fn any_delimiter_and_decimal_mark_is_read() {
    for clean in [GRID, POINTS] {
        for delimiter in ["\t", ";", " ", "   ", " | "] {
            is_like(clean, clean.replace(',', delimiter));
            is_like(clean, clean.replace(',', delimiter).replace('.', ","));
        }
        is_like(clean, clean.replace(',', ", "));
        is_like(clean, format!("sep=;\n{}", clean.replace(',', ";")));
        let quoted = |line: &str| format!("\"{}\"\n", line.replace(',', "\"|\"").replace(['.', '|'], ","));
        is_like(clean, clean.lines().map(quoted).collect::<String>());
    }
    is_like(GRID, GRID.replace([',', 'x'], " "));
    is_like(GRID, headed("x,LA 0.0,LA 0.5,LA 1.0,LA 1.5", GRID).replace(',', "\t"));
    is_like("x,0,1.5\n0,2,2\n4,2,2\n9,1,1\n", "x,0,4,9\nWL 0.0,2,2,1\nWL 1.5,2,2,1\n");
}

#[test]
fn titles_notes_and_empty_rows_and_columns_are_passed_over() {
    for clean in [GRID, POINTS] {
        is_like(
            clean,
            format!("Table of offsets\nA 50 ft trawler\nLength,10\n\n{clean}\nMeasured on the beach\n"),
        );
        is_like(clean, clean.replace('\n', "\n,,,\n\n"));
        is_like(clean, clean.lines().map(|line| format!(",,{line},,\n")).collect::<String>());
        is_like(clean, format!("# exported\n{clean}# end\n"));
    }
    is_like(POINTS, format!("# {POINTS}"));
    is_like(POINTS, POINTS.split_once('\n').unwrap().1);
}

#[test]
fn units_in_titles_headers_and_cells_are_converted() {
    let millimetres = each_figure(POINTS, |metres| format!("{}", (metres * 1000.0).round()));
    is_like(POINTS, headed("x (mm),y [mm],z_mm", &millimetres));
    is_like(POINTS, format!("Offsets in millimetres\n{millimetres}"));
    is_like(POINTS, headed("x,y,z\nmm,mm,mm", &millimetres));
    is_like(POINTS, each_figure(POINTS, |metres| format!("{} cm", (metres * 100.0).round())));
    is_like(GRID, each_figure(GRID, |metres| format!("{metres}m")));
    let options = HullOptions { units: Some(LengthUnit::Millimetres), ..Default::default() };
    same(&read_with("mm.csv", &millimetres, &options).mesh, &read("m.csv", POINTS).mesh);
    assert!(warns(&read("mm.csv", millimetres), "import-unlikely-size"));
}

#[test]
fn headers_may_be_in_spanish_or_portuguese() {
    for header in ["Posición,Semimanga,Altura", "Baliza (m),Meia boca,Altura", "Station,Half-breadth,Height"]
    {
        is_like(POINTS, headed(header, POINTS));
    }
    for header in [
        "Sección,LA 0,LA 0.5,LA 1,LA 1.5",
        "Baliza,WL_0.0_m,WL_0.5_m,WL_1.0_m,WL_1.5_m",
        "x,z=0,z=0.5,z=1,z=1.5",
        ",0,0.5,1,1.5",
        "0,0,0.5,1,1.5",
    ] {
        is_like(GRID, headed(header, GRID));
    }
    is_like(GRID, headed("Station,Half-breadths,,,\n,0,0.5,1,1.5", GRID));
    is_like(GRID, headed("x,WL 0,WL 1,WL 2,WL 3\nz,0,0.5,1,1.5", GRID));
}

#[test]
fn either_orientation_and_either_end_first_is_read() {
    for clean in [GRID, POINTS] {
        is_like(clean, transposed(clean));
        let mut rows = cells(clean);
        rows[1..].reverse();
        is_like(clean, written(&rows));
    }
    is_like(GRID, transposed(&headed("z \\ x,0,0.5,1,1.5", GRID)));
    is_like(GRID, transposed(&headed("Station,WL 0.0,WL 0.5,WL 1.0,WL 1.5", GRID)));
    let mut rows = cells(GRID);
    rows.iter_mut().for_each(|row| row[1..].reverse());
    is_like(GRID, written(&rows));
    let mut rows = cells(&headed("x,WL 0.0,WL 0.5,WL 1.0,WL 1.5", GRID));
    rows.iter_mut().for_each(|row| row.reverse());
    is_like(GRID, written(&rows));
}

#[test]
fn points_in_no_order_are_sorted() {
    let rows = cells(POINTS);
    for order in [
        [0, 5, 2, 9, 1, 10, 6, 3, 7, 4, 8],
        [0, 2, 1, 3, 5, 4, 6, 8, 7, 9, 10],
        [0, 1, 4, 7, 10, 2, 5, 8, 3, 6, 9],
    ] {
        is_like(POINTS, written(&order.map(|row| rows[row].clone())));
    }
}

#[test]
fn points_may_be_of_the_other_side_or_of_both_or_have_x_only_once() {
    let to_starboard: Vec<_> = cells(POINTS)[1..]
        .iter()
        .map(|row| vec![row[0].clone(), format!("-{}", row[1]), row[2].clone()])
        .collect();
    is_like(POINTS, written(&to_starboard));
    is_like(POINTS, format!("{POINTS}{}", written(&to_starboard)));
    is_like(POINTS, POINTS.replace("\n4,1.75", "\n,1.75").replace("\n4,2", "\n,2"));
}

#[test]
fn blanks_dashes_and_zeros_all_mean_no_hull() {
    for nothing in ["", "-", "—", "x"] {
        is_like(
            GRID,
            GRID.replace("\n0,0,", &format!("\n0,{nothing},"))
                .replace("10,0,0,", &format!("10,{nothing},{nothing},")),
        );
    }
}

#[test]
fn a_workbook_of_any_kind_gives_the_same_hull() {
    for name in ["offsets.xlsx", "offsets.xls", "offsets.ods"] {
        is_like(GRID, fixture(name));
        assert_eq!(read(name, fixture(name)).sheet.as_deref(), Some("Cartilla"));
    }
}

#[test]
fn a_boatbuilders_table_is_in_feet_inches_and_eighths_from_the_stem() {
    let hull = read("lines.csv", fixture("lines.csv"));
    close(hull.mesh.signed_volume(), 10.0 * 3.5 * 1.5 * 0.3048_f64.powi(3), 1e-9);
    assert_eq!((hull.bow, hull.mesh.bounds().max.x), (Axis::MinusX, 0.0));
}

#[test]
fn named_lines_may_stand_in_columns() {
    let table = "x,keel z,chine y,chine z,sheer y,sheer z\n0,0,2,0.5,2,2\n5,0,2,0.5,2,2\n10,0,2,0.5,2,2\n";
    close(read("lines.csv", table).mesh.signed_volume(), 70.0, 1e-9);
    let decked = "x,WL 0.0,WL 1.0,Deck height,Deck half-breadth\n0,2,2,1.5,2\n10,2,2,2.5,2\n";
    close(read("deck.csv", decked).mesh.signed_volume(), 80.0, 1e-9);
}

#[test]
fn points_may_run_along_keel_chine_and_sheer() {
    let table = fixture("freeship-chines.txt");
    let points = str::from_utf8(&table).unwrap().trim_start_matches("0\n").replace("EOF", "");
    close(read("lines.txt", points).mesh.signed_volume(), 72.0, 1e-9);
}

#[test]
fn the_files_axes_are_turned_and_its_origin_kept() {
    let options = HullOptions { up: Some(Axis::MinusZ), bow: Some(Axis::MinusX), ..Default::default() };
    for table in ["x,y,z\n1,0,2\n1,2,0\n9,0,2\n9,2,0\n", "x,0,2\n1,2,0\n9,2,0\n"] {
        let mesh = read_with("depths.csv", table, &options).mesh;
        assert_eq!(mesh.bounds().min.to_array(), [-9.0, -2.0, -2.0]);
        close(crate::upright(&mesh, -1.0).volume, 8.0, 1e-9);
    }
}

#[test]
fn numbered_stations_are_never_read_as_metres_unasked() {
    let numbered = "Station,0,0.5\n0,2,2\n½,2,2\n1,2,2\n2,2,2\n";
    assert_eq!(refused("grid.csv", numbered), Question::Stations { count: 4 }.into());
    let options =
        HullOptions { stations: Positions { spacing: Some(4.0), list: vec![] }, ..Default::default() };
    close(read_with("grid.csv", numbered, &options).mesh.signed_volume(), 16.0, 1e-9);
    assert_eq!(
        refused("grid.csv", "x,WL1,WL2,WL3\n0,1,2,2\n5,1,2,2\n"),
        Question::Waterlines { count: 3 }.into()
    );
    assert_eq!(
        refused("list.csv", "station,y,z\n0,2,0\n0,2,1\n1,2,0\n1,2,1\n"),
        Question::Stations { count: 2 }.into()
    );
    close(read("grid.csv", "x,0,1,2\n0,2,2,2\n1,2,2,2\n2,2,2,2\n").mesh.signed_volume(), 16.0, 1e-9);
    assert_eq!(Positions::parse_list("0 0,5; 1½"), Some(vec![0.0, 0.5, 1.5]));
    assert_eq!(
        (Positions::parse_list("0,0.5,2"), Positions::parse_list("0 a")),
        (Some(vec![0.0, 0.5, 2.0]), None)
    );
}

#[test]
fn a_figure_that_can_be_read_two_ways_is_asked_about() {
    let table = "x;y;z\n0;1,250;0\n0;1,250;1\n8;1,250;0\n8;1,250;1\n";
    assert_eq!(
        refused("box.csv", table),
        Question::Decimal { row: 2, column: 2, text: "1,250".into() }.into()
    );
    for (decimal, beam) in [(Decimal::Comma, 2.5), (Decimal::Point, 2500.0)] {
        let options =
            HullOptions { table: TableOptions { decimal: Some(decimal), sheet: None }, ..Default::default() };
        assert_eq!(read_with("box.csv", table, &options).mesh.bounds().size().y, beam);
    }
    assert_eq!(read("box.csv", table.replace(";1\n", ";0,5\n")).mesh.bounds().size().y, 2.5);
}

#[test]
fn a_fault_is_named_by_row_and_column() {
    for (table, words) in [
        (POINTS.replace("1.75", "wide"), "Row 6, column 2: “wide” is not a number."),
        (POINTS.replace("0,0,0.4", "0,NaN,0.4"), "Row 2, column 2: “NaN” is not a number."),
        (POINTS.replace("1.75", "1e999"), "Row 6, column 2: “1e999” is not a number."),
        (POINTS.replace("1.75", ""), "Row 6, column 2: a number is missing."),
        (POINTS.replace("1.75", "1,75"), "Row 6, column 4: “0.45” stands past the last column."),
        (POINTS.replace("1.75", "1.75 kg"), "Row 6, column 2: the unit of “1.75 kg”"),
        (POINTS.replace("10,0,1.9\n", "10,0"), "Row 11 is shorter than the others"),
        (POINTS.replace("10,0,1.9", "ten,zero,two"), "Row 11, column 1: “ten” is not a number."),
        (format!("Title\n\n{}", GRID.replace("1.63", "1.6.3")), "Row 5, column 3: “1.6.3” is not a number."),
        (GRID.replace("\n0,0,1.2", "\nzero,0,1.2"), "Row 2, column 1: “zero” is not a number."),
        (GRID.replace("1.63", "-1.63"), "Row 3, column 3: a half-breadth cannot be negative."),
        (GRID.replace(",0.125,0.3\n", ""), "Row 6 is shorter than the others"),
        (" \n".into(), "The file is empty."),
        ("x,y,z\n".into(), "The table has no numbers."),
        ("heel,gz\n0,0\n10,0.2\n".into(), "Row 1, column 2: “gz” is not a station"),
    ] {
        let message = said(refused("hull.csv", &table));
        assert!(message.starts_with(words), "{message}");
    }
}

#[test]
fn a_cloud_of_control_points_is_not_taken_for_a_hull() {
    let cloud: String =
        (0..60).map(|index| format!("{} {} {}\n", index * 37 % 61, index % 5, index % 7)).collect();
    assert_eq!(refused("net.txt", cloud), ImportError::File(FileError::NotInStations));
}

#[test]
fn a_table_mended_in_the_grid_keeps_its_row_numbers_and_its_units() {
    let table = format!("# in feet\n\n{}", POINTS.replace("1.75", "1.75\"x"));
    let mut cells = Editable::of(table.as_bytes(), None).0.unwrap();
    assert_eq!(refused("", cells.to_text()), refused("", &table));
    cells.put(7, 1, "1.75");
    close(read("", cells.to_text()).mesh.bounds().size().x, 3.048, 1e-12);

    let mut blank = Editable::blank();
    blank.put(0, 0, &GRID.replace(',', "\t"));
    is_like(GRID, blank.to_text());
}
