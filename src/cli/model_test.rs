//! `adriza model-test`.

use crate::boat_file::{self, about};
use crate::hull::{TableArgs, read_file};
use crate::output::{Outcome, Output};
use crate::values::{finite, positive};
use adriza::boat::roro::Model;
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{self, Block};
use adriza::roro::damage::Ship;
use adriza::roro::model_test::{
    self, Brief, LEAST_RUN, LEAST_RUNS, Plan, Probe, Purpose, Sea, Series, Trial,
};
use adriza::rules::Verdict;
use adriza::{msg, say};
use serde_json::{Map, Value, json};
use std::path::PathBuf;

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
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
struct PlanArgs {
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
    fn run(&self, lang: Lang) -> Outcome {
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

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
struct WavesArgs {
    /// Significant wave height at full scale, m; over 4 m is taken as 4 m
    #[arg(long, value_parser = positive)]
    hs: f64,
    /// Each whole number gives another train
    #[arg(long)]
    seed: u64,
    /// 40 for the seconds and metres of a model at 1:40
    #[arg(long, default_value = "1", value_parser = scale)]
    scale: f64,
    /// At full scale, from 30 to 180
    #[arg(long, default_value = "30", value_parser = positive)]
    minutes: f64,
}

fn scale(text: &str) -> Result<f64, String> {
    let scale = finite(text.strip_prefix("1:").unwrap_or(text))?;
    Some(scale)
        .filter(|scale| (1.0..=1000.0).contains(scale))
        .ok_or("it must be from 1 to 1000: 40 for 1:40".to_owned())
}

impl WavesArgs {
    fn run(&self) -> Outcome {
        let sea = Sea::new(self.hs)?;
        let train = sea.train(self.seed, self.minutes)?;
        let (time, elevation): (Vec<f64>, Vec<f64>) = train
            .samples()
            .map(|(time, elevation)| (time / self.scale.sqrt(), elevation / self.scale))
            .unzip();
        Ok(Output {
            json: json!({
                "hs": sea.spectrum.hs, "tp": sea.spectrum.tp, "tz": sea.tz, "seed": self.seed, "scale": self.scale,
                "time": time, "elevation": elevation,
            }),
            raw: Some(train.to_csv(self.scale)),
            warnings: sea.warning().into_iter().collect(),
            ..Output::default()
        })
    }
}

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
struct ProbeArgs {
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
    fn run(&self, lang: Lang) -> Outcome {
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
struct JudgeArgs {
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
    fn run(&self, lang: Lang) -> Outcome {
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
struct ReportArgs {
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
    fn run(&self, lang: Lang) -> Outcome {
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
