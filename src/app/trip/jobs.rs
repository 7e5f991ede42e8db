//! What Trip asks of the workers: the verdict on the quick lane, and the searches on the slow one.

use crate::{
    kit::Ruling,
    work::{Entry, Job, Work, entry},
};
use adriza::{
    limits::trip::{self, Judge, Level, Slot},
    message::{Message, fixed},
    msg,
    plot::Figure,
    report::{self, Block, State},
    rules,
    stability::{Reach, Vessel},
};
use serde::{Deserialize, Serialize};
use std::{cell::RefCell, rc::Rc};

pub const JOBS: &[Entry] = &[
    entry::<Verdict>(),
    entry::<Details>(),
    entry::<Outfit>(),
    entry::<Figures>(),
    entry::<Advise>(),
    entry::<LookAhead>(),
    entry::<Card>(),
];

thread_local! {
    static RULED: RefCell<Option<(Rc<Vessel>, Rc<trip::Ruling>)>> = const { RefCell::new(None) };
}

/// Worked out once for the verdict and for the details that follow it.
fn ruling(vessel: &Rc<Vessel>) -> Result<Rc<trip::Ruling>, Message> {
    let ruling = match RULED.take().filter(|(ruled, _)| Rc::ptr_eq(ruled, vessel)) {
        Some((_, ruling)) => ruling,
        None => Rc::new(trip::ruling(&Judge::today(vessel)?, &vessel.boat.todays_load(), Reach::Whole)?),
    };
    RULED.set(Some((vessel.clone(), ruling.clone())));
    Ok(ruling)
}

/// The banner alone, which must not wait for anything to be drawn.
pub struct Verdict;

impl Job for Verdict {
    const NAME: &str = "trip-verdict";
    type Input = ();
    type Output = Ruling;

    fn run((): (), work: &Work) -> Result<Ruling, Message> {
        let ruling = ruling(&work.vessel()?)?;
        Ok((ruling.standing.colour.into(), work.say(&ruling.headline), work.say(&ruling.sentence)))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Now {
    pub state: State,
    pub picture: Option<Figure>,
    /// The GZ chart and the criteria.
    pub curve: Vec<Block>,
    /// That the list gives amidships, m.
    pub freeboard: Option<f64>,
    /// What the measured freeboard says, if there is one that can be checked.
    pub reading: Option<(State, String)>,
    /// What could not be checked, and what the engine warns of.
    pub caveats: Vec<String>,
    /// t.
    pub catch: f64,
}

pub struct Details;

impl Job for Details {
    const NAME: &str = "trip-details";
    type Input = ();
    type Output = Now;

    fn run((): (), work: &Work) -> Result<Now, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (judge, load) = (Judge::today(&vessel)?, vessel.boat.todays_load());
        let ruling = ruling(&vessel)?;
        let assessment = &ruling.assessment;
        let mut curve = vec![report::gz_figure(assessment, lang)];
        curve.extend(report::criteria(&vessel, assessment, lang));
        let reading = judge.reading.as_ref().map(|reading| {
            (if reading.disagrees() { State::Caution } else { State::Good }, work.say(&reading.finding()))
        });
        Ok(Now {
            state: ruling.standing.colour.into(),
            picture: report::card::picture(&vessel, &ruling, lang),
            curve,
            freeboard: trip::freeboard_amidships(&vessel, &vessel.load(&load)?),
            reading,
            caveats: trip::caveats(&vessel, assessment).iter().map(|caveat| work.say(caveat)).collect(),
            catch: trip::catch_aboard(&judge.slots, &load),
        })
    }
}

/// What can be loaded, and where a loose weight would go.
pub struct Outfit;

pub type Loadable = (Vec<Slot>, Option<[f64; 3]>);

impl Job for Outfit {
    const NAME: &str = "trip-outfit";
    type Input = ();
    type Output = Loadable;

