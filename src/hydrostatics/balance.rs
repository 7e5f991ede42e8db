//! The forces on a body at a trial waterline, and their derivatives from the waterplanes.

use super::Body;
use crate::geometry::{Angle, Cut, Frame, Vec3};

/// A trial waterline at some heel.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Trial {
    /// The sea's height above the centre of the envelope's bounds.
    pub sinkage: f64,
    /// Radians.
    pub trim: f64,
}

/// Buoyancy less weight. Each `Vec3` holds that force (t) and its moments along and across (t·m), about
/// the centre of the envelope's bounds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Balance {
    pub frame: Frame,
    pub net: Vec3,
    pub by_sinkage: Vec3,
    pub by_trim: Vec3,
    /// For a roll about the level fore-and-aft axis.
    pub by_roll: Vec3,
    /// The net moment upwards: −Δ·BG.
    pub vertical: f64,
    /// The moment of the weights alone, in the frame.
    pub weight_moment: Vec3,
    /// The worst error in a liquid's mass before it was corrected to first order, t.
    pub liquid_error: f64,
    origin: Vec3,
}

impl Balance {
    /// `surfaces` holds a point near each liquid's surface, and is left with a better one.
    /// Each surface is found to `slack` times its liquid or its ullage, whichever is less.
    pub fn of(body: &Body, heel: Angle, trial: Trial, surfaces: &mut [Vec3], slack: f64) -> Option<Self> {
        let frame = Frame::turned(heel, Angle::from_radians(trial.trim));
        let origin = body.envelope.bounds().centre();
        let sea = frame.through(origin + frame.up * trial.sinkage);
        let zero = Vec3::ZERO;
        let mut sum = Self {
            frame,
            net: zero,
            by_sinkage: zero,
            by_trim: zero,
            by_roll: zero,
            vertical: 0.0,
            weight_moment: zero,
            liquid_error: 0.0,
            origin,
        };
        sum.add_cut(&body.envelope.cut(&sea), body.water_density, None);
        for flooded in &body.flooded {
            let (mut surface, mut pivot) = (sea, None);
            if let Some(trapped) = &flooded.trapped {
                let lowest =
                    trapped.rim.iter().min_by(|a, b| sea.height_of(**a).total_cmp(&sea.height_of(**b)));
                pivot = lowest.copied().filter(|&point| sea.height_of(point) > 0.0);
                surface.level += pivot.map_or(0.0, |point| sea.height_of(point)) + trapped.head;
            }
            sum.add_cut(&flooded.space.cut(&surface), -body.water_density * flooded.permeability, pivot);
        }
        sum.weight_moment = -sum.add_force(-body.fixed_mass, body.fixed_centre);
        for (liquid, surface) in body.liquids.iter().zip(surfaces) {
            let whole = liquid.space.volume();
            let tolerance = (slack * liquid.volume.min(whole - liquid.volume)).max(1e-12 * whole);
            let (_, cut) = liquid.space.fill_from(frame.through(*surface), liquid.volume, tolerance)?;
            let missing = liquid.volume - cut.volume;
            let moment = sum.add_cut(&cut, -liquid.density, Some(cut.area_centroid))
                + sum.add_force(-liquid.density * missing, cut.area_centroid);
            sum.weight_moment -= moment;
            sum.liquid_error = sum.liquid_error.max(liquid.density * missing.abs());
            *surface = cut.area_centroid + frame.up * if cut.area > 0.0 { missing / cut.area } else { 0.0 };
        }
        // The axes turn under the vertical moment.
        sum.by_trim.y += sum.vertical;
        sum.by_roll.z -= sum.vertical;
        sum.net.is_finite().then_some(sum)
    }

    fn add_force(&mut self, force: f64, at: Vec3) -> Vec3 {
        let moment = self.frame.resolve(at - self.origin) * force;
        self.net += Vec3::new(force, moment.x, moment.y);
        self.vertical += moment.z;
        moment
    }

    /// The cut's surface turns about `pivot`, or follows the sea if there is none.
    fn add_cut(&mut self, cut: &Cut, density: f64, pivot: Option<Vec3>) -> Vec3 {
        let centre = self.frame.resolve(cut.area_centroid - self.origin);
        let arm = pivot.map_or(centre, |pivot| self.frame.resolve(cut.area_centroid - pivot));
        let layer = Vec3::new(1.0, centre.x, centre.y) * (cut.area * density);
        if pivot.is_none() {
            self.by_sinkage += layer;
        }
        self.by_trim += layer * arm.x + Vec3::new(0.0, cut.inertia_along, cut.inertia_product) * density;
        self.by_roll -= layer * arm.y + Vec3::new(0.0, cut.inertia_product, cut.inertia_across) * density;
        self.add_force(cut.volume * density, cut.centroid)
    }

    /// The change of waterline that cancels `excess` to first order. `None` where there is no waterplane, or
    /// where she would be unstable in trim.
    pub fn step(&self, excess: Vec3, free_trim: bool) -> Option<Trial> {
        let (by_sinkage, by_trim) = (self.by_sinkage, self.by_trim);
        let stiffness = by_trim.y - by_trim.x * by_sinkage.y / by_sinkage.x;
        let trim =
            if free_trim { (excess.x * by_sinkage.y / by_sinkage.x - excess.y) / stiffness } else { 0.0 };
        let sinkage = -(excess.x + by_trim.x * trim) / by_sinkage.x;
        (by_sinkage.x > 0.0 && (!free_trim || stiffness > 0.0) && sinkage.is_finite())
            .then_some(Trial { sinkage, trim })
    }

    /// What a change of waterline adds to `net`.
    pub fn effect(&self, change: Trial) -> Vec3 {
        self.by_sinkage * change.sinkage + self.by_trim * change.trim
    }
}
