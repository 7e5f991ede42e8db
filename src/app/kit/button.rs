//! Buttons, and links that look like them: `button(t!("save")).primary().id("save").press(save)`.

use super::{icon, nothing, text};
use leptos::prelude::*;
use std::rc::Rc;

#[must_use]
pub struct Button {
    label: String,
    class: &'static str,
    icon: Option<&'static str>,
    labelled: bool,
    id: Option<String>,
    enabled: Option<Rc<dyn Fn() -> bool>>,
}

pub fn button(label: String) -> Button {
    Button { label, class: "button", icon: None, labelled: true, id: None, enabled: None }
}

impl Button {
    /// The one thing that most users come to this screen to do.
    pub fn primary(self) -> Self {
        Self { class: "button primary", ..self }
    }

    pub fn danger(self) -> Self {
        Self { class: "button danger", ..self }
    }

    pub fn quiet(self) -> Self {
        Self { class: "button quiet", ..self }
    }

    pub fn icon(self, path: &'static str) -> Self {
        Self { icon: Some(path), ..self }
    }

    /// Shows the icon alone. The label is still read out, and shown on hovering.
    pub fn only(self, path: &'static str) -> Self {
        Self { labelled: false, ..self.icon(path).quiet() }
    }

    /// Its `data-testid`.
    pub fn id(self, id: &str) -> Self {
        Self { id: Some(id.to_owned()), ..self }
    }

    pub fn enabled(self, enabled: impl Fn() -> bool + 'static) -> Self {
        Self { enabled: Some(Rc::new(enabled)), ..self }
    }

    pub fn press(self, action: impl Fn() + 'static) -> AnyView {
        self.acting(Rc::new(action))
    }

    /// A link to a route such as `boat/spaces`.
    pub fn to(self, route: &str) -> AnyView {
        let (content, name) = self.face();
        view! {
            <a class=self.class href=format!("#/{route}") data-testid=self.id aria-label=name.clone() title=name>
                {content}
            </a>
        }
        .into_any()
    }

    fn acting(self, action: Rc<dyn Fn()>) -> AnyView {
        let (content, name) = self.face();
        let enabled = StoredValue::new_local(self.enabled);
        let disabled = move || enabled.try_get_value().flatten().is_some_and(|enabled| !enabled());
        view! {
            <button
                type="button"
                class=self.class
                data-testid=self.id
                aria-label=name.clone()
                title=name
                disabled=disabled
                on:click=move |_| action()
            >
                {content}
            </button>
        }
        .into_any()
    }

    /// What is shown, and the name to read out when no words are.
    fn face(&self) -> (Vec<AnyView>, Option<String>) {
        let label = self.label.clone();
        let picture = self.icon.map_or_else(nothing, icon);
        if self.labelled { (vec![picture, text(label)], None) } else { (vec![picture], Some(label)) }
    }
}
