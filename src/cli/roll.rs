//! `adriza roll`.

use crate::boat_file::about;
use crate::hull::{TableArgs, read_file, refusal};
use crate::output::{Outcome, Output};
use crate::values;
use adriza::import::table::{self, names};
use adriza::language::Lang;
use adriza::msg;
use adriza::report::trials::gm_range;
use adriza::trials::{Coefficient, Decay};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Columns `time` (s) and `roll` (degrees); the times may be uneven
    table: PathBuf,
    /// In metres
    #[arg(long, value_name = "B", allow_hyphen_values = true, value_parser = values::positive)]
    beam: f64,
    /// f in GM = (f·B/T)²: 0.95 for a double-boom shrimper, 0.60 with a live well
    #[arg(long, value_name = "F", default_value_t = Coefficient::DEEP_SEA, allow_hyphen_values = true, value_parser = values::positive)]
    coefficient: f64,
    #[command(flatten)]
    reading: TableArgs,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let columns =
            table::columns(&read_file(&self.table)?, &self.reading.options(), [names::TIME, names::ROLL]);
        let [times, angles] = columns.map_err(|error| about(&self.table, refusal(error)))?;
        let samples: Vec<_> = times.into_iter().zip(angles).collect();
        let decay = Decay::of(&samples).map_err(|error| about(&self.table, error))?;
        let coefficient = Coefficient::given(self.coefficient);
        let [least, gm, greatest] = coefficient.gm(self.beam, decay.period);
        Ok(Output {
            json: json!({
                "period": decay.period.value,
                "period_uncertainty": decay.period.doubt,
                "gm": gm,
                "gm_range": [least, greatest],
                "coefficient": self.coefficient,
                "amplitude": decay.amplitude,
                "damping": decay.damping,
                "fitted": [decay.from, decay.to],
            }),
            blocks: gm_range(decay.period, self.beam, coefficient, lang),
            warnings: vec![msg!("trials-roll-never-clears")],
            ..Output::default()
        })
    }
}
