//! Text, containers, and the regions that redraw when what they read changes.

use super::{button, icon, icons};
use crate::{learn::term, t};
use leptos::{either::Either, html::custom, prelude::*};
use std::rc::Rc;

/// Any element, for what the kit lacks.
pub fn element(tag: &'static str, class: &str, children: Vec<AnyView>) -> AnyView {
    custom(tag).class(class.to_owned()).child(children).into_any()
}

/// Sets an attribute on a view's outer element.
pub fn attribute(view: AnyView, name: &'static str, value: &str) -> AnyView {
    view.attr(name, value.to_owned()).into_any()
}

/// Names a view for browser tests.
pub fn test_id(id: &str, view: AnyView) -> AnyView {
    attribute(view, "data-testid", id)
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Several views with no element round them.
pub fn group(children: Vec<AnyView>) -> AnyView {
    children.into_any()
}

/// Bare text. It is never read as markup.
pub fn text(words: String) -> AnyView {
    words.into_any()
}

pub fn paragraph(words: String) -> AnyView {
    element("p", "", vec![text(words)])
}

/// Small, quiet text.
pub fn hint(words: String) -> AnyView {
    element("p", "hint", vec![text(words)])
}

pub fn heading(words: String) -> AnyView {
    element("h2", "", vec![text(words)])
}

pub fn subheading(words: String) -> AnyView {
    element("h3", "", vec![text(words)])
}

/// One above another.
pub fn stack(children: Vec<AnyView>) -> AnyView {
    element("div", "stack", children)
}

/// Side by side, wrapping: for buttons.
pub fn row(children: Vec<AnyView>) -> AnyView {
    element("div", "row", children)
}

/// As many columns as fit: for fields and read-outs.
pub fn grid(children: Vec<AnyView>) -> AnyView {
    element("div", "grid", children)
}

/// Two columns on a laptop; on a phone, the first above the second.
pub fn columns(first: Vec<AnyView>, second: Vec<AnyView>) -> AnyView {
    element("div", "columns", vec![stack(first), stack(second)])
}

/// A panel. An empty title gives no heading.
pub fn card(title: String, mut children: Vec<AnyView>) -> AnyView {
    if !title.is_empty() {
        children.insert(0, heading(title));
    }
    element("section", "card stack", children)
}

/// A whole screen, with a link to the route above it if there is one.
pub fn screen(title: String, back: Option<&str>, mut children: Vec<AnyView>) -> AnyView {
    let back =
        back.map_or_else(nothing, |route| button(t!("page-back")).only(icons::BACK).id("back").to(route));
    let title = view! { <h1 tabindex="-1">{title}</h1> }.into_any();
    children.insert(0, element("div", "screen-title", vec![back, title]));
    stack(children)
}

/// A figure with its label and unit, as on an instrument.
pub fn readout(label: String, value: String, unit: &str) -> AnyView {
    let unit = element("small", "", vec![text(format!(" {unit}"))]);
    let value = element("strong", "", vec![text(value), unit]);
    element("div", "readout", vec![element("span", "", vec![term(label)]), value])
}

/// A large link to another screen. Put several in [`tiles`].
pub fn tile(path: &'static str, title: String, detail: String, route: &str) -> AnyView {
    let id = format!("to-{}", route.replace('/', "-"));
    view! {
        <a class="tile" href=format!("#/{route}") data-testid=id>
            {icon(path)}
            <span><strong>{title}</strong><small>{detail}</small></span>
            {icon(icons::NEXT)}
        </a>
    }
    .into_any()
}

pub fn tiles(children: Vec<AnyView>) -> AnyView {
    element("div", "tiles", children)
}

/// A link within a sentence, to a route such as `boat/lightship?field=lightship-vcg`.
pub fn link(words: String, route: &str) -> AnyView {
    view! { <a href=format!("#/{route}")>{words}</a> }.into_any()
}

/// Links to sibling screens, as (label, route); the one at `current` is marked.
pub fn tabs(links: Vec<(String, String)>, current: usize) -> AnyView {
    let links = links.into_iter().enumerate().map(|(index, (label, route))| {
        let tab = test_id(&format!("to-{}", route.replace('/', "-")), link(label, &route));
        if index == current { attribute(tab, "aria-current", "page") } else { tab }
    });
    element("div", "tabs", links.collect())
}

/// Built afresh whenever a signal that it reads changes. Keep fields out of it, or they lose the focus as
/// the user types: see [`keyed`].
pub fn live(build: impl Fn() -> AnyView + 'static) -> AnyView {
    rebuilding(Rc::new(build))
}

fn rebuilding(build: Rc<dyn Fn() -> AnyView>) -> AnyView {
    let build = StoredValue::new_local(build);
    // Changing sides stops Leptos from patching the old elements, which may be of quite another view.
    let mut left = false;
    (move || {
        left = !left;
        let view = build.try_get_value().map_or_else(nothing, |build| build());
        if left { Either::Left(view) } else { Either::Right(view) }
    })
    .into_any()
}

/// Built afresh only when the key changes, whatever else the view reads.
pub fn keyed<K>(key: impl Fn() -> K + 'static, build: impl Fn(K) -> AnyView + 'static) -> AnyView
where
    K: Clone + PartialEq + 'static,
{
    let last = Rc::new(std::cell::RefCell::new(None));
    let latest = last.clone();
    rebuilding_when(
        Rc::new(move || {
            let key = Some(key());
            last.replace(key.clone()) != key
        }),
        Rc::new(move || {
            let key = latest.borrow().clone();
            key.map_or_else(nothing, &build)
        }),
    )
}

fn rebuilding_when(changed: Rc<dyn Fn() -> bool>, build: Rc<dyn Fn() -> AnyView>) -> AnyView {
    let changed = StoredValue::new_local(changed);
    let changes = Memo::new(move |count: Option<&u32>| {
        let changed = changed.try_get_value().is_some_and(|changed| changed());
        count.copied().unwrap_or_default().wrapping_add(changed.into())
    });
    live(move || {
        changes.try_get();
        untrack(|| build())
    })
}

/// Shown only while the condition holds.
pub fn when(condition: impl Fn() -> bool + 'static, build: impl Fn() -> AnyView + 'static) -> AnyView {
    keyed(condition, move |holds| if holds { build() } else { nothing() })
}

/// Text that follows the signals it reads.
pub fn live_text(words: impl Fn() -> String + 'static) -> AnyView {
    following(Rc::new(words))
}

fn following(words: Rc<dyn Fn() -> String>) -> AnyView {
    let words = StoredValue::new_local(words);
    (move || words.try_get_value().map(|words| words()).unwrap_or_default()).into_any()
}

/// A section that opens on a tap. Its content, and any job in it, exists only while it is open.
pub fn disclosure(title: String, id: &str, content: impl Fn() -> AnyView + 'static) -> AnyView {
    folding(text(title), id, RwSignal::new(false), Rc::new(content))
}

pub(super) fn folding(
    title: AnyView,
    id: &str,
    open: RwSignal<bool>,
    content: Rc<dyn Fn() -> AnyView>,
) -> AnyView {
    let is_open = move || open.try_get().unwrap_or_default();
    let toggle = move |_| {
        open.try_update(|open| *open = !*open);
    };
    view! {
        <div class="disclosure">
            <button type="button" data-testid=id.to_owned() aria-expanded=move || is_open().to_string() on:click=toggle>
                <span>{title}</span>
                {icon(icons::NEXT)}
            </button>
            {when(is_open, move || stack(vec![content()]))}
        </div>
    }
    .into_any()
}

/// One step of a guided path, counted from 0, with its buttons at the foot.
pub fn wizard_step(
    step: usize,
    steps: usize,
    title: String,
    mut body: Vec<AnyView>,
    buttons: Vec<AnyView>,
) -> AnyView {
    let marks =
        (0..steps.min(60)).map(|mark| element("i", if mark <= step { "done" } else { "" }, Vec::new()));
    let count = hint(t!("page-step", step = step + 1, steps = steps));
    body.splice(0..0, [element("div", "steps", marks.collect()), count, heading(title)]);
    body.push(element("div", "row wizard-buttons", buttons));
    element("section", "card stack", body)
}
