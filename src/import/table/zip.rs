//! Just enough of the zip format (PKWARE's APPNOTE) to unpack a workbook's parts, within a budget.

use super::{MAX_UNPACKED_BYTES, TableError, bytes_at, decode, number_at};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

pub struct Archive<'a> {
    bytes: &'a [u8],
    /// Each part's name, and its record in the central directory.
    parts: Vec<(&'a [u8], &'a [u8])>,
    budget: usize,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, TableError> {
        let end =
            bytes.windows(4).rposition(|mark| mark == b"PK\x05\x06").ok_or(TableError::DamagedWorkbook)?;
        let mut rest = bytes.get(number_at::<4>(bytes, end + 16)?..).ok_or(TableError::DamagedWorkbook)?;
        let mut parts = Vec::new();
        while rest.starts_with(b"PK\x01\x02") && parts.len() < 10_000 {
            let name = bytes_at(rest, 46, number_at::<2>(rest, 28)?)?;
            let record =
                bytes_at(rest, 0, 46 + name.len() + number_at::<2>(rest, 30)? + number_at::<2>(rest, 32)?)?;
            parts.push((name, record));
            rest = &rest[record.len()..];
        }
        Ok(Self { bytes, parts, budget: MAX_UNPACKED_BYTES })
    }

    fn record(&self, name: &str) -> Option<&'a [u8]> {
        self.parts.iter().find(|part| part.0.eq_ignore_ascii_case(name.as_bytes())).map(|part| part.1)
    }

    pub fn has(&self, name: &str) -> bool {
        self.record(name).is_some()
    }

    pub fn text(&mut self, name: &str) -> Result<String, TableError> {
        let too_large = TableError::UnpacksTooLarge { megabytes: MAX_UNPACKED_BYTES >> 20 };
        let record = self.record(name).ok_or(TableError::DamagedWorkbook)?;
        let local = self.bytes.get(number_at::<4>(record, 42)?..).ok_or(TableError::DamagedWorkbook)?;
        let start = 30 + number_at::<2>(local, 26)? + number_at::<2>(local, 28)?;
        let packed = bytes_at(local, start, number_at::<4>(record, 20)?)?;
        let size = number_at::<4>(record, 24)?;
        self.budget = self.budget.checked_sub(size.max(packed.len())).ok_or(too_large.clone())?;
        let unpacked = match number_at::<2>(record, 10)? {
            0 => packed.to_vec(),
            // The stated size is only a claim, so it is also the limit.
            8 => decompress_to_vec_with_limit(packed, size + 1).map_err(|fault| match fault.status {
                TINFLStatus::HasMoreOutput => too_large,
                _ => TableError::DamagedWorkbook,
            })?,
            _ => return Err(TableError::DamagedWorkbook),
        };
        if checksum(&unpacked) as usize != number_at::<4>(record, 16)? {
            return Err(TableError::DamagedWorkbook);
        }
        String::from_utf8(unpacked)
            .or_else(|other| decode(other.as_bytes()).map(String::from).ok_or(TableError::DamagedWorkbook))
    }
}

/// CRC-32. One changed bit can turn a digit into another, and nothing else would show it.
fn checksum(bytes: &[u8]) -> u32 {
    let entry = |byte: usize| (0..8).fold(byte as u32, |crc, _| crc >> 1 ^ (0xEDB8_8320 * (crc & 1)));
    let table: [u32; 256] = std::array::from_fn(entry);
    !bytes.iter().fold(!0, |crc: u32, &byte| table[usize::from(crc as u8 ^ byte)] ^ crc >> 8)
}
