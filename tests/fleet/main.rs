#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod command;
mod sharing;
mod summaries;

use adriza::boat::Boat;

fn frozen(name: &str) -> String {
    std::fs::read_to_string(common::data(&format!("frozen/{name}"))).unwrap()
}

/// A box of 10 × 4 × 2 m and 18.25 t, with G 1.1 m up and a boarded hold of 32 m³ amidships.
fn barge() -> Boat {
    let record: serde_json::Value = serde_json::from_str(&frozen("record-1.json")).unwrap();
    Boat::from_json(record["file"].as_str().unwrap()).unwrap()
}
