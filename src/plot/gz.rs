//! The GZ curve, with what the criteria measure on it.

use super::{Axis, Figure, Fill, Form, Role, Shape, Stroke, Symbol};
use crate::boat::Side;
use crate::geometry::numeric::{interpolate, spaced};
use crate::geometry::{Angle, Vec2, deg};
use crate::language::Lang;
use crate::message::fixed;
use crate::rules::{Assessment, Bound, Criterion, RuleResult, Sketch, Verdict};
use crate::say;
use crate::stability::{GzCurve, Heeling, Stability};
use std::ops::Range;

/// Heel in degrees and lever, at least every degree, over as much of the range as is known.
pub(crate) fn curve_points(curve: &GzCurve, heels: Range<Angle>) -> Vec<Vec2> {
    let span = curve.span();
    let (from, to) = (heels.start.max(span.start).degrees(), heels.end.min(span.end).degrees());
    if from >= to {
        return Vec::new();
    }
    let whole = (from.floor() as i32 + 1..to.ceil() as i32).map(f64::from);
    let heels = [from].into_iter().chain(whole).chain([to]);
    heels.map(|heel| Vec2::new(heel, curve.gz(deg(heel)))).collect()
}

pub(crate) fn heel_axis(side: Option<Side>, lang: Lang) -> Axis {
    let name = match side {
        Some(Side::Starboard) => say!(lang, "report-heel-to-starboard"),
        Some(Side::Port) => say!(lang, "report-heel-to-port"),
        None => say!(lang, "report-heel"),
    };
    Axis::new(name, "°", 1).including(0.0)
}

pub(crate) fn lever_axis(lang: Lang) -> Axis {
    Axis::new(say!(lang, "report-righting-lever"), "m", 3).including(0.0)
}

/// Where a chart of this side may stop: a little after her lever is gone.
pub(crate) fn last_heel(side: &Heeling) -> Angle {
    let rounded = |gone: Angle| deg(((gone.degrees() + 2.0) / 10.0).ceil() * 10.0);
    side.vanishing.map_or(deg(180.0), rounded).max(deg(60.0)).min(side.curve.span().end)
}

/// The side on which these rules find her worse, or else the one with less reserve.
pub(crate) fn shown_side<'a>(stability: &'a Stability, rules: Option<&RuleResult>) -> &'a Heeling {
    let drawn =
        rules.iter().flat_map(|rules| &rules.criteria).filter(|one| !one.sketches(one.side).is_empty());
    let worst = drawn.reduce(|worst, next| if next.is_worse_than(worst) { next } else { worst });
    match worst {
        Some(worst) if worst.verdict == Verdict::Fail && !sides_agree(stability) => {
            stability.side(worst.side)
        }
        _ => stability.weaker_side(),
    }
}

fn sides_agree(stability: &Stability) -> bool {
    let [starboard, port] = &stability.sides;
    let differs = |heel| (starboard.curve.gz(deg(heel)) - port.curve.gz(deg(heel))).abs() > 0.002;
    !spaced(0.0, 60.0, 12).any(differs) && (starboard.end() - port.end()).abs() < deg(0.1)
}

/// One side's curve with the picture of one rule set. With no curve, the axes and the reason.
pub fn gz_chart(assessment: &Assessment, rules: Option<&RuleResult>, lang: Lang) -> Figure {
    let title = say!(lang, "report-gz-curve");
    let stability = match &assessment.stability {
        Ok(stability) => stability,
        Err(_) => {
            let mut figure = Figure::chart(title, heel_axis(None, lang).including(60.0), lever_axis(lang));
            figure.add(Shape::text(Vec2::new(30.0, 0.5), say!(lang, "report-no-curve"), Role::Ink));
            return figure;
        }
    };
    let side = shown_side(stability, rules);
    let alike = sides_agree(stability);
    let mut figure = Figure::chart(title, heel_axis((!alike).then_some(side.side), lang), lever_axis(lang));
    let criteria =
        rules.iter().flat_map(|rules| &rules.criteria).filter(|one| one.verdict != Verdict::NotApplicable);
    let starts = criteria.clone().flat_map(|one| one.sketches(side.side)).map(|sketch| match sketch {
        Sketch::Area { heels, .. } => heels.start,
        _ => Angle::ZERO,
    });
    let heels = starts.fold(side.rest.min(Angle::ZERO), Angle::min)..last_heel(side);

    figure.shapes.extend(doubt_band(assessment, side, &heels, lang));
    let mut sketched = Sketcher { side, heels: heels.clone(), lang, areas: 0, shapes: Vec::new() };
    for criterion in criteria {
        criterion.sketches(side.side).iter().for_each(|sketch| sketched.add(criterion, sketch));
    }
    let (marks, beneath): (Vec<_>, Vec<_>) =
        sketched.shapes.into_iter().partition(|shape| matches!(shape.form, Form::Mark(_)));
    figure.shapes.extend(beneath);

    if !alike {
        let other = &stability.sides[1 - side.side as usize];
        let name = match other.side {
            Side::Starboard => say!(lang, "report-to-starboard"),
            Side::Port => say!(lang, "report-to-port"),
        };
        let points = curve_points(&other.curve, Angle::ZERO..other.flooding_angle_or(heels.end));
        figure.add(Shape::line(points, Role::Muted).stroke(Stroke::Thin).legend(name));
    }
    let floods = side.flooding_angle_or(heels.end);
    figure.add(Shape::curve(curve_points(&side.curve, heels.start..floods), Role::Accent));
    if floods < heels.end {
        figure.add(
            Shape::curve(curve_points(&side.curve, floods..heels.end), Role::Accent).stroke(Stroke::Dotted),
        );
        let label = say!(lang, "report-floods-at", angle = fixed(floods.degrees(), 0));
        figure.add(Shape::upright(floods.degrees(), Role::Water).stroke(Stroke::Solid).label(label));
    }
    figure.shapes.extend(marks);
    if stability.rest.is_some() {
        landmarks(&mut figure, side, heels.end, lang);
    }
    figure
}

