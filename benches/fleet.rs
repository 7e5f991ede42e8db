//! What a fleet of 1,000 boats costs natively. fleet.js measures the page.

use adriza::boat::sharing::{Arrivals, Backup, Record};
use adriza::boat::{Boat, BoatError};
use adriza::language::Lang;
use adriza::limits::fleet::Summary;
use adriza::report::csv;
use adriza::report::fleet::{self, Line, Order, arrange};
use std::{hint::black_box, rc::Rc, time::Instant};

const BOATS: usize = 1000;
/// Limits are timed on the first few boats only.
const WITH_LIMITS: usize = 20;

fn timed<T>(what: &str, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = black_box(work());
    println!("{what:<44}{:>10.1} ms", start.elapsed().as_secs_f64() * 1e3);
    result
}

fn main() -> Result<(), BoatError> {
    let lancha = Boat::sample("lancha", &|message| Lang::Es.say(message))?;
    let record = |number: usize| {
        let mut boat = Boat { name: format!("Lancha {}", number * 389 % BOATS), ..lancha.clone() };
        boat.lightship.vcg += 0.0003 * number as f64;
        Record { id: number.to_string(), ..Record::of(&boat) }
    };
    let backup = Backup { boats: (0..BOATS).map(record).collect(), ..Backup::default() };
    let line = |Record { id, name, saved, file }: &Record| {
        let mut line = Line::new(id.clone(), name.clone(), saved.clone(), String::new());
        line.summary = Some(Rc::new(Summary::of_file(file, false)));
        line
    };

    println!("A fleet of {BOATS} lanchas, on one thread");
    let lines: Vec<Line> = timed("every verdict", || backup.boats.iter().map(line).collect());
    timed(&format!("the limits of {WITH_LIMITS} boats"), || {
        backup
            .boats
            .iter()
            .take(WITH_LIMITS)
            .map(|record| Summary::of_file(&record.file, true))
            .collect::<Vec<_>>()
    });
    timed("sort, worst first", || arrange(&lines, "", Order::WorstFirst));
    timed("search", || arrange(&lines, "lancha 7", Order::Name));
    timed("CSV", || csv(&fleet::table(&lines, Lang::Es), Lang::Es));
    let text = timed("write a backup", || backup.to_json());
    timed("read it, and set it against the fleet", || {
        Backup::read(&text).map(|read| Arrivals::sort(read.boats, &backup.boats)).ok()
    });
    Ok(())
}
