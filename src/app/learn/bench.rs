//! The bench's state, its clock and its controls, shared by lessons, challenges and free play.

use super::{jobs, picture, presenting, term};
use crate::work::{Task, watch};
use crate::{kit::*, state};
use adriza::classroom::{Dial, Knob, Measure, Model, Motion, OWN_BOAT, Scenario, SeaKind};
use adriza::geometry::{Angle, deg};
use leptos::prelude::{Effect, request_animation_frame, untrack, window};

/// A frame that takes longer, as in a hidden tab, advances the roll by no more than this, s.
const LONGEST_FRAME: f64 = 0.1;

#[derive(Clone, Copy)]
pub struct Bench {
    pub scenario: Bind<Scenario>,
    /// The boat that the controls work on.
    pub active: Bind<usize>,
    pub solved: Task<Vec<Model>>,
    /// The first boat as she was before the latest changes.
    pub ghost: Bind<Option<Model>>,
    pub motion: Bind<Motion>,
    /// The heel at which the boats are held, if they are.
    pub held: Bind<Option<Angle>>,
    is_running: Bind<bool>,
}

fn prefers_stillness() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

impl Bench {
    pub fn new(start: Scenario, with_criteria: bool) -> Self {
        let scenario = Bind::local(start);
        // The sea needs no solving, so it is left out of the question.
        let question = move || scenario.with(|now| (now.in_calm().to_json(), with_criteria));
        let bench = Self {
            scenario,
            active: Bind::local(0),
            solved: watch::<jobs::Solve>(question),
            ghost: Bind::local(None),
            motion: Bind::local(Motion::default()),
            held: Bind::local(None),
            is_running: Bind::local(false),
        };
        Effect::new(move || {
            let (Some(models), Some(sea)) = (bench.solved.latest(), scenario.with(|now| now.sea)) else {
                return;
            };
            let held = bench.held.get().flatten();
            untrack(|| {
                if bench.ghost.with(Option::is_none) == Some(true) && !bench.solved.status().is_stale() {
                    bench.ghost.set(models.first().cloned());
                }
                bench.motion.update(|motion| {
                    motion.set(&models, sea);
                    match held {
                        Some(heel) => motion.hold(heel),
                        None if prefers_stillness() => motion.skip(),
                        None => {}
                    }
                });
                if held.is_none() && !prefers_stillness() && bench.is_running.get() == Some(false) {
                    bench.is_running.set(true);
                    bench.frame(js_sys::Date::now());
                }
            });
        });
        bench
    }

    /// Runs until the boats are held or still, or the screen has gone.
    fn frame(self, before: f64) {
        request_animation_frame(move || {
            let now = js_sys::Date::now();
            let is_free = untrack(|| self.held.get()) == Some(None);
            if is_free {
                self.motion.update(|motion| motion.advance(((now - before) / 1e3).clamp(0.0, LONGEST_FRAME)));
            }
            if is_free && untrack(|| self.motion.with(Motion::is_still)) == Some(false) {
                self.frame(now);
            } else {
                self.is_running.set(false);
            }
        });
    }

    pub fn model<R>(self, boat: usize, read: impl FnOnce(&Model) -> R) -> Option<R> {
        self.solved.latest()?.get(boat).map(read)
    }

    /// Starts afresh from this scenario.
    pub fn reset(self, start: Scenario) {
        self.active.set(0);
        self.held.set(None);
        self.motion.set(Motion::default());
        self.scenario.set(start);
        self.ghost.set(None);
    }

    pub fn dial(self, knob: Knob) -> Option<Dial> {
        self.model(self.active.get()?, |model| model.dials.iter().find(|dial| dial.knob == knob).copied())?
    }

    pub fn knob(self, knob: Knob) -> Bind<f64> {
        let setup = move || Some(part!(self.scenario, .boats).item(self.active.get()?));
        let read = move || {
            setup()?.with(|setup| setup.knobs.get(&knob).copied())?.or_else(|| Some(self.dial(knob)?.usual))
        };
        let turn = move |value: f64| {
            let (Some(setup), Some(dial)) = untrack(|| (setup(), self.dial(knob))) else { return };
            let value = (value.max(dial.from).min(dial.to) * 1e4).round() / 1e4;
            setup.update(|setup| {
                setup.knobs.insert(knob, value);
            });
        };
        Bind::new(read, turn)
    }

    /// A control for each of these knobs that the boat has; for all that she has, if none is named.
    pub fn controls(self, wanted: &'static [Knob]) -> AnyView {
        let dials = move || {
            let all = self
                .active
                .get()
                .and_then(|boat| self.model(boat, |model| model.dials.clone()))
                .unwrap_or_default();
            let named = wanted.iter().filter_map(|knob| all.iter().find(|dial| dial.knob == *knob).copied());
            if wanted.is_empty() { all.clone() } else { named.collect() }
        };
        let control = move |Dial { knob, from, to, step, .. }| {
            let (field, value) =
                (field(state::say(&knob.title()), &format!("knob-{}", knob.id())), self.knob(knob));
            match knob.unit() {
                Some(unit) => field.unit(unit).decimals(2).min(from).max(to).slider(value, from, to, step),
                None => field.toggle(value.convert(|value| *value > 0.5, f64::from)),
            }
        };
        keyed(dials, move |dials: Vec<Dial>| stack(dials.into_iter().map(control).collect()))
    }

