use crate::barge;
use crate::common::{adriza, adriza_json, data, scratch};
use adriza::boat::Boat;
use serde_json::Value;
use std::path::PathBuf;

fn text(path: PathBuf) -> String {
    path.to_str().unwrap().to_owned()
}

fn column<'a>(fleet: &'a Value, key: &str) -> Vec<&'a Value> {
    fleet["boats"].as_array().unwrap().iter().map(|boat| &boat[key]).collect()
}

#[test]
fn a_bad_file_is_a_row_and_the_run_goes_on() {
    let (cut, good) = (
        text(scratch("fleet-cut.json", "{\"format\":")),
        text(scratch("fleet-good.json", barge().to_json())),
    );
    let args = ["fleet", &cut, "no-such-boat.json", &good];
    let fleet = adriza_json(&args);
    assert_eq!(column(&fleet, "name"), ["fleet-cut.json", "no-such-boat.json", "Doña Inés"]);
    assert_eq!(column(&fleet, "verdict"), ["unknown", "unknown", "pass"]);
    assert_eq!(
        column(&fleet, "error").iter().map(|error| error.is_string()).collect::<Vec<_>>(),
        [true, true, false]
    );
    assert!(fleet["boats"][2]["max_hold"].is_number() && fleet["warnings"].is_array());
    assert_eq!(adriza(&args).status.code(), Some(1));
    assert_eq!(adriza(&["fleet", &good]).status.code(), Some(0));
}

#[test]
fn the_fleets_verdict_is_the_worst_that_check_gives() {
    let boat = text(data("barge.boat.json"));
    let checked = adriza_json(&["check", &boat]);
    let given = |verdict: &&str| {
        checked["conditions"].as_array().unwrap().iter().any(|it| it["rule_sets"][0]["verdict"] == *verdict)
    };
    let worst = ["fail", "unknown", "pass"].into_iter().find(given).unwrap();
    assert_eq!(column(&adriza_json(&["fleet", "--no-limits", &boat]), "verdict"), [worst]);
}

#[test]
fn a_backup_gives_a_row_for_each_of_its_boats() {
    let fleet = adriza_json(&["fleet", "--no-limits", &text(data("frozen/backup-1.json"))]);
    assert_eq!(column(&fleet, "name"), ["Doña Inés", "San Pedro"]);
}

#[test]
fn the_command_writes_a_spanish_spreadsheet() {
    let boat = text(scratch("fleet-formula.json", Boat { name: "=Rosa".into(), ..barge() }.to_json()));
    let sheet = scratch("fleet.csv", "");
    let printed = adriza(&["fleet", &boat, "--lang", "es", "--csv", sheet.to_str().unwrap()]).stdout;
    assert!(String::from_utf8(printed).unwrap().contains("Cumple"));
    let written = std::fs::read_to_string(sheet).unwrap();
    assert!(written.starts_with("\u{feff}Barco;Resultado;") && written.contains("\r\n'=Rosa;"));
    assert_eq!(adriza(&["fleet", &boat, "--lang", "es", "--csv", "-"]).stdout, written.as_bytes());
}

#[test]
fn a_backup_saved_again_by_a_windows_editor_keeps_its_names() {
    let backup = crate::frozen("backup-1.json");
    let latin: Vec<u8> = backup.chars().map(|letter| letter as u8).collect();
    let wide: Vec<u8> = format!("\u{feff}{backup}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (name, bytes) in [("fleet-latin.json", latin), ("fleet-wide.json", wide)] {
        let fleet = adriza_json(&["fleet", "--no-limits", &text(scratch(name, bytes))]);
        assert_eq!(column(&fleet, "name"), ["Doña Inés", "San Pedro"]);
    }
}
