//! Numbers as people type them: `1,25`, `1 250.5`, `1.5 m`, `9½`, `5' 6"`, `2-8-6`.

use super::{LengthUnit, Unit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decimal {
    Point,
    Comma,
}

/// A finite number, and the unit written with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub value: f64,
    pub unit: Option<Unit>,
}

const FRACTIONS: [(char, f64); 7] =
    [('½', 0.5), ('¼', 0.25), ('¾', 0.75), ('⅛', 0.125), ('⅜', 0.375), ('⅝', 0.625), ('⅞', 0.875)];

/// Marks that only ever group digits.
const SPACES: [char; 4] = [' ', '\u{a0}', '\u{202f}', '\u{2009}'];

impl Figure {
    /// Either mark is taken as the decimal one where it cannot be grouping thousands; `decimal` settles the rest.
    pub fn read(text: &str, decimal: Decimal) -> Option<Self> {
        // A leading apostrophe is how a spreadsheet is told to keep a number as text.
        let text = text.trim().trim_start_matches('\'');
        let (sign, text) = match text.strip_prefix(['-', '−', '–']) {
            Some(rest) => (-1.0, rest),
            None => (1.0, text.strip_prefix('+').unwrap_or(text)),
        };
        let (value, unit) = match imperial(text, decimal) {
            Some(feet) => (feet, Some(Unit::Length(LengthUnit::Feet))),
            None => {
                let (digits, suffix) = split_suffix(text);
                let named = || Unit::named(&suffix.trim_end_matches('.').to_ascii_lowercase());
                (mixed(digits, decimal)?, if suffix.is_empty() { None } else { Some(named()?) })
            }
        };
        value.is_finite().then_some(Self { value: sign * value + 0.0, unit })
    }

    /// The number within a label: `WL-3`, `LA_0,0183_m`, `z = -0.5`, `St. 9½`.
    pub fn within(label: &str) -> Option<Self> {
        let start = label.find(|letter: char| letter.is_ascii_digit() || fraction(letter).is_some())?;
        let (digits, suffix) = split_suffix(&label[start..]);
        let digits = digits.trim_end_matches(['.', ',', '/']);
        let value = mixed(digits, if digits.contains('.') { Decimal::Point } else { Decimal::Comma })?;
        // A hyphen that joins the number to a word is no minus sign.
        let before = label[..start].strip_suffix(['-', '−']);
        let negative = before.is_some_and(|before| !before.ends_with(char::is_alphanumeric));
        let unit = Unit::named(suffix).or_else(|| super::Words::of(suffix).units().next());
        value.is_finite().then_some(Self { value: if negative { -value } else { value }, unit })
    }

    /// A bare number from a program's own file, where digits are never grouped.
    pub fn bare(text: &str) -> Option<f64> {
        let value = text.parse().ok().or_else(|| text.replace(',', ".").parse().ok());
        value.filter(|value: &f64| value.is_finite())
    }
}

/// What a cell says of its table's decimal mark.
pub enum Evidence {
    Is(Decimal),
    /// This mark could be either the decimal one or a thousands separator.
    Doubts(Decimal),
}

pub fn evidence(text: &str) -> Option<Evidence> {
    let last = text.trim_end_matches('.').rfind(['.', ','])?;
    let (mark, other) = match text[last..].starts_with('.') {
        true => (Decimal::Point, Decimal::Comma),
        false => (Decimal::Comma, Decimal::Point),
    };
    Some(if Figure::read(text, mark)? != Figure::read(text, other)? {
        Evidence::Doubts(mark)
    } else if text.matches(&text[last..=last]).count() > 1 && !text.ends_with('.') {
        Evidence::Is(other)
    } else {
        Evidence::Is(mark)
    })
}

fn fraction(letter: char) -> Option<f64> {
    FRACTIONS.iter().find(|(glyph, _)| *glyph == letter).map(|&(_, value)| value)
}

