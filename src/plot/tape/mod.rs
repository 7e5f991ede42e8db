//! Where to hold the tape, and the hull that the readings give so far.

mod fittings;
mod views;

use super::{Figure, Role, Shape, Stroke, Symbol};
use crate::boat::tape::{Family, Lines, Measure, Part, Spot, Step, TapeSurvey};
use crate::geometry::{Vec2, Vec3};
use crate::language::Lang;
use crate::say;
use views::View;

/// The step, drawn on her own hull as far as that is known.
pub fn guide(survey: &TapeSurvey, step: Step, open: bool, lang: Lang) -> Figure {
    let lines = Lines::of(survey);
    let mut figure = Figure::drawing(lang.say(&step.title(open)));
    match step {
        Step::Take(Measure::Freeboard(spot)) => freeboard(&mut figure, survey, &lines, spot, lang),
        Step::Take(measure) => reading(&mut figure, survey, &lines, measure, lang),
        Step::Fit(fitting) => fittings::draw(&mut figure, survey, &lines, fitting, open, lang),
    }
    figure
}

fn metres(value: f64, lang: Lang) -> String {
    format!("{} m", lang.number(value, 2))
}

fn tape(figure: &mut Figure, ends: [Vec2; 2], reading: Option<f64>, lang: Lang) {
    let label = reading.map_or_else(|| say!(lang, "tape-draw-tape"), |value| metres(value, lang));
    figure.add(Shape::line(ends.to_vec(), Role::Bad).stroke(Stroke::Bold).label(label));
    figure.add(Shape::marks(ends.to_vec(), Symbol::Dot, Role::Bad));
}

fn reading(figure: &mut Figure, survey: &TapeSurvey, lines: &Lines, measure: Measure, lang: Lang) {
    let Some([from, to]) = lines.tape(measure) else { return };
    let view = match measure {
        Measure::Section(_, Part::Breadth) | Measure::SternBreadth => View::Plan,
        Measure::Section(..) => View::Section(to.x),
        Measure::BowHeight | Measure::StemRake => View::Bow,
        Measure::SternHeight | Measure::SternFoot | Measure::SternRake => View::Stern,
        _ => View::Profile,
    };
    view.draw(figure, lines, lang);
    tape(figure, [from, to].map(|end| view.project(end)), survey.get(measure), lang);

    let plumbed = match measure {
        Measure::Length | Measure::SternRake => Some(lines.spot(Spot::Stern)),
        Measure::StemRake => Some(lines.spot(Spot::Bow)),
        Measure::Section(_, Part::Side(_) | Part::ChineInset) => Some(from.with_z(lines.edge(to.x).y)),
        _ => None,
    };
    if let Some(top) = plumbed {
        let [top, bob] = [top.with_z(top.z.max(from.z)), top.with_z(0.0)].map(|end| view.project(end));
        figure.add(
            Shape::line(vec![top, bob], Role::Ink).stroke(Stroke::Thin).legend(say!(lang, "tape-draw-plumb")),
        );
        figure.add(Shape::mark(bob, Symbol::Diamond, Role::Ink));
    }
    if view != View::Plan {
        figure.add(Shape::level(0.0, Role::Accent).legend(say!(lang, "tape-draw-string")));
    }

    // How to find the place at which the tape is held.
    let Some(place) = survey.place(measure) else { return };
    let clear = 0.1 * lines.depth();
    let ends = match measure {
        Measure::Section(_, Part::Breadth) => [to.with_x(0.0).with_y(0.0), to.with_y(0.0)],
        Measure::Section(_, Part::Bottom(_)) if survey.family.has_chine() => return,
        Measure::Section(_, Part::Bottom(_)) => [to.with_y(0.0).with_z(-clear), to.with_z(-clear)],
        _ => [from.with_z(0.0), from].map(|end| end + 2.0 * clear * Vec3::new(1.0, 1.0, 0.0)),
    };
    figure.add(Shape::dimension(view.project(ends[0]), view.project(ends[1]), metres(place, lang)));
}

