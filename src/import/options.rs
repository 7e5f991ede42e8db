//! What the user can say about a hull file that the file does not.

use super::table::{Decimal, Figure, LengthUnit, TableOptions};
use crate::geometry::Vec3;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HullOptions {
    /// Of figures that carry no unit of their own. Without it: what the file says, or else metres.
    pub units: Option<LengthUnit>,
    /// Which of the file's axes points up, and which to the bow. Without them: what the format says, or z and x.
    pub up: Option<Axis>,
    pub bow: Option<Axis>,
    /// She has no deck: the lid that closes her mesh is only where the sea comes in.
    pub open: bool,
    /// Join offsets by straight lines, rather than fair between them.
    pub straight: bool,
    /// A closed mesh is one side of the boat. An open half is mirrored without this.
    pub mirror: bool,
    pub stations: Positions,
    pub waterlines: Positions,
    /// In metres, for half-breadths that are fractions of the greatest.
    pub beam: Option<f64>,
    pub table: TableOptions,
}

/// Where stations or waterlines lie, when the table only numbers them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Positions {
    /// In metres, from one whole number to the next.
    pub spacing: Option<f64>,
    /// In the table's order: metres or, if there is a spacing too, the numbers that it multiplies.
    pub list: Vec<f64>,
}

impl Positions {
    /// Figures parted by spaces or semicolons, with either decimal mark; or by commas alone, with points.
    pub fn parse_list(text: &str) -> Option<Vec<f64>> {
        let parts_by_comma = !text.trim().contains([' ', ';', '\t']);
        let fields = text.split(|letter: char| {
            letter.is_whitespace() || letter == ';' || (parts_by_comma && letter == ',')
        });
        let read = |field: &str| {
            Figure::read(field, if field.contains('.') { Decimal::Point } else { Decimal::Comma })
        };
        let figures =
            fields.map(|field| field.trim_end_matches(',')).filter(|field| !field.is_empty()).map(read);
        figures
            .map(|figure| figure.filter(|figure| figure.unit.is_none()).map(|figure| figure.value))
            .collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Axis {
    X,
    MinusX,
    Y,
    MinusY,
    Z,
    MinusZ,
}

impl Axis {
    pub const ALL: [Self; 6] = [Self::X, Self::MinusX, Self::Y, Self::MinusY, Self::Z, Self::MinusZ];

    pub fn symbol(self) -> &'static str {
        ["x", "-x", "y", "-y", "z", "-z"][self as usize]
    }

    pub(super) fn direction(self) -> Vec3 {
        [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y, Vec3::Z, Vec3::NEG_Z][self as usize]
    }
}
