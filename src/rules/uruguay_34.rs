//! Uruguay's Disposición Marítima 34 (1987), Annex, §2 and §7f. The curve itself follows §5.

use super::Quantity::{Degrees, Ratio};
use super::case::Dimension::Hull;
use super::measures::{SixLimits, least_gm};
use super::{Case, Criterion, RuleSet, Verdict, scope};
use crate::boat::{Closure, Contents, FreeSurface, Opening, Space, SpaceKind};
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, deg};
use crate::message::{Message, fixed};
use crate::msg;
use crate::stability::{Heeling, Loaded, Reach, Stability, Vessel};

pub const RULES: RuleSet = RuleSet { id: "uruguay-34", out_of_scope, criteria };

/// §7f.
const HATCHES_DRY_TO: Angle = deg(20.0);

/// The tonnage from which the rule applies cannot be read in our copy, so the user says.
fn out_of_scope(vessel: &Vessel) -> Option<Message> {
    scope::decked(vessel).or(match vessel.boat.rules.uruguay_applies {
        Some(true) => None,
        Some(false) => Some(msg!("scope-under-tonnage")),
        None => Some(msg!("scope-tonnage-unsaid")),
    })
}

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let mut criteria = paragraph_2(case, curve);
    // §7f is judged once, on the side where a hatch goes under first.
    let first_under = |side: &Heeling| hatches(case, side).map(|(_, heel)| heel).fold(deg(180.0), Angle::min);
    let [starboard, port] = &case.stability.sides;
    let wetter = if first_under(port) < first_under(starboard) - deg(1e-4) { port } else { starboard };
    if curve.side == wetter.side {
        criteria.extend(paragraph_7f(case, curve).into_iter().map(|criterion| criterion.clause("§7f")));
    }
    criteria
}

/// §2a prints 0,90 m·rad for the area to 40°; the Torremolinos Convention, which it follows, has 0.090.
fn paragraph_2(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let gm = least_gm(case, case.choice().complete_superstructure || case.length() >= 70.0);
    SixLimits { gm, ..SixLimits::USUAL }.judge_preferring_30(
        case,
        curve,
        ["§2a", "§2a", "§2a", "§2d", "§2c", "§2b"],
    )
}

/// The hold that an opening leads into: the one that it names, or else the one beneath it.
fn hold_under<'a>(case: &'a Case, opening: &Opening) -> Option<&'a Space> {
    let is_beneath = |hold: &Space| {
        let bounds = hold.extent.bounds();
        opening.at.truncate().clamp(bounds.min.truncate(), bounds.max.truncate()) == opening.at.truncate()
    };
    let mut holds = case.boat().spaces.iter().filter(|space| space.kind == SpaceKind::Hold);
    holds.find(|hold| opening.space.as_ref().map_or(is_beneath(hold), |name| *name == hold.name))
}

/// Each hold with a hatch that stays open, and the heel at which that hatch goes under while she has a lever.
fn hatches<'a>(case: &'a Case, side: &'a Heeling) -> impl Iterator<Item = (&'a Space, Angle)> {
    let openings = case.boat().openings.iter().flatten().zip(&side.openings);
    let open = openings.filter(|(opening, _)| opening.closure == Closure::Open);
    let under = open.filter_map(|(opening, heel)| Some((hold_under(case, opening)?, (*heel)?)));
    under.filter(|(_, heel)| *heel <= side.vanishing.unwrap_or(deg(180.0)).max(deg(60.0)))
}

