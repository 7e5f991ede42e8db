//! The boats that she might really be, given what is not known of her.

use super::Vessel;
use crate::boat::{Condition, Weight};

/// One corner of the doubt.
pub struct Variant<'a> {
    pub vessel: &'a Vessel,
    /// In place of the boat's own empty weight.
    pub empty: Weight,
}

/// None if nothing is in doubt.
pub fn variants<'a>(vessel: &'a Vessel, condition: &Condition) -> Vec<Variant<'a>> {
    let lightship = &vessel.boat.lightship;
    if condition.stated.is_some() || (lightship.mass_doubt == 0.0 && lightship.vcg_doubt == 0.0) {
        return Vec::new();
    }
    let either_way = |doubt: f64| if doubt > 0.0 { vec![doubt, -doubt] } else { vec![0.0] };
    let empty = vessel.boat.empty_weight();
    let mut corners = Vec::new();
    for heavier in either_way(lightship.mass_doubt) {
        for higher in either_way(lightship.vcg_doubt) {
            let empty = Weight { mass: empty.mass + heavier, vcg: empty.vcg + higher, ..empty.clone() };
            corners.push(Variant { vessel, empty });
        }
    }
    corners
}

/// Whether the worst variant gives the verdict. Otherwise a limit inside the doubt is `unknown`.
pub fn is_judged_on_the_bad_side(vessel: &Vessel) -> bool {
    vessel.boat.hull.tape.is_some()
}
