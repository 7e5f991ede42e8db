//! The kernel's speed, as ratios. `scripts/bench.sh` runs it with the frigate's STL and, if it has one,
//! NavalToolbox's time for the same curve in seconds.

use adriza::boat::{Boat, Condition, Extent, Hull, Space, SpaceKind};
use adriza::geometry::{Angle, Mesh, Solid, Vec3, deg};
use adriza::hydrostatics::{Body, SEA_WATER, Solver, Trim};
use adriza::import::{HullOptions, read_hull};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::rules::assess;
use adriza::stability::{Reach, Vessel};
use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

const DISPLACEMENT: f64 = 8635.0;
const CENTRE: Vec3 = Vec3::new(71.67, 0.0, 7.555);

/// The least of many runs, in milliseconds: the one that other work disturbed least.
fn time<T>(mut work: impl FnMut() -> T) -> f64 {
    let (started, mut least) = (Instant::now(), f64::INFINITY);
    while started.elapsed().as_secs_f64() < 1.0 {
        let run = Instant::now();
        black_box(work());
        least = least.min(run.elapsed().as_secs_f64() * 1e3);
    }
    least
}

fn curve(body: &Body) -> f64 {
    let heels: Vec<Angle> = (0..=90).map(|heel| deg(f64::from(heel))).collect();
    time(|| Solver::new(body, Trim::Free).and_then(|solver| solver.sweep(&heels)))
}

fn bare(mesh: &Mesh) -> f64 {
    curve(&Body::rigid(Arc::new(Solid::new(mesh)), SEA_WATER, DISPLACEMENT, CENTRE))
}

/// The frigate with three pairs of wing tanks, cut by her bilges and part full.
fn with_six_tanks(mesh: &Mesh) -> Result<(Vessel, Condition), Message> {
    let mut boat = Boat { hull: Hull::embedding(mesh, None, false), ..Boat::default() };
    let mut condition = Condition::stating(DISPLACEMENT - 600.0, CENTRE);
    for (index, fill) in [0.5, 0.3, 0.7, 0.15, 0.9, 0.4].into_iter().enumerate() {
        let (aft, y) =
            (45.0 + 18.0 * (index / 2) as f64, if index % 2 == 0 { [0.5, 12.0] } else { [-12.0, -0.5] });
        let (name, extent) = (index.to_string(), Extent { x: [aft, aft + 10.0], y, z: [-4.0, 4.0] });
        boat.spaces.push(Space { density: Some(0.85), ..Space::new(name.clone(), SpaceKind::Tank, extent) });
        condition.fills.insert(name, fill);
    }
    Ok((Vessel::new(boat)?, condition))
}

fn run() -> Result<(), Message> {
    let mut args = std::env::args().skip(1).filter(|arg| !arg.starts_with("--"));
    let path = args.next().ok_or(Message::verbatim("give the path of dtmb5415.stl"))?;
    let bytes = std::fs::read(&path).map_err(|error| Message::verbatim(format!("{path}: {error}")))?;
    let mesh = read_hull(&path, &bytes, &HullOptions::default())?.mesh;

    let coarse = bare(&mesh);
    println!("91 free-trim angles, {} triangles: {coarse:.2} ms", mesh.faces.len());
    if let Some(peer) = args.next().and_then(|seconds| seconds.parse::<f64>().ok()) {
        println!(
            "  NavalToolbox: {:.0} ms, {:.0} times as long (target: 300 or more)",
            peer * 1e3,
            peer * 1e3 / coarse
        );
    }
    let fine = mesh.subdivided().subdivided();
    println!("  16 times the triangles: {:.1} times the time (target: 8 or less)", bare(&fine) / coarse);
    let index = |mesh: &Mesh| time(|| Solid::new(mesh));
    println!(
        "  indexing 16 times the triangles: {:.1} times the time (target: 19 or less)",
        index(&fine.subdivided()) / index(&mesh.subdivided())
    );

    let (vessel, condition) = with_six_tanks(&mesh)?;
    let tanks = vessel.load(&condition)?.body.as_ref().map_or(f64::NAN, curve);
    println!("  six slack tanks: {:.1} times the bare hull (target: 5 or less)", tanks / coarse);

    let lancha = Vessel::new(Boat::sample("lancha", &|message| Lang::En.say(message))?)?;
    let load = lancha.boat.todays_load();
    let verdicts = |count: usize| {
        time(|| (0..count).map(|_| assess(&lancha, &load, Reach::Criteria)).collect::<Vec<_>>())
    };
    let ten = verdicts(10);
    println!("A verdict on lancha: {:.2} ms", ten / 10.0);
    println!("  10 times the conditions: {:.1} times the time (target: 12 or less)", verdicts(100) / ten);
    Ok(())
}

fn main() -> Result<(), String> {
    run().map_err(|error| Lang::En.say(&error))
}
