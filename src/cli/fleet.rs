//! `adriza fleet`.

use crate::boat_file;
use crate::output::{Outcome, Output};
use adriza::boat::Boat;
use adriza::boat::sharing::{Backup, Record, SharingError};
use adriza::import::table::decode;
use adriza::language::Lang;
use adriza::limits::fleet::Summary;
use adriza::message::Message;
use adriza::msg;
use adriza::report::fleet::{self, Line};
use adriza::report::{self, Block};
use adriza::rules::Verdict;
use adriza::stability::Vessel;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::rc::Rc;

#[derive(clap::Args)]
pub struct Args {
    /// Boat files, or the page's backups and offline copies
    #[arg(required = true, value_name = "BOAT")]
    boats: Vec<PathBuf>,
    /// The rule sets to judge by [default: each boat's own]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    rules: Vec<String>,
    /// Also write the summary for a spreadsheet; "-" prints it in place of the table
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Leave out the limits, which take most of the time
    #[arg(long)]
    no_limits: bool,
}

/// A boat's own file, or one record of a backup.
struct Source<'a> {
    path: &'a Path,
    record: Option<Record>,
}

struct Judged {
    name: String,
    summary: Summary,
    warnings: Vec<Message>,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let mut output = Output::default();
        let sources: Vec<Source> = self.boats.iter().flat_map(|path| sources(path, &mut output)).collect();
        let (mut lines, mut described) = (Vec::new(), Vec::new());
        for (source, judged) in sources.iter().zip(self.judge_all(&sources)?) {
            let about = |cause| msg!("cli-about", subject = &judged.name, cause = cause);
            output.warnings.extend(judged.warnings.iter().cloned().map(about));
            output.falls_short |= judged.summary.verdict != Verdict::Pass;
            described.push(describe(source.path, &judged, lang));
            let mut line = Line::new(String::new(), judged.name, String::new(), String::new());
            line.summary = Some(Rc::new(judged.summary));
            lines.push(line);
        }
        output.json = json!({ "boats": described });
        output.blocks = vec![Block::Table(fleet::brief_table(&lines, lang)), fleet::reasons(&lines, lang)];
        let csv = || report::csv(&fleet::table(&lines, lang), lang);
        match &self.csv {
            Some(path) if path.as_os_str() == "-" => output.raw = Some(csv()),
            Some(path) => boat_file::write(path, &csv())?,
            None => {}
        }
        Ok(output)
    }

    /// In the order given, on every core.
    fn judge_all(&self, sources: &[Source]) -> Result<Vec<Judged>, Message> {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        std::thread::scope(|scope| {
            let shares = sources.chunks(sources.len().div_ceil(cores).max(1));
            let work = |share: &[Source]| share.iter().map(|source| self.judge(source)).collect::<Vec<_>>();
            let threads: Vec<_> = shares.map(|share| scope.spawn(move || work(share))).collect();
            let done = threads.into_iter().map(|thread| thread.join().map_err(|_| msg!("page-work-failed")));
            Ok(done.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
        })
    }

    fn judge(&self, source: &Source) -> Judged {
        let file_name = source.path.file_name().unwrap_or(source.path.as_os_str()).to_string_lossy();
        let fallback = source.record.as_ref().map_or(&*file_name, |record| &record.name);
        let name = |boat: Option<&Boat>| {
            boat.map(|boat| &*boat.name).filter(|name| !name.is_empty()).unwrap_or(fallback).to_owned()
        };
        match self.open(source) {
            Ok(vessel) => {
                let summary = Summary::of(&vessel);
                let summary = if self.no_limits { summary } else { summary.with_limits(&vessel) };
                Judged { name: name(Some(&vessel.boat)), summary, warnings: vessel.warnings }
            }
            Err(cause) => {
                Judged { name: name(None), summary: Summary::unjudged(None, cause), warnings: Vec::new() }
            }
        }
    }

    fn open(&self, source: &Source) -> Result<Vessel, Message> {
        let Some(record) = &source.record else { return boat_file::open(source.path, &self.rules) };
        let mut boat = Boat::from_json(&record.file)?;
        if !self.rules.is_empty() {
            boat.rules.sets.clone_from(&self.rules);
        }
        Ok(Vessel::new(boat)?)
    }
}

/// Whatever is not a backup with boats in it is left for the reader of boat files to open or refuse.
fn sources<'a>(path: &'a Path, output: &mut Output) -> Vec<Source<'a>> {
    // A pipe can be read only once.
    let bytes = path.is_file().then(|| crate::hull::read_file(path).ok()).flatten().unwrap_or_default();
    match Backup::read(&decode(&bytes).unwrap_or_default()) {
        Ok(backup) if !backup.boats.is_empty() => {
            output.falls_short |= backup.is_damaged;
            output
                .warnings
                .extend(backup.is_damaged.then(|| boat_file::about(path, msg!("keeping-partly-read"))));
            return backup.boats.into_iter().map(|record| Source { path, record: Some(record) }).collect();
        }
        Ok(_) | Err(SharingError::NotABackup) => {}
        Err(cause) => output.warnings.push(boat_file::about(path, cause)),
    }
    vec![Source { path, record: None }]
}

fn describe(path: &Path, Judged { name, summary, .. }: &Judged, lang: Lang) -> Value {
    let reason = summary.reason.as_ref().map(|reason| lang.say(reason));
    let (reason, error) = if summary.worst.is_some() { (reason, None) } else { (None, reason) };
    let limits = summary.limits.unwrap_or_default();
    json!({
        "name": name,
        "file": path.display().to_string(),
        "verdict": summary.verdict,
        "colour": summary.colour,
        "error": error,
        "worst_condition": summary.worst,
        "reason": reason,
        "gm": summary.gm,
        "max_hold": limits.hold,
        "max_deck": limits.deck,
        "max_lift": limits.lift,
        "freeboard_mark": limits.freeboard,
        "evidence": summary.evidence,
        "last_test": summary.last_test.as_ref().map(|(_, date)| date),
        "trips": summary.trips,
    })
}
