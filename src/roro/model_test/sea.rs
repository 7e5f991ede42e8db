//! The sea of the test (4.1), and the trains that the wave maker is given (4.3).

use super::{Probe, Purpose, Record};
use crate::boat::roro::HIGHEST_SEA;
use crate::message::Message;
use crate::msg;
use crate::roro::waves::{BAND, Jonswap};
use crate::roro::{RoRoError, within};

/// 4.3: seconds at full scale.
pub const LEAST_RUN: f64 = 1800.0;

/// The most sets of phases that are tried for one seed. Nearly always the first or second will do.
const DRAWS: u64 = 12;

/// At full scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sea {
    pub spectrum: Jonswap,
    pub tz: f64,
    /// The height that was asked for.
    asked: f64,
}

impl Sea {
    pub fn new(asked: f64) -> Result<Self, RoRoError> {
        let hs = within(msg!("roro-hs"), asked, 0.1, 30.0)?.min(HIGHEST_SEA);
        let tp = 4.0 * hs.sqrt();
        Ok(Self { spectrum: Jonswap { hs, tp }, tz: tp / 1.285, asked })
    }

    pub fn warning(&self) -> Option<Message> {
        (self.asked > self.spectrum.hs).then(|| msg!("roro-hs-capped", asked = self.asked))
    }

    /// The elevations of one run, the same for the same seed. They would first repeat at its last sample.
    ///
    /// Chance alone can put a count of zero crossings outside the tolerance of 4.1.6, so phases are drawn until
    /// the train uses no more than half of each tolerance. The other half is left to the wave maker.
    pub fn train(&self, seed: u64, minutes: f64) -> Result<Record, RoRoError> {
        let duration = (60.0 * within(msg!("roro-minutes"), minutes, LEAST_RUN / 60.0, 180.0)?).round();
        let nyquist_step = self.spectrum.tp / BAND[1] / 2.0;
        let rate: f64 = [4.0, 10.0].into_iter().find(|rate| 1.0 / rate <= nyquist_step).unwrap_or(20.0);
        let count = (duration * rate) as usize + 1;
        let mut record =
            Record { times: (0..count).map(|at| at as f64 / rate).collect(), values: Vec::new() };
        for draw in 0..DRAWS {
            let train = self.spectrum.train(duration, seed ^ (draw << 56));
            record.values = train.sampled(1.0 / rate, count);
            let deviations = Probe::of(&record, self, Purpose::Run).deviations;
            if deviations.iter().all(|deviation| deviation.share().abs() <= deviation.tolerance / 2.0) {
                break;
            }
        }
        Ok(record)
    }
}
