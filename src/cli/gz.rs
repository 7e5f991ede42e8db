//! `adriza gz`.

use crate::hull::HullArgs;
use crate::output::{Outcome, Output};
use crate::values::{self, Heels};
use adriza::boat::{Boat, Condition, Hull};
use adriza::geometry::{Angle, Vec3, deg};
use adriza::hydrostatics::{FloatError, Position, SEA_WATER, Solver, Trim};
use adriza::language::Lang;
use adriza::report::{self, Block, Cell, Fact, Table};
use adriza::rules::assess;
use adriza::say;
use adriza::stability::{GzCurve, Node, Reach, Vessel};
use serde_json::json;
use std::time::Instant;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    hull: HullArgs,
    /// Her weight, t
    #[arg(long, allow_hyphen_values = true, value_parser = values::positive)]
    displacement: f64,
    /// The x of the centre of gravity, m
    #[arg(long, allow_hyphen_values = true, value_parser = values::finite)]
    lcg: f64,
    /// Its y, m to port
    #[arg(long, default_value_t = 0.0, allow_hyphen_values = true, value_parser = values::finite)]
    tcg: f64,
    /// Its z, m
    #[arg(long, allow_hyphen_values = true, value_parser = values::finite)]
    kg: f64,
    #[arg(long, value_name = "FROM:TO:STEP", default_value = "0:90:5", allow_hyphen_values = true, value_parser = values::heels)]
    heels: Heels,
    /// Hold this trim, in degrees by the bow, rather than let her trim freely
    #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = values::trim)]
    fixed_trim: Option<Angle>,
    /// Of the water, t/m³
    #[arg(long, default_value_t = SEA_WATER, allow_hyphen_values = true, value_parser = values::density)]
    density: f64,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let imported = self.hull.read()?;
        let hull = Hull::embedding(&imported.mesh, None, imported.open);
        drop(imported.mesh);
        let vessel = Vessel::new(Boat { hull, water_density: self.density, ..Boat::default() })?;
        let condition = Condition::stating(self.displacement, Vec3::new(self.lcg, self.tcg, self.kg));
        let body = vessel.load(&condition)?.body.ok_or(FloatError::Weightless)?;

        let started = Instant::now();
        let solver = Solver::new(&body, self.fixed_trim.map_or(Trim::Free, Trim::Fixed))?;
        let positions = solver.sweep(&self.heels.0)?;
        let compute_seconds = started.elapsed().as_secs_f64();

        let gm = solver.clone().at(Angle::ZERO)?.gm;
        let dynamic = dynamic_levers(&solver, &positions)?;
        let point = |(at, dynamic): (&Position, &f64)| json!({ "heel": at.heel, "gz": at.gz, "trim": at.trim, "dynamic_lever": dynamic });
        let points: Vec<_> = positions.iter().zip(&dynamic).map(point).collect();
        let mut output = Output { warnings: imported.warnings, ..Output::default() };

        // The angles of rest, peak and vanishing are those of a boat that is free to trim.
        if self.fixed_trim.is_none() {
            let assessment = assess(&vessel, &condition, Reach::Whole)?;
            output.json = crate::check::floating(&assessment);
            output.blocks.push(report::floating(&vessel, &assessment, lang));
            output.warnings.extend(assessment.peril.iter().chain(assessment.warnings()).cloned());
        } else {
            output.blocks.push(Block::Facts(vec![Fact::number("GM".to_owned(), gm, 3, "m")]));
        }
        output.json["gm"] = gm.into();
        output.json["points"] = points.into();
        output.json["compute_seconds"] = compute_seconds.into();
        output.blocks.push(Block::Table(table(&positions, &dynamic, lang)));
        Ok(output)
    }
}

/// The area from upright to each position, over every whole degree, whichever heels were asked for.
fn dynamic_levers(solver: &Solver, positions: &[Position]) -> Result<Vec<f64>, FloatError> {
    let heels = || positions.iter().map(|position| position.heel.degrees());
    let (from, to) = (heels().fold(0.0, f64::min) as i32, heels().fold(0.0, f64::max) as i32);
    let every_degree = solver.sweep(&(from..=to).map(|heel| deg(f64::from(heel))).collect::<Vec<_>>())?;
    let curve = GzCurve::new(every_degree.iter().chain(positions).map(Node::from).collect());
    let area = |heel| if heel == Angle::ZERO { 0.0 } else { curve.area(Angle::ZERO..heel) };
    Ok(positions.iter().map(|position| area(position.heel)).collect())
}

fn table(positions: &[Position], dynamic: &[f64], lang: Lang) -> Table {
    let columns = vec![
        (say!(lang, "cli-heel"), "°"),
        ("GZ".to_owned(), "m"),
        (say!(lang, "cli-trim"), "°"),
        (say!(lang, "cli-dynamic-lever"), "m·rad"),
    ];
    let mut table = Table::new(say!(lang, "cli-levers"), columns);
    for (at, &dynamic) in positions.iter().zip(dynamic) {
        let figures = [(at.heel.degrees(), 1), (at.gz, 4), (at.trim.degrees(), 2), (dynamic, 4)];
        table.row(figures.map(|(value, decimals)| Cell::number(value, decimals)).into());
    }
    table
}
