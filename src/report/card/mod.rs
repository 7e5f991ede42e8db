//! The loading card: one sheet of A4 or Letter for the wheelhouse, which reads in black and white.
//! Also what else is drawn up for the crew: the picture of today's load, and the log of trips.

mod grid;
mod log;
mod mark;
mod notes;
mod pictograms;
mod picture;

pub use log::log;
pub use picture::picture;

use super::{Html, escape};
use crate::boat::BoatError;
use crate::language::Lang;
use crate::limits::card::Card;
use crate::say;
use crate::stability::Vessel;

/// One boat's card as a whole HTML file. `date` is `YYYY-MM-DD`.
pub fn html(vessel: &Vessel, date: &str, lang: Lang) -> Result<String, BoatError> {
    let title = say!(lang, "card-title-of", name = &vessel.boat.name);
    Ok(document(&title, &sheet(vessel, date, lang)?, lang))
}

/// A file of any number of [`sheet`]s joined end to end, each on a page of its own.
pub fn document(title: &str, sheets: &str, lang: Lang) -> String {
    Html { body: sheets.to_owned(), ..Html::new(lang) }.document(title, include_str!("card.css"))
}

/// The markup of one boat's card.
pub fn sheet(vessel: &Vessel, date: &str, lang: Lang) -> Result<String, BoatError> {
    let (boat, card) = (&vessel.boat, Card::of(vessel)?);
    let code = say!(lang, "card-code", code = boat.fingerprint());
    let name = tag("p", "", &escape(&say!(lang, "card-title"))) + &tag("h1", "", &escape(&boat.name));
    let stamp = tag("p", "stamp", &(tag("b", "", &escape(date)) + &escape(&code)));
    let duties = notes::lifts(&card, lang) + &notes::shut(boat, lang);
    let parts = [
        tag("header", "", &(tag("div", "", &name) + &stamp)),
        grid::grids(&card, lang),
        grid::legend(&card, lang),
        mark::section(vessel, &card, lang),
        tag("div", "pair", &duties),
        notes::assumptions(vessel, &card, lang),
    ];
    Ok(tag("article", "sheet", &parts.join("\n")) + "\n")
}

/// An element round markup that is already escaped.
fn tag(name: &str, class: &str, markup: &str) -> String {
    let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
    format!("<{name}{class}>{markup}</{name}>")
}

fn heading(pictogram: &str, words: &str) -> String {
    tag("h2", "", &(pictogram.to_owned() + &tag("span", "", &escape(words))))
}

/// Keeps a name of any length from pushing the card onto a second sheet.
fn shortened(name: &str, most: usize) -> String {
    if name.chars().count() <= most {
        name.to_owned()
    } else {
        name.chars().take(most - 1).chain(['…']).collect()
    }
}
