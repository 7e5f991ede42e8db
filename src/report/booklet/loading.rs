//! The chapters on how she may be loaded: her conditions, highest KG, least freeboard and deck loads.

use super::front::standing;
use super::hull::{lacking, placed_row, placed_table, unless_empty};
use super::pages::{Piece, pieces};
use crate::boat::{Condition, LoadKind};
use crate::language::Lang;
use crate::limits::{KgLimit, deepest_draft};
use crate::message::{Message, fixed};
use crate::plot::{Detail, Form, profile};
use crate::report::{self, Block, Cell, Fact};
use crate::rules::{Assessment, assess};
use crate::stability::{Reach, Vessel};
use crate::{msg, say};

pub(super) fn conditions(vessel: &Vessel, all: &[Assessment], lang: Lang) -> Vec<Piece> {
    let mut summary = report::conditions(all, lang);
    // Each condition's own page has its levers.
    for block in &mut summary {
        if let Block::Figure { table, .. } = block {
            *table = None;
        }
    }
    summary.insert(0, standing(all, lang));
    let mut chapter = pieces(summary);
    for (number, assessment) in (1_usize..).zip(all) {
        let Condition { name, note, .. } = &assessment.loaded.condition;
        let title = say!(lang, "booklet-condition", number = number, name = name);
        chapter.extend([Piece::Block(Block::PageBreak), Piece::Entry { level: 3, title, clause: "" }]);
        chapter.extend((!note.is_empty()).then(|| Piece::Block(Block::Paragraph(note.clone()))));
        chapter.extend(condition(vessel, assessment, lang));
    }
    chapter.push(Piece::Block(Block::PageBreak));
    chapter
}

/// Her picture goes beside her figures, and her curve beside its table.
fn condition(vessel: &Vessel, assessment: &Assessment, lang: Lang) -> Vec<Piece> {
    let mut page = pieces(report::verdict(assessment, lang));
    let picture =
        profile(vessel, Some(&assessment.loaded), assessment.stability.as_ref().ok(), Detail::Load, lang);
    let floating = report::floating(vessel, assessment, lang);
    page.push(match picture {
        Some(picture) => Piece::Pair(0.58, Box::new([Block::figure(picture, None), floating])),
        None => Piece::Block(floating),
    });
    page.extend(pieces(report::weights(&assessment.loaded, lang)));
    if let Block::Figure { figure, table: Some(levers), .. } = report::gz_figure(assessment, lang) {
        page.push(Piece::Pair(0.66, Box::new([Block::figure(figure, None), Block::Table(levers)])));
    }
    for (index, result) in assessment.rule_sets.iter().enumerate() {
        let blocks = report::rule_set(vessel, assessment, result, index > 0, lang);
        // The table's caption names the rule set, so it goes ahead of any note.
        let (tables, rest): (Vec<_>, Vec<_>) =
            blocks.into_iter().partition(|block| matches!(block, Block::Table(_)));
        page.extend(pieces(
            tables.into_iter().chain(rest).flat_map(|block| in_small_print(block, lang)).collect(),
        ));
    }
    page
}

/// The working of each criterion as one line.
fn in_small_print(block: Block, lang: Lang) -> Vec<Block> {
    let Block::Group { blocks, .. } = block else { return vec![block] };
    let mut title = String::new();
    let line = |block| match block {
        Block::Heading(_, heading) => {
            title = heading + ": ";
            None
        }
        Block::Facts(facts) => {
            let figures = facts.iter().map(|fact| format!("{} = {}", fact.name, fact.worded(lang)));
            Some(Block::Note(format!("{title}{}.", figures.collect::<Vec<_>>().join("; "))))
        }
        other => Some(other),
    };
    blocks.into_iter().filter_map(line).collect()
}

pub(super) fn kg_limits(rows: &[KgLimit], all: &[Assessment], lang: Lang) -> Vec<Piece> {
    if rows.is_empty() {
        return lacking(&msg!("booklet-needs-tables"), lang);
    }
    let mut blocks = report::kg_limits(rows, all, lang);
    blocks.push(Block::Heading(3, say!(lang, "booklet-other-loads")));
    blocks.push(Block::List(vec![
        say!(lang, "booklet-other-loads-1"),
        say!(lang, "booklet-other-loads-2"),
        say!(lang, "booklet-other-loads-3"),
        say!(lang, "booklet-other-loads-4"),
    ]));
    pieces(blocks)
}

