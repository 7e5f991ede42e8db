//! The first page, the contents, and the lines to sign on.

use super::pages::{Piece, WIDTH, lines, pieces};
use crate::boat::Boat;
use crate::boat::trials::Inclining;
use crate::language::Lang;
use crate::message::Message;
use crate::plot::{Detail, Figure, profile};
use crate::report::{Block, Fact, State, escape};
use crate::rules::{Assessment, Colour};
use crate::say;
use crate::stability::Vessel;

/// The program's version and the fingerprint of the input.
pub(crate) fn imprint(boat: &Boat, lang: Lang) -> String {
    say!(lang, "booklet-imprint", version = env!("CARGO_PKG_VERSION"), fingerprint = boat.fingerprint())
}

/// How her conditions stand, in one sentence.
pub(super) fn standing(all: &[Assessment], lang: Lang) -> Block {
    let count = |colour| all.iter().filter(|assessment| assessment.colour == colour).count();
    match (count(Colour::Red), count(Colour::Amber)) {
        (0, 0) => Block::Notice(State::Good, say!(lang, "booklet-all-green", all = all.len())),
        (0, amber) => {
            Block::Notice(State::Caution, say!(lang, "booklet-some-amber", count = amber, all = all.len()))
        }
        (red, _) => Block::Notice(State::Bad, say!(lang, "booklet-some-red", count = red, all = all.len())),
    }
}

/// How she stands, by what rules, and what is missing.
pub(super) fn summary(all: &[Assessment], missing: &[Message], lang: Lang) -> Vec<Block> {
    let rules = all.iter().take(1).flat_map(|first| &first.rule_sets).map(|result| lang.say(&result.title()));
    let mut blocks = vec![standing(all, lang)];
    blocks.push(Block::Paragraph(say!(
        lang,
        "booklet-judged-by",
        rules = rules.collect::<Vec<_>>().join("; ")
    )));
    blocks.push(Block::Heading(3, say!(lang, "booklet-missing")));
    if missing.is_empty() {
        blocks.push(Block::Paragraph(say!(lang, "booklet-nothing-missing")));
    } else {
        blocks.push(Block::List(missing.iter().map(|gap| lang.say(gap)).collect()));
    }
    blocks
}

/// The first page and the contents of a body that has `before` sheets in front of it.
pub(super) fn pieces_before(
    vessel: &Vessel,
    all: &[Assessment],
    missing: &[Message],
    body: &[Vec<Piece>],
    before: usize,
    lang: Lang,
) -> Vec<Piece> {
    let boat = &vessel.boat;
    let mut blocks = vec![Block::Heading(1, boat.name.clone())];
    blocks.extend(summary(all, missing, lang));
    blocks.extend(vessel.warnings.iter().map(|warning| Block::Notice(State::Caution, lang.say(warning))));
    blocks.push(Block::Heading(3, say!(lang, "booklet-identity")));
    blocks.push(Block::Facts(vec![
        Fact::text(say!(lang, "booklet-program"), format!("Adriza {}", env!("CARGO_PKG_VERSION"))),
        Fact::text(say!(lang, "booklet-fingerprint"), boat.fingerprint()),
    ]));
    blocks.push(Block::Note(say!(lang, "booklet-not-approved")));
    // A long list has more need of the room.
    let picture = profile(vessel, None, None, Detail::Load, lang).filter(|_| missing.len() < 6);
    blocks.extend(picture.map(|figure| Block::figure(Figure { title: String::new(), ..figure }, None)));
    blocks.extend([Block::PageBreak, Block::Heading(2, say!(lang, "booklet-contents"))]);

    let mut front =
        vec![Piece::Markup(format!("<p class=\"kind\">{}</p>", say!(lang, "booklet-title")), 30.0)];
    front.extend(pieces(blocks));
    for (page, sheet) in (before + 1..).zip(body) {
        for piece in sheet {
            let Piece::Entry { level, title, clause } = piece else { continue };
            let (class, words) = (if *level > 2 { "within" } else { "chapter" }, escape(title));
            let entry = format!(
                "<div class=\"contents\"><a class=\"{class}\" href=\"#page-{page}\"><span>{words}</span>\
                 <small>{clause}</small><i></i><b>{page}</b></a></div>\n"
            );
            front.push(Piece::Markup(entry, 6.0 + 19.0 * lines(title, 13.4, WIDTH - 150.0)));
        }
    }
    front.push(Piece::Block(Block::Note(say!(lang, "booklet-contents-note"))));
    front
}

/// Markup, under signatures.css, for the professional and the inspector.
pub(crate) fn signatures(test: &Inclining, lang: Lang) -> String {
    let line = |filled: &str, label: String| format!("<p>{}<small>{label}</small></p>", escape(filled));
    let signer = |role: String, name: &str| {
        let lines = [
            line(name, say!(lang, "booklet-name")),
            line("", say!(lang, "booklet-licence")),
            line("", say!(lang, "booklet-place-and-date")),
            line("", say!(lang, "booklet-signature")),
        ];
        format!("<div><h4>{role}</h4>{}</div>", lines.concat())
    };
    format!(
        "<div class=\"signatures\">{}{}</div>\n",
        signer(say!(lang, "trials-professional"), &test.professional),
        signer(say!(lang, "trials-inspector"), &test.inspector)
    )
}

/// The names are left blank: those who made the test need not be those who answer for the study.
pub(super) fn endorsement(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let words =
        say!(lang, "booklet-endorsement", name = &vessel.boat.name, fingerprint = vessel.boat.fingerprint());
    let height = 270.0 + 19.0 * lines(&words, 13.4, WIDTH);
    vec![Piece::Markup(
        format!("<p>{}</p>{}", escape(&words), signatures(&Inclining::default(), lang)),
        height,
    )]
}
