//! Whether the model survived one run (4.3 and 5).

use super::{LEAST_RUN, Record};
use crate::message::{Message, fixed};
use crate::msg;

/// 5: degrees from the vertical.
const MOST_ROLL: f64 = 30.0;
/// 5: a mean heel of more than so many degrees…
const MOST_HEEL: f64 = 20.0;
/// …for more than so many seconds at full scale.
const LONGEST_HEEL: f64 = 180.0;
/// The Directive does not say over how long the mean is taken. This spans several waves of any of its seas and
/// is short beside the three minutes.
const AVERAGING: f64 = 30.0;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Survived,
    Incomplete,
    Capsized,
}

impl Outcome {
    pub fn id(self) -> &'static str {
        ["survived", "incomplete", "capsized"][self as usize]
    }
}

/// Degrees, and seconds at full scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub outcome: Outcome,
    /// Why she did not survive, the gravest first.
    pub reasons: Vec<Message>,
    pub warnings: Vec<Message>,
    pub duration: f64,
    pub greatest_roll: f64,
    /// The longest time for which her mean heel stayed over 20°.
    pub longest_heel: f64,
    /// The mean over the last three minutes, to either side.
    pub final_heel: f64,
    /// How much that exceeds the mean over the three minutes before: the evidence of a stationary state.
    pub heel_growth: Option<f64>,
}

impl Run {
    pub fn judge(roll: &Record) -> Self {
        let [least, most] = roll.extremes();
        let (greatest_roll, duration) = (most.max(-least), roll.duration());
        let longest_heel = longest_heel(roll, 1.0).max(longest_heel(roll, -1.0));
        let integral = roll.integral();
        let mean_to = |end: f64| integral.mean(end - LONGEST_HEEL, end).abs();
        let final_heel = mean_to(roll.end());
        let heel_growth =
            (roll.end() >= 2.0 * LONGEST_HEEL).then(|| final_heel - mean_to(roll.end() - LONGEST_HEEL));

        let minutes = |seconds: f64| fixed(seconds / 60.0, 2);
        let mut reasons = Vec::new();
        if let Some((time, _)) = roll.samples().find(|(_, angle)| angle.abs() > MOST_ROLL) {
            reasons.push(msg!("roro-rolled-over", roll = fixed(greatest_roll, 1), minutes = minutes(time)));
        }
        if longest_heel > LONGEST_HEEL + 1e-6 {
            reasons.push(msg!("roro-heeled-too-long", minutes = minutes(longest_heel)));
        }
        let has_capsized = !reasons.is_empty();
        if !has_capsized {
            reasons.extend(
                (duration < LEAST_RUN - 1e-3).then(|| msg!("roro-run-short", minutes = minutes(duration))),
            );
            reasons.extend(
                roll.gap().map(|(time, gap)| {
                    msg!("roro-run-gap", seconds = fixed(gap, 0), minutes = minutes(time))
                }),
            );
        }
        let outcome = match has_capsized {
            true => Outcome::Capsized,
            false if reasons.is_empty() => Outcome::Survived,
            false => Outcome::Incomplete,
        };

        // These are remarks to the laboratory, not limits of the Directive.
        let mut warnings = Vec::new();
        if !has_capsized {
            let windows = roll.times.iter().filter(|&&time| time >= LONGEST_HEEL);
            let greatest_mean = windows.map(|&time| mean_to(time)).fold(0.0, f64::max);
            warnings.extend(
                (greatest_mean > MOST_HEEL)
                    .then(|| msg!("roro-mean-over-20", heel = fixed(greatest_mean, 1))),
            );
            warnings.extend(
                heel_growth
                    .filter(|&growth| growth > 1.0)
                    .map(|growth| msg!("roro-still-heeling", growth = fixed(growth, 1))),
            );
            warnings.extend(
                (roll.step() > 2.0).then(|| msg!("roro-coarse-record", step = fixed(roll.step(), 1))),
            );
            warnings.extend((most - least < 1.0).then(|| msg!("roro-hardly-rolls")));
        }
        Self { outcome, reasons, warnings, duration, greatest_roll, longest_heel, final_heel, heel_growth }
    }
}

/// Windows whose mean is over the limit are joined where they overlap. Each stretch is then timed from its
/// first sample over the limit to its last, so that the averaging neither lengthens nor shortens it.
fn longest_heel(roll: &Record, sign: f64) -> f64 {
    let integral = roll.integral();
    let mut stretches: Vec<[f64; 2]> = Vec::new();
    for &time in &roll.times {
        let [from, to] = [time - AVERAGING / 2.0, time + AVERAGING / 2.0];
        if sign * integral.mean(from, to) > MOST_HEEL + 1e-9 {
            match stretches.last_mut() {
                Some([_, end]) if from <= *end => *end = to,
                _ => stretches.push([from, to]),
            }
        }
    }
    let length = |[from, to]: [f64; 2]| {
        let [first, end] = [from, to].map(|limit| roll.times.partition_point(|&time| time < limit));
        let mut over = (first..end).filter(|&at| sign * roll.values[at] > MOST_HEEL).map(|at| roll.times[at]);
        over.next().zip(over.next_back()).map_or(0.0, |(first, last)| last - first)
    };
    stretches.into_iter().map(length).fold(0.0, f64::max)
}
