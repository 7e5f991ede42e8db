//! GHS geometry files (Creative Systems, "Geometry File Format").
//!
//! Shapes are lists of sections; components place shapes; parts gather components. The hull is the
//! components of the displacing parts. Lengths are in feet, with x running aft and y to starboard.

use super::hull::{Reading, Shape, leading};
use super::table::{LengthUnit, lines};
use super::{Axis, FileError, ImportError, Question};
use crate::geometry::loft::{LoftError, MAX_COORDINATE, MAX_POINTS, Ring, tube};
use crate::geometry::repair::combine;
use crate::geometry::{Bounds, Mesh, Vec3};
use crate::message::Message;
use crate::msg;

/// The format allows 255 sections of 255 points; some programs write more.
const MAX_COUNT: usize = 1_000;

/// A component this effective counts whole: the rest is an allowance for plating.
const WHOLLY: f64 = 0.99;

const DISPLACER: f64 = 1.0;

#[derive(Clone, Copy)]
struct Component<'a> {
    name: &'a str,
    /// 1 as given, −1 on the other side, 0 on both.
    side: f64,
    effectiveness: f64,
    shift: Vec3,
    shape: usize,
}

/// The lines of one record, which end at the next marker.
struct Record<'a, 'b> {
    lines: std::slice::Iter<'b, (usize, &'a str)>,
    last_line: usize,
}

pub(crate) fn is_geometry_file(head: &[&str]) -> bool {
    let shape = head.iter().position(|&line| line == "*");
    shape.and_then(|marker| head.get(marker + 2)).is_some_and(|count| count.parse::<usize>().is_ok())
}

pub fn read(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let mut lines: Vec<_> = lines(text).filter(|(_, text)| !text.is_empty()).take(4 * MAX_POINTS).collect();
    let end = lines.iter().position(|&(_, text)| text == "****");
    lines.truncate(end.ok_or(FileError::CutShort { line: lines.last().map_or(1, |last| last.0) })?);
    let (mut shapes, mut components, mut hull) = (Vec::new(), Vec::new(), Vec::new());
    let too_many = LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_COUNT };
    for record in lines.chunk_by(|_, next| !next.1.starts_with('*')) {
        if shapes.len().max(components.len()).max(hull.len()) > MAX_COUNT {
            return Err(too_many.into());
        }
        let mut body = Record { lines: record[1..].iter(), last_line: record[record.len() - 1].0 };
        match record[0].1 {
            "*" => shapes.push((body.line()?.1, body.sections()?)),
            "**" => components.push(body.component(&shapes)?),
            "***" => hull.extend(body.displacing(&components)?),
            _ => {}
        }
    }
    let points = |component: &Component| shapes[component.shape].1.iter().map(Vec::len).sum::<usize>();
    if hull.len() > MAX_COUNT || hull.iter().map(points).sum::<usize>() > MAX_POINTS {
        return Err(too_many.into());
    }

    // FREE!ship Plus writes metres under `P:M`, where the format and FREE!ship 2.6 write feet.
    let says = |text: &str| lines.iter().take_while(|line| line.1 != "*").any(|line| line.1.contains(text));
    if !(says("FREE!ship") && says("P:M")) {
        reading.stated_units = Some(LengthUnit::Feet);
    } else if reading.options.units.is_none() {
        let length = Bounds::of(shapes.iter().flat_map(|shape| shape.1.iter().flatten().copied())).size().x;
        return Err(Question::Units { if_feet: LengthUnit::Feet.to_metres(length), if_metres: length }.into());
    }
    reading.bow = Axis::MinusX;

    let (mut solids, mut voids) = (Vec::new(), Vec::new());
    for component in hull {
        if component.effectiveness.abs() < WHOLLY {
            reading.warn(msg!(
                "import-ghs-partial",
                name = component.name,
                effectiveness = component.effectiveness
            ));
        }
        // Either way the doubt goes against buoyancy.
        if component.effectiveness >= WHOLLY {
            solids.extend(component.bodies(&shapes[component.shape].1, reading));
        } else if component.effectiveness < 0.0 {
            voids.extend(component.bodies(&shapes[component.shape].1, reading));
        }
    }
    if solids.is_empty() {
        return Err(FileError::NoDisplacer.into());
    }
    let whole = combine(&solids, &voids)?;
    reading.warnings.extend(whole.repairs.into_iter().map(Message::from));
    Ok(Shape::Mesh(whole.mesh))
}

