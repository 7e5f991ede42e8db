//! The one renderer of `report::Block`s. Charts and folds keep their place while new results come in.

use super::{layout::folding, *};
use crate::{
    learn::term,
    state::lang,
    work::{Job, Task, watch},
};
use adriza::report::{Block, Cell, Fact};
use leptos::prelude::*;
use std::{mem::discriminant, rc::Rc};

/// A job's blocks, kept up with the boat and with what `input` reads. Most screens need no more.
pub fn report<J: Job<Output = Vec<Block>>>(input: impl Fn() -> Option<J::Input> + 'static) -> AnyView {
    task_blocks(watch::<J>(input))
}

pub fn task_blocks(task: Task<Vec<Block>>) -> AnyView {
    outcome(task.status(), blocks(task.bind()))
}

/// Blocks that will not change.
pub fn fixed_blocks(list: Vec<Block>) -> AnyView {
    blocks(Bind::local(list))
}

pub fn blocks(list: Bind<Vec<Block>>) -> AnyView {
    let count = Memo::new(move |_| list.with(Vec::len).unwrap_or_default());
    // Rows are keyed by position, so that a longer or shorter list leaves the others as they are.
    let rows = view! { <For each=move || 0..count.try_get().unwrap_or_default() key=|at| *at children=move |at| block(list.item(at)) /> };
    element("div", "stack blocks", vec![rows.into_any()])
}

fn block(block: Bind<Block>) -> AnyView {
    let kind = move || {
        block.with(|block| match block {
            Block::Figure { figure, table, test_id } => {
                (discriminant(block), figure.title.clone(), test_id.clone(), table.is_some())
            }
            Block::Group { title, .. } => (discriminant(block), title.clone(), None, false),
            _ => (discriminant(block), String::new(), None, false),
        })
    };
    keyed(kind, move |_| match block.get() {
        Some(Block::Figure { test_id, table, .. }) => {
            figure(block, &test_id.unwrap_or("chart".into()), table.is_some())
        }
        Some(Block::Group { open, .. }) => {
            let title = live(move || block.with(group_title).unwrap_or_else(nothing));
            let inner = part!(block, Block::Group { blocks, .. } => blocks);
            folding(title, "group", RwSignal::new(open), Rc::new(move || blocks(inner)))
        }
        _ => keyed(move || block.get(), |block| block.map_or_else(nothing, plain)),
    })
}

fn figure(block: Bind<Block>, id: &str, has_table: bool) -> AnyView {
    let picture = chart(id, part!(block, Block::Figure { figure, .. } => figure));
    if !has_table {
        return picture;
    }
    let figures = part!(block, Block::Figure { table, .. } => table);
    let figures =
        move || live(move || figures.get().flatten().map_or_else(nothing, |all| untrack(|| table(all))));
    element("div", "charted", vec![picture, disclosure(t!("page-table"), &format!("{id}-table"), figures)])
}

fn group_title(block: &Block) -> AnyView {
    match block {
        Block::Group { title, state: Some(state), .. } => state_mark(*state, title.clone()),
        Block::Group { title, .. } => text(title.clone()),
        _ => nothing(),
    }
}

fn plain(block: Block) -> AnyView {
    match block {
        Block::Heading(0..=2, words) => heading(words),
        Block::Heading(_, words) => subheading(words),
        Block::Paragraph(words) => paragraph(words),
        Block::Note(words) => hint(words),
        Block::List(items) => {
            element("ul", "", items.into_iter().map(|item| element("li", "", vec![text(item)])).collect())
        }
        Block::Notice(state, words) => notice(state, words),
        Block::Facts(all) => facts(&all),
        Block::Table(figures) => table(figures),
        Block::Figure { .. } | Block::Group { .. } | Block::PageBreak => nothing(),
    }
}

pub fn facts(facts: &[Fact]) -> AnyView {
    let fact = |fact: &Fact| {
        let value = match fact.value {
            Cell::State(..) | Cell::Link { .. } => cell(&fact.value),
            _ => text(fact.worded(lang())),
        };
        element(
            "div",
            "",
            vec![element("dt", "", vec![term(fact.name.clone())]), element("dd", "", vec![value])],
        )
    };
    element("dl", "facts", facts.iter().map(fact).collect())
}
