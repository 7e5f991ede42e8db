//! A GZ table from another program, judged on the command line.

use crate::common::{adriza_json, shared};

#[test]
fn a_pasted_maxsurf_curve_is_judged_where_a_curve_is_enough() {
    let Some(table) = shared("hulls/maxsurf_gz_paste.txt") else { return };
    let rules = "rahola,dutch,imo-weather";
    let args = [
        "check",
        "--curve",
        table.to_str().unwrap(),
        "--gm",
        "1",
        "--flooding-angle",
        "70",
        "--rules",
        rules,
    ];
    let output = adriza_json(&args);
    let sets = output["conditions"][0]["rule_sets"].as_array().unwrap();
    let is_unknown: Vec<bool> = sets.iter().map(|set| set["verdict"] == "unknown").collect();
    assert_eq!(is_unknown, [false, false, true]);
    assert_eq!(sets[0]["criteria"][0]["required"], 0.14);
}
