//! What the screens under Boat ask of the workers.

use crate::{
    kit::Ruling,
    work::{Entry, Job, Work, entry},
};
use adriza::{
    boat::{Boat, Condition, SpaceKind},
    geometry::{Bounds, Solid, deg},
    hydrostatics::Trim,
    limits::{
        deepest_draft, displacements, max_kg,
        trip::{self, Judge},
    },
    message::Message,
    msg,
    plot::{self, Detail},
    report::{self, Block},
    rules::{Assessment, Colour, assess},
    say,
    stability::{Reach, Vessel},
};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub const JOBS: &[Entry] = &[
    entry::<Study>(),
    entry::<Section>(),
    entry::<Arrangement>(),
    entry::<Soundings>(),
    entry::<Compared>(),
    entry::<BeforeAndAfter>(),
    entry::<Hydrostatics>(),
    entry::<CrossCurves>(),
    entry::<HullLimits>(),
    entry::<LoadLimits>(),
    entry::<super::tables::ReadTables>(),
];

/// Intervals of displacement in the table of highest KG.
const KG_STEPS: usize = 8;

/// The condition at this position in the boat's list, or else today's load.
fn loading(vessel: &Vessel, index: Option<usize>, work: &Work) -> Condition {
    let listed = index.and_then(|index| vessel.boat.conditions.get(index).cloned());
    listed.unwrap_or_else(|| Condition { name: say!(work.lang, "edit-today"), ..vessel.boat.todays_load() })
}

fn assess_all(vessel: &Vessel, progress: &dyn Fn(f64)) -> Result<Vec<Assessment>, Message> {
    let all = &vessel.boat.conditions;
    let one = |(index, condition)| {
        progress(index as f64 / all.len() as f64);
        Ok(assess(vessel, condition, Reach::Criteria)?)
    };
    all.iter().enumerate().map(one).collect()
}

