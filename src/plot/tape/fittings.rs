//! The hold, hatch, opening, tank and centre of gravity, as the user enters them.

use super::metres;
use super::views::View;
use crate::boat::tape::{Fitting, Item, Lines, Measure, TapeSurvey};
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::plot::{Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::say;

pub fn draw(
    figure: &mut Figure,
    survey: &TapeSurvey,
    lines: &Lines,
    fitting: Fitting,
    open: bool,
    lang: Lang,
) {
    let (length, depth) = (lines.length, lines.depth());
    let given = |item| survey.get(Measure::Item(item)).filter(|value| (0.0..=length).contains(value));
    // Until a figure is given, the drawing shows a likely one, and a question mark for its label.
    let or = |item, likely: f64| given(item).unwrap_or(likely);
    let label = |item| given(item).map_or_else(|| "?".to_owned(), |value| metres(value, lang));
    let deck = |x: f64| Vec2::new(x, lines.edge(x).y);
    let aft = or(Item::HoldAft, 0.3 * length);
    let fore = or(Item::HoldFore, aft + 0.25 * length);
    let (middle, from_stern) = (aft.midpoint(fore), |x: f64, z: f64, item| {
        Shape::dimension(Vec2::new(0.0, z), Vec2::new(x, z), label(item))
    });
    let outlined = |from, to, role| Shape::rectangle(from, to, role).stroke(Stroke::Solid);

    let opening = or(Item::OpeningAlong, 0.65 * length);
    match fitting {
        Fitting::Gravity => View::Section(lines.station(0)),
        Fitting::Hatch => View::Section(middle),
        Fitting::Opening => View::Section(opening.min(0.9 * length)),
        _ => View::Profile,
    }
    .draw(figure, lines, lang);
    if !survey.has(fitting) {
        return;
    }
    let mut raise_window =
        |top: f64| figure.window.iter_mut().for_each(|[_, high]| high.y = high.y.max(top + 0.2 * depth));
    let shapes = match fitting {
        Fitting::Gravity => {
            let [low, high] = survey.kg_range(lines, open).map(|z| Vec2::new(0.0, z.min(2.0 * depth)));
            raise_window(high.y);
            vec![
                Shape::line(vec![low, high], Role::Bad).stroke(Stroke::Bold),
                Shape::mark(high, Symbol::Dot, Role::Bad).label(metres(high.y, lang)),
                Shape::mark(low, Symbol::Dot, Role::Bad).label(metres(low.y, lang)),
                Shape::level(0.0, Role::Accent).legend(say!(lang, "tape-draw-string")),
            ]
        }
        Fitting::Hold | Fitting::Boxes => {
            let top = deck(middle).y;
            let [low, high] = match fitting {
                Fitting::Hold => [top - or(Item::HoldDepth, 0.8 * depth), top],
                _ if open => [lines.floor(middle), top],
                _ => [top, top + 0.3 * depth],
            };
            let over = high + 0.04 * length;
            raise_window(over + 0.03 * length);
            let mut shapes = vec![
                outlined(Vec2::new(aft, low), Vec2::new(fore, high), Role::Catch).fill(Fill::Tint),
                from_stern(fore, over, Item::HoldFore),
                from_stern(aft, low.midpoint(high), Item::HoldAft),
            ];
            let down = [high, low].map(|z| Vec2::new(fore + 0.03 * length, z));
            shapes.extend(
                (fitting == Fitting::Hold)
                    .then(|| Shape::dimension(down[0], down[1], label(Item::HoldDepth))),
            );
            shapes
        }
        Fitting::Hatch => {
            let (half, z) = (or(Item::HatchWidth, 0.3 * lines.beam()) / 2.0, deck(middle).y);
            let (top, clear) = (z + or(Item::Coaming, 0.2 * depth).min(2.0), 0.12 * depth);
            raise_window(top + 2.0 * clear);
            vec![
                outlined(Vec2::new(-half, z), Vec2::new(half, top), Role::Bad),
                Shape::dimension(
                    Vec2::new(-half, top + clear),
                    Vec2::new(half, top + clear),
                    label(Item::HatchWidth),
                ),
                Shape::dimension(
                    Vec2::new(half + clear, z),
                    Vec2::new(half + clear, top),
                    label(Item::Coaming),
                ),
            ]
        }
        Fitting::Opening => {
            let (z, rise) = (deck(opening.min(0.9 * length)).y, or(Item::OpeningSill, 0.3 * depth).min(5.0));
            let sill =
                Vec2::new(or(Item::OpeningOut, 0.25 * lines.beam()), if open { z - rise } else { z + rise });
            raise_window(sill.y + 0.2 * depth);
            vec![
                Shape::dimension(sill.with_x(0.0), sill, label(Item::OpeningOut)),
                Shape::dimension(sill.with_y(z), sill, label(Item::OpeningSill)),
                Shape::mark(sill, Symbol::Ring, Role::Bad),
            ]
        }
        Fitting::Tank => {
            let x = or(Item::TankAlong, 0.7 * length);
            let centre = Vec2::new(x, lines.floor(x).midpoint(deck(x).y));
            vec![
                outlined(centre - 0.2 * depth, centre + 0.2 * depth, Role::Fuel),
                from_stern(x, centre.y, Item::TankAlong),
            ]
        }
        Fitting::Loads => Vec::new(),
    };
    figure.shapes.extend(shapes);
}
