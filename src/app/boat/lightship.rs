//! The empty boat's weight and centre of gravity, her fixed ballast, and the log of what has changed since.

use super::{drawn, fields, jobs, judged};
use crate::{browser, kit::*, state};
use adriza::boat::{KgEvidence, Modification};

pub fn view() -> AnyView {
    let boat = state::bound();
    let lightship = part!(boat, .lightship);
    let evidence = vec![
        (KgEvidence::Estimated, t!("edit-estimated")),
        (KgEvidence::Rolled, t!("edit-rolled")),
        (KgEvidence::Sister, t!("edit-sister")),
        (KgEvidence::Inclined, t!("edit-inclined")),
    ];
    let vcg = fields::metres(t!("edit-vcg"), "lightship-vcg").decimals(3);
    let figures = vec![
        crate::import::guess_notice(),
        keyed(what_counts, hint),
        grid(vec![
            field(t!("edit-mass"), "lightship-mass").unit("t").above(0.0).number(part!(lightship, .mass)),
            fields::metres(t!("edit-lcg"), "lightship-lcg").number(part!(lightship, .lcg)),
            vcg.stepper(part!(lightship, .vcg), 0.05),
            fields::across(t!("edit-tcg"), "lightship-tcg", part!(lightship, .tcg)),
            field(t!("edit-evidence"), "lightship-evidence").select(part!(lightship, .evidence), evidence),
            field(t!("edit-mass-doubt"), "lightship-mass-doubt")
                .unit("t")
                .min(0.0)
                .number(part!(lightship, .mass_doubt)),
            fields::metres(t!("edit-vcg-doubt"), "lightship-vcg-doubt")
                .min(0.0)
                .number(part!(lightship, .vcg_doubt)),
        ]),
        disclosure(t!("edit-fixed-ballast"), "fixed-ballast", move || {
            let list = fields::weights("ballast", part!(boat, .ballast), t!("edit-fixed-ballast"));
            stack(vec![hint(t!("edit-fixed-ballast-hint")), list])
        }),
    ];
    judged(t!("edit-lightship"), "boat", None, vec![card(String::new(), figures)])
}

fn what_counts() -> String {
    let boat = state::boat();
    match boat.todays_load() {
        _ if boat.hull.tables.as_ref().is_some_and(|tables| tables.curve.is_some()) => t!("edit-curve-hint"),
        load if load.stated.is_some() => t!("edit-stated-today-hint"),
        _ if boat.conditions.is_empty() && boat.trip.load.is_none() => t!("edit-bare-hint"),
        _ => t!("edit-lightship-hint"),
    }
}

pub fn modifications() -> AnyView {
    drawn(t!("edit-modifications"), |_| {
        let log = part!(state::bound(), .modifications);
        let summary = |change: &Modification| {
            let (date, mass) = (&change.date, change.mass.abs());
            let detail = if change.mass.is_sign_negative() {
                t!("edit-taken-summary", date = date, mass = mass)
            } else {
                t!("edit-added-summary", date = date, mass = mass)
            };
            (change.name.clone(), detail)
        };
        let add = move || {
            let at = state::boat().lightship.clone();
            let (date, name) = (browser::today(), t!("edit-modification"));
            log.update(|log| {
                log.push(Modification { date, name, lcg: at.lcg, vcg: at.vcg, ..Modification::default() })
            });
        };
        let body = vec![
            hint(t!("edit-modifications-hint")),
            list_editor("change", log, summary, editor),
            fields::adder(t!("edit-modification"), "change").press(add),
        ];
        vec![card(String::new(), body), when(|| !state::boat().modifications.is_empty(), comparison)]
    })
}

fn editor(change: Bind<Modification>, index: usize) -> AnyView {
    let id = format!("change-{index}");
    let (size, removed) = fields::signed(part!(change, .mass));
    let ways = vec![(false, t!("edit-put-aboard")), (true, t!("edit-taken-off"))];
    grid(vec![
        fields::name(&id, part!(change, .name)),
        field(t!("edit-date"), &format!("{id}-date")).date(part!(change, .date)),
        field(t!("edit-mass"), &format!("{id}-mass")).unit("t").min(0.0).number(size),
        field(t!("edit-way"), &format!("{id}-way")).narrow().select(removed, ways),
        fields::centre(&id, [part!(change, .lcg), part!(change, .tcg), part!(change, .vcg)]),
        field(t!("edit-in-lightship"), &format!("{id}-included")).toggle(part!(change, .in_lightship)),
    ])
}

fn comparison() -> AnyView {
    let (choice, loading) = fields::loading_choice(t!("edit-compare-in"));
    card(t!("edit-before-after"), vec![choice, report::<jobs::BeforeAndAfter>(move || loading.get())])
}
