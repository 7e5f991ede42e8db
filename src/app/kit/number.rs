//! Fields that take a figure, with a decimal comma or point. A good figure counts as it is typed; a bad one
//! is named, and the value goes back to what it was when the user came to the field.

use super::{Bind, Field, button, element, group, icons, nothing, text};
use crate::{
    state::{Gesture, lang},
    t,
};
use adriza::language::parse_number;
use leptos::prelude::*;
use std::ops::Bound;

/// Beyond any boat, and far short of overflowing a sum.
const LARGEST: f64 = 1e9;

impl Field {
    pub fn number(self, bind: Bind<f64>) -> AnyView {
        let (input, fault) = self.input(required(bind), false);
        self.frame("field", input, fault)
    }

    /// A figure that may be left empty, which means "not known", never zero.
    pub fn optional(self, bind: Bind<Option<f64>>) -> AnyView {
        let (input, fault) = self.input(bind, true);
        self.frame("field", input, fault)
    }

    /// A figure between large minus and plus buttons, whose ids end in `-less` and `-more`.
    pub fn stepper(self, bind: Bind<f64>, step: f64) -> AnyView {
        let (stepper, fault) = self.stepping(bind, step);
        self.frame("field wide", stepper, fault)
    }

    /// A stepper with a slider beneath it, whose id ends in `-slider`. Typing may go past the slider's ends:
    /// only `min` and `max` refuse a figure.
    pub fn slider(self, bind: Bind<f64>, from: f64, to: f64, step: f64) -> AnyView {
        let (stepper, fault) = self.stepping(bind, step);
        let gesture = StoredValue::new(Gesture::begin());
        let slide = move |event| {
            if let Some((value, gesture)) =
                parse_number(&event_target_value(&event)).zip(gesture.try_get_value())
            {
                gesture.continues(&mut || bind.set(value));
            }
        };
        let release = move |_| {
            gesture.try_set_value(Gesture::begin());
        };
        let slider = view! {
            <input
                type="range"
                min=from.to_string()
                max=to.to_string()
                step=step.to_string()
                aria-label=self.label.clone()
                data-testid=format!("{}-slider", self.id)
                prop:value=move || bind.get().unwrap_or(from).to_string()
                on:input=slide
                on:change=release
            />
        };
        self.frame("field full", group(vec![stepper, slider.into_any()]), fault)
    }

    fn stepping(&self, bind: Bind<f64>, step: f64) -> (AnyView, AnyView) {
        let (input, fault) = self.input(required(bind), false);
        let nudge = |label: String, path, suffix: &str, step: f64| {
            let limits = self.clone();
            let next = move || {
                let value = bind.get()?;
                // Rounded, so that ten steps of 0.1 make 1.
                let mut next = (((value + step) * 1e9).round() / 1e9).min(limits.high.unwrap_or(LARGEST));
                if let Bound::Included(least) = limits.low {
                    next = next.max(least);
                }
                (next != value && limits.objection(next).is_none()).then_some(next)
            };
            let possible = next.clone();
            let button = button(label).only(path).id(&format!("{}-{suffix}", self.id));
            button
                .enabled(move || possible().is_some())
                .press(move || next().into_iter().for_each(|to| bind.set(to)))
        };
        let less = nudge(t!("page-less", what = &self.label), icons::MINUS, "less", -step);
        let more = nudge(t!("page-more", what = &self.label), icons::PLUS, "more", step);
        (element("div", "stepper", vec![less, input, more]), fault)
    }

    fn objection(&self, value: f64) -> Option<String> {
        let (field, most) = (&self.label, self.high.unwrap_or(LARGEST));
        match self.low {
            Bound::Included(least) if value < least => {
                Some(t!("page-at-least", field = field, limit = least))
            }
            Bound::Excluded(bound) if value <= bound => Some(t!("page-above", field = field, limit = bound)),
            _ if value < -LARGEST => Some(t!("page-at-least", field = field, limit = -LARGEST)),
            _ if value > most => Some(t!("page-at-most", field = field, limit = most)),
            _ if self.decimals == 0 && value.fract() != 0.0 => Some(t!("page-whole-number", field = field)),
            _ => None,
        }
    }

    fn read(&self, typed: &str, may_be_empty: bool) -> Result<Option<f64>, String> {
        if typed.trim().is_empty() {
            return if may_be_empty { Ok(None) } else { Err(t!("page-needs-number", field = &self.label)) };
        }
        let value =
            parse_number(typed).ok_or_else(|| t!("page-not-a-number", field = &self.label, text = typed))?;
        self.objection(value).map_or(Ok(Some(value)), Err)
    }

    fn input(&self, bind: Bind<Option<f64>>, may_be_empty: bool) -> (AnyView, AnyView) {
        let decimals = self.decimals;
        let worded =
            move |value: Option<f64>| value.map(|value| lang().trimmed(value, decimals)).unwrap_or_default();
        let value = move || bind.get().flatten();
        let first = untrack(value);
        let (shown, fault) = (RwSignal::new(worded(first)), RwSignal::new(String::new()));
        // The value that this field last saw or wrote. Any other came from elsewhere, and replaces the text.
        let known = StoredValue::new(first);
        let visit = StoredValue::new((Gesture::begin(), first));

        Effect::new(move || {
            let value = value();
            if known.try_get_value().is_some_and(|known| known != value) {
                known.set_value(value);
                visit.set_value((Gesture::begin(), value));
                shown.set(worded(value));
                fault.set(String::new());
            }
        });

        let limits = self.clone();
        let take = move |event: web_sys::Event| {
            let Some((gesture, before)) = visit.try_get_value() else { return };
            let (typed, finished) = (event_target_value(&event), event.type_() == "change");
            let read = limits.read(&typed, may_be_empty);
            let wanted = *read.as_ref().unwrap_or(&before);
            if wanted != value() {
                gesture.continues(&mut || bind.set(wanted));
            }
            known.set_value(value());
            if finished {
                visit.set_value((Gesture::begin(), value()));
            }
            let only_begun = !finished && matches!(typed.trim(), "" | "-" | "." | "," | "0" | "0." | "0,");
            fault.set(read.err().filter(|_| !only_begun).unwrap_or_default());
            shown.set(typed);
        };

        // A phone's decimal keypad has no minus sign.
        let signed = !matches!(self.low, Bound::Included(least) | Bound::Excluded(least) if least >= 0.0);
        let unit =
            if self.unit.is_empty() { nothing() } else { element("span", "", vec![text(self.unit.clone())]) };
        let input = view! {
            <input
                type="text"
                inputmode=if signed { "text" } else { "decimal" }
                autocomplete="off"
                id=self.id.clone()
                data-testid=self.id.clone()
                aria-describedby=format!("{}-fault", self.id)
                aria-invalid=move || fault.try_with(|fault| !fault.is_empty()).unwrap_or_default().to_string()
                prop:value=move || shown.try_get().unwrap_or_default()
                on:input=take.clone()
                on:change=take
            />
        };
        (element("div", "figure", vec![input.into_any(), unit]), self.fault(fault))
    }
}

fn required(bind: Bind<f64>) -> Bind<Option<f64>> {
    Bind::new(move || bind.get().map(Some), move |value| value.into_iter().for_each(|value| bind.set(value)))
}

impl Bind<usize> {
    /// A count as a figure, for a field with `.min(0.0).decimals(0)`.
    pub fn figure(self) -> Bind<f64> {
        self.convert(|count| *count as f64, |figure| figure.round() as usize)
    }
}
