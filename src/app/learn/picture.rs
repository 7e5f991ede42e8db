//! The bench's canvases, and what a finger does on them.

use super::bench::Bench;
use crate::{kit::*, state::lang};
use adriza::classroom::{self, Grip, Knob};
use adriza::geometry::{Angle, Vec2};
use adriza::plot::Frame;
use adriza::report::State;
use adriza::stability::rolling::wrapped;
use leptos::prelude::*;

pub fn stages(bench: Bench) -> AnyView {
    let count = move || bench.scenario.with(|scenario| scenario.boats.len()).unwrap_or(1);
    keyed(count, move |count| {
        element("div", "stages", (0..count).map(|boat| stage(bench, boat, count)).collect())
    })
}

/// Where a drag began, and the heel or the lift that there was then.
#[derive(Clone, Copy)]
struct Drag {
    grip: Grip,
    from: Vec2,
    start: f64,
}

fn stage(bench: Bench, boat: usize, count: usize) -> AnyView {
    let (frame, drag) = (StoredValue::new(None::<Frame>), StoredValue::new(None::<Drag>));
    let follow = move |pointer: Pointer| {
        let Some(frame) = frame.try_get_value().flatten() else { return };
        let at = frame.to_data(Vec2::new(pointer.x, pointer.y));
        let under =
            bench.motion.with(|motion| bench.model(boat, |model| classroom::grip(model, motion, boat, at)));
        let Some((grip, aboard)) = under.flatten().flatten() else { return };
        match (pointer.touch, drag.try_get_value().flatten()) {
            (Touch::Down, _) => {
                let heel = bench.motion.with(|motion| motion.heel(boat)).unwrap_or_default();
                if grip == Grip::Hull {
                    bench.held.set(Some(heel));
                } else if bench.active.get() != Some(boat) {
                    return;
                }
                let start = if grip == Grip::Net {
                    bench.knob(Knob::Lift).get().unwrap_or(0.0)
                } else {
                    heel.radians()
                };
                drag.set_value(Some(Drag { grip, from: at, start }));
            }
            (Touch::Move, Some(drag)) => move_to(bench, drag, (at - drag.from) / frame.data.size(), aboard),
            (Touch::Up | Touch::Gone, Some(ended)) => {
                drag.set_value(None);
                if ended.grip == Grip::Hull {
                    bench.held.set(None);
                }
            }
            _ => {}
        }
    };
    let picture = canvas(t!("learn-stage"), &format!("stage-{boat}"), 1.5).grabbing().pointer(follow).draw(
        move |surface| {
            let Some(models) = bench.solved.latest() else { return };
            let Some((model, beside)) = models.get(boat).zip(models.iter().rev().nth(boat)) else { return };
            let figure = bench.motion.with(|motion| classroom::stage(model, beside, motion, boat, lang()));
            frame.try_set_value(figure.and_then(|figure| paint(surface, &figure, None)));
        },
    );

    let verdict = move || {
        let number = if count > 1 { format!("{} · ", boat + 1) } else { String::new() };
        let (state, words) =
            bench.model(boat, |model| model.verdict.clone()).unwrap_or((State::Neutral, String::new()));
        // A verdict that is out of date is not shown as green.
        let state =
            if state == State::Good && bench.solved.status().is_stale() { State::Neutral } else { state };
        (state, number + &words)
    };
    let story = move || {
        let heel = bench.motion.with(|motion| motion.heel(boat)).unwrap_or_default();
        bench.model(boat, |model| model.story(heel, lang())).unwrap_or((State::Neutral, String::new()))
    };
    let degrees = move || {
        let heel = bench.motion.with(|motion| motion.heel(boat)).unwrap_or_default();
        format!("{}°", lang().number(heel.abs().degrees(), 0))
    };
    let marked = |id: String, (state, words): (State, String)| test_id(&id, state_mark(state, words));
    let foot = vec![
        test_id(&format!("heel-{boat}"), element("b", "", vec![live_text(degrees)])),
        keyed(story, move |story| marked(format!("story-{boat}"), story)),
    ];
    element(
        "div",
        "stage",
        vec![
            element(
                "div",
                "stage-head",
                vec![keyed(verdict, move |verdict| marked(format!("bench-verdict-{boat}"), verdict))],
            ),
            picture,
            element("div", "stage-foot", foot),
        ],
    )
}

/// `moved` is a share of the picture's width and height; `aboard` is where the finger is on the boat.
fn move_to(bench: Bench, drag: Drag, moved: Vec2, aboard: Vec2) {
    let turn = |knob, value: f64| {
        let step = bench.dial(knob).map_or(0.1, |dial| dial.step);
        bench.knob(knob).set((value / step).round() * step);
    };
    match drag.grip {
        Grip::Weight => {
            turn(Knob::Across, aboard.x);
            turn(Knob::Height, aboard.y);
        }
        Grip::Net => {
            turn(Knob::Lift, drag.start + 2.0 * moved.y * bench.dial(Knob::Lift).map_or(0.0, |dial| dial.to))
        }
        // Pulling her sideways, or pushing one side down, both heel her that way.
        Grip::Hull => {
            let heel = drag.start + 3.0 * moved.x - 2.0 * moved.y * drag.from.x.signum();
            bench.held.set(Some(Angle::from_radians(wrapped(heel))));
        }
    }
}

/// The chart is painted only when a curve changes. The dots ride over it.
pub fn curve(bench: Bench) -> AnyView {
    let frame = Bind::local(None::<Frame>);
    let to_port = Memo::new(move |_| {
        bench.model(0, |model| model.rest.is_some_and(|rest| rest.degrees() < -0.5)).unwrap_or(false)
    });
    let chart = canvas(t!("learn-curve"), "bench-curve", 2.0).draw(move |surface| {
        let (Some(models), Some(to_port)) = (bench.solved.latest(), to_port.try_get()) else { return };
        let figure = bench.ghost.with(|ghost| classroom::curves(&models, ghost.as_ref(), to_port, lang()));
        frame.set(figure.and_then(|figure| paint(surface, &figure, None)));
    });
    let dot = |boat: usize| {
        let place = move || {
            let side = if to_port.try_get()? { -1.0 } else { 1.0 };
            let (frame, point) = (frame.get()??, bench.motion.with(|motion| motion.on_curve(boat, side))??);
            let pixel = frame.to_pixel(point);
            frame
                .data
                .contains(point)
                .then(|| format!("transform:translate({:.1}px,{:.1}px)", pixel.x, pixel.y))
        };
        view! { <i class="dot" style=move || place().unwrap_or("display:none".to_owned()) /> }.into_any()
    };
    element("div", "dotted", vec![chart, dot(0), dot(1)])
}
