//! `adriza model-test`.

mod plan;
mod records;
mod waves;

use crate::output::Outcome;
use crate::values::finite;
use adriza::language::Lang;
use plan::PlanArgs;
use records::{JudgeArgs, ProbeArgs, ReportArgs};
use waves::WavesArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    step: Step,
}

#[derive(clap::Subcommand)]
enum Step {
    /// The scale, and what the model and the tank must be
    Plan(PlanArgs),
    /// Print one JONSWAP train as CSV: time,elevation
    Waves(WavesArgs),
    /// One wave record against the sea that was asked for
    Probe(ProbeArgs),
    /// Whether the model survived one run or, given all the files, the whole test
    Judge(JudgeArgs),
    /// Write the report to the Administration
    Report(ReportArgs),
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        match &self.step {
            Step::Plan(args) => args.run(lang),
            Step::Waves(args) => args.run(),
            Step::Probe(args) => args.run(lang),
            Step::Judge(args) => args.run(lang),
            Step::Report(args) => args.run(lang),
        }
    }
}

/// Every figure is the ship's, in metres, unless it says otherwise.
fn scale(text: &str) -> Result<f64, String> {
    let scale = finite(text.strip_prefix("1:").unwrap_or(text))?;
    Some(scale)
        .filter(|scale| (1.0..=1000.0).contains(scale))
        .ok_or("it must be from 1 to 1000: 40 for 1:40".to_owned())
}
