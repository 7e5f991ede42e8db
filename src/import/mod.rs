//! One table reader, then one file a format.

mod boat_file;
mod delftship;
mod editable;
mod error;
mod freeship;
mod ghs;
mod hull;
mod new_boat;
mod obj;
mod offsets;
mod options;
mod review;
mod stl;
mod weights;

pub mod booklet;
pub mod export;
pub mod table;

pub use boat_file::read_boat;
pub use editable::Editable;
pub use error::{FileError, ImportError, Question, in_turn};
pub use hull::{ImportedHull, MAX_FILE_BYTES, MAX_TRIANGLES, is_table, read_hull};
pub use options::{Axis, HullOptions, Positions};
pub use table::LengthUnit;
pub use weights::read_weights;
