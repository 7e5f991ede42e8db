//! Lofting, mending, and every reader of users' files.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod command;
mod formats;
mod hostile;
mod lines;
mod loft;
mod offsets;
mod real_files;
mod repair;
mod saved;
mod tables;
mod workbooks;

use adriza::geometry::repair::is_closed;
use adriza::geometry::{Angle, Mesh, Solid};
use adriza::hydrostatics::Upright;
use adriza::import::{HullOptions, ImportError, ImportedHull, read_hull};
use adriza::language::Lang;
use adriza::message::Message;

/// Reads a hull, and checks what must hold of every one: she is closed, and each warning can be worded.
#[track_caller]
fn read_with(name: &str, bytes: impl AsRef<[u8]>, options: &HullOptions) -> ImportedHull {
    let hull = read_hull(name, bytes.as_ref(), options).unwrap_or_else(|error| panic!("{}", said(error)));
    assert!(is_closed(&hull.mesh) && hull.mesh.signed_volume() > 0.0);
    hull.warnings.iter().for_each(|warning| drop(said(warning.clone())));
    hull
}

#[track_caller]
fn read(name: &str, bytes: impl AsRef<[u8]>) -> ImportedHull {
    read_with(name, bytes, &HullOptions::default())
}

#[track_caller]
fn refused(name: &str, bytes: impl AsRef<[u8]>) -> ImportError {
    let error =
        read_hull(name, bytes.as_ref(), &HullOptions::default()).map(|hull| hull.mesh.bounds()).unwrap_err();
    said(error.clone());
    error
}

/// The English of a message, which must have a Spanish too.
#[track_caller]
fn said(message: impl Into<Message>) -> String {
    let message = message.into();
    let [english, spanish] = Lang::ALL.map(|lang| lang.say(&message));
    let lacks = format!("⟦{}⟧", message.key);
    assert!(english != lacks && spanish != lacks, "{message:?}");
    english
}

fn warns(hull: &ImportedHull, key: &str) -> bool {
    hull.warnings.iter().any(|warning| warning.key == key)
}

fn upright(mesh: &Mesh, draft: f64) -> Upright {
    Upright::at(&Solid::new(mesh), draft, Angle::ZERO, 1.025).unwrap()
}

#[track_caller]
fn within_percent(actual: f64, expected: f64, percent: f64) {
    let off = 100.0 * (actual / expected - 1.0);
    println!("{actual:.6} against {expected}: {off:+.2} %");
    assert!(off.abs() <= percent, "{actual} is {off:+.3} % from {expected}");
}

/// A file made for these tests.
fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(common::data("../import/files").join(name)).unwrap()
}
