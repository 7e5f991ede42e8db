//! `adriza model-test waves`.

use super::scale;
use crate::output::{Outcome, Output};
use crate::values::positive;
use adriza::roro::model_test::Sea;
use serde_json::json;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct WavesArgs {
    /// Significant wave height at full scale, m; over 4 m is taken as 4 m
    #[arg(long, value_parser = positive)]
    hs: f64,
    /// Each whole number gives another train
    #[arg(long)]
    seed: u64,
    /// 40 for the seconds and metres of a model at 1:40
    #[arg(long, default_value = "1", value_parser = scale)]
    scale: f64,
    /// At full scale, from 30 to 180
    #[arg(long, default_value = "30", value_parser = positive)]
    minutes: f64,
}

impl WavesArgs {
    pub fn run(&self) -> Outcome {
        let sea = Sea::new(self.hs)?;
        let train = sea.train(self.seed, self.minutes)?;
        let (time, elevation): (Vec<f64>, Vec<f64>) = train
            .samples()
            .map(|(time, elevation)| (time / self.scale.sqrt(), elevation / self.scale))
            .unzip();
        Ok(Output {
            json: json!({
                "hs": sea.spectrum.hs, "tp": sea.spectrum.tp, "tz": sea.tz, "seed": self.seed, "scale": self.scale,
                "time": time, "elevation": elevation,
            }),
            raw: Some(train.to_csv(self.scale)),
            warnings: sea.warning().into_iter().collect(),
            ..Output::default()
        })
    }
}
