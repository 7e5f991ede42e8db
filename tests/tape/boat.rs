//! From readings to a boat that can be loaded.

use crate::common::close;
use crate::surveyor::{Surveyor, finished};
use adriza::boat::tape::{Family, Fitting, Item, Lines, Measure, Spot, TapeSurvey};
use adriza::boat::{Boat, Condition, KgEvidence};
use adriza::geometry::{Angle, Frame, Vec3, deg};
use adriza::language::Lang;
use adriza::rules::{Colour, assess};
use adriza::stability::doubt::{Source, shares, variants};
use adriza::stability::{Reach, Vessel};

pub fn lancha() -> Surveyor {
    let hull = Boat::sample("lancha", &|message| Lang::En.say(message)).unwrap().hull;
    Surveyor::new(hull.to_mesh().unwrap().unwrap())
}

/// The sample lancha, measured without error and fitted out.
pub fn survey(sections: usize) -> TapeSurvey {
    let mut survey = lancha().survey(Family::Seiner, sections, &Frame::LEVEL.at(1.0), &mut || 0.0);
    survey.lacks.clear();
    for (item, value) in [
        (Item::HoldAft, 3.3),
        (Item::HoldFore, 5.7),
        (Item::HoldDepth, 1.5),
        (Item::HatchLength, 1.2),
        (Item::HatchWidth, 1.0),
        (Item::Coaming, 0.4),
        (Item::OpeningAlong, 6.5),
        (Item::OpeningOut, 0.6),
        (Item::OpeningSill, 0.9),
        (Item::TankLitres, 600.0),
        (Item::LitresAboard, 0.0),
        (Item::TankAlong, 5.8),
        (Item::Nets, 800.0),
    ] {
        survey.set(Measure::Item(item), Some(value));
    }
    survey
}

fn vessel(survey: TapeSurvey) -> Vessel {
    Vessel::new(finished(survey, false)).unwrap()
}

fn mass(survey: &TapeSurvey) -> f64 {
    finished(survey.clone(), false).lightship.mass
}

#[test]
fn she_floats_empty_at_the_freeboards_that_were_measured() {
    let water = Frame::turned(deg(2.0), deg(-1.5)).through(Vec3::new(5.0, 0.0, 1.0));
    let truth = lancha();
    let vessel = vessel(truth.survey(Family::Seiner, 5, &water, &mut || 0.0));
    close(vessel.boat.lightship.mass / (1.025 * truth.shape.hull.cut(&water).volume), 1.0, 0.02);
    let afloat =
        assess(&vessel, &Condition::default(), Reach::Criteria).unwrap().stability.unwrap().afloat.unwrap();
    close(afloat.at_rest.heel.degrees(), 2.0, 0.1);
    close(afloat.at_rest.trim.degrees(), -1.5, 0.05);
    close(afloat.at_rest.water.z_at(5.0, 0.0), 1.0, 0.005);
}

#[test]
fn a_centimetre_between_her_sides_is_no_list() {
    let mut survey = survey(5);
    let port = Measure::Freeboard(Spot::Port);
    survey.set(port, survey.get(port).map(|height| height + 0.01));
    close(finished(survey, false).lightship.tcg, 0.0, 0.0);
}

#[test]
fn fuel_aboard_when_she_was_measured_is_not_counted_twice() {
    let mut survey = survey(0);
    let dry = mass(&survey);
    survey.set(Measure::Item(Item::LitresAboard), Some(400.0));
    close(mass(&survey), dry - 0.4 * 0.85, 0.0011);
}

#[test]
fn the_tank_holds_its_litres_clear_of_the_hold() {
    let vessel = vessel(survey(5));
    close(vessel.capacity("Fuel"), 0.6, 0.002);
    assert!(vessel.boat.space("Fuel").unwrap().extent.x[0] >= 5.7);
}

#[test]
fn the_hatch_floods_at_the_top_of_its_coaming() {
    let boat = finished(survey(5), false);
    let hatch = &boat.openings.as_ref().unwrap()[0];
    close(hatch.at.z, lancha().edge(4.5).z + 0.4, 0.015);
    let assessment =
        assess(&Vessel::new(boat.clone()).unwrap(), &boat.conditions[1], Reach::Criteria).unwrap();
    assert!(assessment.stability.unwrap().flooding_angle().is_some_and(|angle| angle > Angle::ZERO));
}

#[test]
fn the_range_of_kg_holds_that_of_the_peruvian_boat_and_never_gives_green() {
    // Malpica Moreno and Bardales Azañero (2018), Tables 2 and 3: KG 1.735 m in a depth of 2.07 m.
    let vessel = vessel(survey(5));
    let lightship = &vessel.boat.lightship;
    assert!((1.735 / 2.07 * vessel.depth().unwrap() - lightship.vcg).abs() < lightship.vcg_doubt);
    assert_eq!(lightship.evidence, KgEvidence::Estimated);
    assert_ne!(assess(&vessel, &vessel.boat.todays_load(), Reach::Criteria).unwrap().colour, Colour::Green);
}

