//! The last question, and putting the hull on screen.

use super::{Reading, draft};
use crate::{kit::*, route, state};
use adriza::{
    boat::{Boat, KgEvidence},
    message::Message,
    report::State,
};
use std::cell::Cell;

thread_local! {
    /// The mass and the height of G that were last guessed.
    static GUESSED: Cell<Option<(f64, f64)>> = const { Cell::new(None) };
}

/// For the weight's screen: says which of the open boat's figures are still the guesses that she came with.
pub fn guess_notice() -> AnyView {
    let still_guessed = || {
        let lightship = &state::boat().lightship;
        GUESSED.get().map_or((false, false), |(mass, vcg)| (lightship.mass == mass, lightship.vcg == vcg))
    };
    keyed(still_guessed, |guessed| {
        let words = match guessed {
            (true, true) => t!("import-guessed-both"),
            (true, false) => t!("import-guessed-mass"),
            (false, true) => t!("import-guessed-centre"),
            (false, false) => return nothing(),
        };
        test_id("import-guessed", notice(State::Caution, words))
    })
}

pub fn card_for(reading: Reading) -> AnyView {
    let open = draft().open;
    let is_ready = move || !reading.0.status().is_stale() && open.get().flatten().is_some();
    let build = move |lid_added| {
        let decks = vec![(Some(false), t!("import-decked")), (Some(true), t!("import-undecked"))];
        let why = if lid_added { t!("import-deck-missing-hint") } else { t!("import-deck-hint") };
        let buttons = vec![
            button(t!("import-accept"))
                .primary()
                .id("import-accept")
                .enabled(is_ready)
                .press(move || take(reading, as_new_boat)),
            button(t!("import-replace"))
                .id("import-replace")
                .enabled(is_ready)
                .press(move || take(reading, in_open_boat)),
        ];
        let deck = field(t!("import-deck-question"), "import-deck").hint(why).choice(open, decks);
        card(
            String::new(),
            vec![deck, row(buttons), hint(t!("import-replace-hint", name = &state::boat().name))],
        )
    };
    keyed(
        move || reading.found(|found| found.lid_added),
        move |lid_added| lid_added.map_or_else(nothing, build),
    )
}

fn take(reading: Reading, put: fn(Boat)) {
    let draft = draft();
    let found = reading.found(|found| (Boat::from_json(&found.boat), found.mesh.clone()));
    let Some(((boat, mesh), open)) = found.zip(draft.open.get().flatten()) else { return };
    match boat {
        Ok(mut boat) => {
            let name = draft.source.with(|source| source.name.clone()).unwrap_or_default();
            boat.name = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem).to_owned();
            (boat.hull.mesh, boat.hull.open) = (mesh, open);
            put(boat);
            draft.pasted.set(String::new());
            let file = draft.source.with(|source| source.bytes.clone()).flatten();
            draft.start(String::new(), None, None);
            file.inspect(|file| crate::browser::release(&file.0));
            route::go("boat/lightship");
        }
        Err(error) => state::warn(Message::from(error)),
    }
}

fn as_new_boat(mut boat: Boat) {
    let (mass, vcg) = (boat.lightship.mass, boat.lightship.vcg);
    GUESSED.set(Some((mass, vcg)));
    boat.note = t!("import-guessed-note", mass = mass, z = vcg);
    if boat.name.is_empty() {
        boat.name = t!("import-new-boat");
    }
    state::open(boat);
}

fn in_open_boat(boat: Boat) {
    state::edit(|open| {
        open.hull = boat.hull;
        // A test's KG rests on the KM of the hull that it was worked out on.
        open.lightship.evidence = KgEvidence::Estimated;
    });
}
