//! One lesson: predict, try, see why.

use super::{bench::Bench, glossary, presenting};
use crate::{kit::*, route, state::lang};
use adriza::classroom::{Lesson, Scenario, lessons};
use adriza::report::State;
use leptos::prelude::untrack;
use presenting::Key;

const PREDICT: usize = 0;
const TRY: usize = 1;
const WHY: usize = 2;

#[derive(Clone, Copy)]
struct Class {
    index: usize,
    lesson: &'static Lesson,
    bench: Bench,
    step: Bind<usize>,
    guess: Bind<Option<usize>>,
    was_shown: Bind<bool>,
}

pub fn view(index: usize) -> AnyView {
    let Some(lesson) = lessons().get(index) else { return nothing() };
    let bench = Bench::new(Scenario::new(lesson.boats.clone()), lesson.shows_criteria);
    let class = Class {
        index,
        lesson,
        bench,
        step: Bind::local(PREDICT),
        guess: Bind::local(None),
        was_shown: Bind::local(false),
    };
    presenting::listen(move |key| class.press(key));
    let panel = keyed(move || class.step.get().unwrap_or(PREDICT), move |step| class.panel(step));
    bench.screen(lesson.title.say(lang()), &lesson.shows, move || class.reset(), panel)
}

impl Class {
    fn reset(self) {
        self.bench.reset(Scenario::new(self.lesson.boats.clone()));
        self.was_shown.set(false);
    }

    fn show(self) {
        self.was_shown.set(true);
        self.bench.scenario.update(|scenario| {
            (scenario.boats, scenario.sea) = (self.lesson.done(), self.lesson.sea.unwrap_or_default());
        });
        self.bench.held.set(self.lesson.heel);
    }

    fn neighbour(self, index: Option<usize>) -> String {
        index
            .and_then(|index| lessons().get(index))
            .map_or("learn".to_owned(), |lesson| format!("learn/lesson/{}", lesson.id))
    }

    fn answer(self, option: usize) {
        self.guess.set(Some(option));
        self.step.set(TRY);
    }

    /// A clicker's one button walks through the whole lesson.
    fn press(self, key: Key) -> bool {
        match (key, self.step.get().unwrap_or(PREDICT)) {
            (Key::Option(option), PREDICT) if option < self.lesson.options.len() => self.answer(option),
            (Key::Option(_), _) => return false,
            (Key::Reset, _) => self.reset(),
            (Key::Next, TRY) if self.was_shown.get() == Some(false) => self.show(),
            (Key::Next, WHY) => route::go(&self.neighbour(Some(self.index + 1))),
            (Key::Next, step) => self.step.set(step + 1),
            (Key::Back, PREDICT) => route::go(&self.neighbour(self.index.checked_sub(1))),
            (Key::Back, step) => self.step.set(step - 1),
        }
        true
    }

    fn panel(self, step: usize) -> AnyView {
        let Self { lesson, bench, .. } = self;
        let back = || {
            button(t!("learn-back"))
                .quiet()
                .id("lesson-back")
                .press(move || self.step.set(step.saturating_sub(1)))
        };
        let words = |words: String| element("p", "lesson-words", vec![text(words)]);
        match step {
            PREDICT => {
                let option = |(index, option): (usize, &adriza::classroom::Words)| {
                    button(option.say(lang()))
                        .id(&format!("option-{index}"))
                        .press(move || self.answer(index))
                };
                let options =
                    element("div", "lesson-options", lesson.options.iter().enumerate().map(option).collect());
                wizard_step(
                    step,
                    3,
                    t!("learn-predict"),
                    vec![words(lesson.question.say(lang())), options],
                    Vec::new(),
                )
            }
            TRY => {
                let mut body = vec![words(lesson.task.say(lang()))];
                body.extend((!lesson.controls.is_empty()).then(|| bench.controls(&lesson.controls)));
                body.extend(lesson.sea.map(|_| bench.sea()));
                body.push(disclosure(t!("learn-hold-at"), "heeling", move || bench.heeling()));
                let show = button(t!("learn-show-me")).id("show-me").press(move || self.show());
                let next =
                    button(t!("learn-why")).primary().id("lesson-next").press(move || self.step.set(WHY));
                wizard_step(step, 3, t!("learn-try"), body, vec![back(), show, next])
            }
            _ => {
                bench.held.set(None);
                let answer =
                    lesson.options.get(lesson.answer).map(|option| option.say(lang())).unwrap_or_default();
                let outcome = match untrack(|| self.guess.get()).flatten() {
                    Some(guess) if guess == lesson.answer => {
                        notice(State::Good, t!("learn-right", answer = answer))
                    }
                    _ => notice(State::Neutral, t!("learn-answer", answer = answer)),
                };
                let terms = row(lesson.terms.iter().map(|key| glossary::entry_button(key)).collect());
                let onward = if self.index + 1 < lessons().len() {
                    t!("learn-next-lesson")
                } else {
                    t!("learn-all-lessons")
                };
                let next =
                    button(onward).primary().id("lesson-next").to(&self.neighbour(Some(self.index + 1)));
                let body = vec![test_id("answer", outcome), words(lesson.why.say(lang())), terms];
                wizard_step(step, 3, t!("learn-why"), body, vec![back(), next])
            }
        }
    }
}
