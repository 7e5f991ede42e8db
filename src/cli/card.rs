//! `adriza card`.

use crate::boat_file;
use crate::output::{Outcome, Output};
use adriza::language::Lang;
use adriza::report::{Block, card};
use adriza::say;
use serde_json::json;
use std::path::PathBuf;
use std::time::{SystemTime, UNIX_EPOCH};

#[derive(clap::Args)]
pub struct Args {
    /// A boat file
    boat: PathBuf,
    /// Where to write the card
    #[arg(short, long, value_name = "FILE.html")]
    output: PathBuf,
    /// The rule sets to judge by [default: the boat's own, or fao-2005]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    rules: Vec<String>,
    /// The date on the card [default: today, in UTC]
    #[arg(long, value_name = "YYYY-MM-DD")]
    date: Option<String>,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let vessel = boat_file::open(&self.boat, &self.rules)?;
        let date = self.date.clone().unwrap_or_else(today);
        let html = card::html(&vessel, &date, lang).map_err(|error| boat_file::about(&self.boat, error))?;
        boat_file::write(&self.output, &html)?;
        let file = self.output.display().to_string();
        Ok(Output {
            json: json!({ "file": file, "date": date, "fingerprint": vessel.boat.fingerprint() }),
            blocks: vec![Block::Paragraph(say!(lang, "card-written", file = &file))],
            warnings: vessel.warnings,
            ..Output::default()
        })
    }
}

/// `YYYY-MM-DD`, in UTC.
fn today() -> String {
    let mut days = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() / 86_400;
    let (mut year, mut month) = (1970_u64, 0);
    loop {
        let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = [31, 28 + u64::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
        if days < length {
            return format!("{year}-{:02}-{:02}", month + 1, days + 1);
        }
        days -= length;
        (year, month) = if month == 11 { (year + 1, 0) } else { (year, month + 1) };
    }
}
