use crate::common::{adriza, adriza_json, close, scratch};
use crate::readings::HANSEN;
use crate::rolling::{dying, record};
use crate::simulated::{Noise, sample};
use serde_json::Value;

const PAPER: [&str; 6] = ["--displacement", "23.846", "--km", "2.602", "--pendulum", "1.35"];

fn incline(name: &str, table: &str, options: &[&str]) -> Value {
    adriza_json(&[&["incline", scratch(name, table).to_str().unwrap()], options].concat())
}

fn refusal(args: &[&str]) -> String {
    let output = adriza(args);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn incline_gives_the_papers_kg_with_its_warnings_however_the_table_is_written() {
    for table in [
        "moment,deflection\n0.108,7.05\n0.216,14.10\n0.324,21.16\n-0.108,-7.05\n-0.216,-14.10\n-0.324,-21.16\n",
        "N;Momento (kg·m);Péndulo (cm)\n1;108;0,705\n2;324;2,116\n3;-108;-0,705\n4;-324;-2,116\n",
        "shift,moment,p1\n0,0,0\n1,0.324,21.16\n2,0,0\n3,-0.324,-21.16\n4,0,0\n",
        "0.324\t21.16\n-0.324\t-21.16\n",
    ] {
        let result = incline("paper.csv", table, &PAPER);
        close(result["kg"].as_f64().unwrap(), 1.735, 0.0005);
        close(result["gm"].as_f64().unwrap(), 0.867, 0.0005);
        let warnings = result["warnings"].to_string();
        assert!(
            ["Two pendulums", "1.35 m", "at least 1°"].iter().all(|words| warnings.contains(words)),
            "{warnings}"
        );
    }
}

#[test]
fn incline_takes_several_pendulums_and_a_free_surface() {
    let rows =
        HANSEN.map(|[moment, a, b, c]| format!("{moment},{},{},{}\n", 4000.0 * a, 5000.0 * b, 6000.0 * c));
    let options = ["--displacement", "52100", "--km", "30", "--pendulum", "4,5,6", "--free-surface", "5210"];
    let result = incline("hansen.csv", &format!("moment,fore,mid,aft\n{}", rows.concat()), &options);
    close(result["slope"].as_f64().unwrap(), 208_400.0, 200.0);
    close(result["kg"].as_f64().unwrap(), 30.0 - 4.0 - 0.1, 0.004);
    assert_eq!(result["warnings"], serde_json::json!([]));
    let options = ["--displacement", "52100", "--km", "30", "--pendulum", "6,4,5"];
    let numbered = incline("numbered.csv", &format!("moment,p2,p3,p1\n{}", rows.concat()), &options);
    close(numbered["slope"].as_f64().unwrap(), 208_400.0, 200.0);
}

#[test]
fn incline_names_a_wrong_sign_and_refuses_what_gives_no_line() {
    let result = incline(
        "sign.csv",
        "moment,deflection\n0.108,7.05\n0.324,-21.16\n-0.108,-7.05\n-0.324,-21.16\n",
        &PAPER,
    );
    assert_eq!(result["wrong_sign_shifts"], serde_json::json!([2]));
    close(result["kg"].as_f64().unwrap(), 1.735, 0.001);
    for (table, cause) in [
        ("moment,deflection\n0,1\n0,2\n", "Every moment is zero"),
        ("moment,deflection\n0.1,-7\n0.2,-14\n", "wrong sign"),
        ("moment,deflection\n0.1,7\n0.2,seven\n0.3,21\n", "seven"),
        ("moment\n0.1\n0.2\n", "Deflection columns: 0"),
        ("", "empty"),
    ] {
        let said = refusal(&[&["incline", scratch("bad.csv", table).to_str().unwrap()], &PAPER[..]].concat());
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn roll_gives_the_period_and_a_range_and_refuses_noise() {
    let mut noise = Noise::seeded(11);
    let mut table = |name, swing: f64| {
        let samples =
            record(&mut noise, 40.0, 20.0, |time, noise| swing * dying(4.0, 0.03, time) + noise.normal(0.2));
        let rows = samples.iter().map(|(time, roll)| format!("{time:.3},{roll:.2}\n"));
        scratch(name, "time,roll\n".to_owned() + &rows.collect::<String>())
    };
    let result = adriza_json(&["roll", table("roll.csv", 1.0).to_str().unwrap(), "--beam", "4"]);
    close(result["period"].as_f64().unwrap(), 4.0, 0.04);
    close(result["gm"].as_f64().unwrap(), 0.64, 0.01);
    close(result["gm_range"][0].as_f64().unwrap(), 0.5625, 0.01);
    assert!(
        refusal(&["roll", table("noise.csv", 0.0).to_str().unwrap(), "--beam", "4"])
            .contains("no steady period")
    );
}

#[test]
fn booklet_writes_one_file_in_the_language_asked_for() {
    let (boat, file) =
        (scratch("vikinga.boat.json", sample("vikinga").to_json()), scratch("booklet.html", ""));
    let result =
        adriza_json(&["booklet", boat.to_str().unwrap(), "-o", file.to_str().unwrap(), "--lang", "es"]);
    assert!(std::fs::read_to_string(file).unwrap().contains("Cuaderno de estabilidad"));
    assert!(result["warnings"].to_string().contains("plano de líneas"));
}
