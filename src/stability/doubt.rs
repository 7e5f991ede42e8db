//! The boats that she might really be, given what is not known of her.

use super::{Loaded, Reach, Shape, Stability, Vessel};
use crate::boat::tape::{Lines, MOST_SECTIONS, Skew, TapeSurvey};
use crate::boat::{Boat, BoatError, Condition, Hull, KgEvidence, Weight};
use crate::geometry::numeric::spaced;
use crate::geometry::{Cut, Frame, Sorting, Vec3, deg};
use crate::message::Message;
use crate::msg;
use std::sync::Arc;

/// One corner of the doubt.
pub struct Variant<'a> {
    pub vessel: &'a Vessel,
    /// In place of the boat's own empty weight.
    pub empty: Weight,
}

/// Another hull that the same tape readings might have come from.
#[derive(Clone, Debug)]
pub(super) struct Likeness {
    pub vessel: Vessel,
    pub hull: Arc<SkewedHull>,
}

/// What depends on the readings alone, and so outlasts edits to the rest of the boat.
#[derive(Debug)]
pub(super) struct SkewedHull {
    skew: Skew,
    pub shape: Arc<Shape>,
    /// How much higher than the faired hull it lies, m.
    pub lift: f64,
    /// The volume and centre of buoyancy at the measured freeboards: of the faired hull, then of this one.
    afloat: Option<[(f64, Vec3); 2]>,
}

impl SkewedHull {
    pub fn corners(hull: &Hull, faired: &Shape) -> Result<Vec<Arc<Self>>, BoatError> {
        let Some(survey) = &hull.tape else { return Ok(Vec::new()) };
        let lines = Lines::of(survey);
        let waterline = survey.waterline(&lines);
        let corner = |&skew| {
            let (shape, lift) = (Shape::new(&super::shape::lofted(&lines.skewed(skew))?)?, lines.lift(skew));
            let afloat = waterline.map(|water| {
                [(faired, 0.0), (&shape, lift)].map(|(shape, lift)| {
                    let cut = shape.hull.cut(&water.plane.frame.at(water.plane.level + lift));
                    (cut.volume, cut.centroid)
                })
            });
            Ok(Arc::new(Self { skew, shape: Arc::new(shape), lift, afloat }))
        };
        Skew::CORNERS.iter().map(corner).collect()
    }

    /// A weight that came from the freeboards depends on the hull: a fuller one weighs more at the same
    /// waterline. A weight that has since been found in another way does not.
    fn empty_weight(&self, boat: &Boat) -> Weight {
        let (empty, density) = (boat.empty_weight(), boat.water_density);
        let fuel = boat.hull.tape.as_ref().map_or(0.0, TapeSurvey::fuel_aboard);
        let is_as_surveyed = |[(volume, _), _]: &[(f64, Vec3); 2]| {
            (volume * density - fuel - boat.lightship.mass).abs() < 0.002
        };
        let Some([faired, own]) = self.afloat.filter(is_as_surveyed) else { return empty };
        let displaced =
            |(volume, centre): (f64, Vec3), sign: f64| Weight::at(sign * volume * density, centre);
        let Weight { mass, lcg, .. } =
            Weight::sum([empty.clone(), displaced(own, 1.0), displaced(faired, -1.0)]);
        if mass > 0.0 { Weight { mass, lcg, ..empty } } else { empty }
    }
}

/// What the doubt comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Shape,
    Weight,
    Gravity,
}

impl Source {
    pub const ALL: [Self; 3] = [Self::Shape, Self::Weight, Self::Gravity];

    pub fn title(self) -> Message {
        match self {
            Self::Shape => msg!("tape-source-shape"),
            Self::Weight => msg!("tape-source-weight"),
            Self::Gravity => msg!("tape-source-gravity"),
        }
    }

    /// The one measurement that narrows it, if there is one left to take.
    pub fn remedy(self, boat: &Boat) -> Option<Message> {
        match self {
            Self::Gravity => Some(msg!("tape-remedy-incline")),
            Self::Weight => Some(msg!("tape-remedy-weigh")),
            Self::Shape => match boat.hull.tape.as_ref()?.sections {
                0 => Some(msg!("tape-remedy-sections")),
                MOST_SECTIONS.. => None,
                _ => Some(msg!("tape-remedy-section")),
            },
        }
    }
}

/// None if nothing is in doubt.
pub fn variants<'a>(vessel: &'a Vessel, condition: &Condition) -> Vec<Variant<'a>> {
    corners(vessel, condition, &Source::ALL)
}

