//! The tape against the truth, on hulls that the families were not drawn from. docs/tape.md has the tables.

use crate::common::shared;
use crate::surveyor::{Surveyor, finished, noise};
use adriza::boat::tape::Family;
use adriza::boat::{Boat, Condition, Hull, KgEvidence, Lightship, Weight};
use adriza::geometry::loft::{Offsets, Station};
use adriza::geometry::numeric::spaced;
use adriza::geometry::{Frame, Mesh, Vec3, deg};
use adriza::hydrostatics::SEA_WATER;
use adriza::import::{Axis, HullOptions, LengthUnit, read_hull};
use adriza::limits::max_kg;
use adriza::rules::{Assessment, assess};
use adriza::stability::{Reach, Vessel};

/// The standard deviation of every reading, m.
const TAPE_ERROR: f64 = 0.01;
/// The light and loaded waterlines and G, as shares of her depth amidships above the garboard.
const DRAFTS: [f64; 2] = [0.35, 0.6];
const GRAVITY: f64 = 0.7;

fn seeds() -> u64 {
    std::env::var("TAPE_SEEDS").map_or(2, |count| count.parse().unwrap())
}

struct Subject {
    name: &'static str,
    family: Family,
    surveyor: Surveyor,
    truth: Vessel,
    loads: [Load; 2],
}

struct Load {
    draft: f64,
    weight: Weight,
    /// The true boat, with G where it was put and then about the highest at which she passes.
    cases: Vec<(Condition, Assessment)>,
}

/// Over all the seeds.
#[derive(Default)]
struct Outcome {
    displacement: Vec<f64>,
    lever: Vec<f64>,
    /// Half the band's width at 30°.
    band: Vec<f64>,
    /// How far the true curve lies outside the band: at the same weight, and with the weight from freeboards.
    outside: Vec<f64>,
    greener: usize,
}

