//! What ten times the triangles, conditions or boats cost in time and in memory. Each size runs in a process of
//! its own, whose peak memory is read from Linux's `/proc`.

use adriza::boat::{Boat, Condition};
use adriza::geometry::{Mesh, Vec3};
use adriza::import::{HullOptions, export, read_hull};
use adriza::language::Lang;
use adriza::limits::fleet::Summary;
use adriza::message::Message;
use adriza::rules::assess;
use adriza::stability::{Reach, Vessel};
use std::f64::consts::{PI, TAU};
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const SIZES: [(&str, usize); 3] = [("triangles", 100_000), ("conditions", 200), ("boats", 30)];

/// A spheroid of 12 by 4 m.
fn spheroid(triangles: usize) -> Mesh {
    let steps = (triangles / 2).isqrt() + 1;
    let point = |ring: usize, round: usize| {
        let (along, about) = (PI * ring as f64 / steps as f64, TAU * (round % steps) as f64 / steps as f64);
        let radius = if ring.is_multiple_of(steps) { 0.0 } else { 2.0 * along.sin() };
        Vec3::new(6.0 - 6.0 * along.cos(), radius * about.cos(), 2.0 + radius * about.sin())
    };
    let quad = |index: usize| {
        let (ring, round) = (index / steps, index % steps);
        let [a, b, c, d] = [(0, 0), (0, 1), (1, 1), (1, 0)].map(|(i, j)| point(ring + i, round + j));
        [[a, b, c], [a, c, d]]
    };
    Mesh::from_triangles((0..steps * steps).flat_map(quad).filter(|[a, b, c]| a != b && b != c && c != a))
}

fn work(what: &str, count: usize, stl: &str) -> Result<(), Message> {
    let lancha = Boat::sample("lancha", &|message| Lang::En.say(message))?;
    let judge = |boat: Boat| {
        let vessel = Vessel::new(boat)?;
        let all = vessel.boat.conditions.iter().map(|condition| assess(&vessel, condition, Reach::Criteria));
        black_box(all.collect::<Result<Vec<_>, _>>()?);
        Ok(())
    };
    match what {
        "triangles" => {
            let bytes = fs::read(stl).unwrap_or_default();
            let boat = read_hull(stl, &bytes, &HullOptions::default())?.to_boat("");
            judge(Boat { conditions: vec![Condition::default()], ..boat })
        }
        "conditions" => {
            let condition = |number: usize| Condition { name: number.to_string(), ..lancha.todays_load() };
            judge(Boat { conditions: (0..count).map(condition).collect(), ..lancha.clone() })
        }
        _ => {
            let files = vec![lancha.to_json(); count];
            black_box(files.iter().map(|file| Summary::of_file(file, false)).collect::<Vec<_>>());
            Ok(())
        }
    }
}

fn peak_megabytes() -> f64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    line.and_then(|line| line.split_whitespace().next()?.parse().ok()).unwrap_or(f64::NAN) / 1e3
}

/// Seconds and megabytes, the quickest of three runs.
fn measure(what: &str, count: usize) -> Option<[f64; 2]> {
    // benches/mesh.js opens the larger file in the page.
    let stl = format!("{}/spheroid-{count}.stl", env!("CARGO_TARGET_TMPDIR"));
    if what == "triangles" {
        fs::write(&stl, export::stl(&spheroid(count))).ok()?;
    }
    let run = |_| {
        let output = Command::new(env::current_exe().ok()?).args([what, &count.to_string(), &stl]).output();
        serde_json::from_slice::<[f64; 2]>(&output.ok()?.stdout).ok()
    };
    (0..3).filter_map(run).min_by(|one, other| one[0].total_cmp(&other[0]))
}

fn main() -> Result<(), String> {
    if let [_, what, count, stl] = &env::args().collect::<Vec<_>>()[..] {
        let (start, before) = (Instant::now(), peak_megabytes());
        work(what, count.parse().unwrap_or_default(), stl).map_err(|error| Lang::En.say(&error))?;
        println!("[{}, {}]", start.elapsed().as_secs_f64(), peak_megabytes() - before);
        return Ok(());
    }
    println!("Ten times as many (target: 12 times the time and the memory, or less)");
    for (what, count) in SIZES {
        let (few, many) =
            measure(what, count).zip(measure(what, 10 * count)).ok_or(format!("{what} failed"))?;
        let ([seconds, megabytes], many_count) = (many, 10 * count);
        let (slower, larger) = (seconds / few[0], megabytes / few[1]);
        println!(
            "  {many_count} {what}: {seconds:.2} s, {slower:.1} times; {megabytes:.0} MB, {larger:.1} times"
        );
    }
    Ok(())
}
