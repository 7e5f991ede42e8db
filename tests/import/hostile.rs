//! Limits, and short seeded runs of damaged files through every reader. `fuzz/` runs them for longer.

use crate::common::data;
use crate::workbooks::{xlsx, zipped};
use crate::{fixture, refused, said, saved};
use adriza::boat::Levers;
use adriza::geometry::loft::LoftError;
use adriza::geometry::repair::is_closed;
use adriza::geometry::repair::mend;
use adriza::geometry::{Mesh, Vec3};
use adriza::import::table::{self, MAX_CELLS, MAX_TEXT_BYTES, TableError, TableOptions};
use adriza::import::{Editable, FileError, HullOptions, ImportError, MAX_TRIANGLES, booklet, read_hull};
use oorandom::Rand32;
use serde_json::{Value, json};

const SPLICES: [&str; 20] = [
    "\n",
    ",",
    ";",
    "\t",
    " ",
    "-",
    "0",
    "1e308",
    "1e-320",
    "4294967295",
    "\"",
    "#",
    "*",
    "½",
    "x",
    "'",
    "0,0",
    "\\\n",
    "/",
    "-1",
];

fn mutated(mut bytes: Vec<u8>, random: &mut Rand32) -> Vec<u8> {
    for _ in 0..random.rand_range(1..4) {
        let mut below = |limit: usize| random.rand_range(0..limit.max(1) as u32) as usize;
        let start = below(bytes.len());
        let end = (start + 1 + below(12)).min(bytes.len());
        let piece = bytes[start..end].to_vec();
        match below(8) {
            0 => drop(bytes.drain(start..end)),
            1 => drop(bytes.splice(start..start, piece)),
            2 | 3 => {
                drop(bytes.splice(start..(start + below(2)).min(end), SPLICES[below(SPLICES.len())].bytes()))
            }
            4 => bytes[start..end]
                .iter_mut()
                .filter(|byte| byte.is_ascii_digit())
                .for_each(|digit| *digit = b'0' + below(10) as u8),
            5 => bytes[start..end].iter_mut().take(2).for_each(|byte| *byte = below(256) as u8),
            6 => bytes[start..end].iter_mut().take(4).for_each(|byte| *byte = 0xFF),
            _ => bytes.truncate(bytes.len() - below(bytes.len() / 4)),
        }
    }
    bytes
}

/// Whatever the bytes, the answer is a closed hull or a refusal that can be worded.
fn survives(name: &str, bytes: &[u8]) {
    match read_hull(name, bytes, &HullOptions::default()) {
        Ok(hull) => {
            let shown = bytes.escape_ascii();
            assert!(is_closed(&hull.mesh) && hull.mesh.signed_volume() > 0.0, "{shown}");
            assert!(hull.dimensions().is_finite() && hull.to_boat("").lightship.mass.is_finite(), "{shown}");
        }
        Err(error) => drop(said(error)),
    }
    let options = TableOptions::default();
    let refusals = [
        booklet::hydrostatics(bytes, &options).err(),
        booklet::cross_curves(bytes, &options, Some(Levers::Kn)).err(),
        booklet::gz_curve(bytes, &options).err(),
    ];
    refusals.into_iter().flatten().for_each(|error| drop(said(error)));
    Editable::of(bytes, None);
    saved::record(bytes);
}

const ODS: &str = r#"<t:table t:name="A &amp; B"><t:table-row t:number-rows-repeated="2"><t:table-cell o:value="1.5" t:number-columns-repeated="3"/><t:table-cell><x:p>WL&#32;1</x:p></t:table-cell></t:table-row></t:table>"#;
const SHEET: &str = r#"<sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><t>gz</t></is></c></row><row><c><v>0</v></c><c><f>1-1</f><v>0</v></c></row><row r="9"><c r="A9"><v>10</v></c><c r="B9"><v>0.2</v></c></row></sheetData>"#;

#[test]
fn no_damage_to_any_kind_of_file_makes_a_reader_panic() {
    let rounds = std::env::var("MUTATIONS").map_or(200, |rounds| rounds.parse().unwrap());
    let mut random = Rand32::new(1987);
    let mut names: Vec<_> = std::fs::read_dir(data("../import/files"))
        .unwrap()
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names.push("../../data/barge.stl".into());
    for name in names {
        let whole = fixture(&name);
        (0..rounds).for_each(|_| survives(&name, &mutated(whole.clone(), &mut random)));
    }
    // A workbook's checksum stops nearly all damage before its XML is read, so that is damaged within.
    for _ in 0..rounds {
        survives("a.ods", &zipped(&[("content.xml", &mutated(ODS.into(), &mut random))], None));
        survives("a.xlsx", &xlsx(&mutated(SHEET.into(), &mut random)));
    }
}

#[test]
fn a_formula_gives_its_last_value_and_is_refused_if_it_has_none() {
    let curve = |sheet: &str| booklet::gz_curve(&xlsx(sheet.as_bytes()), &TableOptions::default());
    assert_eq!(curve(SHEET).unwrap()[1].1, 0.2);
    assert_eq!(
        said(curve(&SHEET.replace("</f><v>0</v>", "</f>")).unwrap_err()),
        "Row 2, column 2: “=” is not a number."
    );
}

