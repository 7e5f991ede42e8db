//! What the page, the command line and printed documents say, as [`Block`]s, and the writers of each format.

mod block;
mod html;
mod spreadsheet;
mod terminal;

pub mod booklet;
pub mod card;
pub mod fleet;
pub mod roro;
pub mod trials;

pub use block::{Block, Cell, Column, Fact, Row, State, Table};
pub use html::{Html, escape, html};
pub use spreadsheet::csv;
pub use terminal::text;
