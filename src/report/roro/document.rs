//! The report to the Administration, in the order of Directive 2005/12/EC, Annex II, point 6.

use super::{case, damage, limiting_curve, list, plan, rule_sets, series, subdivision, table};
use crate::boat::Condition;
use crate::language::Lang;
use crate::message::Message;
use crate::report::{Block, Cell, State};
use crate::roro::damage::{LimitingCurve, Ship, highest_wave};
use crate::roro::model_test::{Plan, Series, Trial};
use crate::rules::{Colour, Verdict};
use crate::{msg, say};

/// With no records it is the programme that is submitted beforehand (6.1).
pub fn document(
    ship: &Ship,
    condition: &Condition,
    trials: &[Trial],
    progress: &dyn Fn(f64),
    lang: Lang,
) -> Result<Vec<Block>, Message> {
    let (boat, loading) = (&ship.vessel.boat, ship.load(condition)?);
    let study = loading.study(&|share| progress(0.05 * share))?;
    let highest = highest_wave(&loading, &study, &|share| progress(0.05 + 0.05 * share))?;
    let curve = LimitingCurve::of(ship, &|share| progress(0.1 + 0.9 * share))?;
    let tested = loading.cases_to_test(&study);
    let model = Plan::new(loading.brief(tested.first()))?;
    let mut records = Series::judge(trials, Some(&model.sea));
    records.hold_to(&model);

    let chapter = |title: Message| [Block::PageBreak, Block::Heading(2, lang.say(&title))];
    let mut blocks = vec![
        Block::Heading(1, say!(lang, "roro-report-title", name = &boat.name)),
        Block::Paragraph(say!(lang, "roro-report-basis", condition = &condition.name)),
    ];
    blocks.extend((!boat.note.is_empty()).then(|| Block::Note(boat.note.clone())));
    let (colour, reason) = study.colour(ship.vessel);
    let by_calculation = match colour {
        Colour::Green => msg!("report-green-sentence"),
        Colour::Amber => msg!("report-amber-sentence"),
        Colour::Red => msg!("report-red-sentence"),
    };
    blocks.push(Block::Notice(colour.into(), say!(lang, "roro-by-calculation", verdict = by_calculation)));
    blocks.extend(list(&reason, lang));
    let (state, words) = super::outcome(records.outcome, lang);
    blocks.push(Block::Notice(state, say!(lang, "roro-by-test", outcome = words)));
    blocks.extend((tested.len() > 1).then(|| Block::Notice(State::Caution, say!(lang, "roro-second-case"))));
    blocks.push(contents(&model, &records, lang));
    blocks.push(Block::Note(say!(lang, "roro-report-standing")));

    blocks.extend(chapter(msg!("roro-chapter-damage")));
    blocks.extend(subdivision(&ship.layout, lang));
    blocks.extend(rule_sets(&study.rule_sets, boat.rules.thin_margin, lang));
    blocks.extend(damage(&loading, &study, highest, lang));
    blocks.extend(limiting_curve(&curve, ship.layout.roro.model.tested_gm, lang));
    for (damaged, judged) in
        tested.iter().filter_map(|it| ship.cases.get(it.index).zip(study.cases.get(it.index)))
    {
        blocks.push(Block::PageBreak);
        blocks.extend(case(&loading, damaged, judged, lang));
    }
    blocks.extend(chapter(msg!("roro-chapter-model")));
    blocks.extend(plan(&model, lang));
    blocks.extend(chapter(msg!("roro-chapter-records")));
    blocks.extend(series(&records, Some(&model.sea), lang));
    Ok(blocks)
}

/// What point 6 asks for: what is here, and what the laboratory must attach.
fn contents(model: &Plan, records: &Series, lang: Lang) -> Block {
    let requirements = model.requirements();
    let has_radii =
        requirements.iter().filter(|it| it.clause == "3.2.5").all(|it| it.verdict() != Verdict::Unknown);
    let all_runs = |has: fn(&Trial) -> bool| {
        !records.runs.is_empty() && records.runs.iter().all(|(trial, ..)| has(trial))
    };
    let has_spectra = records.calibrations.len() >= 3 && all_runs(|trial| trial.elevation.is_some());
    let has_motions =
        all_runs(|trial| trial.heave.is_some() && trial.pitch.is_some() && trial.drift.is_some());
    let items = [
        ("6 a", msg!("roro-item-calculations"), true),
        ("6 b", msg!("roro-item-arrangement"), false),
        ("6 c", msg!("roro-item-inclining"), false),
        ("6 c", msg!("roro-item-radii"), has_radii),
        ("6 d", msg!("roro-item-spectra"), has_spectra),
        ("6 e", msg!("roro-item-motions"), has_motions),
        ("6 f", msg!("roro-item-video"), false),
        ("3.2.4", msg!("roro-item-barrier-video"), false),
        ("4.3", msg!("roro-item-stationary"), false),
        ("6.1", msg!("roro-item-approval"), false),
    ];
    let columns = [(msg!("report-clause"), ""), (msg!("roro-item"), ""), (msg!("roro-where"), "")];
    let mut figures = table(msg!("roro-contents"), &columns, lang);
    for (clause, item, is_here) in items {
        let place = match is_here {
            true => Cell::State(State::Good, say!(lang, "roro-in-this-report")),
            false => Cell::State(State::Caution, say!(lang, "roro-laboratory-attaches")),
        };
        figures.row(vec![clause.into(), lang.say(&item).into(), place]);
    }
    Block::Table(figures)
}
