//! `adriza schema`.

use crate::output::{Outcome, Output};
use adriza::boat::{Boat, FORMAT};
use schemars::generate::SchemaSettings;
use serde_json::json;

pub fn run() -> Outcome {
    let mut json = SchemaSettings::draft07().into_generator().into_root_schema_for::<Boat>().to_value();
    json["title"] = json!("Adriza boat file");
    json["properties"]["format"] = json!({ "const": FORMAT });
    json["required"] = json!(["format", "hull"]);
    Ok(Output { raw: Some(format!("{json:#}\n")), json, ..Output::default() })
}
