//! The verdict, and each criterion with its margin, clause and working.

use super::{Block, Cell, Fact, State, Table};
use crate::boat::Side;
use crate::hydrostatics::{Solver, Trim};
use crate::language::Lang;
use crate::message::{Message, fixed};
use crate::plot::{gz_chart, section_at, shown_side};
use crate::rules::{Assessment, Bound, Colour, Criterion, RuleResult, Sketch, Verdict, Well, Working};
use crate::say;
use crate::stability::{Vessel, doubt};

impl From<Colour> for State {
    fn from(colour: Colour) -> Self {
        match colour {
            Colour::Green => Self::Good,
            Colour::Amber => Self::Caution,
            Colour::Red => Self::Bad,
        }
    }
}

impl From<Verdict> for State {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Self::Good,
            Verdict::Fail => Self::Bad,
            Verdict::Unknown => Self::Unknown,
            Verdict::NotApplicable => Self::Neutral,
        }
    }
}

/// The colour in a word or two.
pub(crate) fn verdict_cell(colour: Colour, lang: Lang) -> Cell {
    let words = match colour {
        Colour::Green => say!(lang, "report-green"),
        Colour::Amber => say!(lang, "report-amber"),
        Colour::Red => say!(lang, "report-red"),
    };
    Cell::State(colour.into(), words)
}

/// The colour, every reason for it, and the warnings.
pub fn verdict(assessment: &Assessment, lang: Lang) -> Vec<Block> {
    let sentence = match assessment.colour {
        Colour::Green => say!(lang, "report-green-sentence"),
        Colour::Amber => say!(lang, "report-amber-sentence"),
        Colour::Red => say!(lang, "report-red-sentence"),
    };
    let mut reasons: Vec<String> = Vec::new();
    for reason in assessment.reasons.iter().chain(assessment.warnings()).map(|reason| lang.say(reason)) {
        if !reasons.contains(&reason) {
            reasons.push(reason);
        }
    }
    let list = (!reasons.is_empty()).then_some(Block::List(reasons));
    [Block::Notice(assessment.colour.into(), sentence)].into_iter().chain(list).collect()
}

pub(super) fn verdict_word(verdict: Verdict, lang: Lang) -> String {
    match verdict {
        Verdict::Pass => say!(lang, "report-pass"),
        Verdict::Fail => say!(lang, "report-fail"),
        Verdict::Unknown => say!(lang, "report-unknown"),
        Verdict::NotApplicable => say!(lang, "report-not-applicable"),
    }
}

/// A pass with a thin margin is amber.
pub(super) fn state(criterion: &Criterion, thin_margin: f64) -> State {
    let is_thin = criterion.relative_margin().is_some_and(|share| share < thin_margin);
    if criterion.verdict == Verdict::Pass && is_thin { State::Caution } else { criterion.verdict.into() }
}

/// Enough decimals that a figure which misses its limit never reads the same as the limit.
pub(super) fn decimals(criterion: &Criterion) -> u8 {
    let usual = criterion.quantity.decimals();
    let miss = criterion.margin().filter(|_| criterion.verdict == Verdict::Fail).map_or(1.0, f64::abs);
    (usual..usual + 3).find(|places| miss >= 10_f64.powi(-i32::from(*places))).unwrap_or(usual + 3)
}

/// Each of the boat's rule sets, the first with no picture since that is on the main chart.
pub fn criteria(vessel: &Vessel, assessment: &Assessment, lang: Lang) -> Vec<Block> {
    let group = |(index, result): (usize, &RuleResult)| Block::Group {
        title: lang.say(&result.title()),
        state: Some(result.verdict.into()),
        open: index == 0 || result.verdict > Verdict::Pass,
        blocks: rule_set(vessel, assessment, result, index > 0, lang),
    };
    assessment.rule_sets.iter().enumerate().map(group).collect()
}

