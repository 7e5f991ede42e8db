//! Boats as they travel: in a link, and in a backup or an offline copy. docs/keeping.md has the formats.

use super::Boat;
use crate::errors;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{deflate, inflate};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// The most that a link may unpack to. A few kilobytes of deflate could otherwise fill a phone's memory.
pub const MOST_UNPACKED_BYTES: usize = 1_000_000;
/// The longest packed text that is written. Longer links are read.
const MOST_LINK_LETTERS: usize = 60_000;
/// The screen that opens a boat's link.
pub const BOAT_ROUTE: &str = "fleet/link";

const LINK_VERSION: &str = "1";
const DIGITS_VERSION: &str = "1d";
/// The decimal digits that a group of so many bytes takes.
const DIGITS: [usize; 8] = [0, 3, 5, 8, 10, 13, 15, 17];
const BACKUP_FAMILY: &str = "adriza-backup/";
const BACKUP_FORMAT: &str = "adriza-backup/1";
/// Where an offline copy holds its backup, as a JSON string.
const CARGO_TAG: &str = r#"<script id="cargo" type="application/json">"#;

errors! {
    pub enum SharingError {
        TooLargeForLink = "keeping-link-too-large",
        LinkDamaged = "keeping-link-damaged",
        LinkNewer = "keeping-link-newer",
        LinkUnpacksTooLarge { megabytes: usize } = "keeping-link-unpacks-too-large",
        NotABackup = "keeping-not-a-backup",
        BackupNewer { format: String } = "keeping-backup-newer",
        BackupDamaged = "keeping-backup-damaged",
    }
}

/// Any text as letters that need no escaping in an address. zlib's checksum shows up a link cut short.
pub fn pack(text: &str) -> Result<String, SharingError> {
    if text.len() > MOST_UNPACKED_BYTES {
        return Err(SharingError::TooLargeForLink);
    }
    let letters = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(text.as_bytes(), 9));
    let packed = format!("{LINK_VERSION}.{letters}");
    if packed.len() > MOST_LINK_LETTERS { Err(SharingError::TooLargeForLink) } else { Ok(packed) }
}

pub fn unpack(packed: &str) -> Result<String, SharingError> {
    let (version, letters) = packed.split_once('.').ok_or(SharingError::LinkDamaged)?;
    if version != LINK_VERSION && version != DIGITS_VERSION {
        let is_later = version.parse::<u8>().is_ok_and(|version| version > 1);
        return Err(if is_later { SharingError::LinkNewer } else { SharingError::LinkDamaged });
    }
    // A chat may take the full stop or the bracket after a link for part of it.
    let letters = letters.trim_end_matches(['.', ',', ';', '!', '?', ')', '>', '"']);
    let bytes =
        if version == LINK_VERSION { URL_SAFE_NO_PAD.decode(letters).ok() } else { from_digits(letters) };
    let bytes = bytes.ok_or(SharingError::LinkDamaged)?;
    let bytes = inflate::decompress_to_vec_zlib_with_limit(&bytes, MOST_UNPACKED_BYTES).map_err(|error| {
        if error.status == inflate::TINFLStatus::HasMoreOutput {
            SharingError::LinkUnpacksTooLarge { megabytes: MOST_UNPACKED_BYTES / 1_000_000 }
        } else {
            SharingError::LinkDamaged
        }
    })?;
    String::from_utf8(bytes).map_err(|_| SharingError::LinkDamaged)
}

/// The same link as a start and a run of digits. A QR code holds a third more that way than in letters.
pub fn in_digits(link: &str) -> Option<(String, String)> {
    let (start, letters) = link.rsplit_once(&format!("?d={LINK_VERSION}."))?;
    let group = |bytes: &[u8]| {
        let number = bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte));
        format!("{number:0width$}", width = DIGITS[bytes.len()])
    };
    let digits = URL_SAFE_NO_PAD.decode(letters).ok()?.chunks(7).map(group).collect();
    Some((format!("{start}?d={DIGITS_VERSION}."), digits))
}

fn from_digits(digits: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for group in digits.as_bytes().chunks(DIGITS[7]) {
        let count = DIGITS.iter().position(|&width| width == group.len())?;
        let number =
            str::from_utf8(group).ok()?.parse::<u64>().ok().filter(|number| number >> (8 * count) == 0)?;
        bytes.extend(&number.to_be_bytes()[8 - count..]);
    }
    Some(bytes)
}

/// What a boat's link carries: all but the crew's log, which is their own and only grows.
pub fn for_link(boat: &Boat) -> String {
    let mut boat = boat.clone();
    boat.trip.log.clear();
    boat.to_json()
}

/// The route in a link that was pasted, perhaps with words before it and lines broken by a mail program.
pub fn route_in(pasted: &str) -> Result<String, SharingError> {
    let (_, route) = pasted.split_once("#/").ok_or(SharingError::LinkDamaged)?;
    let route: String = route.lines().map_while(|line| line.split_whitespace().next()).collect();
    if route.contains("?d=") { Ok(route) } else { Err(SharingError::LinkDamaged) }
}

/// One boat as she is stored. Her file stays text, so that one which cannot be read is still carried whole.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    /// Tells her from a namesake, and stays the same on every device. Empty until she is stored.
    pub id: String,
    pub name: String,
    /// When she was last changed, in ISO 8601.
    pub saved: String,
    pub file: String,
}

impl Record {
    pub fn of(boat: &Boat) -> Self {
        Self { name: boat.name.clone(), file: boat.to_json(), ..Self::default() }
    }

