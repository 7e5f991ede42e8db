//! A job's result as signals: the latest value, and whether it still answers the latest question.

use super::{
    Job,
    lanes::{self, Reply, Request},
};
use crate::{kit::Bind, state};
use adriza::{boat::Boat, message::Message, msg};
use leptos::prelude::*;
use std::{any::Any, cell::Cell, marker::PhantomData, rc::Rc, time::Duration};
use wasm_bindgen::JsValue;

/// A slow job waits this long for the next key or step, since stopping it costs a worker.
const PAUSE: Duration = Duration::from_millis(150);

type Decode = fn(JsValue) -> Option<Rc<dyn Any>>;

/// A job and its input, with their types erased.
#[derive(Clone)]
struct Question {
    job: &'static str,
    slow: bool,
    input: JsValue,
    boat: Option<Rc<Boat>>,
    decode: Decode,
}

impl Question {
    fn new<J: Job>(input: &J::Input) -> Self {
        Self {
            job: J::NAME,
            slow: J::SLOW,
            // An input that cannot be written is refused by the worker, which fails to read it.
            input: serde_wasm_bindgen::to_value(input).unwrap_or(JsValue::NULL),
            boat: J::USES_BOAT.then(state::boat),
            decode: decode::<J::Output>,
        }
    }

    fn request(&self, asker: u64, reply: Rc<dyn Fn(Reply)>) -> Request {
        Request { asker, job: self.job, input: self.input.clone(), boat: self.boat.clone(), reply }
    }
}

fn decode<T: serde::de::DeserializeOwned + 'static>(output: JsValue) -> Option<Rc<dyn Any>> {
    Some(Rc::new(serde_wasm_bindgen::from_value::<T>(output).ok()?))
}

fn next_number() -> u64 {
    thread_local!(static LAST: Cell<u64> = const { Cell::new(0) });
    LAST.set(LAST.get() + 1);
    LAST.get()
}

#[derive(Clone, Default)]
enum Stage {
    #[default]
    Idle,
    Busy(Option<f64>),
    Done,
    Failed(Message),
    Cancelled,
}

/// How a task stands, whatever it computes. Every reading subscribes.
#[derive(Clone, Copy)]
pub struct Status {
    asker: u64,
    stage: RwSignal<Stage>,
    value: RwSignal<Option<Rc<dyn Any>>, LocalStorage>,
    /// The latest question, and the number that its answer will bear.
    asked: StoredValue<Option<(u64, Question)>, LocalStorage>,
}

impl Status {
    fn new() -> Self {
        let asker = next_number();
        on_cleanup(move || [false, true].into_iter().for_each(|slow| lanes::withdraw(slow, asker)));
        let (stage, value) = (RwSignal::default(), RwSignal::new_local(None));
        Self { asker, stage, value, asked: StoredValue::new_local(None) }
    }

    fn stage(self) -> Stage {
        self.stage.try_get().unwrap_or_default()
    }

    pub fn is_busy(self) -> bool {
        matches!(self.stage(), Stage::Busy(_))
    }

    /// The value, if there is one, does not answer the latest question.
    pub fn is_stale(self) -> bool {
        !matches!(self.stage(), Stage::Done)
    }

    pub fn is_cancelled(self) -> bool {
        matches!(self.stage(), Stage::Cancelled)
    }

    pub fn is_slow(self) -> bool {
        self.question().is_some_and(|(_, question)| question.slow)
    }

    /// From 0 to 1, once the job has reported any.
    pub fn progress(self) -> Option<f64> {
        if let Stage::Busy(share) = self.stage() { share } else { None }
    }

    pub fn error(self) -> Option<Message> {
        if let Stage::Failed(error) = self.stage() { Some(error) } else { None }
    }

    pub fn cancel(self) {
        if let Some((_, question)) = self.question() {
            lanes::withdraw(question.slow, self.asker);
            self.asked.try_set_value(Some((next_number(), question)));
            self.stage.try_set(Stage::Cancelled);
        }
    }

    /// Asks the latest question again.
    pub fn restart(self) {
        let Some((_, question)) = self.question() else { return };
        self.ask(Some(Question { boat: question.boat.as_ref().map(|_| untrack(state::boat)), ..question }));
    }

    fn question(self) -> Option<(u64, Question)> {
        self.asked.try_get_value().flatten()
    }

    fn is_latest(self, number: u64) -> bool {
        self.question().is_some_and(|(latest, _)| latest == number)
    }

