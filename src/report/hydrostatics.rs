//! The hull's own figures: hydrostatic curves, cross curves and sounding tables.

use super::{Block, Cell, Table};
use crate::boat::{Levers, SpaceKind, Tables};
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, Vec2, deg};
use crate::hydrostatics::{CrossCurveRow, Trim, Upright, cross_curve_row};
use crate::language::Lang;
use crate::message::{Message, fixed};
use crate::plot::{Axis, Figure, Shape};
use crate::say;
use crate::stability::Vessel;

/// A hydrostatic property: the key of its name, its unit and decimals, and how it is read.
type Property = (&'static str, &'static str, u8, fn(&Upright) -> f64);

/// Those that share a chart stand together.
const PROPERTIES: [&[Property]; 8] = [
    &[("report-displacement", "t", 2, |row| row.displacement)],
    &[
        ("report-kb", "m", 3, |row| row.kb),
        ("report-bm", "m", 3, |row| row.bm),
        ("report-km", "m", 3, |row| row.km),
    ],
    &[("report-bml", "m", 2, |row| row.bml), ("report-kml", "m", 2, |row| row.kml)],
    &[("report-lcb", "m", 3, |row| row.lcb), ("report-lcf", "m", 3, |row| row.lcf)],
    &[
        ("report-waterplane", "m²", 2, |row| row.waterplane_area),
        ("report-midship-area", "m²", 2, |row| row.midship_area),
        ("report-wetted-area", "m²", 2, |row| row.wetted_area),
    ],
    &[("report-tpc", "t/cm", 3, |row| row.tpc)],
    &[("report-mct", "t·m/cm", 3, |row| row.mct)],
    &[
        ("report-cb", "", 3, |row| row.cb),
        ("report-cp", "", 3, |row| row.cp),
        ("report-cm", "", 3, |row| row.cm),
        ("report-cw", "", 3, |row| row.cw),
    ],
];

fn tabulate(title: String, rows: &[Upright], properties: &[Property], lang: Lang) -> Table {
    let columns = properties.iter().map(|&(key, unit, ..)| (lang.say(&Message::new(key)), unit));
    let mut table =
        Table::new(title, [(say!(lang, "report-draft"), "m")].into_iter().chain(columns).collect());
    for row in rows {
        let figures = properties.iter().map(|(_, _, decimals, read)| Cell::number(read(row), *decimals));
        table.row([Cell::number(row.draft, 3)].into_iter().chain(figures).collect());
    }
    table
}

/// Every property at each draft, in two tables that fit a page.
pub fn hydrostatic_table(rows: &[Upright], lang: Lang) -> Vec<Block> {
    let (centres, areas) = PROPERTIES.split_at(4);
    let halves = [
        (say!(lang, "report-hydrostatic-centres"), centres),
        (say!(lang, "report-hydrostatic-areas"), areas),
    ];
    halves.map(|(title, half)| Block::Table(tabulate(title, rows, &half.concat(), lang))).into()
}

/// Round drafts, about sixteen of them, from near the keel to her depth at the side.
fn drafts(vessel: &Vessel) -> Vec<f64> {
    let Some(shape) = &vessel.shape else { return Vec::new() };
    let keel = shape.hull.bounds().min.z;
    let deck = shape.deck_edge.iter().map(|point| point.z).fold(shape.hull.bounds().max.z, f64::min);
    let depth = (deck - keel).max(0.5 * shape.hull.bounds().size().z);
    let decade = 10_f64.powf((depth / 20.0).log10().floor());
    let step =
        decade * [1.0, 2.0, 2.5, 5.0].into_iter().find(|step| step * decade >= depth / 20.0).unwrap_or(10.0);
    let first = ((keel + 0.15 * depth) / step).ceil();
    (0..25)
        .map(|index| (first + f64::from(index)) * step)
        .take_while(|draft| *draft < keel + 0.9999 * depth)
        .collect()
}