    fn read(value: &Value) -> Option<Self> {
        let text = |key| value.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
        let file = value.get("file")?.as_str()?.to_owned();
        // An id goes into routes.
        let is_plain = |id: &String| {
            id.len() <= 64 && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        };
        let id = Some(text("id")).filter(is_plain).unwrap_or_default();
        Some(Self { id, name: text("name"), saved: text("saved"), file })
    }
}

/// A backup file, which is also what an offline copy carries.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Backup {
    pub boats: Vec<Record>,
    /// The address of the site that it came from, which a copy puts in its links.
    pub site: String,
    /// The screen that a copy opens on.
    pub route: String,
    /// Part of it could not be read; `boats` are those that could.
    pub is_damaged: bool,
}

impl Backup {
    /// One boat a line, so that a file which is cut short gives up the boats before the cut.
    pub fn to_json(&self) -> String {
        let line = |Record { id, name, saved, file }: &Record| {
            json!({"id": id, "name": name, "saved": saved, "file": file}).to_string()
        };
        let boats: Vec<String> = self.boats.iter().map(line).collect();
        let (site, route) = (Value::from(self.site.as_str()), Value::from(self.route.as_str()));
        let boats = boats.join(",\n");
        format!(
            "{{\"format\":\"{BACKUP_FORMAT}\",\"site\":{site},\"route\":{route},\"boats\":[\n{boats}\n]}}\n"
        )
    }

    /// Reads a backup, or the one inside an offline copy.
    pub fn read(text: &str) -> Result<Self, SharingError> {
        let text = text.trim_start_matches('\u{feff}').trim_start();
        let Some((_, cargo)) = text.split_once(CARGO_TAG).filter(|_| text.starts_with('<')) else {
            return Self::from_json(text);
        };
        match serde_json::from_str(cargo.split('<').next().unwrap_or_default()) {
            Ok(Value::String(cargo)) if cargo.is_empty() => Ok(Self::default()),
            Ok(Value::String(cargo)) => Self::from_json(&cargo),
            _ => Err(SharingError::BackupDamaged),
        }
    }

    fn from_json(text: &str) -> Result<Self, SharingError> {
        if !text.contains(BACKUP_FAMILY) {
            return Err(SharingError::NotABackup);
        }
        let Ok(whole) = serde_json::from_str::<Value>(text) else { return Self::salvage(text) };
        let field = |key| whole.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
        match field("format") {
            format if format == BACKUP_FORMAT => {}
            format if format.starts_with(BACKUP_FAMILY) => return Err(SharingError::BackupNewer { format }),
            _ => return Err(SharingError::NotABackup),
        }
        let listed = whole.get("boats").and_then(Value::as_array).ok_or(SharingError::BackupDamaged)?;
        let boats: Vec<_> = listed.iter().filter_map(Record::read).collect();
        let site =
            Some(field("site")).filter(|site| site.starts_with("https://") || site.starts_with("http://"));
        Ok(Self {
            is_damaged: boats.len() < listed.len(),
            boats,
            site: site.unwrap_or_default(),
            route: field("route"),
        })
    }

    fn salvage(text: &str) -> Result<Self, SharingError> {
        if let Some(format) =
            text.split('"').find(|word| word.starts_with(BACKUP_FAMILY) && *word != BACKUP_FORMAT)
        {
            return Err(SharingError::BackupNewer { format: format.chars().take(40).collect() });
        }
        let record =
            |line: &str| Record::read(&serde_json::from_str(line.trim_end().trim_end_matches(',')).ok()?);
        let boats: Vec<_> = text.lines().filter_map(record).collect();
        if boats.is_empty() {
            return Err(SharingError::BackupDamaged);
        }
        Ok(Self { boats, is_damaged: true, ..Self::default() })
    }
}

/// Boats that arrive, set against those already held.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrivals {
    pub new: Vec<Record>,
    /// Held already, letter for letter. Each bears the id under which she is held.
    pub same: Vec<Record>,
    /// Each with the other version of her that is held. Only the user may choose between them.
    pub differing: Vec<(Record, Record)>,
}

impl Arrivals {
    pub fn sort(arriving: Vec<Record>, held: &[Record]) -> Self {
        let by_id: BTreeMap<&str, &Record> = held.iter().map(|record| (record.id.as_str(), record)).collect();
        let by_file: BTreeMap<&str, &Record> =
            held.iter().map(|record| (record.file.as_str(), record)).collect();
        let mut ids = std::collections::BTreeSet::new();
        let mut arrivals = Self::default();
        for mut record in arriving {
            // Two that claim one id would overwrite each other.
            if !ids.insert(record.id.clone()) {
                record.id.clear();
            }
            match (by_file.get(record.file.as_str()), by_id.get(record.id.as_str())) {
                (Some(twin), _) => arrivals.same.push(Record { id: twin.id.clone(), ..record }),
                (None, Some(other)) => arrivals.differing.push((record, Record::clone(other))),
                (None, None) => arrivals.new.push(record),
            }
        }
        arrivals
    }

    /// What to store so that nothing held is overwritten: the new boats, and the other versions without ids.
    pub fn keeping_both(&self) -> Vec<Record> {
        let others = self.differing.iter().map(|(record, _)| Record { id: String::new(), ..record.clone() });
        self.new.iter().cloned().chain(others).collect()
    }

    /// What to store so that the arriving versions take the place of those held.
    pub fn replacing(&self) -> Vec<Record> {
        self.new.iter().chain(self.differing.iter().map(|(record, _)| record)).cloned().collect()
    }
}