/// Declares a job that gives blocks about the open boat.
macro_rules! block_job {
    ($(#[$doc:meta])* $job:ident, slow = $slow:literal, |$vessel:ident, $input:tt: $kind:ty, $work:ident| $body:expr) => {
        $(#[$doc])*
        pub struct $job;

        impl Job for $job {
            const NAME: &str = concat!("boat-", stringify!($job));
            const SLOW: bool = $slow;
            type Input = $kind;
            type Output = Vec<Block>;

            fn run($input: $kind, $work: &Work) -> Result<Vec<Block>, Message> {
                let $vessel = $work.vessel()?;
                $body
            }
        }
    };
}

#[derive(Serialize, Deserialize)]
pub struct Judgement {
    pub ruling: Ruling,
    pub blocks: Vec<Block>,
}

/// One loading, judged. The input is the condition's position; `None` is today's load.
pub struct Study;

impl Job for Study {
    const NAME: &str = "boat-Study";
    type Input = Option<usize>;
    type Output = Judgement;

    fn run(index: Option<usize>, work: &Work) -> Result<Judgement, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (assessment, ruling) = judge(&vessel, index, work)?;
        let (loaded, stability) = (&assessment.loaded, assessment.stability.as_ref().ok());
        let afloat = plot::profile(&vessel, Some(loaded), stability, Detail::Load, lang);
        let mut floating: Vec<_> = afloat.map(|figure| Block::figure(figure, None)).into_iter().collect();
        floating.push(report::floating(&vessel, &assessment, lang));
        let folded = |title, blocks: Vec<Block>| (!blocks.is_empty()).then(|| Block::folded(title, blocks));

        // What comes and goes is last, so that the chart and the open folds keep their places.
        let mut blocks = vec![report::gz_figure(&assessment, lang)];
        blocks.extend(report::criteria(&vessel, &assessment, lang));
        blocks.push(Block::Group {
            title: say!(lang, "edit-floating"),
            state: None,
            open: true,
            blocks: floating,
        });
        blocks.extend(folded(say!(lang, "edit-weights"), report::weights(loaded, lang)));
        let dynamic = report::dynamic_levers(&assessment, lang).into_iter().collect();
        blocks.extend(folded(say!(lang, "report-dynamic-levers"), dynamic));
        // The banner is the verdict; these are all its reasons, and the warnings.
        let remarks = report::verdict(&assessment, lang)
            .into_iter()
            .filter(|block| !matches!(block, Block::Notice(..)));
        blocks.extend(remarks.flat_map(|remarks| [Block::Heading(3, say!(lang, "edit-remarks")), remarks]));
        Ok(Judgement { ruling, blocks })
    }
}

fn judge(vessel: &Vessel, index: Option<usize>, work: &Work) -> Result<(Assessment, Ruling), Message> {
    let Some(condition) = index.and_then(|index| vessel.boat.conditions.get(index)) else {
        // As Trip judges it, way home and measured freeboard included, so that the two never disagree.
        let today = trip::ruling(&Judge::today(vessel)?, &vessel.boat.todays_load(), Reach::Whole)?;
        let ruling = (today.standing.colour.into(), work.say(&today.headline), work.say(&today.sentence));
        return Ok((today.assessment, ruling));
    };
    let assessment = assess(vessel, condition, Reach::Whole)?;
    let headline = match assessment.colour {
        Colour::Green => msg!("edit-green"),
        Colour::Amber => msg!("edit-amber"),
        Colour::Red => msg!("edit-red"),
    };
    let why = assessment.reasons.first().cloned().unwrap_or(msg!("edit-green-why"));
    let ruling = (assessment.colour.into(), work.say(&headline), work.say(&why));
    Ok((assessment, ruling))
}

block_job! {
    /// A loading's section at a heel in degrees, with G, B and the lever.
    Section, slow = false, |vessel, (index, heel): (Option<usize>, f64), work| {
        let loaded = vessel.load(&loading(&vessel, index, work))?;
        Ok(vec![match plot::section(&vessel, &loaded, deg(heel), work.lang) {
            Some(figure) => Block::Figure { figure, table: None, test_id: Some("section".to_owned()) },
            None => Block::Note(say!(work.lang, "edit-no-section")),
        }])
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
    const NAME: &str = "boat-Arrangement";
    type Input = ();
    type Output = Drawing;

    fn run((): (), work: &Work) -> Result<Drawing, Message> {
        let (vessel, fault) = match work.vessel() {
            Ok(vessel) => (Some(vessel), None),
            Err(fault) => (sketch(&*work.boat()?, work).map(Into::into), Some(work.say(&fault))),
        };
        let hull = vessel.as_ref().and_then(|vessel| Some(vessel.shape.as_ref()?.hull.bounds()));
        let mut blocks =
            vessel.map(|vessel| report::arrangement(&vessel, None, work.lang)).unwrap_or_default();
        if blocks.is_empty() && fault.is_none() {
            blocks.push(Block::Note(say!(work.lang, "edit-no-drawing")));
        }
        Ok(Drawing { blocks, hull, fault })
    }
}

/// For drawing only: a boat that was refused, as her bare hull with each space's whole box, which shows the
/// user what lies outside her or on top of what.
fn sketch(boat: &Boat, work: &Work) -> Option<Vessel> {
    let mut sketch = work.vessel_of(Boat { hull: boat.hull.clone(), ..Boat::default() }).ok()?;
    for space in &boat.spaces {
        let bounds = space.extent.bounds();
        if bounds.size().min_element() > 0.0 && bounds.min.abs().max(bounds.max.abs()).max_element() < 1e4 {
            sketch.spaces.push(Arc::new(Solid::new(&bounds.mesh())));
            sketch.boat.spaces.push(space.clone());
        }
    }
    Some(sketch)
}

block_job! {
    /// Of the tank or hold at this position among the boat's spaces.
    Soundings, slow = false, |vessel, index: usize, work| {
        let earlier = vessel.boat.spaces.iter().take(index);
        let position = earlier.filter(|space| matches!(space.kind, SpaceKind::Tank | SpaceKind::Hold)).count();
        match report::soundings(&vessel, work.lang).into_iter().nth(position) {
            Some(Block::Group { blocks, .. }) => Ok(blocks),
            other => Ok(other.into_iter().collect()),
        }
    }
}

block_job! {
    Compared, slow = true, |vessel, (): (), work| {
        Ok(report::conditions(&assess_all(&vessel, &|share| work.progress(share))?, work.lang))
    }
}

block_job! {
    BeforeAndAfter, slow = true, |vessel, index: Option<usize>, work| {
        Ok(report::modifications(&vessel, &loading(&vessel, index, work), work.lang)?)
    }
}

block_job! {
    /// At a trim in degrees, positive by the head.
    Hydrostatics, slow = false, |vessel, trim: f64, work| Ok(report::hydrostatic_curves(&vessel, deg(trim), work.lang))
}

block_job! {
    /// At a fixed trim in degrees, or else free to trim.
    CrossCurves, slow = true, |vessel, trim: Option<f64>, work| {
        report::cross_curves_at(&vessel, trim.map_or(Trim::Free, |trim| Trim::Fixed(deg(trim))), work.lang)
    }
}

block_job! {
    /// Highest KG at each draft, and the deepest draft.
    HullLimits, slow = true, |vessel, (): (), work| {
        let displacements = displacements(&vessel, KG_STEPS);
        if displacements.is_empty() {
            return Ok(vec![Block::Note(say!(work.lang, "edit-no-limits"))]);
        }
        let mut rows = Vec::new();
        for &displacement in &displacements {
            work.progress(rows.len() as f64 / (displacements.len() + 1) as f64);
            rows.push(max_kg(&vessel, displacement)?);
        }
        let mut blocks = report::kg_limits(&rows, &assess_all(&vessel, &|_| ())?, work.lang);
        blocks.push(Block::Heading(3, say!(work.lang, "edit-deepest")));
        blocks.extend(report::draft_limit(&deepest_draft(&vessel)?, work.lang));
        Ok(blocks)
    }
}

block_job! {
    /// The most in each hold, on deck and at each block, on top of a loading.
    LoadLimits, slow = true, |vessel, index: Option<usize>, work| {
        let keep_going = |share| {
            work.progress(share);
            true
        };
        let blocks = report::load_limits(&vessel, &loading(&vessel, index, work), &keep_going, work.lang)?;
        Ok(if blocks.is_empty() { vec![Block::Note(say!(work.lang, "edit-no-load-limits"))] } else { blocks })
    }
}
