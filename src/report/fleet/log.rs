//! The trips of one boat or of many.

use crate::boat::Boat;
use crate::geometry::Sorting;
use crate::language::Lang;
use crate::report::{Block, Column, card};
use crate::say;

/// The latest first, each with the verdict that it had on the day.
pub fn log(files: &[String], lang: Lang) -> Vec<Block> {
    let (mut trips, mut unread) = (Vec::new(), 0_usize);
    for file in files {
        match Boat::from_json(file) {
            Ok(boat) => trips.extend(boat.trip.log.into_iter().map(|trip| (boat.name.clone(), trip))),
            Err(_) => unread += 1,
        }
    }
    trips.order_by(|(_, one), (_, other)| one.date.cmp(&other.date));
    let (names, trips): (Vec<_>, Vec<_>) = trips.into_iter().unzip();
    let mut table = card::log(&trips, lang);
    if files.len() > 1 {
        table.columns.insert(1, Column { name: say!(lang, "fleet-boat"), unit: String::new() });
        for (row, name) in table.rows.iter_mut().zip(names.iter().rev()) {
            row.cells.insert(1, super::name(name, lang).into());
        }
    }

    let catch: f64 = trips.iter().map(|trip| trip.catch).sum();
    let mut blocks = match trips.len() {
        0 => vec![Block::Note(say!(lang, "fleet-no-trips"))],
        count => vec![
            Block::Paragraph(say!(lang, "fleet-trips-total", count = count, mass = catch)),
            Block::Table(table),
        ],
    };
    blocks.extend((unread > 0).then(|| Block::Note(say!(lang, "fleet-trips-unread", count = unread))));
    blocks
}
