//! What can be wrong with a boat's data, each named by its place.

use super::{Boat, Condition, Extent, Tables, Weight};
use crate::geometry::{Vec3, deg};
use crate::message::Message;
use std::collections::HashSet;
use std::ops::RangeInclusive;

crate::errors! {
    pub enum BoatError {
        Empty = "boat-empty",
        TooLarge { megabytes: usize } = "boat-too-large",
        CutOff { line: usize } = "boat-cut-off",
        NotJson { line: usize, column: usize } = "boat-not-json",
        NotABoat = "boat-not-a-boat",
        NewerFormat { format: String } = "boat-newer-format",
        MissingField { field: String } = "boat-missing-field",
        WrongValue { field: String, found: String } = "boat-wrong-value",
        OutOfRange { place: String, value: f64, least: f64, most: f64 } = "boat-out-of-range",
        Negative { place: String, value: f64 } = "boat-negative",
        NotPositive { place: String, value: f64 } = "boat-not-positive",
        Backwards { place: String } = "boat-backwards",
        TooMany { place: String, most: usize } = "boat-too-many",
        NoHull = "boat-no-hull",
        HullInFile { file: String } = "boat-hull-in-file",
        DamagedMesh = "boat-damaged-mesh",
        BadHull { cause: Message } = "boat-bad-hull",
        HullWithoutVolume = "boat-hull-without-volume",
        SameName { name: String } = "boat-same-name",
        OutsideHull { space: String } = "boat-outside-hull",
        NotOnDeck { space: String } = "boat-not-on-deck",
        Overlap { one: String, other: String, volume: f64 } = "boat-overlap",
        UnknownSpace { place: String, name: String } = "boat-unknown-space",
        UnknownStowage { place: String, name: String } = "boat-unknown-stowage",
        UnknownRules { id: String } = "boat-unknown-rules",
        UnknownSample { name: String, known: String } = "boat-unknown-sample",
        BadFill { condition: String, space: String, percent: f64 } = "boat-bad-fill",
        NoDensity { space: String } = "boat-no-density",
        NotRising { place: String } = "boat-not-rising",
        RaggedTable { displacement: f64 } = "boat-ragged-table",
        IncompleteTables = "boat-incomplete-tables",
    }
}

type Checked = Result<(), BoatError>;

/// Far beyond any ship, in metres or tonnes, and small enough that no product of them overflows.
const HUGE: f64 = 1e7;
/// From the lightest stowed cargo to solid lead, t/m³.
const DENSITIES: RangeInclusive<f64> = 0.001..=12.0;
/// From hot fresh water to brine, t/m³.
pub const WATER_DENSITIES: RangeInclusive<f64> = 0.9..=1.3;
const MOST_SPACES: usize = 500;

/// The thing being checked, by the name that the user gave it.
#[derive(Clone, Copy)]
struct Place<'a>(&'a str);

impl Place<'_> {
    fn name(self, field: &str) -> String {
        if self.0.is_empty() { field.to_owned() } else { format!("{} › {field}", self.0) }
    }

    fn within(self, field: &str, value: f64, range: RangeInclusive<f64>) -> Checked {
        let (least, most) = (*range.start(), *range.end());
        if range.contains(&value) {
            Ok(())
        } else {
            Err(BoatError::OutOfRange { place: self.name(field), value, least, most })
        }
    }

    fn finite(self, field: &str, value: f64) -> Checked {
        self.within(field, value, -HUGE..=HUGE)
    }

    fn amount(self, field: &str, value: f64) -> Checked {
        if value < 0.0 {
            Err(BoatError::Negative { place: self.name(field), value })
        } else {
            self.finite(field, value)
        }
    }

    fn positive(self, field: &str, value: f64) -> Checked {
        if value <= 0.0 {
            Err(BoatError::NotPositive { place: self.name(field), value })
        } else {
            self.finite(field, value)
        }
    }

    fn point(self, point: Vec3) -> Checked {
        ["x", "y", "z"]
            .into_iter()
            .zip(point.to_array())
            .try_for_each(|(axis, value)| self.finite(axis, value))
    }

    fn weight(self, weight: &Weight) -> Checked {
        self.amount("mass", weight.mass)?;
        self.amount("free_surface_moment", weight.free_surface_moment)?;
        self.point(weight.centre())
    }

    fn span(self, axis: &str, [from, to]: [f64; 2]) -> Checked {
        self.finite(axis, from)?;
        self.finite(axis, to)?;
        if from < to { Ok(()) } else { Err(BoatError::Backwards { place: self.name(axis) }) }
    }

    fn extent(self, extent: &Extent) -> Checked {
        self.span("x", extent.x).and(self.span("y", extent.y)).and(self.span("z", extent.z))
    }

    fn rising(self, field: &str, values: impl Iterator<Item = f64> + Clone) -> Checked {
        values.clone().try_for_each(|value| self.finite(field, value))?;
        if values.is_sorted_by(|a, b| a < b) {
            Ok(())
        } else {
            Err(BoatError::NotRising { place: self.name(field) })
        }
    }
}

