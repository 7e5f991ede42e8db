//! The chapters on the boat herself: particulars, lines, hydrostatics, cross curves and the inclining test.

use super::pages::{Piece, pieces};
use crate::boat::{Closure, KgEvidence};
use crate::geometry::{Angle, Vec3};
use crate::language::Lang;
use crate::message::Message;
use crate::report::{self, Block, Cell, Fact, State, Table};
use crate::stability::Vessel;
use crate::trials::Outcome;
use crate::{msg, say};

pub(super) fn lacking(what: &Message, lang: Lang) -> Vec<Piece> {
    vec![Piece::Block(Block::Notice(State::Unknown, say!(lang, "booklet-lacking", what = what.clone())))]
}

/// A table whose rows each have a place aboard, between the columns `before` and `after`.
pub(super) fn placed_table(
    title: String,
    before: Vec<(String, &str)>,
    after: Vec<(String, &str)>,
    lang: Lang,
) -> Table {
    let place =
        [(say!(lang, "booklet-x"), "m"), (say!(lang, "booklet-z"), "m"), (say!(lang, "booklet-y"), "m")];
    Table::new(title, before.into_iter().chain(place).chain(after).collect())
}

pub(super) fn placed_row(before: Vec<Cell>, at: Vec3, after: Vec<Cell>, lang: Lang) -> Vec<Cell> {
    let size = lang.number(at.y.abs(), 2);
    let across = match at.y {
        y if y.abs() < 0.005 => say!(lang, "booklet-centreline"),
        0.0.. => say!(lang, "trials-to-port", size = size),
        _ => say!(lang, "trials-to-starboard", size = size),
    };
    before
        .into_iter()
        .chain([Cell::number(at.x, 2), Cell::number(at.z, 2), across.into()])
        .chain(after)
        .collect()
}

pub(super) fn unless_empty(table: Table) -> Option<Block> {
    (!table.rows.is_empty()).then_some(Block::Table(table))
}

pub(super) fn particulars(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let boat = &vessel.boat;
    let metres = |name, value| Fact { name, value: Cell::optional(value, 2), unit: "m".into() };
    let deck = if boat.hull.open { say!(lang, "booklet-open") } else { say!(lang, "booklet-decked") };
    let source = match (&boat.hull.tape, &vessel.shape) {
        (Some(_), _) => say!(lang, "booklet-from-tape"),
        (_, Some(_)) => say!(lang, "booklet-from-lines"),
        _ => say!(lang, "booklet-from-tables"),
    };
    let evidence = match boat.lightship.evidence {
        KgEvidence::Estimated => say!(lang, "booklet-kg-estimated"),
        KgEvidence::Rolled => say!(lang, "trials-roll"),
        KgEvidence::Sister => say!(lang, "booklet-kg-sister"),
        KgEvidence::Inclined => say!(lang, "trials-inclining"),
    };
    let mut facts = vec![
        metres(say!(lang, "booklet-length-overall"), vessel.length_overall()),
        metres(say!(lang, "booklet-length"), vessel.length()),
        metres(say!(lang, "booklet-beam"), vessel.beam()),
        metres(say!(lang, "booklet-depth"), vessel.depth()),
        Fact::text(say!(lang, "booklet-deck"), deck),
        Fact::text(say!(lang, "booklet-hull-from"), source),
        Fact::number(say!(lang, "trials-density"), boat.water_density, 3, "t/m³"),
        Fact::text(say!(lang, "booklet-kg-from"), evidence),
    ];
    let empty = boat.empty_weight();
    if empty.mass > 0.0 {
        facts.extend([
            Fact::number(say!(lang, "trials-empty-mass"), empty.mass, 3, "t"),
            Fact::number(say!(lang, "trials-empty-kg"), empty.vcg, 3, "m"),
            Fact::number(say!(lang, "trials-empty-lcg"), empty.lcg, 3, "m"),
        ]);
    }
    facts.extend(
        boat.bulwark.as_ref().map(|bulwark| metres(say!(lang, "booklet-bulwark"), Some(bulwark.height))),
    );
    let mut blocks = vec![Block::Facts(facts)];
    blocks.extend(
        boat.note.lines().filter(|line| !line.is_empty()).map(|line| Block::Paragraph(line.to_owned())),
    );
    blocks.push(Block::Heading(3, say!(lang, "booklet-conventions")));
    blocks.push(Block::List(vec![
        say!(lang, "booklet-convention-units"),
        say!(lang, "booklet-convention-axes"),
        say!(lang, "booklet-convention-symbols"),
        say!(lang, "booklet-convention-marks"),
    ]));
    blocks.extend(report::arrangement(vessel, None, lang));
    blocks.extend(
        [openings(vessel, lang), marks(vessel, lang), modifications(vessel, lang)]
            .into_iter()
            .filter_map(unless_empty),
    );
    pieces(blocks)
}

