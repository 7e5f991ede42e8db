//! The classroom and the glossary.

mod bench;
mod challenge;
mod free;
mod glossary;
mod jobs;
mod lesson;
mod picture;
mod presenting;

pub use glossary::term;
pub use jobs::JOBS;

use crate::{kit::*, state::lang, work::Task};
use adriza::classroom::{challenges, lessons};

/// The screens under `#/learn`.
pub fn view(path: &[&str]) -> AnyView {
    let lesson = |id: &str| lessons().iter().position(|lesson| lesson.id == id).map(lesson::view);
    let challenge = |id: &str| challenges().iter().find(|challenge| challenge.id == id).map(challenge::view);
    let found = match path {
        ["lesson", id] => lesson(id),
        ["challenge", id] => challenge(id),
        ["bench"] => Some(free::view()),
        ["scenario"] => Some(free::handed_out()),
        ["glossary"] => Some(glossary::view()),
        _ => None,
    };
    found.unwrap_or_else(home)
}

fn home() -> AnyView {
    presenting::listen(|_| false);
    let lessons = lessons().iter().enumerate().map(|(index, lesson)| {
        let (number, route) =
            (t!("learn-lesson-number", number = index + 1), format!("learn/lesson/{}", lesson.id));
        element("div", "", vec![tile(icons::LEARN, lesson.title.say(lang()), number, &route)])
    });
    let challenges = challenges().iter().map(|challenge| {
        tile(
            icons::LIMIT,
            challenge.title.say(lang()),
            String::new(),
            &format!("learn/challenge/{}", challenge.id),
        )
    });
    let sheet = Task::idle().then(|html: &String| print_document(html));
    let print = button(t!("learn-print-worksheet")).icon(icons::PRINT).id("worksheet");
    let trainer = vec![
        row(vec![presenting::button_for_it(), print.press(move || sheet.start::<jobs::Worksheet>(&()))]),
        task_status(sheet.status()),
        hint(t!("learn-keys")),
    ];
    screen(
        t!("page-learn"),
        None,
        vec![
            tiles(vec![
                tile(icons::WAVES, t!("learn-bench"), t!("learn-bench-detail"), "learn/bench"),
                tile(icons::LIST, t!("learn-glossary"), t!("learn-glossary-detail"), "learn/glossary"),
            ]),
            heading(t!("learn-lessons")),
            element("div", "tiles lessons", lessons.map(|entry| test_id("lesson", entry)).collect()),
            heading(t!("learn-challenges")),
            tiles(challenges.collect()),
            card(t!("learn-for-trainer"), trainer),
        ],
    )
}
