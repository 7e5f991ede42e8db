//! The limiting GM curve, and its adjustment after a model test.

use super::{figure, table};
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::message::fixed;
use crate::plot::{Axis, Figure, Role, Shape, Symbol};
use crate::report::{Block, Cell, State};
use crate::roro::damage::{GmLimit, LimitingCurve};
use crate::{msg, say};

pub fn limiting_curve(curve: &LimitingCurve, tested_gm: Option<f64>, lang: Lang) -> Vec<Block> {
    let (draft, gm) =
        (Axis::new(say!(lang, "roro-draft"), "m", 2), Axis::new(say!(lang, "roro-least-gm"), "m", 3));
    let mut chart = Figure::chart(say!(lang, "roro-limiting-curve"), draft, gm.including(0.0));
    for (rules, name) in [say!(lang, "roro-solas"), say!(lang, "roro-stockholm")].into_iter().enumerate() {
        let point = |row: &GmLimit| Vec2::new(row.draft, row.least_gm[rules].unwrap_or(f64::NAN));
        chart.add(Shape::series(curve.rows.iter().map(point).collect(), rules).legend(name));
    }
    let columns = [
        (msg!("roro-draft"), "m"),
        (msg!("roro-gm-by", rules = msg!("roro-solas")), "m"),
        (msg!("roro-gm-by", rules = msg!("roro-stockholm")), "m"),
        (msg!("roro-highest-kg"), "m"),
        (msg!("report-displacement"), "t"),
        (msg!("roro-worst-case"), ""),
    ];
    let mut figures = table(msg!("roro-limiting-curve"), &columns, lang);
    for row in &curve.rows {
        // Rounded towards the strict side.
        let least = |gm: Option<f64>| {
            gm.map_or(Cell::State(State::Bad, say!(lang, "roro-no-gm")), |gm| {
                Cell::number((1e3 * gm - 1e-6).ceil() / 1e3, 3)
            })
        };
        figures.row(vec![
            Cell::number(row.draft, 3),
            least(row.least_gm[0]),
            least(row.least_gm[1]),
            Cell::optional(row.least_gm[1].map(|gm| (1e3 * (row.km - gm) + 1e-6).floor() / 1e3), 3),
            Cell::number(row.displacement, 0),
            row.governed_by[1].as_ref().map_or(Cell::Empty, |case| lang.say(&case.title()).into()),
        ]);
    }
    let mut notes = vec![Block::Note(say!(lang, "roro-limiting-note"))];
    match tested_gm.map(|gm| curve.adjusted(gm)) {
        Some(Some(line @ [(draft, gm), _])) => {
            let points = line.map(Vec2::from).to_vec();
            chart.add(Shape::series(points.clone(), 2).legend(say!(lang, "roro-adjusted")));
            chart.add(Shape::marks(points, Symbol::Dot, Role::Series(2)));
            notes.push(Block::Paragraph(say!(
                lang,
                "roro-adjusted-from",
                draft = fixed(draft, 3),
                gm = fixed(gm, 3)
            )));
        }
        Some(None) => notes.push(Block::Notice(State::Caution, say!(lang, "roro-not-adjusted"))),
        None => {}
    }
    let missing = curve
        .missing
        .clone()
        .map(|why| Block::Notice(State::Unknown, say!(lang, "roro-provisional", why = why)));
    missing
        .into_iter()
        .chain([figure(chart, None, "limiting-chart"), Block::Table(figures)])
        .chain(notes)
        .collect()
}
