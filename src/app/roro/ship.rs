//! Her subdivision, her vehicle deck, and what heels her.

use super::jobs;
use crate::{
    boat::fields::{adder, end, metres, none_at_all, surveyed},
    kit::*,
    state,
};
use adriza::boat::roro::{Barrier, DeckPort, MusterArea, RoRo, SurvivalCraft};

pub fn bound() -> Bind<RoRo> {
    part!(state::bound(), .roro).some()
}

/// For a boat that is not yet a ro-ro ship.
pub fn declare() -> AnyView {
    let declare = button(t!("roro-declare")).primary().id("roro-declare").press(|| {
        state::edit(|boat| {
            boat.roro = Some(RoRo { deck: boat.particulars.depth.unwrap_or_default(), ..RoRo::default() })
        });
        crate::route::go("boat/roro/ship");
    });
    screen(
        t!("page-roro"),
        Some("boat"),
        vec![card(String::new(), vec![paragraph(t!("roro-declare-hint")), row(vec![declare])])],
    )
}

pub fn view() -> AnyView {
    let picture = card(String::new(), vec![report::<jobs::Subdivision>(|| Some(())), hint(t!("edit-axes"))]);
    let undo = button(t!("roro-undeclare"))
        .danger()
        .id("roro-undeclare")
        .press(|| state::edit(|boat| boat.roro = None));
    let editors = stack(vec![subdivision(), vehicle_deck(), heeling(), row(vec![undo])]);
    element("div", "columns beside", vec![picture, editors])
}

/// A list, with the button that adds a copy of its last row, or else `fresh`.
fn rows<T: Clone + 'static>(
    (id, add): (&'static str, String),
    items: Bind<Vec<T>>,
    fresh: fn() -> T,
    summary: fn(&T) -> String,
    fields: fn(Bind<T>, &str) -> Vec<AnyView>,
) -> AnyView {
    let name = add.clone();
    let list = list_editor(
        id,
        items,
        move |item| (name.clone(), summary(item)),
        move |item, index| grid(fields(item, &format!("{id}-{index}"))),
    );
    let add = adder(add, id)
        .press(move || items.update(|items| items.push(items.last().cloned().unwrap_or_else(fresh))));
    stack(vec![list, row(vec![add])])
}

/// Somewhere on the ship, to start a new row from.
fn somewhere() -> f64 {
    state::boat().lightship.lcg.round()
}

fn size(label: String, id: &str, name: &str, value: Bind<f64>) -> AnyView {
    metres(label, &format!("{id}-{name}")).min(0.0).number(value)
}

fn along(id: &str, x: Bind<f64>) -> AnyView {
    metres(t!("edit-x"), &format!("{id}-x")).number(x)
}

fn subdivision() -> AnyView {
    let roro = bound();
    let permeability = field(t!("roro-permeability"), "roro-permeability").unit("%").min(0.0).max(100.0);
    let figures = grid(vec![
        metres(t!("roro-deck"), "roro-deck").number(part!(roro, .deck)),
        metres(t!("roro-subdivision-draft"), "roro-draft").number(part!(roro, .subdivision_draft)),
        metres(t!("roro-aft-perpendicular"), "roro-aft").optional(part!(roro, .aft_perpendicular)),
        permeability.number(part!(roro, .permeability).scaled(100.0)),
    ]);
    let bulkheads = move || {
        let at = |x: &f64| t!("roro-at", x = *x);
        rows(("bulkhead", t!("roro-bulkhead")), part!(roro, .bulkheads), somewhere, at, |x, id| {
            vec![along(id, x)]
        })
    };
    let spaces =
        group(vec![hint(t!("roro-spaces-hint")), row(vec![button(t!("edit-spaces")).to("boat/spaces")])]);
    card(
        t!("roro-subdivision"),
        vec![figures, disclosure(t!("roro-bulkheads"), "bulkheads", bulkheads), spaces],
    )
}

fn vehicle_deck() -> AnyView {
    let roro = bound();
    let barriers = rows(
        ("barrier", t!("roro-barrier")),
        part!(roro, .barriers),
        || Barrier { x: somewhere(), height: 4.0 },
        |barrier| t!("roro-barrier-summary", x = barrier.x, height = barrier.height),
        |barrier, id| {
            vec![
                along(id, part!(barrier, .x)),
                size(t!("roro-height"), id, "height", part!(barrier, .height)),
            ]
        },
    );
    let ports = rows(
        ("port", t!("roro-port")),
        part!(roro, .freeing_ports),
        || DeckPort { x: somewhere(), length: 1.0, height: 0.5, sill: 0.0, flap: false },
        |port| t!("roro-at", x = port.x),
        |port, id| {
            vec![
                along(id, part!(port, .x)),
                size(t!("edit-length"), id, "length", part!(port, .length)),
                size(t!("roro-height"), id, "height", part!(port, .height)),
                size(t!("roro-sill"), id, "sill", part!(port, .sill)),
                field(t!("roro-flap"), &format!("{id}-flap")).toggle(part!(port, .flap)),
            ]
        },
    );
    let hanging = metres(t!("roro-hanging-deck"), "roro-hanging").min(0.0).hint(t!("roro-hanging-hint"));
    card(
        t!("roro-vehicle-deck"),
        vec![barriers, hanging.optional(part!(roro, .hanging_deck)), hint(t!("roro-ports-hint")), ports],
    )
}

fn heeling() -> AnyView {
    let roro = bound();
    let muster = rows(
        ("muster", t!("roro-muster-area")),
        part!(roro, .muster_areas),
        || MusterArea { length: 10.0, out: [0.0, 1.0] },
        |area| t!("roro-muster-summary", length = area.length, inner = area.out[0], outer = area.out[1]),
        |area, id| {
            vec![
                size(t!("edit-length"), id, "length", part!(area, .length)),
                size(t!("roro-inner-edge"), id, "inner", end(part!(area, .out), 0)),
                size(t!("roro-outer-edge"), id, "outer", end(part!(area, .out), 1)),
            ]
        },
    );
    let listed = part!(roro, .survival_craft);
    let craft = rows(
        ("craft", t!("roro-craft")),
        surveyed(listed),
        || SurvivalCraft { mass: 1.0, outreach: 1.0 },
        |craft| t!("roro-craft-summary", mass = craft.mass, outreach = craft.outreach),
        |craft, id| {
            let mass = field(t!("roro-loaded-mass"), &format!("{id}-mass")).unit("t").min(0.0);
            vec![
                mass.number(part!(craft, .mass)),
                size(t!("roro-outreach"), id, "outreach", part!(craft, .outreach)),
            ]
        },
    );
    let passengers = field(t!("roro-passengers"), "roro-passengers").min(0.0).decimals(0);
    let body = vec![
        hint(t!("roro-heeling-hint")),
        passengers.optional(part!(roro, .passengers)),
        muster,
        none_at_all(field(t!("roro-no-craft"), "roro-no-craft"), listed),
        craft,
        row(vec![button(t!("roro-windage")).to("boat/fittings?field=windage")]),
    ];
    card(t!("roro-heeling"), body)
}
