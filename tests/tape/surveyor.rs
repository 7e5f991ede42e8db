//! Follows the guided path on a hull whose shape is known, as a person with a tape would.

use adriza::boat::tape::{Family, Fitting, Item, Measure, Part, Spot, TapeSurvey};
use adriza::boat::{Boat, Hull};
use adriza::geometry::{Frame, Mesh, Plane, Vec2, Vec3, crossing};
use adriza::stability::Shape;

pub struct Surveyor {
    /// Moved so that her stern is at x = 0 and the lowest point of her keel at z = 0.
    pub mesh: Mesh,
    pub shape: Shape,
    pub length: f64,
}

/// Normal errors, by the method of Box and Muller.
pub fn noise(seed: u64, deviation: f64) -> impl FnMut() -> f64 {
    let mut random = oorandom::Rand64::new(seed.into());
    move || {
        let radius = (-2.0 * (1.0 - random.rand_float()).ln()).sqrt();
        deviation * radius * (std::f64::consts::TAU * random.rand_float()).cos()
    }
}

impl Surveyor {
    pub fn new(mut mesh: Mesh) -> Self {
        let bounds = mesh.bounds();
        mesh.vertices.iter_mut().for_each(|vertex| *vertex -= bounds.min.with_y(bounds.centre().y));
        Self { shape: Shape::new(&mesh).unwrap(), mesh, length: bounds.size().x }
    }

    fn slice(&self, normal: Vec3, through: Vec3) -> Vec<[Vec3; 2]> {
        let plane = Frame::facing(normal).through(through);
        self.mesh.triangles().filter_map(|triangle| crossing(triangle, &plane)).collect()
    }

    /// In the section at x, the other coordinate wherever this one (1 for y, 2 for z) has this value.
    fn hits(&self, x: f64, axis: usize, value: f64) -> impl Iterator<Item = f64> {
        self.slice(Vec3::X, Vec3::X * x).into_iter().filter_map(move |[a, b]| {
            let share = (value - a[axis]) / (b[axis] - a[axis]);
            (0.0..=1.0).contains(&share).then(|| a.lerp(b, share)[3 - axis])
        })
    }

    pub fn bottom(&self, x: f64, y: f64) -> f64 {
        self.hits(x, 1, y).fold(self.edge(x).z, f64::min)
    }

    pub fn edge(&self, x: f64) -> Vec3 {
        self.shape.deck_edge_at(x).unwrap()
    }

    fn quarter(&self) -> Vec3 {
        self.edge(0.002 * self.length)
    }

    fn stemhead(&self) -> f64 {
        let forward = self.mesh.vertices.iter().filter(|vertex| vertex.x > 0.998 * self.length);
        forward.map(|vertex| vertex.z).fold(0.0, f64::max)
    }

    /// The corner of her profile at the stern, taken clear of any skeg.
    fn foot(&self) -> Vec3 {
        let profile = self.slice(Vec3::Y, Vec3::Y * (0.06 * self.quarter().y + 1e-4)).into_iter().flatten();
        profile.min_by(|a, b| (a.x + a.z).total_cmp(&(b.x + b.z))).unwrap()
    }

    /// The point that stands out furthest from the line between the garboard and the deck edge or, where
    /// the chine has faded out, halfway out.
    fn chine(&self, x: f64) -> Vec3 {
        let edge = self.edge(x);
        let outward = Vec2::new(edge.z - self.bottom(x, 0.1 * edge.y), -0.9 * edge.y);
        let points = self.slice(Vec3::X, edge).into_iter().flatten().filter(|point| point.y > 0.15 * edge.y);
        let reach = |point: &Vec3| outward.dot(Vec2::new(point.y, point.z));
        let chine = points.max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap();
        let halfway = Vec3::new(x, edge.y / 2.0, self.bottom(x, edge.y / 2.0));
        if chine.z < 0.9 * edge.z { chine } else { halfway }
    }

    /// What a perfect tape reads, held where the survey says.
    fn read(&self, survey: &TapeSurvey, measure: Measure, water: &Plane) -> f64 {
        let station = |section| survey.place(Measure::Section(section, Part::Breadth)).unwrap();
        let place = || survey.place(measure).unwrap();
        let over_water = |point: Vec3| point.z - water.z_at(point.x, point.y);
        match measure {
            Measure::Length => self.length,
            Measure::BowHeight => self.stemhead(),
            Measure::StemRake => {
                let waterline = self.slice(Vec3::Z, Vec3::Z * place()).into_iter().flatten();
                self.length - waterline.map(|point| point.x).fold(0.0, f64::max)
            }
            Measure::SternBreadth => 2.0 * self.quarter().y,
            Measure::SternHeight => self.quarter().z,
            Measure::SternFoot => self.foot().z,
            Measure::SternRake => self.foot().x,
            Measure::Section(section, part) => {
                let (x, edge) = (station(section), self.edge(station(section)));
                match part {
                    Part::Breadth => 2.0 * edge.y,
                    Part::Sheer => edge.z,
                    Part::Bottom(_) if survey.family.has_chine() => self.bottom(x, place().max(0.02)),
                    Part::Keel => self.bottom(x, 1e-4),
                    Part::Bottom(_) => self.bottom(x, place()),
                    Part::Side(_) => edge.y - self.hits(x, 2, place()).reduce(f64::max).unwrap_or(edge.y),
                    Part::ChineHeight => self.chine(x).z,
                    Part::ChineInset => edge.y - self.chine(x).y,
                }
            }
            Measure::Freeboard(Spot::Port) => over_water(self.edge(station(0))),
            Measure::Freeboard(Spot::Starboard) => {
                over_water(self.edge(station(0)) * Vec3::new(1.0, -1.0, 1.0))
            }
            Measure::Freeboard(Spot::Stern) => over_water(self.quarter().with_y(0.0)),
            Measure::Freeboard(Spot::Bow) => over_water(Vec3::new(self.length, 0.0, self.stemhead())),
            Measure::Item(_) => panic!("not a reading of the hull"),
        }
    }

    /// Every reading ashore and afloat, of a boat with no hold, tank or opening.
    pub fn survey(
        &self,
        family: Family,
        sections: usize,
        water: &Plane,
        error: &mut dyn FnMut() -> f64,
    ) -> TapeSurvey {
        let mut survey = TapeSurvey::new(family, sections);
        for measure in survey.hull_measures().into_iter().chain(Spot::ALL.map(Measure::Freeboard)) {
            survey.set(measure, Some((self.read(&survey, measure, water) + error()).max(0.0)));
        }
        survey.lacks = vec![Fitting::Hold, Fitting::Opening, Fitting::Tank];
        let (aft, fore) = (0.4 * self.length, 0.6 * self.length);
        let items = [
            (Item::HoldAft, aft),
            (Item::HoldFore, fore),
            (Item::Crew, 2.0),
            (Item::Nets, 0.0),
            (Item::BoxMass, 30.0),
        ];
        items.into_iter().for_each(|(item, value)| survey.set(Measure::Item(item), Some(value)));
        survey
    }
}

pub fn finished(survey: TapeSurvey, open: bool) -> Boat {
    let mut boat = Boat { hull: Hull { tape: Some(survey), open, ..Hull::default() }, ..Boat::default() };
    boat.finish_survey(true, &|message| adriza::language::Lang::En.say(message)).unwrap();
    boat
}
