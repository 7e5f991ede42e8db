//! `adriza model-test plan`.

use crate::output::{Outcome, Output};
use crate::values::{finite, positive};
use adriza::boat::roro::Model;
use adriza::language::Lang;
use adriza::report;
use adriza::roro::model_test::{Brief, LEAST_RUN, LEAST_RUNS, Plan};
use adriza::rules::Verdict;
use serde_json::{Value, json};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct PlanArgs {
    /// Length between perpendiculars
    #[arg(long, value_parser = positive)]
    lbp: f64,
    /// Length overall
    #[arg(long, value_parser = positive)]
    loa: f64,
    /// Moulded beam
    #[arg(long, value_parser = positive)]
    beam: f64,
    /// Significant wave height; over 4 m is taken as 4 m
    #[arg(long, value_parser = positive)]
    hs: f64,
    /// 30 for 1:30 [default: the smallest model allowed]
    #[arg(long, value_parser = positive)]
    scale: Option<f64>,
    /// Of the design waterline
    #[arg(long, value_parser = positive)]
    draft: Option<f64>,
    /// Height of the bulkhead deck above the keel
    #[arg(long, value_parser = positive)]
    deck: Option<f64>,
    /// Her standard height of superstructure, from the load line calculation
    #[arg(long, value_name = "H", value_parser = positive)]
    superstructure_height: Option<f64>,
    /// In sea water, t
    #[arg(long, value_parser = positive)]
    displacement: Option<f64>,
    #[arg(long, value_parser = positive)]
    kg: Option<f64>,
    #[arg(long, value_parser = finite)]
    gm: Option<f64>,
    /// How far the model drifts in a run, in metres of the tank
    #[arg(long, value_parser = positive)]
    drift: Option<f64>,
    /// Check the built model: a requirement's id and what was measured, such as shell=3.5,roll-radius=0.19
    #[arg(long, value_name = "ID=VALUE,…", value_delimiter = ',', value_parser = measurement)]
    measured: Vec<(String, f64)>,
}

fn measurement(text: &str) -> Result<(String, f64), String> {
    let (id, value) = text.split_once('=').ok_or("expected ID=VALUE, such as shell=3.5")?;
    Ok((id.trim().to_owned(), finite(value)?))
}

impl PlanArgs {
    pub fn run(&self, lang: Lang) -> Outcome {
        let Self { lbp, loa, beam, hs, scale, draft, deck, superstructure_height, kg, gm, drift, .. } = *self;
        let measured = self.measured.iter().cloned().collect();
        let model = Model { scale, superstructure_height, drift, tested_gm: None, measured };
        let volume = self.displacement.map(|mass| mass / adriza::hydrostatics::SEA_WATER);
        let plan = Plan::new(Brief { lbp, loa, beam, hs, draft, deck, volume, kg, gm, heel: None, model })?;
        let requirements = plan.requirements();
        let described = requirements.iter().map(|need| {
            json!({
                "id": need.id, "clause": need.clause, "unit": need.unit, "least": need.least, "most": need.most,
                "measured": need.measured, "verdict": need.verdict(),
            })
        });
        let scaled = plan.scaled().into_iter().map(|it| {
            json!({ "id": it.id, "ship": it.ship.0, "ship_unit": it.ship.1, "model": it.model.0, "model_unit": it.model.1 })
        });
        let sea = plan.sea;
        Ok(Output {
            json: json!({
                "scale": plan.scale,
                "model_length": plan.length(lbp),
                "hs": sea.spectrum.hs, "tp": sea.spectrum.tp, "tz": sea.tz,
                "model_hs": plan.length(sea.spectrum.hs),
                "model_tp": plan.time(sea.spectrum.tp),
                "model_tz": plan.time(sea.tz),
                "runs": LEAST_RUNS,
                "model_run_seconds": plan.time(LEAST_RUN),
                "probes": plan.probes(),
                "scaled": scaled.collect::<Value>(),
                "requirements": described.collect::<Value>(),
            }),
            blocks: report::roro::plan(&plan, lang),
            warnings: plan.warnings(),
            falls_short: requirements
                .iter()
                .any(|need| need.measured.is_some() && need.verdict() != Verdict::Pass),
            raw: None,
        })
    }
}
