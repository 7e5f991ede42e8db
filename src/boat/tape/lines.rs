//! The faired hull: the measured sections and the ends, joined by lengthwise lines.

use super::ends::Ends;
use super::family::{BUTTOCKS, SIDES};
use super::section::Section;
use super::{Family, Measure, Part, STATIONS, Spot, TapeSurvey, to_centimetres};
use crate::geometry::loft::{Curve, Offsets, Station};
use crate::geometry::numeric::spaced;
use crate::geometry::{Sorting, Vec2, Vec3};

/// The sections that the family supplies when they are not measured.
const GUESSED: usize = 5;
/// Sections nearer each other than this share of her length cannot both be faired through.
const LEAST_GAP: f64 = 0.015;
/// The stem is measured this share of the way up from the keel to the stemhead.
const STEM_LEVEL: f64 = 1.0 / 3.0;
/// The mesh has a row at each section, and others at most this share of her length apart.
const ROW_GAP: f64 = 0.065;

#[derive(Clone, Debug)]
pub struct Lines {
    pub length: f64,
    family: Family,
    /// In the order of measuring.
    sections: Vec<Section>,
    /// Where her sections were measured.
    pub measured: Vec<f64>,
    stern: Section,
    /// (x, z) of the stern's foot, the measured point of the stem, and the stemhead.
    foot: Vec2,
    stem: Vec2,
    head: Vec2,
    /// From the stern to the stemhead, in strictly rising x: the keel first and the deck edge last.
    lines: Vec<Vec<Vec3>>,
}

impl TapeSurvey {
    /// A reading that could be of a boat. Another is refused by `check`, and meanwhile left out of the drawing.
    pub(super) fn length_read(&self, measure: Measure) -> Option<f64> {
        self.get(measure).filter(|metres| (0.0..=100.0).contains(metres))
    }
}

impl Lines {
    /// Always gives a hull, whatever is missing from the survey or wrong with it.
    pub fn of(survey: &TapeSurvey) -> Self {
        let form = survey.family.form();
        let read = |measure| survey.length_read(measure);
        let length = read(Measure::Length).filter(|&length| length >= 1.0).unwrap_or(form.length);
        let station = |index: usize| {
            let kept = survey.kept_place(Measure::Section(index, Part::Breadth));
            let is_near = |x: &f64| (x / length - STATIONS[index]).abs() <= super::queries::STATION_DRIFT;
            kept.filter(is_near).unwrap_or(to_centimetres(STATIONS[index] * length))
        };

        let beam = read(Measure::BEAM).unwrap_or(length / form.length_to_beam);
        let edge = Vec2::new(
            beam / 2.0,
            read(Measure::Section(0, Part::Sheer)).unwrap_or(form.depth_to_beam * beam),
        );
        let middle = Section::shaped(station(0), form.middle, 0.0, 0.0, edge.max(Vec2::splat(0.05)))
            .corrected(survey, 0);
        let (edge, keel) = (middle.edge(), middle.keel());
        let depth = edge.y - keel;

        let quarter = Vec2::new(
            read(Measure::SternBreadth).map_or(form.transom * edge.x, |breadth| breadth / 2.0).max(1e-3),
            read(Measure::SternHeight).unwrap_or(edge.y + 0.1 * depth).max(0.05),
        );
        let foot = Vec2::new(
            read(Measure::SternRake).unwrap_or(0.02 * length).min(0.4 * length),
            read(Measure::SternFoot).unwrap_or(middle.floor() + form.tuck * depth).min(quarter.y - 0.02),
        );
        let head =
            Vec2::new(length, read(Measure::BowHeight).unwrap_or(edge.y + 0.35 * depth).max(keel + 0.05));
        let stem = Vec2::new(
            length - read(Measure::StemRake).unwrap_or(0.08 * length).max(0.002 * length).min(0.4 * length),
            survey
                .kept_place(Measure::StemRake)
                .unwrap_or(keel + STEM_LEVEL * (head.y - keel))
                .min(head.y - 0.02),
        );

        // The breadth of the second section shows how full her bow is.
        let entrance = read(Measure::Section(1, Part::Breadth)).map_or(form.entrance, |breadth| {
            let lost = (1.0 - breadth / (2.0 * edge.x)).clamp(1e-3, 0.999);
            (lost.ln() / ((station(1) - middle.x) / (length - middle.x)).ln()).clamp(1.5, 4.5)
        });
        let ends = Ends { form, entrance, middle: middle.x, quarter, foot, stem, head };
        let fore = ends.forward_of(&middle, station(1)).corrected(survey, 1);
        let aft = ends.aft_of(&middle, station(2)).corrected(survey, 2);
        let aftmost = ends.aft_of(&aft, station(3)).corrected(survey, 3);
        let foremost = ends.forward_of(&fore, station(4)).corrected(survey, 4);
        let stern = ends.stern(&aftmost);
        let sections = vec![middle, fore, aft, aftmost, foremost];
        let (family, measured) = (survey.family, Vec::new());
        let mut lines =
            Self { length, family, sections, measured, stern, foot, stem, head, lines: Vec::new() };
        lines.fair(&ends);
        for index in GUESSED..survey.section_count() {
            let between = Section { x: station(index), points: lines.points_at(station(index)) };
            lines.sections.push(between.corrected(survey, index));
            lines.fair(&ends);
        }

        let is_measured = |&index: &usize| {
            let parts = survey.parts_of(index);
            parts.len() > 1 && parts.iter().all(|&part| read(Measure::Section(index, part)).is_some())
        };
        lines.measured = (0..lines.sections.len()).filter(is_measured).map(station).collect();
        lines
    }