pub(super) fn freeboard(vessel: &Vessel, lang: Lang) -> Result<Vec<Piece>, Message> {
    if crate::limits::displacements(vessel, 1).is_empty() {
        return Ok(lacking(&msg!("booklet-needs-tables"), lang));
    }
    let mut limit = deepest_draft(vessel)?;
    if limit.condition.is_empty() {
        limit.condition = say!(lang, "booklet-as-she-is");
    }
    let mut blocks = report::draft_limit(&limit, lang);
    let Some(displacement) = limit.limit.most() else { return Ok(pieces(blocks)) };
    let deepest = assess(vessel, &Condition::stating(displacement, limit.centre), Reach::Criteria)?;
    let stability = deepest.stability.as_ref().ok();
    let afloat = stability.and_then(|stability| stability.afloat.as_ref());
    let centimetres = |least: f64| fixed((100.0 * least - 1e-7).ceil(), 0);
    let mut steps = vec![say!(lang, "booklet-check-calm")];
    steps.push(match (limit.freeboard, afloat) {
        (Some(least), Some(afloat)) => {
            let (least, x) = (centimetres(least), fixed(afloat.lowest_deck.x, 1));
            say!(lang, "booklet-check-at", least = least, x = x)
        }
        (Some(least), None) => {
            say!(lang, "booklet-check-lowest", least = centimetres(least))
        }
        (None, _) => say!(lang, "booklet-check-by-weight"),
    });
    steps.push(say!(lang, "booklet-check-not-enough"));
    blocks.extend([Block::Heading(3, say!(lang, "booklet-how-to-check")), Block::List(steps)]);
    let marks = vessel.boat.draft_marks.iter().zip(afloat.iter().flat_map(|afloat| &afloat.marks));
    let read = |(mark, reads): (&crate::boat::DraftMark, &f64)| {
        Fact::number(
            say!(lang, "booklet-mark-at-most", mark = &mark.name),
            (100.0 * reads).floor() / 100.0,
            2,
            "m",
        )
    };
    blocks.extend(
        Some(marks.map(read).collect::<Vec<_>>()).filter(|facts| !facts.is_empty()).map(Block::Facts),
    );
    if let Some(mut figure) = profile(vessel, Some(&deepest.loaded), stability, Detail::Load, lang) {
        figure.title = say!(lang, "booklet-deepest-waterline");
        // A freeboard that she has is rounded down, and one that she must keep, up.
        for caption in figure.shapes.iter_mut().filter(|shape| shape.form == Form::Label) {
            caption.label = say!(
                lang,
                "booklet-freeboard-at-least",
                least = centimetres(limit.freeboard.unwrap_or(f64::NAN))
            );
        }
        blocks.push(Block::figure(figure, None));
    }
    Ok(pieces(blocks))
}

pub(super) fn deck_loads(
    vessel: &Vessel,
    all: &[Assessment],
    progress: &dyn Fn(f64),
    lang: Lang,
) -> Result<Vec<Piece>, Message> {
    let after = vec![
        (say!(lang, "booklet-floor"), "m"),
        (say!(lang, "booklet-tier"), "m"),
        (say!(lang, "booklet-per-tier"), ""),
        (say!(lang, "booklet-unit-mass"), "kg"),
    ];
    let mut places =
        placed_table(say!(lang, "booklet-where"), vec![(say!(lang, "report-place"), "")], after, lang);
    let mut chapter = Vec::new();
    for (kind, gap) in [
        (LoadKind::Catch, msg!("booklet-no-deck-catch")),
        (LoadKind::EmptyBoxes, msg!("booklet-no-empty-boxes")),
    ] {
        let before = places.rows.len();
        for place in vessel.boat.stowage.iter().filter(|place| place.kind == kind && place.is_on_deck()) {
            let floor = place
                .stack
                .map(|stack| format!("{} × {}", lang.number(stack.length, 2), lang.number(stack.width, 2)));
            let after = vec![
                floor.map_or(Cell::Empty, Cell::from),
                Cell::optional(place.stack.map(|stack| stack.tier_height), 2),
                Cell::optional(place.stack.map(|stack| stack.per_tier), u8::from(!place.unit.is_whole())),
                Cell::number(1000.0 * place.unit_mass, 1),
            ];
            places.row(placed_row(vec![place.name.as_str().into()], place.at, after, lang));
        }
        chapter.extend(if places.rows.len() == before { lacking(&gap, lang) } else { Vec::new() });
    }
    let mut blocks: Vec<Block> = unless_empty(places).into_iter().collect();
    blocks.extend((!blocks.is_empty()).then(|| Block::Paragraph(say!(lang, "booklet-deck-loads-note"))));
    for (index, assessment) in all.iter().enumerate() {
        let base = &assessment.loaded.condition;
        let report = |share: f64| {
            progress((index as f64 + share) / all.len() as f64);
            true
        };
        if base.flooded.is_empty() {
            let mut limits = report::load_limits(vessel, base, &report, lang)?;
            // The chapter says once what the note says for each.
            limits.retain(|block| !matches!(block, Block::Note(_)));
            if let Some(Block::Table(table)) = limits.first_mut() {
                table.title = say!(lang, "booklet-condition", number = index + 1, name = &base.name);
            }
            blocks.extend(limits);
        }
    }
    blocks.push(Block::PageBreak);
    chapter.extend(pieces(blocks));
    Ok(chapter)
}
