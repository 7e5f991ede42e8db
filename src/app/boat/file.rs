//! Saving the boat's file, and putting another boat on screen.

use crate::{kit::*, route, state};
use adriza::{boat::Boat, message::Message, msg};

pub fn buttons() -> AnyView {
    row(vec![
        button(t!("edit-new")).icon(icons::PLUS).id("to-boat-new").to("boat/new"),
        file_button(t!("edit-open-file"), "open-file", "", open_file),
        button(t!("edit-save")).icon(icons::DOWNLOAD).id("save-boat").press(state::save_boat),
    ])
}

pub fn other_boat() -> AnyView {
    let ways = tiles(vec![
        tile(icons::RULER, t!("page-tape"), t!("edit-tape-detail"), "boat/tape"),
        tile(icons::OPEN, t!("page-import"), t!("edit-import-detail"), "boat/import"),
        tile(icons::TABLE, t!("edit-tables"), t!("edit-tables-detail"), "boat/tables/new"),
    ]);
    let sample = |(name, _): &(&'static str, _)| {
        let boat = state::sample(name, state::lang())?;
        let (title, note) = (subheading(boat.name.clone()), hint(boat.note.clone()));
        let open = button(t!("edit-open-sample", name = &boat.name)).id(&format!("sample-{name}")).press(
            move || {
                state::open(boat.clone());
                route::go("boat");
            },
        );
        Some(card(String::new(), vec![title, note, open]))
    };
    let samples = tiles(adriza::boat::SAMPLES.iter().filter_map(sample).collect());
    screen(
        t!("edit-other-boat"),
        Some("boat"),
        vec![heading(t!("edit-your-boat")), ways, heading(t!("edit-samples")), samples],
    )
}

/// Takes any file that was picked or dropped. If it is refused, the boat on screen stays.
pub fn open_file(file: PickedFile) {
    if crate::keeping::restore_if_backup(&file) {
        return;
    }
    if file.first_letter() != Some(b'{') && !file.name.to_lowercase().ends_with(".json") {
        return crate::import::open_file(file);
    }
    match read(&file) {
        Ok(boat) => {
            state::tell(msg!("edit-opened", name = &file.name));
            state::open(boat);
            if !["trip", "boat", ""].contains(&route::path().as_str()) {
                route::go("boat");
            }
        }
        Err(cause) => state::warn(msg!("edit-not-opened", name = &file.name, cause = cause)),
    }
}

fn read(file: &PickedFile) -> Result<Boat, Message> {
    let mut boat = adriza::import::read_boat(&file.bytes())?;
    if boat.name.is_empty() {
        boat.name = file.name.trim_end_matches(".json").trim_end_matches(".boat").to_owned();
    }
    Ok(boat)
}
