//! The one table reader: delimited text, a paste, xlsx, xls or ods, into cells that remember their place.
//!
//! ```text
//! let [time, roll] = table::columns(bytes, &TableOptions::default(), [names::TIME, names::ROLL])?;
//! ```

mod compound;
mod delimited;
mod figure;
mod ods;
mod records;
mod sheet;
mod text;
mod units;
mod words;
mod xls;
mod xlsx;
mod xml;
mod zip;

pub mod names;

pub use figure::{Decimal, Figure};
pub use records::{Column, Records};
pub use sheet::{Cell, Sheet, Value};
pub use text::decode;
pub use units::{LengthUnit, Measure, Unit};

pub(super) use text::lines;
pub(super) use words::Words;

use serde::{Deserialize, Serialize};

/// The most that is read: of text, of a workbook once unpacked, and of cells in all its sheets.
pub const MAX_TEXT_BYTES: usize = 32 << 20;
pub(crate) const MAX_UNPACKED_BYTES: usize = 64 << 20;
pub const MAX_CELLS: usize = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TableOptions {
    /// Settles a figure such as `1,250`, where nothing else in the table does.
    pub decimal: Option<Decimal>,
    /// The name of the one sheet to read.
    pub sheet: Option<String>,
}

crate::errors! {
    /// Rows and columns are counted from one, as the file has them.
    pub enum TableError {
        Empty = "import-empty",
        NotText = "import-not-text",
        TooLarge { megabytes: usize } = "import-too-large",
        UnpacksTooLarge { megabytes: usize } = "import-unpacks-too-large",
        TooManyCells { limit: usize } = "import-too-many-cells",
        DamagedWorkbook = "import-damaged-workbook",
        NoSuchSheet { name: String, names: String } = "import-no-such-sheet",
        NoNumbers = "import-no-numbers",
        CutShort { row: usize } = "import-row-cut-short",
        AmbiguousNumber { row: usize, column: usize, text: String } = "import-ambiguous-number",
        NotANumber { row: usize, column: usize, text: String } = "import-not-a-number",
        EmptyCell { row: usize, column: usize } = "import-empty-cell",
        WrongUnit { row: usize, column: usize, text: String } = "import-wrong-unit",
        StrayCell { row: usize, column: usize, text: String } = "import-stray-cell",
        MissingColumn { name: String, headers: String } = "import-missing-column",
        UnnamedColumns { found: usize, names: String } = "import-unnamed-columns",
    }
}

/// The sheets that hold anything; never none. Pasted text is read as its UTF-8 bytes.
pub fn read(bytes: &[u8], options: &TableOptions) -> Result<Vec<Sheet>, TableError> {
    let mut book = sheet::Book::default();
    if bytes.starts_with(compound::SIGNATURE) {
        xls::read(bytes, &mut book)?;
    } else if is_workbook(bytes) {
        let mut archive = zip::Archive::open(bytes)?;
        if archive.has("content.xml") {
            ods::read(&mut archive, &mut book)?
        } else {
            xlsx::read(&mut archive, &mut book)?
        }
    } else if bytes.len() > MAX_TEXT_BYTES {
        return Err(TableError::TooLarge { megabytes: MAX_TEXT_BYTES >> 20 });
    } else {
        delimited::read(&decode(bytes).ok_or(TableError::NotText)?, &mut book)?;
    }
    book.finish(options)
}

/// These columns of numbers, from the first sheet that has them, laid out down or across.
pub fn columns<const N: usize>(
    bytes: &[u8],
    options: &TableOptions,
    wanted: [Column; N],
) -> Result<[Vec<f64>; N], TableError> {
    let sheets = read(bytes, options)?;
    let mut tries = sheets.iter().map(|sheet| sheet.columns(&wanted));
    let first = tries.next().unwrap_or(Err(TableError::Empty));
    let found =
        first.or_else(
            |error| if error.is_about_a_cell() { Err(error) } else { tries.flatten().next().ok_or(error) },
        );
    found?.try_into().map_err(|_| TableError::Empty)
}

impl TableError {
    /// Whether the table was the right one, and has a fault in it.
    pub(super) fn is_about_a_cell(&self) -> bool {
        matches!(
            self,
            Self::NotANumber { .. }
                | Self::EmptyCell { .. }
                | Self::WrongUnit { .. }
                | Self::StrayCell { .. }
        )
    }
}

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(compound::SIGNATURE)
}

/// A little-endian number of `N` bytes.
fn number_at<const N: usize>(bytes: &[u8], offset: usize) -> Result<usize, TableError> {
    let field = bytes.get(offset..).and_then(<[u8]>::first_chunk::<N>).ok_or(TableError::DamagedWorkbook)?;
    Ok(field.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

fn bytes_at(bytes: &[u8], offset: usize, length: usize) -> Result<&[u8], TableError> {
    bytes.get(offset..).and_then(|rest| rest.get(..length)).ok_or(TableError::DamagedWorkbook)
}
