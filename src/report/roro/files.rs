//! A laboratory's file as the records that it holds.

use crate::import::table::{self, Column, Measure, TableOptions, names};
use crate::message::Message;
use crate::roro::model_test::{Record, Trial};

const HEAVE: Column =
    Column { names: &["heave", "arfada", "alteada", "oscilacion vertical"], measure: Measure::Metres };
const PITCH: Column = Column { names: &["pitch", "cabeceo", "caturro"], measure: Measure::Degrees };
const DRIFT: Column = Column { names: &["drift", "deriva", "sway"], measure: Measure::Metres };

/// Seconds and metres are those of a model at 1:`scale`. Two columns with no header are time and roll.
pub fn read_trial(name: &str, bytes: &[u8], options: &TableOptions, scale: f64) -> Result<Trial, Message> {
    let record = |times: &[f64], values: Vec<f64>, measure: Measure| {
        let samples: Vec<_> = times.iter().copied().zip(values).collect();
        Record::from_model(&samples, scale, if matches!(measure, Measure::Degrees) { 1.0 } else { scale })
    };
    let mut trial = Trial { name: name.to_owned(), ..Trial::default() };
    for sheet in table::read(bytes, options)? {
        let Ok(rows) = sheet.records() else { continue };
        let Some(time) = rows.find(&names::TIME) else { continue };
        // The roll comes last, since a header such as "pitch angle" would pass for it.
        let wanted = [
            (PITCH, &mut trial.pitch),
            (HEAVE, &mut trial.heave),
            (DRIFT, &mut trial.drift),
            (names::ELEVATION, &mut trial.elevation),
            (names::ROLL, &mut trial.roll),
        ];
        let mut taken = vec![time];
        for (column, slot) in wanted {
            let Some(index) = rows.find(&column).filter(|index| !taken.contains(index)) else { continue };
            taken.push(index);
            rows.locate(&[names::TIME, column])?;
            let times = rows.numbers(time, Measure::Seconds)?;
            *slot = Some(record(&times, rows.numbers(index, column.measure)?, column.measure)?);
        }
        if trial.roll.is_some() || trial.elevation.is_some() {
            return Ok(trial);
        }
    }
    let [times, roll] = table::columns(bytes, options, [names::TIME, names::ROLL])?;
    Ok(Trial { name: trial.name, roll: Some(record(&times, roll, Measure::Degrees)?), ..Trial::default() })
}
