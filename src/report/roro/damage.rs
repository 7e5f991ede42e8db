//! A loading's damage cases: the verdict, the table of cases, and one case in full.

use super::{drawings, figure, list, table, verdict_cell};
use crate::geometry::{Angle, deg};
use crate::language::Lang;
use crate::message::{Message, fixed};
use crate::plot::{Figure, Role, Shape, Stroke, curve_points, heel_axis, lever_axis};
use crate::report::condition::attitude;
use crate::report::{Block, Cell, Fact, State, criteria_table};
use crate::roro::RULES;
use crate::roro::damage::{Case, Judged, Loading, Study, WithWater};
use crate::rules::{Criterion, RuleResult, Verdict};
use crate::{msg, say};

/// Each criterion, with the case in which it stands worst.
pub fn rule_sets(results: &[RuleResult], thin_margin: f64, lang: Lang) -> Vec<Block> {
    let group = |result: &RuleResult| {
        let mut figures = criteria_table(result, thin_margin, lang);
        if result.criteria.iter().any(|criterion| !criterion.remarks.is_empty()) {
            figures.columns.extend(table(msg!("roro-case"), &[(msg!("roro-worst-case"), "")], lang).columns);
            for (row, criterion) in figures.rows.iter_mut().zip(&result.criteria) {
                row.cells.push(criterion.remarks.first().map_or(Cell::Empty, |case| lang.say(case).into()));
            }
        }
        let reasons = result.criteria.iter().filter_map(|criterion| criterion.reason.as_ref());
        let mut blocks: Vec<_> =
            (!result.criteria.is_empty()).then_some(Block::Table(figures)).into_iter().collect();
        blocks.extend(list(result.guidance.iter().chain(reasons), lang));
        let (title, state) = (lang.say(&result.title()), Some(result.verdict.into()));
        Block::Group { title, state, open: result.verdict != Verdict::Pass, blocks }
    };
    results.iter().map(group).collect()
}

/// All but the verdict and the rule sets. `highest` is the highest sea that she meets, if she meets any.
pub fn damage(loading: &Loading, study: &Study, highest: Option<f64>, lang: Lang) -> Vec<Block> {
    let (ship, moments) = (loading.ship, &loading.moments);
    let has_unknown =
        study.rule_sets.iter().flat_map(|rules| &rules.criteria).any(|it| it.verdict == Verdict::Unknown);
    let highest = match highest {
        None => say!(lang, "roro-meets-no-sea"),
        Some(hs) if has_unknown => say!(lang, "roro-at-best", hs = fixed(hs, 2)),
        Some(hs) => format!("{} m", lang.number(hs, 2)),
    };
    let moment = |name: String, moment: &Result<f64, Message>| match moment {
        Ok(moment) => Fact::number(name, *moment, 0, "t·m"),
        Err(_) => {
            let link = Cell::Link { text: say!(lang, "report-unknown"), route: "boat/roro/ship".to_owned() };
            Fact { name, value: link, unit: String::new() }
        }
    };
    let facts = vec![
        Fact::text(say!(lang, "roro-highest-wave"), highest),
        Fact::number(say!(lang, "roro-route-hs"), ship.layout.roro.wave_height, 2, "m"),
        Fact::number(say!(lang, "roro-cases"), ship.cases.len() as f64, 0, ""),
        Fact::number(say!(lang, "report-displacement"), loading.intact.displacement, 0, "t"),
        moment(say!(lang, "roro-crowding"), &moments.crowding),
        moment(say!(lang, "roro-launching"), &moments.launching),
        moment(say!(lang, "roro-wind"), &moments.wind),
    ];
    vec![Block::Facts(facts), cases_to_test(loading, study, lang), all_cases(loading, study, lang)]
}

fn link(loading: &Loading, index: usize, lang: Lang) -> Cell {
    let text = loading.ship.cases.get(index).map(|case| lang.say(&case.title())).unwrap_or_default();
    Cell::Link { text, route: format!("boat/roro/case/{index}") }
}

