//! The units that people write after figures and in headers.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LengthUnit {
    #[default]
    Metres,
    Centimetres,
    Millimetres,
    Feet,
    Inches,
}

impl LengthUnit {
    pub const ALL: [Self; 5] = [Self::Metres, Self::Centimetres, Self::Millimetres, Self::Feet, Self::Inches];

    pub fn symbol(self) -> &'static str {
        ["m", "cm", "mm", "ft", "in"][self as usize]
    }

    pub(crate) fn to_metres(self, length: f64) -> f64 {
        match self {
            Self::Metres => length,
            // Dividing gives the very number that a table in metres would have held.
            Self::Centimetres => length / 100.0,
            Self::Millimetres => length / 1000.0,
            Self::Feet => length * 0.3048,
            Self::Inches => length * 0.0254,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Length(LengthUnit),
    Tonnes,
    Kilograms,
    LongTons,
    Pounds,
    Degrees,
    Radians,
    Seconds,
    Milliseconds,
}

impl Unit {
    /// From a word in lower case, in English, Spanish or Portuguese.
    pub fn named(word: &str) -> Option<Self> {
        use LengthUnit::{Centimetres, Feet, Inches, Metres, Millimetres};
        Some(match word {
            "m" | "mts" | "metre" | "metres" | "meter" | "meters" | "metro" | "metros" => {
                Self::Length(Metres)
            }
            "cm" | "centimetres" | "centimeters" | "centimetros" => Self::Length(Centimetres),
            "mm" | "millimetres" | "millimeters" | "milimetros" => Self::Length(Millimetres),
            "ft" | "feet" | "foot" | "pies" | "pes" | "'" | "′" | "’" => Self::Length(Feet),
            "in" | "inch" | "inches" | "pulg" | "pulgadas" | "polegadas" | "\"" | "″" | "”" => {
                Self::Length(Inches)
            }
            "t" | "tn" | "ton" | "tons" | "tonne" | "tonnes" | "toneladas" => Self::Tonnes,
            "kg" | "kgf" | "kilos" => Self::Kilograms,
            "lt" | "ltons" => Self::LongTons,
            "lb" | "lbs" => Self::Pounds,
            "°" | "º" | "deg" | "degree" | "degrees" | "grados" | "graus" => Self::Degrees,
            "rad" | "radians" | "radianes" | "radianos" => Self::Radians,
            "s" | "sec" | "seg" | "seconds" | "segundos" => Self::Seconds,
            "ms" => Self::Milliseconds,
            _ => return None,
        })
    }

    pub fn length(self) -> Option<LengthUnit> {
        if let Self::Length(unit) = self { Some(unit) } else { None }
    }
}

/// What a column holds, and the unit that it is returned in, which is also the one assumed if none is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Taken as written.
    Plain,
    Metres,
    Millimetres,
    Tonnes,
    /// Written with a unit of mass and one of length.
    TonneMetres,
    Degrees,
    Seconds,
}

impl Measure {
    /// `None` if the unit is of something else.
    pub fn convert(self, value: f64, unit: Unit) -> Option<f64> {
        use Measure::{Degrees, Metres, Millimetres, Plain, Seconds, TonneMetres, Tonnes};
        Some(match (self, unit) {
            (Plain, _) | (Millimetres, Unit::Length(LengthUnit::Millimetres)) => value,
            (Tonnes | TonneMetres, Unit::Tonnes) | (Degrees, Unit::Degrees) | (Seconds, Unit::Seconds) => {
                value
            }
            (Metres | TonneMetres, Unit::Length(unit)) => unit.to_metres(value),
            (Millimetres, Unit::Length(unit)) => unit.to_metres(value) * 1000.0,
            (Tonnes | TonneMetres, Unit::Kilograms) | (Seconds, Unit::Milliseconds) => value / 1000.0,
            (Tonnes | TonneMetres, Unit::LongTons) => value * 1.016_046_908_8,
            (Tonnes | TonneMetres, Unit::Pounds) => value * 0.000_453_592_37,
            (Degrees, Unit::Radians) => value.to_degrees(),
            _ => return None,
        })
    }
}
