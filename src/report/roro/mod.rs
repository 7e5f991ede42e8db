//! Flooding for any boat; damage cases and the model test for a ro-ro ship.

mod damage;
mod document;
mod drawings;
mod files;
mod flooding;
mod limits;
mod plan;
mod records;

pub use damage::{case, damage, rule_sets};
pub use document::document;
pub use drawings::subdivision;
pub use files::read_trial;
pub use flooding::{fate, flooding};
pub use limits::limiting_curve;
pub use plan::plan;
pub use records::{outcome, runs, series, statistics};

use super::{Block, Cell, Table};
use crate::language::Lang;
use crate::message::Message;
use crate::plot::Figure;
use crate::rules::Verdict;

fn table(title: Message, columns: &[(Message, &str)], lang: Lang) -> Table {
    Table::new(lang.say(&title), columns.iter().map(|(name, unit)| (lang.say(name), *unit)).collect())
}

fn figure(figure: Figure, table: Option<Table>, id: &str) -> Block {
    Block::Figure { figure, table, test_id: Some(id.to_owned()) }
}

fn verdict_cell(verdict: Verdict, lang: Lang) -> Cell {
    Cell::State(verdict.into(), super::criteria::verdict_word(verdict, lang))
}

/// Each sentence once; nothing if there are none.
fn list<'a>(messages: impl IntoIterator<Item = &'a Message>, lang: Lang) -> Option<Block> {
    let mut said = Vec::new();
    for sentence in messages.into_iter().map(|message| lang.say(message)) {
        if !said.contains(&sentence) {
            said.push(sentence);
        }
    }
    (!said.is_empty()).then_some(Block::List(said))
}
