//! The inclining report: what was read, how it leads to the lightship, and how the test stands against §9.

use super::charts::{instrument_name, stations_sketch};
use super::{doubted, moment_chart, shift_in_words, sided};
use crate::boat::Weight;
use crate::boat::trials::{Inclining, InstrumentKind, Shift};
use crate::language::Lang;
use crate::message::fixed;
use crate::report::condition::weight_columns;
use crate::report::{Block, Cell, Fact, Html, State, Table};
use crate::say;
use crate::stability::Vessel;
use crate::trials::{
    Fit, Measured, Outcome, Readings, Requirement, Standing, Use, Waterline, checklist, was_aboard,
};

/// The report by itself, to print and sign.
pub fn document(vessel: &Vessel, test: &Inclining, outcome: &Outcome, lang: Lang) -> String {
    let title = format!("{}: {}", say!(lang, "trials-inclining"), vessel.boat.name);
    let mut html = Html::new(lang);
    html.blocks(&[Block::Heading(1, title.clone())]);
    html.blocks(&inclining(vessel, test, outcome, lang));
    html.blocks(&[Block::Note(crate::report::booklet::imprint(&vessel.boat, lang))]);
    html.body += &crate::report::booklet::signatures(test, lang);
    html.document(&title, include_str!("../booklet/signatures.css"))
}

/// All of it, under headings of level 3.
pub fn inclining(vessel: &Vessel, test: &Inclining, outcome: &Outcome, lang: Lang) -> Vec<Block> {
    let said = |name: String, text: &String| {
        Fact::text(name, if text.is_empty() { "—".into() } else { text.clone() })
    };
    let mut blocks = vec![
        Block::Facts(vec![
            said(say!(lang, "trials-date"), &test.date),
            said(say!(lang, "trials-place"), &test.place),
            said(say!(lang, "trials-professional"), &test.professional),
            said(say!(lang, "trials-inspector"), &test.inspector),
        ]),
        Block::Heading(3, say!(lang, "trials-result")),
    ];
    blocks.extend(result(vessel, test, outcome, lang));
    blocks.extend(record(vessel, test, outcome, lang));
    blocks
}

/// All that lies behind the result.
pub fn record(vessel: &Vessel, test: &Inclining, outcome: &Outcome, lang: Lang) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(3, say!(lang, "trials-waterline"))];
    let sketch = outcome.waterline.and_then(|waterline| stations_sketch(vessel, test, &waterline, lang));
    blocks.extend(sketch.map(|figure| Block::figure(figure, None)));
    blocks.extend(stations(test, lang));
    blocks.push(Block::Heading(3, say!(lang, "trials-readings")));
    blocks.extend(readings(&outcome.readings, Some(&outcome.fit), &test.shifts, lang));
    blocks.push(Block::Heading(3, say!(lang, "trials-working")));
    blocks.extend([as_inclined(outcome, lang), Block::Table(to_lightship(test, outcome, lang))]);
    blocks.push(Block::Note(if vessel.shape.is_some() {
        say!(lang, "trials-method-hull")
    } else {
        say!(lang, "trials-method-tables")
    }));
    let precision = test.precision;
    blocks.push(Block::Note(say!(
        lang,
        "trials-precision-note",
        waterline = 100.0 * precision.waterline,
        moment = 100.0 * precision.moment,
        mass = 100.0 * precision.survey_mass,
        place = 100.0 * precision.survey_place
    )));
    blocks.push(Block::Heading(3, say!(lang, "trials-conduct")));
    blocks.push(Block::Table(requirements(&outcome.requirements, lang)));
    let mut points = Table::new(String::new(), vec![(say!(lang, "trials-checklist"), "")]);
    for (id, point) in checklist() {
        let is_done = test.checked.iter().any(|checked| checked == id);
        points.row(vec![Cell::State(if is_done { State::Good } else { State::Unknown }, lang.say(&point))]);
    }
    blocks.push(Block::Table(points));
    blocks
}

