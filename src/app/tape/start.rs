//! What kind of boat she is, and how thoroughly to measure her.

use super::{HOME, drawing};
use crate::{kit::*, route, state};
use adriza::{
    boat::{
        Boat,
        tape::{FEWEST_SECTIONS, Family, MOST_SECTIONS, TapeSurvey},
    },
    hydrostatics::SEA_WATER,
    plot,
};

/// The count of sections for which the method's accuracy is stated.
const USUAL_SECTIONS: usize = 5;

pub fn view() -> AnyView {
    let mut blank = Boat::default();
    blank.hull.tape = Some(TapeSurvey::new(Family::default(), 0));
    let boat = Bind::local(blank);
    let begin = move || {
        let Some(mut boat) = boat.get() else { return };
        if boat.name.trim().is_empty() {
            boat.name = t!("tape-name-boat");
        }
        state::open(boat);
        route::go(&format!("{HOME}/set-up"));
    };
    let begin = button(t!("tape-begin")).primary().id("tape-begin").press(begin);
    let about = card(String::new(), vec![paragraph(t!("tape-intro")), choices(boat), begin]);
    screen(t!("page-tape"), Some("boat/new"), vec![element("div", "tape-narrow", vec![about])])
}

/// Changing any of them leaves the survey to be finished again.
pub fn choices(boat: Bind<Boat>) -> AnyView {
    let survey = part!(boat, .hull.tape).some();
    let revise = move |change: &dyn Fn(&mut TapeSurvey, &mut bool, &mut f64)| {
        boat.update(|boat| {
            if let Some(survey) = &mut boat.hull.tape {
                change(survey, &mut boat.hull.open, &mut boat.water_density);
                survey.unfinished = true;
            }
        });
    };
    let family = Bind::new(
        move || survey.with(|survey| survey.family),
        move |family: Family| {
            revise(&|survey, open, _| {
                survey.family = family;
                // Once she is being measured, a change of family never gives her a deck unasked.
                *open = family.is_usually_open() || (*open && !survey.readings.is_empty());
            });
        },
    );
    let open =
        Bind::new(move || boat.with(|boat| boat.hull.open), move |is| revise(&|_, open, _| *open = is));
    let sections = move |count: usize| revise(&|survey, _, _| survey.sections = count);
    let thorough = Bind::new(
        move || survey.with(|survey| !survey.is_quick()),
        move |thorough| sections(if thorough { USUAL_SECTIONS } else { 0 }),
    );
    let count = Bind::new(move || survey.with(|survey| survey.sections), sections);
    let fresh = Bind::new(
        move || boat.with(|boat| boat.water_density < 1.01),
        move |fresh| revise(&|_, _, density| *density = if fresh { 1.0 } else { SEA_WATER }),
    );

    let families = Family::ALL.map(|family| (family, state::say(&family.title()))).to_vec();
    let paths = vec![(false, t!("tape-quick")), (true, t!("tape-thorough"))];
    let counts = move || (FEWEST_SECTIONS..=MOST_SECTIONS).map(|count| (count, count.to_string())).collect();
    let effort = live_text(move || {
        let count = survey.with(|survey| survey.hull_measures().len()).unwrap_or_default();
        t!("tape-effort", count = count)
    });
    stack(vec![
        field(t!("edit-name"), "tape-name").text(part!(boat, .name)),
        field(t!("tape-family"), "tape-family").select(family, families),
        drawing("tape-family-picture", move || Some(plot::tape::family(family.get()?, state::lang()))),
        field(t!("edit-deck"), "tape-deck")
            .hint(t!("tape-deck-hint"))
            .choice(open, vec![(false, t!("edit-decked")), (true, t!("edit-open-boat"))]),
        field(t!("tape-water"), "tape-water")
            .choice(fresh, vec![(false, t!("tape-sea")), (true, t!("tape-fresh"))]),
        field(t!("tape-path"), "tape-path").choice(thorough, paths),
        when(
            move || thorough.get() == Some(true),
            move || field(t!("tape-sections"), "tape-sections").choice(count, counts()),
        ),
        element("p", "hint", vec![effort]),
    ])
}

/// How to rig the string, before the first reading.
pub fn set_up() -> AnyView {
    let picture =
        drawing("tape-guide", || super::survey().with(|survey| plot::tape::string(survey, state::lang())));
    let points = [
        t!("tape-set-up-tools"),
        t!("tape-set-up-upright"),
        t!("tape-set-up-string"),
        t!("tape-set-up-heights"),
    ];
    let points =
        element("ol", "tape-points", points.map(|words| element("li", "", vec![text(words)])).into());
    let next = button(t!("tape-next")).primary().id("tape-next").to(&format!("{HOME}/length"));
    let body =
        card(t!("tape-set-up"), vec![picture, points, element("div", "row wizard-buttons", vec![next])]);
    screen(t!("page-tape"), Some(HOME), vec![element("div", "tape-narrow", vec![body])])
}
