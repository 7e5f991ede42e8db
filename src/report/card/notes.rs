//! The card's words: what may be lifted, what must stay shut, and what it all assumes.

use super::grid::Sign;
use super::{heading, pictograms, shortened, tag};
use crate::boat::{Boat, Closure};
use crate::language::Lang;
use crate::limits::card::{Card, Lift};
use crate::limits::trip::{Level, findings};
use crate::message::{Message, fixed};
use crate::report::escape;
use crate::rules::Evidence;
use crate::stability::Vessel;
use crate::{msg, say};

/// What fits on the sheet: blocks, letters in one name, and letters in a list of them.
const MOST_BLOCKS: usize = 3;
const NAME: usize = 32;
const LIST: usize = 150;

/// As many of the names as fit, and a count of the rest.
fn listed(names: Vec<String>, most: usize, lang: Lang) -> String {
    let mut letters = 0;
    let fits = |name: &&String| {
        letters += name.chars().count() + 2;
        letters <= most
    };
    let shown: Vec<&str> = names.iter().take_while(fits).map(String::as_str).collect();
    match names.len() - shown.len() {
        0 => shown.join(", "),
        rest => say!(lang, "card-and-more", names = shown.join(", "), count = rest),
    }
}

pub fn lifts(card: &Card, lang: Lang) -> String {
    let title = heading(&pictograms::line(pictograms::HOOK), &say!(lang, "card-lift"));
    if card.lifts.is_empty() {
        return tag("section", "", &(title + &tag("p", "", &escape(&say!(lang, "card-no-lift")))));
    }
    let cell = |name, words: String| tag(name, "", &escape(&words));
    let clear = card.cells().find(|cell| cell.standing.level == Level::Clear);
    let laden = clear
        .map(|cell| escape(&say!(lang, "card-in-any")) + &Sign::of(&cell.standing).painted("i", "", lang));
    let head = cell("th", say!(lang, "card-no-catch"))
        + &laden.map(|words| tag("th", "", &words)).unwrap_or_default();
    let row = |lift: &Lift| {
        let most = |most: Option<f64>| match most.filter(|most| *most > 0.0) {
            Some(most) => cell("td", lang.say(&lift.block.measure.of(most))),
            None => cell("td", say!(lang, "card-nothing")),
        };
        let laden = if clear.is_some() { most(lift.laden) } else { String::new() };
        tag("tr", "", &(cell("th", shortened(&lift.block.name, NAME)) + &most(lift.unladen) + &laden))
    };
    let rows: String = card.lifts.iter().take(MOST_BLOCKS).map(row).collect();
    let note = if card.lifts.len() > MOST_BLOCKS { msg!("card-lift-others") } else { msg!("card-lift-one") };
    let table = tag("table", "lifts", &(tag("tr", "", &format!("<td></td>{head}")) + &rows));
    tag("section", "", &(title + &table + &cell("p", lang.say(&note))))
}

pub fn shut(boat: &Boat, lang: Lang) -> String {
    let named = |is_shut: bool| {
        let openings = boat.openings.iter().flatten().filter(|it| (it.closure == Closure::Shut) == is_shut);
        let names: Vec<String> = openings.map(|opening| shortened(&opening.name, NAME)).collect();
        (!names.is_empty()).then(|| listed(names, if is_shut { LIST } else { LIST / 2 }, lang))
    };
    let has_ports = boat.bulwark.as_ref().is_some_and(|bulwark| !bulwark.freeing_ports.is_empty());
    let always = match (named(true), boat.hull.open) {
        (Some(names), _) => Message::verbatim(names),
        (None, true) => msg!("card-open-boat"),
        (None, false) => msg!("card-shut-all"),
    };
    let duties = [
        boat.openings.is_none().then(|| msg!("card-openings-unlisted")),
        named(false).map(|names| msg!("card-lets-sea-in", names = names)),
        has_ports.then(|| msg!("card-freeing-ports")),
        boat.spaces.iter().any(|space| space.boards).then(|| msg!("card-boards")),
    ];
    let items: String = duties.iter().flatten().map(|duty| tag("li", "", &escape(&lang.say(duty)))).collect();
    let title = heading(&pictograms::line(pictograms::LOCK), &say!(lang, "card-shut"));
    tag("section", "", &(title + &tag("p", "strong", &escape(&lang.say(&always))) + &tag("ul", "", &items)))
}

pub(crate) fn assumptions(vessel: &Vessel, card: &Card, lang: Lang) -> String {
    let boat = &vessel.boat;
    let amount =
        |(name, amount): &(String, Message)| format!("{} {}", shortened(name, NAME), lang.say(amount));
    let aboard = listed(card.aboard.iter().map(amount).collect(), 2 * LIST, lang);
    let rules = boat.rules.sets.iter().map(|id| lang.say(&Message::new(format!("rules-{id}")))).collect();
    let empty = boat.empty_weight();
    let mut sentences = vec![
        (!aboard.is_empty()).then(|| msg!("card-also-aboard", list = aboard)),
        (card.grids.len() > 1).then(|| msg!("card-low-means")),
        card.loose_height.map(|height| msg!("card-loose-height", height = fixed(height, 2))),
        Some(msg!("card-stowed")),
        Some(msg!("card-empty-boat", mass = fixed(empty.mass, 2), height = fixed(empty.vcg, 2))),
    ];
    sentences.extend(findings(&Evidence::of(boat)).map(|finding| Some(finding.fact)));
    sentences.push(Some(msg!("card-rules", rules = listed(rules, LIST, lang))));
    sentences.push(boat.hull.open.then(|| msg!("card-open-guidance")));
    let words: Vec<String> = sentences.iter().flatten().map(|sentence| lang.say(sentence)).collect();
    let assumed = tag("b", "", &escape(&say!(lang, "card-assumes"))) + " " + &escape(&words.join(" "));
    tag("footer", "", &(tag("p", "", &assumed) + &tag("p", "strong", &escape(&say!(lang, "card-void")))))
}