    /// Heeling her without a finger on the picture.
    pub fn heeling(self) -> AnyView {
        let read = move || Some(self.held.get()?.unwrap_or_default().degrees().round());
        let degrees = Bind::new(read, move |degrees| self.held.set(Some(deg(degrees))));
        let release =
            button(t!("learn-let-go")).id("let-go").enabled(move || self.held.get().flatten().is_some());
        let slider = field(t!("learn-hold-at"), "hold-at").unit("°").min(-180.0).max(180.0).decimals(0);
        stack(vec![slider.slider(degrees, -90.0, 90.0, 1.0), release.press(move || self.held.set(None))])
    }

    pub fn sea(self) -> AnyView {
        let sea = part!(self.scenario, .sea);
        let kinds = vec![
            (SeaKind::Calm, t!("learn-sea-calm")),
            (SeaKind::Gust, t!("learn-sea-gust")),
            (SeaKind::Regular, t!("learn-sea-regular")),
            (SeaKind::Irregular, t!("learn-sea-irregular")),
        ];
        let slider = |label, id, unit, value, [from, to, step]: [f64; 3]| {
            field(label, id).unit(unit).min(from).max(to).slider(value, from, to, step)
        };
        let settings = move |kind: SeaKind| {
            let mut fields = match kind {
                SeaKind::Calm => return nothing(),
                SeaKind::Gust => {
                    vec![slider(t!("learn-wind"), "wind", "kn", part!(sea, .wind), [0.0, 120.0, 5.0])]
                }
                SeaKind::Regular | SeaKind::Irregular => vec![
                    slider(t!("learn-wave-height"), "wave-height", "m", part!(sea, .height), [0.0, 5.0, 0.1]),
                    slider(
                        t!("learn-wave-period"),
                        "wave-period",
                        "s",
                        part!(sea, .period),
                        [2.0, 12.0, 0.25],
                    ),
                ],
            };
            let seed = part!(sea, .seed).convert(|seed| f64::from(*seed), |seed| seed as u32);
            fields.extend(
                (kind == SeaKind::Irregular)
                    .then(|| field(t!("learn-seed"), "seed").min(0.0).decimals(0).stepper(seed, 1.0)),
            );
            fields.push(slider(
                t!("learn-damping"),
                "damping",
                "1/s",
                part!(sea, .damping),
                [0.0, 2.0, 0.05],
            ));
            stack(fields)
        };
        stack(vec![
            field(t!("learn-sea"), "sea").choice(part!(sea, .kind), kinds),
            keyed(move || sea.with(|sea| sea.kind).unwrap_or_default(), settings),
        ])
    }

    fn readings(self, shows: &'static [Measure]) -> AnyView {
        live(move || {
            let models = self.solved.latest().unwrap_or_default();
            let reading = |measure: &Measure| {
                let values: Vec<_> = models
                    .iter()
                    .map(|model| model.fact(*measure, state::lang()).worded(state::lang()))
                    .collect();
                let value = element("strong", "", vec![text(values.join(" · "))]);
                element("div", "readout", vec![term(state::say(&measure.title())), value])
            };
            test_id("readings", element("div", "bench-readings", shows.iter().map(reading).collect()))
        })
    }

    /// The whole screen, round a panel of words and controls.
    pub fn screen(
        self,
        title: String,
        shows: &'static [Measure],
        reset: impl Fn() + 'static,
        panel: AnyView,
    ) -> AnyView {
        let hand_out = {
            let title = title.clone();
            move || {
                let Some(mut scenario) = self.scenario.get() else { return };
                if scenario.own.is_none() && scenario.boats.iter().any(|setup| setup.boat == OWN_BOAT) {
                    scenario.own = Some(state::boat().to_json());
                }
                crate::keeping::share(title.clone(), "learn/scenario", &scenario.to_json());
            }
        };
        let tools = row(vec![
            button(t!("learn-reset")).icon(icons::UNDO).id("reset").press(reset),
            button(t!("learn-hand-out")).icon(icons::SHARE).id("hand-out").press(hand_out),
            presenting::button_for_it(),
        ]);
        let status = self.solved.status();
        let criteria = self.solved.bind().item(0);
        let curve = keyed(
            move || criteria.with(|model| model.criteria.is_empty()).unwrap_or(true),
            move |is_plain| if is_plain { picture::curve(self) } else { blocks(part!(criteria, .criteria)) },
        );
        let parts = vec![
            element("div", "card bench-stage", vec![picture::stages(self)]),
            element("div", "bench-panel stack", vec![panel, tools, hint(t!("learn-illustration"))]),
            element(
                "div",
                "card bench-curve",
                vec![outcome(status, stack(vec![self.readings(shows), curve]))],
            ),
        ];
        screen(title, Some("learn"), vec![element("div", "bench", parts)])
    }
}