fn split_suffix(text: &str) -> (&str, &str) {
    let is_exponent =
        |rest: &str| rest.trim_start_matches(['+', '-']).starts_with(|next: char| next.is_ascii_digit());
    let ends_number = |&(index, letter): &(usize, char)| match letter {
        '0'..='9' | '.' | ',' | '/' => false,
        'e' | 'E' => !is_exponent(&text[index + 1..]),
        '+' | '-' => !text[..index].ends_with(['e', 'E']),
        _ => !SPACES.contains(&letter) && fraction(letter).is_none(),
    };
    let (digits, suffix) =
        text.split_at(text.char_indices().find(ends_number).map_or(text.len(), |end| end.0));
    (digits.trim_end(), suffix)
}

/// Feet, from a boatbuilder's feet-inches-eighths, where a sign after it adds or takes a sixteenth, or from `5' 6"`.
fn imperial(text: &str, decimal: Decimal) -> Option<f64> {
    if let Some((feet, inches)) = text.split_once(['\'', '′', '’']) {
        let inches = inches.trim_start_matches([' ', '-']).trim_end_matches(['"', '″', '”', '\'', ' ']);
        return Some(
            f64::from(feet.parse::<u16>().ok()?)
                + mixed(inches, decimal).filter(|&inches| inches < 12.0)? / 12.0,
        );
    }
    let (feet, rest) = text.split_once('-')?;
    let (inches, rest) = rest.split_once('-')?;
    let (eighths, nudge) = match (rest.strip_suffix('+'), rest.strip_suffix('-')) {
        (Some(eighths), _) => (eighths, 0.5),
        (_, Some(eighths)) => (eighths, -0.5),
        _ => (rest, 0.0),
    };
    let below =
        |part: &str, limit: u16| part.trim().parse::<u16>().ok().filter(|&part| part < limit).map(f64::from);
    Some(below(feet, 1000)? + (below(inches, 12)? + (below(eighths, 8)? + nudge) / 8.0) / 12.0)
}

/// A decimal number, a fraction, or a whole number and a fraction.
fn mixed(text: &str, decimal: Decimal) -> Option<f64> {
    let whole =
        |text: &str| if text.is_empty() { Some(0.0) } else { text.parse::<u32>().ok().map(f64::from) };
    if let Some(part) = text.chars().next_back().and_then(fraction) {
        return Some(whole(text.strip_suffix(|_| true)?.trim_end())? + part);
    }
    let Some((before, under)) = text.split_once('/') else { return plain(text, decimal) };
    let (units, over) = before.rsplit_once(' ').unwrap_or(("", before));
    let (over, under) = (over.parse::<u8>().ok()?, under.parse::<u8>().ok()?);
    (over < under).then_some(whole(units)? + f64::from(over) / f64::from(under))
}

fn plain(text: &str, decimal: Decimal) -> Option<f64> {
    let grouping = if decimal == Decimal::Point { ',' } else { '.' };
    let is_grouped = |whole: &str, mark: char| {
        let mut groups = whole.split(mark);
        let digits = |group: &str| group.bytes().all(|digit| digit.is_ascii_digit());
        let leads = groups
            .next()
            .is_some_and(|lead| (1..=3).contains(&lead.len()) && digits(lead) && !lead.starts_with('0'));
        leads && whole.contains(mark) && groups.all(|group| group.len() == 3 && digits(group))
    };
    let is_whole =
        |mark: char| is_grouped(text, mark) && (mark == grouping || text.matches(mark).count() > 1);
    let (whole, part) = match text.rsplit_once(['.', ',']) {
        Some((_, "")) if text.ends_with(',') => return None,
        Some(parts) if !is_whole(',') && !is_whole('.') => parts,
        _ => (text, ""),
    };
    let mark = [',', '.'].into_iter().chain(SPACES).find(|&mark| is_grouped(whole, mark));
    if mark.is_some_and(|mark| text[whole.len()..].starts_with(mark))
        || !text.starts_with(|first: char| first.is_ascii_digit() || ".,".contains(first))
    {
        return None;
    }
    let mut number: String = whole.chars().filter(|&letter| Some(letter) != mark).collect();
    if !part.is_empty() {
        number.push('.');
        number.push_str(part);
    }
    number.parse().ok()
}
