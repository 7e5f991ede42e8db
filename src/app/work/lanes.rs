//! The page's side of the two workers: a queue each, and one request under way at a time.

use super::worker::{get, object};
use crate::{browser, state};
use adriza::{boat::Boat, message::Message, msg};
use std::{cell::RefCell, collections::VecDeque, rc::Rc};
use wasm_bindgen::{JsCast, JsValue, closure::Closure};
use web_sys::{Event, MessageEvent, Worker};

pub(super) enum Reply {
    Progress(f64),
    Done(Result<JsValue, Message>),
}

pub(super) struct Request {
    /// Who asks. A later request from the same asker takes this one's place.
    pub asker: u64,
    pub job: &'static str,
    pub input: JsValue,
    pub boat: Option<Rc<Boat>>,
    pub reply: Rc<dyn Fn(Reply)>,
}

#[derive(Default)]
struct Lane {
    worker: Option<Running>,
    under_way: Option<Request>,
    waiting: VecDeque<Request>,
}

struct Running {
    worker: Worker,
    /// The boat that the worker holds.
    boat: Option<Rc<Boat>>,
    _listener: Closure<dyn Fn(Event)>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

thread_local! {
    static LANES: [RefCell<Lane>; 2] = Default::default();
}

fn with_lane<R>(slow: bool, act: impl FnOnce(&mut Lane) -> R) -> R {
    LANES.with(|lanes| act(&mut lanes[usize::from(slow)].borrow_mut()))
}

pub(super) fn submit(slow: bool, request: Request) {
    with_lane(slow, |lane| {
        lane.withdraw(slow, request.asker);
        lane.waiting.push_back(request);
    });
    advance(slow);
}

pub(super) fn withdraw(slow: bool, asker: u64) {
    with_lane(slow, |lane| lane.withdraw(slow, asker));
    // Later, so that a screen that closes has withdrawn all its requests before the next is started.
    leptos::task::spawn_local(async move { advance(slow) });
}

impl Lane {
    /// A quick job is left to finish, so that something shows while a slider moves. A slow one is stopped,
    /// which takes its worker with it.
    fn withdraw(&mut self, slow: bool, asker: u64) {
        self.waiting.retain(|request| request.asker != asker);
        if slow && self.under_way.take_if(|request| request.asker == asker).is_some() {
            self.worker = None;
        }
    }

    /// Ends a worker that has grown large for a job of its own, such as reading a file. One that has grown for the
    /// open boat is kept, since the next job would build her again.
    fn let_go(&mut self) {
        if self.under_way.as_ref().is_some_and(|request| request.boat.is_none()) {
            self.worker = None;
        }
    }

    fn post(&mut self, slow: bool, request: &Request) -> Result<(), JsValue> {
        let running = match &mut self.worker {
            Some(running) => running,
            none => none.insert(start(slow)?),
        };
        let mut parts = vec![("job", request.job.into()), ("input", request.input.clone())];
        parts.push(("lang", state::lang().tag().into()));
        if let Some(boat) = &request.boat
            && !running.boat.as_ref().is_some_and(|held| Rc::ptr_eq(held, boat))
        {
            parts.extend(super::worker::pack(boat, running.boat.as_deref()));
            running.boat = Some(boat.clone());
        }
        running.worker.post_message(&object(&parts))
    }
}

fn start(slow: bool) -> Result<Running, JsValue> {
    let worker = browser::start_worker()?;
    let listener = Closure::<dyn Fn(Event)>::new(move |event| hear(slow, event));
    worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
    worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
    Ok(Running { worker, boat: None, _listener: listener })
}

/// Starts the next request, if none is under way.
fn advance(slow: bool) {
    let refused = with_lane(slow, |lane| {
        let request = if lane.under_way.is_none() { lane.waiting.pop_front()? } else { return None };
        let posted = lane.post(slow, &request);
        lane.under_way = Some(request);
        posted.err()
    });
    if let Some(cause) = refused {
        fail(slow, &cause);
    }
}

fn hear(slow: bool, event: Event) {
    let Some(data) = event.dyn_ref::<MessageEvent>().map(MessageEvent::data) else {
        event.prevent_default();
        return fail(slow, &get(&event, "message"));
    };
    let (share, crash, error) = (get(&data, "progress"), get(&data, "crashed"), get(&data, "error"));
    if let Some(share) = share.as_f64() {
        let reply = with_lane(slow, |lane| lane.under_way.as_ref().map(|request| request.reply.clone()));
        reply.into_iter().for_each(|reply| reply(Reply::Progress(share)));
    } else if !crash.is_undefined() {
        fail(slow, &crash);
    } else if error.is_undefined() {
        if get(&data, "swollen").is_truthy() {
            with_lane(slow, Lane::let_go);
        }
        finish(slow, Ok(get(&data, "output")));
    } else {
        finish(slow, Err(serde_wasm_bindgen::from_value(error).unwrap_or(msg!("page-work-failed"))));
    }
}

/// The worker's memory can no longer be trusted, so the next request gets a new one.
fn fail(slow: bool, cause: &JsValue) {
    leptos::logging::warn!("{cause:?}");
    with_lane(slow, |lane| lane.worker = None);
    state::warn_and_offer_boat(msg!("page-work-failed"));
    finish(slow, Err(msg!("page-work-failed")));
}

fn finish(slow: bool, result: Result<JsValue, Message>) {
    let request = with_lane(slow, |lane| lane.under_way.take());
    advance(slow);
    if let Some(request) = request {
        (request.reply)(Reply::Done(result));
    }
}