fn corners<'a>(vessel: &'a Vessel, condition: &Condition, sources: &[Source]) -> Vec<Variant<'a>> {
    let boat = &vessel.boat;
    let doubt =
        |source, size| if sources.contains(&source) && condition.stated.is_none() { size } else { 0.0 };
    let mass = doubt(Source::Weight, boat.lightship.mass_doubt);
    let height = doubt(Source::Gravity, boat.lightship.vcg_doubt);
    let either_way = |doubt: f64| if doubt > 0.0 { vec![doubt, -doubt] } else { vec![0.0] };
    let mut corners = Vec::new();
    let mut add = |vessel, empty: &Weight, heavier: f64, higher: f64| {
        let mass = (empty.mass + heavier).max(0.1 * empty.mass);
        corners.push(Variant { vessel, empty: Weight { mass, vcg: empty.vcg + higher, ..empty.clone() } });
    };

    if sources.contains(&Source::Shape) && !vessel.likenesses.is_empty() {
        let height = height + doubt(Source::Shape, error_of_inclining(vessel).unwrap_or(0.0));
        // A high G always goes with a tender hull. The verdict rests on those, so they are tried both heavy and
        // light; the stiff ones only bound the band, and take the weight that adds to their own effect.
        for Likeness { vessel, hull } in &vessel.likenesses {
            let (empty, skew) = (hull.empty_weight(boat), hull.skew);
            for heavier in if skew.stiffer < 0.0 { either_way(mass) } else { vec![skew.fuller * mass] } {
                add(vessel, &empty, heavier, -skew.stiffer * height);
            }
            // A list that the freeboards showed may be an error of the tape.
            if boat.lightship.tcg != 0.0
                && mass > 0.0
                && condition.stated.is_none()
                && skew.fuller == skew.stiffer
            {
                let tcg = empty.tcg - boat.lightship.tcg * boat.lightship.mass / boat.empty_weight().mass;
                add(vessel, &Weight { tcg, ..empty }, 0.0, -skew.stiffer * height);
            }
        }
    } else if mass > 0.0 || height > 0.0 {
        for heavier in either_way(mass) {
            for higher in either_way(height) {
                add(vessel, &boat.empty_weight(), heavier, higher);
            }
        }
    }
    corners
}

/// Whether the worst variant gives the verdict. Otherwise a limit inside the doubt is `unknown`.
pub(crate) fn is_judged_on_the_bad_side(vessel: &Vessel) -> bool {
    vessel.boat.hull.tape.is_some()
}

/// An inclining test takes KM and the displacement from the hull, so their errors pass into its KG. This is how
/// far KG would have differed, m, had the same test been worked out on any of her likenesses.
fn error_of_inclining(vessel: &Vessel) -> Option<f64> {
    let boat = &vessel.boat;
    if boat.lightship.evidence == KgEvidence::Estimated {
        return None;
    }
    let empty = boat.empty_weight();
    let (water, faired) = vessel.shape.as_ref()?.hull.fill(Frame::LEVEL, empty.mass / boat.water_density)?;
    let km = |cut: &Cut| cut.centroid.z + cut.inertia_across / cut.volume;
    let error = |Likeness { hull, .. }: &Likeness| {
        let own = hull.shape.hull.cut(&Frame::LEVEL.at(water.level + hull.lift));
        let gm = (km(&faired) - empty.vcg) * faired.volume / own.volume;
        (km(&own) - hull.lift - gm - empty.vcg).abs()
    };
    vessel.likenesses.iter().map(error).filter(|error| error.is_finite()).reduce(f64::max)
}

/// How far each source alone could lower the GZ curve, in metres on average up to 40°: the greatest first.
/// It is infinite for one that could sink her, and the list is empty if she has no curve at all.
pub fn shares(vessel: &Vessel, condition: &Condition) -> Result<Vec<(Source, f64)>, BoatError> {
    let levers_of = |vessel, empty| {
        let stability = Stability::of(vessel, &Loaded::new(vessel, condition, empty)?, Reach::Criteria);
        let levers = stability.ok().map(|stability| {
            spaced(-40.0, 40.0, 16)
                .map(|heel| heel.signum() * stability.curve.gz(deg(heel)))
                .collect::<Vec<_>>()
        });
        Ok::<_, BoatError>(levers.filter(|levers| levers.iter().all(|lever| lever.is_finite())))
    };
    let Some(own) = levers_of(vessel, vessel.boat.empty_weight())? else { return Ok(Vec::new()) };
    let mut shares = Vec::new();
    for source in Source::ALL {
        let mut lowest = own.clone();
        for variant in corners(vessel, condition, &[source]) {
            let levers =
                levers_of(variant.vessel, variant.empty)?.unwrap_or(vec![f64::NEG_INFINITY; own.len()]);
            lowest.iter_mut().zip(levers).for_each(|(lowest, lever)| *lowest = lowest.min(lever));
        }
        shares.push((source, (own.iter().sum::<f64>() - lowest.iter().sum::<f64>()) / own.len() as f64));
    }
    shares.order_by(|one, other| other.1.total_cmp(&one.1));
    Ok(shares)
}
