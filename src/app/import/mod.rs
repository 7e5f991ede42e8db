//! A hull from a file or a pasted table. Nothing here touches the open boat until the user accepts.

mod accept;
mod cells;
mod job;
mod settings;

pub use accept::guess_notice;
pub use job::Bytes;

use crate::{
    kit::*,
    lines::turning,
    route, state,
    work::{Entry, Task, entry, watch},
};
use adriza::{
    import::{Editable, HullOptions},
    message::Message,
    report::State,
};
use job::{Attempt, Found, Read};

pub const JOBS: &[Entry] = &[entry::<Read>()];

/// What is being read, and how. A new file starts a new one.
#[derive(Default)]
struct Source {
    serial: usize,
    name: String,
    bytes: Option<Bytes>,
    /// The table as the user has mended it, which is then read instead.
    edited: Option<Editable>,
    options: HullOptions,
}

/// It outlives the screen, so that a look elsewhere or a change of language loses nothing.
#[derive(Clone, Copy)]
struct Draft {
    source: Bind<Source>,
    pasted: Bind<String>,
    /// Every question so far. One that has been answered stays, so that the answer can be changed.
    asked: Bind<Vec<Message>>,
    open: Bind<Option<bool>>,
}

thread_local! {
    static DRAFT: Draft = Draft {
        source: Bind::lasting(Source::default()),
        pasted: Bind::lasting(String::new()),
        asked: Bind::lasting(Vec::new()),
        open: Bind::lasting(None),
    };
}

fn draft() -> Draft {
    DRAFT.with(|draft| *draft)
}

impl Draft {
    fn start(self, name: String, bytes: Option<Bytes>, edited: Option<Editable>) {
        self.source.update(|source| {
            *source = Source { serial: source.serial + 1, name, bytes, edited, ..Source::default() };
        });
        self.asked.set(Vec::new());
        self.open.set(None);
    }

    fn serial(self) -> usize {
        self.source.with(|source| source.serial).unwrap_or_default()
    }

    fn is_started(self) -> bool {
        self.source.with(|source| source.bytes.is_some() || source.edited.is_some()).unwrap_or_default()
    }
}

/// The latest attempt, so long as it is about the file in hand.
#[derive(Clone, Copy)]
struct Reading(Task<Attempt>);

impl Reading {
    fn with<R>(self, read: impl FnOnce(&Attempt) -> Option<R>) -> Option<R> {
        read(&*self.0.latest().filter(|attempt| attempt.serial == draft().serial())?)
    }

    fn found<R>(self, read: impl FnOnce(&Found) -> R) -> Option<R> {
        self.with(|attempt| attempt.found.as_ref().map(read))
    }
}

/// Takes a file that was picked or dropped, and is not a boat file.
pub fn open_file(file: PickedFile) {
    draft().pasted.set(String::new());
    draft().start(file.name, Some(Bytes(file.contents)), None);
    route::go("boat/import");
}

/// The screens under `#/boat/import`.
pub fn view(_path: &[&str]) -> AnyView {
    let draft = draft();
    let input = |source: &Source| {
        let bytes = source
            .edited
            .as_ref()
            .map(|cells| Bytes::of(cells.to_text().as_bytes()))
            .or(source.bytes.clone())?;
        Some((source.serial, source.name.clone(), bytes, source.options.clone()))
    };
    let task = watch::<Read>(move || draft.source.with(input).flatten()).then(move |attempt| {
        draft.asked.update(|asked| {
            let new: Vec<_> =
                attempt.questions.iter().filter(|new| asked.iter().all(|old| old.key != new.key)).collect();
            asked.extend(new.into_iter().cloned());
        });
    });
    let reading = Reading(task);
    let refusal = keyed(
        move || reading.with(|attempt| attempt.refusal.clone()),
        |refusal| {
            refusal.map_or_else(nothing, |refusal| {
                let words = format!("{} {}", state::say(&refusal), t!("import-boat-stays"));
                attribute(test_id("import-refusal", notice(State::Bad, words)), "role", "alert")
            })
        },
    );
    let work = when(
        move || draft.is_started(),
        move || {
            let shown = when(move || reading.found(|_| ()).is_some(), move || preview(reading));
            let choices =
                vec![settings::questions(), settings::how_to_read(reading), accept::card_for(reading)];
            columns(vec![fading(task.status(), shown)], choices)
        },
    );
    let parts = vec![
        sources(),
        task_status(task.status()),
        refusal,
        element("div", "importing", vec![work]),
        cells::editor(reading),
    ];
    screen(t!("page-import"), Some("boat"), parts)
}

/// The ways in: a file, a paste, or an empty grid.
fn sources() -> AnyView {
    let draft = draft();
    let pasting = Bind::local(draft.pasted.with(|text| !text.is_empty()).unwrap_or_default());
    let pasted = Bind::new(
        move || draft.pasted.get(),
        move |text: String| {
            draft.start(String::new(), (!text.trim().is_empty()).then(|| Bytes::of(text.as_bytes())), None);
            draft.pasted.set(text);
        },
    );
    let type_in = move || {
        pasting.set(false);
        draft.start(String::new(), None, Some(Editable::blank()));
    };
    let ways = row(vec![
        file_button(t!("import-open-file"), "import-file", "", crate::boat::open_file),
        button(t!("import-paste"))
            .icon(icons::COPY)
            .id("import-paste")
            .press(move || pasting.update(|shown| *shown = !*shown)),
        when(
            move || !draft.is_started(),
            move || button(t!("import-type")).icon(icons::TABLE).id("import-type").press(type_in),
        ),
    ]);
    let paste_box = when(
        move || pasting.get().unwrap_or_default(),
        move || field(t!("import-paste-here"), "import-pasted").text_area(pasted),
    );
    let formats = when(
        move || !draft.is_started(),
        || {
            let kinds = [t!("import-kind-tables"), t!("import-kind-meshes"), t!("import-kind-programs")];
            let kinds = element(
                "ul",
                "",
                kinds.into_iter().map(|kind| element("li", "", vec![text(kind)])).collect(),
            );
            card(
                t!("import-kinds"),
                vec![kinds, hint(t!("import-drop-hint")), link(t!("import-no-drawings"), "boat/tape")],
            )
        },
    );
    group(vec![ways, paste_box, formats])
}

/// The hull as read, her dimensions, and what was done to her.
fn preview(reading: Reading) -> AnyView {
    let model = part!(part!(reading.0.bind(), .found).some(), .model);
    let dimensions = live(move || {
        let size = reading.found(|found| found.dimensions).unwrap_or_default();
        let shown = |label, id, length| test_id(id, readout(label, state::lang().number(length, 2), "m"));
        let all = vec![
            shown(t!("import-length"), "import-length", size.x),
            shown(t!("import-beam"), "import-beam", size.y),
            shown(t!("import-depth"), "import-depth", size.z),
        ];
        element("div", "dimensions", all)
    });
    let remarks = live(move || {
        let warnings = reading.found(|found| found.warnings.clone()).unwrap_or_default();
        let remark = |warning: &Message| {
            let is_mended = warning.key.starts_with("import-repair-");
            notice(if is_mended { State::Neutral } else { State::Caution }, state::say(warning))
        };
        test_id("import-warnings", stack(warnings.iter().map(remark).collect()))
    });
    let name = live(|| {
        subheading(
            draft()
                .source
                .with(|source| source.name.clone())
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| t!("import-your-table")),
        )
    });
    card(String::new(), vec![name, dimensions, turning(model), remarks])
}
