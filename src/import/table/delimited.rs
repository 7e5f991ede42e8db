//! Text whose fields are parted by tabs, semicolons, bars, spaces or commas.

use super::sheet::Book;
use super::{Decimal, Figure, MAX_CELLS, TableError, Unit};
use std::borrow::Cow;

/// In the order that settles a tie. A space stands for any run of white space.
const DELIMITERS: [char; 5] = ['\t', ';', '|', ' ', ','];

/// How much of the text is tried with each delimiter.
const SAMPLE_LINES: usize = 200;
const SAMPLE_FIELDS: usize = 20_000;

type Fields<'a> = Vec<Cow<'a, str>>;

pub fn read(text: &str, book: &mut Book) -> Result<(), TableError> {
    let delimiter = delimiter(text);
    book.start_sheet("", delimiter == ';')?;
    let mut rows = Rows { rest: text, delimiter, number: 0 }.peekable();
    let (mut started, mut widths) = (false, [0; 3]);
    while let Some((number, mut fields)) = rows.next() {
        if fields.len() > MAX_CELLS {
            return Err(TableError::TooManyCells { limit: MAX_CELLS });
        }
        let next = rows.peek().map(|(_, next)| next);
        if let Some(rest) = uncommented(&fields[0]) {
            fields[0] = rest.to_owned().into();
            fields.drain(..usize::from(delimiter == ' ' && fields[0].is_empty()));
            // A comment just above the first figures, and as wide as they, is their header.
            if started
                || !next.is_some_and(|next| {
                    next.len() == fields.len() && next.iter().all(|field| is_number(field))
                })
            {
                book.comment(&fields.join(" "));
                continue;
            }
        }
        let has_figures = fields.iter().any(|field| is_number(field));
        let ends_early = widths.iter().all(|&width| width == widths[0] && width > fields.len());
        if next.is_none() && has_figures && ends_early && !text.ends_with(['\n', '\r']) {
            return Err(TableError::CutShort { row: number });
        }
        // Spaces cannot show an empty corner cell, so a header one short of its table lacks the first.
        let is_short = next
            .is_some_and(|next| next.len() == fields.len() + 1 && next.iter().all(|field| is_number(field)));
        let first = 1 + usize::from(delimiter == ' ' && !started && is_short && fields.len() > 2);
        for (column, field) in (first..).zip(&fields) {
            book.text(number, column, field)?;
        }
        started |= fields.len() > 1 && fields.iter().all(|field| is_number(field));
        widths = [widths[1], widths[2], fields.len()];
    }
    Ok(())
}

fn uncommented(field: &str) -> Option<&str> {
    let field = field.trim();
    let is_spreadsheet_error = field.ends_with(['!', '?']) || field == "#N/A";
    let declares_delimiter = field.strip_prefix("sep=").filter(|rest| rest.len() < 2);
    field
        .strip_prefix('#')
        .filter(|_| !is_spreadsheet_error)
        .or(field.strip_prefix("//"))
        .or(declares_delimiter)
}

fn is_number(field: &str) -> bool {
    Figure::read(field, Decimal::Point).is_some()
}

/// The delimiter that leaves the most numbers whole, and fewest run together.
fn delimiter(text: &str) -> char {
    let score = |delimiter: char| -> i64 {
        let rows = Rows { rest: text, delimiter, number: 0 }.take(SAMPLE_LINES).map(|(_, fields)| fields);
        let rows = rows.filter(|fields| fields.len() > 1 && uncommented(&fields[0]).is_none());
        let worth = |field: Cow<str>| {
            let is_jumble = !field.contains(char::is_alphabetic)
                && field.contains(|letter: char| letter.is_ascii_digit());
            let holds_another = field.trim().contains(['\t', ';']);
            if is_number(&field) { 1 } else { -2 * i64::from(is_jumble || holds_another) }
        };
        rows.flatten().take(SAMPLE_FIELDS).map(worth).sum()
    };
    // Spaces also part the words of a header, and commas the two halves of a decimal, so either may find more
    // numbers than the true delimiter does.
    let weighted = |delimiter: char| match delimiter {
        ',' => 2 * score(delimiter),
        ' ' => 3 * score(delimiter),
        _ => 6 * score(delimiter),
    };
    let best = DELIMITERS
        .into_iter()
        .rev()
        .map(|delimiter| (weighted(delimiter), delimiter))
        .max_by_key(|tried| tried.0);
    best.map_or(',', |(_, delimiter)| delimiter)
}

/// The rows that hold anything, each with its number. A quoted field may hold delimiters and line ends.
struct Rows<'a> {
    rest: &'a str,
    delimiter: char,
    number: usize,
}

impl<'a> Iterator for Rows<'a> {
    type Item = (usize, Fields<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            self.number += 1;
            let fields = if self.delimiter == ' ' { self.spaced() } else { self.delimited() };
            let line_end =
                ["\r\r\n", "\r\n", "\n", "\r"].into_iter().find_map(|end| self.rest.strip_prefix(end));
            self.rest = line_end.unwrap_or("");
            if fields.iter().any(|field| !field.trim().is_empty()) {
                return Some((self.number, fields));
            }
        }
        None
    }
}

impl<'a> Rows<'a> {
    fn delimited(&mut self) -> Fields<'a> {
        let mut fields = Vec::new();
        loop {
            fields.push(self.quoted().unwrap_or_else(|| self.until(&[self.delimiter, '\r', '\n']).into()));
            match self.rest.strip_prefix(self.delimiter) {
                Some(rest) if fields.len() <= MAX_CELLS => self.rest = rest,
                _ => return fields,
            }
        }
    }

    fn until(&mut self, ends: &[char]) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// A field in quotes, if they close just before a delimiter. Any other quote mark is only a letter.
    fn quoted(&mut self) -> Option<Cow<'a, str>> {
        let inside = self.rest.trim_start_matches(' ').strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while let Some(rest) = inside[end..].strip_prefix("\"\"") {
            end += 2 + rest.find('"')?;
        }
        let after = inside[end + 1..].trim_start_matches(' ');
        (after.is_empty() || after.starts_with([self.delimiter, '\r', '\n'])).then(|| {
            self.rest = after;
            inside[..end].replace("\"\"", "\"").into()
        })
    }

    /// A unit stays with the figure or name before it, and names set well apart may be of several words.
    fn spaced(&mut self) -> Fields<'a> {
        let line = self.until(&['\r', '\n']).trim();
        let apart = || line.split("  ").map(str::trim).filter(|part| !part.is_empty());
        let is_name =
            |part: &str| part.starts_with(|first: char| first.is_alphabetic() || "([".contains(first));
        if apart().nth(1).is_some() && apart().all(is_name) {
            return apart().take(MAX_CELLS + 1).map(Cow::from).collect();
        }
        let mut fields: Fields = Vec::new();
        for word in line.split_whitespace().take(MAX_CELLS + 1).map(|word| word.trim_matches('"')) {
            let belongs_to = |last: &str| match word.starts_with(['(', '[']) {
                true => !last.ends_with([')', ']']) && last.len() < 100,
                false => Unit::named(word).is_some() && is_number(last),
            };
            match fields.last_mut() {
                Some(last) if belongs_to(last) => *last = format!("{last} {word}").into(),
                _ => fields.push(word.into()),
            }
        }
        fields
    }
}
