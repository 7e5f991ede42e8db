//! One modal dialog at a time, above whatever screen is showing.

use super::{Bind, button, element, heading, icons, live, nothing, paragraph, row, stack};
use crate::t;
use leptos::{html, prelude::*};
use std::rc::Rc;

type Content = (String, Rc<dyn Fn() -> AnyView>);

thread_local! {
    static OPEN: Bind<Option<Content>> = Bind::lasting(None);
}

fn open() -> Bind<Option<Content>> {
    OPEN.with(|open| *open)
}

pub fn open_dialog(title: String, content: impl Fn() -> AnyView + 'static) {
    open().set(Some((title, Rc::new(content))));
}

pub fn close_dialog() {
    open().set(None);
}

/// Asks before doing what cannot be undone. The buttons' ids are `confirm` and `dismiss`.
pub fn confirm(title: String, question: String, verb: String, action: impl Fn() + 'static) {
    let action: Rc<dyn Fn()> = Rc::new(action);
    open_dialog(title, move || {
        let action = action.clone();
        let yes = button(verb.clone()).primary().id("confirm").press(move || {
            close_dialog();
            action();
        });
        let no = button(t!("page-cancel")).id("dismiss").press(close_dialog);
        stack(vec![paragraph(question.clone()), row(vec![yes, no])])
    });
}

/// Where dialogs appear. The shell holds the only one.
pub fn dialog_slot() -> AnyView {
    live(|| {
        let Some((title, content)) = open().get().flatten() else { return nothing() };
        let node = NodeRef::<html::Dialog>::new();
        Effect::new(move |_| node.try_get().flatten().map(|dialog| dialog.show_modal().is_ok()));
        let close = button(t!("page-close")).only(icons::CROSS).id("close-dialog").press(close_dialog);
        let top = element("div", "dialog-title", vec![heading(title.clone()), close]);
        let body = stack(vec![top, untrack(|| content())]);
        view! { <dialog node_ref=node aria-label=title data-testid="dialog" on:close=|_| close_dialog()>{body}</dialog> }
            .into_any()
    })
}
