//! Rule sets that an authority or a trainer writes.

use super::choice::{in_use, rules, todays_load};
use crate::{kit::*, state};
use adriza::{
    boat::rules::{Measure, OwnLimit, OwnRules},
    rules::{own_quantity, own_title},
};

pub fn view() -> AnyView {
    let all = part!(rules(), .own);
    let summary = |own: &OwnRules| (own.title().to_owned(), t!("rules-own-count", count = own.limits.len()));
    let rows = Rows {
        count: Box::new(move || all.with(Vec::len).unwrap_or_default()),
        summary: Box::new(move |index| all.item(index).with(summary)),
        editor: Box::new(move |index| rule_set(all.item(index), format!("own-{index}"))),
        remove: Box::new(|index| rules().update(|rules| rules.remove_own(index))),
    };
    let add = button(t!("rules-own-new")).icon(icons::PLUS).id("add-own");
    let add = add.press(|| {
        let name = t!("rules-own-new");
        rules().update(|rules| rules.add_own(name));
    });
    columns(
        vec![card(String::new(), vec![hint(t!("rules-own-hint")), list("own", rows), add])],
        vec![todays_load()],
    )
}

fn rule_set(own: Bind<OwnRules>, id: String) -> AnyView {
    let limits = part!(own, .limits);
    let summary = |limit: &OwnLimit| {
        let least = limit.least.map(|least| state::lang().trimmed(least, 4));
        let unit = own_quantity(limit.measure).unit();
        (state::say(&own_title(limit)), least.map(|least| format!("≥ {least} {unit}")).unwrap_or_default())
    };
    let add = button(t!("rules-own-limit")).icon(icons::PLUS).id(&format!("{id}-add-limit"));
    let rows = format!("{id}-limit");
    let prefix = rows.clone();
    let chosen = in_use(own.with(|own| own.id.clone()).unwrap_or_default());
    stack(vec![
        field(t!("rules-own-name"), &format!("{id}-name")).text(part!(own, .name)),
        field(t!("rules-own-in-use"), &format!("{id}-in-use")).toggle(chosen),
        list_editor(&rows, limits, summary, move |one, index| limit(one, format!("{prefix}-{index}"))),
        add.press(move || limits.update(|limits| limits.push(OwnLimit::default()))),
    ])
}

fn limit(limit: Bind<OwnLimit>, id: String) -> AnyView {
    let measures = vec![
        (Measure::Area, t!("rules-own-area")),
        (Measure::Gz, t!("rules-own-gz")),
        (Measure::GzFrom, t!("rules-own-gz-from")),
        (Measure::PeakAngle, t!("criterion-angle-of-max-gz")),
        (Measure::Gm, t!("criterion-gm")),
        (Measure::Range, t!("criterion-range")),
        (Measure::Freeboard, t!("criterion-freeboard")),
    ];
    // Figures typed for one measure mean nothing for another.
    let measure = Bind::new(
        move || limit.with(|limit| limit.measure),
        move |measure| {
            limit.update(|limit| {
                *limit = OwnLimit { measure, clause: limit.clause.clone(), ..Default::default() }
            })
        },
    );
    let prefix = id.clone();
    let figures = move |measure: Option<Measure>| {
        let measure = measure.unwrap_or_default();
        let heel = |label, name, bind| {
            field(label, &format!("{prefix}-{name}")).unit("°").min(0.0).max(90.0).optional(bind)
        };
        let mut fields = match measure {
            Measure::Area => vec![
                heel(t!("rules-own-from"), "heel", part!(limit, .heel)),
                heel(t!("rules-own-to"), "to", part!(limit, .to)),
            ],
            Measure::Gz | Measure::GzFrom => vec![heel(t!("rules-own-heel"), "heel", part!(limit, .heel))],
            _ => Vec::new(),
        };
        let least =
            field(t!("rules-own-least"), &format!("{prefix}-least")).unit(own_quantity(measure).unit());
        fields.push(least.min(0.0).optional(part!(limit, .least)));
        grid(fields)
    };
    stack(vec![
        field(t!("rules-own-measure"), &format!("{id}-measure")).select(measure, measures),
        keyed(move || measure.get(), figures),
        field(t!("report-clause"), &format!("{id}-clause")).text(part!(limit, .clause)),
    ])
}
