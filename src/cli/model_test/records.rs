//! `adriza model-test probe`, `judge` and `report`, which read a laboratory's files.

use super::scale;
use crate::boat_file::{self, about};
use crate::hull::{TableArgs, read_file};
use crate::output::{Outcome, Output};
use crate::values::positive;
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{self, Block};
use adriza::roro::damage::Ship;
use adriza::roro::model_test::{self, Plan, Probe, Purpose, Sea, Series, Trial};
use adriza::rules::Verdict;
use adriza::{msg, say};
use serde_json::{Map, Value, json};
use std::path::PathBuf;

fn read_trials(paths: &[PathBuf], table: &TableArgs, scale: f64) -> Result<Vec<Trial>, Message> {
    let read = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        report::roro::read_trial(&name, &read_file(path)?, &table.options(), scale)
            .map_err(|cause| about(path, cause))
    };
    paths.iter().map(read).collect()
}

fn describe_waves(probe: &Probe) -> Value {
    let mut described: Map<_, _> =
        probe.deviations.iter().map(|it| (it.id.to_owned(), json!(it.measured))).collect();
    let criteria = probe.deviations.iter().map(|it| {
        json!({ "id": it.id, "required": it.target, "attained": it.measured, "tolerance": it.tolerance, "verdict": it.verdict() })
    });
    described.extend([
        ("verdict".to_owned(), json!(probe.verdict())),
        ("criteria".to_owned(), criteria.collect()),
    ]);
    described.into()
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct ProbeArgs {
    /// Columns `time` and `elevation`, in the model's seconds and metres
    #[arg(value_name = "TABLE")]
    record: PathBuf,
    /// The significant wave height asked for, at full scale
    #[arg(long, value_parser = positive)]
    hs: f64,
    /// 40 for 1:40; 1 for a record at full scale
    #[arg(long, value_parser = scale)]
    scale: f64,
    /// One of the three places measured beforehand, which have wider tolerances
    #[arg(long)]
    calibration: bool,
    #[command(flatten)]
    table: TableArgs,
}

impl ProbeArgs {
    pub fn run(&self, lang: Lang) -> Outcome {
        let sea = Sea::new(self.hs)?;
        let trial = read_trials(std::slice::from_ref(&self.record), &self.table, self.scale)?
            .pop()
            .unwrap_or_default();
        let waves = trial.elevation.as_ref().ok_or_else(|| about(&self.record, msg!("roro-no-waves")))?;
        let probe =
            Probe::of(waves, &sea, if self.calibration { Purpose::Calibration } else { Purpose::Run });
        let mut json = describe_waves(&probe);
        let line = |&(hertz, density): &(f64, f64)| json!({ "frequency": hertz, "measured": density, "target": sea.spectrum.density(hertz) });
        json["spectrum"] = probe.spectrum.iter().map(line).collect();
        Ok(Output {
            json,
            blocks: vec![Block::Table(report::roro::statistics(
                msg!("roro-spectrum"),
                &[(&trial, &probe)],
                lang,
            ))],
            warnings: sea.warning().into_iter().collect(),
            falls_short: probe.verdict() != Verdict::Pass,
            raw: None,
        })
    }
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct JudgeArgs {
    /// A run has columns `time` (model seconds) and `roll` (degrees), and may have `elevation`, `heave`, `pitch`
    /// and `drift`. A file with `time` and `elevation` alone is one of the three calibrations
    #[arg(value_name = "TABLE", required = true)]
    records: Vec<PathBuf>,
    /// 40 for 1:40
    #[arg(long, value_parser = scale)]
    scale: f64,
    /// The significant wave height asked for, at full scale. The whole test cannot pass without it
    #[arg(long, value_parser = positive)]
    hs: Option<f64>,
    #[command(flatten)]
    table: TableArgs,
}

impl JudgeArgs {
    pub fn run(&self, lang: Lang) -> Outcome {
        let sea = self.hs.map(Sea::new).transpose()?;
        let trials = read_trials(&self.records, &self.table, self.scale)?;
        let series = Series::judge(&trials, sea.as_ref());
        let mut warnings: Vec<_> = sea.iter().filter_map(Sea::warning).chain(series.warnings()).collect();
        let (outcome, reasons, blocks) = match (&self.records[..], &series.runs[..]) {
            ([path], []) => return Err(about(path, msg!("roro-no-roll"))),
            ([_], [(_, run, probe)]) => {
                let waves_off = probe.as_ref().is_some_and(|probe| probe.verdict() != Verdict::Pass);
                let outcome =
                    if waves_off { run.outcome.max(model_test::Outcome::Incomplete) } else { run.outcome };
                let reasons =
                    [run.reasons.clone(), waves_off.then(|| msg!("roro-waves-off")).into_iter().collect()]
                        .concat();
                let (state, words) = report::roro::outcome(outcome, lang);
                let said = Block::List(reasons.iter().map(|reason| lang.say(reason)).collect());
                warnings.push(msg!("roro-one-run-only"));
                (outcome, reasons, vec![Block::Notice(state, words), said, report::roro::runs(&series, lang)])
            }
            _ => (series.outcome, series.reasons.clone(), report::roro::series(&series, sea.as_ref(), lang)),
        };
        let runs = series.runs.iter().map(|(trial, run, probe)| {
            json!({
                "name": trial.name, "outcome": run.outcome.id(), "duration": run.duration,
                "greatest_roll": run.greatest_roll, "longest_heel": run.longest_heel, "final_heel": run.final_heel,
                "waves": probe.as_ref().map(describe_waves),
            })
        });
        let calibrations = series
            .calibrations
            .iter()
            .map(|(trial, probe)| json!({ "name": trial.name, "waves": describe_waves(probe) }));
        let json = json!({
            "outcome": outcome.id(),
            "reasons": reasons.iter().map(|reason| lang.say(reason)).collect::<Value>(),
            "runs": runs.collect::<Value>(),
            "calibrations": calibrations.collect::<Value>(),
        });
        Ok(Output {
            json,
            blocks,
            warnings,
            falls_short: outcome != model_test::Outcome::Survived,
            raw: None,
        })
    }
}

#[derive(clap::Args)]
pub struct ReportArgs {
    /// The boat file of a ro-ro ship
    boat: PathBuf,
    /// The laboratory's files, as for `judge`, at the boat file's scale. With none, this is the test programme
    #[arg(value_name = "TABLE")]
    records: Vec<PathBuf>,
    #[arg(short, long, value_name = "FILE.html")]
    output: PathBuf,
    /// The loading that is tested [default: the first]
    #[arg(long, value_name = "NAME")]
    condition: Option<String>,
    #[command(flatten)]
    table: TableArgs,
}

impl ReportArgs {
    pub fn run(&self, lang: Lang) -> Outcome {
        let vessel = boat_file::open(&self.boat, &[])?;
        let (ship, conditions) = (Ship::new(&vessel)?, &vessel.boat.conditions);
        let condition = match &self.condition {
            None => conditions.first().cloned().unwrap_or_default(),
            Some(name) => conditions.iter().find(|it| it.name == *name).cloned().ok_or_else(|| {
                let known = conditions.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join("; ");
                msg!("cli-unknown-condition", name = name, known = known)
            })?,
        };
        let scale = Plan::new(ship.load(&condition)?.brief(None))?.scale;
        let trials = read_trials(&self.records, &self.table, scale)?;
        let blocks = report::roro::document(&ship, &condition, &trials, &|_| (), lang)?;
        let title = say!(lang, "roro-report-title", name = &vessel.boat.name);
        boat_file::write(&self.output, &report::html(&title, &blocks, lang))?;
        let file = self.output.display().to_string();
        Ok(Output {
            blocks: vec![Block::Paragraph(say!(lang, "roro-written", file = &file))],
            json: json!({ "file": file, "scale": scale }),
            warnings: vessel.warnings.clone(),
            ..Output::default()
        })
    }
}