fn cases_to_test(loading: &Loading, study: &Study, lang: Lang) -> Block {
    let columns = [
        (msg!("roro-case"), ""),
        (msg!("report-clause"), ""),
        (msg!("roro-opening-x"), "m"),
        (msg!("roro-whole-area"), "m·rad"),
        (msg!("roro-heel-towards"), "°"),
        (msg!("roro-test-heel"), "°"),
    ];
    let mut figures = table(msg!("roro-cases-to-test"), &columns, lang);
    for tested in loading.cases_to_test(study) {
        figures.row(vec![
            link(loading, tested.index, lang),
            tested.clause.into(),
            Cell::number(tested.x, 2),
            Cell::number(tested.area, 4),
            Cell::optional(tested.rest.map(Angle::degrees), 1),
            Cell::optional(tested.model_heel().map(Angle::degrees), 1),
        ]);
    }
    Block::Table(figures)
}

fn attained(criteria: &[Criterion], id: &str) -> Option<f64> {
    criteria.iter().find(|criterion| criterion.id == id)?.attained
}

fn all_cases(loading: &Loading, study: &Study, lang: Lang) -> Block {
    let columns = [
        (msg!("roro-case"), ""),
        (msg!("roro-solas"), ""),
        (msg!("roro-stockholm"), ""),
        (msg!("flood-heel"), "°"),
        (Message::verbatim("fr"), "m"),
        (Message::verbatim("hw"), "m"),
        (msg!("roro-range"), "°"),
        (msg!("roro-area"), "m·rad"),
        (msg!("roro-greatest-gz"), "m"),
    ];
    let mut figures = table(msg!("roro-cases"), &columns, lang);
    for (index, (dry, wet)) in study.cases.iter().enumerate() {
        figures.row(vec![
            link(loading, index, lang),
            verdict_cell(dry.verdict(), lang),
            verdict_cell(wet.verdict(), lang),
            Cell::optional(attained(&dry.criteria, "damage-heel"), 1),
            Cell::optional(dry.freeboard, 2),
            Cell::optional(dry.freeboard.map(|_| wet.hw), 3),
            Cell::optional(attained(&wet.criteria, "damage-range"), 1),
            Cell::optional(attained(&wet.criteria, "damage-area"), 4),
            Cell::optional(attained(&wet.criteria, "damage-gz"), 3),
        ]);
    }
    let failing =
        study.cases.iter().filter(|(dry, wet)| dry.verdict().max(wet.verdict()) == Verdict::Fail).count();
    let title = say!(lang, "roro-every-case", count = study.cases.len(), failing = failing);
    Block::folded(title, vec![Block::Table(figures), Block::Note(say!(lang, "roro-cases-note"))])
}

