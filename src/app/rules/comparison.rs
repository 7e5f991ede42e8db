//! Every condition against every rule set.

use crate::{
    kit::*,
    state,
    work::{Job, Task, Work},
};
use adriza::{
    message::Message,
    report::{self, Block},
    rules::{Assessment, RULE_SETS, assess},
    say,
    stability::{Reach, Vessel},
};

/// By all rule sets or by hers: each of her conditions, or today's load if she has none.
fn assess_all(by_all: bool, work: &Work) -> Result<(Vessel, Vec<Assessment>), Message> {
    let mut boat = (*work.boat()?).clone();
    if by_all {
        let own = boat.rules.own.iter().map(|own| own.id.clone());
        boat.rules.sets = RULE_SETS.iter().map(|rules| rules.id.to_owned()).chain(own).collect();
    }
    if boat.conditions.is_empty() {
        boat.conditions.push(boat.todays_load());
    }
    let vessel = work.vessel_of(boat)?;
    let mut assessments = Vec::new();
    for condition in &vessel.boat.conditions {
        work.progress(assessments.len() as f64 / vessel.boat.conditions.len() as f64);
        assessments.push(assess(&vessel, condition, Reach::Whole)?);
    }
    Ok((vessel, assessments))
}

pub struct Compared;

impl Job for Compared {
    const NAME: &str = "rules-compared";
    const SLOW: bool = true;
    type Input = bool;
    type Output = Vec<Block>;

    fn run(by_all: bool, work: &Work) -> Result<Vec<Block>, Message> {
        let (vessel, assessments) = assess_all(by_all, work)?;
        Ok(report::side_by_side(&assessments, vessel.boat.rules.thin_margin, work.lang))
    }
}

/// The input says whether by all rule sets, and whether for print rather than for a spreadsheet.
pub struct Exported;

impl Job for Exported {
    const NAME: &str = "rules-exported";
    const SLOW: bool = true;
    type Input = (bool, bool);
    type Output = String;

    fn run((by_all, for_print): (bool, bool), work: &Work) -> Result<String, Message> {
        let (vessel, assessments) = assess_all(by_all, work)?;
        if !for_print {
            return Ok(report::csv(&report::rules_table(&assessments, work.lang), work.lang));
        }
        let title = format!("{} · {}", vessel.boat.name, say!(work.lang, "page-rules"));
        let mut blocks = vec![Block::Heading(1, title.clone())];
        blocks.extend(report::side_by_side(&assessments, vessel.boat.rules.thin_margin, work.lang));
        Ok(report::html(&title, &blocks, work.lang))
    }
}

pub fn view() -> AnyView {
    let by_all = Bind::local(true);
    let save = |text: &String| {
        let name = format!("{} {}.csv", state::boat().name, t!("page-rules"));
        download(&name, "text/csv", text.as_bytes());
    };
    let (saving, printing) =
        (Task::idle().then(save), Task::idle().then(|html: &String| print_document(html)));
    let start = move |task: Task<String>, for_print| {
        move || task.start::<Exported>(&(by_all.get().unwrap_or(true), for_print))
    };
    let which = field(t!("rules-which"), "compare-which").hint(t!("rules-compare-hint"));
    let controls = vec![
        which.choice(by_all, vec![(true, t!("rules-all")), (false, t!("rules-chosen"))]),
        row(vec![
            button(t!("rules-export")).icon(icons::DOWNLOAD).id("export-rules").press(start(saving, false)),
            button(t!("rules-print")).icon(icons::PRINT).id("print-rules").press(start(printing, true)),
        ]),
        task_status(saving.status()),
        task_status(printing.status()),
    ];
    let results =
        test_id("rules-comparison", card(String::new(), vec![report::<Compared>(move || by_all.get())]));
    stack(vec![card(String::new(), controls), results])
}