fn distinct<'a>(names: impl IntoIterator<Item = &'a String>) -> Checked {
    let mut seen = HashSet::new();
    names
        .into_iter()
        .find(|name| !seen.insert(*name))
        .map_or(Ok(()), |name| Err(BoatError::SameName { name: name.clone() }))
}

impl Boat {
    /// Checks all that needs no geometry, except the conditions.
    pub fn check(&self) -> Checked {
        Place("").within("water_density", self.water_density, WATER_DENSITIES)?;
        let given = &self.particulars;
        for (field, value) in [
            ("length_overall", given.length_overall),
            ("length", given.length),
            ("beam", given.beam),
            ("depth", given.depth),
        ] {
            value.map_or(Ok(()), |value| Place("").positive(field, value))?;
        }
        self.hull.tables.as_ref().map_or(Ok(()), check_tables)?;
        self.check_weights()?;
        self.check_spaces()?;
        self.check_fittings()
    }

    fn check_weights(&self) -> Checked {
        let lightship = Place("lightship");
        lightship.weight(&self.lightship.weight())?;
        lightship.within("mass_doubt", self.lightship.mass_doubt, 0.0..=self.lightship.mass)?;
        lightship.amount("vcg_doubt", self.lightship.vcg_doubt)?;
        for change in &self.modifications {
            Place(&change.name).finite("mass", change.mass)?;
            Place(&change.name).point(change.weight().centre())?;
        }
        self.ballast.iter().try_for_each(|weight| Place(&weight.name).weight(weight))?;
        lightship.amount("mass", self.empty_weight().mass)
    }

    fn check_spaces(&self) -> Checked {
        if self.spaces.len() > MOST_SPACES {
            return Err(BoatError::TooMany { place: "spaces".to_owned(), most: MOST_SPACES });
        }
        distinct(self.spaces.iter().map(|space| &space.name))?;
        for space in &self.spaces {
            let place = Place(&space.name);
            place.extent(&space.extent)?;
            place.within("permeability", space.permeability, 0.0..=1.0)?;
            space.density.map_or(Ok(()), |density| place.within("density", density, DENSITIES))?;
        }
        distinct(self.stowage.iter().map(|stowage| &stowage.name))?;
        for stowage in &self.stowage {
            let place = Place(&stowage.name);
            place.point(stowage.at)?;
            place.positive("unit_mass", stowage.unit_mass)?;
            place.amount("most", stowage.most)?;
            self.knows_spaces(place, &stowage.space)?;
            if let Some(stack) = stowage.stack {
                place.within("per_tier", stack.per_tier, 1e-3..=HUGE)?;
                for (field, value) in
                    [("length", stack.length), ("width", stack.width), ("tier_height", stack.tier_height)]
                {
                    place.positive(field, value)?;
                }
            }
        }
        Ok(())
    }

