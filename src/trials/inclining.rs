//! From an inclining test to the empty boat's weight and centre of gravity.
//!
//! With a hull, KG is the height at which that hull, at the trim and list that were read and with her liquids
//! finding their level, heels along the line that was measured. KM − GM is only its first guess: at 4° that is
//! already some millimetres out, and flatters a wall-sided boat.

use super::measured::{Line, mean};
use super::requirements::{Requirement, Standing, requirements_of_test};
use super::{Fit, InclineError, Measured, Readings, Waterline};
use crate::boat::trials::Inclining;
use crate::boat::{Condition, Weight};
use crate::geometry::numeric::interpolate;
use crate::geometry::{Angle, Plane, Solid, Vec3};
use crate::hydrostatics::{Body, Liquid, Solver, Trim};
use crate::message::Message;
use crate::stability::{Sounding, Vessel};
use std::sync::Arc;

/// The boat as she lay during the test.
#[derive(Clone, Debug, PartialEq)]
pub struct Inclined {
    pub displacement: f64,
    /// Halfway along.
    pub draft: Option<f64>,
    pub km: f64,
    /// As measured: moment over displacement and tangent.
    pub gm: f64,
    /// Of the slack liquids, t·m.
    pub free_surface_moment: f64,
    pub centre: Vec3,
    /// What each tank or hold held, where it lay.
    pub contents: Vec<Weight>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub readings: Readings,
    pub fit: Fit,
    /// `None` for a boat known only by tables.
    pub waterline: Option<Waterline>,
    pub water_density: f64,
    pub inclined: Inclined,
    /// Of the displacement, GM and KG as inclined.
    pub inclined_doubts: [f64; 3],
    /// With her fixed ballast.
    pub empty: Weight,
    /// Of the empty boat's mass, LCG and KG.
    pub doubts: [f64; 3],
    pub ballast: Weight,
    /// Without the fixed ballast, which the boat lists apart and adds to every condition.
    pub lightship: Weight,
    pub requirements: Vec<Requirement>,
}

/// Errors that the measurements may have, each as a share of its doubt.
#[derive(Clone, Copy, Default)]
struct Nudge {
    sinkage: f64,
    trim: f64,
    slope: f64,
}

struct Case<'a> {
    vessel: &'a Vessel,
    test: &'a Inclining,
    fit: &'a Fit,
    waterline: Option<Waterline>,
    density: f64,
}

fn other(cause: impl Into<Message>) -> InclineError {
    InclineError::Other { cause: cause.into() }
}

fn taken_off(weight: &Weight) -> Weight {
    Weight::at(-weight.mass, weight.centre())
}

impl Outcome {
    pub fn of(vessel: &Vessel, test: &Inclining) -> Result<Self, InclineError> {
        let readings = Readings::of(test);
        let fit = readings.fit()?;
        let density = check(vessel, test)?;
        let waterline = vessel
            .shape
            .as_ref()
            .map(|shape| Waterline::of(shape, &test.waterline, test.precision.waterline));
        let case = Case { vessel, test, fit: &fit, waterline: waterline.transpose()?, density };

        let inclined = case.incline(Nudge::default())?;
        let empty = case.empty(&inclined);
        let ballast =
            test.ballast.clone().unwrap_or_else(|| Weight::sum(vessel.boat.ballast.iter().cloned()));
        let lightship = Weight::sum([empty.clone(), taken_off(&ballast)]);
        if !(lightship.mass > 0.0 && lightship.centre().is_finite()) {
            return Err(InclineError::NothingLeft);
        }
        let [displacement, gm, kg, mass, lcg, vcg] = case.doubts(&inclined, &empty)?;
        let mut outcome = Self {
            waterline: case.waterline,
            water_density: density,
            inclined_doubts: [displacement, gm, kg],
            doubts: [mass, lcg, vcg],
            requirements: Vec::new(),
            readings,
            fit,
            inclined,
            empty,
            ballast,
            lightship,
        };
        outcome.requirements = requirements_of_test(vessel, test, &outcome);
        Ok(outcome)
    }

    pub fn gm(&self) -> Measured {
        Measured { value: self.inclined.gm, doubt: self.inclined_doubts[1] }
    }

    /// It fell short of something that bears on the result.
    pub fn is_poor(&self) -> bool {
        self.requirements.iter().any(|requirement| requirement.standing >= Standing::Unknown)
    }
}

impl Inclined {
    /// What the hull's form at the test's heels adds to KM − GM − FSM/Δ.
    pub(crate) fn form_correction(&self) -> f64 {
        self.centre.z - (self.km - self.gm - self.free_surface_moment / self.displacement)
    }
}

