//! Every boat in one file, and back again.

use super::{copies, device, library, saving, store};
use crate::{browser, kit::*, state};
use adriza::{
    boat::sharing::{Arrivals, Backup, Record, SharingError},
    import::table::decode,
    message::Message,
    msg,
    report::State,
};
use std::rc::Rc;

pub(super) const LAST_BACKUP: &str = "last-backup";
/// Of the boats that differ, in the dialog.
const MOST_NAMED: usize = 8;

pub(super) fn back_up() {
    library::read_all(|mut boats| {
        if boats.is_empty() {
            boats.push(saving::open_record());
        }
        let (today, count) = (browser::today(), boats.len());
        let backup = Backup { boats, site: copies::site(), ..Backup::default() };
        download(&format!("adriza-{today}.backup.json"), "application/json", backup.to_json().as_bytes());
        browser::keep_setting(LAST_BACKUP, &today);
        device::changed();
        state::tell(msg!("keeping-backed-up", count = count));
    });
}

/// Offers the boats of a backup or an offline copy. Any other file is left for another reader.
pub fn restore_if_backup(file: &PickedFile) -> bool {
    if !matches!(file.first_letter(), Some(b'{' | b'<')) {
        return false;
    }
    match Backup::read(&decode(&file.bytes()).unwrap_or_default()) {
        Ok(backup) => offer(backup),
        Err(SharingError::NotABackup) => return false,
        Err(cause) => refuse(file, cause),
    }
    true
}

pub fn restore(file: &PickedFile) {
    if !restore_if_backup(file) {
        refuse(file, SharingError::NotABackup);
    }
}

fn refuse(file: &PickedFile, cause: SharingError) {
    state::warn(msg!("keeping-not-restored", name = &file.name, cause = Message::from(cause)));
}

/// Says what restoring would do, and lets the user choose.
pub(super) fn offer(backup: Backup) {
    library::read_all(move |held| {
        let arrivals = Rc::new(Arrivals::sort(backup.boats, &held));
        open_dialog(t!("keeping-restore-title"), move || choices(&arrivals, backup.is_damaged));
    });
}

fn choices(arrivals: &Rc<Arrivals>, is_damaged: bool) -> AnyView {
    let Arrivals { new, same, differing } = &**arrivals;
    let choice = |label, id, pick: fn(&Arrivals) -> Vec<Record>, is_primary| {
        let (arrivals, choice) = (arrivals.clone(), button(label).id(id));
        (if is_primary { choice.primary() } else { choice }).press(move || store(&arrivals, &pick(&arrivals)))
    };
    let mut parts = Vec::new();
    if is_damaged {
        parts.push(notice(State::Bad, t!("keeping-partly-read")));
    }
    parts.push(paragraph(t!(
        "keeping-arrivals",
        new = new.len(),
        same = same.len(),
        differing = differing.len()
    )));
    let mut buttons = Vec::new();
    if !differing.is_empty() {
        let versions = differing.iter().take(MOST_NAMED).map(|(theirs, ours)| {
            let (here, there) = (store::local_time(&ours.saved), store::local_time(&theirs.saved));
            element(
                "li",
                "",
                vec![text(t!("keeping-versions", name = &ours.name, here = here, there = there))],
            )
        });
        let more = (differing.len() > MOST_NAMED).then(|| element("li", "", vec![text("…".into())]));
        parts.push(element("ul", "", versions.chain(more).collect()));
        buttons.push(choice(t!("keeping-keep-both"), "keep-both", Arrivals::keeping_both, true));
        buttons.push(choice(t!("keeping-keep-mine"), "keep-mine", |arrivals| arrivals.new.clone(), false));
        buttons.push(choice(t!("keeping-replace"), "replace", Arrivals::replacing, false));
    } else if !new.is_empty() {
        buttons.push(choice(t!("keeping-add-them"), "keep-both", Arrivals::keeping_both, true));
    }
    buttons.push(button(t!("page-cancel")).id("dismiss").press(close_dialog));
    parts.push(super::buttons(buttons));
    stack(parts)
}

fn store(arrivals: &Arrivals, boats: &[Record]) {
    close_dialog();
    let replaced: Vec<Record> = arrivals.differing.iter().map(|(_, held)| held.clone()).collect();
    store::add(&store::values(boats), &store::values(&replaced), false);
    let open = store::open_id();
    if let Some(record) = boats.iter().find(|record| !open.is_empty() && record.id == open)
        && let Err(cause) = saving::show(record)
    {
        library::offer_unreadable(record.clone(), cause);
    }
    let count = boats.len();
    store::then(store::flushed(), move |flushed| {
        if flushed.is_ok_and(|flushed| flushed.is_truthy()) {
            state::tell(msg!("keeping-restored", count = count));
        }
    });
}