    fn check_fittings(&self) -> Checked {
        for opening in self.openings.iter().flatten() {
            let place = Place(&opening.name);
            place.point(opening.at)?;
            opening.size.into_iter().flatten().try_for_each(|side| place.amount("size", side))?;
            self.knows_spaces(place, &opening.space)?;
        }
        if let Some(bulwark) = &self.bulwark {
            let place = Place("bulwark");
            place.positive("height", bulwark.height)?;
            bulwark.x.map_or(Ok(()), |x| place.span("x", x))?;
            for port in &bulwark.freeing_ports {
                place
                    .finite("x", port.x)
                    .and(place.amount("length", port.length))
                    .and(place.amount("height", port.height))?;
            }
        }
        for keel in &self.keels {
            Place("keels").span("x", keel.x).and(Place("keels").amount("depth", keel.depth))?;
        }
        for mark in &self.draft_marks {
            Place(&mark.name).point(Vec3::new(mark.x, 0.0, mark.zero))?;
        }
        self.windage.iter().flatten().try_for_each(|part| Place(&part.name).extent(&part.extent))
    }

    fn knows_spaces<'a>(&self, place: Place, names: impl IntoIterator<Item = &'a String>) -> Checked {
        match names.into_iter().find(|name| self.space(name).is_none()) {
            Some(name) => Err(BoatError::UnknownSpace { place: place.0.to_owned(), name: name.clone() }),
            None => Ok(()),
        }
    }

    pub(crate) fn check_condition(&self, condition: &Condition) -> Checked {
        let place = Place(&condition.name);
        for weight in condition.weights.iter().chain(&condition.stated) {
            Place(if weight.name.is_empty() { &condition.name } else { &weight.name }).weight(weight)?;
        }
        self.knows_spaces(place, condition.fills.keys().chain(&condition.flooded))?;
        distinct(&condition.flooded)?;
        for (name, &fill) in &condition.fills {
            if !(0.0..=1.0).contains(&fill) {
                let (condition, space) = (condition.name.clone(), name.clone());
                return Err(BoatError::BadFill { condition, space, percent: 100.0 * fill });
            }
            if fill > 0.0 && self.space(name).is_some_and(|space| space.density.is_none()) {
                return Err(BoatError::NoDensity { space: name.clone() });
            }
        }
        for (name, &units) in &condition.stowed {
            if self.place(name).is_none() {
                return Err(BoatError::UnknownStowage { place: condition.name.clone(), name: name.clone() });
            }
            place.amount(name, units)?;
        }
        for pull in &condition.pulls {
            place
                .amount("force", pull.force)
                .and(place.amount("downward", pull.downward))
                .and(place.point(pull.at))?;
        }
        Ok(())
    }
}

fn check_tables(tables: &Tables) -> Checked {
    let angle = |place: Place, heel: f64| place.within("heel", heel, -180.0..=180.0);
    let place = Place("hydrostatics");
    place.rising("displacement", tables.hydrostatics.iter().map(|row| row.displacement))?;
    for row in &tables.hydrostatics {
        place.finite("km", row.km)?;
        place.within("flooding_angle", row.flooding_angle.unwrap_or(deg(0.0)).degrees(), 0.0..=180.0)?;
    }
    if let Some(curve) = &tables.curve {
        let place = Place("curve");
        place.finite("gm", curve.gm)?;
        place.within("flooding_angle", curve.flooding_angle.unwrap_or(deg(0.0)).degrees(), 0.0..=180.0)?;
        place.rising("heel", curve.points.iter().map(|(heel, _)| heel.degrees()))?;
        curve
            .points
            .iter()
            .try_for_each(|(heel, gz)| angle(place, heel.degrees()).and(place.finite("gz", *gz)))?;
        return if curve.points.len() < 3 { Err(BoatError::IncompleteTables) } else { Ok(()) };
    }
    let is_enough = |cross: &&super::CrossCurves| cross.heels.len() > 1 && !cross.rows.is_empty();
    let cross = tables.cross_curves.as_ref().filter(is_enough).ok_or(BoatError::IncompleteTables)?;
    let place = Place("cross_curves");
    place.rising("heel", cross.heels.iter().map(|heel| heel.degrees()))?;
    cross.heels.iter().try_for_each(|heel| place.within("heel", heel.degrees(), 0.0..=180.0))?;
    place.rising("displacement", cross.rows.iter().map(|row| row.displacement))?;
    for row in &cross.rows {
        if row.levers.len() != cross.heels.len() {
            return Err(BoatError::RaggedTable { displacement: row.displacement });
        }
        row.levers.iter().try_for_each(|&lever| place.finite("levers", lever))?;
    }
    Ok(())
}
