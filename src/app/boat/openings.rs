//! The openings that set the flooding angle.

use super::{drawn, fields};
use crate::{kit::*, state};
use adriza::{
    boat::{Closure, Opening, editing::deck_centre},
    report::State,
};

pub fn view() -> AnyView {
    drawn(t!("edit-openings"), |hull| {
        let surveyed = part!(state::bound(), .openings);
        let add = move |name: String, id, size| {
            fields::adder(name.clone(), id).press(move || {
                let opening = Opening {
                    name: name.clone(),
                    at: deck_centre(hull.bounds()),
                    size,
                    ..Opening::default()
                };
                surveyed.update(|openings| openings.get_or_insert_default().push(opening));
            })
        };
        let body = vec![
            hint(t!("edit-openings-hint")),
            when(
                move || surveyed.with(Option::is_none) == Some(true),
                || notice(State::Caution, t!("edit-unsurveyed")),
            ),
            fields::none_at_all(field(t!("edit-no-openings"), "openings"), surveyed),
            list_editor("opening", fields::surveyed(surveyed), summary, editor),
            row(vec![
                add(t!("edit-hatch"), "hatch", Some([1.0, 1.0])),
                add(t!("edit-other-opening"), "opening", None),
            ]),
        ];
        vec![card(String::new(), body)]
    })
}

fn closures() -> Vec<(Closure, String)> {
    vec![
        (Closure::Open, t!("edit-open")),
        (Closure::Shut, t!("edit-shut")),
        (Closure::Small, t!("edit-small")),
    ]
}

fn summary(opening: &Opening) -> (String, String) {
    let closure =
        closures().into_iter().find(|(closure, _)| *closure == opening.closure).unwrap_or_default().1;
    (opening.name.clone(), t!("edit-opening-summary", closure = closure, z = opening.at.z))
}

fn editor(opening: Bind<Opening>, index: usize) -> AnyView {
    let id = format!("opening-{index}");
    let closure = field(t!("edit-closure"), &format!("{id}-closure")).hint(t!("edit-closure-hint"));
    stack(vec![
        fields::name(&id, part!(opening, .name)),
        closure.choice(part!(opening, .closure), closures()),
        hint(t!("edit-at-sill")),
        fields::point(&id, part!(opening, .at)),
        fields::space_choice(
            t!("edit-leads-to"),
            &format!("{id}-space"),
            t!("edit-the-hull"),
            part!(opening, .space),
        ),
        fields::optional_part(
            field(t!("edit-has-size"), &format!("{id}-sized")).hint(t!("edit-has-size-hint")),
            part!(opening, .size),
            || [1.0, 1.0],
            move |size| {
                grid(vec![
                    fields::metres(t!("edit-length"), &format!("{id}-length"))
                        .min(0.0)
                        .number(fields::end(size, 0)),
                    fields::metres(t!("edit-width"), &format!("{id}-width"))
                        .min(0.0)
                        .number(fields::end(size, 1)),
                ])
            },
        ),
    ])
}
