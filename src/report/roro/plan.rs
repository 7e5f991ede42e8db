//! The model and the tank, for the laboratory that builds them.

use super::{figure, list, table};
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::message::Message;
use crate::plot::{Figure, Fill, Role, Shape, Stroke};
use crate::report::criteria::verdict_word;
use crate::report::{Block, Cell, Fact, State};
use crate::roro::damage_depth;
use crate::roro::model_test::{LEAST_RUN, LEAST_RUNS, Plan, SIDE_SLOPE};
use crate::{msg, say};

pub fn plan(plan: &Plan, lang: Lang) -> Vec<Block> {
    let probes = match plan.probes() {
        Some([_, second, third]) => say!(lang, "roro-probes-at", second = second, third = third),
        None => say!(lang, "roro-probes-within-drift"),
    };
    let mut blocks = vec![Block::Facts(vec![
        Fact::text(say!(lang, "roro-scale"), format!("1:{}", lang.trimmed(plan.scale, 3))),
        Fact::number(say!(lang, "roro-need-length"), plan.length(plan.brief.lbp), 3, "m"),
        Fact::number(say!(lang, "roro-test-heel"), plan.heel().degrees(), 1, "°"),
        Fact::number(say!(lang, "roro-least-runs"), LEAST_RUNS as f64, 0, ""),
        Fact::number(say!(lang, "roro-run-in-tank"), plan.time(LEAST_RUN).ceil(), 0, "s"),
    ])];
    blocks.extend(list(&plan.warnings(), lang));
    blocks.extend([requirements(plan, lang), Block::Paragraph(probes), scaled(plan, lang)]);
    blocks.push(figure(opening_from_side(plan, lang), None, "opening-side"));
    blocks.push(figure(opening_from_above(plan, lang), None, "opening-plan"));
    let factors = plan.froude_factors().map(|(id, factor)| {
        Fact::text(
            lang.say(&Message::new(format!("roro-factor-{id}"))),
            format!("1:{}", lang.trimmed(factor, 3)),
        )
    });
    blocks.push(Block::folded(
        say!(lang, "roro-froude"),
        vec![Block::Facts(factors.into()), Block::Note(say!(lang, "roro-froude-note"))],
    ));
    blocks
}

fn requirements(plan: &Plan, lang: Lang) -> Block {
    let columns = [
        msg!("roro-requirement"),
        msg!("roro-least"),
        msg!("roro-most"),
        msg!("roro-measured"),
        msg!("report-unit"),
        msg!("report-result"),
        msg!("report-clause"),
    ];
    let mut figures = table(msg!("roro-requirements"), &columns.map(|name| (name, "")), lang);
    for need in plan.requirements() {
        let decimals = if need.unit == "m" { 3 } else { 1 };
        let result = match need.measured {
            Some(_) => Cell::State(need.verdict().into(), verdict_word(need.verdict(), lang)),
            None => Cell::State(State::Neutral, say!(lang, "roro-not-measured")),
        };
        figures.row(vec![
            lang.say(&need.title()).into(),
            Cell::number(need.least, decimals),
            Cell::number(need.most, decimals),
            Cell::optional(need.measured, decimals),
            need.unit.into(),
            result,
            need.clause.into(),
        ]);
    }
    Block::Table(figures)
}

fn scaled(plan: &Plan, lang: Lang) -> Block {
    let columns = [
        msg!("roro-quantity"),
        msg!("roro-ship"),
        msg!("report-unit"),
        msg!("roro-model"),
        msg!("report-unit"),
    ];
    let mut figures = table(msg!("roro-scaled"), &columns.map(|name| (name, "")), lang);
    for quantity in plan.scaled() {
        let cells = |(value, unit): (f64, &str)| {
            [Cell::number(value, if value < 100.0 && unit != "mm" { 3 } else { 1 }), unit.into()]
        };
        let name = lang.say(&Message::new(format!("roro-{}", quantity.id)));
        figures.row(
            [name.into()].into_iter().chain(cells(quantity.ship)).chain(cells(quantity.model)).collect(),
        );
    }
    Block::Table(figures)
}

