//! What happens if a space floods, in a skipper's words first.

use super::{figure, list, table};
use crate::geometry::{Angle, deg};
use crate::language::Lang;
use crate::message::{Message, fixed};
use crate::plot::{self, Detail, Figure, Role, Shape, curve_points, heel_axis, lever_axis};
use crate::report::condition::attitude;
use crate::report::{Block, Cell, Fact, State};
use crate::stability::flooding::{Fate, Flooding};
use crate::stability::{Reach, Stability, Vessel};
use crate::{msg, say};

/// Never green: no rule says how much is enough for a flooded fishing boat.
pub fn fate(flooding: &Flooding) -> (State, Message) {
    let is_awash =
        flooding.end.stability.as_ref().is_ok_and(|end| end.freeboard.is_some_and(|height| height < 0.0));
    match &flooding.fate {
        Fate::Floats if is_awash => (State::Bad, msg!("flood-awash")),
        Fate::Floats => (State::Caution, msg!("flood-floats")),
        Fate::Sinks => (State::Bad, msg!("flood-sinks")),
        Fate::Capsizes { share } if *share < 1.0 => {
            (State::Bad, msg!("flood-capsizes-early", percent = 100.0 * share))
        }
        Fate::Capsizes { .. } => (State::Bad, msg!("flood-capsizes")),
        Fate::Founders { opening: Some(opening) } => (State::Bad, msg!("flood-founders", opening = opening)),
        Fate::Founders { opening: None } => (State::Bad, msg!("flood-swamped")),
        Fate::Unknown(cause) => (State::Unknown, cause.clone().into()),
    }
}

pub fn flooding(vessel: &Vessel, flooding: &Flooding, lang: Lang) -> Vec<Block> {
    let (state, sentence) = fate(flooding);
    let mut blocks = vec![Block::Notice(state, lang.say(&sentence))];
    let spread =
        flooding.spread.iter().map(|it| msg!("flood-spreads", opening = &it.opening, space = &it.space));
    let mut remarks: Vec<_> = spread.chain(flooding.loaded.warnings.iter().cloned()).collect();
    let end = flooding.end.stability.as_ref().ok().filter(|_| flooding.fate == Fate::Floats);
    if end.is_some() {
        remarks.extend(vessel.boat.openings.is_none().then(|| msg!("unknown-openings")));
        remarks.push(msg!("flood-assumes"));
    }
    if let Some(end) = end {
        let picture = plot::profile(vessel, Some(&flooding.loaded), Some(end), Detail::Load, lang);
        blocks.extend(picture.map(|picture| figure(picture, None, "flooded-profile")));
        blocks.push(at_rest(flooding, end, lang));
    }
    blocks.extend(list(&remarks, lang));
    if !flooding.stages.is_empty() {
        blocks.push(Block::folded(say!(lang, "flood-stage-by-stage"), stages(vessel, flooding, lang)));
    }
    blocks
}

fn at_rest(flooding: &Flooding, end: &Stability, lang: Lang) -> Block {
    let metres = |name, value| Fact::number(name, value, 2, "m");
    let mut facts = vec![Fact::text(say!(lang, "flood-heel"), attitude(end, lang))];
    facts.extend(flooding.end.water.map(|water| Fact::number(say!(lang, "flood-water"), water, 1, "t")));
    facts.extend(end.freeboard.map(|height| match height {
        ..0.0 => metres(say!(lang, "flood-deck-under"), -height),
        _ => metres(say!(lang, "flood-freeboard"), height),
    }));
    if let Some(afloat) = &end.afloat {
        let by_the_head = afloat.draft_fore - afloat.draft_aft;
        let trim = match fixed(by_the_head.abs(), 2) {
            _ if by_the_head.abs() < 0.005 => say!(lang, "report-even-keel"),
            trim if by_the_head > 0.0 => say!(lang, "report-by-the-head", trim = trim),
            trim => say!(lang, "report-by-the-stern", trim = trim),
        };
        facts.push(metres(say!(lang, "report-draft-aft"), afloat.draft_aft));
        facts.push(metres(say!(lang, "report-draft-fore"), afloat.draft_fore));
        facts.push(Fact::text(say!(lang, "report-trim"), trim));
    }
    facts.push(Fact::number(say!(lang, "flood-range"), range(end), 0, "°"));
    Block::Facts(facts)
}

fn range(stability: &Stability) -> f64 {
    stability.sides.iter().map(|side| side.range().degrees()).fold(f64::MAX, f64::min)
}

fn stages(vessel: &Vessel, flooding: &Flooding, lang: Lang) -> Vec<Block> {
    let columns = [
        (msg!("flood-share"), "%"),
        (msg!("flood-water"), "t"),
        (msg!("flood-heel"), ""),
        (msg!("roro-gm"), "m"),
        (msg!("roro-greatest-gz"), "m"),
        (msg!("roro-range"), "°"),
    ];
    let mut figures = table(msg!("flood-stage-by-stage"), &columns, lang);
    let side = flooding.end.stability.as_ref().map_or(Default::default(), |end| end.weaker_side().side);
    let mut chart =
        Figure::chart(say!(lang, "roro-residual-curve"), heel_axis(Some(side), lang), lever_axis(lang));
    let points = |stability: &Stability| {
        let curve = stability.side(side);
        curve_points(&curve.curve, Angle::ZERO..curve.flooding_angle_or(deg(60.0)))
    };
    let dry = crate::boat::Condition { flooded: Vec::new(), ..flooding.loaded.condition.clone() };
    if let Some(intact) =
        vessel.load(&dry).ok().and_then(|dry| Stability::of(vessel, &dry, Reach::Criteria).ok())
    {
        chart.add(Shape::series(points(&intact), 1).role(Role::Muted).legend(say!(lang, "flood-intact")));
    }
    for stage in flooding.stages.iter().chain([&flooding.end]) {
        let mut cells = vec![Cell::number(100.0 * stage.share, 0), Cell::optional(stage.water, 1)];
        match &stage.stability {
            Ok(stability) => {
                cells.extend([attitude(stability, lang).into(), Cell::number(stability.gm, 3)]);
                let left = [(stability.weaker_side().peak().1, 3), (range(stability), 1)];
                cells.extend(
                    left.map(|(value, decimals)| Cell::optional(stability.rest.map(|_| value), decimals)),
                );
                if stage.share == 1.0 {
                    chart.add(
                        Shape::curve(points(stability), Role::Accent).legend(say!(lang, "flood-flooded")),
                    );
                } else if stage.share == 0.5 {
                    chart.add(Shape::series(points(stability), 2).legend(say!(lang, "flood-half")));
                }
            }
            Err(cause) => {
                let words = if cause.is_loss() { msg!("flood-sinks") } else { cause.clone().into() };
                cells.extend([lang.say(&words).into(), Cell::Empty, Cell::Empty, Cell::Empty]);
            }
        }
        figures.row(cells);
    }
    vec![figure(chart, None, "flooded-chart"), Block::Table(figures), Block::Note(say!(lang, "flood-method"))]
}
