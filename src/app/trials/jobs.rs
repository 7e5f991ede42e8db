//! What the screens of the tests have worked out for them.

use crate::state;
use crate::work::{Job, Work, run};
use adriza::boat::trials::Roll;
use adriza::boat::{Boat, Condition, Hull};
use adriza::message::Message;
use adriza::report::{Block, State, trials as report};
use adriza::trials::{self, Decay, InclineError, Motion, Outcome, Plan, Readings, RollOutcome, Timing};
use adriza::{msg, say};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
pub enum Edit {
    /// On this date.
    Begin(String),
    Adopt,
    /// Her boat file.
    AdoptSister(String),
    /// And whether to raise G to agree with it.
    KeepRoll(RollInput, bool),
}

/// Gives the boat as she is afterwards, less her hull.
pub struct Change;

impl Job for Change {
    const NAME: &str = "trials-change";
    const SLOW: bool = true;
    type Input = Edit;
    type Output = String;

    fn run(edit: Edit, work: &Work) -> Result<String, Message> {
        let vessel = work.vessel()?;
        let mut boat = vessel.boat.clone();
        match edit {
            Edit::Begin(date) => boat.trials.inclining = Some(trials::fresh_test(&vessel, date)),
            Edit::Adopt => boat = trials::adopt(&vessel)?,
            Edit::AdoptSister(file) => {
                boat = trials::adopt_sister(&vessel, &work.vessel_of(Boat::from_json(&file)?)?)?
            }
            Edit::KeepRoll(input, raise) => input.outcome(work)?.0.keep(&mut boat, raise),
        }
        Ok(Boat { hull: Hull::default(), ..boat }.to_json())
    }
}

/// Makes the edit as one step of undo, then calls `done`. A refusal is shown, and changes nothing.
pub fn change(edit: Edit, done: fn()) {
    let (asked, opening) = leptos::prelude::untrack(|| (state::boat(), state::openings()));
    run::<Change>(&edit.clone(), move |answer| {
        leptos::prelude::untrack(|| match answer.and_then(|text| Ok(Boat::from_json(&text)?)) {
            _ if state::openings() != opening => {}
            Err(cause) => state::warn(cause),
            // She was edited meanwhile, and the answer would undo that.
            Ok(_) if !Rc::ptr_eq(&asked, &state::boat()) => change(edit.clone(), done),
            Ok(after) => {
                state::edit(|boat| {
                    (boat.lightship, boat.modifications, boat.trials) =
                        (after.lightship, after.modifications, after.trials);
                });
                done();
            }
        });
    });
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Part {
    Plan,
    Waterline,
    Findings,
    Line,
    Result,
    Report,
    Rolls,
}

pub struct Show;

impl Job for Show {
    const NAME: &str = "trials-show";
    type Input = Part;
    type Output = Vec<Block>;

    fn run(part: Part, work: &Work) -> Result<Vec<Block>, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let test = vessel.boat.trials.inclining.clone().unwrap_or_default();
        let readings = Readings::of(&test);
        let outcome = || Outcome::of(&vessel, &test);
        Ok(match part {
            Part::Plan => report::plan(&Plan::of(&vessel, &test)?, test.weights.mass, lang),
            Part::Waterline => report::waterline(&vessel, &test, lang),
            Part::Findings => match readings.fit() {
                Err(InclineError::NoReadings) => Vec::new(),
                Err(cause) => vec![Block::Notice(State::Bad, work.say(&cause.into()))],
                Ok(fit) => report::findings(&fit, lang),
            },
            Part::Line => report::readings(&readings, readings.fit().ok().as_ref(), &test.shifts, lang),
            Part::Result => report::result(&vessel, &test, &outcome()?, lang),
            Part::Report => report::record(&vessel, &test, &outcome()?, lang),
            Part::Rolls => report::roll_history(&vessel, lang),
        })
    }
}

/// The inclining report, as a document.
pub struct Print;

impl Job for Print {
    const NAME: &str = "trials-print";
    type Input = ();
    type Output = String;

    fn run((): (), work: &Work) -> Result<String, Message> {
        let vessel = work.vessel()?;
        let test = vessel.boat.trials.inclining.clone().unwrap_or_default();
        Ok(report::document(&vessel, &test, &Outcome::of(&vessel, &test)?, work.lang))
    }
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Load {
    #[default]
    Today,
    Empty,
    Inclined,
    Condition(usize),
}

/// A roll test that has not been kept yet.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct RollInput {
    pub date: String,
    pub load: Load,
    pub by_sensor: bool,
    /// Rolls and seconds.
    pub timings: Vec<[f64; 2]>,
    /// As [`Motion::all`] reads them.
    pub samples: Vec<f64>,
    pub calibrates: bool,
}

impl RollInput {
    pub fn is_made(&self) -> bool {
        if self.by_sensor {
            !self.samples.is_empty()
        } else {
            self.timings.iter().any(|[_, seconds]| *seconds > 0.0)
        }
    }

    fn outcome(&self, work: &Work) -> Result<(RollOutcome, Option<Decay>), Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (period, decay) = if self.by_sensor {
            let decay = Decay::of(&trials::roll_of_phone(&Motion::all(&self.samples))?)?;
            (decay.period, Some(decay))
        } else {
            let timed = self.timings.iter().filter(|[_, seconds]| *seconds > 0.0);
            let timings: Vec<_> = timed.map(|&[rolls, seconds]| Timing { rolls, seconds }).collect();
            (trials::period_by_stopwatch(&timings)?, None)
        };
        let named = |name: String, load: Condition| Condition { name, ..load };
        let load = match self.load {
            Load::Today => Some(named(say!(lang, "trials-load-today"), vessel.boat.todays_load())),
            Load::Empty => Some(named(say!(lang, "load-empty-boat"), Condition::default())),
            Load::Inclined => {
                trials::inclined_load(&vessel).map(|load| named(say!(lang, "trials-as-inclined"), load))
            }
            Load::Condition(index) => vessel.boat.conditions.get(index).cloned(),
        };
        let load = load.ok_or(msg!("trials-choose-load"))?;
        let roll = Roll {
            date: self.date.clone(),
            load,
            period: period.value,
            doubt: period.doubt,
            ..Roll::default()
        };
        Ok((RollOutcome::of(&vessel, roll, self.calibrates && vessel.boat.can_calibrate_roll())?, decay))
    }
}

/// What a roll says, and how far it would raise G.
pub struct Rolled;

impl Job for Rolled {
    const NAME: &str = "trials-rolled";
    const SLOW: bool = true;
    type Input = RollInput;
    type Output = (Vec<Block>, Option<f64>);

    fn run(input: RollInput, work: &Work) -> Result<Self::Output, Message> {
        let (outcome, decay) = input.outcome(work)?;
        let mut blocks = report::roll(&outcome, work.lang);
        blocks.extend(decay.map(|decay| report::record_chart(&decay, work.lang)));
        Ok((blocks, outcome.rise(&*work.boat()?)))
    }
}
