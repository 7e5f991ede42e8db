//! One loading: how she floats, what she carries, and her curves.

use super::{Block, Cell, Fact, Table, criteria, verdict};
use crate::boat::FreeSurface;
use crate::geometry::{Angle, Vec2, deg};
use crate::language::Lang;
use crate::message::fixed;
use crate::plot::{self, Axis, Detail, Figure, Role, Shape, curve_points, heel_axis, last_heel, shown_side};
use crate::rules::Assessment;
use crate::say;
use crate::stability::{Heeling, Loaded, Stability, Vessel};

/// Everything about one loading, for a booklet's page or the command line.
pub fn condition(vessel: &Vessel, assessment: &Assessment, lang: Lang) -> Vec<Block> {
    let (loaded, stability) = (&assessment.loaded, assessment.stability.as_ref().ok());
    let mut blocks = verdict(assessment, lang);
    let picture = plot::profile(vessel, Some(loaded), stability, Detail::Load, lang);
    blocks.extend(picture.map(|figure| Block::figure(figure, None)));
    blocks.extend(weights(loaded, lang));
    blocks.push(floating(vessel, assessment, lang));
    blocks.push(gz_figure(assessment, lang));
    blocks.extend(criteria(vessel, assessment, lang));
    blocks
}

/// Profile and plan with every name; nothing for a boat known only by tables.
pub fn arrangement(vessel: &Vessel, assessment: Option<&Assessment>, lang: Lang) -> Vec<Block> {
    let loaded = assessment.map(|assessment| &assessment.loaded);
    let stability = assessment.and_then(|assessment| assessment.stability.as_ref().ok());
    let views = [
        (plot::profile(vessel, loaded, stability, Detail::Arrangement, lang), "profile"),
        (plot::plan(vessel, loaded.map(|loaded| &loaded.condition), lang), "plan"),
    ];
    let block = |(figure, id): (Option<Figure>, &str)| {
        Some(Block::Figure { figure: figure?, table: None, test_id: Some(id.to_owned()) })
    };
    views.into_iter().filter_map(block).collect()
}

/// The GZ chart with the first rule set's picture, and its table.
pub fn gz_figure(assessment: &Assessment, lang: Lang) -> Block {
    let figure = plot::gz_chart(assessment, assessment.rule_sets.first(), lang);
    let table = assessment.stability.as_ref().ok().map(|stability| lever_table(stability, lang));
    Block::Figure { figure, table, test_id: Some("gz-chart".to_owned()) }
}

/// The heels of a table's rows: every 5° to 60°, then every 10°.
pub(super) fn tabled_heels(last: Angle) -> impl Iterator<Item = Angle> {
    let degrees = (0..60).step_by(5).chain((60..=180).step_by(10));
    degrees.map(|heel| deg(f64::from(heel))).take_while(move |heel| *heel <= last)
}

fn lever_table(stability: &Stability, lang: Lang) -> Table {
    let columns = vec![
        (say!(lang, "report-heel"), "°"),
        (say!(lang, "report-gz-starboard"), "m"),
        (say!(lang, "report-gz-port"), "m"),
    ];
    let mut table = Table::new(say!(lang, "report-levers"), columns);
    let [starboard, port] = &stability.sides;
    for heel in tabled_heels(last_heel(starboard).max(last_heel(port))) {
        let lever = |side: &Heeling| Cell::number(side.curve.gz(heel), 3);
        table.row(vec![Cell::number(heel.degrees(), 0), lever(starboard), lever(port)]);
    }
    table
}

/// The area under the curve from her angle of rest, as far as the curve counts.
pub fn dynamic_levers(assessment: &Assessment, lang: Lang) -> Option<Block> {
    let side = shown_side(assessment.stability.as_ref().ok()?, assessment.rule_sets.first());
    let (title, name) = (say!(lang, "report-dynamic-levers"), say!(lang, "report-dynamic-lever"));
    let lever = |heel| side.curve.area(side.rest..heel);
    let axis = Axis::new(name.clone(), "m·rad", 3).including(0.0);
    let mut figure = Figure::chart(title.clone(), heel_axis(Some(side.side), lang), axis);
    let last = last_heel(side);
    let points = curve_points(&side.curve, side.rest..last).into_iter();
    figure.add(Shape::curve(
        points.map(|point| Vec2::new(point.x, lever(deg(point.x)))).collect(),
        Role::Accent,
    ));
    if let Some(floods) = side.flooding.filter(|floods| *floods < last) {
        let label = say!(lang, "report-floods-at", angle = fixed(floods.degrees(), 0));
        figure.add(Shape::upright(floods.degrees(), Role::Water).label(label));
    }
    let mut table = Table::new(title, vec![(say!(lang, "report-heel"), "°"), (name, "m·rad")]);
    for heel in tabled_heels(last).filter(|heel| *heel >= side.rest) {
        table.row(vec![Cell::number(heel.degrees(), 0), Cell::number(lever(heel), 4)]);
    }
    Some(Block::Figure { figure, table: Some(table), test_id: Some("dynamic-chart".to_owned()) })
}

/// The angle of rest in words.
pub(super) fn attitude(stability: &Stability, lang: Lang) -> String {
    match stability.rest {
        None => say!(lang, "report-capsizes"),
        Some(rest) if rest.abs() < deg(0.05) => say!(lang, "report-upright"),
        Some(rest) if stability.lolls() => say!(lang, "report-lolls", angle = rest.abs()),
        Some(rest) if rest > Angle::ZERO => say!(lang, "report-lists-starboard", angle = rest),
        Some(rest) => say!(lang, "report-lists-port", angle = rest.abs()),
    }
}

