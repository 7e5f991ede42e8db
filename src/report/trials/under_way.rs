//! Help while an inclining test is under way: what to bring, and what to measure again while that can be done.

use super::charts::stations_sketch;
use super::inclining::attitude;
use crate::boat::trials::{Inclining, Shift};
use crate::language::Lang;
use crate::message::fixed;
use crate::report::{Block, Cell, Fact, State, Table};
use crate::say;
use crate::stability::Vessel;
use crate::trials::{Fit, InclineError, Plan, Waterline};

/// `mass` is that of all the weights, or zero until they are chosen.
pub fn plan(plan: &Plan, mass: f64, lang: Lang) -> Vec<Block> {
    let columns = vec![
        (say!(lang, "report-heel"), "°"),
        (say!(lang, "trials-all-four"), "kg"),
        (say!(lang, "trials-each"), "kg"),
        (say!(lang, "trials-swing"), "mm"),
    ];
    let mut table = Table::new(say!(lang, "trials-plan-table", travel = fixed(plan.travel, 2)), columns);
    for (index, heel) in Plan::heels().into_iter().enumerate() {
        let kilograms = 1000.0 * plan.mass_for(heel);
        let figures = [kilograms, kilograms / 4.0, plan.swing(heel)].map(|figure| Cell::number(figure, 0));
        let cells = [Cell::number(heel.degrees(), 1)].into_iter().chain(figures).collect();
        if index == 1 { table.strong_row(cells) } else { table.row(cells) }
    }
    let (displacement, gm) = (fixed(plan.displacement, 1), fixed(plan.gm, 2));
    let note = say!(lang, "trials-plan-note", displacement = displacement, gm = gm, length = plan.length);
    let mut blocks = vec![Block::Table(table), Block::Note(note)];
    let warnings = plan.warnings(mass);
    if mass > 0.0 {
        let heel = plan.heel_with(mass);
        let expected = say!(lang, "trials-plan-expected", heel = heel, swing = fixed(plan.swing(heel), 0));
        blocks.push(Block::Notice(if warnings.is_empty() { State::Good } else { State::Neutral }, expected));
    }
    blocks.extend(warnings.iter().map(|warning| Block::Notice(State::Caution, lang.say(warning))));
    blocks
}

/// "60 kg, 3.60 m to starboard".
pub fn shift_in_words(shift: &Shift, lang: Lang) -> String {
    format!("{} kg, {}", lang.trimmed(1000.0 * shift.mass, 1), super::sided(shift.distance, 2, " m", lang))
}

/// How she floats by the readings so far; nothing for a boat known only by tables.
pub fn waterline(vessel: &Vessel, test: &Inclining, lang: Lang) -> Vec<Block> {
    let (Some(shape), Some(hull)) = (&vessel.shape, &vessel.envelope) else { return Vec::new() };
    let waterline = match Waterline::of(shape, &test.waterline, test.precision.waterline) {
        Ok(waterline) => waterline,
        Err(cause) => {
            let state = if cause == InclineError::NoWaterline { State::Neutral } else { State::Bad };
            return vec![Block::Notice(state, lang.say(&cause.into()))];
        }
    };
    let displacement =
        hull.cut(&waterline.plane()).volume * test.water_density.unwrap_or(vessel.boat.water_density);
    let mut facts = vec![Fact::number(say!(lang, "report-displacement"), displacement, 2, "t")];
    facts.extend(attitude(&waterline, lang));
    let mut blocks = vec![Block::Facts(facts)];
    blocks.extend(
        waterline
            .warnings(test.precision.waterline)
            .iter()
            .map(|one| Block::Notice(State::Caution, lang.say(one))),
    );
    blocks.extend(stations_sketch(vessel, test, &waterline, lang).map(|figure| Block::figure(figure, None)));
    blocks
}

/// What is amiss with the readings so far.
pub fn findings(fit: &Fit, lang: Lang) -> Vec<Block> {
    let ([starboard, port], [.., most]) = (fit.reach(), Plan::heels());
    let mut findings = fit.findings();
    findings.extend(
        (starboard.max(port) > most)
            .then(|| crate::msg!("trials-plan-too-heavy", heel = starboard.max(port))),
    );
    findings.iter().map(|finding| Block::Notice(State::Caution, lang.say(finding))).collect()
}
