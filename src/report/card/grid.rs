//! The grids of catch in the hold against catch on deck, and their key.

use super::{heading, pictograms, shortened, tag};
use crate::language::Lang;
use crate::limits::card::{Axis, Card, Grid, Tanks};
use crate::limits::trip::{Level, Standing};
use crate::message::Message;
use crate::report::{State, escape};
use crate::rules::Colour;
use crate::{msg, say};

/// The kinds of cell. Each has its own symbol and shade, so that none needs its colour.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Meets,
    /// The figures are clear, and the evidence is not good enough for green.
    Unconfirmed,
    Caution,
    Unjudged,
    Fails,
}

impl Sign {
    pub fn of(standing: &Standing) -> Self {
        match (standing.colour, standing.level) {
            (Colour::Green, _) => Self::Meets,
            (Colour::Red, _) => Self::Fails,
            (Colour::Amber, Level::Clear) => Self::Unconfirmed,
            (Colour::Amber, Level::Unjudged) => Self::Unjudged,
            (Colour::Amber, _) => Self::Caution,
        }
    }

    fn parts(self) -> (State, &'static str, Message) {
        match self {
            Self::Meets => (State::Good, pictograms::TICK, msg!("card-meets")),
            Self::Unconfirmed => (State::Unknown, pictograms::QUERY, msg!("card-unconfirmed")),
            Self::Caution => (State::Caution, pictograms::WARNING, msg!("card-caution")),
            Self::Unjudged => (State::Neutral, pictograms::DASH, msg!("card-unjudged")),
            Self::Fails => (State::Bad, pictograms::CROSS, msg!("card-fails")),
        }
    }

    pub fn painted(self, element: &str, figure: &str, lang: Lang) -> String {
        let (state, symbol, words) = self.parts();
        let (state, words, symbol) = (state.name(), escape(&lang.say(&words)), pictograms::line(symbol));
        format!(
            "<{element} class=\"cell\" data-state=\"{state}\" title=\"{words}\">{symbol}{figure}</{element}>"
        )
    }
}

pub fn grids(card: &Card, lang: Lang) -> String {
    tag("div", "pair grids", &card.grids.iter().map(|one| grid(card, one, lang)).collect::<String>())
}

fn grid(card: &Card, grid: &Grid, lang: Lang) -> String {
    let title =
        |axis: &Axis| pictograms::axis(axis.picture) + &tag("span", "", &escape(&lang.say(&axis.title)));
    let label = |label: &Message, scope| {
        format!("<th scope=\"{scope}\">{}</th>", escape(&shortened(&lang.say(label), 36)))
    };
    let columns: String = card.columns.labels.iter().map(|words| label(words, "col")).collect();
    let mut rows = tag("tr", "", &format!("<td></td>{columns}"));
    for (name, cells) in card.rows.labels.iter().zip(&grid.cells) {
        let mut row = label(name, "row");
        for standing in cells.iter().map(|cell| &cell.standing) {
            let freeboard = standing.freeboard.filter(|_| standing.level < Level::Unjudged);
            let figure = freeboard.map(|height| tag("small", "", &lang.number((100.0 * height).floor(), 0)));
            row += &Sign::of(standing).painted("td", &figure.unwrap_or_default(), lang);
        }
        rows += &(tag("tr", "", &row) + "\n");
    }
    let caption = match grid.tanks {
        Tanks::Full => heading(&pictograms::tank(grid.tanks), &say!(lang, "card-full-tanks")),
        Tanks::Low => heading(&pictograms::tank(grid.tanks), &say!(lang, "card-low-tanks")),
        Tanks::AsGiven => String::new(),
    };
    let (across, down) = (tag("p", "across", &title(&card.columns)), tag("p", "down", &title(&card.rows)));
    tag("section", "", &(caption + &tag("div", "axes", &(across + &down + &tag("table", "", &rows)))))
}

pub fn legend(card: &Card, lang: Lang) -> String {
    let is_used = |sign: &Sign| card.cells().any(|cell| Sign::of(&cell.standing) == *sign);
    let key = |sign: Sign| {
        tag("li", "", &(sign.painted("i", "", lang) + &tag("span", "", &escape(&lang.say(&sign.parts().2)))))
    };
    let signs = [Sign::Meets, Sign::Unconfirmed, Sign::Caution, Sign::Unjudged, Sign::Fails];
    let keys: String = signs.into_iter().filter(is_used).map(key).collect();
    let mut reading = say!(lang, "card-between");
    if card.cells().any(|cell| cell.standing.freeboard.is_some() && cell.standing.level < Level::Unjudged) {
        reading = format!("{reading} {}", say!(lang, "card-small-figure"));
    }
    tag("div", "", &(tag("ul", "legend", &keys) + &tag("p", "reading", &escape(&reading))))
}
