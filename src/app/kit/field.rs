//! Labelled inputs: `field(t!("mass"), "mass").unit("t").above(0.0).number(bind)`.
//! Those that take a figure are in `number`.

use super::{Bind, element, live_text, nothing, text};
use leptos::prelude::*;
use std::ops::Bound;

#[must_use]
#[derive(Clone)]
pub struct Field {
    pub(super) label: String,
    pub(super) id: String,
    pub(super) unit: String,
    pub(super) low: Bound<f64>,
    pub(super) high: Option<f64>,
    pub(super) decimals: u8,
    hint: Option<String>,
    narrow: bool,
}

/// The id is the input's `data-testid`, and what a link's `?field=` names. It is unique on its screen.
pub fn field(label: String, id: &str) -> Field {
    let (id, unit) = (id.to_owned(), String::new());
    Field { label, id, unit, low: Bound::Unbounded, high: None, decimals: 4, hint: None, narrow: false }
}

impl Field {
    pub fn unit(self, unit: &str) -> Self {
        Self { unit: unit.to_owned(), ..self }
    }

    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    /// In a grid, takes one column as a figure does.
    pub fn narrow(self) -> Self {
        Self { narrow: true, ..self }
    }

    pub fn min(self, least: f64) -> Self {
        Self { low: Bound::Included(least), ..self }
    }

    pub fn above(self, bound: f64) -> Self {
        Self { low: Bound::Excluded(bound), ..self }
    }

    pub fn max(self, most: f64) -> Self {
        Self { high: Some(most), ..self }
    }

    /// The most decimals shown; 4 unless set. With none, only whole numbers are taken.
    pub fn decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// A line of text, handed over when the user leaves it or presses Enter.
    pub fn text(self, bind: Bind<String>) -> AnyView {
        self.line("text", bind)
    }

    /// A line of text, handed over at every key.
    pub fn search(self, bind: Bind<String>) -> AnyView {
        self.line("search", bind)
    }

    /// A day as `YYYY-MM-DD`, or empty.
    pub fn date(self, bind: Bind<String>) -> AnyView {
        self.line("date", bind)
    }

    fn line(self, kind: &'static str, bind: Bind<String>) -> AnyView {
        // A memo, so that an edit elsewhere does not wipe what is being typed.
        let value = Memo::new(move |_| bind.get().unwrap_or_default());
        let typed = move |event: web_sys::Event| {
            if kind == "search" {
                bind.set(event_target_value(&event));
            }
        };
        let left = move |event: web_sys::Event| {
            bind.set(event_target_value(&event));
            // The owner may have refused or tidied the text.
            if let Some(kept) = bind.get() {
                event_target::<web_sys::HtmlInputElement>(&event).set_value(&kept);
            }
        };
        let input = view! {
            <input
                type=kind
                id=self.id.clone()
                data-testid=self.id.clone()
                autocomplete="off"
                prop:value=move || value.try_get().unwrap_or_default()
                on:input=typed
                on:change=left
            />
        };
        self.frame("field wide", input.into_any(), nothing())
    }

    /// Several lines, handed over at every key: for notes and pasted tables.
    pub fn text_area(self, bind: Bind<String>) -> AnyView {
        let input = view! {
            <textarea
                id=self.id.clone()
                data-testid=self.id.clone()
                rows="6"
                spellcheck="false"
                prop:value=move || bind.get().unwrap_or_default()
                on:input=move |event| bind.set(event_target_value(&event))
            />
        };
        self.frame("field full", input.into_any(), nothing())
    }

    pub fn toggle(self, bind: Bind<bool>) -> AnyView {
        let hint = self.hint.map_or_else(nothing, |hint| element("small", "", vec![text(hint)]));
        view! {
            <label class="toggle">
                <input
                    type="checkbox"
                    id=self.id.clone()
                    data-testid=self.id
                    prop:checked=move || bind.get().unwrap_or_default()
                    on:change=move |event| bind.set(event_target_checked(&event))
                />
                <span>{self.label}{hint}</span>
            </label>
        }
        .into_any()
    }

    /// One of a list, from a drop-down. Each option's `value` is its position.
    pub fn select<T: Clone + PartialEq + 'static>(self, bind: Bind<T>, options: Vec<(T, String)>) -> AnyView {
        let (position, labels) = by_position(bind, options);
        self.drop_down(position, labels)
    }

    /// One of a few, all in view. Each choice's `data-testid` is the field's id, a dash and its position.
    pub fn choice<T: Clone + PartialEq + 'static>(self, bind: Bind<T>, options: Vec<(T, String)>) -> AnyView {
        let (position, labels) = by_position(bind, options);
        self.segments(position, labels)
    }

    fn drop_down(self, position: Bind<usize>, labels: Vec<String>) -> AnyView {
        let count = labels.len();
        let options = labels.into_iter().enumerate().map(|(index, label)| {
            let chosen = move || position.get() == Some(index);
            view! { <option value=index.to_string() prop:selected=chosen>{label}</option> }.into_any()
        });
        // Without this, a value that is not in the list would pass for the first option.
        let none = move || position.get().is_none_or(|index| index >= count);
        let choose = move |event| {
            if let Ok(index) = event_target_value(&event).parse() {
                position.set(index);
            }
        };
        let input = view! {
            <select id=self.id.clone() data-testid=self.id.clone() on:change=choose>
                {options.collect::<Vec<_>>()}
                <option value="" hidden disabled prop:selected=none>"—"</option>
            </select>
        };
        self.frame("field wide", input.into_any(), nothing())
    }

    fn segments(self, position: Bind<usize>, labels: Vec<String>) -> AnyView {
        let options = labels.into_iter().enumerate().map(|(index, label)| {
            view! {
                <label>
                    <input
                        type="radio"
                        name=self.id.clone()
                        data-testid=format!("{}-{index}", self.id)
                        prop:checked=move || position.get() == Some(index)
                        on:change=move |_| position.set(index)
                    />
                    <span>{label}</span>
                </label>
            }
            .into_any()
        });
        let options = element("div", "segments", options.collect());
        let hint = self.hint.map_or_else(nothing, super::hint);
        view! { <fieldset class="field full" id=self.id tabindex="-1"><legend>{self.label}</legend>{options}{hint}</fieldset> }
            .into_any()
    }

    /// The label above a control, and the hint below it.
    pub(super) fn frame(self, class: &'static str, control: AnyView, fault: AnyView) -> AnyView {
        let class = if self.narrow { "field" } else { class };
        let label = view! { <label for=self.id>{self.label}</label> }.into_any();
        element("div", class, vec![label, control, fault, self.hint.map_or_else(nothing, super::hint)])
    }

    /// Where a field says what is wrong with its text.
    pub(super) fn fault(&self, fault: RwSignal<String>) -> AnyView {
        let words = live_text(move || fault.try_get().unwrap_or_default());
        let id = format!("{}-fault", self.id);
        view! { <p class="fault" role="alert" id=id.clone() data-testid=id>{words}</p> }.into_any()
    }
}

fn by_position<T: Clone + PartialEq + 'static>(
    bind: Bind<T>,
    options: Vec<(T, String)>,
) -> (Bind<usize>, Vec<String>) {
    let (values, labels): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let known = values.clone();
    let position = Bind::new(
        move || bind.with(|value| known.iter().position(|known| known == value).unwrap_or(usize::MAX)),
        move |index| {
            if let Some(value) = values.get(index) {
                bind.set(value.clone());
            }
        },
    );
    (position, labels)
}
