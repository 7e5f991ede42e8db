//! Loadings side by side: on one chart, against every rule set, and before and after a modification.

use super::condition::{attitude, tabled_heels};
use super::criteria::{bounded_title, decimals, explanations, state, verdict_word};
use super::{Block, Cell, State, Table, verdict_cell};
use crate::boat::{BoatError, Condition};
use crate::geometry::Angle;
use crate::language::Lang;
use crate::plot::{Figure, Role, Shape, Stroke, Symbol, curve_points, heel_axis, last_heel, lever_axis};
use crate::rules::{Assessment, Criterion, RuleResult, Verdict, assess};
use crate::say;
use crate::stability::{Heeling, Reach, Vessel};

/// The position of the loading with least to spare.
pub fn worst(assessments: &[Assessment]) -> Option<usize> {
    let worse = |worst: usize, next: usize| {
        if assessments[next].is_worse_than(&assessments[worst]) { next } else { worst }
    };
    (0..assessments.len()).reduce(worse)
}

fn name(assessment: &Assessment) -> String {
    assessment.loaded.condition.name.clone()
}

/// Every loading in one table and on one chart, with the worst marked.
pub fn conditions(assessments: &[Assessment], lang: Lang) -> Vec<Block> {
    let worst = worst(assessments).filter(|_| assessments.len() > 1);
    let title = |(index, assessment): (usize, &Assessment)| match worst {
        Some(worst) if worst == index => say!(lang, "report-the-worst", name = name(assessment)),
        _ => name(assessment),
    };
    let names: Vec<String> = assessments.iter().enumerate().map(title).collect();
    if names.is_empty() {
        return Vec::new();
    }
    let table = summary(say!(lang, "report-conditions"), assessments, &names, worst, lang);
    vec![
        Block::Table(table),
        curves(say!(lang, "report-all-curves"), "conditions-chart", assessments, &names, worst, lang),
    ]
}

fn summary(
    title: String,
    assessments: &[Assessment],
    names: &[String],
    marked: Option<usize>,
    lang: Lang,
) -> Table {
    let columns = vec![
        (say!(lang, "report-condition"), ""),
        (say!(lang, "report-result"), ""),
        ("Δ".to_owned(), "t"),
        ("KG".to_owned(), "m"),
        ("GM".to_owned(), "m"),
        (say!(lang, "report-draft"), "m"),
        (say!(lang, "report-freeboard"), "m"),
        (say!(lang, "report-heel"), ""),
        (say!(lang, "report-governed-by"), ""),
    ];
    let mut table = Table::new(title, columns);
    for (index, (assessment, name)) in assessments.iter().zip(names).enumerate() {
        let (loaded, stability) = (&assessment.loaded, assessment.stability.as_ref().ok());
        let governing = assessment.peril.clone().or(assessment.governing().map(Criterion::title));
        let governing = governing.or(assessment.reasons.first().cloned());
        let cells = vec![
            name.as_str().into(),
            verdict_cell(assessment.colour, lang),
            Cell::number(loaded.displacement, 2),
            Cell::number(loaded.centre.z, 3),
            Cell::optional(stability.map(|stability| stability.gm), 3),
            Cell::optional(stability.and_then(|stability| stability.draft), 2),
            Cell::optional(stability.and_then(|stability| stability.freeboard), 2),
            stability.map_or(Cell::Empty, |stability| attitude(stability, lang).into()),
            governing.map_or(Cell::Empty, |message| lang.say(&message).into()),
        ];
        table.rows.push(super::Row { cells, strong: marked == Some(index) });
    }
    table
}

