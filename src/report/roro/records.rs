//! The measured waves and motions, and what they show.

use super::{figure, list, table, verdict_cell};
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::message::Message;
use crate::plot::{Axis, Figure, Role, Shape, Stroke};
use crate::report::{Block, Cell, State, Table};
use crate::roro::model_test::{Outcome, Probe, Record, Sea, Series, Trial};
use crate::{msg, say};

/// Stretches in a drawn record: about one for each two pixels.
const STRETCHES: usize = 300;

pub fn outcome(outcome: Outcome, lang: Lang) -> (State, String) {
    match outcome {
        Outcome::Survived => (State::Good, say!(lang, "roro-survived")),
        Outcome::Incomplete => (State::Unknown, say!(lang, "roro-incomplete")),
        Outcome::Capsized => (State::Bad, say!(lang, "roro-capsized")),
    }
}

pub fn runs(series: &Series, lang: Lang) -> Block {
    let columns = [
        (msg!("roro-file"), ""),
        (msg!("report-result"), ""),
        (msg!("roro-duration"), "min"),
        (msg!("roro-greatest-roll"), "°"),
        (msg!("roro-longest-heel"), "min"),
        (msg!("roro-final-heel"), "°"),
        (msg!("roro-heel-growth"), "°"),
        (msg!("roro-drift-speed"), "m/s"),
    ];
    let mut figures = table(msg!("roro-runs"), &columns, lang);
    for (trial, run, _) in &series.runs {
        let (state, words) = outcome(run.outcome, lang);
        figures.row(vec![
            trial.name.clone().into(),
            Cell::State(state, words),
            Cell::number(run.duration / 60.0, 2),
            Cell::number(run.greatest_roll, 1),
            Cell::number(run.longest_heel / 60.0, 2),
            Cell::number(run.final_heel, 1),
            Cell::optional(run.heel_growth, 1),
            Cell::optional(trial.drift.as_ref().map(|drift| drift.rate().abs()), 2),
        ]);
    }
    Block::Table(figures)
}

/// The outcome of the whole test, then the waves, the runs, and each file's records.
pub fn series(series: &Series, sea: Option<&Sea>, lang: Lang) -> Vec<Block> {
    let sentence = match series.outcome {
        Outcome::Survived => say!(lang, "roro-series-survived"),
        Outcome::Incomplete => say!(lang, "roro-series-incomplete"),
        Outcome::Capsized => say!(lang, "roro-series-capsized"),
    };
    let mut blocks = vec![Block::Notice(outcome(series.outcome, lang).0, sentence)];
    blocks.extend(list(series.reasons.iter().chain(&series.warnings()), lang));
    let calibrations: Vec<_> = series.calibrations.iter().map(|(trial, probe)| (*trial, probe)).collect();
    let during: Vec<_> =
        series.runs.iter().filter_map(|(trial, _, probe)| Some((*trial, probe.as_ref()?))).collect();
    if !calibrations.is_empty() {
        blocks.push(Block::Table(statistics(msg!("roro-calibration"), &calibrations, lang)));
        blocks.extend(sea.map(|sea| spectra(&calibrations, sea, lang)));
    }
    if !series.runs.is_empty() {
        blocks.push(runs(series, lang));
    }
    if !during.is_empty() {
        blocks.push(Block::Table(statistics(msg!("roro-waves-in-runs"), &during, lang)));
    }
    for (trial, run, probe) in &series.runs {
        let mut records: Vec<_> =
            probe.iter().zip(sea).map(|(probe, sea)| spectra(&[(trial, probe)], sea, lang)).collect();
        records.extend(motions(trial, lang));
        let state = Some(outcome(run.outcome, lang).0);
        blocks.push(Block::Group { title: trial.name.clone(), state, open: false, blocks: records });
    }
    blocks.push(Block::Note(say!(lang, "roro-records-note")));
    blocks
}

