//! What the ro-ro screens ask of the workers. A condition goes by its position in the boat's list.

use crate::{
    kit::Ruling,
    work::{Entry, Job, Work, entry},
};
use adriza::{
    boat::{Boat, Condition},
    import::table::TableOptions,
    message::Message,
    msg,
    report::{self, Block},
    roro::{
        damage::{Layout, LimitingCurve, Ship, highest_wave},
        model_test::{Plan, Series, Trial},
    },
    rules::Colour,
    say,
    stability::Vessel,
};
use base64::{Engine, engine::general_purpose::STANDARD};

pub const JOBS: &[Entry] = &[
    entry::<Cases>(),
    entry::<OneCase>(),
    entry::<Subdivision>(),
    entry::<Limits>(),
    entry::<ModelPlan>(),
    entry::<Waves>(),
    entry::<Records>(),
    entry::<Document>(),
];

/// Each file's name, and its bytes in base64, which crosses to the worker far faster than a list of numbers.
pub type Files = Vec<(String, String)>;

pub fn packed(bytes: &[u8]) -> String {
    STANDARD.encode(bytes)
}

fn trials(files: &Files, scale: f64) -> Result<Vec<Trial>, Message> {
    let read = |(name, packed): &(String, String)| {
        let bytes = STANDARD.decode(packed).unwrap_or_default();
        report::roro::read_trial(name, &bytes, &TableOptions::default(), scale)
            .map_err(|cause| msg!("roro-in-file", name = name, cause = cause))
    };
    files.iter().map(read).collect()
}

fn condition(boat: &Boat, index: usize) -> Condition {
    boat.conditions.get(index).cloned().unwrap_or_default()
}

/// Without the heel, which takes every damage case to find.
fn quick_plan(vessel: &Vessel) -> Result<Plan, Message> {
    let ship = Ship { vessel, layout: Layout::new(vessel)?, cases: Vec::new() };
    Ok(Plan::new(ship.load(&condition(&vessel.boat, 0))?.brief(None))?)
}

fn whole_plan(index: usize, work: &Work) -> Result<Plan, Message> {
    let vessel = work.vessel()?;
    let ship = Ship::new(&vessel)?;
    let loading = ship.load(&condition(&vessel.boat, index))?;
    let tested = loading.cases_to_test(&loading.study(&|share| work.progress(share))?);
    Ok(Plan::new(loading.brief(tested.first()))?)
}

pub struct Cases;

impl Job for Cases {
    const NAME: &str = "roro-cases";
    const SLOW: bool = true;
    type Input = usize;
    type Output = (Ruling, Vec<Block>);

    fn run(index: usize, work: &Work) -> Result<Self::Output, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let ship = Ship::new(&vessel)?;
        let loading = ship.load(&condition(&vessel.boat, index))?;
        let study = loading.study(&|share| work.progress(0.6 * share))?;
        let highest = highest_wave(&loading, &study, &|share| work.progress(0.6 + 0.4 * share))?;
        let (colour, reason) = study.colour(&vessel);
        let headline = match colour {
            Colour::Green => say!(lang, "roro-green"),
            Colour::Amber => say!(lang, "roro-amber"),
            Colour::Red => say!(lang, "roro-red"),
        };
        let sentence = work.say(&reason.unwrap_or(msg!("roro-all-cases-met", count = ship.cases.len())));
        let mut blocks = report::roro::rule_sets(&study.rule_sets, vessel.boat.rules.thin_margin, lang);
        blocks.extend(report::roro::damage(&loading, &study, highest, lang));
        Ok(((colour.into(), headline, sentence), blocks))
    }
}

pub struct OneCase;

impl Job for OneCase {
    const NAME: &str = "roro-case";
    const SLOW: bool = true;
    type Input = (usize, usize);
    type Output = Vec<Block>;

    fn run((index, case): (usize, usize), work: &Work) -> Result<Vec<Block>, Message> {
        let vessel = work.vessel()?;
        let ship = Ship::new(&vessel)?;
        let (loading, case) = (
            ship.load(&condition(&vessel.boat, index))?,
            ship.cases.get(case).ok_or(msg!("roro-no-such-case"))?,
        );
        Ok(report::roro::case(&loading, case, &loading.judge(case)?, work.lang))
    }
}

pub struct Subdivision;

impl Job for Subdivision {
    const NAME: &str = "roro-subdivision";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        Ok(report::roro::subdivision(&Layout::new(&*work.vessel()?)?, work.lang))
    }
}

pub struct Limits;

impl Job for Limits {
    const NAME: &str = "roro-limits";
    const SLOW: bool = true;
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        let vessel = work.vessel()?;
        let ship = Ship::new(&vessel)?;
        let curve = LimitingCurve::of(&ship, &|share| work.progress(share))?;
        Ok(report::roro::limiting_curve(&curve, ship.layout.roro.model.tested_gm, work.lang))
    }
}

pub struct ModelPlan;

impl Job for ModelPlan {
    const NAME: &str = "roro-plan";
    const SLOW: bool = true;
    type Input = usize;
    type Output = Vec<Block>;

    fn run(index: usize, work: &Work) -> Result<Vec<Block>, Message> {
        Ok(report::roro::plan(&whole_plan(index, work)?, work.lang))
    }
}

/// A train's number, and whether it is wanted at the model's scale; then the file's name and text.
pub struct Waves;

impl Job for Waves {
    const NAME: &str = "roro-waves";
    const SLOW: bool = true;
    type Input = (usize, bool);
    type Output = (String, String);

    fn run((seed, is_scaled): (usize, bool), work: &Work) -> Result<(String, String), Message> {
        let Plan { sea, scale, .. } = quick_plan(&*work.vessel()?)?;
        let scale = if is_scaled { scale } else { 1.0 };
        let name = format!("jonswap-hs{}-scale{scale:.1}-{seed}.csv", sea.spectrum.hs);
        Ok((name, sea.train(seed as u64, 30.0)?.to_csv(scale)))
    }
}

pub struct Records;

impl Job for Records {
    const NAME: &str = "roro-records";
    const SLOW: bool = true;
    type Input = (usize, Files);
    type Output = Vec<Block>;

    fn run((index, files): (usize, Files), work: &Work) -> Result<Vec<Block>, Message> {
        let quick = quick_plan(&*work.vessel()?)?;
        let plan =
            if quick.brief.model.measured.contains_key("heel") { whole_plan(index, work)? } else { quick };
        let trials = trials(&files, plan.scale)?;
        let mut series = Series::judge(&trials, Some(&plan.sea));
        series.hold_to(&plan);
        let basis = say!(work.lang, "roro-read-at", scale = plan.scale, hs = plan.sea.spectrum.hs);
        Ok([report::roro::series(&series, Some(&plan.sea), work.lang), vec![Block::Note(basis)]].concat())
    }
}

pub struct Document;

impl Job for Document {
    const NAME: &str = "roro-document";
    const SLOW: bool = true;
    type Input = (usize, Files);
    type Output = String;

    fn run((index, files): (usize, Files), work: &Work) -> Result<String, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (ship, trials) = (Ship::new(&vessel)?, trials(&files, quick_plan(&vessel)?.scale)?);
        let blocks = report::roro::document(
            &ship,
            &condition(&vessel.boat, index),
            &trials,
            &|share| work.progress(share),
            lang,
        )?;
        Ok(report::html(&say!(lang, "roro-report-title", name = &vessel.boat.name), &blocks, lang))
    }
}
