//! Searching and sorting the list of boats.

use crate::geometry::Sorting;
use crate::limits::fleet::Summary;
use crate::rules::Colour;
use std::{cmp::Ordering, rc::Rc};

/// Runs of digits are compared as numbers up to this length.
const DIGITS: usize = 9;

/// One boat in the list.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub id: String,
    pub name: String,
    /// When she was last changed, in ISO 8601.
    pub saved: String,
    /// Names the content of her file.
    pub version: String,
    /// Of that very version; `None` until it has been computed.
    pub summary: Option<Rc<Summary>>,
    folded: String,
    rank: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Name,
    WorstFirst,
    /// Those never tested, then the longest ago.
    TestOverdue,
    MostCatch,
    LastChanged,
}

impl Line {
    pub fn new(id: String, name: String, saved: String, version: String) -> Self {
        let folded = fold(&name);
        Self { id, name, saved, version, summary: None, rank: with_numbers_padded(&folded), folded }
    }

    fn gravity(&self) -> u8 {
        match self.summary.as_deref() {
            Some(Summary { colour: Colour::Red, .. }) => 0,
            Some(Summary { worst: None, .. }) => 1,
            Some(Summary { colour: Colour::Amber, .. }) => 2,
            None => 3,
            Some(_) => 4,
        }
    }

    fn tested(&self) -> Option<&String> {
        Some(&self.summary.as_ref()?.last_test.as_ref()?.1)
    }

    fn catch(&self) -> f64 {
        let limits = self.summary.as_ref().and_then(|summary| summary.limits).unwrap_or_default();
        limits.hold.unwrap_or(0.0).max(limits.deck.unwrap_or(0.0))
    }

    fn compare(&self, other: &Self, order: Order) -> Ordering {
        let first = match order {
            Order::Name => Ordering::Equal,
            Order::WorstFirst => self.gravity().cmp(&other.gravity()),
            Order::TestOverdue => self.tested().cmp(&other.tested()),
            Order::MostCatch => other.catch().total_cmp(&self.catch()),
            Order::LastChanged => other.saved.cmp(&self.saved),
        };
        first.then_with(|| (&self.rank, &self.id).cmp(&(&other.rank, &other.id)))
    }
}

/// The places in `lines` of the boats whose names hold every word searched for, in order.
pub fn arrange(lines: &[Line], search: &str, order: Order) -> Vec<usize> {
    let search = fold(search);
    let matches = |&at: &usize| search.split_whitespace().all(|word| lines[at].folded.contains(word));
    let mut found: Vec<usize> = (0..lines.len()).filter(matches).collect();
    found.order_by(|&one, &other| lines[one].compare(&lines[other], order));
    found
}

/// Without capitals or accents, which people leave out when they search.
fn fold(text: &str) -> String {
    let plain = |letter: char| match letter {
        'à'..='å' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' => 'o',
        'ù'..='ü' => 'u',
        other => other,
    };
    let is_accent = |letter: &char| ('\u{300}'..='\u{36f}').contains(letter);
    text.trim().chars().flat_map(char::to_lowercase).filter(|letter| !is_accent(letter)).map(plain).collect()
}

/// So that "Rosa 2" comes before "Rosa 10".
fn with_numbers_padded(text: &str) -> String {
    let (mut padded, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(|letter: char| letter.is_ascii_digit()) {
        let (words, from_number) = rest.split_at(start);
        let (number, after) =
            from_number.split_at(from_number.bytes().take_while(u8::is_ascii_digit).count());
        padded += &format!("{words}{number:0>DIGITS$}");
        rest = after;
    }
    padded + rest
}
