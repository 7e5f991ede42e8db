//! A condition's weights added up, and turned into a body that can be floated.

use super::{Sounding, Vessel, free_surface, icing};
use crate::boat::{BoatError, Condition, FreeSurface, LoadKind, Pull, Weight};
use crate::geometry::{Angle, Frame, Vec3};
use crate::hydrostatics::{Body, Flooded, HeelingMoment, Liquid};
use crate::message::Message;
use crate::msg;
use std::sync::Arc;

/// Wet nets weigh 15 % more: Real Decreto 543/2007, Annex II.
const WET_NETS: f64 = 1.15;

/// A space within this of empty or full has no free surface. It is rounding, not the 98 % of some codes.
const BRIM: f64 = 1e-6;

/// One line of the table of weights, with the boat level.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub name: Message,
    /// Its free-surface moment is the one that the boat's method counts.
    pub weight: Weight,
}

#[derive(Clone)]
pub struct Loaded {
    pub condition: Condition,
    /// The empty boat first.
    pub items: Vec<Item>,
    pub displacement: f64,
    /// With the boat level and no correction for free surface.
    pub centre: Vec3,
    /// Upright, t·m.
    pub free_surface_moment: f64,
    /// The method that was used.
    pub free_surface: FreeSurface,
    /// From gear, and from liquids that are corrected for rather than shifted.
    pub heeling: Vec<HeelingMoment>,
    /// `None` for a boat known only by tables.
    pub body: Option<Body>,
    pub warnings: Vec<Message>,
}

impl Loaded {
    pub fn new(vessel: &Vessel, condition: &Condition, empty: Weight) -> Result<Self, BoatError> {
        let boat = &vessel.boat;
        boat.check_condition(condition)?;
        let method = match boat.free_surface {
            FreeSurface::Shifting if vessel.shape.is_none() => FreeSurface::Inertia,
            chosen => chosen,
        };
        let mut warnings = Vec::new();
        let mut items = solid_items(vessel, condition, empty, &mut warnings);
        let mut heeling: Vec<HeelingMoment> = Vec::new();
        let stated_moment: f64 = items.iter().map(|item| item.weight.free_surface_moment).sum();
        let mut by_inertia = stated_moment;

        let (mut liquids, mut shifting) = (Vec::new(), Vec::new());
        for (space, solid) in boat.spaces.iter().zip(&vessel.spaces) {
            let (fill, density) = (condition.fill(&space.name), space.density.unwrap_or_default());
            let is_lost = space.shifts() && condition.flooded.contains(&space.name);
            if fill > 0.0 && is_lost {
                warnings.push(msg!("load-lost-to-sea", space = &space.name));
            }
            if fill <= 0.0 || is_lost {
                continue;
            }
            let sounding = Sounding::at_fill(space, solid, fill);
            let mut weight = Weight::at(sounding.volume * density, sounding.centre);
            let is_slack = space.shifts() && BRIM < fill && fill < 1.0 - BRIM;
            if is_slack && method != FreeSurface::Formula {
                weight.free_surface_moment = sounding.inertia * density;
            }
            let item = Item { name: Message::verbatim(&space.name), weight };
            if is_slack && method == FreeSurface::Shifting {
                let (volume, density) = (fill * solid.volume(), density * space.permeability);
                liquids.push(Liquid { space: solid.clone(), volume, density });
                shifting.push(item);
            } else {
                by_inertia += item.weight.free_surface_moment;
                items.push(item);
            }
        }
        if by_inertia > 0.0 {
            heeling.push(Arc::new(move |heel: Angle| by_inertia * heel.sin()));
        }
        if method == FreeSurface::Formula {
            for tank in free_surface::tanks_by_formula(vessel, condition) {
                let weight = Weight { free_surface_moment: tank.upright_moment(), ..Weight::default() };
                items.push(Item { name: msg!("load-mfs", space = &tank.name), weight });
                heeling.push(Arc::new(move |heel| tank.moment(heel)));
            }
        }

        let sum = |items: &[Item]| Weight::sum(items.iter().map(|item| item.weight.clone()));
        let draft = |mass| level_draft(vessel, mass);
        let mass = sum(&items).mass + sum(&shifting).mass;
        if let Some(icing) = condition.icing {
            items.extend(icing::items(vessel, condition, icing, draft(mass)));
        }
        heeling.extend(condition.pulls.iter().map(|pull| heeling_moment(vessel, pull, draft(mass))));

        let fixed = sum(&items);
        items.extend(shifting);
        let total = sum(&items);
        let body = vessel.envelope.clone().map(|envelope| {
            let open = condition.flooded.iter().filter_map(|name| vessel.space(name));
            let flooded = open.map(|(space, solid)| Flooded {
                space: solid.clone(),
                permeability: space.permeability,
                trapped: None,
            });
            let rigid = Body::rigid(envelope, boat.water_density, fixed.mass, fixed.centre());
            Body { liquids, flooded: flooded.collect(), heeling: heeling.clone(), ..rigid }
        });
        Ok(Self {
            condition: condition.clone(),
            items,
            displacement: total.mass,
            centre: total.centre(),
            free_surface_moment: total.free_surface_moment,
            free_surface: method,
            heeling,
            body,
            warnings,
        })
    }
}

/// The empty boat and all that is not in a tank or in bulk.
fn solid_items(
    vessel: &Vessel,
    condition: &Condition,
    empty: Weight,
    warnings: &mut Vec<Message>,
) -> Vec<Item> {
    let named = |weight: Weight| Item { name: Message::verbatim(&weight.name), weight };
    let mut items = vec![match &condition.stated {
        Some(stated) => Item { name: msg!("load-stated"), weight: stated.clone() },
        None => Item { name: msg!("load-empty-boat"), weight: empty },
    }];
    items.extend(condition.weights.iter().cloned().map(named));
    for place in &vessel.boat.stowage {
        let units = condition.units(&place.name);
        if units > place.most {
            warnings.push(msg!("load-more-than-fits", place = &place.name, most = place.most));
        }
        if units > 0.0 {
            let weight = place.weight(units);
            let wetness = if place.kind == LoadKind::Nets && condition.wet_nets { WET_NETS } else { 1.0 };
            items.push(named(Weight { mass: weight.mass * wetness, ..weight }));
        }
    }
    let downward =
        |pull: &Pull| named(Weight { name: pull.name.clone(), ..Weight::at(pull.downward, pull.at) });
    items.extend(condition.pulls.iter().filter(|pull| pull.downward + pull.force > 0.0).map(downward));
    items
}

/// The z of the level waterline at this displacement, if it is known.
fn level_draft(vessel: &Vessel, mass: f64) -> Option<f64> {
    match &vessel.envelope {
        Some(envelope) => Some(envelope.fill(Frame::LEVEL, mass / vessel.boat.water_density)?.0.level),
        None => vessel.boat.hull.tables.as_ref()?.read(mass, |row| row.draft),
    }
}

/// The water resists a sideways pull at half the draft, on the centreline.
fn heeling_moment(vessel: &Vessel, pull: &Pull, draft: Option<f64>) -> HeelingMoment {
    let bottom = vessel
        .envelope
        .as_ref()
        .map_or(Vec3::ZERO, |hull| hull.bounds().centre().with_z(hull.bounds().min.z));
    let arm = pull.at - bottom.with_z(bottom.z.midpoint(draft.unwrap_or(bottom.z)));
    let force = pull.force * pull.towards.sign();
    Arc::new(move |heel: Angle| force * (arm.z * heel.cos() + arm.y * heel.sin()))
}
