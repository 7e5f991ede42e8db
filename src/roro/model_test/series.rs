//! The whole test: the sea measured at three places, then ten runs in ten different trains.

use super::{LEAST_RUN, Outcome, Plan, Probe, Purpose, Record, Run, Sea};
use crate::message::Message;
use crate::msg;
use crate::rules::Verdict;

/// 4.3.
pub const LEAST_RUNS: usize = 10;
/// 4.1.3.
const PROBES: usize = 3;

/// What one file holds. With a roll it is a run; with waves alone, a calibration.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    pub name: String,
    pub roll: Option<Record>,
    pub elevation: Option<Record>,
    pub heave: Option<Record>,
    pub pitch: Option<Record>,
    /// The distance drifted.
    pub drift: Option<Record>,
}

#[derive(Clone, Debug)]
pub struct Series<'a> {
    pub calibrations: Vec<(&'a Trial, Probe)>,
    pub runs: Vec<(&'a Trial, Run, Option<Probe>)>,
    pub outcome: Outcome,
    /// Why it is not a pass, the gravest first.
    pub reasons: Vec<Message>,
}

impl<'a> Series<'a> {
    /// Without the sea that was asked for, the waves cannot be judged and the series is at best incomplete.
    pub fn judge(trials: &'a [Trial], sea: Option<&Sea>) -> Self {
        let (mut calibrations, mut runs) = (Vec::new(), Vec::new());
        for trial in trials {
            let probe = |purpose| Some(Probe::of(trial.elevation.as_ref()?, sea?, purpose));
            match &trial.roll {
                Some(roll) => runs.push((trial, Run::judge(roll), probe(Purpose::Run))),
                None => calibrations.extend(probe(Purpose::Calibration).map(|probe| (trial, probe))),
            }
        }
        let mut series = Self { calibrations, runs, outcome: Outcome::Survived, reasons: Vec::new() };
        series.reasons = series.faults(sea.is_some());
        let least = if series.reasons.is_empty() { Outcome::Survived } else { Outcome::Incomplete };
        series.outcome = series.runs.iter().map(|(_, run, _)| run.outcome).fold(least, Outcome::max);
        series
    }

    /// A model or a tank that is not as the plan requires makes no valid test. What was not measured is left to
    /// the laboratory's own report.
    pub fn hold_to(&mut self, plan: &Plan) {
        for missed in plan.requirements().iter().filter(|need| need.verdict() == Verdict::Fail) {
            self.reasons.push(msg!("red-fails", criterion = missed.title()));
            self.outcome = self.outcome.max(Outcome::Incomplete);
        }
    }

    pub fn warnings(&self) -> Vec<Message> {
        let each =
            self.runs.iter().flat_map(|(trial, run, _)| run.warnings.iter().map(|it| of(trial, it.clone())));
        each.collect()
    }

    fn faults(&self, knows_sea: bool) -> Vec<Message> {
        let mut faults = Vec::new();
        for outcome in [Outcome::Capsized, Outcome::Incomplete] {
            for (trial, run, _) in self.runs.iter().filter(|(_, run, _)| run.outcome == outcome) {
                faults.extend(run.reasons.iter().map(|reason| of(trial, reason.clone())));
            }
        }
        if self.runs.len() < LEAST_RUNS {
            faults.push(msg!("roro-too-few-runs", count = self.runs.len()));
        }
        for (at, (trial, _, probe)) in self.runs.iter().enumerate() {
            let twin = self.runs[..at].iter().find(|(earlier, _, other)| {
                earlier.roll == trial.roll
                    || probe.as_ref().zip(other.as_ref()).is_some_and(|(a, b)| a.repeats(b))
            });
            faults.extend(twin.map(|(twin, ..)| of(trial, msg!("roro-same-train", other = &twin.name))));
            match probe {
                None if knows_sea => faults.push(of(trial, msg!("roro-no-waves"))),
                Some(probe) if probe.verdict() != Verdict::Pass => {
                    faults.push(of(trial, msg!("roro-waves-off")))
                }
                Some(probe) if probe.duration < LEAST_RUN - 1e-3 => {
                    faults.push(of(trial, msg!("roro-waves-short")))
                }
                _ => {}
            }
        }
        if !knows_sea {
            faults.push(msg!("roro-sea-not-given"));
        } else if self.calibrations.len() < PROBES {
            faults.push(msg!("roro-too-few-probes", count = self.calibrations.len()));
        }
        for (at, (trial, probe)) in self.calibrations.iter().enumerate() {
            faults.extend((probe.verdict() != Verdict::Pass).then(|| of(trial, msg!("roro-waves-off"))));
            let twin =
                self.calibrations[..at].iter().find(|(earlier, _)| earlier.elevation == trial.elevation);
            faults.extend(twin.map(|(twin, _)| of(trial, msg!("roro-same-record", other = &twin.name))));
        }
        faults
    }
}

fn of(trial: &Trial, cause: Message) -> Message {
    msg!("roro-in-file", name = &trial.name, cause = cause)
}
