//! The flags that say how to read a hull.

use crate::common::{adriza, adriza_json, close, scratch};

#[test]
fn what_is_ambiguous_is_refused_with_the_flag_that_settles_it() {
    let path = scratch("numbered.txt", "\tWL 0\tWL 1\tWL 2\n0\t2\t2\t2\n1\t2\t2\t2\n2\t2\t2\t2\n");
    let command = ["hydrostatics", path.to_str().unwrap(), "--draft", "1"];
    let refusal = adriza(&command);
    let cause = String::from_utf8(refusal.stderr).unwrap();
    assert_eq!(refusal.status.code(), Some(2));
    assert!(cause.contains("--station-spacing") && cause.contains("--waterline-spacing"), "{cause}");

    let settled =
        adriza_json(&[&command[..], &["--stations", "-5,0,5", "--waterline-spacing", "0.75"]].concat());
    close(settled["rows"][0]["volume"].as_f64().unwrap(), 40.0, 1e-9);
    assert!(settled["warnings"].to_string().contains("--open"));
}

#[test]
fn axes_may_be_negative_and_the_origin_is_kept() {
    let path = scratch("depths.csv", "x,y,z\n0,200,200\n0,200,0\n1000,200,200\n1000,200,0\n");
    let flags = ["--units", "cm", "--up", "-z", "--bow", "-x", "--open", "--draft", "-1.5"];
    let answer = adriza_json(&[&["hydrostatics", path.to_str().unwrap()], &flags[..]].concat());
    close(answer["rows"][0]["volume"].as_f64().unwrap(), 20.0, 1e-9);
    close(answer["rows"][0]["lcb"].as_f64().unwrap(), -5.0, 1e-9);
    assert!(!answer["warnings"].to_string().contains("deck"));
}
