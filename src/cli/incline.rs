//! `adriza incline`.

use crate::boat_file::about;
use crate::hull::{TableArgs, read_file, refusal};
use crate::output::{Outcome, Output};
use crate::values;
use adriza::boat::trials::Instrument;
use adriza::geometry::deg;
use adriza::import::table::{self, Records, TableError, names};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::msg;
use adriza::report::{Block, trials as report};
use adriza::trials::{Measured, Readings, Requirement, Row, Standing, Use, requirements_of_readings};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A column `moment` (t·m, from the start position), then a deflection in mm for each pendulum, positive the
    /// same way as the moment
    table: PathBuf,
    /// As she was inclined, with the weights aboard, in tonnes
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = values::positive)]
    displacement: f64,
    /// At that displacement
    #[arg(long, allow_hyphen_values = true, value_parser = values::positive)]
    km: f64,
    /// The length of each pendulum, or one for them all
    #[arg(long, required = true, value_name = "L,…", value_delimiter = ',', allow_hyphen_values = true, value_parser = values::positive)]
    pendulum: Vec<f64>,
    /// Of all slack tanks, in t·m
    #[arg(long, value_name = "FSM", allow_hyphen_values = true, value_parser = values::positive)]
    free_surface: Option<f64>,
    /// Her heel at the start
    #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = values::finite)]
    list: Option<f64>,
    /// Shifts not to use, counting the table's rows of figures from 1
    #[arg(long, value_name = "N,…", value_delimiter = ',')]
    leave_out: Vec<usize>,
    #[command(flatten)]
    reading: TableArgs,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let readings = self.readings(&read_file(&self.table)?).map_err(|cause| about(&self.table, cause))?;
        let fit = readings.fit().map_err(|cause| about(&self.table, cause))?;
        let gm = fit.gm(self.displacement);
        let correction = self.free_surface.unwrap_or(0.0) / self.displacement;
        let kg = Measured { value: self.km - gm.value - correction, doubt: gm.doubt };
        let requirements = requirements_of_readings(&readings, &fit, gm.value, self.list.map(deg));

        let mut warnings = fit.findings();
        // What was not given is no fault of the test, and the table of requirements shows it.
        let judged = requirements.iter().filter(|one| one.standing != Standing::Unknown && one.id != "line");
        warnings.extend(judged.filter_map(Requirement::warning));
        warnings.extend((kg.value < 0.0).then(|| msg!("trials-kg-below-keel")));

        let shifts_that = |usage: Use| {
            let mut shifts: Vec<_> =
                fit.points.iter().filter(|p| p.usage == usage).map(|p| p.shift).collect();
            shifts.sort_unstable();
            shifts.dedup();
            shifts
        };
        let [one_way, other_way] = fit.reach();
        let json = json!({
            "gm": gm.value,
            "kg": kg.value,
            "uncertainty": gm.doubt,
            "slope": 1.0 / fit.slope.value,
            "free_surface_correction": correction,
            "max_heel": one_way.max(other_way),
            "shifts": fit.shifts(),
            "stray_shifts": shifts_that(Use::Stray),
            "wrong_sign_shifts": shifts_that(Use::WrongSign),
            "requirements": Vec::from_iter(requirements.iter().map(|one| json!({ "id": one.id, "standing": one.standing }))),
        });
        let mut blocks = report::slope_result(gm, kg, lang);
        blocks.extend(report::readings(&readings, Some(&fit), &[], lang));
        blocks.push(Block::Table(report::requirements(&requirements, lang)));
        Ok(Output { json, blocks, warnings, ..Output::default() })
    }

    fn readings(&self, bytes: &[u8]) -> Result<Readings, Message> {
        let sheets = table::read(bytes, &self.reading.options()).map_err(refusal)?;
        let mut tries = sheets.iter().map(|sheet| columns(&sheet.records()?));
        let first = tries.next().unwrap_or(Err(TableError::Empty));
        let (moments, deflections) =
            first.or_else(|fault| tries.flatten().next().ok_or(fault)).map_err(refusal)?;
        let lengths = match self.pendulum[..] {
            [length] => vec![length; deflections.len().max(1)],
            _ => self.pendulum.clone(),
        };
        if lengths.len() != deflections.len() {
            return Err(msg!("trials-pendulum-count", columns = deflections.len(), lengths = lengths.len()));
        }
        if let Some(&shift) = self.leave_out.iter().find(|shift| !(1..=moments.len()).contains(shift)) {
            return Err(msg!("trials-no-such-shift", shift = shift));
        }
        let row = |(index, moment): (usize, f64)| Row {
            moment,
            values: deflections.iter().map(|column| column.get(index).copied().flatten()).collect(),
            left_out: self.leave_out.contains(&(index + 1)),
        };
        Ok(Readings {
            instruments: lengths
                .into_iter()
                .map(|length| Instrument { length, ..Instrument::default() })
                .collect(),
            rows: moments.into_iter().enumerate().map(row).collect(),
        })
    }
}

type Columns = (Vec<f64>, Vec<Vec<Option<f64>>>);

/// The deflections are the columns so named or, if none is, all the figures to the right of the moments.
fn columns(records: &Records) -> Result<Columns, TableError> {
    let numeric = records.numeric();
    let moment = match numeric.first() {
        Some(&first) if records.header.is_empty() => first,
        _ => records.require(&names::MOMENT)?,
    };
    let mut places = records.find_all(&names::DEFLECTION);
    places.retain(|&place| place != moment);
    if places.is_empty() {
        places.extend(numeric.into_iter().filter(|&place| place > moment));
    }
    // Pendulums numbered 1, 2… take their lengths in that order, wherever their columns stand.
    let number = |place: usize| records.heading(place).replace(|letter: char| !letter.is_ascii_digit(), "");
    let numbered = (1..=places.len())
        .map(|wanted| places.iter().copied().find(|&place| number(place) == wanted.to_string()));
    places = numbered.collect::<Option<_>>().unwrap_or(places.clone());
    // This refuses a figure beyond the last heading, which is most often half of a decimal comma.
    if !records.header.is_empty() {
        records.locate(&[names::MOMENT])?;
    }
    let deflections = places.iter().map(|&place| records.optional_numbers(place, names::DEFLECTION.measure));
    Ok((records.numbers(moment, names::MOMENT.measure)?, deflections.collect::<Result<_, _>>()?))
}
