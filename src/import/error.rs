//! Why a file was not read.

use super::table::TableError;
use crate::geometry::loft::LoftError;
use crate::geometry::repair::RepairError;
use crate::message::Message;
use crate::msg;

#[derive(Clone, Debug, PartialEq)]
pub enum ImportError {
    /// The file is sound, but does not say these things. Never empty.
    Ask(Vec<Question>),
    File(FileError),
    Table(TableError),
    Loft(LoftError),
    Repair(RepairError),
}

crate::errors! {
    /// Each is settled by one of the options.
    pub enum Question {
        Decimal { row: usize, column: usize, text: String } = "import-ambiguous-number",
        Stations { count: usize } = "import-ask-stations",
        Waterlines { count: usize } = "import-ask-waterlines",
        Beam = "import-ask-beam",
        /// Her length in metres, if the file is in feet and if it is in metres.
        Units { if_feet: f64, if_metres: f64 } = "import-ask-units",
        Levers = "import-ask-levers",
    }
}

crate::errors! {
    pub enum FileError {
        TooLarge { megabytes: usize } = "import-too-large",
        TooManyTriangles { limit: usize } = "import-too-many-triangles",
        FreeShipModel = "import-freeship-model",
        DelftShipModel = "import-delftship-model",
        OtherFormat { format: String } = "import-other-format",
        BoatFile = "import-boat-file",
        NoFaces = "import-no-faces",
        CutShort { line: usize } = "import-cut-short",
        StlCutShort { stated: usize, found: usize } = "import-stl-cut-short",
        BadTriangle { triangle: usize } = "import-bad-triangle",
        BadNumber { line: usize, text: String } = "import-bad-number",
        WrongCount { line: usize, wanted: usize, found: usize } = "import-wrong-count",
        UnknownReference { line: usize, text: String } = "import-unknown-reference",
        NoDisplacer = "import-no-displacer",
        SameAxis = "import-same-axis",
        OutOfRange = "import-out-of-range",
        NotOffsets = "import-not-offsets",
        NotInStations = "import-not-in-stations",
        Unordered { x: f64 } = "import-unordered",
        UnknownHeader { row: usize, column: usize, text: String } = "import-unknown-header",
        NegativeBreadth { row: usize, column: usize } = "import-negative-breadth",
        RepeatedWaterline { z: f64 } = "import-repeated-waterline",
        WrongListLength { wanted: usize, found: usize } = "import-wrong-list-length",
        NotPositive = "import-not-positive",
        NotCrossCurves = "import-not-cross-curves",
        LeversAreKn = "import-levers-are-kn",
        TooManyWeights { limit: usize } = "import-too-many-weights",
        NegativeDisplacement { value: f64 } = "import-negative-displacement",
        RepeatedValue { value: f64 } = "import-repeated-value",
        HeelOutOfRange { value: f64 } = "import-heel-out-of-range",
        RowCount { found: usize, limit: usize } = "import-row-count",
    }
}

impl From<ImportError> for Message {
    fn from(error: ImportError) -> Self {
        match error {
            ImportError::Ask(questions) => in_turn(questions.into_iter().map(Self::from).collect()),
            ImportError::File(error) => error.into(),
            ImportError::Table(error) => error.into(),
            ImportError::Loft(error) => error.into(),
            ImportError::Repair(error) => error.into(),
        }
    }
}

/// Several sentences as one message.
pub fn in_turn(messages: Vec<Message>) -> Message {
    let joined =
        messages.into_iter().reduce(|first, second| msg!("import-in-turn", first = first, second = second));
    joined.unwrap_or_else(|| Message::verbatim(""))
}

impl From<TableError> for ImportError {
    fn from(error: TableError) -> Self {
        match error {
            TableError::AmbiguousNumber { row, column, text } => {
                Question::Decimal { row, column, text }.into()
            }
            other => Self::Table(other),
        }
    }
}

impl From<Question> for ImportError {
    fn from(question: Question) -> Self {
        Self::Ask(vec![question])
    }
}

impl From<FileError> for ImportError {
    fn from(error: FileError) -> Self {
        Self::File(error)
    }
}

impl From<LoftError> for ImportError {
    fn from(error: LoftError) -> Self {
        Self::Loft(error)
    }
}

impl From<RepairError> for ImportError {
    fn from(error: RepairError) -> Self {
        Self::Repair(error)
    }
}
