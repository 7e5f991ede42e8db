//! Her limits: highest KG, deepest draft and greatest loads. Each figure is rounded towards the safe side.

use super::{Block, Cell, Fact, State, Table};
use crate::boat::{BoatError, Condition, LoadKind, SpaceKind, Unit};
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::limits::{DraftLimit, KgLimit, Limit, most_in_space, most_stowed};
use crate::message::fixed;
use crate::plot::{Axis, Figure, Role, Shape, Stroke, Symbol};
use crate::rules::Assessment;
use crate::say;
use crate::stability::Vessel;

fn at_most(value: Option<f64>, decimals: u8) -> Cell {
    let scale = 10_f64.powi(decimals.into());
    Cell::optional(value.map(|value| (value * scale + 1e-7).floor() / scale), decimals)
}

fn at_least(value: Option<f64>, decimals: u8) -> Cell {
    let scale = 10_f64.powi(decimals.into());
    Cell::optional(value.map(|value| (value * scale - 1e-7).ceil() / scale), decimals)
}

fn governor(limit: &Limit, lang: Lang) -> Cell {
    let title = limit.governed_by.title.clone();
    match limit.most() {
        None => Cell::State(State::Bad, say!(lang, "report-nothing-passes", criterion = title)),
        Some(_) if limit.is_provisional => Cell::State(State::Unknown, lang.say(&title)),
        Some(_) => lang.say(&title).into(),
    }
}

fn provisional<'a>(mut limits: impl Iterator<Item = &'a Limit>, lang: Lang) -> Option<Block> {
    limits
        .any(|limit| limit.is_provisional)
        .then(|| Block::Notice(State::Unknown, say!(lang, "report-provisional")))
}

/// Highest KG and least GM against draft, with any loadings marked on the chart.
pub fn kg_limits(rows: &[KgLimit], loadings: &[Assessment], lang: Lang) -> Vec<Block> {
    let (title, highest, least) =
        (say!(lang, "report-kg-limits"), say!(lang, "report-highest-kg"), say!(lang, "report-least-gm"));
    let columns = vec![
        (say!(lang, "report-displacement"), "t"),
        (say!(lang, "report-draft"), "m"),
        (highest.clone(), "m"),
        (least.clone(), "m"),
        (say!(lang, "report-governed-by"), ""),
    ];
    let mut table = Table::new(title.clone(), columns);
    for row in rows {
        table.row(vec![
            Cell::number(row.displacement, 2),
            Cell::optional(row.draft, 3),
            at_most(row.max_kg, 3),
            at_least(row.least_gm, 3),
            governor(&row.limit, lang),
        ]);
    }

    let by_draft = rows.iter().all(|row| row.draft.is_some());
    let along = |displacement: f64, draft: Option<f64>| {
        if by_draft { draft.unwrap_or(f64::NAN) } else { displacement }
    };
    let axis = match by_draft {
        true => Axis::new(say!(lang, "report-draft"), "m", 2),
        false => Axis::new(say!(lang, "report-displacement"), "t", 2),
    };
    let line = |read: fn(&KgLimit) -> Option<f64>| -> Vec<Vec2> {
        rows.iter()
            .map(|row| Vec2::new(along(row.displacement, row.draft), read(row).unwrap_or(f64::NAN)))
            .collect()
    };
    let mut figure =
        Figure::chart(title, axis, Axis::new(say!(lang, "report-height"), "m", 3).including(0.0));
    figure.add(Shape::curve(line(|row| row.max_kg), Role::Accent).label(highest));
    figure.add(Shape::curve(line(|row| row.least_gm), Role::Muted).stroke(Stroke::Dashed).label(least));
    for (index, assessment) in loadings.iter().enumerate() {
        let (loaded, draft) =
            (&assessment.loaded, assessment.stability.as_ref().ok().and_then(|found| found.draft));
        let kg = loaded.centre.z + loaded.free_surface_moment / loaded.displacement;
        let state = State::from(assessment.colour);
        let symbol = if state == State::Bad { Symbol::Cross } else { Symbol::Dot };
        let mark = Shape::mark(Vec2::new(along(loaded.displacement, draft), kg), symbol, state.role());
        figure.add(mark.label((index + 1).to_string()).legend(format!(
            "{} {}",
            index + 1,
            loaded.condition.name
        )));
    }
    let mut blocks = vec![
        Block::Figure { figure, table: None, test_id: Some("kg-chart".to_owned()) },
        Block::Table(table),
    ];
    blocks.extend(provisional(rows.iter().map(|row| &row.limit), lang));
    // Such a rule as a peak between two angles can fail a boat for being too stiff.
    let has_floor =
        |row: &&KgLimit| row.limit.passing.len() > 1 || row.limit.least().is_some_and(|kg| kg > 0.0);
    blocks.extend(rows.iter().filter(has_floor).map(|row| {
        Block::Note(say!(
            lang,
            "report-kg-ranges",
            displacement = fixed(row.displacement, 2),
            ranges = ranges(&row.limit, 1.0, 3, lang)
        ))
    }));
    blocks.push(Block::Note(say!(lang, "report-kg-note")));
    blocks
}

