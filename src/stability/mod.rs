//! A loaded boat's GZ curve: liquids, flooding and heeling levers.

mod curve;
mod free_surface;
mod from_hull;
mod from_tables;
mod heeling;
mod icing;
mod loaded;
mod profile;
mod shape;
mod sounding;
mod vessel;

pub mod doubt;
pub mod flooding;
pub mod rolling;

pub use curve::{GzCurve, Node};
pub use free_surface::formula_coefficient;
pub use from_hull::Afloat;
pub use heeling::Heeling;
pub use loaded::{Item, Loaded};
pub use profile::{Lateral, Patch};
pub use shape::Shape;
pub use sounding::Sounding;
pub use vessel::Vessel;

use crate::boat::{BoatError, Condition, Side};
use crate::geometry::Angle;
use crate::hydrostatics::FloatError;
use crate::message::Message;
use crate::msg;

/// How far the curve is followed. The criteria come out the same either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// To ±180°, for drawing.
    Whole,
    /// To 60° at least, and on until she has no lever left.
    Criteria,
}

/// Why a loading has no curve.
#[derive(Clone, Debug, PartialEq)]
pub enum NoCurve {
    Float(FloatError),
    /// The tables are never extrapolated.
    BeyondTables {
        displacement: f64,
    },
    /// It takes a hull's shape to work this loading out.
    NeedsHull,
    /// A bare curve holds for its own loading only.
    OneLoadingOnly,
}

impl NoCurve {
    /// Whether the boat is lost, rather than the answer.
    pub(crate) fn is_loss(&self) -> bool {
        matches!(self, Self::Float(FloatError::Sinks { .. } | FloatError::Upends { .. }))
    }
}

impl From<FloatError> for NoCurve {
    fn from(error: FloatError) -> Self {
        Self::Float(error)
    }
}

impl From<NoCurve> for Message {
    fn from(cause: NoCurve) -> Self {
        match cause {
            NoCurve::Float(error) => error.into(),
            NoCurve::BeyondTables { displacement } => {
                msg!("curve-beyond-tables", displacement = displacement)
            }
            NoCurve::NeedsHull => msg!("curve-needs-hull"),
            NoCurve::OneLoadingOnly => msg!("curve-one-loading-only"),
        }
    }
}

/// How one loading floats and rights itself.
#[derive(Clone, Debug)]
pub struct Stability {
    /// Upright, from the waterplane, net of free surface.
    pub gm: f64,
    /// Signed, over both sides.
    pub curve: GzCurve,
    /// The signed angle of rest; `None` if she capsizes.
    pub rest: Option<Angle>,
    /// Starboard, then port.
    pub sides: [Heeling; 2],
    /// Whether anyone knows where she floods. If not, the sides' flooding angles are only upper bounds.
    pub flooding_known: bool,
    /// The z of the waterline halfway along the hull, upright.
    pub draft: Option<f64>,
    pub kb: Option<f64>,
    /// The least height of the deck edge above the water, at rest.
    pub freeboard: Option<f64>,
    /// `None` for a boat known only by tables.
    pub afloat: Option<Afloat>,
    pub warnings: Vec<Message>,
}

impl Stability {
    pub fn of(vessel: &Vessel, loaded: &Loaded, reach: Reach) -> Result<Self, NoCurve> {
        match (&vessel.shape, &loaded.body) {
            (Some(shape), Some(body)) => Ok(from_hull::solve(vessel, shape, body, &loaded.condition, reach)?),
            _ => from_tables::solve(vessel, loaded),
        }
    }

    pub fn side(&self, side: Side) -> &Heeling {
        &self.sides[side as usize]
    }

    /// The least heel, to either side, that lets the sea in.
    pub fn flooding_angle(&self) -> Option<Angle> {
        self.sides.iter().filter_map(|side| side.flooding).reduce(Angle::min)
    }

    /// The side on which the curve has less area before it ends.
    pub fn weaker_side(&self) -> &Heeling {
        let [starboard, port] = &self.sides;
        if port.reserve() < starboard.reserve() - 1e-6 { port } else { starboard }
    }

    /// She rests heeled because upright is unstable, rather than because her load is off centre.
    pub fn lolls(&self) -> bool {
        self.gm < 0.0 && self.rest.is_some()
    }

    /// An opening is under water with her at rest.
    pub(crate) fn floods_at_rest(&self) -> bool {
        self.sides.iter().any(|side| side.flooding.is_some_and(|angle| angle <= side.rest.max(Angle::ZERO)))
    }
}

impl Vessel {
    pub fn load(&self, condition: &Condition) -> Result<Loaded, BoatError> {
        Loaded::new(self, condition, self.boat.empty_weight())
    }
}
