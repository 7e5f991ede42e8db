//! Free surface by formula: Uruguay's Disposición Marítima 34, §5c and §5d.

use super::Vessel;
use crate::boat::{Condition, Contents};
use crate::geometry::{Angle, Sorting, deg};

/// §5d i: a tank may be left out when Mfs at 30° over the least displacement is under this, m.
const SMALL_TANK: f64 = 0.01;

/// §5c iv: k for a tank whose breadth over height is `ratio`. It is odd in heel, and alike either side of 90°.
pub fn formula_coefficient(ratio: f64, heel: Angle) -> f64 {
    let (sin, cos) = (heel.sin().abs(), heel.cos().abs());
    let k = if cos >= ratio * sin {
        sin / 12.0 * (1.0 + (sin / cos).powi(2) / 2.0) * ratio
    } else {
        (cos + sin / ratio) / 8.0 - cos / (12.0 * ratio * ratio) * (1.0 + (cos / sin).powi(2) / 2.0)
    };
    k.copysign(heel.sin())
}

pub(super) struct Tank {
    pub name: String,
    contents: Option<Contents>,
    fill: f64,
    /// v·b·γ·√δ.
    scale: f64,
    /// b/h.
    ratio: f64,
}

impl Tank {
    /// §5c iii: Mfs = v·b·γ·k·√δ, t·m.
    pub fn moment(&self, heel: Angle) -> f64 {
        self.scale * formula_coefficient(self.ratio, heel)
    }

    /// The slope of Mfs at upright, which comes off GM.
    pub(crate) fn upright_moment(&self) -> f64 {
        self.scale * self.ratio / 12.0
    }
}

/// §5c i and ii: for each kind of liquid aboard, as many tanks as are slack and at least one, choosing those
/// with the greatest moment at 30°. Bulk catch that can shift counts only where it is slack.
pub(super) fn tanks_by_formula(vessel: &Vessel, condition: &Condition) -> Vec<Tank> {
    let is_slack = |fill: f64| 0.0 < fill && fill < 1.0;
    let mut tanks: Vec<Tank> = (vessel.boat.spaces.iter().zip(&vessel.spaces))
        .filter(|(space, _)| space.shifts() && !condition.flooded.contains(&space.name))
        .filter_map(|(space, solid)| {
            let (size, volume) = (solid.bounds().size(), solid.volume() * space.permeability);
            let block = solid.volume() / size.element_product();
            let (name, fill) = (space.name.clone(), condition.fill(&space.name));
            let scale = volume * size.y * space.density? * block.sqrt();
            Some(Tank { name, contents: space.carries(), fill, scale, ratio: size.y / size.z })
        })
        .filter(|tank| tank.contents != Some(Contents::Catch) || is_slack(tank.fill))
        .collect();
    tanks.order_by(|one, other| other.moment(deg(30.0)).total_cmp(&one.moment(deg(30.0))));

    let least_displacement = vessel.boat.empty_weight().mass;
    let counts = |index: usize| {
        let tank = &tanks[index];
        let alike =
            |among| Vec::from_iter(tanks[..among].iter().filter(|other| other.contents == tank.contents));
        let all = alike(tanks.len());
        let slack = all.iter().filter(|other| is_slack(other.fill)).count();
        let wanted = slack.max(usize::from(all.iter().any(|other| other.fill > 0.0)));
        alike(index).len() < wanted && tank.moment(deg(30.0)) >= SMALL_TANK * least_displacement
    };
    let counted: Vec<bool> = (0..tanks.len()).map(counts).collect();
    tanks.into_iter().zip(counted).filter_map(|(tank, counted)| counted.then_some(tank)).collect()
}
