//! The log of trips.

use super::{banner, jobs};
use crate::{browser, kit::*, state, work::watch};
use adriza::{boat::trip::LoggedTrip, limits::trip::Measure, msg, report};

pub fn view() -> AnyView {
    let now = watch::<jobs::Details>(|| Some(()));
    let (date, note) = (Bind::local(browser::today()), Bind::local(String::new()));
    let log = part!(state::bound(), .trip.log);
    let save = move || {
        let Some(now) = now.current() else { return };
        let boat = state::boat();
        let measured = boat.trip.measured.as_ref().filter(|measured| measured.load == boat.todays_load());
        let trip = LoggedTrip {
            date: date.get().filter(|date| !date.is_empty()).unwrap_or_else(browser::today),
            verdict: now.state.name().to_owned(),
            catch: (now.catch * 1e3).round() / 1e3,
            freeboard: measured
                .map(|it| it.freeboard)
                .or(now.freeboard.map(|it| (100.0 * it).floor() / 100.0)),
            note: note.get().unwrap_or_default(),
        };
        log.update(|log| log.insert(log.partition_point(|earlier| earlier.date <= trip.date), trip));
        note.set(String::new());
        state::tell(msg!("trip-logged"));
    };
    let catch = move || now.latest().map(|now| t!("trip-log-catch", weight = Measure::weight(now.catch)));
    let entry = vec![
        fading(now.status(), live(move || paragraph(catch().unwrap_or_default()))),
        field(t!("trip-log-date"), "log-date").date(date),
        field(t!("trip-log-note"), "log-note").text(note),
        button(t!("trip-log-save"))
            .primary()
            .id("log-trip")
            .enabled(move || now.current().is_some())
            .press(save),
    ];
    let earlier = keyed(
        move || log.get().unwrap_or_default(),
        move |trips| {
            if trips.is_empty() {
                return hint(t!("trip-log-count", count = 0_usize));
            }
            let remove = button(t!("trip-log-remove-last")).quiet().icon(icons::DELETE).id("log-remove");
            let trips = test_id("trip-log", table(report::card::log(&trips, state::lang())));
            card(String::new(), vec![trips, remove.press(move || log.update(|log| drop(log.pop())))])
        },
    );
    let body = columns(vec![card(String::new(), entry)], vec![earlier]);
    screen(t!("trip-log"), Some("trip"), vec![banner("log-verdict"), body])
}