impl<'a> Record<'a, '_> {
    fn line(&mut self) -> Result<(usize, &'a str), FileError> {
        self.lines.next().copied().ok_or(FileError::CutShort { line: self.last_line })
    }

    fn numbers<const N: usize>(&mut self) -> Result<[f64; N], FileError> {
        let (line, text) = self.line()?;
        let numbers: [f64; N] =
            leading(line, text.split([',', ' ', '\t']).filter(|field| !field.is_empty()))?;
        if numbers.iter().all(|number| number.abs() <= MAX_COORDINATE) {
            Ok(numbers)
        } else {
            Err(FileError::OutOfRange)
        }
    }

    fn sections(&mut self) -> Result<Vec<Ring>, ImportError> {
        let [count] = self.numbers()?;
        let mut sections = Vec::new();
        for _ in 0..count as usize {
            let [x, points] = self.numbers()?;
            if points as usize > MAX_COUNT {
                return Err(LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_COUNT }.into());
            }
            let ring = (0..points as usize).map(|_| self.numbers().map(|[y, z]| Vec3::new(x, y, z)));
            sections.push(ring.collect::<Result<_, _>>()?);
        }
        Ok(sections)
    }

    fn component(&mut self, shapes: &[(&str, Vec<Ring>)]) -> Result<Component<'a>, FileError> {
        let (name, [side], [effectiveness], shift) =
            (self.line()?.1, self.numbers()?, self.numbers()?, self.numbers()?);
        let (line, wanted) = self.line()?;
        let shape = shapes
            .iter()
            .rposition(|shape| shape.0.eq_ignore_ascii_case(wanted))
            .ok_or_else(|| unknown(line, wanted))?;
        Ok(Component { name, side, effectiveness, shift: Vec3::from_array(shift), shape })
    }

    /// A part's components, if it is a displacer rather than a tank or a sail.
    fn displacing(&mut self, components: &[Component<'a>]) -> Result<Vec<Component<'a>>, FileError> {
        let (_name, _fluid, [kind]) = (self.line()?, self.line()?, self.numbers()?);
        if kind != DISPLACER {
            return Ok(Vec::new());
        }
        let (_density, _reference, [count]) = (self.line()?, self.line()?, self.numbers()?);
        let named = |_| {
            let (line, name) = self.line()?;
            components
                .iter()
                .rfind(|component| component.name.eq_ignore_ascii_case(name))
                .copied()
                .ok_or_else(|| unknown(line, name))
        };
        (0..(count as usize).min(MAX_COUNT + 1)).map(named).collect()
    }
}

fn unknown(line: usize, name: &str) -> FileError {
    FileError::UnknownReference { line, text: name.chars().take(40).collect() }
}

impl Component<'_> {
    fn bodies(&self, sections: &[Ring], reading: &Reading) -> Vec<Mesh> {
        let other_side = |point: &Vec3| point.with_y(0.0 - point.y);
        let mirrored = |ring: &Ring| ring.iter().rev().map(other_side).collect::<Ring>();
        let body = |rings: Vec<Ring>| {
            let placed = |ring: Ring| {
                ring.into_iter().map(|point| reading.to_metres((point + self.shift).to_array())).collect()
            };
            tube(&rings.into_iter().map(placed).collect::<Vec<_>>())
        };
        let (given, other) = (|| body(sections.to_vec()), || body(sections.iter().map(mirrored).collect()));
        // An outline that closes on itself away from the centreline is one of a pair of bodies.
        let stands_apart =
            |ring: &Ring| ring.iter().all(|point| point.y > 0.0) && ring.first() == ring.last();
        match self.side {
            side if side > 0.0 => vec![given()],
            side if side < 0.0 => vec![other()],
            _ if sections.iter().all(stands_apart) => vec![given(), other()],
            _ => vec![body(sections.iter().map(|ring| [ring.clone(), mirrored(ring)].concat()).collect())],
        }
    }
}