fn ranges(limit: &Limit, scale: f64, decimals: u8, lang: Lang) -> String {
    let worded = limit.passing.iter().map(|range| {
        let (from, to) =
            (at_least(Some(range.start() * scale), decimals), at_most(Some(range.end() * scale), decimals));
        format!("{}–{}", from.worded(lang), to.worded(lang))
    });
    worded.collect::<Vec<_>>().join("; ")
}

pub fn draft_limit(limit: &DraftLimit, lang: Lang) -> Vec<Block> {
    let fact = |name: String, value: Cell, unit: &str| Fact { name, value, unit: unit.to_owned() };
    let facts = vec![
        fact(say!(lang, "report-least-allowed-freeboard"), at_least(limit.freeboard, 2), "m"),
        fact(say!(lang, "report-deepest-draft"), at_most(limit.draft, 2), "m"),
        fact(say!(lang, "report-greatest-displacement"), at_most(limit.limit.most(), 2), "t"),
        fact(say!(lang, "report-governed-by"), governor(&limit.limit, lang), ""),
    ];
    let note = say!(lang, "report-draft-note", condition = &limit.condition, kg = fixed(limit.centre.z, 3));
    [Block::Facts(facts), Block::Note(note)]
        .into_iter()
        .chain(provisional([&limit.limit].into_iter(), lang))
        .collect()
}

/// Searches for the most that each hold, deck place and block can take on top of the rest of a loading.
/// `progress` hears the share done before each search, and stops them by answering false.
pub fn load_limits(
    vessel: &Vessel,
    base: &Condition,
    progress: &dyn Fn(f64) -> bool,
    lang: Lang,
) -> Result<Vec<Block>, BoatError> {
    let boat = &vessel.boat;
    let is_for_catch = |space: &&crate::boat::Space| {
        space.kind == SpaceKind::Hold
            && space.carries() == Some(crate::boat::Contents::Catch)
            && space.density.is_some()
    };
    let holds: Vec<_> = boat.spaces.iter().filter(is_for_catch).collect();
    let is_limited = |kind| matches!(kind, LoadKind::Catch | LoadKind::EmptyBoxes | LoadKind::Lift);
    let places: Vec<_> = boat.stowage.iter().filter(|place| is_limited(place.kind)).collect();
    let count = holds.len() + places.len();

    // Each limit with its place, the tonnes in one of its units, and whether those units are counted.
    let mut found: Vec<(&str, Limit, f64, bool)> = Vec::new();
    for index in (0..count).take_while(|index| progress(*index as f64 / count as f64)) {
        found.push(match holds.get(index) {
            Some(hold) => {
                let full = vessel.capacity(&hold.name) * hold.density.unwrap_or_default();
                (&hold.name, most_in_space(vessel, base, &hold.name)?, full, false)
            }
            None => {
                let place = places[index - holds.len()];
                (&place.name, most_stowed(vessel, base, place)?, place.unit_mass, place.unit == Unit::Box)
            }
        });
    }
    if found.is_empty() {
        return Ok(Vec::new());
    }
    let columns = vec![
        (say!(lang, "report-place"), ""),
        (say!(lang, "report-most"), "t"),
        (say!(lang, "report-boxes"), ""),
        (say!(lang, "report-governed-by"), ""),
    ];
    let mut table = Table::new(say!(lang, "report-greatest-loads"), columns);
    let mut notes = vec![Block::Note(say!(lang, "report-loads-note", condition = &base.name))];
    for (name, limit, tonnes, is_counted) in &found {
        let most = limit.most();
        let boxes = at_most(most.filter(|_| *is_counted), 0);
        table.row(vec![
            (*name).into(),
            at_most(most.map(|most| most * tonnes), 2),
            boxes,
            governor(limit, lang),
        ]);
        if limit.passing.len() > 1 || limit.least().is_some_and(|least| least > 0.0) {
            let only =
                say!(lang, "report-only-between", place = *name, ranges = ranges(limit, *tonnes, 2, lang));
            notes.push(Block::Notice(State::Caution, only));
        }
    }
    notes.extend(provisional(found.iter().map(|(_, limit, ..)| limit), lang));
    Ok([Block::Table(table)].into_iter().chain(notes).collect())
}
