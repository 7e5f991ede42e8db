//! A document as plain data, already worded. Numbers stay numbers until they are shown.

use crate::language::Lang;
use crate::plot::{Figure, Role};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(
    clippy::large_enum_variant,
    reason = "a document has few blocks, and boxing would clutter every match"
)]
pub enum Block {
    /// Level 1 is a document's title, 2 a chapter, 3 a section.
    Heading(u8, String),
    Paragraph(String),
    /// Small print.
    Note(String),
    List(Vec<String>),
    Notice(State, String),
    Facts(Vec<Fact>),
    Table(Table),
    /// The page folds the table away beneath the figure.
    Figure {
        figure: Figure,
        table: Option<Table>,
        test_id: Option<String>,
    },
    /// Folded in the page unless `open`; always open on paper.
    Group {
        title: String,
        state: Option<State>,
        open: bool,
        blocks: Vec<Block>,
    },
    PageBreak,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum State {
    Good,
    Caution,
    Bad,
    Unknown,
    /// For information, or does not apply.
    Neutral,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fact {
    pub name: String,
    pub value: Cell,
    pub unit: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The caption, and the name of its CSV file.
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub unit: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// A total, or the row that governs.
    pub strong: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Empty,
    Text(String),
    /// A figure and its number of decimals.
    Number(f64, u8),
    State(State, String),
    /// `route` is a place in the page, such as `boat/openings`. Elsewhere only the text shows.
    Link {
        text: String,
        route: String,
    },
}

impl Block {
    pub fn figure(figure: Figure, table: Option<Table>) -> Self {
        Self::Figure { figure, table, test_id: None }
    }

    pub fn folded(title: String, blocks: Vec<Self>) -> Self {
        Self::Group { title, state: None, open: false, blocks }
    }
}

/// A group's blocks without the caption of a table that would only repeat the group's title.
pub(super) fn under_title(title: &str, blocks: &[Block]) -> Vec<Block> {
    let uncaptioned = |block: &Block| match block {
        Block::Table(table) if table.title == title => {
            Block::Table(Table { title: String::new(), ..table.clone() })
        }
        other => other.clone(),
    };
    blocks.iter().map(uncaptioned).collect()
}

impl State {
    /// Tells the states apart where colour cannot.
    pub fn symbol(self) -> &'static str {
        ["✓", "!", "✗", "?", "–"][self as usize]
    }

    /// For `data-state` attributes and style sheets.
    pub fn name(self) -> &'static str {
        ["green", "amber", "red", "unknown", "neutral"][self as usize]
    }

    pub fn role(self) -> Role {
        [Role::Good, Role::Caution, Role::Bad, Role::Caution, Role::Muted][self as usize]
    }
}

impl Fact {
    pub fn number(name: String, value: f64, decimals: u8, unit: &str) -> Self {
        Self { name, value: Cell::number(value, decimals), unit: unit.to_owned() }
    }

    pub fn text(name: String, text: String) -> Self {
        Self { name, value: Cell::Text(text), unit: String::new() }
    }

    /// The value with its unit.
    pub fn worded(&self, lang: Lang) -> String {
        let value = self.value.worded(lang);
        match self.unit.as_str() {
            _ if self.value == Cell::Empty => value,
            unit @ ("" | "°") => value + unit,
            unit => format!("{value} {unit}"),
        }
    }
}

impl Table {
    /// Each column is a name and a unit, which may be empty.
    pub fn new(title: String, columns: Vec<(String, &str)>) -> Self {
        let columns =
            columns.into_iter().map(|(name, unit)| Column { name, unit: unit.to_owned() }).collect();
        Self { title, columns, rows: Vec::new() }
    }

    pub fn row(&mut self, cells: Vec<Cell>) {
        self.rows.push(Row { cells, strong: false });
    }

    pub(crate) fn strong_row(&mut self, cells: Vec<Cell>) {
        self.rows.push(Row { cells, strong: true });
    }

    /// Whether a column holds figures, and so lines up on the right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row.cells.get(column), Some(Cell::Number(..))))
    }
}

impl Column {
    pub fn heading(&self) -> String {
        if self.unit.is_empty() { self.name.clone() } else { format!("{} ({})", self.name, self.unit) }
    }
}

impl Cell {
    /// Empty if the value is not finite.
    pub fn number(value: f64, decimals: u8) -> Self {
        if value.is_finite() { Self::Number(value, decimals) } else { Self::Empty }
    }

    pub fn optional(value: Option<f64>, decimals: u8) -> Self {
        value.map_or(Self::Empty, |value| Self::number(value, decimals))
    }

    /// As plain text; a state begins with its symbol.
    pub fn worded(&self, lang: Lang) -> String {
        match self {
            Self::Empty => "—".to_owned(),
            Self::Text(text) | Self::Link { text, .. } => text.clone(),
            Self::Number(value, decimals) => lang.number(*value, *decimals),
            Self::State(state, text) => format!("{} {text}", state.symbol()).trim_end().to_owned(),
        }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