/// The figures that matter, and whether they can be relied on.
pub fn result(vessel: &Vessel, test: &Inclining, outcome: &Outcome, lang: Lang) -> Vec<Block> {
    let (empty, [mass, lcg, kg]) = (&outcome.empty, outcome.doubts);
    let figure = |name, value, doubt, unit| doubted(name, Measured { value, doubt }, 3, unit, lang);
    let mut facts = vec![
        doubted(say!(lang, "trials-gm-inclined"), outcome.gm(), 3, "m", lang),
        figure(say!(lang, "trials-empty-mass"), empty.mass, mass, "t"),
        figure(say!(lang, "trials-empty-kg"), empty.vcg, kg, "m"),
    ];
    if outcome.waterline.is_some() {
        facts.push(figure(say!(lang, "trials-empty-lcg"), empty.lcg, lcg, "m"));
        facts.push(Fact::text(say!(lang, "trials-empty-tcg"), sided(-empty.tcg, 3, " m", lang)));
    }
    let mut blocks = vec![Block::Facts(facts), Block::Note(say!(lang, "trials-doubt-note"))];
    if outcome.is_poor() {
        let unmet =
            outcome.requirements.iter().filter(|requirement| requirement.standing >= Standing::Unknown);
        let warnings = unmet.filter_map(Requirement::warning).chain(outcome.fit.findings());
        blocks.push(Block::Notice(State::Caution, say!(lang, "trials-poor")));
        blocks.push(Block::List(warnings.map(|warning| lang.say(&warning)).collect()));
    } else {
        blocks.push(Block::Notice(State::Good, say!(lang, "trials-sound")));
    }
    if outcome.ballast.mass > 0.0 {
        let (ballast, mass, kg) =
            (outcome.ballast.mass, fixed(outcome.lightship.mass, 3), fixed(outcome.lightship.vcg, 3));
        blocks.push(Block::Note(say!(lang, "trials-ballast-note", ballast = ballast, mass = mass, kg = kg)));
    }
    let aboard = vessel.boat.modifications.iter().filter(|change| was_aboard(change, test));
    let names: Vec<&str> = aboard.map(|change| change.name.as_str()).collect();
    blocks.extend(
        (!names.is_empty())
            .then(|| Block::Note(say!(lang, "trials-modifications-note", names = names.join("; ")))),
    );
    blocks
}

/// For readings that come with a displacement and a KM, and no boat.
pub fn slope_result(gm: Measured, kg: Measured, lang: Lang) -> Vec<Block> {
    let facts = vec![doubted("GM".into(), gm, 3, "m", lang), doubted("KG".into(), kg, 3, "m", lang)];
    vec![Block::Facts(facts), Block::Note(say!(lang, "trials-slope-note"))]
}

fn stations(test: &Inclining, lang: Lang) -> Option<Block> {
    let columns = vec![
        (say!(lang, "trials-station"), "m"),
        (say!(lang, "trials-measured"), ""),
        (say!(lang, "report-port"), "m"),
        (say!(lang, "report-starboard"), "m"),
    ];
    let mut table = Table::new(say!(lang, "trials-stations"), columns);
    for station in test.waterline.iter().filter(|station| station.port.or(station.starboard).is_some()) {
        let measured = match station.zero {
            Some(zero) => say!(lang, "trials-draft-from", zero = zero),
            None => say!(lang, "trials-freeboard-from"),
        };
        let [port, starboard] = [station.port, station.starboard].map(|reading| Cell::optional(reading, 3));
        table.row(vec![Cell::number(station.x, 2), measured.into(), port, starboard]);
    }
    (!table.rows.is_empty()).then_some(Block::Table(table))
}

/// The chart with its table. `shifts` says what was moved, where that is known.
pub fn readings(readings: &Readings, fit: Option<&Fit>, shifts: &[Shift], lang: Lang) -> Vec<Block> {
    let mut columns = vec![(say!(lang, "trials-shift"), ""), (say!(lang, "trials-moment"), "t·m")];
    for (index, instrument) in readings.instruments.iter().enumerate() {
        let name = instrument_name(readings, index, lang);
        columns.push(match instrument.kind {
            InstrumentKind::Phone => (name, "°"),
            _ => (format!("{name} ({} m)", lang.trimmed(instrument.length, 3)), "mm"),
        });
    }
    let mut table = Table::new(say!(lang, "trials-readings"), columns);
    for (index, row) in readings.rows.iter().enumerate() {
        let moved =
            shifts.get(index).map_or(String::new(), |shift| format!(". {}", shift_in_words(shift, lang)));
        let mut cells = vec![format!("{}{moved}", index + 1).into(), sided(row.moment, 3, "", lang).into()];
        for (instrument, reader) in readings.instruments.iter().enumerate() {
            let decimals = if reader.kind == InstrumentKind::Phone { 2 } else { 1 };
            let point = fit.and_then(|fit| {
                fit.points.iter().find(|p| (p.shift, p.instrument) == (index + 1, instrument))
            });
            let value =
                row.values.get(instrument).copied().flatten().map(|value| sided(value, decimals, "", lang));
            cells.push(match (value, point.map(|point| point.usage)) {
                (None, _) => Cell::Empty,
                (Some(value), _) if row.left_out => {
                    Cell::State(State::Neutral, say!(lang, "trials-not-used", value = value))
                }
                (Some(value), Some(Use::Stray | Use::WrongSign)) => Cell::State(State::Bad, value),
                (Some(value), _) => value.into(),
            });
        }
        table.row(cells);
    }
    let figure = moment_chart(readings, fit, lang);
    vec![Block::Figure { figure, table: Some(table), test_id: Some("moment-chart".to_owned()) }]
}