fn openings(vessel: &Vessel, lang: Lang) -> Table {
    let (name, closure) = (say!(lang, "booklet-opening"), say!(lang, "booklet-closure"));
    let mut table = placed_table(say!(lang, "booklet-openings"), vec![(name, "")], vec![(closure, "")], lang);
    for opening in vessel.boat.openings.iter().flatten() {
        let closure = match opening.closure {
            Closure::Open => say!(lang, "booklet-stays-open"),
            Closure::Shut => say!(lang, "booklet-kept-shut"),
            Closure::Small => say!(lang, "booklet-small"),
        };
        table.row(placed_row(vec![opening.name.as_str().into()], opening.at, vec![closure.into()], lang));
    }
    table
}

fn marks(vessel: &Vessel, lang: Lang) -> Table {
    let columns = vec![
        (say!(lang, "booklet-mark"), ""),
        (say!(lang, "booklet-x"), "m"),
        (say!(lang, "booklet-mark-zero"), "m"),
    ];
    let mut table = Table::new(say!(lang, "booklet-marks"), columns);
    for mark in &vessel.boat.draft_marks {
        table.row(vec![mark.name.as_str().into(), Cell::number(mark.x, 2), Cell::number(mark.zero, 3)]);
    }
    table
}

fn modifications(vessel: &Vessel, lang: Lang) -> Table {
    let before = vec![
        (say!(lang, "trials-date"), ""),
        (say!(lang, "report-item"), ""),
        (say!(lang, "report-mass"), "t"),
    ];
    let mut table = placed_table(
        say!(lang, "booklet-modifications"),
        before,
        vec![(say!(lang, "report-remarks"), "")],
        lang,
    );
    for change in &vessel.boat.modifications {
        let name = if change.mass < 0.0 {
            say!(lang, "trials-take-off", name = &change.name)
        } else {
            say!(lang, "trials-put-on", name = &change.name)
        };
        let remark = if change.in_lightship {
            say!(lang, "booklet-in-lightship")
        } else {
            say!(lang, "booklet-since-lightship")
        };
        let before = vec![change.date.as_str().into(), name.into(), Cell::number(change.mass.abs(), 3)];
        table.row(placed_row(before, change.weight().centre(), vec![remark.into()], lang));
    }
    table
}

pub(super) fn lines(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let Some(shape) = &vessel.shape else { return lacking(&msg!("booklet-no-lines"), lang) };
    pieces(report::lines_plan(shape, lang))
}

/// The charts go two abreast.
pub(super) fn hydrostatics(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let mut all: Vec<Piece> = Vec::new();
    for piece in pieces(report::hydrostatic_curves(vessel, Angle::ZERO, lang)) {
        match (all.pop(), piece) {
            (Some(Piece::Block(left @ Block::Figure { .. })), Piece::Block(right @ Block::Figure { .. })) => {
                all.push(Piece::Pair(0.5, Box::new([left, right])));
            }
            (last, piece) => all.extend(last.into_iter().chain([piece])),
        }
    }
    if all.is_empty() { lacking(&msg!("booklet-no-hydrostatics"), lang) } else { all }
}

pub(super) fn cross_curves(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    match report::cross_curves(vessel, lang) {
        Ok(blocks) if blocks.is_empty() => lacking(&msg!("booklet-no-cross-curves"), lang),
        Ok(blocks) => pieces(blocks),
        Err(cause) => lacking(&cause, lang),
    }
}

pub(super) fn inclining(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let (boat, adopted) = (&vessel.boat, vessel.boat.trials.adopted.clone().unwrap_or_default());
    match (boat.lightship.evidence, adopted.test, adopted.sister) {
        (KgEvidence::Inclined, Some(test), _) => match Outcome::of(vessel, &test) {
            Ok(outcome) => pieces(report::trials::inclining(vessel, &test, &outcome, lang)),
            Err(cause) => lacking(&msg!("booklet-test-unreadable", cause = Message::from(cause)), lang),
        },
        (KgEvidence::Inclined, None, _) => lacking(&msg!("booklet-no-test-record"), lang),
        (KgEvidence::Sister, _, sister) => {
            let source =
                sister.map(|name| Block::Paragraph(say!(lang, "trials-adopted-sister", name = name)));
            source.map(Piece::Block).into_iter().chain(lacking(&msg!("booklet-sister-test"), lang)).collect()
        }
        _ => lacking(&msg!("booklet-no-test"), lang),
    }
}
