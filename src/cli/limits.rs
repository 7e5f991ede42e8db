//! `adriza limits`.

use crate::output::{Outcome, Output};
use crate::{boat_file, values};
use adriza::language::Lang;
use adriza::limits::{KgLimit, deepest_draft, displacements, max_kg};
use adriza::message::Message;
use adriza::msg;
use adriza::report::{self, Block};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A boat file
    boat: PathBuf,
    /// In tonnes [default: from empty to past her heaviest condition, with her other limits too]
    #[arg(long, value_name = "D,…", value_delimiter = ',', allow_hyphen_values = true, value_parser = values::positive)]
    displacement: Vec<f64>,
    /// The rule sets to judge by [default: the boat's own, or fao-2005]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    rules: Vec<String>,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let vessel = boat_file::open(&self.boat, &self.rules)?;
        let wanted =
            if self.displacement.is_empty() { displacements(&vessel, 8) } else { self.displacement.clone() };
        let rows = wanted
            .iter()
            .map(|&displacement| max_kg(&vessel, displacement))
            .collect::<Result<Vec<_>, _>>()?;
        let describe = |row: &KgLimit| {
            json!({
                "displacement": row.displacement,
                "draft": row.draft,
                "max_kg": row.max_kg,
                "least_gm": row.least_gm,
                "governed_by": row.limit.governed_by.id,
                "provisional": row.limit.is_provisional,
            })
        };
        let mut output = Output {
            json: json!({ "rows": rows.iter().map(describe).collect::<Vec<_>>() }),
            blocks: report::kg_limits(&rows, &[], lang),
            warnings: vessel.warnings.clone(),
            ..Output::default()
        };
        output.warnings.extend(rows.iter().filter_map(caveat));

        if self.displacement.is_empty() {
            let deepest = deepest_draft(&vessel)?;
            output.json["deepest"] = json!({
                "displacement": deepest.limit.most(),
                "draft": deepest.draft,
                "freeboard": deepest.freeboard,
                "governed_by": deepest.limit.governed_by.id,
            });
            output.blocks.extend(report::draft_limit(&deepest, lang));
            for condition in &vessel.boat.conditions {
                let loads = report::load_limits(&vessel, condition, &|_| true, lang)?;
                output.blocks.extend((!loads.is_empty()).then(|| Block::Heading(2, condition.name.clone())));
                output.blocks.extend(loads);
            }
        }
        Ok(output)
    }
}

fn caveat(row: &KgLimit) -> Option<Message> {
    match row.max_kg {
        None => Some(msg!(
            "cli-no-kg-passes",
            displacement = row.displacement,
            cause = row.limit.governed_by.title.clone()
        )),
        Some(_) => row.limit.is_provisional.then(|| msg!("cli-provisional")),
    }
}
