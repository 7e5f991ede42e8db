//! What the classroom asks of the worker.

use crate::work::{Entry, Job, Work, entry};
use adriza::boat::Boat;
use adriza::classroom::{self, Model, OWN_BOAT, Scenario, Setup};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::Block;
use adriza::stability::Vessel;
use std::cell::RefCell;
use std::rc::Rc;

pub const JOBS: &[Entry] = &[entry::<Solve>(), entry::<Best>(), entry::<Pictures>(), entry::<Worksheet>()];

thread_local! {
    static SAMPLES: RefCell<Vec<(String, Lang, Rc<Vessel>)>> = RefCell::default();
}

/// Each sample is built once.
fn sample(setup: &Setup, lang: Lang) -> Result<Rc<Vessel>, Message> {
    SAMPLES.with_borrow_mut(|built| {
        if let Some((.., vessel)) =
            built.iter().find(|(name, worded, _)| *name == setup.boat && *worded == lang)
        {
            return Ok(vessel.clone());
        }
        let vessel = Rc::new(setup.sample(lang)?);
        built.push((setup.boat.clone(), lang, vessel.clone()));
        Ok(vessel)
    })
}

/// From a scenario's JSON, and whether the criteria are wanted.
pub struct Solve;

impl Job for Solve {
    const NAME: &str = "learn-solve";
    type Input = (String, bool);
    type Output = Vec<Model>;

    fn run((scenario, with_criteria): Self::Input, work: &Work) -> Result<Vec<Model>, Message> {
        let scenario = Scenario::from_json(&scenario)?;
        let solve = |setup: &Setup| {
            let vessel = match &scenario.own {
                _ if setup.boat != OWN_BOAT => sample(setup, work.lang)?,
                Some(file) => Rc::new(work.vessel_of(Boat::from_json(file)?)?),
                None => work.vessel()?,
            };
            Model::of(setup, &vessel, with_criteria, work.lang)
        };
        scenario.boats.iter().map(solve).collect()
    }
}

/// A challenge's best score, and the scenario that gives it.
pub struct Best;

impl Job for Best {
    const NAME: &str = "learn-best";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    type Input = String;
    type Output = Option<(f64, String)>;

    fn run(id: String, work: &Work) -> Result<Self::Output, Message> {
        let Some(challenge) = classroom::challenges().iter().find(|challenge| challenge.id == id) else {
            return Ok(None);
        };
        let best = challenge.best(&*sample(&challenge.boat, work.lang)?)?;
        Ok(best.map(|(score, knobs)| (score, Scenario::new(vec![challenge.boat.with(&knobs)]).to_json())))
    }
}

/// Of one entry of the glossary.
pub struct Pictures;

impl Job for Pictures {
    const NAME: &str = "learn-pictures";
    const USES_BOAT: bool = false;
    type Input = String;
    type Output = Vec<Block>;

    fn run(key: String, work: &Work) -> Result<Vec<Block>, Message> {
        let entry = classroom::glossary().iter().find(|entry| entry.key == key);
        entry.map_or(Ok(Vec::new()), |entry| entry.pictures(&*sample(&entry.picture, work.lang)?, work.lang))
    }
}

pub struct Worksheet;

impl Job for Worksheet {
    const NAME: &str = "learn-worksheet";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    type Input = ();
    type Output = String;

    fn run((): (), work: &Work) -> Result<String, Message> {
        classroom::worksheet(work.lang)
    }
}