#[test]
fn a_limit_inside_the_band_is_red() {
    let mut boat = finished(survey(5), false);
    let load = Condition::default();
    let gm = |boat: &Boat| assess(&Vessel::new(boat.clone()).unwrap(), &load, Reach::Criteria).unwrap();
    boat.lightship.vcg += gm(&boat).stability.unwrap().gm - 0.36;
    boat.lightship.vcg_doubt = 0.0;
    let assessment = gm(&boat);
    close(assessment.stability.as_ref().unwrap().gm, 0.36, 0.005);
    assert!(assessment.criteria().any(|criterion| criterion.id == "gm" && criterion.straddles));
    assert_eq!(assessment.colour, Colour::Red);
}

#[test]
fn each_section_measured_narrows_the_doubt_in_her_shape() {
    let share = |sections| {
        let shares = shares(&vessel(survey(sections)), &Condition::default()).unwrap();
        shares.into_iter().find(|(source, _)| *source == Source::Shape).unwrap().1
    };
    let widths = [0, 3, 4, 5, 6, 7].map(share);
    assert!(widths.is_sorted_by(|wide, narrow| wide > narrow), "{widths:?}");
}

#[test]
fn the_advice_turns_from_kg_to_shape_once_she_is_inclined() {
    let mut boat = finished(survey(5), false);
    let advice = |boat: &Boat| shares(&Vessel::new(boat.clone()).unwrap(), &Condition::default()).unwrap()[0];
    let (source, share) = advice(&boat);
    assert_eq!(source, Source::Gravity);
    // Raising G by d lowers every lever by d sin θ.
    let mean_sine = (-8..=8).map(|step| deg(5.0 * f64::from(step)).sin().abs()).sum::<f64>() / 17.0;
    close(share, boat.lightship.vcg_doubt * mean_sine, 0.001);
    boat.lightship.vcg_doubt = 0.01;
    assert_eq!(advice(&boat).0, Source::Shape);
}

#[test]
fn a_weight_from_a_crane_does_not_change_with_the_hull() {
    let mut boat = finished(survey(0), false);
    boat.lightship.mass_doubt = 0.0;
    let spread = |boat: &Boat| {
        let vessel = Vessel::new(boat.clone()).unwrap();
        let masses: Vec<_> =
            variants(&vessel, &Condition::default()).iter().map(|it| it.empty.mass).collect();
        masses.iter().map(|mass| (mass - boat.lightship.mass).abs()).fold(0.0, f64::max)
    };
    assert!(spread(&boat) > 0.5);
    boat.lightship.mass += 0.3;
    close(spread(&boat), 0.0, 1e-9);
}

#[test]
fn a_half_finished_survey_is_saved_whole_and_gets_no_verdict() {
    let mut boat = Boat::default();
    let mut survey = TapeSurvey::new(Family::Trawler, 5);
    survey.set(Measure::Length, Some(14.2));
    survey.set(Measure::BEAM, Some(4.4));
    boat.hull.tape = Some(survey);
    let reopened = Boat::from_json(&boat.to_json()).unwrap();
    assert_eq!(reopened, boat);
    assert_eq!(reopened.hull.tape.as_ref().unwrap().next_step(false).unwrap().0.key(), "1-sheer");
    assert!(Lang::En.say(&Vessel::new(reopened).unwrap_err().into()).contains("not finished"));
    assert!(boat.clone().finish_survey(true, &|_| String::new()).is_err());

    // A file that only says it is finished is not taken at its word.
    boat.hull.tape.as_mut().unwrap().unfinished = false;
    assert!(Lang::En.say(&Vessel::new(boat).unwrap_err().into()).contains("Still to enter"));
}

#[test]
fn a_corrected_reading_withholds_the_verdict_and_undoes_an_inclining_test() {
    let mut boat = finished(survey(0), false);
    assert_eq!(Boat::from_json(&boat.to_json()).unwrap(), boat);
    boat.lightship.evidence = KgEvidence::Inclined;
    boat.stowage.pop();
    let stowage = boat.stowage.clone();
    boat.hull.tape.as_mut().unwrap().set(Measure::BEAM, Some(4.2));
    assert!(Vessel::new(boat.clone()).is_err());
    boat.finish_survey(false, &|_| String::new()).unwrap();
    assert_eq!((boat.lightship.evidence, &boat.stowage), (KgEvidence::Estimated, &stowage));
    close(Vessel::new(boat).unwrap().beam().unwrap(), 4.2, 1e-9);
}

#[test]
fn an_open_boat_is_asked_for_no_hold_and_carries_her_catch_in_boxes() {
    let mut survey = survey(0);
    survey.set_has(Fitting::Opening, false);
    assert!(survey.steps(true).iter().all(|step| !["hold", "hatch"].contains(&step.key().as_str())));
    let floor = Lines::of(&survey).floor(4.5);
    let boat = finished(survey, true);
    assert_eq!((boat.spaces.len(), boat.openings.as_ref().map(Vec::len)), (1, Some(0)));
    assert!(boat.stowage[0].at.z < floor + 0.4);
    assert!(boat.conditions[1].units("Boxes of fish") > 0.0);
}
