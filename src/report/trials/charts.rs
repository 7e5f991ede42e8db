//! The line of an inclining test, where its waterline was read, and a record of rolling.

use crate::boat::trials::{Inclining, InstrumentKind};
use crate::geometry::numeric::spaced;
use crate::geometry::{Frame, Vec2, Vec3};
use crate::language::Lang;
use crate::message::fixed;
use crate::plot::{Axis, Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::report::{Block, Cell, Table};
use crate::say;
use crate::stability::Vessel;
use crate::trials::{Decay, Fit, Point, Readings, Use, Waterline};

pub(super) fn instrument_name(readings: &Readings, index: usize, lang: Lang) -> String {
    match readings.instruments[index].kind {
        InstrumentKind::Pendulum => say!(lang, "trials-pendulum-number", number = index + 1),
        InstrumentKind::UTube => say!(lang, "trials-u-tube-number", number = index + 1),
        InstrumentKind::Phone => say!(lang, "trials-phone-number", number = index + 1),
    }
}

/// Tangent against moment: the points so far, and their line if they have one.
pub(crate) fn moment_chart(readings: &Readings, fit: Option<&Fit>, lang: Lang) -> Figure {
    let moment = Axis::new(say!(lang, "trials-moment-axis"), "t·m", 3).including(0.0);
    let tangent = Axis::new(say!(lang, "trials-tangent-axis"), "", 4).including(0.0);
    let mut figure = Figure::chart(say!(lang, "trials-moment-chart"), moment, tangent);
    let points = fit.map_or_else(|| readings.points(), |fit| fit.points.clone());
    let place = |point: &Point| Vec2::new(point.moment, point.tangent);
    let placed = |keep: &dyn Fn(&Point) -> bool| -> Vec<Vec2> {
        points.iter().filter(|point| keep(point)).map(place).filter(|at| at.is_finite()).collect()
    };
    if let Some(fit) = fit {
        let moments = fit.fitted().map(|point| point.moment);
        let ends = [moments.clone().fold(0.0, f64::min), moments.fold(0.0, f64::max)];
        let line = ends.map(|moment| Vec2::new(moment, fit.intercept + fit.slope.value * moment));
        figure.add(
            Shape::curve(line.into(), Role::Muted).stroke(Stroke::Solid).legend(say!(lang, "trials-line")),
        );
    }
    let mut mark = |at: Vec<Vec2>, symbol, role, legend| {
        if !at.is_empty() {
            figure.add(Shape::marks(at, symbol, role).legend(legend));
        }
    };
    for index in 0..readings.instruments.len() {
        let symbol = [Symbol::Dot, Symbol::Diamond, Symbol::Triangle, Symbol::Square][index % 4];
        let own = placed(&|point| point.instrument == index && point.usage == Use::Fitted);
        mark(own, symbol, Role::Series(index as u8), instrument_name(readings, index, lang));
    }
    mark(
        placed(&|point| point.usage == Use::LeftOut),
        Symbol::Ring,
        Role::Muted,
        say!(lang, "trials-left-out"),
    );
    for point in points.iter().filter(|point| matches!(point.usage, Use::Stray | Use::WrongSign)) {
        let cross = Shape::mark(place(point), Symbol::Cross, Role::Bad).legend(say!(lang, "trials-repeat"));
        figure.add(cross.label(say!(lang, "trials-shift-number", number = point.shift)));
    }
    figure
}

/// The sketch that §9a ii asks for: what each draft and freeboard was measured from.
pub(super) fn stations_sketch(
    vessel: &Vessel,
    test: &Inclining,
    waterline: &Waterline,
    lang: Lang,
) -> Option<Figure> {
    let shape = vessel.shape.as_ref()?;
    let (hull, water) = (shape.hull.bounds(), waterline.plane());
    let seen = |point: Vec3| Vec2::new(point.x, point.z);
    let mut figure = Figure::drawing(say!(lang, "trials-sketch"));
    let centreplane = Frame::facing(Vec3::Y).through(hull.centre() + Vec3::Y * 1e-4 * hull.size().y);
    for outline in shape.hull.section(&centreplane) {
        let outline = outline.into_iter().map(seen).collect();
        figure.add(Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Solid));
    }
    let afloat = |x: f64| Vec2::new(x, water.z_at(x, hull.centre().y));
    let ends = [hull.min.x - 0.04 * hull.size().x, hull.max.x + 0.04 * hull.size().x];
    figure.add(Shape::line(ends.map(afloat).into(), Role::Water).stroke(Stroke::Bold));
    figure.add(
        Shape::line(ends.map(|x| Vec2::new(x, 0.0)).into(), Role::Muted)
            .stroke(Stroke::DashDot)
            .legend(say!(lang, "trials-baseline")),
    );
    for station in test.waterline.iter().filter(|station| station.port.or(station.starboard).is_some()) {
        let x = fixed(station.x, 2);
        let (from, label) = match station.zero {
            Some(zero) => (zero, say!(lang, "trials-draft-at", x = x)),
            None => (shape.deck_edge_at(station.x)?.z, say!(lang, "trials-freeboard-at", x = x)),
        };
        figure.add(Shape::dimension(Vec2::new(station.x, from), afloat(station.x), label));
    }
    Some(figure)
}

/// The record with the dying sine that was fitted to it.
pub fn record_chart(decay: &Decay, lang: Lang) -> Block {
    let (time, roll) =
        (Axis::new(say!(lang, "trials-time"), "s", 1), Axis::new(say!(lang, "report-heel"), "°", 2));
    let mut figure = Figure::chart(say!(lang, "trials-record-chart"), time, roll);
    let start = decay.record.first().map_or(0.0, |(time, _)| *time);
    let record = decay.record.iter().map(|(time, angle)| Vec2::new(time - start, *angle)).collect();
    figure.add(Shape::curve(record, Role::Muted).stroke(Stroke::Thin).legend(say!(lang, "trials-recorded")));
    let times = spaced(decay.from, decay.to, (24.0 * decay.rolls()) as usize + 1);
    let fitted = times.map(|time| Vec2::new(time - start, decay.at(time))).collect();
    figure.add(Shape::line(fitted, Role::Accent).legend(say!(lang, "trials-fitted")));
    let mut table = Table::new(
        figure.title.clone(),
        vec![(say!(lang, "trials-time"), "s"), (say!(lang, "report-heel"), "°")],
    );
    decay
        .record
        .iter()
        .for_each(|(time, angle)| table.row(vec![Cell::number(time - start, 2), Cell::number(*angle, 2)]));
    Block::Figure { figure, table: Some(table), test_id: Some("roll-chart".to_owned()) }
}
