//! The icing allowance of Spain's Real Decreto 543/2007, Annex II.

use super::{Item, Vessel};
use crate::boat::{Condition, Icing, SpaceKind, Weight};
use crate::geometry::{Frame, Vec3, part_below};
use crate::msg;

/// On exposed decks, t/m².
const DECK: f64 = 0.030;
/// On the profile of each side above the water, t/m².
const SIDE: f64 = 0.0075;
/// For rails and rigging the profile's area is raised by 5 %, and its moment by 10 %.
const RIGGING_AREA: f64 = 1.05;
const RIGGING_MOMENT: f64 = 1.10;

/// Ice on one side is the same allowance on that half of the boat alone.
pub(super) fn items(vessel: &Vessel, condition: &Condition, icing: Icing, draft: Option<f64>) -> Vec<Item> {
    let (Some(shape), Some(draft)) = (&vessel.shape, draft) else { return Vec::new() };
    let bounds = shape.hull.bounds();
    let outboard = match icing {
        Icing::Even => vec![Vec3::Y, -Vec3::Y],
        Icing::Port => vec![Vec3::Y],
        Icing::Starboard => vec![-Vec3::Y],
    };

    // Ice lies on a house's roof instead of the deck beneath it.
    let houses = vessel
        .boat
        .spaces
        .iter()
        .zip(&vessel.spaces)
        .filter(|(space, _)| space.kind == SpaceKind::Superstructure);
    let structures = vessel.boat.windage.iter().flatten().map(|part| part.extent.bounds());
    let mut exposed = shape.deck.triangles.clone();
    let mut covered = Vec::new();
    let mut stand = |triangle @ [a, b, c]: [Vec3; 3]| match (b - a).cross(c - a).z {
        up if up > 0.0 => exposed.push(triangle),
        _ => covered.push(triangle),
    };
    houses.flat_map(|(_, solid)| solid.triangles()).for_each(&mut stand);
    structures.for_each(|part| part.mesh().triangles().for_each(&mut stand));

    let mut on_deck = Vec::new();
    let mut on_sides = Vec::new();
    let above =
        vessel.lateral(condition, &Frame::LEVEL.at(draft)).map(|lateral| lateral.above).unwrap_or_default();
    for side in outboard {
        let centreplane = Frame::facing(-side).through(bounds.centre());
        for &triangle in exposed.iter().chain(&covered) {
            part_below(triangle, &centreplane, |[a, b, c]| {
                on_deck.push(Weight::at(DECK * (b - a).cross(c - a).z / 2.0, (a + b + c) / 3.0));
            });
        }
        let height = draft + (above.z - draft) * RIGGING_MOMENT / RIGGING_AREA;
        let y = bounds.centre().y + side.y * bounds.size().y / 2.0;
        on_sides.push(Weight::at(SIDE * RIGGING_AREA * above.area, Vec3::new(above.x, y, height)));
    }
    vec![
        Item { name: msg!("load-ice-on-deck"), weight: Weight::sum(on_deck) },
        Item { name: msg!("load-ice-on-sides"), weight: Weight::sum(on_sides) },
    ]
}