/// The charts, then the tables. A boat known by tables gives those back.
pub fn hydrostatic_curves(vessel: &Vessel, trim: Angle, lang: Lang) -> Vec<Block> {
    let Some(shape) = &vessel.shape else {
        return vessel
            .boat
            .hull
            .tables
            .iter()
            .filter_map(|tables| given_hydrostatics(tables, lang))
            .collect();
    };
    let hull = vessel.envelope.as_ref().unwrap_or(&shape.hull);
    let at = |draft| Upright::at(hull, draft, trim, vessel.boat.water_density);
    let rows: Vec<Upright> = drafts(vessel).into_iter().filter_map(at).collect();
    let mut blocks = Vec::new();
    for (group, properties) in PROPERTIES.iter().enumerate() {
        let names: Vec<String> = properties.iter().map(|(key, ..)| lang.say(&Message::new(*key))).collect();
        let (_, unit, decimals, _) = properties[0];
        let title = lang.say(&Message::new(format!("report-hydrostatic-chart-{group}")));
        let draft = Axis::new(say!(lang, "report-draft"), "m", 2).leading();
        let mut figure = Figure::chart(title, Axis::new(names.join(", "), unit, decimals), draft);
        for (index, ((.., read), name)) in properties.iter().zip(names).enumerate() {
            let curve =
                Shape::series(rows.iter().map(|row| Vec2::new(read(row), row.draft)).collect(), index);
            figure.add(if properties.len() > 1 { curve.label(name) } else { curve });
        }
        blocks.push(Block::Figure {
            figure,
            table: None,
            test_id: Some(format!("hydrostatic-chart-{group}")),
        });
    }
    blocks.extend(hydrostatic_table(&rows, lang));
    blocks.push(Block::Note(say!(
        lang,
        "report-hydrostatic-note",
        density = fixed(vessel.boat.water_density, 3)
    )));
    blocks
}

fn given_hydrostatics(tables: &Tables, lang: Lang) -> Option<Block> {
    let (title, displacement) = (say!(lang, "report-hydrostatic-centres"), say!(lang, "report-displacement"));
    let heights = [
        say!(lang, "report-km"),
        say!(lang, "report-kb"),
        say!(lang, "report-draft"),
        say!(lang, "report-freeboard"),
    ];
    let columns =
        [(displacement.clone(), "t")].into_iter().chain(heights.iter().map(|name| (name.clone(), "m")));
    let mut table = Table::new(title.clone(), columns.collect());
    let mut curves: [Vec<Vec2>; 4] = Default::default();
    for row in &tables.hydrostatics {
        let figures = [Some(row.km), row.kb, row.draft, row.freeboard];
        table.row(
            [Some(row.displacement)]
                .into_iter()
                .chain(figures)
                .map(|figure| Cell::optional(figure, 3))
                .collect(),
        );
        for (curve, figure) in curves.iter_mut().zip(figures) {
            curve.extend(figure.map(|figure| Vec2::new(row.displacement, figure)));
        }
    }
    let mut figure =
        Figure::chart(title, Axis::new(displacement, "t", 2), Axis::new(say!(lang, "report-height"), "m", 3));
    for (index, (points, name)) in curves.into_iter().zip(heights).enumerate() {
        figure.add(Shape::series(points, index).label(name));
    }
    (!table.rows.is_empty()).then(|| Block::figure(figure, Some(table)))
}

/// At free trim.
pub fn cross_curves(vessel: &Vessel, lang: Lang) -> Result<Vec<Block>, Message> {
    cross_curves_at(vessel, Trim::Free, lang)
}