/// One case: what it opens, how she floats, her curves and every criterion.
pub fn case(loading: &Loading, case: &Case, (dry, wet): &(Judged, WithWater), lang: Lang) -> Vec<Block> {
    let (layout, thin_margin) = (&loading.ship.layout, loading.ship.vessel.boat.rules.thin_margin);
    let rooms =
        case.rooms.iter().filter_map(|&index| layout.rooms.get(index)).map(|room| lang.say(&room.name));
    let opens = say!(lang, "roro-opens", rooms = rooms.collect::<Vec<_>>().join(", "));
    let mut blocks = vec![Block::Heading(3, lang.say(&case.title())), Block::Paragraph(opens)];
    blocks.extend(dry.residual.afloat().is_none().then(|| {
        let reason = dry.criteria.iter().find_map(|criterion| criterion.reason.as_ref());
        Block::Notice(dry.verdict().into(), reason.map(|reason| lang.say(reason)).unwrap_or_default())
    }));
    blocks.push(figure(drawings::plan(layout, Some(case), lang), None, "case-plan"));
    if let Some((stability, at_rest)) = dry.residual.afloat() {
        blocks.push(figure(drawings::flooded_profile(layout, case, at_rest, lang), None, "case-profile"));
        let metres = |name, value: Option<f64>| Fact::number(name, value.unwrap_or(f64::NAN), 3, "m");
        let afloat = stability.afloat.as_ref();
        blocks.push(Block::Facts(vec![
            Fact::text(say!(lang, "flood-heel"), attitude(stability, lang)),
            metres(say!(lang, "report-draft-aft"), afloat.map(|afloat| afloat.draft_aft)),
            metres(say!(lang, "report-draft-midships"), Some(at_rest.water.z_at(layout.midships, 0.0))),
            metres(say!(lang, "report-draft-fore"), afloat.map(|afloat| afloat.draft_fore)),
            metres(say!(lang, "roro-fr"), dry.freeboard),
            metres(say!(lang, "roro-hw"), Some(wet.hw)),
        ]));
        blocks.extend(wet.is_freed.then(|| Block::Notice(State::Neutral, say!(lang, "roro-freed"))));
        let flooded = wet.residual.as_ref().and_then(|residual| residual.afloat());
        let (position, head) = flooded.map_or((at_rest, 0.0), |(_, position)| (position, wet.hw));
        blocks.push(figure(drawings::section(layout, case, position, head, lang), None, "case-section"));
        blocks.extend(curves(dry, wet, lang));
    }
    let results = [(RULES[0], dry.verdict(), &dry.criteria), (RULES[1], wet.verdict(), &wet.criteria)]
        .map(|(id, verdict, criteria)| RuleResult::new(id, None, verdict, criteria.clone()));
    blocks.extend(rule_sets(&results, thin_margin, lang));
    blocks
}

fn curves(dry: &Judged, wet: &WithWater, lang: Lang) -> Option<Block> {
    let lever = wet.criteria.iter().chain(&dry.criteria).find(|criterion| criterion.id == "damage-gz")?;
    let without = dry.residual.stability.as_ref().ok()?.side(lever.side);
    let with = wet.residual.as_ref().and_then(|it| it.stability.as_ref().ok()).map(|it| it.side(lever.side));
    let last = deg(((without.end().degrees() + 3.0) / 5.0).ceil() * 5.0).min(deg(60.0)).max(deg(30.0));
    let title = say!(lang, "roro-residual-curve");
    let mut chart = Figure::chart(title, heel_axis(Some(lever.side), lang), lever_axis(lang));
    let mut columns = vec![(msg!("report-heel"), "°")];
    let named = [(Some(without), msg!("roro-without-water")), (with, msg!("roro-with-water"))];
    for (index, (side, name)) in named.into_iter().enumerate() {
        let Some(side) = side else { continue };
        let points = curve_points(&side.curve, Angle::ZERO..side.flooding_angle_or(last));
        chart.add(
            Shape::series(points, index)
                .stroke([Stroke::Bold, Stroke::Dashed][index])
                .legend(lang.say(&name)),
        );
        columns.push((name, "m"));
    }
    if let Some(least) = lever.required {
        chart
            .add(Shape::level(least, Role::Muted).stroke(Stroke::Dotted).legend(say!(lang, "roro-least-gz")));
    }
    if let Some(floods) = with.unwrap_or(without).flooding.filter(|&floods| floods < last) {
        let label = say!(lang, "report-floods-at", angle = fixed(floods.degrees(), 0));
        chart.add(Shape::upright(floods.degrees(), Role::Water).label(label));
    }
    let mut figures = table(msg!("roro-residual-curve"), &columns, lang);
    for heel in (0..=60).step_by(3).map(|heel| deg(f64::from(heel))).take_while(|&heel| heel <= last) {
        let levers = [without].into_iter().chain(with).map(|side| Cell::number(side.curve.gz(heel), 3));
        figures.row([Cell::number(heel.degrees(), 0)].into_iter().chain(levers).collect());
    }
    Some(figure(chart, Some(figures), "case-chart"))
}
