//! What is done to many boats at once, and the ways of adding more.

use super::{list::List, roster::is_complete};
use crate::{
    browser, keeping,
    kit::*,
    state,
    work::{Job, Task, Work},
};
use adriza::{
    boat::{Boat, SAMPLES, sharing::Record},
    import::read_boat,
    message::Message,
    msg,
    report::{self, State, fleet},
};

pub struct PrintCards;

impl Job for PrintCards {
    const NAME: &str = "fleet-cards";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    /// Each boat's name and file, and the date.
    type Input = (Vec<(String, String)>, String);
    /// As [`fleet::Cards`].
    type Output = (String, Vec<Option<String>>);

    fn run((boats, date): Self::Input, work: &Work) -> Result<Self::Output, Message> {
        let cards = fleet::cards(&boats, &date, &|share| work.progress(share), work.lang);
        Ok((cards.html, cards.stamped))
    }
}

fn ids(list: List) -> Vec<String> {
    list.lines(&list.chosen()).into_iter().map(|line| line.id).collect()
}

pub fn for_chosen(list: List) -> AnyView {
    let sent = Bind::local(Vec::<Record>::new());
    let printing = Task::<<PrintCards as Job>::Output>::idle().then(move |(html, stamped)| {
        print_document(html);
        let stamped = sent.get().unwrap_or_default().into_iter().zip(stamped.clone());
        keeping::revise(stamped.filter_map(|(record, file)| Some((record, file?))).collect());
    });
    let print = button(t!("fleet-print-cards")).primary().icon(icons::PRINT).id("print-cards");
    let print =
        print.enabled(move || !printing.status().is_busy() && !list.chosen().is_empty()).press(move || {
            keeping::read(ids(list), move |records| {
                let boats = records.iter().map(|record| (record.name.clone(), record.file.clone())).collect();
                sent.set(records);
                printing.start::<PrintCards>(&(boats, browser::today()));
            });
        });
    let printed = live(move || {
        let Some(cards) = printing.current() else { return nothing() };
        let missing = cards.1.iter().filter(|file| file.is_none()).count();
        let missing =
            (missing > 0).then(|| notice(State::Caution, t!("fleet-cards-missing", count = missing)));
        let save = button(t!("fleet-download-cards")).icon(icons::DOWNLOAD).id("download-cards");
        let save =
            save.press(move || download(&dated(t!("fleet-cards"), "html"), "text/html", cards.0.as_bytes()));
        stack(missing.into_iter().chain([save]).collect())
    });
    let buttons = keeping::buttons(vec![
        print,
        button(t!("fleet-csv")).icon(icons::TABLE).id("fleet-csv").press(move || spreadsheet(list)),
        keeping::copy_buttons(move |deliver| keeping::read(ids(list), deliver)),
    ]);
    card(String::new(), vec![list.choice(), buttons, task_status(printing.status()), printed])
}

fn dated(title: String, extension: &str) -> String {
    format!("{title} {}.{extension}", browser::today())
}

fn spreadsheet(list: List) {
    let save = move || {
        let (lines, lang) = (list.lines(&list.chosen()), state::lang());
        let table = fleet::table(&lines, lang);
        download(&dated(table.title.clone(), "csv"), "text/csv", report::csv(&table, lang).as_bytes());
    };
    match list.lines(&list.chosen()).iter().filter(|line| !is_complete(line)).count() {
        0 => save(),
        count => {
            confirm(t!("fleet-csv"), t!("fleet-csv-incomplete", count = count), t!("fleet-csv-anyway"), save)
        }
    }
}

pub fn add_samples() -> AnyView {
    button(t!("fleet-add-samples")).icon(icons::PLUS).id("add-samples").press(|| {
        let samples = SAMPLES.iter().filter_map(|(name, _)| state::sample(name, state::lang()));
        let samples = samples.filter(|sample| sample.roro.is_none());
        // The one on screen is stored as herself, so that her next edit makes no second record.
        let (open, others): (Vec<Boat>, Vec<Boat>) = samples.partition(|sample| *sample == *state::boat());
        keeping::add(&others);
        if !open.is_empty() {
            keeping::keep_open();
        }
    })
}

pub fn adding() -> AnyView {
    let keep_open = || {
        let name = live_text(|| t!("fleet-open-not-kept", name = &state::boat().name));
        let keep = button(t!("fleet-keep-open")).id("keep-open").press(keeping::keep_open);
        stack(vec![element("p", "hint", vec![name]), keep])
    };
    let ways = keeping::buttons(vec![
        button(t!("fleet-new")).icon(icons::PLUS).id("fleet-new").to("boat/new"),
        file_button(t!("fleet-add-files"), "add-files", "", add_file),
        button(t!("keeping-open-link")).icon(icons::COPY).id("paste-link").press(keeping::paste_link),
    ]);
    card(t!("fleet-add"), vec![ways, when(|| keeping::open_id().is_empty(), keep_open)])
}

fn add_file(file: PickedFile) {
    if keeping::restore_if_backup(&file) {
        return;
    }
    match read_boat(&file.bytes()) {
        Ok(boat) if boat.name.is_empty() => keeping::add(&[Boat { name: file.name, ..boat }]),
        Ok(boat) => keeping::add(&[boat]),
        Err(cause) => state::warn(msg!("fleet-not-added", name = &file.name, cause = Message::from(cause))),
    }
}
