use crate::common::{adriza, adriza_json, close, data, scratch, shared};
use crate::{list, number};

fn barge() -> String {
    data("barge.stl").display().to_string()
}

fn gz(extra: &[&str]) -> serde_json::Value {
    adriza_json(&[&["gz", &barge(), "--displacement", "41", "--kg", "1.2"], extra].concat())
}

#[track_caller]
fn refused(args: &[&str], cause: &str) {
    let output = adriza(args);
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(2) && output.stdout.is_empty() && said.contains(cause),
        "{args:?}: {said}"
    );
}

#[test]
fn gm_comes_from_the_waterplane_whichever_heels_are_asked_for() {
    for heels in ["0:90:1", "50:170:60", "-30"] {
        close(number(&gz(&["--lcg", "5", "--heels", heels]), "gm"), 0.5 + 4.0 / 3.0 - 1.2, 1e-9);
    }
}

#[test]
fn dynamic_lever_is_the_wall_sided_area() {
    let (heel, gm) = (20.5_f64.to_radians(), 0.5 + 4.0 / 3.0 - 1.2);
    let area = gm * (1.0 - heel.cos()) + 2.0 / 3.0 * (1.0 / heel.cos() + heel.cos() - 2.0);
    for point in list(&gz(&["--lcg", "5", "--heels", "-20.5:20.5:41"])["points"]) {
        close(number(point, "dynamic_lever"), area, 1e-8);
    }
}

#[test]
fn fixed_trim_is_held_wherever_the_weight_is() {
    for point in list(&gz(&["--lcg", "3", "--tcg", "-0.05", "--fixed-trim", "-1.5"])["points"]) {
        close(number(point, "trim"), -1.5, 0.0);
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let (hull, boat) = (barge(), data("barge.boat.json").display().to_string());
    let weighing = |mass| ["gz", &hull, "--lcg", "5", "--kg", "1", "--displacement", mass];
    refused(&weighing("-3"), "--displacement");
    refused(&weighing("NaN"), "--displacement");
    refused(&weighing("90"), "She sinks: she is 8 t heavier");
    refused(&[&weighing("90")[..], &["--lang", "es"]].concat(), "Se hunde");
    refused(&[&weighing("40")[..], &["--heels", "0:90:0"]].concat(), "STEP");
    refused(&[&weighing("40")[..], &["--heels", "0:90:1e-9"]].concat(), "more than");
    refused(&["hydrostatics", &hull, "--draft", "1,2.5"], "--draft 2.5 does not cut the hull");
    refused(&["hydrostatics", "absent.stl", "--draft", "1"], "absent.stl");
    refused(&["check", &boat, "--condition", "Nope"], "Slack tanks");
    refused(&["check", &boat, "--rules", "fao-1905"], "fao-1905");
    refused(&["check", &hull], "barge.stl");
    refused(&["sample", "titanic"], "lancha");
}

#[test]
fn exit_status_of_check_tells_met_from_failed_or_unknown() {
    let status = |lightship: &str, openings: &str| {
        let hull = serde_json::json!(barge());
        let text = format!(
            r#"{{"format": "adriza-boat/1", "hull": {{"file": {hull}}}, "lightship": {{{lightship}, "lcg": 5}} {openings}}}"#
        );
        adriza(&["check", scratch("status.boat.json", text).to_str().unwrap()]).status.code()
    };
    assert_eq!(status(r#""mass": 41, "vcg": 1.2"#, r#", "openings": []"#), Some(0));
    assert_eq!(status(r#""mass": 41, "vcg": 1.2"#, ""), Some(1));
    assert_eq!(status(r#""mass": 41, "vcg": 1.6"#, r#", "openings": []"#), Some(1));
    assert_eq!(status(r#""mass": 99, "vcg": 1.2"#, r#", "openings": []"#), Some(1));
}

#[test]
fn every_sample_can_be_checked_and_limited_in_both_languages() {
    for (name, lang) in [("lancha", "es"), ("vikinga", "en"), ("trawler", "en"), ("panga", "es")] {
        let path = scratch(&format!("command-{name}.json"), adriza(&["sample", name, "--lang", lang]).stdout);
        for command in ["check", "limits"] {
            let output = adriza(&[command, path.to_str().unwrap(), "--lang", lang]);
            let text = String::from_utf8(output.stdout).unwrap();
            assert!(
                output.status.code() < Some(2) && text.contains("KG") && !text.contains('⟦'),
                "{command} {name}: {text}"
            );
        }
    }
}

#[test]
fn limits_names_the_criterion_that_governs() {
    let rows =
        adriza_json(&["limits", data("barge.boat.json").to_str().unwrap(), "--displacement", "24.6,90"]);
    // The closed form is in the engine's tests of limits.
    close(number(&rows["rows"][0], "max_kg"), 1.764419, 2e-4);
    assert_eq!(rows["rows"][0]["governed_by"], "angle-of-max-gz");
    assert!(rows["rows"][1]["max_kg"].is_null() && list(&rows["warnings"]).len() == 1);
}

#[test]
fn table_of_levers_is_judged_as_its_closed_form() {
    let rows: String = (0..=9)
        .map(|step| format!("{},{}\n", 10 * step, 0.3 * (20.0 * f64::from(step)).to_radians().sin()))
        .collect();
    let path = scratch("sine.csv", format!("heel,gz\n{rows}"));
    let check = ["check", "--curve", path.to_str().unwrap(), "--gm", "0.6"];
    assert_eq!(adriza(&check).status.code(), Some(1), "the flooding angle is unknown");
    let flooding = [&check[..], &["--flooding-angle", "50"]].concat();
    assert_eq!(adriza(&flooding).status.code(), Some(0));
    let result = adriza_json(&flooding);
    let attained =
        |index: usize| number(&result["conditions"][0]["rule_sets"][0]["criteria"][index], "attained");
    close(attained(0), 0.075, 1e-5);
    close(attained(4), 45.0, 0.01);
}

#[test]
fn curve_pasted_from_maxsurf_has_its_peak() {
    let Some(path) = shared("hulls/maxsurf_gz_paste.txt") else { return };
    let result =
        adriza_json(&["check", "--curve", path.to_str().unwrap(), "--gm", "0.65", "--flooding-angle", "60"]);
    let condition = &result["conditions"][0];
    close(number(condition, "max_gz"), 0.347, 5e-4);
    close(number(condition, "angle_of_max_gz"), 32.5, 0.5);
    assert_eq!(condition["rule_sets"][0]["verdict"], "pass");
}

#[test]
fn published_schema_is_that_of_the_boat_file() {
    let published = std::fs::read(data("../../docs/boat.schema.json")).unwrap();
    assert!(adriza(&["schema"]).stdout == published, "run: adriza schema > docs/boat.schema.json");
    let schema = adriza_json(&["schema"]);
    assert_eq!(schema["definitions"]["Space"]["required"], serde_json::json!(["name", "kind", "box"]));
}

#[test]
fn boat_file_saved_by_notepad_reads_the_same() {
    let text = String::from_utf8(adriza(&["sample", "panga", "--lang", "es"]).stdout).unwrap();
    let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let [plain, wide] = [scratch("plain.json", &text), scratch("wide.json", wide)]
        .map(|path| adriza_json(&["check", path.to_str().unwrap()]));
    assert_eq!(plain, wide);
}
