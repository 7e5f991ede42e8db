//! The boat file: JSON, read so that nothing in it is lost or silently ignored.

use super::{Boat, BoatError, PackedMesh};
use serde_json::{Map, Value};

pub const FORMAT: &str = "adriza-boat/1";

/// Room for a hull of several million triangles.
const MOST_BYTES: usize = 256 << 20;

impl Boat {
    /// Reads the file's shape only: a boat whose figures make no sense still opens, so that she can be mended.
    pub fn from_json(text: &str) -> Result<Self, BoatError> {
        if text.len() > MOST_BYTES {
            return Err(BoatError::TooLarge { megabytes: MOST_BYTES >> 20 });
        }
        let text = text.trim_start_matches('\u{feff}');
        if text.trim().is_empty() {
            return Err(BoatError::Empty);
        }
        let mut given: Value = serde_json::from_str(text).map_err(|error| {
            let (line, column) = (error.line(), error.column());
            if error.is_eof() { BoatError::CutOff { line } } else { BoatError::NotJson { line, column } }
        })?;
        match given.get("format").and_then(Value::as_str) {
            Some(FORMAT) => {}
            Some(format) if format.starts_with("adriza-boat/") => {
                return Err(BoatError::NewerFormat { format: format.to_owned() });
            }
            _ => return Err(BoatError::NotABoat),
        }
        // A mesh may be tens of megabytes, so it is set aside rather than copied at each step.
        let mut set_aside = |path| match given.pointer_mut(path) {
            Some(Value::String(text)) => std::mem::take(text).into(),
            _ => Default::default(),
        };
        let mesh =
            PackedMesh { vertices: set_aside("/hull/mesh/vertices"), faces: set_aside("/hull/mesh/faces") };
        let mut boat: Self = serde_path_to_error::deserialize(&given).map_err(|error| {
            let (field, cause) = (error.path().to_string(), error.inner().to_string());
            match cause.strip_prefix("missing field ") {
                Some(key) => BoatError::MissingField { field: format!("{field}.{}", key.trim_matches('`')) },
                None => BoatError::WrongValue { field, found: found_in(&cause) },
            }
        })?;
        keep_unread(&given, &boat.to_value(), "", &mut boat.unread);
        boat.hull.mesh = boat.hull.mesh.and(Some(mesh));
        Ok(boat)
    }

    /// On one line.
    pub fn to_json(&self) -> String {
        let Some(mesh) = &self.hull.mesh else { return self.to_value().to_string() };
        // The same text, with the mesh written once into room made for it.
        let mut bare = self.clone();
        bare.hull.mesh = Some(PackedMesh::default());
        let bare = bare.to_value().to_string();
        let (before, after) = bare.split_once(r#"{"faces":"","vertices":""}"#).unwrap_or_default();
        let mut text = Vec::with_capacity(bare.len() + mesh.faces.len() + mesh.vertices.len());
        text.extend(before.bytes());
        // Writing strings to memory cannot fail.
        let _ = serde_json::to_writer(&mut text, mesh);
        text.extend(after.bytes());
        String::from_utf8(text).unwrap_or_default()
    }

    /// Laid out for a person to read.
    pub fn to_pretty_json(&self) -> String {
        format!("{:#}\n", self.to_value())
    }

    fn to_value(&self) -> Value {
        serde_json::to_value(self).unwrap_or_default()
    }
}

/// The offending value in one of serde's complaints, without the English around it.
fn found_in(cause: &str) -> String {
    let found = cause.split(", expected").next().unwrap_or(cause);
    let quoted = found.find(['`', '"']).or_else(|| found.rfind(' ')).map_or(found, |start| &found[start..]);
    quoted.trim_matches(['`', '"', ' ']).chars().take(60).collect()
}

/// Collects what the file says and the boat read from it does not: a misspelt key, or a later version's.
fn keep_unread(given: &Value, read: &Value, path: &str, unread: &mut Map<String, Value>) {
    match (given, read) {
        (Value::Object(given), Value::Object(read)) => {
            for (key, value) in given {
                let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
                match read.get(key) {
                    Some(known) => keep_unread(value, known, &path, unread),
                    None if says_nothing(value) || path == "$schema" => {}
                    None => drop(unread.insert(path, value.clone())),
                }
            }
        }
        (Value::Array(given), Value::Array(read)) => {
            for (index, (given, read)) in
                given.iter().zip(read).enumerate().filter(|(_, (item, _))| item.is_object())
            {
                keep_unread(given, read, &format!("{path}[{index}]"), unread);
            }
        }
        _ => {}
    }
}

/// Such a value is left out when a boat is written.
fn says_nothing(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Bool(set) => !set,
        Value::Number(number) => number.as_f64() == Some(0.0),
        Value::String(text) => text.is_empty(),
        Value::Array(items) => items.is_empty(),
        Value::Object(fields) => fields.values().all(says_nothing),
    }
}