/// KN against displacement, one curve a heel. A boat known by tables gives hers back, as she was given them.
pub fn cross_curves_at(vessel: &Vessel, trim: Trim, lang: Lang) -> Result<Vec<Block>, Message> {
    let (heels, rows, lever, note) = match (&vessel.envelope, vessel.boat.hull.tables.as_ref()) {
        (Some(hull), _) => {
            let (density, drafts) = (vessel.boat.water_density, drafts(vessel));
            let heels: Vec<Angle> = spaced(10.0, 90.0, 8).map(deg).collect();
            let uprights = drafts.iter().filter_map(|draft| Upright::at(hull, *draft, Angle::ZERO, density));
            let row = |upright: Upright| cross_curve_row(hull, density, upright.displacement, &heels, trim);
            // A hull that barely touches the water may have no balance in trim; that row is left out.
            let (rows, faults): (Vec<_>, Vec<_>) = uprights.map(row).partition(Result::is_ok);
            if let (true, Some(Err(fault))) = (rows.is_empty(), faults.into_iter().next()) {
                return Err(fault.into());
            }
            let note = match trim {
                Trim::Free => say!(lang, "report-kn-note"),
                Trim::Fixed(Angle::ZERO) => say!(lang, "report-kn-level"),
                Trim::Fixed(angle) if angle > Angle::ZERO => {
                    say!(lang, "report-kn-by-the-head", angle = angle)
                }
                Trim::Fixed(angle) => say!(lang, "report-kn-by-the-stern", angle = angle.abs()),
            };
            (heels, rows.into_iter().flatten().collect(), "KN", note)
        }
        (None, Some(Tables { cross_curves: Some(given), .. })) => {
            let (lever, note) = match given.levers {
                Levers::Kn => ("KN", say!(lang, "report-kn-given")),
                Levers::GzAtKg(kg) => ("GZ", say!(lang, "report-gz-given", kg = kg)),
            };
            (given.heels.clone(), given.rows.clone(), lever, note)
        }
        _ => return Ok(Vec::new()),
    };
    Ok(vec![cross_figure(&heels, &rows, lever, lang), Block::Note(note)])
}

fn cross_figure(heels: &[Angle], rows: &[CrossCurveRow], lever: &str, lang: Lang) -> Block {
    let (title, displacement) = (say!(lang, "report-cross-curves"), say!(lang, "report-displacement"));
    let names: Vec<String> =
        heels.iter().map(|heel| format!("{}°", lang.trimmed(heel.degrees(), 1))).collect();
    let axis = Axis::new(lever.to_owned(), "m", 3).including(0.0);
    let mut figure = Figure::chart(title.clone(), Axis::new(displacement.clone(), "t", 2), axis);
    for (index, name) in names.iter().enumerate() {
        let point = |row: &CrossCurveRow| Some(Vec2::new(row.displacement, *row.levers.get(index)?));
        figure.add(Shape::series(rows.iter().filter_map(point).collect(), index).legend(name.clone()));
    }
    let columns = [(displacement, "t")].into_iter().chain(names.into_iter().map(|name| (name, "m")));
    let mut table = Table::new(format!("{title}, {lever}"), columns.collect());
    for row in rows {
        let levers = row.levers.iter().map(|lever| Cell::number(*lever, 3));
        table.row([Cell::number(row.displacement, 2)].into_iter().chain(levers).collect());
    }
    Block::Figure { figure, table: Some(table), test_id: Some("cross-curves".to_owned()) }
}

/// One folded table for each tank and hold.
pub fn soundings(vessel: &Vessel, lang: Lang) -> Vec<Block> {
    let spaces =
        vessel.boat.spaces.iter().filter(|space| matches!(space.kind, SpaceKind::Tank | SpaceKind::Hold));
    let sounded = spaces.map(|space| {
        let title = format!("{}, {} m³", space.name, lang.number(vessel.capacity(&space.name), 2));
        let columns = vec![
            (say!(lang, "report-sounding"), "m"),
            (say!(lang, "report-fill"), "%"),
            (say!(lang, "report-volume"), "m³"),
            (say!(lang, "report-mass"), "t"),
            (say!(lang, "report-vcg"), "m"),
            (say!(lang, "report-lcg"), "m"),
            (say!(lang, "report-free-surface-moment"), "t·m"),
        ];
        let mut table = Table::new(title.clone(), columns);
        for row in vessel.sounding_table(&space.name, 10) {
            let weighed = |amount: f64| Cell::optional(space.density.map(|density| amount * density), 3);
            table.row(vec![
                Cell::number(row.depth, 3),
                Cell::number(100.0 * row.fill, 1),
                Cell::number(row.volume, 3),
                weighed(row.volume),
                Cell::number(row.centre.z, 3),
                Cell::number(row.centre.x, 3),
                if space.shifts() { weighed(row.inertia) } else { Cell::Empty },
            ]);
        }
        Block::folded(title, vec![Block::Table(table)])
    });
    sounded.collect()
}