fn landmarks(figure: &mut Figure, side: &Heeling, last: Angle, lang: Lang) {
    let on_curve = |heel: Angle| Vec2::new(heel.degrees(), side.curve.gz(heel));
    let (peak, gz) = side.peak();
    if gz > 0.0 {
        let label = say!(lang, "report-peak-at", lever = fixed(gz, 2), angle = fixed(peak.degrees(), 0));
        figure.add(Shape::mark(on_curve(peak), Symbol::Dot, Role::Accent).label(label));
    }
    if let Some(edge) = side.deck_edge.filter(|&edge| edge < last && side.flooding != Some(edge)) {
        let legend = say!(lang, "report-deck-under-at", angle = fixed(edge.degrees(), 0));
        figure.add(Shape::mark(on_curve(edge), Symbol::Ring, Role::Water).legend(legend));
    }
    if side.rest.abs() >= deg(0.5) {
        let legend = say!(lang, "report-rests-at", angle = side.rest.abs());
        figure.add(Shape::mark(on_curve(side.rest), Symbol::Diamond, Role::Ink).legend(legend));
    }
}

/// Between the least and the greatest lever of the boats that she might really be.
fn doubt_band(assessment: &Assessment, side: &Heeling, heels: &Range<Angle>, lang: Lang) -> Option<Shape> {
    let sign = side.side.sign();
    let bound = |pick: fn(f64, f64) -> f64| {
        let widened = |point: Vec2| {
            let levers = assessment.band.iter().map(|curve| sign * curve.gz(deg(sign * point.x)));
            point.with_y(levers.fold(point.y, pick))
        };
        curve_points(&side.curve, heels.clone()).into_iter().map(widened).collect()
    };
    let band =
        || Shape::band(bound(f64::min), bound(f64::max), Role::Accent).legend(say!(lang, "report-doubt"));
    (!assessment.band.is_empty()).then(band)
}

/// Turns the criteria's sketches into shapes.
struct Sketcher<'a> {
    side: &'a Heeling,
    heels: Range<Angle>,
    lang: Lang,
    areas: usize,
    shapes: Vec<Shape>,
}

impl Sketcher<'_> {
    fn add(&mut self, criterion: &Criterion, sketch: &Sketch) {
        let (role, symbol) = match criterion.verdict {
            Verdict::Pass => (Role::Good, "✓"),
            Verdict::Fail => (Role::Bad, "✗"),
            _ => (Role::Caution, "?"),
        };
        let pointer = if criterion.verdict == Verdict::Fail { Symbol::Cross } else { Symbol::Triangle };
        let lang = self.lang;
        let judged = |text: String| format!("{symbol} {text}");
        let metres = |gz: f64| judged(format!("≥ {} m", lang.number(gz, 2)));
        let shape = match sketch {
            Sketch::Area { heels, .. } if heels.is_empty() => return,
            Sketch::Area { name, heels, lever } => {
                let curve = curve_points(&self.side.curve, heels.clone());
                let base = |point: &Vec2| {
                    let table = lever.iter().map(|(heel, lever)| (heel.degrees(), *lever));
                    point.with_y(interpolate(table, point.x).unwrap_or(0.0))
                };
                let area = Shape::band(curve.iter().map(base).collect(), curve, role);
                self.areas += 1;
                let area = area.fill([Fill::BackHatch, Fill::Tint, Fill::Hatch][self.areas % 3]);
                let (from, to) = (fixed(heels.start.degrees().max(0.0), 0), fixed(heels.end.degrees(), 0));
                match *name {
                    "" => area.legend(judged(say!(lang, "report-area-between", from = from, to = to))),
                    "a" => area.role(Role::Muted).fill(Fill::BackHatch).label("a".to_owned()),
                    name => area.fill(Fill::Hatch).label(judged(name.to_owned())),
                }
            }
            Sketch::Lever { name, points } => {
                let points = points.iter().map(|&(heel, lever)| Vec2::new(heel.degrees(), lever));
                let clamp = |point: Vec2| {
                    point.with_x(point.x.clamp(self.heels.start.degrees(), self.heels.end.degrees()))
                };
                Shape::line(points.map(clamp).collect(), Role::Ink)
                    .stroke(Stroke::Dashed)
                    .label(lang.say(name))
            }
            Sketch::LeastAt { heel, gz } => {
                let mark = Shape::mark(Vec2::new(heel.degrees(), *gz), pointer, role);
                mark.label(judged(lang.number(*gz, 2)))
            }
            Sketch::LeastFrom { heel, gz } => {
                let ends = [*heel, self.heels.end.max(*heel)].map(|heel| Vec2::new(heel.degrees(), *gz));
                Shape::line(ends.to_vec(), role).stroke(Stroke::Dashed).label(metres(*gz))
            }
            Sketch::Heel { name, heel } => {
                let mark = Shape::mark(
                    Vec2::new(heel.degrees(), self.side.curve.gz(*heel)),
                    Symbol::Square,
                    Role::Ink,
                );
                mark.label((*name).to_owned())
            }
            Sketch::Limit { heel } => {
                let mark = Shape::mark(Vec2::new(heel.degrees(), 0.0), pointer, role);
                let sign = if criterion.bound == Bound::AtLeast { "≥" } else { "≤" };
                let title = lang.say(&criterion.title());
                mark.legend(judged(format!("{title} {sign} {}°", lang.trimmed(heel.degrees(), 1))))
            }
        };
        self.shapes.push(shape);
    }
}
