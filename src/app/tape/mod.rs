//! A boat from measurements with a tape. The survey is kept in a boat of her own from its first figure, so it
//! is saved, undone and resumed like any other edit.

mod result;
mod review;
mod start;
mod step;

use crate::{kit::*, state};
use adriza::{boat::tape::TapeSurvey, plot::Figure};

pub use result::JOBS;

const HOME: &str = "boat/tape";

/// The screens under `#/boat/tape`.
pub fn view(path: &[&str]) -> AnyView {
    let place = path.first().map(|place| (*place).to_owned()).unwrap_or_default();
    let showing = move || {
        let hull = &state::boat().hull;
        (state::openings(), hull.tape.as_ref().map(|survey| (survey.family, survey.sections, hull.open)))
    };
    keyed(showing, move |_| {
        let Some(survey) = survey().get().filter(|_| place != "new") else { return start::view() };
        let steps = survey.steps(is_open());
        match steps.iter().position(|step| step.key() == place) {
            Some(index) => step::view(steps[index], index, steps.len()),
            None if place == "set-up" => start::set_up(),
            None => review::view(),
        }
    })
}

fn survey() -> Bind<TapeSurvey> {
    part!(state::bound(), .hull.tape).some()
}

fn is_open() -> bool {
    state::boat().hull.open
}

/// A figure with no caption, redrawn as what it reads changes.
fn drawing(id: &str, figure: impl Fn() -> Option<Figure> + Copy + 'static) -> AnyView {
    let title = leptos::prelude::untrack(figure).map(|figure| figure.title).unwrap_or_default();
    let height = move |width| figure().map_or(0.0, |figure| figure.height_for(width));
    canvas(title, id, 2.5).height(height).draw(move |surface| {
        figure().and_then(|figure| paint(surface, &figure, None));
    })
}

fn hull_so_far() -> AnyView {
    let hull =
        drawing("tape-hull", || survey().with(|survey| adriza::plot::tape::hull(survey, state::lang())));
    card(t!("tape-draw-so-far"), vec![hull])
}
