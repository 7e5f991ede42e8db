//! `adriza sample`.

use crate::output::{Outcome, Output};
use adriza::boat::Boat;
use adriza::language::Lang;

#[derive(clap::Args)]
pub struct Args {
    /// lancha, vikinga, trawler, panga or ferry
    name: String,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let text = Boat::sample(&self.name, &|message| lang.say(message))?.to_pretty_json();
        Ok(Output {
            json: serde_json::from_str(&text).unwrap_or_default(),
            raw: Some(text),
            ..Output::default()
        })
    }
}
