//! `adriza booklet`.

use crate::boat_file;
use crate::output::{Outcome, Output};
use adriza::language::Lang;
use adriza::report::{Block, booklet::booklet};
use adriza::{msg, say};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A boat file
    boat: PathBuf,
    /// The file to write
    #[arg(short, long, value_name = "FILE.html")]
    output: PathBuf,
    /// The rule sets to judge by [default: the boat's own, or fao-2005]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    rules: Vec<String>,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let vessel = boat_file::open(&self.boat, &self.rules)?;
        let booklet = booklet(&vessel, lang, &|_| ()).map_err(|cause| boat_file::about(&self.boat, cause))?;
        boat_file::write(&self.output, &booklet.html)?;
        let path = self.output.display().to_string();
        let missing = booklet.missing.into_iter().map(|what| msg!("booklet-lacking", what = what));
        Ok(Output {
            json: json!({ "file": path, "pages": booklet.pages, "fingerprint": vessel.boat.fingerprint() }),
            blocks: vec![Block::Paragraph(say!(lang, "booklet-written", path = path, pages = booklet.pages))],
            warnings: vessel.warnings.iter().cloned().chain(missing).collect(),
            ..Output::default()
        })
    }
}
