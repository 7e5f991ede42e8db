//! The shifts of an inclining test, with the line drawn as they come.

use super::jobs::{Part, Show};
use super::sensor::Recorder;
use crate::boat::fields;
use crate::{kit::*, state};
use adriza::boat::trials::{Inclining, Instrument, InstrumentKind, Shift};
use adriza::report::trials::shift_in_words;
use adriza::trials::{Motion, Readings, STANDARD_SHIFTS, heel_of_phone, next_shift};
use adriza::{message::fixed, msg};

/// Long enough to take in a roll or two of a small boat, s.
const PHONE_SECONDS: f64 = 10.0;
/// Degrees between the halves of a phone's record, beyond which the user is asked to repeat it.
const UNSTEADY: f64 = 0.2;

pub fn name(kind: InstrumentKind, index: usize) -> String {
    match kind {
        InstrumentKind::Pendulum => t!("trials-pendulum-number", number = index + 1),
        InstrumentKind::UTube => t!("trials-u-tube-number", number = index + 1),
        InstrumentKind::Phone => t!("trials-phone-number", number = index + 1),
    }
}

pub fn view(test: Bind<Inclining>) -> Vec<AnyView> {
    let shifts = part!(test, .shifts);
    let count = move || shifts.with(Vec::len).unwrap_or_default();
    let summary = move |index: usize| {
        shifts.item(index).with(|shift| {
            (t!("trials-shift-number", number = index + 1), shift_in_words(shift, state::lang()))
        })
    };
    let rows = Rows {
        count: Box::new(count),
        summary: Box::new(summary),
        editor: Box::new(move |index| editor(test, index)),
        remove: Box::new(move |index| shifts.update(|all| super::remove(all, index))),
    };
    let coming = move || {
        let words = test.with(|test| match test.shifts.len() {
            done if done >= STANDARD_SHIFTS.len() => t!("trials-all-shifted"),
            _ if test.weights.mass * test.travel == 0.0 => t!("trials-unplanned"),
            _ => t!("trials-move-next", shift = shift_in_words(&next_shift(test), state::lang())),
        });
        words.unwrap_or_default()
    };
    let add = move || test.update(|test| test.shifts.push(next_shift(test)));
    let instruments = test.with(|test| test.instruments.clone()).unwrap_or_default();
    let phones = instruments.iter().enumerate().filter(|(_, one)| one.kind == InstrumentKind::Phone);
    let zeros = phones.map(|(index, _)| {
        when(move || count() == 0, move || phone_zero(part!(test, .instruments).item(index)))
    });
    let entries = vec![
        hint(t!("trials-readings-how")),
        group(zeros.collect()),
        list("shift", rows),
        test_id("findings", report::<Show>(|| Some(Part::Findings))),
        element("p", "", vec![live_text(coming)]),
        row(vec![fields::adder(t!("trials-next-shift"), "shift").press(add)]),
    ];
    vec![columns(entries, vec![report::<Show>(|| Some(Part::Line))])]
}

fn editor(test: Bind<Inclining>, index: usize) -> AnyView {
    let (shift, id) = (part!(test, .shifts).item(index), format!("shift-{index}"));
    let (distance, to_port) = fields::signed(part!(shift, .distance));
    let instruments = test.with(|test| test.instruments.clone()).unwrap_or_default();
    // Where the weights are, which is the way that she should lean.
    let expects_port =
        test.with(|test| Readings::of(test).rows.get(index).is_some_and(|row| row.moment < 0.0));
    let mut all = vec![grid(vec![
        field(t!("trials-moved"), &format!("{id}-mass"))
            .unit("kg")
            .min(0.0)
            .number(part!(shift, .mass).scaled(1000.0)),
        fields::metres(t!("trials-travel"), &format!("{id}-distance")).min(0.0).number(distance),
        field(t!("trials-towards"), &format!("{id}-side")).narrow().select(to_port, sides()),
    ])];
    for (place, instrument) in instruments.iter().enumerate() {
        let (value, id) = (reading(shift, place), format!("{id}-reading-{place}"));
        all.push(sided(
            name(instrument.kind, place),
            &id,
            instrument.kind,
            value,
            expects_port == Some(true),
        ));
        if instrument.kind == InstrumentKind::Phone {
            all.push(match instrument.zero {
                Some(zero) => read_phone(t!("trials-read-phone"), &format!("{id}-read"), move |heel| {
                    value.set(Some((100.0 * (heel - zero)).round() / 100.0));
                }),
                None => hint(t!("trials-phone-not-zeroed")),
            });
        }
    }
    all.push(field(t!("trials-leave-out"), &format!("{id}-left-out")).toggle(part!(shift, .left_out)));
    stack(all)
}

fn sides() -> Vec<(bool, String)> {
    vec![(true, t!("report-port")), (false, t!("report-starboard"))]
}

fn reading(shift: Bind<Shift>, place: usize) -> Bind<Option<f64>> {
    Bind::new(
        move || shift.with(|shift| shift.readings.get(place).copied().flatten()),
        move |value| {
            shift.update(|shift| {
                shift.readings.resize(shift.readings.len().max(place + 1), None);
                shift.readings[place] = value;
            });
        },
    )
}

/// A reading as its size and its side. Until there is one, the side is the one expected.
fn sided(
    label: String,
    id: &str,
    kind: InstrumentKind,
    value: Bind<Option<f64>>,
    expects_port: bool,
) -> AnyView {
    let chosen = Bind::local(expects_port);
    let is_port =
        move || value.get()?.filter(|value| *value != 0.0).map(|value| value < 0.0).or(chosen.get());
    let set = move |size: Option<f64>, to_port: bool| {
        chosen.set(to_port);
        value.set(size.map(|size| if to_port { 0.0 - size } else { size }));
    };
    let size =
        Bind::new(move || Some(value.get()?.map(f64::abs)), move |size| set(size, is_port() == Some(true)));
    let to_port = Bind::new(is_port, move |to_port| set(size.get().flatten(), to_port));
    grid(vec![
        field(label, id).unit(if kind == InstrumentKind::Phone { "°" } else { "mm" }).min(0.0).optional(size),
        field(t!("trials-leans"), &format!("{id}-side")).narrow().select(to_port, sides()),
    ])
}

fn phone_zero(phone: Bind<Instrument>) -> AnyView {
    let zero = part!(phone, .zero);
    let state = move || {
        if zero.get().flatten().is_some() { t!("trials-phone-zeroed") } else { t!("trials-phone-hint") }
    };
    stack(vec![
        test_id("phone-zero", element("p", "", vec![live_text(state)])),
        read_phone(t!("trials-zero-phone"), "zero-phone", move |heel| zero.set(Some(heel))),
    ])
}

fn read_phone(label: String, id: &str, take: impl Fn(f64) + 'static) -> AnyView {
    let heard = move |numbers: Vec<f64>| match heel_of_phone(&Motion::all(&numbers)) {
        Ok(heel) => {
            take(heel.value);
            if heel.doubt > UNSTEADY {
                state::warn(msg!("trials-phone-unsteady", angle = fixed(heel.doubt, 1)));
            }
        }
        Err(cause) => state::warn(cause.into()),
    };
    Recorder { is_level: true, seconds: PHONE_SECONDS }.view(label, id, std::rc::Rc::new(heard))
}
