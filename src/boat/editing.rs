//! Edits that touch several parts of a boat at once, and where a new part first goes.

use super::{
    Boat, BoatError, Condition, Contents, Extent, LoadKind, Space, SpaceKind, Stowage, Tables, Unit, Wording,
};
use crate::geometry::{Angle, Bounds, Sorting, Vec3};
use crate::message::Message;
use crate::msg;
use std::collections::BTreeMap;

impl Boat {
    /// Adds a space where the hull has most room, for the user to move and size.
    pub fn add_space(&mut self, name: &str, kind: SpaceKind, hull: Bounds) {
        let name = unused(name, |name| self.space(name).is_some());
        let mut extent = Extent { x: self.free_span(hull), ..hull.into() };
        match kind {
            SpaceKind::Superstructure => extent = deck_house(hull),
            SpaceKind::Tank => extent.y = middle([hull.min.y, hull.max.y], 0.4),
            _ => {}
        }
        // Outwards, so that the box takes in all of the hull that it is meant to.
        for range in [&mut extent.y, &mut extent.z] {
            *range = [(range[0] * 100.0).floor() / 100.0, (range[1] * 100.0).ceil() / 100.0];
        }
        let contents = (kind == SpaceKind::Tank).then_some(Contents::Fuel);
        self.spaces.push(Space { contents, ..Space::new(name, kind, extent) });
    }

    /// Part of the longest stretch of the hull that no space takes up.
    fn free_span(&self, hull: Bounds) -> [f64; 2] {
        let below = self.spaces.iter().filter(|space| space.kind != SpaceKind::Superstructure);
        let mut taken: Vec<[f64; 2]> = below.map(|space| space.extent.x).collect();
        taken.order_along(|one| one[0]);
        let (mut reached, mut longest) = (hull.min.x, [hull.min.x; 2]);
        for [from, to] in taken.into_iter().chain([[hull.max.x; 2]]) {
            if from.min(hull.max.x) - reached > longest[1] - longest[0] {
                longest = [reached, from.min(hull.max.x)];
            }
            reached = reached.max(to);
        }
        if longest[1] - longest[0] < 0.1 { middle_third(hull) } else { middle(longest, 1.0 / 3.0) }
    }

    pub fn rename_space(&mut self, index: usize, name: &str) -> Result<(), Message> {
        let Some(old) = renamed(self.spaces.iter_mut().map(|space| &mut space.name), index, name)? else {
            return Ok(());
        };
        self.follow_space(&old, Some(name.trim()));
        Ok(())
    }

    /// What was stowed in the space stays where it is, and so still weighs.
    pub fn remove_space(&mut self, index: usize) {
        if index < self.spaces.len() {
            let old = self.spaces.remove(index).name;
            self.follow_space(&old, None);
        }
    }

    fn follow_space(&mut self, old: &str, new: Option<&str>) {
        // A file may hold two of one name: the references then stay with the other.
        if self.space(old).is_some() {
            return;
        }
        let openings = self.openings.iter_mut().flatten().map(|opening| &mut opening.space);
        for space in openings.chain(self.stowage.iter_mut().map(|place| &mut place.space)) {
            if space.as_deref() == Some(old) {
                *space = new.map(str::to_owned);
            }
        }
        for condition in self.loadings() {
            move_entry(&mut condition.fills, old, new);
            let flooded =
                condition.flooded.iter().filter_map(|name| if name == old { new } else { Some(name) });
            condition.flooded = flooded.map(str::to_owned).collect();
        }
    }

    /// Adds a place on deck amidships. It holds nothing until the user says how much.
    pub fn add_place(&mut self, name: &str, kind: LoadKind, hull: Bounds) {
        let name = unused(name, |name| self.place(name).is_some());
        let mut place = Stowage { name, kind, unit_mass: 1.0, at: deck_centre(hull), ..Stowage::default() };
        place.count_in(match kind {
            LoadKind::Catch | LoadKind::EmptyBoxes => Unit::Box,
            LoadKind::Crew => Unit::Person,
            _ => Unit::Tonne,
        });
        self.stowage.push(place);
    }

    pub fn rename_place(&mut self, index: usize, name: &str) -> Result<(), Message> {
        let Some(old) = renamed(self.stowage.iter_mut().map(|place| &mut place.name), index, name)? else {
            return Ok(());
        };
        self.follow_place(&old, Some(name.trim()));
        Ok(())
    }

    pub fn remove_place(&mut self, index: usize) {
        if index < self.stowage.len() {
            let old = self.stowage.remove(index).name;
            self.follow_place(&old, None);
        }
    }

    fn follow_place(&mut self, old: &str, new: Option<&str>) {
        if self.place(old).is_none() {
            self.loadings().for_each(|condition| move_entry(&mut condition.stowed, old, new));
        }
    }

    /// Under a name that no other condition has.
    pub fn add_condition(&mut self, condition: Condition) {
        let name = unused(&condition.name, |name| self.conditions.iter().any(|other| other.name == name));
        self.conditions.push(Condition { name, ..condition });
    }

