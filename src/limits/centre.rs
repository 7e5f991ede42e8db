//! Limits on the boat as a whole: the highest KG at each draft, and the deepest draft.

use super::{Limit, Search};
use crate::boat::{BoatError, Condition};
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, Vec3};
use crate::hydrostatics::Upright;
use crate::rules::assess;
use crate::stability::{Reach, Vessel};

#[derive(Clone, Debug, PartialEq)]
pub struct KgLimit {
    pub displacement: f64,
    /// Level.
    pub draft: Option<f64>,
    /// Over the centre of buoyancy of the level waterline, where the search put G.
    pub centre: Vec3,
    /// Corrected for free surface. `None` if no KG passes.
    pub max_kg: Option<f64>,
    pub least_gm: Option<f64>,
    /// Over KG.
    pub limit: Limit,
}

/// With the boat level, to a tenth of a millimetre.
pub fn max_kg(vessel: &Vessel, displacement: f64) -> Result<KgLimit, BoatError> {
    let level = |hull| Upright::displacing(hull, displacement, Angle::ZERO, vessel.boat.water_density);
    let upright = vessel.envelope.as_deref().and_then(level);
    let tables = vessel.boat.hull.tables.as_ref();
    let km = upright.map(|row| row.km).or_else(|| tables?.read(displacement, |row| Some(row.km)));
    let draft = upright.map(|row| row.draft).or_else(|| tables?.read(displacement, |row| row.draft));
    let keel = vessel.envelope.as_ref().map_or(0.0, |hull| hull.bounds().min.z);
    let centre = upright.map_or(Vec3::ZERO, |row| Vec3::new(row.lcb, row.tcb, 0.0));

    let condition = |kg| Condition::stating(displacement, centre.with_z(kg));
    let limit =
        Search { vessel, condition: &condition, span: keel..=km.unwrap_or(keel), step: 1e-4 }.run()?;
    let max_kg = limit.most();
    Ok(KgLimit {
        displacement,
        draft,
        centre,
        max_kg,
        least_gm: max_kg.zip(km).map(|(kg, km)| km - kg),
        limit,
    })
}

/// Even steps over the displacements worth tabulating: from the empty boat to somewhat past her heaviest
/// condition, or all that her tables cover.
pub fn displacements(vessel: &Vessel, steps: usize) -> Vec<f64> {
    let boat = &vessel.boat;
    let loaded = boat.conditions.iter().filter_map(|condition| vessel.load(condition).ok());
    let heaviest = loaded.map(|loaded| loaded.displacement).fold(boat.empty_weight().mass, f64::max);
    let (least, most) = match (&vessel.envelope, displacements_in_tables(vessel)) {
        (Some(hull), _) => {
            let most = (1.2 * heaviest).min(0.98 * hull.volume() * boat.water_density);
            (boat.empty_weight().mass.min(0.8 * most).max(0.1 * most), most)
        }
        (None, Some(span)) => span,
        (None, None) => return Vec::new(),
    };
    spaced(least, most, steps).collect()
}

fn displacements_in_tables(vessel: &Vessel) -> Option<(f64, f64)> {
    let tables = vessel.boat.hull.tables.as_ref()?;
    let (rows, cross) = (&tables.hydrostatics, &tables.cross_curves.as_ref()?.rows);
    let least = rows.first()?.displacement.max(cross.first()?.displacement);
    let most = rows.last()?.displacement.min(cross.last()?.displacement);
    (least <= most).then_some((least, most))
}

#[derive(Clone, Debug, PartialEq)]
pub struct DraftLimit {
    /// The condition whose centre of gravity was kept.
    pub condition: String,
    /// That centre, with the height corrected for free surface and at the bad end of its doubt.
    pub centre: Vec3,
    /// Over displacement.
    pub limit: Limit,
    /// At the greatest displacement that passes.
    pub draft: Option<f64>,
    pub freeboard: Option<f64>,
}

/// How deep she can be loaded with the centre of gravity of her heaviest intact condition.
pub fn deepest_draft(vessel: &Vessel) -> Result<DraftLimit, BoatError> {
    let boat = &vessel.boat;
    let mut heaviest = vessel.load(&Condition::default())?;
    for condition in boat.conditions.iter().filter(|condition| condition.flooded.is_empty()) {
        let loaded = vessel.load(condition)?;
        if loaded.displacement >= heaviest.displacement {
            heaviest = loaded;
        }
    }
    let correction = heaviest.free_surface_moment + boat.lightship.vcg_doubt * boat.empty_weight().mass;
    let centre =
        heaviest.centre + Vec3::Z * if correction > 0.0 { correction / heaviest.displacement } else { 0.0 };
    let (least, most) = match &vessel.envelope {
        Some(hull) => (boat.empty_weight().mass, hull.volume() * boat.water_density),
        None => displacements_in_tables(vessel).unwrap_or_default(),
    };

    let condition = |displacement| Condition::stating(displacement, centre);
    let limit = Search { vessel, condition: &condition, span: least..=most, step: 0.001 }.run()?;
    let deepest = limit.most().map(|most| assess(vessel, &condition(most), Reach::Criteria)).transpose()?;
    let stability = deepest.and_then(|assessment| assessment.stability.ok());
    let (draft, freeboard) =
        stability.map_or((None, None), |stability| (stability.draft, stability.freeboard));
    Ok(DraftLimit { condition: heaviest.condition.name, centre, limit, draft, freeboard })
}
