//! Reading a hull, in the worker.

use crate::work::{Job, Work};
use adriza::{
    boat::PackedMesh,
    geometry::Vec3,
    import::{Axis, Editable, HullOptions, ImportError, LengthUnit, is_table, read_hull},
    message::Message,
    plot::lines::Model,
};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};

/// Bytes that stay in JavaScript's memory, and pass to and from a worker whole.
#[derive(Clone, Serialize, Deserialize)]
pub struct Bytes(#[serde(with = "serde_wasm_bindgen::preserve")] pub Uint8Array);

impl Bytes {
    pub fn of(bytes: &[u8]) -> Self {
        Self(bytes.into())
    }

    pub fn to_vec(&self) -> Vec<u8> {
        self.0.to_vec()
    }
}

/// What was made of the file, whether or not it gave a hull.
#[derive(Default, Serialize, Deserialize)]
pub struct Attempt {
    /// Which file this is about.
    pub serial: usize,
    pub cells: Option<Editable>,
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    pub questions: Vec<Message>,
    pub refusal: Option<Message>,
    pub found: Option<Found>,
}

#[derive(Serialize, Deserialize)]
pub struct Found {
    /// A boat file with a guessed weight, less her mesh, which may be tens of megabytes.
    pub boat: String,
    pub mesh: Option<PackedMesh>,
    pub model: Model,
    pub dimensions: Vec3,
    pub warnings: Vec<Message>,
    pub stated_units: Option<LengthUnit>,
    pub bow: Axis,
    pub is_lofted: bool,
    pub lid_added: bool,
}

pub struct Read;

impl Job for Read {
    const NAME: &str = "import-read";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    /// The file's serial number, name and contents.
    type Input = (usize, String, Bytes, HullOptions);
    type Output = Attempt;

    fn run((serial, name, bytes, options): Self::Input, work: &Work) -> Result<Attempt, Message> {
        let bytes = bytes.to_vec();
        // The screen asks about the deck itself, so it wants no warning of it.
        let hull = read_hull(&name, &bytes, &HullOptions { open: true, ..options.clone() });
        let sheet = hull.as_ref().ok().and_then(|hull| hull.sheet.clone()).or(options.table.sheet);
        let (cells, sheets) =
            if is_table(&name, &bytes) { Editable::of(&bytes, sheet.as_deref()) } else { Default::default() };
        drop(bytes);
        let mut attempt = Attempt { serial, cells, sheets, sheet, ..Attempt::default() };
        match hull {
            Ok(hull) => {
                let mut boat = hull.to_boat("");
                attempt.found = Some(Found {
                    mesh: boat.hull.mesh.take(),
                    boat: boat.to_json(),
                    model: Model::of_hull(&hull.mesh, work.lang),
                    dimensions: hull.dimensions(),
                    is_lofted: hull.offsets.is_some(),
                    stated_units: hull.stated_units,
                    bow: hull.bow,
                    lid_added: hull.lid_added,
                    warnings: hull.warnings,
                });
            }
            Err(ImportError::Ask(questions)) => {
                attempt.questions = questions.into_iter().map(Message::from).collect()
            }
            Err(error) => attempt.refusal = Some(error.into()),
        }
        Ok(attempt)
    }
}
