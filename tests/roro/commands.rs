//! `adriza model-test`, and the damage results of `adriza check`.

use crate::common::{adriza, adriza_json, close, scratch};
use crate::{barge, box_ferry, flooded, roro, space};
use serde_json::{Value, json};

fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    scratch(&format!("roro-{name}"), contents).to_str().unwrap().to_owned()
}

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

#[test]
fn plan_gives_the_scale_and_the_periods_at_full_scale() {
    let line = "model-test plan --lbp 90 --loa 98 --beam 18 --hs 2.25";
    let plan = adriza_json(&words(line));
    assert_eq!([&plan["scale"], &plan["model_length"], &plan["tp"]], [30.0, 3.0, 6.0]);
    close(plan["tz"].as_f64().unwrap(), 6.0 / 1.285, 1e-12);
    let status = |more: &str| adriza(&words(&format!("{line} {more}"))).status.code().unwrap();
    assert_eq!(
        ["--measured shell=4", "--measured shell=4.1", "--measured shel=4", "--scale 31"].map(status),
        [0, 1, 2, 2]
    );
}

#[test]
fn waves_exported_at_model_scale_pass_the_probe() {
    let full = String::from_utf8(adriza(&words("model-test waves --hs 3 --seed 7")).stdout).unwrap();
    assert!(
        full.starts_with("time,elevation\n0.00,") && full.lines().last().unwrap().starts_with("1800.00,")
    );
    let model = file("waves.csv", adriza(&words("model-test waves --hs 3 --seed 7 --scale 40")).stdout);
    let probe = |hs| adriza_json(&["model-test", "probe", &model, "--hs", hs, "--scale", "40"]);
    close(probe("3")["hs"].as_f64().unwrap(), 3.0, 0.003);
    assert_eq!([&probe("3")["verdict"], &probe("3.2")["verdict"]], ["pass", "fail"]);
}

#[test]
fn judge_counts_minutes_at_full_scale() {
    let run = |name: &str, peak: f64| {
        let rows =
            (0..=3000).map(|at| format!("{},{:.3}\n", f64::from(at) / 10.0, peak * f64::from(at).sin()));
        file(name, format!("time,roll\n{}", rows.collect::<String>()))
    };
    let judge = |path: &str, scale| {
        let args = ["model-test", "judge", path, "--scale", scale];
        (adriza_json(&args)["outcome"].clone(), adriza(&args).status.code().unwrap())
    };
    assert_eq!(judge(&run("calm.csv", 9.0), "36"), (json!("survived"), 0));
    assert_eq!(judge(&run("calm.csv", 9.0), "35"), (json!("incomplete"), 1));
    assert_eq!(judge(&run("wild.csv", 31.0), "36"), (json!("capsized"), 1));
    let refused =
        adriza(&["model-test", "judge", &file("bad.csv", "time,roll\n0,1\n1,x\n2,1\n"), "--scale", "40"]);
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("bad.csv"));
}

fn ids(condition: &Value) -> Vec<&str> {
    condition["rule_sets"].as_array().unwrap().iter().map(|rules| rules["id"].as_str().unwrap()).collect()
}

fn stiff_ferry(name: &str, permeability: f64) -> String {
    let mut boat = box_ferry(6.0, &[50.0]);
    (boat.name, roro(&mut boat).permeability) = ("<script>".into(), permeability);
    boat.lightship.mass *= 0.95;
    file(name, boat.to_json())
}

#[test]
fn check_judges_a_roro_ship_damaged_as_well_as_intact() {
    let sound = stiff_ferry("sound.json", 0.05);
    let condition = &adriza_json(&["check", &sound])["conditions"][0];
    assert_eq!(ids(condition), ["fao-2005", "solas-90", "stockholm"]);
    assert_eq!(condition["damage"]["cases"].as_array().unwrap().len(), 6);

    let alone = ["check", &sound, "--rules", "stockholm"];
    let condition = &adriza_json(&alone)["conditions"][0];
    assert_eq!((ids(condition), &condition["verdict"]), (vec!["stockholm"], &json!("green")));
    assert_eq!(adriza(&alone).status.code(), Some(0));

    let lost = ["check", &stiff_ferry("lost.json", 0.9)];
    assert_eq!(adriza_json(&lost)["conditions"][0]["verdict"], "red");
    assert_eq!(adriza(&lost).status.code(), Some(1));
}

#[test]
fn check_of_another_boat_judges_only_the_flooding_that_she_states() {
    let mut boat = barge([20.0, 6.0, 4.0], 1.5, 2.0);
    boat.spaces.push(space("hold", [7.5, 12.5], [-3.0, 3.0], [0.0, 4.0]));
    boat.conditions = vec![Default::default(), flooded(&["hold"])];
    let checked = adriza_json(&["check", &file("barge.json", boat.to_json()), "--rules", "solas-90"]);
    let [intact, holed] = [0, 1].map(|index| &checked["conditions"][index]);
    assert_eq!([&intact["rule_sets"][0]["verdict"], &intact["verdict"]], ["unknown", "amber"]);
    assert_eq!(holed["flooding"]["fate"], "floats");
    let criteria = holed["rule_sets"][0]["criteria"].as_array().unwrap();
    close(
        criteria.iter().find(|it| it["id"] == "damage-gm").unwrap()["attained"].as_f64().unwrap(),
        0.5,
        1e-6,
    );
}

#[test]
fn report_lists_what_the_laboratory_must_attach() {
    let (ship, path) = (stiff_ferry("reported.json", 0.05), file("report.html", ""));
    for (lang, attaches) in [("en", "The laboratory attaches it"), ("es", "Lo adjunta el laboratorio")] {
        assert!(adriza(&["model-test", "report", &ship, "-o", &path, "--lang", lang]).status.success());
        let html = std::fs::read_to_string(&path).unwrap();
        assert!(["6 a", "6 b", "6 c", "6 d", "6 e", "6 f", attaches].iter().all(|part| html.contains(part)));
        assert!(!html.contains('⟦') && !html.contains("<script"));
    }
}
