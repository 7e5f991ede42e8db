//! A list whose rows open for editing, and can be added and removed.

use super::{Bind, button, element, group, icons, keyed, layout::folding, live_text, row, stack};
use crate::t;
use leptos::prelude::*;
use std::rc::Rc;

/// `summary` gives a closed row's name and detail, and `editor` an open row's fields. A row's `data-testid` is
/// the list's id, a dash and its position. A row that has just been added opens by itself: put the buttons
/// that add rows after the list.
pub fn list_editor<T: 'static>(
    id: &str,
    items: Bind<Vec<T>>,
    summary: impl Fn(&T) -> (String, String) + 'static,
    editor: impl Fn(Bind<T>, usize) -> AnyView + 'static,
) -> AnyView {
    let remove = move |index| {
        items.update(|items| {
            if index < items.len() {
                items.remove(index);
            }
        });
    };
    list(
        id,
        Rows {
            count: Box::new(move || items.with(Vec::len).unwrap_or_default()),
            summary: Box::new(move |index| items.with(|items| items.get(index).map(&summary)).flatten()),
            editor: Box::new(move |index| editor(items.item(index), index)),
            remove: Box::new(remove),
        },
    )
}

/// A list's rows by position, for a list that is not a plain `Vec` or whose removals have consequences.
pub struct Rows {
    pub count: Box<dyn Fn() -> usize>,
    pub summary: Box<dyn Fn(usize) -> Option<(String, String)>>,
    pub editor: Box<dyn Fn(usize) -> AnyView>,
    pub remove: Box<dyn Fn(usize)>,
}

pub fn list(id: &str, rows: Rows) -> AnyView {
    let (id, rows) = (id.to_owned(), Rc::new(rows));
    let counted = rows.clone();
    let before = std::cell::Cell::new(usize::MAX);
    keyed(
        move || (counted.count)(),
        move |count| {
            let grew = before.replace(count).checked_add(1) == Some(count);
            let row =
                |index| list_row(&format!("{id}-{index}"), rows.clone(), index, grew && index + 1 == count);
            element("div", "list", (0..count).map(row).collect())
        },
    )
}

fn list_row(id: &str, rows: Rc<Rows>, index: usize, open: bool) -> AnyView {
    let (named, detailed) = (rows.clone(), rows.clone());
    let title = group(vec![
        live_text(move || (named.summary)(index).unwrap_or_default().0),
        element("small", "", vec![live_text(move || (detailed.summary)(index).unwrap_or_default().1)]),
    ]);
    let remove_id = format!("{id}-remove");
    let content = move || {
        let owner = rows.clone();
        let remove = button(t!("page-remove")).danger().icon(icons::DELETE).id(&remove_id);
        stack(vec![(rows.editor)(index), row(vec![remove.press(move || (owner.remove)(index))])])
    };
    folding(title, id, RwSignal::new(open), Rc::new(content))
}