/// Gives the water's density.
fn check(vessel: &Vessel, test: &Inclining) -> Result<f64, InclineError> {
    let moved =
        test.relocate.iter().flat_map(|item| [item.weight.clone(), Weight::at(item.weight.mass, item.to)]);
    let listed = [&test.weights].into_iter().chain(&test.remove).chain(&test.add).chain(&test.ballast);
    let weights = listed.cloned().chain(moved).collect();
    let aboard =
        Condition { name: test.date.clone(), weights, fills: test.fills.clone(), ..Condition::default() };
    vessel.boat.check_condition(&aboard).map_err(other)?;
    if test.weights.mass <= 0.0 {
        return Err(InclineError::NoWeights);
    }
    let density = test.water_density.unwrap_or(vessel.boat.water_density);
    if (0.9..=1.3).contains(&density) { Ok(density) } else { Err(InclineError::BadDensity { density }) }
}

impl Case<'_> {
    fn incline(&self, nudge: Nudge) -> Result<Inclined, InclineError> {
        let Measured { value, doubt } = self.fit.slope;
        let slope = value * (1.0 + nudge.slope * (doubt / value).hypot(self.test.precision.moment).min(0.9));
        match (&self.vessel.envelope, self.waterline) {
            (Some(hull), Some(read)) => {
                let through = read.through + Vec3::Z * nudge.sinkage * read.doubt;
                let water = Waterline { through, trim: read.trim + read.trim_doubt * nudge.trim, ..read };
                self.by_hull(hull, &water, slope)
            }
            _ => self.by_tables(nudge.sinkage * self.test.precision.waterline, slope),
        }
    }

    fn by_hull(
        &self,
        hull: &Arc<Solid>,
        waterline: &Waterline,
        slope: f64,
    ) -> Result<Inclined, InclineError> {
        let water = waterline.plane();
        let (cut, up) = (hull.cut(&water), water.frame.up);
        if !(cut.volume > 0.0 && cut.area > 0.0) {
            return Err(InclineError::WaterlineOutside);
        }
        let displacement = cut.volume * self.density;
        let (contents, liquids) = self.contents(Some(&water));
        let slack = Weight::sum(contents.iter().filter(|weight| weight.free_surface_moment > 0.0).cloned());
        let stated_moment: f64 = self.test.remove.iter().map(|weight| weight.free_surface_moment).sum();
        let free_surface_moment = slack.free_surface_moment + stated_moment;
        let (km, gm) =
            (cut.centroid.z + up.z * cut.inertia_across / cut.volume, 1.0 / (displacement * slope));

        let start = waterline.list.unwrap_or_default().tan();
        let mut moments: Vec<f64> = self.fit.fitted().map(|point| point.moment).collect();
        moments.sort_by(f64::total_cmp);
        let heels: Vec<_> =
            moments.iter().map(|moment| Angle::from_radians((start + slope * moment).atan())).collect();
        // At rest G lies on the vertical through B.
        let at_height = |kg: f64| cut.centroid + up * (kg - cut.centroid.z) / up.z;
        let mut kg = km - gm - free_surface_moment / displacement;
        for _ in 0..3 {
            let fixed = Weight::sum([Weight::at(displacement, at_height(kg)), taken_off(&slack)]);
            if fixed.mass <= 0.0 {
                return Err(InclineError::NothingLeft);
            }
            let rigid = Body::rigid(hull.clone(), self.density, fixed.mass, fixed.centre());
            let body = Body { liquids: liquids.clone(), ..rigid };
            let positions =
                Solver::new(&body, Trim::Free).and_then(|solver| solver.sweep(&heels)).map_err(other)?;
            let levers: Vec<_> = positions.iter().map(|at| (at.heel.tan(), at.gz / at.heel.cos())).collect();
            kg += Line::through(&levers).slope - stated_moment / displacement - gm;
        }
        let middle = hull.bounds().centre();
        let draft = Some(water.z_at(middle.x, middle.y));
        Ok(Inclined { displacement, draft, km, gm, free_surface_moment, centre: at_height(kg), contents })
    }

    /// Tables give neither trim nor LCB, so she is taken as level, and her LCG and TCG stay as they are listed.
    fn by_tables(&self, sinkage: f64, slope: f64) -> Result<Inclined, InclineError> {
        let boat = &self.vessel.boat;
        let tables = boat.hull.tables.as_ref().ok_or(InclineError::NeedsDisplacement)?;
        let drafts = self.test.waterline.iter().filter_map(|station| {
            Some(station.zero? + mean(station.readings().map(|(value, _)| value))).filter(|z| z.is_finite())
        });
        let (read, scale) = (mean(drafts), self.density / boat.water_density);
        let by_draft = || tables.hydrostatics.iter().filter_map(|row| Some((row.draft?, row.displacement)));
        let tabled = match self.test.displacement {
            Some(stated) => stated / scale,
            None if read.is_nan() || by_draft().next().is_none() => {
                return Err(InclineError::NeedsDisplacement);
            }
            // At the very end of the table the doubt is taken the other way.
            None => (interpolate(by_draft(), read + sinkage)
                .or_else(|| interpolate(by_draft(), read - sinkage)))
            .ok_or(InclineError::WaterlineOutside)?,
        };
        let displacement = tabled * scale;
        let km = tables.read(tabled, |row| Some(row.km)).ok_or(InclineError::NoKm { displacement })?;
        let (contents, _) = self.contents(None);
        let free_surface_moment: f64 =
            contents.iter().chain(&self.test.remove).map(|w| w.free_surface_moment).sum();
        let gm = 1.0 / (displacement * slope);
        let draft = tables.read(tabled, |row| row.draft);
        let mut inclined =
            Inclined { displacement, draft, km, gm, free_surface_moment, centre: Vec3::ZERO, contents };
        let rest = self.empty(&inclined);
        let listed = (boat.empty_weight().centre() - rest.centre()) * rest.mass / displacement;
        inclined.centre = listed.with_z(km - gm - free_surface_moment / displacement);
        Ok(inclined)
    }

    /// A slack liquid has a free-surface moment, and is also given as a body that can shift.
    fn contents(&self, water: Option<&Plane>) -> (Vec<Weight>, Vec<Liquid>) {
        let (mut contents, mut liquids) = (Vec::new(), Vec::new());
        for (name, &fill) in self.test.fills.iter().filter(|(_, fill)| **fill > 0.0) {
            let Some((space, solid)) = self.vessel.space(name) else { continue };
            let (sounding, density) =
                (Sounding::at_fill(space, solid, fill), space.density.unwrap_or_default());
            let (mut centre, mut free_surface_moment) = (sounding.centre, 0.0);
            if space.shifts() && sounding.inertia > 0.0 {
                let volume = fill * solid.volume();
                centre = water
                    .and_then(|water| solid.fill(water.frame, volume))
                    .map_or(centre, |(_, cut)| cut.centroid);
                free_surface_moment = sounding.inertia * density;
                liquids.push(Liquid { space: solid.clone(), volume, density: density * space.permeability });
            }
            let weight = Weight::at(sounding.volume * density, centre);
            contents.push(Weight { name: name.clone(), free_surface_moment, ..weight });
        }
        (contents, liquids)
    }

    fn empty(&self, inclined: &Inclined) -> Weight {
        let test = self.test;
        let off = [&test.weights].into_iter().chain(&test.remove).chain(&inclined.contents).map(taken_off);
        let moved = test
            .relocate
            .iter()
            .flat_map(|item| [taken_off(&item.weight), Weight::at(item.weight.mass, item.to)]);
        let on = test.add.iter().map(|weight| Weight::at(weight.mass, weight.centre()));
        Weight::sum(
            [Weight::at(inclined.displacement, inclined.centre)]
                .into_iter()
                .chain(off)
                .chain(moved)
                .chain(on),
        )
    }

    /// Of Δ, GM and KG as inclined, then of the empty boat's mass, LCG and KG. The errors are independent, so
    /// their effects add as squares.
    fn doubts(&self, inclined: &Inclined, empty: &Weight) -> Result<[f64; 6], InclineError> {
        let figures = |inclined: &Inclined| {
            let empty = self.empty(inclined);
            [inclined.displacement, inclined.gm, inclined.centre.z, empty.mass, empty.lcg, empty.vcg]
        };
        let (mut doubts, found, none) = ([0.0_f64; 6], figures(inclined), Nudge::default());
        let mut add =
            |effects: [f64; 6]| doubts.iter_mut().zip(effects).for_each(|(sum, one)| *sum = sum.hypot(one));
        for nudge in
            [Nudge { sinkage: 1.0, ..none }, Nudge { trim: 1.0, ..none }, Nudge { slope: -1.0, ..none }]
        {
            let nudged = figures(&self.incline(nudge)?);
            add(std::array::from_fn(|index| nudged[index] - found[index]));
        }

        let (test, precision) = (self.test, self.test.precision);
        let mut item = |weight: &Weight, from: Vec3, mass_share: f64, changes_mass: f64| {
            let (mass, arm) = (weight.mass * mass_share, (weight.centre() - from) / empty.mass);
            let (place, surface) =
                (weight.mass * precision.survey_place, weight.free_surface_moment * mass_share);
            add([0.0, 0.0, 0.0, mass * changes_mass, mass * arm.x, mass * arm.z]);
            add([0.0, 0.0, 0.0, 0.0, place / empty.mass, place / empty.mass]);
            add([0.0, 0.0, surface / inclined.displacement, 0.0, 0.0, surface / empty.mass]);
        };
        item(&test.weights, empty.centre(), precision.moment, 1.0);
        for weight in test.remove.iter().chain(&test.add).chain(&inclined.contents) {
            item(weight, empty.centre(), precision.survey_mass, 1.0);
        }
        test.relocate.iter().for_each(|moved| item(&moved.weight, moved.to, precision.survey_mass, 0.0));
        Ok(doubts)
    }
}