#[test]
fn a_workbook_that_unpacks_to_too_much_is_refused_whatever_it_claims() {
    for claimed in [100, u32::MAX] {
        let bomb = zipped(&[("content.xml", &vec![b' '; 1 << 20])], Some(claimed));
        assert_eq!(
            table::read(&bomb, &TableOptions::default()),
            Err(TableError::UnpacksTooLarge { megabytes: 64 })
        );
    }
}

#[test]
fn too_many_cells_are_refused_however_few_bytes_ask_for_them() {
    let too_many = ImportError::Table(TableError::TooManyCells { limit: MAX_CELLS });
    let repeated = ODS
        .replace("=\"2\"", "=\"4000000000\"")
        .replace("=\"3\"", "=\"4000000000\"")
        .replace("o:value=\"1.5\" ", "")
        .replace("WL&#32;1", "a");
    assert_eq!(refused("a.ods", zipped(&[("content.xml", repeated.as_bytes())], None)), too_many);
    let diagonal: String = (0..1_100).map(|row| format!("{}1\n", ",".repeat(row))).collect();
    assert_eq!(refused("a.csv", diagonal), too_many);
}

#[test]
fn too_large_a_file_or_mesh_or_table_of_offsets_is_refused() {
    assert_eq!(
        table::read(&vec![b'1'; MAX_TEXT_BYTES + 1], &TableOptions::default()),
        Err(TableError::TooLarge { megabytes: 32 })
    );
    let mut mesh = vec![0; 84 + 50 * (MAX_TRIANGLES + 1)];
    mesh[80..84].copy_from_slice(&(MAX_TRIANGLES as u32 + 1).to_le_bytes());
    assert_eq!(refused("a.stl", mesh), FileError::TooManyTriangles { limit: MAX_TRIANGLES }.into());
    let station: String = (0..1_001).map(|z| format!("0,1,{z}\n")).collect();
    assert!(matches!(
        refused("a.csv", station + "1,0,0\n"),
        ImportError::Loft(LoftError::TooManyPoints { .. })
    ));
}

#[test]
fn any_heap_of_triangles_is_closed_or_refused() {
    let mut random = Rand32::new(1987);
    for count in (0..1_000).map(|round| 1 + round % 40) {
        let mut corner = || Vec3::from_array([4, 3, 3].map(|limit| f64::from(random.rand_range(0..limit))));
        let triangles: Vec<_> = (0..count).map(|_| [corner(), corner(), corner()]).collect();
        if let Ok(mended) = mend(Mesh::from_triangles(triangles.clone()), false) {
            assert!(is_closed(&mended.mesh) && mended.mesh.signed_volume() > 0.0, "{triangles:?}");
        }
    }
}

/// The JSON pointer of every value that is picked; of a list, only its first item.
fn places(value: &Value, picked: fn(&Value) -> bool, path: String) -> Vec<String> {
    match value {
        Value::Object(fields) => {
            fields.iter().flat_map(|(key, field)| places(field, picked, format!("{path}/{key}"))).collect()
        }
        Value::Array(items) => items.first().map_or(Vec::new(), |item| places(item, picked, path + "/0")),
        leaf => picked(leaf).then_some(path).into_iter().collect(),
    }
}

fn frozen(name: &str) -> String {
    std::fs::read_to_string(data("frozen").join(name)).unwrap()
}

/// The file with each picked value replaced in turn.
fn each_replaced(name: &str, picked: fn(&Value) -> bool, new: Value) -> impl Iterator<Item = String> {
    let whole: Value = serde_json::from_str(&frozen(name)).unwrap();
    places(&whole, picked, String::new()).into_iter().map(move |place| {
        let mut file = whole.clone();
        *file.pointer_mut(&place).unwrap() = new.clone();
        file.to_string()
    })
}

#[test]
fn no_absurd_figure_in_a_boat_file_or_scenario_makes_a_panic() {
    assert!(saved::boat(frozen("surveyed-1.boat.json").as_bytes()).is_some());
    for figure in [json!(0), json!(-1), json!(1e300)] {
        for file in each_replaced("surveyed-1.boat.json", Value::is_number, figure.clone()) {
            saved::boat(file.as_bytes());
        }
        each_replaced("scenario-1.json", Value::is_number, figure).for_each(|file| saved::passed_on(&file));
    }
}

#[test]
fn markup_in_any_text_of_a_boat_file_stays_text() {
    let files = each_replaced("surveyed-1.boat.json", Value::is_string, json!("\"><marquee>"));
    let reports: Vec<_> = files.filter_map(|file| saved::boat(file.as_bytes())).collect();
    assert!(reports.iter().filter(|report| report.contains("&lt;marquee")).count() > 5);
    assert!(reports.iter().all(|report| !report.contains("<marquee")));
}

#[test]
fn no_damage_to_a_link_or_backup_makes_a_panic() {
    let mut random = Rand32::new(1987);
    for name in ["link-1.txt", "qr-1.txt", "backup-1.json"] {
        let whole = frozen(name);
        let payload = whole.split_once("?d=").map_or(&*whole, |(_, payload)| payload);
        for _ in 0..100 {
            saved::passed_on(&String::from_utf8_lossy(&mutated(payload.into(), &mut random)));
        }
    }
}