pub(super) fn attitude(waterline: &Waterline, lang: Lang) -> Vec<Fact> {
    let trim = match (waterline.trim.degrees(), fixed(waterline.trim.degrees().abs(), 2)) {
        (0.0.., angle) => say!(lang, "trials-by-the-head", angle = angle),
        (_, angle) => say!(lang, "trials-by-the-stern", angle = angle),
    };
    let list =
        waterline.list.map(|list| Fact::text(say!(lang, "trials-list"), sided(list.degrees(), 2, "°", lang)));
    [Fact::text(say!(lang, "report-trim"), trim)].into_iter().chain(list).collect()
}

fn as_inclined(outcome: &Outcome, lang: Lang) -> Block {
    let (inclined, [displacement, _, kg]) = (&outcome.inclined, outcome.inclined_doubts);
    let metres = |name: String, value: f64| Fact::number(name, value, 3, "m");
    let mut facts = vec![Fact::number(say!(lang, "trials-density"), outcome.water_density, 3, "t/m³")];
    facts.extend(inclined.draft.map(|draft| metres(say!(lang, "report-draft-midships"), draft)));
    facts.extend(outcome.waterline.iter().flat_map(|waterline| attitude(waterline, lang)));
    let weight = Measured { value: inclined.displacement, doubt: displacement };
    facts.extend([
        doubted(say!(lang, "report-displacement"), weight, 3, "t", lang),
        Fact::number(say!(lang, "trials-slope"), 1.0 / outcome.fit.slope.value, 3, "t·m"),
        metres("KM".into(), inclined.km),
        metres(say!(lang, "trials-less-gm"), inclined.gm),
        metres(say!(lang, "trials-less-free-surface"), inclined.free_surface_moment / inclined.displacement),
        metres(say!(lang, "trials-plus-form"), inclined.form_correction()),
        doubted(
            say!(lang, "trials-kg-inclined"),
            Measured { value: inclined.centre.z, doubt: kg },
            3,
            "m",
            lang,
        ),
    ]);
    Block::Facts(facts)
}

fn to_lightship(test: &Inclining, outcome: &Outcome, lang: Lang) -> Table {
    let mut table = Table::new(say!(lang, "trials-to-lightship"), weight_columns(lang));
    let cells = |name: String, weight: &Weight| {
        let figures = [weight.mass, weight.vcg, weight.lcg].map(|figure| Cell::number(figure, 3));
        [name.into()].into_iter().chain(figures).chain([sided(-weight.tcg, 3, "", lang).into()]).collect()
    };
    let off = |name: &str, weight| cells(say!(lang, "trials-take-off", name = name), weight);
    let on = |weight: &Weight| cells(say!(lang, "trials-put-on", name = &weight.name), weight);
    let inclined = &outcome.inclined;
    table.strong_row(cells(
        say!(lang, "trials-as-inclined"),
        &Weight::at(inclined.displacement, inclined.centre),
    ));
    table.row(off(&say!(lang, "trials-weights"), &test.weights));
    test.remove.iter().chain(&inclined.contents).for_each(|weight| table.row(off(&weight.name, weight)));
    test.add.iter().for_each(|weight| table.row(on(weight)));
    for moved in &test.relocate {
        table.row(off(&moved.weight.name, &moved.weight));
        table.row(on(&Weight { name: moved.weight.name.clone(), ..Weight::at(moved.weight.mass, moved.to) }));
    }
    if outcome.ballast.mass > 0.0 {
        table.strong_row(cells(say!(lang, "load-empty-boat"), &outcome.empty));
        table.row(off(&say!(lang, "trials-fixed-ballast"), &outcome.ballast));
    }
    table.strong_row(cells(say!(lang, "trials-lightship"), &outcome.lightship));
    table
}

pub fn requirements(all: &[Requirement], lang: Lang) -> Table {
    let names = [say!(lang, "trials-requirement"), say!(lang, "trials-found"), say!(lang, "report-clause")];
    let mut table = Table::new(say!(lang, "trials-requirements"), names.map(|name| (name, "")).into());
    for requirement in all {
        let state = match requirement.standing {
            Standing::Met => State::Good,
            Standing::Noted => State::Neutral,
            Standing::Remark => State::Caution,
            Standing::Unknown => State::Unknown,
            Standing::Short => State::Bad,
        };
        let title = Cell::State(state, lang.say(&requirement.title));
        table.row(vec![title, lang.say(&requirement.found).into(), requirement.clause.into()]);
    }
    table
}