/// One rule set: its scope, table, missing inputs, remarks, picture and working.
pub fn rule_set(
    vessel: &Vessel,
    assessment: &Assessment,
    result: &RuleResult,
    chart: bool,
    lang: Lang,
) -> Vec<Block> {
    let guidance = result.guidance.clone().map(|why| say!(lang, "report-guidance", why = why));
    let mut blocks: Vec<Block> = guidance.map(Block::Note).into_iter().collect();
    if let Err(cause) = &assessment.stability {
        blocks.push(Block::Notice(result.verdict.into(), lang.say(&cause.clone().into())));
        return blocks;
    }
    blocks.push(Block::Table(criteria_table(result, vessel.boat.rules.thin_margin, lang)));
    blocks
        .extend(doubt::is_judged_on_the_bad_side(vessel).then(|| Block::Note(say!(lang, "report-bad-side"))));
    blocks.extend(explanations(result.criteria.iter(), lang));
    let sketches = || {
        result
            .criteria
            .iter()
            .filter(|one| one.verdict != Verdict::NotApplicable)
            .flat_map(|one| one.sketches(one.side))
    };
    if chart && sketches().next().is_some() {
        blocks.push(Block::figure(gz_chart(assessment, Some(result), lang), None));
    }
    if result.criteria.iter().any(|one| one.id == "deck-water" && !one.sketches(one.side).is_empty()) {
        blocks.extend(deck_water_section(vessel, assessment, result, lang));
    }
    // A criterion with one figure to show needs no heading of its own.
    let brief = result.criteria.iter().filter_map(|one| match &one.working[..] {
        [only] => Some(Fact { name: format!("{}: {}", lang.say(&one.title()), only.symbol), ..step(only) }),
        _ => None,
    });
    let brief: Vec<Fact> = brief.collect();
    let mut worked: Vec<Block> = (!brief.is_empty()).then_some(Block::Facts(brief)).into_iter().collect();
    worked.extend(result.criteria.iter().flat_map(|one| working(one, lang)));
    if !worked.is_empty() {
        blocks.push(Block::folded(say!(lang, "report-working"), worked));
    }
    blocks
}

pub fn criteria_table(result: &RuleResult, thin_margin: f64, lang: Lang) -> Table {
    let names = [
        say!(lang, "report-criterion"),
        say!(lang, "report-attained"),
        say!(lang, "report-required"),
        say!(lang, "report-margin"),
        say!(lang, "report-unit"),
        say!(lang, "report-result"),
        say!(lang, "report-clause"),
    ];
    let mut table = Table::new(lang.say(&result.title()), names.map(|name| (name, "")).into());
    for criterion in &result.criteria {
        let (state, decimals) = (state(criterion, thin_margin), decimals(criterion));
        let judged = criterion.verdict != Verdict::NotApplicable;
        let outcome = match criterion.relative_margin().filter(|_| criterion.verdict == Verdict::Pass) {
            Some(share) if share < 10.0 => {
                say!(lang, "report-pass-by", percent = fixed((100.0 * share + 1e-9).floor(), 0))
            }
            _ => verdict_word(criterion.verdict, lang),
        };
        table.row(vec![
            Cell::State(state, bounded_title(criterion, lang)),
            Cell::optional(criterion.attained, decimals),
            Cell::optional(criterion.required, decimals),
            Cell::optional(criterion.margin().filter(|_| judged), decimals),
            criterion.quantity.unit().into(),
            outcome.into(),
            criterion.clause.as_ref().into(),
        ]);
    }
    table
}

/// Limits are least values unless the title says otherwise.
pub(super) fn bounded_title(criterion: &Criterion, lang: Lang) -> String {
    match criterion.bound {
        Bound::AtLeast => lang.say(&criterion.title()),
        Bound::AtMost => say!(lang, "report-at-most", criterion = criterion.title()),
    }
}

