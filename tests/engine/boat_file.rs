use crate::bodies::*;
use crate::common::data;
use adriza::boat::{Boat, SAMPLES, SpaceKind};
use adriza::rules::Colour;
use adriza::stability::Vessel;
use serde_json::{Value, json};

/// The first complaint about the barge once this field is set.
fn complaint(pointer: &str, value: Value) -> String {
    let mut boat = barge(38.0, 1.2);
    boat.spaces = vec![
        space("Fuel", SpaceKind::Tank, [[1.0, 3.0], [-1.0, 1.0], [0.0, 1.0]], 0.85),
        space("Hold", SpaceKind::Hold, [[4.0, 6.0], [-2.0, 2.0], [0.0, 2.0]], 0.9),
    ];
    boat.conditions = vec![adriza::boat::Condition { name: "Out".to_owned(), ..filled(&[("Fuel", 0.5)]) }];
    let mut file: Value = serde_json::from_str(&boat.to_json()).unwrap();
    *file.pointer_mut(pointer).unwrap() = value;
    let loaded = Boat::from_json(&file.to_string())
        .and_then(Vessel::new)
        .and_then(|vessel| vessel.load(&vessel.boat.conditions[0]));
    english(loaded.err().expect("it was accepted"))
}

#[test]
fn each_fault_is_named_with_its_place() {
    let cases = [
        ("/spaces/0/box/x", json!([11, 13]), "Fuel lies outside the hull"),
        ("/spaces/0/box/x", json!([3, 1]), "Fuel › x"),
        ("/spaces/0/box/x", json!([1, 4.5]), "Fuel and Hold overlap by 1 m³"),
        ("/spaces/0/name", json!("Hold"), "“Hold” is named twice"),
        ("/spaces/0/density", json!(null), "Fuel is filled, but has no density"),
        ("/spaces/1/permeability", json!(90), "Hold › permeability is 90"),
        ("/conditions/0/fills", json!({"Fuel": 1.2}), "Out fills Fuel to 120 %"),
        ("/conditions/0/fills", json!({"Fool": 0.5}), "Out names a space “Fool”"),
        (
            "/conditions/0/weights",
            json!([{"name": "Catch", "mass": -2, "lcg": 5, "vcg": 2}]),
            "Catch › mass is -2",
        ),
        ("/conditions/0/weights", json!([{"mass": 2, "lcg": 5}]), "conditions[0].weights[0].vcg"),
        ("/lightship/vcg", json!("high"), "lightship.vcg cannot be “high”"),
        ("/water_density", json!(1025), "water_density is 1025"),
        ("/format", json!("adriza-boat/2"), "newer version"),
        ("/format", json!(7), "not a boat file"),
        ("/hull/mesh/faces", json!("AAAAAAEAAAACAAAA"), "damaged or not closed"),
        ("/hull", json!({}), "no hull"),
    ];
    for (pointer, value, expected) in cases {
        let said = complaint(pointer, value);
        assert!(said.contains(expected), "{pointer}: {said}");
    }
}

#[test]
fn empty_and_cut_off_files_are_told_apart() {
    assert_eq!(english(Boat::from_json(" \n").unwrap_err()), "The file is empty.");
    assert!(
        english(Boat::from_json("{\n\"format\": \"adriza-bo").unwrap_err()).contains("cut off at line 2")
    );
}

#[test]
fn saved_boat_opens_again_the_same() {
    for boat in SAMPLES.iter().map(|(name, _)| sample(name)).chain([barge(41.0, 1.2)]) {
        assert_eq!(Boat::from_json(&boat.to_json()).unwrap(), boat);
        assert_eq!(boat.to_json(), serde_json::to_value(&boat).unwrap().to_string());
    }
}

#[test]
fn misspelt_key_is_kept_warned_of_and_never_green() {
    let mut file: Value = serde_json::from_str(&barge(41.0, 1.2).to_json()).unwrap();
    file["conditions"] = json!([{"name": "Full", "wieghts": [{"mass": 20}]}]);
    let boat = Boat::from_json(&file.to_string()).unwrap();
    assert_eq!(
        Boat::from_json(&boat.to_json()).unwrap().unread["conditions[0].wieghts"],
        json!([{"mass": 20}])
    );
    assert_eq!(judge(&boat, &boat.conditions[0]).colour, Colour::Amber);
    assert!(english(Vessel::new(boat).unwrap().warnings[0].clone()).contains("conditions[0].wieghts"));
}

/// Whether every value that was given is still there.
fn holds(kept: &Value, given: &Value) -> bool {
    match given {
        Value::Object(fields) => fields.iter().all(|(key, field)| holds(&kept[key], field)),
        Value::Array(items) => items.iter().enumerate().all(|(index, item)| holds(&kept[index], item)),
        _ => kept == given,
    }
}

/// These files are never edited: each was saved by a released version.
#[test]
fn frozen_files_of_every_format_open_whole() {
    let files: Vec<_> =
        std::fs::read_dir(data("frozen")).unwrap().map(|entry| entry.unwrap().path()).collect();
    let boats: Vec<_> = files.iter().filter(|path| path.to_string_lossy().ends_with(".boat.json")).collect();
    assert!(!boats.is_empty());
    for path in boats {
        let text = std::fs::read_to_string(path).unwrap();
        let boat = Boat::from_json(&text).unwrap();
        let [kept, given] = [&boat.to_json(), &text].map(|text| serde_json::from_str(text).unwrap());
        assert!(holds(&kept, &given), "{path:?}");
        assert!(boat.unread.is_empty(), "{path:?}: {:?}", boat.unread.keys().collect::<Vec<_>>());
        assert!(judge(&boat, &boat.todays_load()).stability.is_ok(), "{path:?}");
    }
}
