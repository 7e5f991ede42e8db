//! What one damage case of the sample ferry costs, in intact curves of the same ship.

use adriza::boat::Boat;
use adriza::language::Lang;
use adriza::message::Message;
use adriza::roro::damage::Ship;
use adriza::stability::{Reach, Stability, Vessel};
use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

const MOST_CURVES_A_CASE: f64 = 10.0;

/// The least of several runs, which is the one least disturbed.
fn seconds(runs: usize, work: &dyn Fn() -> Result<(), Message>) -> Result<f64, Message> {
    (0..runs).try_fold(f64::INFINITY, |least, _| {
        let start = Instant::now();
        work().map(|()| least.min(start.elapsed().as_secs_f64()))
    })
}

fn ratio() -> Result<f64, Message> {
    let vessel = Vessel::new(Boat::sample("ferry", &|message| Lang::En.say(message))?)?;
    let condition = vessel.boat.conditions.first().cloned().unwrap_or_default();
    let intact = seconds(100, &|| {
        black_box(Stability::of(&vessel, &vessel.load(&condition)?, Reach::Whole)?);
        Ok(())
    })?;
    let all = seconds(5, &|| {
        black_box(Ship::new(&vessel)?.load(&condition)?.study(&|_| ())?);
        Ok(())
    })?;
    // Each case alone, without and with water on deck, sharing no curve with another.
    let ship = Ship::new(&vessel)?;
    let alone = |case| seconds(3, &|| black_box(ship.load(&condition)?.judge(case)).map(drop));
    let costs = ship.cases.iter().map(alone).collect::<Result<Vec<_>, _>>()?;
    let ratio = costs.iter().sum::<f64>() / costs.len() as f64 / intact;
    let dearest = costs.iter().copied().fold(0.0, f64::max) / intact;
    println!(
        "ferry: intact curve {:.2} ms; all {} damage cases {:.0} ms",
        1e3 * intact,
        costs.len(),
        1e3 * all
    );
    println!(
        "a damage case costs {ratio:.1} intact curves (at most {MOST_CURVES_A_CASE}); the dearest, {dearest:.1}"
    );
    Ok(ratio)
}

fn main() -> ExitCode {
    match ratio() {
        Ok(ratio) => ExitCode::from(u8::from(ratio > MOST_CURVES_A_CASE)),
        Err(cause) => {
            eprintln!("{}", Lang::En.say(&cause));
            ExitCode::FAILURE
        }
    }
}
