//! Adopting the result of a sister boat's inclining test.

use super::jobs::{self, Edit};
use crate::{keeping, kit::*, route, state};
use adriza::{boat::BoatError, import::table::decode, msg};

fn adopt(file: String) {
    jobs::change(Edit::AdoptSister(file), || {
        state::tell(msg!("trials-adopted"));
        route::go("tests");
    });
}

pub fn view() -> AnyView {
    let picked = |file: PickedFile| match decode(&file.bytes()) {
        Some(text) => adopt(text.to_string()),
        None => state::warn(BoatError::NotABoat.into()),
    };
    let body = vec![
        paragraph(t!("trials-sister-how")),
        fleet(),
        row(vec![file_button(t!("trials-sister-file"), "sister-file", ".json,application/json", picked)]),
    ];
    screen(t!("trials-sister"), Some("tests"), vec![card(String::new(), body)])
}

/// The other boats kept on this device.
fn fleet() -> AnyView {
    let stored = keeping::stored();
    live(move || {
        let boats = stored.get().flatten().and_then(Result::ok).unwrap_or_default();
        let others = boats.into_iter().filter(|boat| boat.id != keeping::open_id());
        let choice = |(index, boat): (usize, keeping::Stored)| {
            button(t!("trials-adopt-from", name = &boat.name))
                .icon(icons::BOAT)
                .id(&format!("sister-{index}"))
                .press(move || {
                    keeping::read_boat(&boat.id, |sister| {
                        sister.map_or_else(state::warn, |sister| adopt(sister.to_json()))
                    });
                })
        };
        row(others.enumerate().map(choice).collect())
    })
}