/// Why criteria are unknown or do not apply, each reason once, and the remarks.
pub(super) fn explanations<'a>(criteria: impl Iterator<Item = &'a Criterion>, lang: Lang) -> Vec<Block> {
    let (mut missing, mut remarks): (Vec<Fact>, Vec<String>) = Default::default();
    for criterion in criteria {
        let mut said: Vec<&Message> = criterion.remarks.iter().collect();
        match criterion.reason.as_ref().map(|reason| (reason, field_for(reason))) {
            Some((reason, Some(route))) if criterion.verdict == Verdict::Unknown => {
                let link = Cell::Link { text: say!(lang, "report-enter-it"), route: route.to_owned() };
                let fact = Fact { name: lang.say(reason), value: link, unit: String::new() };
                if !missing.contains(&fact) {
                    missing.push(fact);
                }
            }
            other => said.extend(other.map(|(reason, _)| reason)),
        }
        for remark in said.into_iter().map(|remark| lang.say(remark)) {
            if !remarks.contains(&remark) {
                remarks.push(remark);
            }
        }
    }
    let missing = (!missing.is_empty()).then_some(Block::Facts(missing));
    missing.into_iter().chain(remarks.into_iter().map(Block::Note)).collect()
}

/// Where in the page a missing input is entered.
fn field_for(reason: &Message) -> Option<&'static str> {
    Some(match reason.key.as_ref() {
        "unknown-openings" => "boat/openings",
        "unknown-straddles" => "boat/lightship",
        "unknown-windage" => "boat/fittings?field=windage",
        "unknown-bulwark" => "boat/fittings?field=bulwark",
        "unknown-beam" => "boat/hull?field=beam",
        "unknown-depth" => "boat/hull?field=depth",
        "unknown-length" => "boat/hull?field=length",
        "unknown-needs-hull" => "boat/import",
        "unknown-wooden" => "boat/rules?field=wooden",
        "unknown-purse-seiner" => "boat/rules?field=purse-seiner",
        "unknown-boom-trawler" => "boat/rules?field=boom-trawler",
        "unknown-alpha" => "boat/rules?field=japanese-alpha",
        "unknown-gyradius" => "boat/rules?field=gyradius",
        "unknown-roll-period" => "boat/rules?field=roll-period",
        "unknown-gm-margin" => "boat/rules?field=gm-margin",
        "unknown-own-limit" | "unknown-own-empty" => "boat/rules/own",
        _ => return None,
    })
}

fn step(step: &Working) -> Fact {
    Fact::number(step.symbol.to_owned(), step.value, step.quantity.decimals(), step.quantity.unit())
}

fn working(criterion: &Criterion, lang: Lang) -> Vec<Block> {
    if criterion.working.len() < 2 {
        return Vec::new();
    }
    let figures = criterion.working.iter().map(step);
    let side = match criterion.side {
        Side::Starboard => say!(lang, "report-starboard"),
        Side::Port => say!(lang, "report-port"),
    };
    let side =
        (!criterion.sketches(criterion.side).is_empty()).then(|| Fact::text(say!(lang, "report-side"), side));
    vec![Block::Heading(4, lang.say(&criterion.title())), Block::Facts(figures.chain(side).collect())]
}

/// The section at the heel where the water's lever is greatest.
fn deck_water_section(
    vessel: &Vessel,
    assessment: &Assessment,
    result: &RuleResult,
    lang: Lang,
) -> Option<Block> {
    let stability = assessment.stability.as_ref().ok()?;
    let side = shown_side(stability, Some(result)).side;
    let criterion = result.criteria.iter().find(|one| one.id == "deck-water")?;
    let levers = criterion.sketches(side).iter().filter_map(|sketch| match sketch {
        Sketch::Lever { points, .. } => Some(points),
        _ => None,
    });
    let heel = levers.flatten().max_by(|a, b| a.1.total_cmp(&b.1))?.0;
    let dry_trim = Trim::Fixed(stability.afloat.as_ref()?.at_rest.trim);
    let solver = Solver::new(assessment.loaded.body.as_ref()?, dry_trim).ok()?;
    let position = *solver.sweep(&[heel * side.sign()]).ok()?.first()?;
    let mut figure = section_at(vessel, &assessment.loaded, &position, Some(&Well::of(vessel)?), lang)?;
    figure.title = say!(lang, "report-deck-water-section", angle = heel);
    // The lever of the dry boat would be taken for that of the boat with her deck full.
    figure.shapes.retain(|shape| {
        !matches!(shape.form, crate::plot::Form::Arrow)
            && (shape.form != crate::plot::Form::Line || shape.legend.is_empty())
    });
    Some(Block::figure(figure, None))
}
