//! The curve of a boat known only by tables, and the check of those tables against each other.

use super::{GzCurve, Heeling, Loaded, NoCurve, Stability, Vessel};
use crate::boat::{Closure, Tables};
use crate::geometry::{Angle, deg};
use crate::message::{Message, fixed};
use crate::msg;

pub(super) fn solve(vessel: &Vessel, loaded: &Loaded) -> Result<Stability, NoCurve> {
    let (boat, condition) = (&vessel.boat, &loaded.condition);
    let tables = boat.hull.tables.as_ref().ok_or(NoCurve::NeedsHull)?;
    if !condition.flooded.is_empty() || condition.icing.is_some() {
        return Err(NoCurve::NeedsHull);
    }
    let displacement = loaded.displacement;
    let beyond = || NoCurve::BeyondTables { displacement };
    let read = |column: fn(&_) -> _| tables.read(displacement, column);

    let (curve, gm, flooding) = if let Some(bare) = &tables.curve {
        if loaded.items.len() > 1
            || condition.stated.is_some()
            || !boat.modifications.is_empty()
            || !boat.ballast.is_empty()
        {
            return Err(NoCurve::OneLoadingOnly);
        }
        (GzCurve::through(&bare.points), bare.gm, bare.flooding_angle)
    } else {
        if !condition.pulls.is_empty() && read(|row| row.draft).is_none() {
            return Err(NoCurve::NeedsHull);
        }
        let kn = tables.cross_curves.as_ref().and_then(|cross| cross.kn(displacement)).ok_or_else(beyond)?;
        let g = loaded.centre;
        // The tables are for a symmetric hull, whatever they print for upright.
        let levers: Vec<_> = kn
            .iter()
            .filter(|(heel, _)| *heel > Angle::ZERO)
            .map(|&(heel, kn)| (heel, kn - g.z * heel.sin()))
            .collect();
        let heeling = |heel| loaded.heeling.iter().map(|moment| moment(heel)).sum::<f64>() / displacement;
        let curve = GzCurve::through(&levers).less(|heel| heeling(heel) - g.y * heel.cos());
        // Without KM the criteria that need GM are unknown, and the rest stand.
        let km = if tables.hydrostatics.is_empty() {
            f64::NAN
        } else {
            read(|row| Some(row.km)).ok_or_else(beyond)?
        };
        let flooding = read(|row| row.flooding_angle.map(Angle::degrees)).map(deg);
        (curve, km - g.z - loaded.free_surface_moment / displacement, flooding)
    };

    let (mut sides, rest) = Heeling::both(&curve);
    let openings = boat.openings.as_deref();
    for side in &mut sides {
        side.flooding = flooding;
        side.openings = vec![None; openings.map_or(0, <[_]>::len)];
    }
    let is_tight =
        !boat.hull.open && openings.is_some_and(|all| all.iter().all(|one| one.closure == Closure::Shut));
    Ok(Stability {
        gm,
        curve,
        rest,
        sides,
        flooding_known: flooding.is_some() || is_tight,
        draft: read(|row| row.draft),
        kb: read(|row| row.kb),
        freeboard: read(|row| row.freeboard),
        afloat: None,
        warnings: Vec::new(),
    })
}

/// A first lever that is off by this share of the metacentric lever, and by [`NOTABLE`], draws a warning.
/// These only decide what is pointed out; no verdict depends on them.
const NOTABLE_SHARE: f64 = 0.1;
/// m.
const NOTABLE: f64 = 0.02;

/// At a small heel KN is close to KM·sin θ, and GZ to GM·sin θ.
pub(super) fn disagreements(tables: &Tables) -> Vec<Message> {
    let is_small = |heel: Angle| Angle::ZERO < heel && heel <= deg(15.0);
    let differs =
        |given: f64, expected: f64| (given - expected).abs() > NOTABLE.max(NOTABLE_SHARE * expected.abs());
    let mut warnings = Vec::new();
    if let Some(bare) = &tables.curve
        && let Some(&(heel, gz)) = bare.points.iter().find(|(heel, _)| is_small(*heel))
    {
        let slope = (gz - GzCurve::through(&bare.points).gz(Angle::ZERO) * heel.cos()) / heel.sin();
        if (slope - bare.gm).abs() * deg(10.0).sin()
            > NOTABLE.max(NOTABLE_SHARE * bare.gm.abs() * deg(10.0).sin())
        {
            warnings.push(msg!("tables-curve-against-gm", slope = fixed(slope, 2), gm = fixed(bare.gm, 2)));
        }
    }
    if let (Some(cross), [first, .., last]) = (&tables.cross_curves, &tables.hydrostatics[..]) {
        let within = |displacement: f64| displacement.clamp(first.displacement, last.displacement);
        let mut displacements: Vec<_> = cross.rows.iter().map(|row| within(row.displacement)).collect();
        displacements.dedup();
        let faults = displacements.into_iter().filter_map(|displacement| {
            let (heel, kn) = cross.kn(displacement)?.into_iter().find(|(heel, _)| is_small(*heel))?;
            let (implied, km) = (kn / heel.sin(), tables.read(displacement, |row| Some(row.km))?);
            differs(kn, km * heel.sin()).then_some((displacement, implied, km))
        });
        if let Some((displacement, implied, km)) =
            faults.max_by(|a, b| (a.1 - a.2).abs().total_cmp(&(b.1 - b.2).abs()))
        {
            let (implied, km) = (fixed(implied, 2), fixed(km, 2));
            warnings.push(msg!(
                "tables-slope-against-km",
                displacement = displacement,
                implied = implied,
                km = km
            ));
        }
    }
    warnings
}
