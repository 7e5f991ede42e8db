//! The flags that say how to read a hull or a table, and the reading of their files.

use adriza::import::table::{Decimal, TableOptions};
use adriza::import::{
    Axis, FileError, HullOptions, ImportError, ImportedHull, LengthUnit, MAX_FILE_BYTES, Positions, in_turn,
    read_hull,
};
use adriza::message::Message;
use adriza::msg;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::io::Read;
use std::path::{Path, PathBuf};

/// The flag that settles each question, or puts right what each warning suspects.
const FLAGS: [(&str, &str); 13] = [
    ("import-ambiguous-number", "--decimal comma | --decimal point"),
    ("import-ask-stations", "--station-spacing D | --stations X,X,…"),
    ("import-ask-waterlines", "--waterline-spacing D | --waterlines Z,Z,…"),
    ("import-ask-beam", "--beam B"),
    ("import-ask-units", "--units ft | --units m"),
    ("import-unlikely-size", "--units m|cm|mm|ft|in"),
    ("import-unlikely-shape", "--up, --bow, --units"),
    ("import-lopsided", "--up z|-z|y"),
    ("import-open-below", "--up z|-z|y"),
    ("import-perhaps-backwards", "--bow x|-x"),
    ("import-perhaps-half", "--mirror"),
    ("import-deck-added", "--open"),
    ("import-sheet-read", "--sheet NAME"),
];

#[derive(clap::Args, Debug)]
pub struct HullArgs {
    /// A table of offsets (CSV, text, xlsx, xls, ods), STL, OBJ, GHS, or FREE!ship or DELFTship text
    #[arg(value_name = "HULL")]
    pub hull: PathBuf,
    /// Units of figures that carry none [default: as the file says, or m]
    #[arg(long, value_parser = one_of(&LengthUnit::ALL, LengthUnit::symbol))]
    units: Option<LengthUnit>,
    /// The file's axis that points up [default: z]
    #[arg(long, allow_hyphen_values = true, value_parser = one_of(&Axis::ALL, Axis::symbol))]
    up: Option<Axis>,
    /// The file's axis that points to the bow [default: as the format says, or x]
    #[arg(long, allow_hyphen_values = true, value_parser = one_of(&Axis::ALL, Axis::symbol))]
    bow: Option<Axis>,
    /// She has no deck, and floods at the gunwale
    #[arg(long)]
    open: bool,
    /// Join offsets by straight lines, rather than fair between them
    #[arg(long)]
    straight: bool,
    /// The mesh is one side of her, though it is closed: add the other
    #[arg(long)]
    mirror: bool,
    /// Metres between numbered stations
    #[arg(long, value_name = "D")]
    station_spacing: Option<f64>,
    /// Each station's x in metres, in the table's order; with a spacing, its number
    #[arg(long, value_name = "X,…", value_delimiter = ',', allow_hyphen_values = true)]
    stations: Vec<f64>,
    /// Metres between numbered waterlines
    #[arg(long, value_name = "D")]
    waterline_spacing: Option<f64>,
    /// Each waterline's z in metres, in the table's order; with a spacing, its number
    #[arg(long, value_name = "Z,…", value_delimiter = ',', allow_hyphen_values = true)]
    waterlines: Vec<f64>,
    /// Her beam in metres, if the half-breadths are fractions of the greatest
    #[arg(long, value_name = "B")]
    beam: Option<f64>,
    #[command(flatten)]
    table: TableArgs,
}

#[derive(clap::Args, Debug)]
pub struct TableArgs {
    /// The decimal mark, where a figure such as 1,250 could be read either way
    #[arg(long, value_parser = one_of(&[Decimal::Comma, Decimal::Point], decimal_name))]
    decimal: Option<Decimal>,
    /// The sheet of a workbook to read
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    sheet: Option<String>,
}

impl TableArgs {
    pub fn options(&self) -> TableOptions {
        TableOptions { decimal: self.decimal, sheet: self.sheet.clone() }
    }
}

impl HullArgs {
    pub fn read(&self) -> Result<ImportedHull, Message> {
        let options = HullOptions {
            units: self.units,
            up: self.up,
            bow: self.bow,
            open: self.open,
            straight: self.straight,
            mirror: self.mirror,
            stations: Positions { spacing: self.station_spacing, list: self.stations.clone() },
            waterlines: Positions { spacing: self.waterline_spacing, list: self.waterlines.clone() },
            beam: self.beam,
            table: self.table.options(),
        };
        let mut hull =
            read_hull(&self.hull.to_string_lossy(), &read_file(&self.hull)?, &options).map_err(refusal)?;
        hull.warnings = hull.warnings.into_iter().map(with_flag).collect();
        Ok(hull)
    }
}

/// A whole file, unless it is over the limit. A device that never ends is over the limit too.
pub fn read_file(path: &Path) -> Result<Vec<u8>, Message> {
    let unreadable = |error: std::io::Error| {
        msg!("import-unreadable", path = path.display().to_string(), cause = error.to_string())
    };
    let too_large = || FileError::TooLarge { megabytes: MAX_FILE_BYTES >> 20 }.into();
    let file = std::fs::File::open(path).map_err(unreadable)?;
    let stated = file.metadata().map_err(unreadable)?.len();
    if stated > MAX_FILE_BYTES as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(stated as usize);
    file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > MAX_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// Why a file was refused, with the flag that would settle it if there is one.
pub fn refusal(error: impl Into<ImportError>) -> Message {
    match error.into() {
        ImportError::Ask(questions) => {
            in_turn(questions.into_iter().map(|question| with_flag(question.into())).collect())
        }
        other => with_flag(other.into()),
    }
}

fn with_flag(message: Message) -> Message {
    match FLAGS.iter().find(|(key, _)| *key == message.key) {
        Some(&(_, flag)) => msg!("import-with-flag", message = message, flag = flag),
        None => message,
    }
}

fn decimal_name(decimal: Decimal) -> &'static str {
    if decimal == Decimal::Comma { "comma" } else { "point" }
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let named = move |given: String| all.iter().copied().find(|&one| name(one) == given).ok_or(given);
    PossibleValuesParser::new(all.iter().map(|&one| name(one))).try_map(named)
}
