//! The container of an xls file: Microsoft's Compound File Binary format (MS-CFB).

use super::{TableError, bytes_at, number_at};

pub(crate) const SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

/// Sector numbers from here up are marks, such as the end of a chain.
const FIRST_MARK: usize = 0xFFFF_FFFA;

/// Streams shorter than this are kept in 64-byte sectors, within the root entry's stream.
const SHORT_STREAM: usize = 4096;

/// Sectors, and the table that says which follows which.
struct Sectors<'a> {
    bytes: &'a [u8],
    size: usize,
    table: Vec<u8>,
}

impl<'a> Sectors<'a> {
    fn get(&self, number: usize) -> Result<&'a [u8], TableError> {
        self.bytes.chunks(self.size).nth(number).ok_or(TableError::DamagedWorkbook)
    }

    /// No chain is longer than the file, so one that loops is caught.
    fn chain(&self, mut number: usize) -> Result<Vec<u8>, TableError> {
        let mut stream = Vec::new();
        while number < FIRST_MARK {
            stream.extend(self.get(number)?);
            if stream.len() > self.bytes.len() {
                return Err(TableError::DamagedWorkbook);
            }
            number = number_at::<4>(&self.table, 4 * number)?;
        }
        Ok(stream)
    }
}

/// The stream with this name.
pub(crate) fn stream(file: &[u8], name: &str) -> Result<Vec<u8>, TableError> {
    let size = if number_at::<2>(file, 30)? == 12 { 4096 } else { 512 };
    let mut sectors = Sectors { bytes: file.get(size..).unwrap_or_default(), size, table: Vec::new() };
    // The table's own sectors are listed in the header, and then in a chain of sectors of their own.
    let (mut listed, mut more) = (bytes_at(file, 76, 436)?, number_at::<4>(file, 68)?);
    for _ in 0..=file.len() / size {
        for number in listed.as_chunks().0.iter().map(|&number| u32::from_le_bytes(number) as usize) {
            if number < FIRST_MARK && sectors.table.len() < file.len() {
                sectors.table.extend(sectors.get(number)?);
            }
        }
        if more >= FIRST_MARK {
            break;
        }
        let sector = sectors.get(more)?;
        (listed, more) = (bytes_at(sector, 0, size - 4)?, number_at::<4>(sector, size - 4)?);
    }

    let directory = sectors.chain(number_at::<4>(file, 48)?)?;
    let wanted: Vec<_> = name.bytes().chain([0]).flat_map(|letter| [letter, 0]).collect();
    let is_named = |entry: &&[u8; 128]| entry[..wanted.len()].eq_ignore_ascii_case(&wanted);
    let entry = directory.as_chunks().0.iter().find(is_named).ok_or(TableError::DamagedWorkbook)?;
    let (start, length) = (number_at::<4>(entry, 116)?, number_at::<4>(entry, 120)?);
    let stream = if length < SHORT_STREAM {
        let bytes = &sectors.chain(number_at::<4>(&directory, 116)?)?;
        Sectors { bytes, size: 64, table: sectors.chain(number_at::<4>(file, 60)?)? }.chain(start)?
    } else {
        sectors.chain(start)?
    };
    Ok(bytes_at(&stream, 0, length)?.to_vec())
}
