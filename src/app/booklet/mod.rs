//! The stability booklet.

use crate::work::{Entry, Job, Task, Work, entry};
use crate::{kit::*, state};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{Block, booklet};
use adriza::say;

pub const JOBS: &[Entry] = &[entry::<Standing>(), entry::<Write>()];

/// What the first page will say.
struct Standing;

impl Job for Standing {
    const NAME: &str = "booklet-standing";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        booklet::preview(&*work.vessel()?, work.lang)
    }
}

/// The file's name and the document.
struct Write;

impl Job for Write {
    const NAME: &str = "booklet-write";
    const SLOW: bool = true;
    type Input = Lang;
    type Output = (String, String);

    fn run(lang: Lang, work: &Work) -> Result<Self::Output, Message> {
        let vessel = work.vessel()?;
        let name = format!("{} - {}.html", vessel.boat.name, say!(lang, "booklet-title"));
        Ok((name, booklet::booklet(&vessel, lang, &|share| work.progress(share))?.html))
    }
}

/// The screens under `#/boat/booklet`.
pub fn view(_path: &[&str]) -> AnyView {
    let lang = Bind::local(state::lang());
    let printing = Task::idle().then(|(_, html): &(String, String)| print_document(html));
    let saving =
        Task::idle().then(|(name, html): &(String, String)| download(name, "text/html", html.as_bytes()));
    let is_idle = move || !printing.status().is_busy() && !saving.status().is_busy();
    let start =
        move |task: Task<(String, String)>| move || task.start::<Write>(&lang.get().unwrap_or_default());
    let languages = vec![(Lang::Es, "Español".to_owned()), (Lang::En, "English".to_owned())];
    let make = card(
        String::new(),
        vec![
            paragraph(t!("booklet-about")),
            field(t!("booklet-language"), "booklet-language").choice(lang, languages),
            row(vec![
                button(t!("booklet-print"))
                    .primary()
                    .icon(icons::PRINT)
                    .id("print-booklet")
                    .enabled(is_idle)
                    .press(start(printing)),
                button(t!("booklet-save"))
                    .icon(icons::DOWNLOAD)
                    .id("save-booklet")
                    .enabled(is_idle)
                    .press(start(saving)),
            ]),
            task_status(printing.status()),
            task_status(saving.status()),
        ],
    );
    let uruguay = when(
        || !booklet::is_set_for_uruguay(&state::boat()),
        || {
            let set = || state::edit(|boat| booklet::set_for_uruguay(boat, &state::say));
            let body = vec![
                hint(t!("booklet-uruguay-hint")),
                row(vec![button(t!("booklet-uruguay-set")).id("set-for-uruguay").press(set)]),
            ];
            card(t!("booklet-uruguay"), body)
        },
    );
    let standing = card(String::new(), vec![test_id("booklet-standing", report::<Standing>(|| Some(())))]);
    screen(t!("page-booklet"), Some("boat"), vec![columns(vec![make], vec![standing, uruguay])])
}
