//! Boat files in, with their hulls, and documents out.

use crate::hull::{read_file, refusal};
use adriza::boat::Hull;
use adriza::import::{HullOptions, read_boat, read_hull};
use adriza::message::Message;
use adriza::msg;
use adriza::stability::Vessel;
use std::path::Path;

pub fn write(path: &Path, text: &str) -> Result<(), Message> {
    std::fs::write(path, text).map_err(|error| about(path, Message::verbatim(error.to_string())))
}

/// A message with the file that it is about.
pub fn about(path: &Path, cause: impl Into<Message>) -> Message {
    msg!("cli-about", subject = path.display().to_string(), cause = cause.into())
}

/// The boat with her hull embedded and, unless `rules` is empty, those rule sets in place of her own.
/// What the hull's reader had to say joins the vessel's warnings.
pub fn open(path: &Path, rules: &[String]) -> Result<Vessel, Message> {
    let mut boat = read_boat(&read_file(path)?).map_err(|error| about(path, error))?;
    let mut warnings = Vec::new();
    if let Some(file) = &boat.hull.file {
        let hull_path = path.parent().unwrap_or(Path::new("")).join(file);
        let options = HullOptions { open: boat.hull.open, ..HullOptions::default() };
        let hull = read_hull(file, &read_file(&hull_path)?, &options)
            .map_err(|error| about(&hull_path, refusal(error)))?;
        boat.hull = Hull::embedding(&hull.mesh, hull.offsets, boat.hull.open);
        warnings = hull.warnings;
    }
    if !rules.is_empty() {
        boat.rules.sets = rules.to_vec();
    }
    let mut vessel = Vessel::new(boat).map_err(|error| about(path, error))?;
    vessel.warnings.extend(warnings);
    Ok(vessel)
}
