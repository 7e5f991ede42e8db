//! What must hold of anything that is opened as a boat, a link, a backup, a scenario or a test's record.
//! `fuzz/` shares it.

use adriza::boat::sharing::{self, Backup};
use adriza::classroom::{self, Model, Motion, Scenario};
use adriza::import::read_boat;
use adriza::import::table::{self, TableOptions, names};
use adriza::language::Lang;
use adriza::rules::{Colour, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use adriza::{report, trials};

/// Her first condition as a document, unless she is refused.
pub fn boat(bytes: &[u8]) -> Option<String> {
    let boat = read_boat(bytes).ok()?;
    assert!(read_boat(boat.to_json().as_bytes()).is_ok(), "she does not open once saved");
    let vessel = Vessel::new(boat).ok()?;
    let (boat, lang) = (&vessel.boat, Lang::En);
    let mut blocks = report::trials::roll_history(&vessel, lang);
    if let Some(test) = &boat.trials.inclining
        && let Ok(outcome) = trials::Outcome::of(&vessel, test)
    {
        blocks.extend(report::trials::inclining(&vessel, test, &outcome, lang));
    }
    let assessment = assess(&vessel, boat.conditions.first()?, Reach::Criteria).ok()?;
    if assessment.colour == Colour::Green {
        assert!(
            assessment.criteria().all(|one| matches!(one.verdict, Verdict::Pass | Verdict::NotApplicable))
        );
    }
    blocks.extend(report::condition(&vessel, &assessment, lang));
    Some(report::html(&boat.name, &blocks, lang))
}

pub fn passed_on(text: &str) {
    let _ = (Backup::read(text), sharing::unpack(text), sharing::route_in(text), sharing::in_digits(text));
    if let Ok(packed) = sharing::pack(text) {
        assert_eq!(sharing::unpack(&packed).as_deref(), Ok(text));
    }
    let Ok(scenario) = Scenario::from_json(text) else { return };
    let model = |setup: &classroom::Setup| Model::of(setup, &setup.sample(Lang::En)?, false, Lang::En);
    let Ok(models) = scenario.boats.iter().map(model).collect::<Result<Vec<_>, _>>() else { return };
    let mut motion = Motion::default();
    motion.set(&models, scenario.sea);
    motion.advance(0.1);
    classroom::stage(&models[0], &models[0], &motion, 0, Lang::En);
}

pub fn record(bytes: &[u8]) {
    let options = TableOptions::default();
    if let Ok([times, angles]) = table::columns(bytes, &options, [names::TIME, names::ROLL]) {
        let _ = trials::Decay::of(&times.into_iter().zip(angles).collect::<Vec<_>>());
    }
    let _ = adriza::import::read_weights(bytes, &options);
    let _ = report::roro::read_trial("run.csv", bytes, &options, 40.0);
}
