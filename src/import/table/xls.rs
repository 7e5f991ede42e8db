//! Excel 97 to 2003 workbooks (MS-XLS, BIFF8). Formulas give their last computed value.

use super::sheet::Book;
use super::{MAX_CELLS, MAX_UNPACKED_BYTES, TableError, bytes_at, compound, number_at};

const FORMULA: usize = 0x0006;
const PASSWORD: usize = 0x002F;
const CONTINUE: usize = 0x003C;
const SHEET_NAME: usize = 0x0085;
const PACKED_NUMBERS: usize = 0x00BD;
const SHARED_STRINGS: usize = 0x00FC;
const SHARED_LABEL: usize = 0x00FD;
const NUMBER: usize = 0x0203;
const LABEL: usize = 0x0204;
const TRUTH_OR_ERROR: usize = 0x0205;
const FORMULA_TEXT: usize = 0x0207;
const PACKED_NUMBER: usize = 0x027E;
const BEGIN: usize = 0x0809;
const END: usize = 0x000A;

pub fn read(file: &[u8], book: &mut Book) -> Result<(), TableError> {
    if file.len() > MAX_UNPACKED_BYTES {
        return Err(TableError::TooLarge { megabytes: MAX_UNPACKED_BYTES >> 20 });
    }
    let stream = compound::stream(file, "Workbook")?;
    let (mut names, mut strings) = (Vec::new(), Vec::new());
    // A chart within a sheet is a nested part, with numbers of its own.
    let (mut offset, mut depth, mut awaiting_text) = (0, 0, None);
    while offset + 4 <= stream.len() {
        let (start, kind) = (offset, number_at::<2>(&stream, offset)?);
        let mut record = Record { rest: &[], continued: Vec::new() };
        while offset == start || number_at::<2>(&stream, offset) == Ok(CONTINUE) {
            let part = bytes_at(&stream, offset + 4, number_at::<2>(&stream, offset + 2)?)?;
            record.continued.push(part);
            offset += 4 + part.len();
        }
        record.continued.reverse();
        match kind {
            BEGIN => {
                depth += 1;
                if let Some((_, name)) = names.iter().find(|sheet: &&(usize, String)| sheet.0 == start) {
                    book.start_sheet(name, false)?;
                }
            }
            END => depth -= 1,
            PASSWORD => return Err(TableError::DamagedWorkbook),
            _ if depth != 1 => {}
            SHEET_NAME if names.len() < 1_000 => {
                let (position, _, length) = (record.number(4)?, record.number(2)?, record.number(1)?);
                names.push((position, record.text(length)?));
            }
            SHARED_STRINGS => strings = record.strings()?,
            FORMULA_TEXT => {
                if let Some((row, column)) = awaiting_text.take() {
                    book.text(row, column, &record.counted_text()?)?;
                }
            }
            FORMULA | PACKED_NUMBERS | SHARED_LABEL | NUMBER | LABEL | TRUTH_OR_ERROR | PACKED_NUMBER => {
                awaiting_text = record.cells(kind, &strings, book)?;
            }
            _ => {}
        }
    }
    if depth == 0 { Ok(()) } else { Err(TableError::DamagedWorkbook) }
}

/// A record's bytes, which may go on in further parts.
struct Record<'a> {
    rest: &'a [u8],
    /// Last first.
    continued: Vec<&'a [u8]>,
}

impl Record<'_> {
    fn byte(&mut self) -> Result<u8, TableError> {
        loop {
            if let Some(&byte) = self.rest.split_off_first() {
                return Ok(byte);
            }
            self.rest = self.continued.pop().ok_or(TableError::DamagedWorkbook)?;
        }
    }

    fn bits(&mut self, bytes: usize) -> Result<u64, TableError> {
        (0..bytes).try_fold(0, |bits, place| Ok(bits | u64::from(self.byte()?) << (8 * place)))
    }

    fn number(&mut self, bytes: usize) -> Result<usize, TableError> {
        Ok(self.bits(bytes)? as usize)
    }

    fn strings(&mut self) -> Result<Vec<String>, TableError> {
        let (_, count) = (self.number(4)?, self.number(4)?);
        if count > MAX_CELLS {
            return Err(TableError::TooManyCells { limit: MAX_CELLS });
        }
        (0..count).map(|_| self.counted_text()).collect()
    }

    fn counted_text(&mut self) -> Result<String, TableError> {
        let length = self.number(2)?;
        self.text(length)
    }

    /// Letters take one byte or two, and each further part of the record says which afresh.
    fn text(&mut self, length: usize) -> Result<String, TableError> {
        let mut flags = self.byte()?;
        let formats = if flags & 8 == 0 { 0 } else { 4 * self.bits(2)? };
        let phonetics = if flags & 4 == 0 { 0 } else { self.bits(4)? };
        let mut letters = Vec::new();
        for _ in 0..length {
            if self.rest.is_empty() {
                flags = self.byte()?;
            }
            letters.push(self.number(1 + usize::from(flags & 1))? as u16);
        }
        (0..formats + phonetics).try_for_each(|_| self.byte().map(drop))?;
        Ok(String::from_utf16_lossy(&letters))
    }

    /// Returns the cell's place if it is a formula whose text comes in the next record.
    fn cells(
        &mut self,
        kind: usize,
        strings: &[String],
        book: &mut Book,
    ) -> Result<Option<(usize, usize)>, TableError> {
        let (row, column, _style) = (self.number(2)? + 1, self.number(2)? + 1, self.number(2)?);
        match kind {
            SHARED_LABEL => {
                book.text(row, column, strings.get(self.number(4)?).ok_or(TableError::DamagedWorkbook)?)?
            }
            LABEL => book.text(row, column, &self.counted_text()?)?,
            TRUTH_OR_ERROR => book.text(row, column, "#VALUE!")?,
            PACKED_NUMBER | PACKED_NUMBERS => {
                for (column, _) in (column..).zip(0..=self.rest.len().saturating_sub(4) / 6) {
                    book.number(row, column, unpacked(self.bits(4)? as u32))?;
                    self.rest = self.rest.get(2..).unwrap_or_default();
                }
            }
            _ => match self.bits(8)? {
                bits if kind == NUMBER || bits >> 48 != 0xFFFF => {
                    book.number(row, column, f64::from_bits(bits))?
                }
                bits if bits & 0xFF == 0 => return Ok(Some((row, column))),
                bits if bits & 0xFF == 3 => {}
                _ => book.text(row, column, "#VALUE!")?,
            },
        }
        Ok(None)
    }
}

/// An RK number: an integer or the top of a float, perhaps in hundredths.
fn unpacked(bits: u32) -> f64 {
    let value =
        if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { f64::from(bits as i32 >> 2) };
    if bits & 1 == 0 { value } else { value / 100.0 }
}
