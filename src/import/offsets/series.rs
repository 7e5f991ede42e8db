//! What each column of a grid is, from its header.

use super::layout::{Layout, is_even, ordered};
use super::vocabulary::{
    ALONG, BUTTOCK, DIAGONAL, FILLER, HEIGHT, KEEL, OTHER_LINE, SHEER, STATION, WATERLINE, WIDTH,
};
use crate::import::FileError;
use crate::import::table::{Cell, Figure, LengthUnit, Unit, Words};

/// One value for each station.
pub struct Series<'a> {
    pub role: Role,
    /// The header's rows joined, with the name of any group that it stands under.
    pub label: String,
    /// Of the values.
    pub unit: Option<LengthUnit>,
    pub cells: Vec<&'a Cell>,
}

#[derive(Clone, PartialEq)]
pub enum Role {
    /// The stations' names or numbers, which may also be their places.
    Station,
    Along,
    /// Half-breadths at a height.
    Waterline(Option<Mark>),
    /// Heights at a half-breadth.
    Buttock(Figure),
    /// Of the line with this name.
    Height(String),
    Width(String),
    Unused,
}

/// The number in a waterline's header.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark {
    pub figure: Figure,
    /// It has a unit or decimals, or is called a height, so it is not just the waterline's number.
    pub is_height: bool,
    /// It follows a word such as "WL".
    pub is_named: bool,
}

pub(crate) fn classify<'a>(layout: &Layout<'a>) -> Result<Vec<Series<'a>>, FileError> {
    let mut all: Vec<Series> = Vec::new();
    let mut groups = vec![""; layout.header.len()];
    for index in 0..layout.stations[0].len() {
        let heads: Vec<_> = layout.header.iter().map(|row| row[index]).collect();
        // A group's name is written once, over the first of its columns.
        for (row, (group, head)) in groups.iter_mut().zip(&heads).enumerate() {
            if !head.is_blank() || row + 1 == heads.len() || index == 1 {
                *group = &head.text;
            }
        }
        let label = groups.iter().filter(|part| !part.is_empty()).copied().collect::<Vec<_>>().join(" ");
        let cells: Vec<_> = layout.stations.iter().map(|row| row[index]).collect();
        let placed = all.iter().any(|series| series.role == Role::Along);
        let role = match place_role(layout, index, &heads, &cells)
            .filter(|role| !(placed && *role == Role::Along))
        {
            Some(role) => role,
            None if !cells.iter().any(|cell| cell.is_number())
                && heads.iter().all(|head| Figure::within(&head.text).is_none()) =>
            {
                Role::Unused
            }
            None => role(layout, &label, &heads).ok_or_else(|| {
                let head = heads.last().unwrap_or(&cells[0]);
                FileError::UnknownHeader { row: head.row, column: head.column, text: label.clone() }
            })?,
        };
        // In "WL 0.5 m" the unit is the height's, and the half-breadths may be in another.
        let about_values = groups.iter().filter(|part| {
            !matches!(role, Role::Waterline(_) | Role::Buttock(_)) || Figure::within(part).is_none()
        });
        let unit = about_values.filter_map(|part| Words::of(part).length_unit()).next_back();
        all.push(Series { role, label, unit, cells });
    }
    Ok(all)
}

/// Whether one of the first columns says which station a row is, or where.
fn place_role(layout: &Layout, index: usize, heads: &[&Cell], cells: &[&Cell]) -> Option<Role> {
    let says = |list: &[&str]| heads.iter().any(|head| Words::of(&head.text).has_any(list));
    let has_unit = heads.iter().any(|head| Words::of(&head.text).length_unit().is_some());
    let is_waterline = match layout.header.last() {
        None => cells.iter().all(|cell| cell.is_number()) && ordered(cells).is_none(),
        Some(row) if row[0].is_number() => {
            ordered(row).is_some_and(|levels| is_even(&levels)) && ordered(cells).is_none()
        }
        Some(_) => says(WATERLINE) && heads.iter().any(|head| Figure::within(&head.text).is_some()),
    };
    let is_numbered = heads.iter().any(|head| Figure::within(&head.text).is_some());
    match index {
        0..=2 if !is_numbered && (says(ALONG) || (says(STATION) && has_unit)) => Some(Role::Along),
        0 if !is_waterline && (is_numbered || !says(KEEL) && !says(SHEER) && !says(OTHER_LINE)) => {
            Some(Role::Station)
        }
        _ if is_numbered => None,
        _ if heads.iter().any(|head| Words::of(&head.text).position("x") == Some(0)) => Some(Role::Along),
        _ if says(STATION) && !says(WIDTH) && !says(HEIGHT) => Some(Role::Station),
        _ => None,
    }
}

fn role(layout: &Layout, label: &str, heads: &[&Cell]) -> Option<Role> {
    let words = Words::of(label);
    let mark = layout.header.iter().zip(heads).rev().find_map(|(row, head)| {
        let figure = head.figure().or_else(|| Figure::within(&head.text))?;
        let (own, lead) = (Words::of(&head.text), Words::of(&row[0].text));
        let is_height = figure.unit.is_some()
            || head
                .text
                .trim_end_matches('.')
                .rsplit_once(['.', ','])
                .is_some_and(|(before, _)| before.ends_with(|digit: char| digit.is_ascii_digit()))
                && figure.value.fract() == 0.0;
        let is_height = is_height || own.has_any(HEIGHT) || (head.is_number() && lead.has_any(HEIGHT));
        let beside = lead
            .length_unit()
            .filter(|_| head.is_number() && !lead.has_any(ALONG) && !lead.has_any(STATION))
            .map(Unit::Length);
        let figure = Figure { unit: figure.unit.or(beside), ..figure };
        Some(Mark {
            figure,
            is_height: is_height || beside.is_some(),
            is_named: words.has_any(WATERLINE) || lead.has_any(WATERLINE),
        })
    });
    let is_line = words.has_any(&[KEEL, SHEER, OTHER_LINE].concat());
    let is_plain =
        |word: &&str| ![HEIGHT, WIDTH, FILLER].concat().contains(word) && Unit::named(word).is_none();
    let name = words.iter().filter(is_plain).collect::<Vec<_>>().join(" ");
    // The header's lowest row has the last word: "z" under "Half-breadths and heights".
    let kind = heads
        .iter()
        .rev()
        .map(|head| Words::of(&head.text))
        .chain([words.clone()])
        .find_map(|own| (own.has_any(WIDTH) != own.has_any(HEIGHT)).then(|| own.has_any(WIDTH)));
    Some(match (mark, kind) {
        _ if layout.header.is_empty() => Role::Waterline(None),
        _ if words.has_any(DIAGONAL) => Role::Unused,
        (Some(mark), _) if words.has_any(BUTTOCK) && mark.figure.unit.is_some() => Role::Buttock(mark.figure),
        _ if words.has_any(BUTTOCK) => Role::Unused,
        (_, Some(true)) if is_line => Role::Width(name),
        (_, Some(false)) if is_line => Role::Height(name),
        (_, None) if words.has_any(KEEL) => Role::Height(name),
        (_, None) if is_line => Role::Unused,
        (Some(_), _) => Role::Waterline(mark),
        _ if words.has_any(WATERLINE) => Role::Waterline(None),
        (None, Some(true)) => Role::Width(name),
        (None, Some(false)) => Role::Height(name),
        (None, None) => return None,
    })
}
