//! The cooperative's boats.

mod actions;
mod boat;
mod list;
mod roster;

use crate::{
    keeping,
    kit::*,
    work::{Entry, Job, Work, entry},
};
use adriza::{message::Message, report::Block};

pub const JOBS: &[Entry] = &[entry::<roster::Summarise>(), entry::<actions::PrintCards>(), entry::<Log>()];

/// The screens under `#/fleet`.
pub fn view(path: &[&str]) -> AnyView {
    match path {
        ["link"] => keeping::link_screen(),
        ["log"] => screen(t!("fleet-log"), Some("fleet"), vec![card(String::new(), vec![log(None)])]),
        ["boat", id] => boat::view((*id).to_owned()),
        _ => list::view(),
    }
}

struct Log;

impl Job for Log {
    const NAME: &str = "fleet-log";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    type Input = Vec<String>;
    type Output = Vec<Block>;

    fn run(files: Vec<String>, work: &Work) -> Result<Vec<Block>, Message> {
        Ok(adriza::report::fleet::log(&files, work.lang))
    }
}

/// The trips of one boat, or of all.
fn log(id: Option<String>) -> AnyView {
    let files = Bind::local(None);
    let keep = move |records: Vec<adriza::boat::sharing::Record>| {
        files.set(Some(records.into_iter().map(|record| record.file).collect()));
    };
    match id {
        Some(id) => keeping::read(vec![id], keep),
        None => keeping::read_all(keep),
    }
    test_id("trip-log", report::<Log>(move || files.get().flatten()))
}
