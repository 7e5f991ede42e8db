//! What the page, the command line and printed documents say, as [`Block`]s, and the writers of each format.

mod block;
mod comparison;
mod condition;
mod criteria;
mod html;
mod hydrostatics;
mod limits;
mod lines;
mod spreadsheet;
mod terminal;

pub mod booklet;
pub mod card;
pub mod fleet;
pub mod roro;
pub mod trials;

pub use block::{Block, Cell, Column, Fact, Row, State, Table};
pub use comparison::{conditions, modifications, rules_table, side_by_side, worst};
pub use condition::{arrangement, condition, dynamic_levers, floating, gz_figure, weights};
pub(crate) use criteria::verdict_cell;
pub use criteria::{criteria, criteria_table, rule_set, verdict};
pub use html::{Html, escape, html};
pub use hydrostatics::{cross_curves, cross_curves_at, hydrostatic_curves, hydrostatic_table, soundings};
pub use limits::{draft_limit, kg_limits, load_limits};
pub use lines::lines_plan;
pub use spreadsheet::csv;
pub use terminal::text;
