//! The least GM of a decked boat under 30 m that has no cross curves: Uruguay's Disposición Marítima 34, §8,
//! and the IS Code 2008, B 2.1.5. Our copy of §8 has lost the square and the last ratio; they are restored.

use super::Quantity::{Metres, Ratio};
use super::case::Dimension::{Beam, Depth, Length};
use super::{Case, Criterion, Evidence, RuleSet, scope};
use crate::boat::{KgEvidence, Space, SpaceKind};
use crate::geometry::numeric::spaced;
use crate::message::fixed;
use crate::msg;
use crate::stability::{Heeling, Shape};

pub const RULES: RuleSet = RuleSet {
    id: "approximate-gm",
    out_of_scope: |vessel| scope::decked(vessel).or(scope::under_length(vessel, 30.0)),
    criteria,
};

fn criteria(case: &Case, _: &Heeling) -> Vec<Criterion> {
    let (l, b, d, f) = (case.waterline_length(), case.waterline_beam(), case.depth(), case.freeboard());
    let ls = superstructure_length(case);
    let least = 0.53
        + 2.0 * b * (0.075 - 0.37 * (f / b) + 0.82 * (f / b).powi(2) - 0.014 * (b / d) - 0.032 * (ls / l));

    // A GM that was not found by inclining her needs a margin, whose size §8 leaves open.
    let evidence = Evidence::of(case.boat());
    let is_exact = evidence.kg == KgEvidence::Inclined && !evidence.modified;
    let margin = if is_exact { Some(0.0) } else { case.choice().gm_margin.filter(|margin| *margin >= 0.0) };
    let beyond = |ratio: &str, value: f64, span: &str| {
        msg!("scope-ratio", ratio = ratio, value = fixed(value, 3), span = span)
    };
    let is_outside = |value: f64, low: f64, high: f64| value < low - 1e-9 || value > high + 1e-9;
    let criterion =
        Criterion::at_least("approximate-gm", Metres, case.stability.gm, least + margin.unwrap_or(0.0))
            .clause("§8")
            .lacking(case.lacks(&[Length, Beam, Depth]))
            .needs(margin.is_some(), msg!("unknown-gm-margin"))
            .working("L", l, Metres)
            .working("B", b, Metres)
            .working("D", d, Metres)
            .working("f", f, Metres)
            .working("ls", ls, Metres)
            .working("f/B", f / b, Ratio)
            .working("B/D", b / d, Ratio)
            .working("ls/L", ls / l, Ratio)
            .working("GMmin", least, Metres)
            .out_of_scope_if(is_outside(f / b, 0.02, 0.20), beyond("f/B", f / b, "§8 i"))
            .out_of_scope_if(ls / l >= 0.60, beyond("ls/L", ls / l, "§8 ii"))
            .out_of_scope_if(is_outside(b / d, 1.75, 2.15), beyond("B/D", b / d, "§8 iii"))
            .out_of_scope_if(!case.choice().standard_sheer, msg!("scope-sheer"));
    vec![criterion]
}

/// Of the enclosed superstructures that count. Tables cannot show that any does.
fn superstructure_length(case: &Case) -> f64 {
    let Some(shape) = &case.vessel.shape else { return 0.0 };
    let houses = case.boat().spaces.iter().zip(&case.vessel.spaces);
    let counted = houses.filter(|(space, _)| space.kind == SpaceKind::Superstructure && counts(space, shape));
    counted.fold(0.0, |sum, (_, solid)| sum + solid.bounds().size().x)
}

/// §8 v and x: it stands on deck, 1.8 m high, and reaches within 4 % of the beam from each side.
fn counts(house: &Space, shape: &Shape) -> bool {
    let (hull, bounds) = (shape.hull.bounds(), house.extent.bounds());
    let reach = (bounds.max.y - hull.centre().y).min(hull.centre().y - bounds.min.y) + 0.04 * hull.size().y;
    let stations = spaced(bounds.min.x.max(hull.min.x), bounds.max.x.min(hull.max.x), 4);
    stations.filter_map(|x| shape.deck_edge_at(x)).all(|edge| {
        let is_tall = bounds.min.z <= edge.z + 1e-6 && bounds.max.z - edge.z >= 1.8 - 1e-9;
        is_tall && edge.y - hull.centre().y <= reach + 1e-9
    })
}