/// Displacement, centres, drafts, trim, list, freeboard and the angles of the curve.
pub fn floating(vessel: &Vessel, assessment: &Assessment, lang: Lang) -> Block {
    let loaded = &assessment.loaded;
    let metres = |name: String, value: f64| Fact::number(name, value, 3, "m");
    let mut facts = Vec::new();
    if loaded.displacement > 0.0
        && vessel.boat.hull.tables.as_ref().is_none_or(|tables| tables.curve.is_none())
    {
        facts.push(Fact::number(say!(lang, "report-displacement"), loaded.displacement, 3, "t"));
        facts.push(metres(say!(lang, "report-kg"), loaded.centre.z));
        facts.push(metres(
            say!(lang, "report-free-surface"),
            loaded.free_surface_moment / loaded.displacement,
        ));
    }
    let Ok(stability) = &assessment.stability else { return Block::Facts(facts) };
    facts.push(metres(say!(lang, "report-gm"), stability.gm));
    facts.push(Fact::text(say!(lang, "report-heel-at-rest"), attitude(stability, lang)));
    facts.extend(stability.draft.map(|draft| metres(say!(lang, "report-draft-midships"), draft)));
    if let Some(afloat) = stability.afloat.as_ref().filter(|_| stability.rest.is_some()) {
        facts.push(metres(say!(lang, "report-draft-aft"), afloat.draft_aft));
        facts.push(metres(say!(lang, "report-draft-fore"), afloat.draft_fore));
        let by_the_head = afloat.draft_fore - afloat.draft_aft;
        let trim = match fixed(by_the_head.abs(), 3) {
            _ if by_the_head.abs() < 0.0005 => say!(lang, "report-even-keel"),
            trim if by_the_head > 0.0 => say!(lang, "report-by-the-head", trim = trim),
            trim => say!(lang, "report-by-the-stern", trim = trim),
        };
        facts.push(Fact::text(say!(lang, "report-trim"), trim));
        let marks = vessel.boat.draft_marks.iter().zip(&afloat.marks);
        facts.extend(
            marks.map(|(mark, reads)| metres(say!(lang, "report-mark-reads", mark = &mark.name), *reads)),
        );
    }
    if stability.rest.is_some() {
        facts.extend(stability.freeboard.map(|height| metres(say!(lang, "report-least-freeboard"), height)));
        facts.extend(angles(stability, lang));
    }
    Block::Facts(facts)
}

fn angles(stability: &Stability, lang: Lang) -> Vec<Fact> {
    let degrees = |name: String, angle: Angle| Fact::number(name, angle.degrees(), 1, "°");
    let least =
        |angle: fn(&Heeling) -> Option<Angle>| stability.sides.iter().filter_map(angle).reduce(Angle::min);
    let (peak, gz) = stability.weaker_side().peak();
    let flooding = say!(lang, "report-flooding-angle");
    let mut facts = vec![
        Fact::number(say!(lang, "report-greatest-gz"), gz, 3, "m"),
        degrees(say!(lang, "report-peak-angle"), peak),
    ];
    facts.extend(
        least(|side| side.deck_edge).map(|angle| degrees(say!(lang, "report-deck-edge-angle"), angle)),
    );
    facts.push(match stability.flooding_angle() {
        Some(angle) => degrees(flooding, angle),
        None if stability.flooding_known => Fact::text(flooding, say!(lang, "report-none")),
        None => Fact::text(flooding, say!(lang, "report-unknown")),
    });
    facts.extend(
        least(|side| side.vanishing).map(|angle| degrees(say!(lang, "report-vanishing-angle"), angle)),
    );
    facts
}

pub(super) fn weight_columns(lang: Lang) -> Vec<(String, &'static str)> {
    vec![
        (say!(lang, "report-item"), ""),
        (say!(lang, "report-mass"), "t"),
        (say!(lang, "report-vcg"), "m"),
        (say!(lang, "report-lcg"), "m"),
        (say!(lang, "report-tcg"), "m"),
    ]
}

/// The table of weights, and the method by which slack liquids were counted.
pub fn weights(loaded: &Loaded, lang: Lang) -> Vec<Block> {
    if loaded.displacement <= 0.0 {
        return Vec::new();
    }
    let mut columns = weight_columns(lang);
    columns.extend([(say!(lang, "report-side"), ""), (say!(lang, "report-free-surface-moment"), "t·m")]);
    let mut table = Table::new(say!(lang, "report-weights"), columns);
    let row = |name: String, mass: f64, centre: crate::geometry::Vec3, moment: f64| {
        let side = match centre.y {
            y if y.abs() < 0.0005 => String::new(),
            y if y > 0.0 => say!(lang, "report-port"),
            _ => say!(lang, "report-starboard"),
        };
        let figures = [mass, centre.z, centre.x, centre.y.abs()].map(|figure| Cell::number(figure, 3));
        let moment = Cell::optional((moment != 0.0).then_some(moment), 3);
        [name.into()].into_iter().chain(figures).chain([side.into(), moment]).collect()
    };
    for crate::stability::Item { name, weight } in &loaded.items {
        table.row(row(lang.say(name), weight.mass, weight.centre(), weight.free_surface_moment));
    }
    table.strong_row(row(
        say!(lang, "report-total"),
        loaded.displacement,
        loaded.centre,
        loaded.free_surface_moment,
    ));
    let method = match loaded.free_surface {
        FreeSurface::Shifting => say!(lang, "report-method-shifting"),
        FreeSurface::Inertia => say!(lang, "report-method-inertia"),
        FreeSurface::Formula => say!(lang, "report-method-formula"),
    };
    vec![Block::Table(table), Block::Note(method)]
}
