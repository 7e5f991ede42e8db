//! The simple heel test: a normal load on the outboard derrick.

use crate::{browser, kit::*, state};
use adriza::boat::trials::HeelTest;
use adriza::report::trials::heel_tests;

pub fn view() -> AnyView {
    let last_load = state::boat().trials.heels.last().map(|test| test.load.clone()).unwrap_or_default();
    let (date, load) = (Bind::local(browser::today()), Bind::local(last_load));
    let (heel, freeboard) = (Bind::local(None::<f64>), Bind::local(None::<f64>));
    let made = move || {
        Some(HeelTest {
            date: date.get()?,
            load: load.get()?,
            heel: heel.get()??,
            freeboard: freeboard.get()?? / 1000.0,
        })
    };
    let keep = move || {
        let Some(test) = made() else { return };
        state::edit(|boat| {
            let place = boat.trials.heels.partition_point(|other| other.date <= test.date);
            boat.trials.heels.insert(place, test);
        });
        [heel, freeboard].into_iter().for_each(|figure| figure.set(None));
    };
    let entry = card(
        String::new(),
        vec![
            paragraph(t!("trials-heel-how")),
            grid(vec![
                field(t!("report-heel"), "heel-angle").unit("°").min(0.0).max(90.0).optional(heel),
                field(t!("trials-least-freeboard"), "heel-freeboard").unit("mm").min(0.0).optional(freeboard),
                field(t!("trials-hung"), "heel-load").text(load),
                field(t!("trials-date"), "heel-date").date(date),
            ]),
            row(vec![
                button(t!("trials-keep")).primary().id("keep").enabled(move || made().is_some()).press(keep),
            ]),
        ],
    );
    let history = keyed(
        || state::boat().trials.heels.clone(),
        |tests| {
            if tests.is_empty() {
                return hint(t!("trials-heel-rule"));
            }
            card(
                String::new(),
                vec![
                    test_id("heel-history", fixed_blocks(heel_tests(&tests, state::lang()))),
                    super::forget_last("forget-heel", |boat| drop(boat.trials.heels.pop())),
                ],
            )
        },
    );
    screen(t!("trials-heel"), Some("tests"), vec![columns(vec![entry], vec![history])])
}