    fn ask(self, question: Option<Question>) {
        let (number, earlier) = (next_number(), self.question());
        self.asked.try_set_value(question.clone().map(|question| (number, question)));
        if earlier.as_ref().is_some_and(|(_, earlier)| earlier.slow) {
            lanes::withdraw(true, self.asker);
        }
        let Some(question) = question else {
            self.value.try_set(None);
            self.stage.try_set(Stage::Idle);
            return;
        };
        self.stage.try_set(Stage::Busy(None));
        let (slow, decode) = (question.slow, question.decode);
        let request = question.request(self.asker, Rc::new(move |reply| self.hear(number, decode, reply)));
        let submit = move || {
            if self.is_latest(number) {
                lanes::submit(slow, request);
            }
        };
        if slow && earlier.is_some() { set_timeout(submit, PAUSE) } else { submit() }
    }

    fn hear(self, number: u64, decode: Decode, reply: Reply) {
        let stage = match reply {
            Reply::Progress(share) => Stage::Busy(Some(share)),
            // An answer to an earlier question is still shown, as stale, while a later one is awaited.
            Reply::Done(_) if !untrack(|| self.is_busy()) => return,
            Reply::Done(result) => {
                match result.and_then(|output| decode(output).ok_or(msg!("page-work-failed"))) {
                    Ok(value) => {
                        self.value.try_set(Some(value));
                        Stage::Done
                    }
                    Err(error) => {
                        if self.is_latest(number) {
                            self.value.try_set(None);
                        }
                        Stage::Failed(error)
                    }
                }
            }
        };
        if self.is_latest(number) {
            self.stage.try_set(stage);
        }
    }

    fn follow(self, question: Box<dyn Fn() -> Option<Question>>) {
        // Busy from the first, so that nothing takes the screen for settled before the effect has run.
        self.stage.set(Stage::Busy(None));
        Effect::new(move || {
            let question = question();
            untrack(|| self.ask(question));
        });
    }
}

/// A job's result. It stops with the screen that made it.
pub struct Task<T>(Status, PhantomData<fn() -> T>);

impl<T> Clone for Task<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Task<T> {}

impl<T: 'static> Task<T> {
    /// A task that waits for [`start`](Self::start).
    pub fn idle() -> Self {
        Self(Status::new(), PhantomData)
    }

    /// Runs a job once, on the boat as she is now. Later edits do not mark the result stale: what stays on
    /// screen belongs in [`watch`].
    pub fn start<J: Job<Output = T>>(self, input: &J::Input) {
        untrack(|| self.0.ask(Some(Question::new::<J>(input))));
    }

    pub fn status(self) -> Status {
        self.0
    }

    /// The latest value, which may be stale: show it inside `kit::outcome`.
    pub fn latest(self) -> Option<Rc<T>> {
        self.0.value.try_get()??.downcast().ok()
    }

    /// The value, only if it answers the latest question.
    pub fn current(self) -> Option<Rc<T>> {
        if self.0.is_stale() { None } else { self.latest() }
    }

    /// The latest value, to read only: for `kit::blocks` and `kit::chart`, through `part!`.
    pub fn bind(self) -> Bind<T> {
        let read =
            move |visit: &mut dyn FnMut(&dyn Any)| self.latest().into_iter().for_each(|value| visit(&*value));
        Bind::from_visitors(Rc::new(read), Rc::new(|_| ()))
    }

    /// Acts on each fresh result: to download or print it, say.
    pub fn then(self, act: impl Fn(&T) + 'static) -> Self {
        Effect::new(move |_| self.current().map(|value| untrack(|| act(&value))));
        self
    }
}

/// Runs a job now, and again whenever the boat or anything that `input` reads changes. Only the latest
/// question waits its turn. While `input` gives `None`, nothing runs and there is no value.
pub fn watch<J: Job>(input: impl Fn() -> Option<J::Input> + 'static) -> Task<J::Output> {
    let task = Task::idle();
    task.0.follow(Box::new(move || input().map(|input| Question::new::<J>(&input))));
    task
}

/// Runs a job once, whatever becomes of the screen.
pub fn run<J: Job>(input: &J::Input, done: impl Fn(Result<Rc<J::Output>, Message>) + 'static) {
    let typed = move |result: Result<Rc<dyn Any>, Message>| {
        done(result.and_then(|value| value.downcast().map_err(|_| msg!("page-work-failed"))));
    };
    run_once(untrack(|| Question::new::<J>(input)), Box::new(typed));
}

type Answer = Result<Rc<dyn Any>, Message>;

fn run_once(question: Question, done: Box<dyn Fn(Answer)>) {
    let decode = question.decode;
    let reply = move |reply| {
        if let Reply::Done(result) = reply {
            done(result.and_then(|output| decode(output).ok_or(msg!("page-work-failed"))));
        }
    };
    lanes::submit(question.slow, question.request(next_number(), Rc::new(reply)));
}
