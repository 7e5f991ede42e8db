//! `adriza hydrostatics`.

use crate::hull::HullArgs;
use crate::output::{Outcome, Output};
use crate::values;
use adriza::geometry::{Angle, Solid};
use adriza::hydrostatics::{SEA_WATER, Upright};
use adriza::language::Lang;
use adriza::{msg, report};
use serde_json::json;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    hull: HullArgs,
    /// The z of each waterline, halfway along the hull, m
    #[arg(long, required = true, value_name = "T,…", value_delimiter = ',', allow_hyphen_values = true, value_parser = values::finite)]
    draft: Vec<f64>,
    /// Degrees by the bow
    #[arg(long, default_value = "0", allow_hyphen_values = true, value_parser = values::trim)]
    trim: Angle,
    /// Of the water, t/m³
    #[arg(long, default_value_t = SEA_WATER, allow_hyphen_values = true, value_parser = values::density)]
    density: f64,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let imported = self.hull.read()?;
        let (hull, warnings) = (Solid::new(&imported.mesh), imported.warnings);
        let (bottom, top) = (hull.bounds().min.z, hull.bounds().max.z);
        let mut rows = Vec::new();
        for &draft in &self.draft {
            let row = Upright::at(&hull, draft, self.trim, self.density);
            rows.push(
                row.ok_or_else(|| msg!("cli-draft-outside", draft = draft, bottom = bottom, top = top))?,
            );
        }
        Ok(Output {
            json: json!({ "rows": rows }),
            blocks: report::hydrostatic_table(&rows, lang),
            warnings,
            ..Output::default()
        })
    }
}