    fn run((): (), work: &Work) -> Result<Loadable, Message> {
        let vessel = work.vessel()?;
        Ok((trip::slots(&vessel, &vessel.boat.todays_load()), trip::deck_point(&vessel).map(Into::into)))
    }
}

/// For the architect: every reason, how she floats, and the table of weights.
pub struct Figures;

impl Job for Figures {
    const NAME: &str = "trip-figures";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (mut assessment, _) = Judge::today(&vessel)?.assess(&vessel.boat.todays_load(), Reach::Whole)?;
        for item in assessment.loaded.items.iter_mut().filter(|item| item.name == Message::verbatim("")) {
            item.name = msg!("trip-unlisted-weight");
        }
        let mut blocks = vec![report::floating(&vessel, &assessment, lang)];
        blocks.extend(report::weights(&assessment.loaded, lang));
        blocks.extend(report::dynamic_levers(&assessment, lang));
        Ok(blocks)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub steps: Vec<String>,
    pub outcome: (State, String),
    /// The load that results, as JSON.
    pub load: String,
}

/// The plans, and whether she needs one.
pub struct Advise;

pub type Counsel = (Vec<Plan>, bool);

impl Job for Advise {
    const NAME: &str = "trip-advise";
    const SLOW: bool = true;
    type Input = ();
    type Output = Counsel;

    fn run((): (), work: &Work) -> Result<Counsel, Message> {
        let vessel = work.vessel()?;
        let (judge, load) = (Judge::today(&vessel)?, vessel.boat.todays_load());
        let plan = |advice: &trip::Advice| Plan {
            steps: advice.steps.iter().map(|step| work.say(step)).collect(),
            outcome: (advice.colour.into(), work.say(&advice.outcome)),
            load: serde_json::to_string(&advice.load).unwrap_or_default(),
        };
        let is_needed = matches!(judge.trip(&load)?.level, Level::FailsLater | Level::Fails);
        Ok((trip::advise(&judge, &load)?.iter().map(plan).collect(), is_needed))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Room {
    /// `None` for a boat with no place for catch, where it is the room for a weight on deck.
    pub slot: Option<Slot>,
    /// Where each verdict ends, in the slot's units.
    pub zones: Vec<(f64, State)>,
    pub finding: String,
}

#[derive(Serialize, Deserialize)]
pub struct Ahead {
    pub rooms: Vec<Room>,
    /// The way home, and hauling: each a state, a title and a finding.
    pub stages: Vec<Ruling>,
    pub card_is_stale: bool,
}

pub struct LookAhead;

impl Job for LookAhead {
    const NAME: &str = "trip-look-ahead";
    const SLOW: bool = true;
    type Input = ();
    type Output = Ahead;

    fn run((): (), work: &Work) -> Result<Ahead, Message> {
        let vessel = work.vessel()?;
        let (judge, load) = (Judge::today(&vessel)?, vessel.boat.todays_load());
        let room = |room: trip::Room| {
            let finding = match trip::deck_point(&vessel).filter(|_| room.slot.is_loose()) {
                Some(deck) => msg!("trip-room-height", room = room.finding(), height = fixed(deck.z, 2)),
                None => room.finding(),
            };
            Room {
                zones: room.zones.iter().map(|zone| (zone.to, zone.colour.into())).collect(),
                finding: work.say(&finding),
                slot: Some(room.slot).filter(|slot| !slot.is_loose()),
            }
        };
        let stage = |stage: trip::Prospect| {
            let is_warning = stage.is_worse && stage.colour != rules::Colour::Green;
            let finding =
                if is_warning { msg!("trip-then-worse", finding = stage.finding) } else { stage.finding };
            (stage.colour.into(), work.say(&stage.title), work.say(&finding))
        };
        let stages = trip::way_home(&judge, &load)?.into_iter().chain(trip::hauling(&judge, &load)?);
        Ok(Ahead {
            stages: stages.map(stage).collect(),
            rooms: trip::rooms(&judge, &load)?.into_iter().map(room).collect(),
            card_is_stale: vessel.boat.card_is_stale(),
        })
    }
}

/// From the date: the card's HTML, and whether the one last printed is stale.
pub struct Card;

impl Job for Card {
    const NAME: &str = "trip-card";
    const SLOW: bool = true;
    type Input = String;
    type Output = (String, bool);

    fn run(date: String, work: &Work) -> Result<(String, bool), Message> {
        let vessel = work.vessel()?;
        Ok((report::card::html(&vessel, &date, work.lang)?, vessel.boat.card_is_stale()))
    }
}