    /// The spaces and places that a condition names and the boat lacks.
    pub fn unknown_names(&self, condition: &Condition) -> Vec<String> {
        let spaces =
            condition.fills.keys().chain(&condition.flooded).filter(|name| self.space(name).is_none());
        spaces.chain(condition.stowed.keys().filter(|name| self.place(name).is_none())).cloned().collect()
    }

    fn loadings(&mut self) -> impl Iterator<Item = &mut Condition> {
        let measured = self.trip.measured.as_mut().map(|measured| &mut measured.load);
        self.conditions.iter_mut().chain(&mut self.trip.load).chain(measured)
    }
}

impl Condition {
    pub fn forget(&mut self, name: &str) {
        self.fills.remove(name);
        self.stowed.remove(name);
        self.flooded.retain(|flooded| flooded != name);
    }
}

impl Stowage {
    /// Changes the unit, with a first figure for its mass that the user then corrects.
    pub fn count_in(&mut self, unit: Unit) {
        if unit != self.unit {
            self.unit = unit;
            self.unit_mass = match unit {
                Unit::Box if self.kind == LoadKind::EmptyBoxes => 0.003,
                Unit::Box => 0.04,
                Unit::Person => 0.075,
                Unit::Tonne => 1.0,
            };
        }
    }
}

impl Tables {
    /// The hydrostatics, the cross curves and the bare curve, as tab-separated text that reads back the same.
    pub fn typed(&self, wording: Wording, number: &dyn Fn(f64) -> String) -> [String; 3] {
        let table = |heading: String, rows: Vec<Vec<Option<f64>>>| {
            let line = |row: &Vec<Option<f64>>| {
                row.iter().map(|figure| figure.map(number).unwrap_or_default()).collect::<Vec<_>>().join("\t")
            };
            let lines: Vec<_> =
                [heading.replace(';', "\t")].into_iter().chain(rows.iter().map(line)).collect();
            if rows.is_empty() { String::new() } else { lines.join("\n") }
        };
        let upright = self.hydrostatics.iter().map(|row| {
            let flooding = row.flooding_angle.map(Angle::degrees);
            vec![Some(row.displacement), Some(row.km), row.draft, row.kb, row.freeboard, flooding]
        });
        let cross = self.cross_curves.iter();
        let heels =
            cross.clone().flat_map(|cross| &cross.heels).map(|heel| format!(";{}°", number(heel.degrees())));
        let levers = cross.flat_map(|cross| &cross.rows);
        let levers =
            levers.map(|row| [&row.displacement].into_iter().chain(&row.levers).copied().map(Some).collect());
        let points = self.curve.iter().flat_map(|curve| &curve.points);
        [
            table(wording(&msg!("edit-hydrostatics-heading")), upright.collect()),
            table(wording(&msg!("edit-cross-curves-heading")) + &heels.collect::<String>(), levers.collect()),
            table(
                wording(&msg!("edit-gz-curve-heading")),
                points.map(|(heel, gz)| vec![Some(heel.degrees()), Some(*gz)]).collect(),
            ),
        ]
    }
}

pub fn deck_centre(hull: Bounds) -> Vec3 {
    Vec3::new(hull.min.x.midpoint(hull.max.x), hull.min.y.midpoint(hull.max.y), hull.max.z)
        .map(to_centimetres)
}

pub fn middle_third(hull: Bounds) -> [f64; 2] {
    middle([hull.min.x, hull.max.x], 1.0 / 3.0)
}

/// A box amidships, from within the hull to above it.
pub fn deck_house(hull: Bounds) -> Extent {
    let z = [hull.min.z.midpoint(hull.max.z), hull.max.z + 1.0].map(to_centimetres);
    Extent { x: middle([hull.min.x, hull.max.x], 0.2), y: middle([hull.min.y, hull.max.y], 0.4), z }
}

fn middle([from, to]: [f64; 2], share: f64) -> [f64; 2] {
    [-0.5, 0.5].map(|end| to_centimetres(from.midpoint(to) + end * share * (to - from)))
}

fn to_centimetres(metres: f64) -> f64 {
    (metres * 100.0).round() / 100.0 + 0.0
}

fn unused(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{name} {number}"));
    [name.to_owned()].into_iter().chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}

/// Gives the old name, if it changed.
fn renamed<'a>(
    names: impl Iterator<Item = &'a mut String>,
    index: usize,
    name: &str,
) -> Result<Option<String>, Message> {
    let (mut names, name): (Vec<_>, _) = (names.collect(), name.trim());
    if name.is_empty() {
        return Err(msg!("edit-needs-name"));
    }
    if names.iter().enumerate().any(|(other, taken)| other != index && *taken == name) {
        return Err(BoatError::SameName { name: name.to_owned() }.into());
    }
    Ok(names.get_mut(index).map(|old| std::mem::replace(*old, name.to_owned())).filter(|old| old != name))
}

fn move_entry(amounts: &mut BTreeMap<String, f64>, old: &str, new: Option<&str>) {
    if let (Some(amount), Some(new)) = (amounts.remove(old), new) {
        amounts.insert(new.to_owned(), amount);
    }
}
