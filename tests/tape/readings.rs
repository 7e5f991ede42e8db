//! What is asked for, and what becomes of a wrong answer.

use crate::boat::survey;
use crate::common::{close, seeded};
use adriza::boat::Boat;
use adriza::boat::tape::{Family, Lines, Measure, Part, Spot, Step, TapeError, TapeSurvey};
use adriza::geometry::repair::is_closed;
use adriza::language::Lang;
use adriza::rules::assess;
use adriza::stability::{Reach, Vessel};
use proptest::prelude::*;

fn is_challenged(survey: &TapeSurvey, measure: Measure) -> bool {
    survey.refusal(measure, &Lines::of(survey), false).is_some() || survey.query(measure).is_some()
}

#[test]
fn the_quick_path_takes_thirteen_readings_that_the_thorough_one_keeps() {
    for family in Family::ALL {
        let [quick, thorough] = [0, 3].map(|sections| TapeSurvey::new(family, sections).hull_measures());
        assert_eq!(quick.len(), 13);
        assert!(quick.iter().all(|measure| thorough.contains(measure)));
    }
}

#[test]
fn the_faired_hull_is_closed_and_passes_through_every_reading() {
    for sections in [0, 3, 7] {
        let survey = survey(sections);
        let lines = Lines::of(&survey);
        assert!(is_closed(&lines.offsets().mesh().unwrap()));
        for measure in survey.hull_measures() {
            let [from, to] = lines.tape(measure).unwrap();
            close(from.distance(to), survey.get(measure).unwrap(), 1e-9);
            if let Measure::Section(..) = measure {
                let on_hull = |point: &adriza::geometry::Vec2| (point.x - to.y).hypot(point.y - to.z) < 1e-9;
                assert!(lines.outline(to.x).iter().any(on_hull), "{measure:?}");
            }
        }
    }
}

#[test]
fn true_readings_are_not_queried() {
    for sections in [0, 5] {
        assert_eq!(survey(sections).queries(false), []);
    }
}

#[test]
fn centimetres_for_metres_and_a_slipped_comma_are_caught() {
    let true_survey = survey(5);
    for measure in true_survey.hull_measures().into_iter().chain(Spot::ALL.map(Measure::Freeboard)) {
        let value = true_survey.get(measure).unwrap();
        for factor in [100.0, 10.0].into_iter().filter(|factor| value * factor > 2.0) {
            let mut survey = true_survey.clone();
            survey.set(measure, Some(value * factor));
            assert!(is_challenged(&survey, measure), "{measure:?} × {factor}");
        }
    }
}

#[test]
fn a_figure_in_centimetres_is_offered_back_in_metres() {
    let mut survey = survey(0);
    survey.set(Measure::BEAM, Some(412.0));
    let words = Lang::Es.say(&survey.next_step(false).unwrap().1.into());
    assert!(words.contains("manga") && words.contains("412 cm") && words.contains("4,12"), "{words}");
}

#[test]
fn a_freeboard_that_disagrees_with_the_other_three_is_queried() {
    let (mut survey, bow) = (survey(0), Measure::Freeboard(Spot::Bow));
    survey.set(bow, survey.get(bow).map(|height| height + 0.15));
    assert!(survey.query(bow).is_some());
    assert_eq!(survey.next_step(false), None);
}

#[test]
fn a_corrected_length_leaves_the_sections_where_they_were_measured() {
    let mut survey = survey(5);
    let marked = survey.place(Measure::Section(1, Part::Breadth)).unwrap();
    survey.set(Measure::Length, Some(10.6));
    close(Lines::of(&survey).station(1), marked, 0.0);
    survey.set(Measure::Length, Some(14.0));
    assert_eq!(
        survey.next_step(false),
        Some((Step::Take(Measure::BEAM), TapeError::SectionAdrift { section: 1 }))
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_figures_give_a_drawing_and_then_a_verdict_or_a_refusal(
        family in 0..5usize,
        sections in 0..9usize,
        open: bool,
        slips in prop::collection::vec((0..200usize, prop_oneof![0.0..3.0, Just(0.0), -1e9..1e9, Just(f64::NAN)]), 1..4),
    ) {
        let mut survey = TapeSurvey { sections, ..survey(7) };
        if family > 1 {
            survey.family = Family::ALL[family];
            let lines = Lines::of(&survey);
            for measure in survey.hull_measures() {
                survey.set(measure, lines.tape(measure).map(|[from, to]| from.distance(to)));
            }
        }
        for (which, factor) in slips {
            let mut figures: Vec<_> = survey.readings.values_mut().chain(survey.places.values_mut()).collect();
            let count = figures.len();
            *figures[which % count] *= factor;
        }
        let steps = survey.steps(open);
        let figures = [adriza::plot::tape::hull(&survey, Lang::En), adriza::plot::tape::guide(&survey, steps[3 + sections], open, Lang::En)];
        figures.iter().for_each(|figure| drop(adriza::plot::svg(figure, 320.0, adriza::plot::Theme::Print, Lang::En)));
        let mut boat = Boat::default();
        (boat.hull.tape, boat.hull.open) = (Some(survey), open);
        match boat.finish_survey(true, &|message| Lang::En.say(message)).and_then(|()| Vessel::new(boat)) {
            Ok(vessel) => {
                let assessment = assess(&vessel, &vessel.boat.todays_load(), Reach::Criteria).unwrap();
                prop_assert_ne!(assessment.colour, adriza::rules::Colour::Green);
            }
            Err(cause) => prop_assert!(!Lang::Es.say(&cause.into()).contains('⟦')),
        }
    }
}