/// A dimension between two points of the ship, labelled in millimetres of the model.
fn dimension(plan: &Plan, from: Vec2, to: Vec2, lang: Lang) -> Shape {
    Shape::dimension(from, to, format!("{} mm", lang.number(1000.0 * plan.length(from.distance(to)), 1)))
}

fn hole(corners: Vec<Vec2>) -> Shape {
    Shape::area(corners, Role::Bad).fill(Fill::Hatch).stroke(Stroke::Solid)
}

/// 3.2.7.1. Heights are from the design waterline. An end whose height is not known runs on, undimensioned.
fn opening_from_side(plan: &Plan, lang: Lang) -> Figure {
    let (brief, length) = (&plan.brief, plan.opening_at(0.0));
    let keel = brief.draft.map(|draft| (-draft).max(-length / (2.0 * SIDE_SLOPE.tan())));
    let deck = brief.deck.zip(brief.draft).map(|(deck, draft)| deck - draft);
    let roof = deck.zip(plan.height()).map(|(deck, height)| deck + height);
    let (low, high) = (keel.unwrap_or(-length / 2.0), roof.unwrap_or(deck.unwrap_or(0.0) + length / 2.0));
    let edge = |z: f64, sign: f64| Vec2::new(sign * plan.opening_at(z) / 2.0, z);
    let (wide, gap) = (edge(high, 1.0).x + 0.35 * length, 0.12 * length);

    let mut figure = Figure::drawing(say!(lang, "roro-opening-side"));
    figure.add(Shape::rectangle(Vec2::new(-wide, low), Vec2::new(wide, high), Role::Hull).fill(Fill::Pale));
    figure
        .add(hole(vec![edge(low, -1.0), edge(low, 1.0), edge(high, 1.0), edge(high, -1.0)]).fill(Fill::Tint));
    let across = |z: f64, role| Shape::line(vec![Vec2::new(-wide, z), Vec2::new(wide, z)], role);
    figure.add(across(0.0, Role::Water).stroke(Stroke::Dashed).legend(say!(lang, "roro-design-waterline")));
    figure.shapes.extend(
        deck.map(|z| across(z, Role::Muted).stroke(Stroke::DashDot).legend(say!(lang, "roro-bulkhead-deck"))),
    );
    figure.add(dimension(plan, edge(0.0, -1.0), edge(0.0, 1.0), lang));
    for (z, away) in [(keel, -gap), (roof, gap)] {
        let Some(z) = z else { continue };
        figure.add(dimension(plan, edge(z, -1.0) + Vec2::Y * away, edge(z, 1.0) + Vec2::Y * away, lang));
        figure.add(dimension(plan, Vec2::new(wide + gap, 0.0), Vec2::new(wide + gap, z), lang));
    }
    let foot = edge(0.0, -1.0);
    figure.add(Shape::line(vec![foot, foot.with_y(high)], Role::Ink).stroke(Stroke::Dotted));
    figure.add(Shape::text(
        Vec2::new(foot.x.midpoint(edge(0.85 * high, -1.0).x), 0.85 * high),
        "15°".to_owned(),
        Role::Ink,
    ));
    figure
}

/// 3.2.7.2, at the design waterline.
fn opening_from_above(plan: &Plan, lang: Lang) -> Figure {
    let (half, depth) = (plan.opening_at(0.0) / 2.0, damage_depth(plan.brief.beam));
    let (wide, gap) = (2.0 * half, 0.24 * half);
    let mut figure = Figure::drawing(say!(lang, "roro-opening-plan"));
    figure.add(
        Shape::rectangle(Vec2::new(-wide, 0.0), Vec2::new(wide, depth + gap), Role::Hull).fill(Fill::Pale),
    );
    figure
        .add(hole(vec![Vec2::new(-half, 0.0), Vec2::new(half, 0.0), Vec2::new(0.0, depth)]).fill(Fill::Tint));
    let side = Shape::line(vec![Vec2::new(-wide, 0.0), Vec2::new(wide, 0.0)], Role::Hull);
    figure.add(side.stroke(Stroke::Bold).legend(say!(lang, "roro-ship-side")));
    figure.add(dimension(plan, Vec2::new(-half, -gap), Vec2::new(half, -gap), lang));
    figure.add(dimension(plan, Vec2::new(half + gap, 0.0), Vec2::new(half + gap, depth), lang));
    figure
}