pub fn statistics(title: Message, probes: &[(&Trial, &Probe)], lang: Lang) -> Table {
    let mut columns = vec![(msg!("roro-file"), ""), (msg!("report-result"), "")];
    for (symbol, unit) in [("Hs", "m"), ("Tp", "s"), ("Tz", "s")] {
        columns.extend([(Message::verbatim(symbol), unit), (msg!("roro-deviation"), "%")]);
    }
    let mut figures = table(title, &columns, lang);
    if let Some((_, probe)) = probes.first() {
        let target = probe.deviations.iter().flat_map(|it| {
            let within =
                it.tolerance.is_finite().then(|| format!("± {}", lang.number(100.0 * it.tolerance, 1)));
            [Cell::number(it.target, 3), within.map_or(Cell::Empty, Cell::Text)]
        });
        figures
            .strong_row([say!(lang, "roro-target").into(), Cell::Empty].into_iter().chain(target).collect());
    }
    for (trial, probe) in probes {
        let measured = probe
            .deviations
            .iter()
            .flat_map(|it| [Cell::number(it.measured, 3), Cell::number(100.0 * it.share(), 2)]);
        figures.row(
            [trial.name.clone().into(), verdict_cell(probe.verdict(), lang)]
                .into_iter()
                .chain(measured)
                .collect(),
        );
    }
    figures
}

fn spectra(probes: &[(&Trial, &Probe)], sea: &Sea, lang: Lang) -> Block {
    let frequency = Axis::new(say!(lang, "roro-frequency"), "Hz", 3);
    let density = Axis::new(say!(lang, "roro-density"), "m²/Hz", 2).including(0.0);
    let mut chart = Figure::chart(say!(lang, "roro-spectrum"), frequency, density);
    let hertz = crate::geometry::numeric::spaced(0.02 / sea.spectrum.tp, 3.0 / sea.spectrum.tp, 149);
    let target = hertz.map(|hertz| Vec2::new(hertz, sea.spectrum.density(hertz))).collect();
    chart.add(Shape::curve(target, Role::Muted).legend(say!(lang, "roro-target")));
    for (index, (trial, probe)) in probes.iter().enumerate() {
        chart.add(
            Shape::series(probe.spectrum.iter().copied().map(Vec2::from).collect(), index)
                .legend(trial.name.clone()),
        );
    }
    figure(chart, None, "spectrum-chart")
}

fn motions(trial: &Trial, lang: Lang) -> Vec<Block> {
    let channels = [
        (&trial.elevation, msg!("roro-elevation"), "m"),
        (&trial.roll, msg!("roro-roll"), "°"),
        (&trial.heave, msg!("roro-heave"), "m"),
        (&trial.pitch, msg!("roro-pitch"), "°"),
        (&trial.drift, msg!("roro-drifted"), "m"),
    ];
    let columns = [
        msg!("roro-quantity"),
        msg!("roro-mean"),
        msg!("roro-sigma"),
        msg!("roro-least"),
        msg!("roro-most"),
        msg!("report-unit"),
    ];
    let mut figures = table(Message::verbatim(&trial.name), &columns.map(|name| (name, "")), lang);
    let mut blocks = Vec::new();
    for (record, name, unit) in channels {
        let Some(record) = record else { continue };
        let [least, most] = record.extremes();
        let values =
            [record.mean(), record.standard_deviation(), least, most].map(|value| Cell::number(value, 2));
        figures.row([lang.say(&name).into()].into_iter().chain(values).chain([unit.into()]).collect());
        blocks.push(history(record, lang.say(&name), unit, lang));
    }
    blocks.push(Block::Table(figures));
    blocks
}

fn history(record: &Record, name: String, unit: &str, lang: Lang) -> Block {
    let time = Axis::new(say!(lang, "roro-time-full-scale"), "min", 1);
    let mut chart = Figure::chart(name.clone(), time, Axis::new(name, unit, 2).including(0.0));
    let points = record.thinned(STRETCHES).into_iter().map(|(time, value)| Vec2::new(time / 60.0, value));
    chart.add(Shape::curve(points.collect(), Role::Accent).stroke(Stroke::Thin));
    figure(chart, None, "record-chart")
}