/// Each loading's weaker side, as far as it counts.
fn curves(
    title: String,
    id: &str,
    all: &[Assessment],
    names: &[String],
    marked: Option<usize>,
    lang: Lang,
) -> Block {
    let sides: Vec<Option<&Heeling>> =
        all.iter().map(|assessment| Some(assessment.stability.as_ref().ok()?.weaker_side())).collect();
    let end = |side: &Heeling| side.flooding_angle_or(last_heel(side));
    let mut figure = Figure::chart(title.clone(), heel_axis(None, lang), lever_axis(lang));
    let mut floods = Vec::new();
    for (index, side) in sides.iter().enumerate().filter_map(|(index, side)| Some((index, (*side)?))) {
        let points = curve_points(&side.curve, Angle::ZERO..end(side));
        floods.extend(points.last().filter(|_| side.flooding == Some(end(side))));
        let curve = Shape::series(points, index).legend(names[index].clone());
        figure.add(if marked == Some(index) { curve.stroke(Stroke::Bold) } else { curve });
    }
    if !floods.is_empty() {
        figure
            .add(Shape::marks(floods, Symbol::Ring, Role::Water).legend(say!(lang, "report-flooding-angle")));
    }
    let columns =
        [(say!(lang, "report-heel"), "°")].into_iter().chain(names.iter().map(|name| (name.clone(), "m")));
    let mut table = Table::new(title, columns.collect());
    for heel in tabled_heels(sides.iter().flatten().map(|side| end(side)).fold(Angle::ZERO, Angle::max)) {
        let lever = |side: &Option<&Heeling>| {
            Cell::optional(side.filter(|side| heel <= end(side)).map(|side| side.curve.gz(heel)), 3)
        };
        table.row([Cell::number(heel.degrees(), 0)].into_iter().chain(sides.iter().map(lever)).collect());
    }
    Block::Figure { figure, table: Some(table), test_id: Some(id.to_owned()) }
}

/// One loading before any modification and after each in turn; nothing if there has been none.
pub fn modifications(vessel: &Vessel, condition: &Condition, lang: Lang) -> Result<Vec<Block>, BoatError> {
    let changes = &vessel.boat.modifications;
    if changes.is_empty() {
        return Ok(Vec::new());
    }
    let after = |count| {
        let altered = Vessel::reusing(vessel.boat.with_modifications(count), Some(vessel))?;
        assess(&altered, condition, Reach::Criteria)
    };
    let stages = (0..=changes.len()).map(after).collect::<Result<Vec<_>, _>>()?;
    let named = changes.iter().map(|change| format!("{} {}", change.date, change.name).trim().to_owned());
    let names: Vec<String> = [say!(lang, "report-before")].into_iter().chain(named).collect();
    let (title, now) = (say!(lang, "report-before-and-after"), Some(changes.len()));
    let mut table = summary(title.clone(), &stages, &names, now, lang);
    table.columns[0].name = say!(lang, "report-modification");
    Ok(vec![
        Block::Note(say!(lang, "report-compared-in", condition = &condition.name)),
        Block::Table(table),
        curves(title, "modifications-chart", &stages, &names, now, lang),
    ])
}

/// Each rule set's results, one for each loading. All were assessed by the same rule sets.
fn by_rule_set(assessments: &[Assessment]) -> Vec<Vec<&RuleResult>> {
    let count = assessments.first().map_or(0, |first| first.rule_sets.len());
    (0..count).map(|index| assessments.iter().filter_map(|one| one.rule_sets.get(index)).collect()).collect()
}

/// Every loading against every rule set: the verdicts, then each rule set's figures.
pub fn side_by_side(assessments: &[Assessment], thin_margin: f64, lang: Lang) -> Vec<Block> {
    let headed = |title: String, first: Vec<String>| {
        let names = first.into_iter().chain(assessments.iter().map(name));
        Table::new(title, names.map(|name| (name, "")).collect())
    };
    let mut overview = headed(say!(lang, "report-side-by-side"), vec![say!(lang, "report-rule-set")]);
    let mut blocks = Vec::new();
    for results in by_rule_set(assessments) {
        let Some(title) = results.first().map(|first| lang.say(&first.title())) else { continue };
        let guidance = results.iter().find_map(|result| result.guidance.clone());
        let marked =
            if guidance.is_some() { say!(lang, "report-as-guidance", name = &title) } else { title.clone() };
        let verdicts = results
            .iter()
            .map(|result| Cell::State(result.verdict.into(), verdict_word(result.verdict, lang)));
        overview.row([marked.into()].into_iter().chain(verdicts).collect());

        let mut table =
            headed(title.clone(), vec![say!(lang, "report-criterion"), say!(lang, "report-required")]);
        for model in
            results.iter().map(|result| &result.criteria).max_by_key(|all| all.len()).into_iter().flatten()
        {
            let found: Vec<_> =
                results.iter().map(|result| result.criteria.iter().find(|one| one.id == model.id)).collect();
            table.rows.extend(
                criterion_rows(model, &found, thin_margin, lang)
                    .map(|cells| super::Row { cells, strong: false }),
            );
        }
        let note = guidance.map(|why| Block::Note(say!(lang, "report-guidance", why = why)));
        let state = results.iter().map(|result| result.verdict).max().map(State::from);
        let unjudged = results.iter().flat_map(|result| &result.criteria).filter(|one| one.reason.is_some());
        let reasons = explanations(unjudged, lang);
        blocks.push(Block::Group {
            title,
            state,
            open: false,
            blocks: note.into_iter().chain([Block::Table(table)]).chain(reasons).collect(),
        });
    }
    blocks.insert(0, Block::Table(overview));
    blocks
}

