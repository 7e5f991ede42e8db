//! A boat file as an editor may have saved it.

use super::table::decode;
use crate::boat::{Boat, BoatError};

pub fn read_boat(bytes: &[u8]) -> Result<Boat, BoatError> {
    Boat::from_json(&decode(bytes).ok_or(BoatError::NotABoat)?)
}
