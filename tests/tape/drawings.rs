//! Each step has its words and its drawing.

use adriza::boat::tape::{Family, Step, TapeSurvey};
use adriza::language::Lang;
use adriza::plot::tape::guide;
use adriza::plot::{Form, Role};

#[test]
fn every_step_shows_the_tape_within_view_before_anything_is_measured() {
    for family in Family::ALL {
        let (survey, open) = (TapeSurvey::new(family, 7), family.is_usually_open());
        for step in survey.steps(open) {
            for lang in [Lang::En, Lang::Es] {
                let words = lang.say(&step.title(open)) + &lang.say(&survey.instruction(step, open));
                assert!(!words.contains(['⟦', '{']), "{words}");
            }
            let figure = guide(&survey, step, open, Lang::Es);
            let [low, high] = figure.window.unwrap();
            let tape = figure.shapes.iter().find(|shape| shape.role == Role::Bad && shape.form == Form::Line);
            if let Step::Take(_) = step {
                assert!(
                    tape.unwrap().points.iter().all(|end| end.clamp(low, high) == *end),
                    "{family:?} {step:?}"
                );
            }
        }
    }
}