    fn fair(&mut self, ends: &Ends) {
        let gap = LEAST_GAP * self.length;
        let mut sections: Vec<_> = self.sections.iter().chain([&self.stern]).collect();
        sections.order_along(|one| one.x);
        sections.dedup_by(|one, other| one.x - other.x < gap / 4.0);
        let line = |index: usize| -> Vec<Vec3> {
            let through = sections.iter().map(|at| Vec3::new(at.x, at.points[index].x, at.points[index].y));
            through.chain([Vec3::new(self.head.x, 0.0, self.head.y)]).collect()
        };
        let mut lines: Vec<_> = (0..self.stern.points.len()).map(line).collect();

        let foremost = sections[sections.len() - 1];
        if self.stem.x > foremost.x + gap {
            let last = lines.len() - 1;
            let edge = along(&lines[last], self.stem.x);
            let bow = ends.bow_section(foremost, self.stem.x, [self.stem.y, foremost.floor()], edge);
            for (line, point) in lines[..last].iter_mut().zip(bow.points) {
                line.insert(line.len() - 1, Vec3::new(bow.x, point.x, point.y));
            }
        }
        self.lines = lines;
    }

    /// The points at which the lengthwise lines cross x.
    fn points_at(&self, x: f64) -> Vec<Vec2> {
        let mut points: Vec<_> = self.lines.iter().map(|line| along(line, x)).collect();
        let edge = points[points.len() - 1];
        // Aft of its foot the stern overhangs, in a straight rake.
        let overhang = if x < self.stern.x { 0.98 * (1.0 - x.max(0.0) / self.stern.x) } else { 0.0 };
        let cut = points[0].y + overhang * (edge.y - points[0].y);
        for point in &mut points {
            *point = point.min(edge);
            point.y = if overhang > 0.0 { point.y.max(cut) } else { point.y };
        }
        points
    }

    /// The faired half section at x, as (y, z) from the keel to the deck edge.
    pub fn outline(&self, x: f64) -> Vec<Vec2> {
        let points = self.points_at(x);
        if self.family.has_chine() {
            return points;
        }
        // The side of the keel is no part of the curve of the planking.
        let planking: Vec<_> = points[1..].iter().map(|point| Vec3::new(x, point.x, point.y)).collect();
        let mut knots = vec![0.0];
        for pair in planking.windows(2) {
            knots.push(knots[knots.len() - 1] + pair[0].distance(pair[1]).max(1e-9));
        }
        let curve = Curve { points: &planking, knots: &knots };
        let mut outline = points[..2].to_vec();
        for (index, &end) in points[2..].iter().enumerate() {
            let halfway = curve.span(index).at(0.5);
            let hollow = hollow_garboard(&points).filter(|_| index == 0);
            outline.extend([hollow.unwrap_or(Vec2::new(halfway.y, halfway.z)), end]);
        }
        outline
    }

    /// The x of each row of the mesh.
    pub fn rows(&self) -> Vec<f64> {
        let knots: Vec<_> = self.lines[0].iter().map(|point| point.x).collect();
        let mut rows = if self.stern.x > 0.0 { vec![0.0, self.stern.x] } else { vec![0.0] };
        for pair in knots.windows(2) {
            let pieces = ((pair[1] - pair[0]) / (ROW_GAP * self.length)).ceil() as usize;
            rows.extend(spaced(pair[0], pair[1], pieces.max(2)).skip(1));
        }
        rows
    }

    pub fn offsets(&self) -> Offsets {
        let station = |x| Station { x, points: self.outline(x).iter().map(Vec2::to_array).collect() };
        Offsets { stations: self.rows().into_iter().map(station).collect(), straight: true }
    }

