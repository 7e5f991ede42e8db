//! The lessons on paper: the questions, then the answers with the engine's figures.

use super::glossary::still;
use super::{Model, Setup, lessons};
use crate::language::Lang;
use crate::message::Message;
use crate::report::{Block, Html, Table};
use crate::say;

const STYLE: &str = "section{display:grid;grid-template-columns:1fr 62mm;gap:6mm;align-items:center;\
break-inside:avoid;border-top:1px solid #999;padding:2mm 0}section figcaption{display:none}\
section ul{list-style:none;padding:0}section li{margin:1.5mm 0}section h3{margin-top:0}article{break-inside:avoid}";

/// One self-contained document.
pub fn worksheet(lang: Lang) -> Result<String, Message> {
    let title = say!(lang, "learn-worksheet");
    let (mut questions, mut answers) = (Html::new(lang), Html::new(lang));
    questions.figure_width = 260.0;
    questions
        .blocks(&[Block::Heading(1, title.clone()), Block::Paragraph(say!(lang, "learn-worksheet-name"))]);
    answers.blocks(&[Block::PageBreak, Block::Heading(1, say!(lang, "learn-answers"))]);

    let model = |setup: &Setup| Model::of(setup, &setup.sample(lang)?, false, lang);
    for (index, lesson) in lessons().iter().enumerate() {
        let (Some(first), Some(done)) = (lesson.boats.first(), lesson.done().into_iter().next()) else {
            continue;
        };
        let (before, after) = (model(first)?, model(&done)?);
        let heading = Block::Heading(3, format!("{}. {}", index + 1, lesson.title.say(lang)));
        let options = lesson.options.iter().map(|option| format!("☐ {}", option.say(lang))).collect();
        questions.body += "<section><div>";
        questions.blocks(&[
            heading.clone(),
            Block::Paragraph(lesson.question.say(lang)),
            Block::List(options),
        ]);
        questions.body += "</div>";
        questions.blocks(&[still(&before, lesson.heel, lang)]);
        questions.body += "</section>";

        let answer = lesson.options.get(lesson.answer).map(|option| option.say(lang)).unwrap_or_default();
        let columns =
            vec![(String::new(), ""), (say!(lang, "learn-before"), ""), (say!(lang, "learn-after"), "")];
        let mut table = Table::new(String::new(), columns);
        for &measure in &lesson.shows {
            let (was, is) = (before.fact(measure, lang), after.fact(measure, lang));
            table.row(vec![was.name.clone().into(), was.worded(lang).into(), is.worded(lang).into()]);
        }
        answers.body += "<article>";
        answers.blocks(&[heading, Block::Paragraph(format!("☑ {answer} {}", lesson.why.say(lang)))]);
        answers.blocks(&Vec::from_iter((!lesson.then.is_empty()).then_some(Block::Table(table))));
        answers.body += "</article>";
    }
    questions.body += &answers.body;
    Ok(questions.document(&title, STYLE))
}