fn worst(errors: &[f64]) -> f64 {
    errors.iter().copied().fold(0.0, |worst, error| if error.abs() > worst.abs() { error } else { worst })
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn lever(assessment: &Assessment, heel: i32) -> f64 {
    assessment.stability.as_ref().unwrap().curve.gz(deg(heel.into()))
}

fn band(assessment: &Assessment, heel: i32) -> [f64; 2] {
    let levers = assessment.band.iter().map(|curve| curve.gz(deg(heel.into())));
    let own = lever(assessment, heel);
    levers.fold([own, own], |[low, high], lever| [low.min(lever), high.max(lever)])
}

fn outside(tape: &Assessment, truth: &Assessment) -> f64 {
    let beyond = |heel| {
        let ([low, high], lever) = (band(tape, heel), lever(truth, heel));
        assert!(lever.is_finite() && low.is_finite());
        (low - lever).max(lever - high)
    };
    (2..=60).step_by(2).map(beyond).fold(0.0, f64::max)
}

/// With nothing but her figures between her and green.
fn proven(mut boat: Boat) -> Vessel {
    (boat.lightship.evidence, boat.openings) = (KgEvidence::Inclined, Some(Vec::new()));
    Vessel::new(boat).unwrap()
}

impl Subject {
    fn new(name: &'static str, family: Family, open: bool, mesh: Mesh) -> Self {
        let surveyor = Surveyor::new(mesh);
        let edge = surveyor.edge(surveyor.length / 2.0);
        let garboard = surveyor.bottom(edge.x, 0.25 * edge.y);
        let height = |share: f64| garboard + share * (edge.z - garboard);
        let weights = DRAFTS.map(|share| {
            let cut = surveyor.shape.hull.cut(&Frame::LEVEL.at(height(share)));
            Weight::at(cut.volume * SEA_WATER, Vec3::new(cut.centroid.x, 0.0, height(GRAVITY)))
        });
        let Weight { mass, lcg, vcg, .. } = weights[0];
        let hull = Hull::embedding(&surveyor.mesh, None, open);
        let truth = proven(Boat {
            hull,
            lightship: Lightship { mass, lcg, vcg, ..Lightship::default() },
            ..Boat::default()
        });
        let loads = [0, 1].map(|index| {
            let weight = weights[index].clone();
            let limit = max_kg(&truth, weight.mass).unwrap().max_kg;
            let near = limit.into_iter().flat_map(|kg| [kg + 0.002, kg - 0.02, kg - 0.05]);
            let case = |kg| {
                let condition = Condition::stating(weight.mass, weight.centre().with_z(kg));
                (condition.clone(), assess(&truth, &condition, Reach::Criteria).unwrap())
            };
            Load {
                draft: height(DRAFTS[index]),
                cases: [weight.vcg].into_iter().chain(near).map(case).collect(),
                weight,
            }
        });
        Self { name, family, surveyor, truth, loads }
    }

    fn measure(&self, sections: usize, error: f64, seeds: u64) -> [Outcome; 2] {
        let mut outcomes = [Outcome::default(), Outcome::default()];
        let light = &self.loads[0];
        for seed in 0..seeds {
            let water = Frame::LEVEL.at(light.draft);
            let survey = self.surveyor.survey(self.family, sections, &water, &mut noise(seed, error));
            let open = self.truth.boat.hull.open;

            // An exact KG, so that its range cannot hide a fault in the doubt of shape or weight.
            let mut boat = finished(survey, open);
            (boat.lightship.vcg, boat.lightship.vcg_doubt) = (light.weight.vcg, 0.0);
            let tape = proven(boat);

            for (load, outcome) in self.loads.iter().zip(&mut outcomes) {
                let volume = tape.envelope.as_ref().unwrap().cut(&Frame::LEVEL.at(load.draft)).volume;
                outcome.displacement.push(volume * SEA_WATER / load.weight.mass - 1.0);
                let judged: Vec<_> = load
                    .cases
                    .iter()
                    .map(|(condition, _)| assess(&tape, condition, Reach::Criteria).unwrap())
                    .collect();
                let (same_weight, truth) = (&judged[0], &load.cases[0].1);
                let errors: Vec<_> =
                    (1..=40).map(|heel| lever(same_weight, heel) - lever(truth, heel)).collect();
                outcome.lever.push(worst(&errors));
                outcome.band.push((band(same_weight, 30)[1] - band(same_weight, 30)[0]) / 2.0);

                let cargo = Weight::sum([
                    load.weight.clone(),
                    Weight { mass: -light.weight.mass, ..light.weight.clone() },
                ]);
                let by_freeboards = assess(
                    &tape,
                    &Condition { weights: vec![cargo], ..Condition::default() },
                    Reach::Criteria,
                )
                .unwrap();
                outcome.outside.push(outside(same_weight, truth).max(outside(&by_freeboards, truth)));
                let pairs = judged
                    .iter()
                    .zip(load.cases.iter().map(|(_, truth)| truth))
                    .chain([(&by_freeboards, truth)]);
                outcome.greener += pairs.filter(|(tape, truth)| tape.colour < truth.colour).count();
            }
        }
        outcomes
    }

    /// How far the true curve leaves the band, and whether the verdict is greener, once she has been inclined.
    /// Her weight and KM then both come from the faired hull, so its errors pass into her KG.
    fn after_inclining(&self, sections: usize, seed: u64) -> Vec<(f64, bool)> {
        let light = &self.loads[0];
        let water = Frame::LEVEL.at(light.draft);
        let survey = self.surveyor.survey(self.family, sections, &water, &mut noise(seed, TAPE_ERROR));
        let mut boat = finished(survey, self.truth.boat.hull.open);
        // The test reads a waterline of its own.
        boat.lightship.mass += 0.003;
        let km = |boat: &Boat| {
            let empty = assess(&proven(boat.clone()), &Condition::default(), Reach::Criteria).unwrap();
            empty.stability.unwrap().gm + boat.lightship.vcg
        };
        let (true_km, faired_km) = (km(&self.truth.boat), km(&boat));
        let judge = |load: &Load, (condition, truth): &(Condition, Assessment)| {
            let empty = Weight { mass: -light.weight.mass, ..light.weight.clone() };
            let cargo = Weight::sum([load.weight.clone(), empty]);
            // The empty boat's KG that puts G where this case has it.
            let rise = condition.stated.as_ref().unwrap().vcg - load.weight.vcg;
            let true_kg = light.weight.vcg + rise * load.weight.mass / light.weight.mass;
            let mut boat = boat.clone();
            let measured_gm = (true_km - true_kg) * light.weight.mass / boat.lightship.mass;
            boat.lightship =
                Lightship { vcg: faired_km - measured_gm, vcg_doubt: 0.0, mass_doubt: 0.0, ..boat.lightship };
            let laden = Condition { weights: vec![cargo], ..Condition::default() };
            let tape = assess(&proven(boat), &laden, Reach::Criteria).unwrap();
            (outside(&tape, truth), tape.colour < truth.colour)
        };
        self.loads.iter().flat_map(|load| load.cases.iter().take(2).map(|case| judge(load, case))).collect()
    }

    /// 2 cm, or 1 % of the beam.
    fn lever_target(&self) -> f64 {
        (0.01 * self.truth.beam().unwrap()).max(0.02)
    }
}

fn real_hulls() -> Option<Vec<Subject>> {
    let metres = HullOptions::default();
    let feet = HullOptions { units: Some(LengthUnit::Feet), bow: Some(Axis::MinusX), ..metres.clone() };
    let hulls = [
        ("Chine boat, 20 m", "chine20m_xyz.csv", Family::Chine, metres.clone()),
        ("Tug, 16 m", "tug16m_grid.xlsx", Family::Trawler, metres.clone()),
        ("Fishing boat, 50 ft", "fishingboat50ft_converted.obj", Family::Seiner, feet),
        ("Round bilge, 15 m", "freeship_surface_import.txt", Family::Trawler, metres.clone()),
        ("Sharpie, 14 ft", "sharpie_ft-in-8ths.csv", Family::Skiff, metres),
    ];
    let subject = |(name, file, family, options): (_, &str, _, HullOptions)| {
        let bytes = std::fs::read(shared(&format!("hulls/{file}"))?).unwrap();
        Some(Subject::new(
            name,
            family,
            family == Family::Skiff,
            read_hull(file, &bytes, &options).unwrap().mesh,
        ))
    };
    hulls.into_iter().map(subject).collect()
}

/// Prints a table, and gives its rows.
fn tabulate(subjects: &[Subject], sections: usize) -> Vec<(&Subject, Outcome)> {
    let mut table = format!("\n{sections} sections, {} seeds\n", seeds());
    table += "| Hull | Load | Displacement, %: mean | worst | within 3 % | GZ, cm: worst | target | within it | Band, ± cm | Outside band | Greener |\n";
    let mut rows = Vec::new();
    for subject in subjects {
        for (outcome, load) in
            subject.measure(sections, TAPE_ERROR, seeds()).into_iter().zip(["light", "loaded"])
        {
            let within =
                |errors: &[f64], most: f64| errors.iter().filter(|error| error.abs() <= most).count();
            let escapes = outcome.outside.len() - within(&outcome.outside, 0.0);
            let by = if escapes > 0 {
                format!(" ({:.1} mm)", 1e3 * worst(&outcome.outside))
            } else {
                String::new()
            };
            table += &format!(
                "| {} | {load} | {:+.1} | {:+.1} | {} | {:+.1} | {:.1} | {} | {:.1} | {escapes}{by} | {} |\n",
                subject.name,
                100.0 * mean(&outcome.displacement),
                100.0 * worst(&outcome.displacement),
                within(&outcome.displacement, 0.03),
                100.0 * worst(&outcome.lever),
                100.0 * subject.lever_target(),
                within(&outcome.lever, subject.lever_target()),
                100.0 * mean(&outcome.band),
                outcome.greener
            );
            rows.push((subject, outcome));
        }
    }
    println!("{table}");
    rows
}

/// Hulls that played no part in choosing the size of the doubt.
fn other_hulls() -> Vec<Subject> {
    let sample = |(name, family)| {
        let hull = Boat::sample(name, &|message| message.key.to_string()).unwrap().hull;
        Subject::new(name, family, hull.open, hull.to_mesh().unwrap().unwrap())
    };
    // Wigley's parabolic hull, 9 m by 1.3 m, wall-sided above 0.45 m.
    let station = |x: f64| {
        let half = 0.65 * (1.0 - (x / 4.5 - 1.0).powi(2));
        let bottom = spaced(0.0, 0.45, 10).map(|z| [half * (1.0 - (1.0 - z / 0.45).powi(2)), z]);
        Station { x, points: bottom.chain([[half, 0.75]]).collect() }
    };
    let wigley = Offsets { stations: spaced(0.0, 9.0, 30).map(station).collect(), straight: true };
    let samples = [("lancha", Family::Seiner), ("trawler", Family::Trawler), ("panga", Family::Chine)];
    samples
        .into_iter()
        .map(sample)
        .chain([Subject::new("Wigley canoe", Family::Canoe, true, wigley.mesh().unwrap())])
        .collect()
}

#[track_caller]
fn assert_honest(rows: &[(&Subject, Outcome)]) {
    for (subject, outcome) in rows {
        assert_eq!(worst(&outcome.outside), 0.0, "the true curve of {} leaves the band", subject.name);
        assert_eq!(outcome.greener, 0, "{} is judged greener than she is", subject.name);
    }
}

#[test]
fn five_sections_give_displacement_and_levers_inside_an_honest_band() {
    let Some(hulls) = real_hulls() else { return };
    let rows = tabulate(&hulls, 5);
    assert_honest(&rows);
    for (subject, outcome) in rows {
        assert!(worst(&outcome.lever).abs() <= subject.lever_target(), "{}", subject.name);
        // The sharpie misses this target, and docs/tape.md says by how much and why.
        if subject.family != Family::Skiff {
            assert!(worst(&outcome.displacement).abs() <= 0.03, "{}", subject.name);
        }
    }
}

#[test]
fn a_faultless_tape_gives_the_sharpies_levers() {
    let Some(hulls) = real_hulls() else { return };
    let sharpie = &hulls[4];
    for outcome in sharpie.measure(5, 0.0, 1) {
        println!(
            "Sharpie with no error: {:.3?} in displacement, {:.3?} m",
            outcome.displacement, outcome.lever
        );
        assert!(worst(&outcome.lever).abs() <= sharpie.lever_target());
    }
}

#[test]
fn the_quick_path_is_never_greener_than_the_truth() {
    let Some(hulls) = real_hulls() else { return };
    assert_honest(&tabulate(&hulls, 0));
}

#[test]
fn three_sections_and_seven_are_never_greener_than_the_truth() {
    let Some(hulls) = real_hulls() else { return };
    [3, 7].map(|sections| tabulate(&hulls, sections)).iter().for_each(|rows| assert_honest(rows));
}

#[test]
fn the_band_also_holds_hulls_that_it_was_not_sized_on() {
    let hulls = other_hulls();
    [5, 0].map(|sections| tabulate(&hulls, sections)).iter().for_each(|rows| assert_honest(rows));
}

#[test]
fn a_taped_boat_that_is_then_inclined_is_never_greener_than_the_truth() {
    let Some(hulls) = real_hulls() else { return };
    for subject in hulls.iter().chain(&other_hulls()) {
        for sections in [0, 3, 5] {
            let (outside, greener): (Vec<_>, Vec<_>) =
                (0..seeds()).flat_map(|seed| subject.after_inclining(sections, seed)).unzip();
            let (name, beyond) = (subject.name, 1e3 * worst(&outside));
            println!("{name}, {sections} sections, then inclined: {beyond:.1} mm outside the band");
            assert!(!greener.contains(&true), "{name}, {sections} sections");
        }
    }
}