    /// The half-breadth and height of the deck edge.
    pub fn edge(&self, x: f64) -> Vec2 {
        along(&self.lines[self.lines.len() - 1], x)
    }

    /// The height of the bottom planking at the centreline.
    pub fn floor(&self, x: f64) -> f64 {
        Section { x, points: self.points_at(x) }.floor()
    }

    /// The x of a section, counted in the order of measuring.
    pub fn station(&self, section: usize) -> f64 {
        self.section(section).x
    }

    pub fn beam(&self) -> f64 {
        2.0 * self.section(0).edge().x
    }

    /// Amidships, from the bottom of the planking to the deck edge.
    pub fn depth(&self) -> f64 {
        self.section(0).edge().y - self.section(0).floor()
    }

    fn section(&self, index: usize) -> &Section {
        self.sections.get(index).unwrap_or(&self.sections[0])
    }

    /// Where a reading is to be taken: see [`TapeSurvey::place`].
    pub(super) fn plan(&self, measure: Measure) -> Option<f64> {
        let Measure::Section(index, part) = measure else {
            return (measure == Measure::StemRake).then_some(self.stem.y);
        };
        let section = self.section(index);
        let (edge, bilge) = (section.edge(), section.point(Part::Bottom(BUTTOCKS.len() - 1)));
        match part {
            Part::Breadth => Some(section.x),
            Part::Bottom(buttock) => Some(self.family.buttocks().get(buttock)? * edge.x),
            Part::Side(level) => Some(bilge.y + SIDES.get(level)? * (edge.y - bilge.y)),
            _ => None,
        }
    }

    /// The point of the deck edge from which a freeboard is taken.
    pub(crate) fn spot(&self, spot: Spot) -> Vec3 {
        let (x, side) = match spot {
            Spot::Port => (self.station(0), 1.0),
            Spot::Starboard => (self.station(0), -1.0),
            Spot::Stern => (0.0, 0.0),
            Spot::Bow => (self.length, 0.0),
        };
        Vec3::new(x, side * self.edge(x).x, self.edge(x).y)
    }

    /// The two ends of the tape, for a reading of her shape.
    pub fn tape(&self, measure: Measure) -> Option<[Vec3; 2]> {
        let up_to = |point: Vec3| [point.with_z(0.0), point];
        let across = |point: Vec3| [point.with_y(-point.y), point];
        let in_profile = |point: Vec2| Vec3::new(point.x, 0.0, point.y);
        let in_section =
            |section: &Section, part| Vec3::new(section.x, section.point(part).x, section.point(part).y);
        Some(match measure {
            Measure::Length => [in_profile(self.head).with_x(0.0), in_profile(self.head)],
            Measure::BowHeight => up_to(in_profile(self.head)),
            Measure::StemRake => [in_profile(self.stem).with_x(self.length), in_profile(self.stem)],
            Measure::SternBreadth => across(in_section(&self.stern, Part::Sheer).with_x(0.0)),
            Measure::SternHeight => up_to(self.spot(Spot::Stern)),
            Measure::SternFoot => up_to(in_profile(self.foot)),
            Measure::SternRake => [in_profile(self.foot).with_x(0.0), in_profile(self.foot)],
            Measure::Section(index, part) => {
                let (section, point) = (self.section(index), in_section(self.section(index), part));
                match part {
                    Part::Breadth => across(point),
                    Part::Side(_) | Part::ChineInset => [point.with_y(section.edge().x), point],
                    _ => up_to(point),
                }
            }
            Measure::Freeboard(_) | Measure::Item(_) => return None,
        })
    }
}

/// Where the first buttock falls on the side of a deep keel, the middle of a fillet that leaves it upright and
/// runs into the bottom.
fn hollow_garboard(points: &[Vec2]) -> Option<Vec2> {
    let &[_, keel, near, far, ..] = points else { return None };
    let corner = keel.with_y(near.y - (far.y - near.y).max(0.0) * (near.x - keel.x) / (far.x - near.x));
    (corner.y > keel.y).then(|| (keel + 2.0 * corner + near) / 4.0)
}

/// The (y, z) at which a line crosses x; beyond its ends, those of the end.
fn along(line: &[Vec3], x: f64) -> Vec2 {
    let knots: Vec<_> = line.iter().map(|point| point.x).collect();
    let index = knots.partition_point(|&knot| knot <= x).clamp(1, knots.len() - 1) - 1;
    let share = ((x - knots[index]) / (knots[index + 1] - knots[index])).clamp(0.0, 1.0);
    let point = Curve { points: line, knots: &knots }.span(index).at(share);
    Vec2::new(point.y, point.z)
}
