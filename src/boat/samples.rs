//! The boats that come with the program.

use super::{Boat, BoatError, Wording};
use crate::message::Message;

/// Name and boat file. In the file, a string `"@key"` stands for that message in the user's language.
pub const SAMPLES: &[(&str, &str)] = &[
    ("lancha", include_str!("../../www/samples/lancha.json")),
    ("vikinga", include_str!("../../www/samples/vikinga.json")),
    ("trawler", include_str!("../../www/samples/trawler.json")),
    ("panga", include_str!("../../www/samples/panga.json")),
    ("ferry", include_str!("../../www/samples/ferry.json")),
];

impl Boat {
    pub fn sample(name: &str, wording: Wording) -> Result<Self, BoatError> {
        let Some((_, text)) = SAMPLES.iter().find(|(known, _)| *known == name) else {
            let known = SAMPLES.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
            return Err(BoatError::UnknownSample { name: name.to_owned(), known });
        };
        let mut pieces = text.split("\"@");
        let mut worded = pieces.next().unwrap_or_default().to_owned();
        for (key, rest) in pieces.filter_map(|piece| piece.split_once('"')) {
            worded += &serde_json::Value::from(wording(&Message::new(key))).to_string();
            worded += rest;
        }
        Self::from_json(&worded)
    }
}
