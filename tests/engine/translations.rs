//! A missing translation fails here.

use crate::bodies::english;
use crate::common::sources;
use adriza::language::{Lang, parse_number};
use adriza::message::fixed;
use adriza::{msg, say};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

fn word(text: &str) -> &str {
    text.split(|c: char| !(c.is_ascii_alphanumeric() || c == '-' || c == '_')).next().unwrap()
}

/// Each message's key, and the names of its gaps.
fn catalogue(lang: Lang) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let (mut messages, mut current) = (BTreeMap::new(), "");
    for line in lang.catalogue().lines().filter(|line| !line.starts_with('#')) {
        if line.starts_with(|c: char| c.is_ascii_alphabetic()) {
            current = word(line);
            assert!(
                messages.insert(current, BTreeSet::new()).is_none(),
                "{current} is defined twice in {lang:?}"
            );
        }
        messages.entry(current).or_default().extend(line.split('$').skip(1).map(word));
    }
    messages.remove("");
    messages
}

/// The literal keys given to `msg!`, `say!`, `t!` and `errors!`.
fn keys_in(source: &str) -> Vec<String> {
    let code: String =
        source.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
    let literal = |text: &str| Some(text.trim_start().strip_prefix('"')?.split('"').next()?.to_owned());
    let mut keys = Vec::new();
    for (at, _) in code.match_indices("!(") {
        let name = code[..at].rsplit(|c: char| !(c.is_alphanumeric() || c == '_')).next().unwrap();
        match name {
            "msg" | "t" => keys.extend(literal(&code[at + 2..])),
            "say" => keys.extend(code[at..].split_once(',').and_then(|(_, rest)| literal(rest))),
            _ => {}
        }
    }
    for block in code.split("errors! {").skip(1) {
        keys.extend(block.split("\n}").next().unwrap().split(" =").skip(1).filter_map(literal));
    }
    keys
}

#[test]
fn both_languages_have_the_same_messages_with_the_same_gaps() {
    let (en, es) = (catalogue(Lang::En), catalogue(Lang::Es));
    let differing: BTreeSet<_> =
        en.keys().chain(es.keys()).filter(|key| en.get(*key) != es.get(*key)).collect();
    assert!(differing.is_empty(), "{differing:?}");
}

#[test]
fn every_message_parses_and_can_be_worded() {
    for lang in Lang::ALL {
        for (key, gaps) in catalogue(lang) {
            let message = gaps
                .into_iter()
                .fold(adriza::message::Message::new(key), |message, gap| message.with(gap, 2_usize.into()));
            assert!(!lang.say(&message).contains('⟦'), "{key} in {lang:?}");
        }
    }
}

#[test]
fn every_key_in_the_source_is_translated() {
    let known = catalogue(Lang::En);
    let used: BTreeSet<_> = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
        .iter()
        .flat_map(|(_, source)| keys_in(source))
        .collect();
    assert!(used.contains("float-sinks") && used.contains("red-capsizes"));
    let missing: Vec<_> = used.iter().filter(|key| !known.contains_key(key.as_str())).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn figures_take_the_languages_decimal_mark_and_users_text_is_left_alone() {
    assert_eq!(say!(Lang::Es, "verbatim", text = fixed(-1.256, 2)), "-1,26");
    assert_eq!(Lang::En.number(-0.0001, 2), "0.00");
    assert_eq!(english(msg!("verbatim", text = "{ $x } <b>")), "{ $x } <b>");
    assert_eq!(
        ["1,5", " 1.5 ", "1,2,3", "NaN", ""].map(parse_number),
        [Some(1.5), Some(1.5), None, None, None]
    );
}