/// Hold hatches stay dry to 20°, unless §2 is met with those holds flooded.
fn paragraph_7f(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let first = hatches(case, curve).map(|(_, heel)| heel).reduce(Angle::min);
    let dry = Criterion::at_least(
        "hold-hatch",
        Degrees,
        first.map_or(f64::NAN, Angle::degrees),
        HATCHES_DRY_TO.degrees(),
    );
    let Some(first) = first else {
        let any_open =
            case.boat().openings.as_ref().map(|all| all.iter().any(|one| one.closure == Closure::Open));
        return vec![match (any_open, case.lacks(&[Hull])) {
            // A tabled flooding angle is that of the first opening to go under, whichever it is.
            (_, Some(_)) if curve.flooding.is_some_and(|heel| heel >= HATCHES_DRY_TO) => Criterion::at_least(
                "hold-hatch",
                Degrees,
                curve.flooding_angle_or(deg(180.0)).degrees(),
                HATCHES_DRY_TO.degrees(),
            ),
            (_, Some(needs_hull)) if any_open == Some(true) || curve.flooding.is_some() => {
                dry.unknown(needs_hull)
            }
            (None, _) => dry.unknown(msg!("unknown-openings")),
            _ => dry.not_applicable(msg!("exempt-no-hatch")),
        }];
    };
    if first >= HATCHES_DRY_TO {
        return vec![dry];
    }
    let sides = case.stability.sides.iter().flat_map(|side| hatches(case, side));
    let holds: Vec<&Space> = sides.filter(|(_, heel)| *heel < HATCHES_DRY_TO).map(|(hold, _)| hold).collect();
    let flooded = worst_level(case, &holds);
    let dry = if flooded.verdict == Verdict::Pass {
        dry.not_applicable(msg!("exempt-flooded-hold-met"))
    } else {
        dry
    };
    vec![dry, flooded]
}

/// The worst of §2's criteria at the worst level: in coarse steps, then by fiftieths near the worst.
fn worst_level(case: &Case, holds: &[&Space]) -> Criterion {
    let worse = |worst: (f64, Criterion), share: f64| {
        let next = with_holds_flooded(case, holds, share);
        if next.is_worse_than(&worst.1) { (share, next) } else { worst }
    };
    // Nearly full has a free surface and full has none, so both are tried.
    let coarse = spaced(0.02, 0.98, 8).fold((1.0, with_holds_flooded(case, holds, 1.0)), worse);
    let near = spaced(coarse.0 - 0.1, coarse.0 + 0.1, 10).filter(|share| (0.01..0.99).contains(share));
    let (share, worst) = near.fold(coarse, worse);
    let remark = msg!("remark-hold-flooded", percent = fixed(100.0 * share, 0), criterion = worst.title());
    let (id, working, sketches) = ("hold-flooded".into(), Vec::new(), Default::default());
    Criterion { id, remarks: vec![remark], working, sketches, ..worst }.working("V/Vmax", share, Ratio)
}

/// Sea water takes this share of the room that the catch leaves, and the two shift together.
fn with_holds_flooded(case: &Case, holds: &[&Space], share: f64) -> Criterion {
    let (mut vessel, mut condition) = (case.vessel.clone(), case.loaded.condition.clone());
    let is_flooded = |space: &Space| holds.iter().any(|hold| hold.name == space.name);
    for hold in vessel.boat.spaces.iter_mut().filter(|space| is_flooded(space)) {
        let catch = condition.fill(&hold.name);
        let sea = share * (1.0 - catch);
        let mass = catch * hold.density.unwrap_or_default() + sea * case.boat().water_density;
        (hold.density, hold.contents) = (Some(mass / (catch + sea)), Some(Contents::Ballast));
        condition.fills.insert(hold.name.clone(), (catch + sea).min(1.0));
    }
    vessel.boat.free_surface = FreeSurface::Shifting;
    // Their hatches can let in nothing that is not allowed for.
    vessel
        .boat
        .openings
        .iter_mut()
        .for_each(|all| all.retain(|one| !hold_under(case, one).is_some_and(is_flooded)));

    let unjudged = || Criterion::at_least("afloat", Ratio, f64::NAN, f64::NAN);
    let empty = case.loaded.items.first().map(|item| item.weight.clone()).unwrap_or_default();
    let loaded = match Loaded::new(&vessel, &condition, empty) {
        Ok(loaded) => loaded,
        Err(fault) => return unjudged().unknown(fault.into()),
    };
    let stability = match Stability::of(&vessel, &loaded, Reach::Criteria) {
        Ok(stability) => stability,
        Err(cause) => {
            return unjudged().unknown(cause.clone().into()).failed_if(cause.is_loss(), cause.into());
        }
    };
    let flooded = Case::new(&vessel, &loaded, &stability);
    let all = stability.sides.iter().flat_map(|side| paragraph_2(&flooded, side));
    all.reduce(|worst, next| if next.is_worse_than(&worst) { next } else { worst }).unwrap_or_else(unjudged)
}
