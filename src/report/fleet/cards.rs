//! Many boats' loading cards in one document.

use crate::boat::{Boat, BoatError};
use crate::language::Lang;
use crate::report::{Block, Html, card};
use crate::say;
use crate::stability::Vessel;

pub struct Cards {
    /// A sheet a boat, after a page that names any boats left without one.
    pub html: String,
    /// For each boat that has a card, her file with the printing recorded in it.
    pub stamped: Vec<Option<String>>,
}

/// Each boat is her name and her file. `progress` hears the share that is done.
pub fn cards(boats: &[(String, String)], date: &str, progress: &dyn Fn(f64), lang: Lang) -> Cards {
    let print = |file: &str| -> Result<(String, String), BoatError> {
        let mut vessel = Vessel::new(Boat::from_json(file)?)?;
        let sheet = card::sheet(&vessel, date, lang)?;
        vessel.boat.stamp_card(date);
        Ok((sheet, vessel.boat.to_json()))
    };
    let (mut sheets, mut stamped, mut missing) = (String::new(), Vec::new(), Vec::new());
    for (name, file) in boats {
        progress(stamped.len() as f64 / boats.len() as f64);
        match print(file) {
            Ok((sheet, file)) => {
                sheets += &sheet;
                stamped.push(Some(file));
            }
            Err(cause) => {
                missing.push(format!("{}: {}", super::name(name, lang), lang.say(&cause.into())));
                stamped.push(None);
            }
        }
    }
    let mut front = Html::new(lang);
    if !missing.is_empty() {
        front.blocks(&[
            Block::Heading(2, say!(lang, "fleet-without-card")),
            Block::List(missing),
            Block::PageBreak,
        ]);
    }
    Cards { html: card::document(&say!(lang, "fleet-cards"), &(front.body + &sheets), lang), stamped }
}