fn freeboard(figure: &mut Figure, survey: &TapeSurvey, lines: &Lines, spot: Spot, lang: Lang) {
    let (edge, reading) = (lines.spot(spot), survey.get(Measure::Freeboard(spot)));
    let view = if matches!(spot, Spot::Stern | Spot::Bow) { View::Profile } else { View::Section(edge.x) };
    let known = |spot| {
        let top = lines.spot(spot).z;
        survey
            .get(Measure::Freeboard(spot))
            .filter(|height| (0.0..1.5 * top).contains(height))
            .map(|it| top - it)
    };
    let water = known(spot).or(known(Spot::Port)).unwrap_or(lines.spot(Spot::Port).z - 0.5 * lines.depth());
    figure.add(Shape::sea(water));
    view.draw(figure, lines, lang);
    // Seen from astern, so that port is on the left.
    let edge = edge.with_y(-edge.y);
    tape(figure, [edge.with_z(water), edge].map(|end| view.project(end)), reading, lang);
}

/// Her profile and plan with the measured sections marked, and her body plan.
pub fn hull(survey: &TapeSurvey, lang: Lang) -> Figure {
    let lines = Lines::of(survey);
    let mut figure = Figure::drawing(say!(lang, "tape-draw-so-far"));
    let gap = 0.05 * lines.length;
    let half = lines.beam() / 2.0;
    let top = lines.spot(Spot::Bow).z.max(lines.spot(Spot::Stern).z);
    let (plan, body) = (Vec2::new(0.0, -gap - half), Vec2::new(lines.length + gap + half, 0.0));
    let moved = |points: Vec<Vec2>, by: Vec2| points.into_iter().map(|point| point + by).collect::<Vec<_>>();
    figure.add(views::planking(View::Profile.outline(&lines)));
    figure.add(views::planking(moved(View::Plan.outline(&lines), plan)));
    figure.add(Shape::line(vec![body, body + Vec2::Y * top], Role::Muted).stroke(Stroke::Thin));

    for x in (0..survey.sections.clamp(5, crate::boat::tape::MOST_SECTIONS)).map(|index| lines.station(index))
    {
        let style = |points| match lines.measured.contains(&x) {
            true => Shape::line(points, Role::Accent).legend(say!(lang, "tape-draw-measured")),
            false => Shape::line(points, Role::Muted)
                .stroke(Stroke::Dotted)
                .legend(say!(lang, "tape-draw-guessed")),
        };
        let (outline, edge) = (lines.outline(x), lines.edge(x));
        figure.add(style(vec![Vec2::new(x, outline[0].y), Vec2::new(x, edge.y)]));
        figure.add(style(moved(vec![Vec2::new(x, -edge.x), Vec2::new(x, edge.x)], plan)));
        // As on a lines plan: the fore body to the right, the after body to the left.
        for side in [-1.0, 1.0].into_iter().filter(|side| side * (x - lines.station(0)) >= 0.0) {
            figure.add(style(outline.iter().map(|point| *point * Vec2::new(side, 1.0) + body).collect()));
        }
    }
    figure
}

/// A typical boat of the family, from the side and in section.
pub fn family(family: Family, lang: Lang) -> Figure {
    let lines = Lines::of(&TapeSurvey::new(family, 0));
    let mut figure = Figure::drawing(lang.say(&family.title()));
    let beside = Vec2::X * (1.05 * lines.length + lines.beam() / 2.0);
    let section = View::Section(lines.station(0)).outline(&lines);
    figure.add(views::planking(View::Profile.outline(&lines)));
    figure.add(views::planking(section.into_iter().map(|point| point + beside).collect()));
    figure
}

/// The string, and a height taken from it.
pub fn string(survey: &TapeSurvey, lang: Lang) -> Figure {
    let lines = Lines::of(survey);
    let mut figure = Figure::drawing(say!(lang, "tape-set-up"));
    View::Profile.draw(&mut figure, &lines, lang);
    let edge = lines.spot(Spot::Port);
    tape(&mut figure, [edge.with_z(0.0), edge].map(|end| View::Profile.project(end)), None, lang);
    figure.add(Shape::level(0.0, Role::Accent).legend(say!(lang, "tape-draw-string")));
    figure
}
