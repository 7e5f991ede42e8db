//! Against an independent solver's values for a box and for the frigate DTMB 5415.

use crate::common::{adriza_json, close, data, shared};
use crate::{list, number};
use serde_json::Value;
use std::path::Path;

fn expected(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(data(name)).unwrap()).unwrap()
}

fn same_points(actual: &Value, expected: &Value, metres: f64, degrees: f64) {
    assert_eq!(list(&actual["points"]).len(), list(&expected["points"]).len());
    for (actual, expected) in list(&actual["points"]).iter().zip(list(&expected["points"])) {
        close(number(actual, "heel"), number(expected, "heel"), 0.0);
        close(number(actual, "gz"), number(expected, "gz"), metres);
        close(number(actual, "trim"), number(expected, "trim"), degrees);
    }
}

fn bare_hull(path: &Path, expected: &Value) {
    let path = path.to_str().unwrap();
    for row in list(&expected["hydrostatics"]) {
        let actual = adriza_json(&["hydrostatics", path, "--draft", &row["draft"].to_string()]);
        for key in row.as_object().unwrap().keys() {
            close(number(&actual["rows"][0], key) / number(row, key), 1.0, 1e-4);
        }
    }
    for curve in list(&expected["curves"]) {
        let weight = ["displacement", "lcg", "tcg", "kg"].map(|key| format!("--{key}={}", curve[key]));
        let actual =
            adriza_json(&["gz", path, "--heels", "0:180:10", &weight[0], &weight[1], &weight[2], &weight[3]]);
        same_points(&actual, curve, 1e-4, 0.01);
    }
}

fn loaded_boat(path: &Path, expected: &Value) {
    let actual = adriza_json(&["check", path.to_str().unwrap(), "--heels", "-60:60:10"]);
    assert_eq!(list(&actual["conditions"]).len(), list(expected).len());
    for (actual, expected) in list(&actual["conditions"]).iter().zip(list(expected)) {
        assert_eq!(actual["name"], expected["name"]);
        close(number(actual, "displacement"), number(expected, "displacement"), 1e-4);
        close(number(actual, "heel"), number(expected, "heel"), 0.05);
        close(number(actual, "flooding_angle"), number(expected, "flooding_angle"), 0.05);
        same_points(actual, expected, 5e-4, 0.05);
    }
}

#[test]
fn bare_box_agrees_to_180_degrees() {
    bare_hull(&data("barge.stl"), &expected("hulls.expected.json")[0]);
}

#[test]
fn barge_agrees_with_slack_tanks_an_off_centre_load_and_a_flooded_hold() {
    loaded_boat(&data("barge.boat.json"), &expected("barge.expected.json"));
}

#[test]
fn bare_frigate_agrees_to_180_degrees() {
    let Some(hull) = shared("hulls/dtmb5415.stl") else { return };
    bare_hull(&hull, &expected("hulls.expected.json")[1]);
}

#[test]
fn frigate_agrees_with_slack_tanks_an_off_centre_load_and_a_flooded_hold() {
    let Some(boat) = shared("reference/frigate.boat.json") else { return };
    loaded_boat(&boat, &expected("frigate.expected.json"));
}

#[test]
fn frigate_agrees_with_the_published_ghs_curve() {
    let Some(hull) = shared("hulls/dtmb5415.stl") else { return };
    let weight = ["--displacement", "8635", "--lcg", "70.24", "--kg", "7.555", "--heels", "10:60:10"];
    let actual = adriza_json(&[&["gz", hull.to_str().unwrap()], &weight[..]].concat());
    for (index, gz) in [0.339, 0.674, 0.993, 1.077, 0.924, 0.625].into_iter().enumerate() {
        close(number(&actual["points"][index], "gz"), gz, 0.035);
    }
}
