//! What the screens under Boat ask of the workers.

use crate::{
    kit::Ruling,
    work::{Entry, Job, Work, entry},
};
use adriza::{
    boat::{Boat, Condition},
    geometry::Bounds,
    message::Message,
    report::{Block, State},
    rules::{Colour, assess},
    say,
    stability::Reach,
};
use serde::{Deserialize, Serialize};

pub const JOBS: &[Entry] = &[
    entry::<Study>(),
    entry::<Arrangement>(),
    entry::<Soundings>(),
    entry::<Compared>(),
    entry::<BeforeAndAfter>(),
];

/// The condition at this position in the boat's list, or else today's load.
fn loading(boat: &Boat, index: Option<usize>) -> Condition {
    index.and_then(|index| boat.conditions.get(index).cloned()).unwrap_or_else(|| boat.todays_load())
}

#[derive(Serialize, Deserialize)]
pub struct Judgement {
    pub ruling: Ruling,
    pub blocks: Vec<Block>,
}

/// One loading, judged. The input is the condition's position; `None` is today's load.
pub struct Study;

impl Job for Study {
    const NAME: &str = "boat-study";
    type Input = Option<usize>;
    type Output = Judgement;

    fn run(index: Option<usize>, work: &Work) -> Result<Judgement, Message> {
        let vessel = work.vessel()?;
        let assessment = assess(&vessel, &loading(&vessel.boat, index), Reach::Whole)?;
        let (state, headline) = match assessment.colour {
            Colour::Green => (State::Good, say!(work.lang, "edit-green")),
            Colour::Amber => (State::Caution, say!(work.lang, "edit-amber")),
            Colour::Red => (State::Bad, say!(work.lang, "edit-red")),
        };
        let reasons: Vec<_> = assessment.reasons.iter().map(|reason| work.say(reason)).collect();
        let ruling = (state, headline, reasons.first().cloned().unwrap_or_default());
        Ok(Judgement { ruling, blocks: vec![Block::List(reasons)] })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Drawing {
    pub blocks: Vec<Block>,
    pub hull: Option<Bounds>,
    /// What is wrong with the boat, worded.
    pub fault: Option<String>,
}

pub struct Arrangement;

impl Job for Arrangement {
    const NAME: &str = "boat-arrangement";
    type Input = ();
    type Output = Drawing;

    fn run((): (), work: &Work) -> Result<Drawing, Message> {
        let vessel = work.vessel();
        let hull = vessel.as_ref().ok().and_then(|vessel| Some(vessel.shape.as_ref()?.hull.bounds()));
        Ok(Drawing { blocks: Vec::new(), hull, fault: vessel.err().map(|fault| work.say(&fault)) })
    }
}

pub struct Soundings;

impl Job for Soundings {
    const NAME: &str = "boat-Soundings";
    type Input = usize;
    type Output = Vec<Block>;

    fn run(_: usize, _: &Work) -> Result<Vec<Block>, Message> {
        Ok(Vec::new())
    }
}

pub struct Compared;

impl Job for Compared {
    const NAME: &str = "boat-Compared";
    type Input = ();
    type Output = Vec<Block>;

    fn run(_: (), _: &Work) -> Result<Vec<Block>, Message> {
        Ok(Vec::new())
    }
}

pub struct BeforeAndAfter;

impl Job for BeforeAndAfter {
    const NAME: &str = "boat-BeforeAndAfter";
    type Input = usize;
    type Output = Vec<Block>;

    fn run(_: usize, _: &Work) -> Result<Vec<Block>, Message> {
        Ok(Vec::new())
    }
}
