//! The stability booklet: all that §1 and §6 of Uruguay's Disposición Marítima 34 ask for, as one file to print.

mod front;
mod gaps;
mod guidance;
mod hull;
mod loading;
mod pages;

pub(crate) use front::{imprint, signatures};
pub use gaps::{is_set_for_uruguay, set_for_uruguay};

use super::{Block, Html, escape};
use crate::language::Lang;
use crate::limits::{displacements, max_kg};
use crate::message::Message;
use crate::rules::{Assessment, assess};
use crate::say;
use crate::stability::{Reach, Vessel};
use gaps::gaps;
use pages::{Piece, sheets};

/// Steps in the tables against draft.
const DRAFT_STEPS: usize = 10;

pub struct Booklet {
    pub html: String,
    pub pages: usize,
    /// As the first page lists it.
    pub missing: Vec<Message>,
}

/// Her conditions or, if she has none, the one load that is known of her.
fn assessments(vessel: &Vessel, reach: Reach, lang: Lang) -> Result<Vec<Assessment>, Message> {
    let mut conditions = vessel.boat.conditions.clone();
    if conditions.is_empty() {
        conditions
            .push(crate::boat::Condition { name: say!(lang, "booklet-as-she-is"), ..Default::default() });
    }
    conditions.iter().map(|condition| Ok(assess(vessel, condition, reach)?)).collect()
}

/// What the first page would say, without the long searches.
pub fn preview(vessel: &Vessel, lang: Lang) -> Result<Vec<Block>, Message> {
    let all = assessments(vessel, Reach::Criteria, lang)?;
    Ok(front::summary(&all, &gaps(vessel, &all), lang))
}

/// `progress` hears the share done, from 0 to 1.
pub fn booklet(vessel: &Vessel, lang: Lang, progress: &dyn Fn(f64)) -> Result<Booklet, Message> {
    let all = assessments(vessel, Reach::Whole, lang)?;
    let mut kg_limits = Vec::new();
    for displacement in displacements(vessel, DRAFT_STEPS) {
        progress(0.05 + 0.3 * kg_limits.len() as f64 / DRAFT_STEPS as f64);
        kg_limits.push(max_kg(vessel, displacement)?);
    }
    let deck_loads = loading::deck_loads(vessel, &all, &|share| progress(0.4 + 0.5 * share), lang)?;
    let chapters = [
        (say!(lang, "booklet-particulars"), "", hull::particulars(vessel, lang)),
        (say!(lang, "booklet-lines"), "§1b", hull::lines(vessel, lang)),
        (say!(lang, "booklet-hydrostatics"), "§1c", hull::hydrostatics(vessel, lang)),
        (say!(lang, "booklet-cross-curves"), "§1d", hull::cross_curves(vessel, lang)),
        (say!(lang, "trials-inclining"), "§1a, §9", hull::inclining(vessel, lang)),
        (say!(lang, "booklet-tanks"), "§6b v", guidance::tanks(vessel, lang)),
        (say!(lang, "report-conditions"), "§3, §6b i", loading::conditions(vessel, &all, lang)),
        (say!(lang, "report-kg-limits"), "§6a, §6b ii", loading::kg_limits(&kg_limits, &all, lang)),
        (say!(lang, "booklet-freeboard"), "§1f, §6b iv, §7i", loading::freeboard(vessel, lang)?),
        (say!(lang, "booklet-deck-loads"), "§1g, §1h", deck_loads),
        (say!(lang, "trials-roll"), "§6b iii", guidance::roll(vessel, &kg_limits, lang)),
        (say!(lang, "booklet-ballast"), "§6b vi, vii", guidance::ballast(vessel, lang)),
        (say!(lang, "booklet-forms"), "§6b viii", guidance::forms(vessel, lang)),
        (say!(lang, "booklet-assumptions"), "§4, §5, §7", guidance::assumptions(vessel, &all, lang)),
        (say!(lang, "booklet-signatures"), "§1i", front::endorsement(vessel, lang)),
    ];
    progress(0.95);

    let mut body = Vec::new();
    for (number, (title, clause, pieces)) in (1..).zip(chapters) {
        body.push(Piece::Entry { level: 2, title: format!("{number}. {title}"), clause });
        body.extend(pieces);
    }
    let (missing, body) = (gaps(vessel, &all), sheets(body, lang));
    // The contents' own length does not depend on the numbers in it.
    let front = |before| sheets(front::pieces_before(vessel, &all, &missing, &body, before, lang), lang);
    let mut pages = front(front(0).len());
    pages.extend(body);

    let title = format!("{}: {}", say!(lang, "booklet-title"), vessel.boat.name);
    let (name, imprint) = (escape(&title), escape(&imprint(&vessel.boat, lang)));
    let mut html = Html::new(lang);
    for (number, sheet) in (1_usize..).zip(&pages) {
        html.body += &format!("<div class=\"sheet\" id=\"page-{number}\"><article>\n");
        sheet.iter().for_each(|piece| piece.write(&mut html));
        let page = say!(lang, "booklet-page", number = number, pages = pages.len());
        html.body += &format!(
            "</article><footer><span>{name}</span><span>{imprint}</span><b>{page}</b></footer></div>\n"
        );
    }
    let style = concat!(include_str!("booklet.css"), include_str!("signatures.css"));
    Ok(Booklet { html: html.document(&title, style), pages: pages.len(), missing })
}