/// What each loading attains, and beneath it what each needs where that varies.
fn criterion_rows(
    model: &Criterion,
    found: &[Option<&Criterion>],
    thin_margin: f64,
    lang: Lang,
) -> impl Iterator<Item = Vec<Cell>> {
    let places = model.quantity.decimals();
    let limits: Vec<Cell> =
        found.iter().map(|one| Cell::optional(one.and_then(|one| one.required), places)).collect();
    let known = || limits.iter().filter(|limit| **limit != Cell::Empty);
    let usual = known().next().cloned().unwrap_or(Cell::Empty);
    let varies = known().any(|limit| limit.worded(lang) != usual.worded(lang));
    let attained = found.iter().map(|one| {
        one.map_or(Cell::Empty, |one| {
            let figure = one.attained.map(|attained| lang.number(attained, decimals(one)));
            Cell::State(state(one, thin_margin), figure.unwrap_or_default())
        })
    });
    let title =
        super::Column { name: bounded_title(model, lang), unit: model.quantity.unit().to_owned() }.heading();
    let first =
        [title.into(), if varies { Cell::Empty } else { usual }].into_iter().chain(attained).collect();
    let needed = limits.iter().map(|limit| Cell::Text(limit.worded(lang)));
    let second =
        varies.then(|| [say!(lang, "report-needed").into(), Cell::Empty].into_iter().chain(needed).collect());
    [first].into_iter().chain(second)
}

/// The same results as one long table of plain figures, for a spreadsheet.
pub fn rules_table(assessments: &[Assessment], lang: Lang) -> Table {
    let names = [
        say!(lang, "report-rule-set"),
        say!(lang, "report-condition"),
        say!(lang, "report-criterion"),
        say!(lang, "report-clause"),
        say!(lang, "report-attained"),
        say!(lang, "report-required"),
        say!(lang, "report-margin"),
        say!(lang, "report-unit"),
        say!(lang, "report-result"),
        say!(lang, "report-remarks"),
    ];
    let mut table = Table::new(say!(lang, "report-side-by-side"), names.map(|name| (name, "")).into());
    for results in by_rule_set(assessments) {
        for (result, assessment) in results.into_iter().zip(assessments) {
            let start = || vec![lang.say(&result.title()).into(), name(assessment).into()];
            let guidance = result.guidance.clone().map(|why| say!(lang, "report-guidance", why = why));
            if let Err(cause) = &assessment.stability {
                let end = [verdict_word(result.verdict, lang).into(), lang.say(&cause.clone().into()).into()];
                table.row(start().into_iter().chain(vec![Cell::Empty; 6]).chain(end).collect());
            }
            for one in &result.criteria {
                let margin = one.margin().filter(|_| one.verdict != Verdict::NotApplicable);
                let remarks = one.reason.iter().chain(&one.remarks).map(|remark| lang.say(remark));
                let mut cells = start();
                cells.extend([bounded_title(one, lang).into(), one.clause.as_ref().into()]);
                cells.extend(
                    [one.attained, one.required, margin]
                        .map(|figure| Cell::optional(figure, decimals(one).max(4))),
                );
                cells.extend([one.quantity.unit().into(), verdict_word(one.verdict, lang).into()]);
                cells.push(remarks.chain(guidance.clone()).collect::<Vec<_>>().join(" ").into());
                table.row(cells);
            }
        }
    }
    table
}
