//! `adriza model-test`.

use crate::output::Outcome;
use adriza::language::Lang;

#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn run(&self, _: Lang) -> Outcome {
        Err(adriza::msg!("cli-not-built"))
    }
}
