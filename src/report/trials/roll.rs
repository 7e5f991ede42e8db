//! A roll test, the history of them, and the heel tests.

use super::doubted;
use crate::boat::trials::{HeelTest, Roll};
use crate::language::Lang;
use crate::message::fixed;
use crate::report::{Block, Cell, Fact, State, Table};
use crate::say;
use crate::stability::Vessel;
use crate::trials::{Coefficient, Measured, RollOutcome, change_in_gm};

/// Rounded outwards.
fn range([least, _, greatest]: [f64; 3], lang: Lang) -> String {
    format!(
        "{}–{}",
        lang.number((100.0 * least).floor() / 100.0, 2),
        lang.number((100.0 * greatest).ceil() / 100.0, 2)
    )
}

/// The period and the range of GM that it gives, with how.
pub fn gm_range(period: Measured, beam: f64, coefficient: Coefficient, lang: Lang) -> Vec<Block> {
    let (f, scatter) = (fixed(coefficient.value, 2), fixed(Coefficient::SCATTER, 2));
    let source = if coefficient.is_calibrated {
        say!(lang, "trials-calibrated")
    } else {
        say!(lang, "trials-uncalibrated")
    };
    vec![
        Block::Facts(vec![
            doubted(say!(lang, "trials-period"), period, 2, "s", lang),
            Fact::text(say!(lang, "trials-roll-gm"), range(coefficient.gm(beam, period), lang) + " m"),
        ]),
        Block::Note(say!(
            lang,
            "trials-roll-formula",
            f = f,
            scatter = scatter,
            beam = fixed(beam, 2),
            source = source
        )),
    ]
}

/// Never green: the best that a roll can say is that it found nothing.
pub fn roll(outcome: &RollOutcome, lang: Lang) -> Vec<Block> {
    let mut blocks = gm_range(outcome.roll.measured(), outcome.beam, outcome.coefficient, lang);
    if let (Some(Block::Facts(facts)), Some(gm)) = (blocks.first_mut(), outcome.calculated_gm) {
        facts.push(Fact::number(say!(lang, "trials-calculated-gm"), gm, 2, "m"));
    }
    blocks.extend(outcome.warnings.iter().map(|warning| Block::Notice(State::Bad, lang.say(warning))));
    blocks.extend(outcome.remarks.iter().map(|remark| Block::Notice(State::Caution, lang.say(remark))));
    blocks.push(Block::Notice(State::Neutral, say!(lang, "trials-roll-never-clears")));
    blocks
}

/// Nothing if she has never been rolled.
pub fn roll_history(vessel: &Vessel, lang: Lang) -> Vec<Block> {
    let trials = &vessel.boat.trials;
    let columns = vec![
        (say!(lang, "trials-date"), ""),
        (say!(lang, "trials-period"), "s"),
        (say!(lang, "trials-gm-change"), ""),
        ("GM".to_owned(), "m"),
        (say!(lang, "trials-load"), ""),
    ];
    let mut table = Table::new(say!(lang, "trials-roll-history"), columns);
    for (index, roll) in trials.rolls.iter().enumerate() {
        let Roll { date, period, load, warns, .. } = roll;
        let change = change_in_gm(roll, &trials.rolls[..index]).map(|(share, _)| {
            match fixed(100.0 * share.abs(), 0) {
                percent if share < 0.0 => say!(lang, "trials-percent-less", percent = percent),
                percent => say!(lang, "trials-percent-more", percent = percent),
            }
        });
        let gm = vessel.beam().map(|beam| range(Coefficient::of(trials).gm(beam, roll.measured()), lang));
        table.row(vec![
            if *warns { Cell::State(State::Bad, date.clone()) } else { date.as_str().into() },
            Cell::number(*period, 2),
            change.map_or(Cell::Empty, Cell::from),
            gm.map_or(Cell::Empty, Cell::from),
            load.name.as_str().into(),
        ]);
    }
    if table.rows.is_empty() {
        Vec::new()
    } else {
        vec![Block::Table(table), Block::Note(say!(lang, "trials-history-note"))]
    }
}

/// Nothing if there has been none.
pub fn heel_tests(tests: &[HeelTest], lang: Lang) -> Vec<Block> {
    let columns = vec![
        (say!(lang, "trials-date"), ""),
        (say!(lang, "trials-load"), ""),
        (say!(lang, "report-heel"), "°"),
        (say!(lang, "report-freeboard"), "mm"),
        (say!(lang, "report-result"), ""),
    ];
    let mut table = Table::new(say!(lang, "trials-heel"), columns);
    for test in tests {
        table.row(vec![
            test.date.as_str().into(),
            test.load.as_str().into(),
            Cell::number(test.heel.abs(), 1),
            Cell::number(1000.0 * test.freeboard, 0),
            if test.passes() {
                Cell::State(State::Neutral, say!(lang, "trials-heel-within"))
            } else {
                Cell::State(State::Bad, say!(lang, "report-fail"))
            },
        ]);
    }
    if tests.is_empty() {
        Vec::new()
    } else {
        vec![Block::Table(table), Block::Note(say!(lang, "trials-heel-rule"))]
    }
}
