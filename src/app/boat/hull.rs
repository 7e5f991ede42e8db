//! Her name, her registered dimensions, and where her hull comes from.

use super::{
    drawn,
    fields::{metres, optional_part},
};
use crate::{kit::*, state};

pub fn view() -> AnyView {
    drawn(t!("edit-hull"), |_| {
        let boat = state::bound();
        let given = part!(boat, .particulars);
        let dimension = |label, id, bind| metres(label, id).above(0.0).optional(bind);
        let bilges = vec![
            (None, t!("edit-not-given")),
            (Some(false), t!("edit-round")),
            (Some(true), t!("edit-chines")),
        ];
        let decks = vec![(false, t!("edit-decked")), (true, t!("edit-open-boat"))];
        let density = field(t!("edit-water-density"), "water-density").unit("t/m³").min(0.9).max(1.3);
        let identity = vec![
            field(t!("edit-name"), "name").text(part!(boat, .name)),
            field(t!("edit-deck"), "deck").hint(t!("edit-deck-hint")).choice(part!(boat, .hull.open), decks),
            grid(vec![density.number(part!(boat, .water_density))]),
            field(t!("edit-boat-note"), "note").text_area(part!(boat, .note)),
        ];
        let dimensions = vec![
            hint(t!("edit-particulars-hint")),
            grid(vec![
                dimension(t!("edit-length-overall"), "length-overall", part!(given, .length_overall)),
                dimension(t!("edit-rule-length"), "length", part!(given, .length)),
                dimension(t!("edit-beam"), "beam", part!(given, .beam)),
                dimension(t!("edit-depth"), "depth", part!(given, .depth)),
                field(t!("edit-bilge"), "sharp-bilge").select(part!(given, .sharp_bilge), bilges),
            ]),
        ];
        let roro = move || {
            optional_part(field(t!("edit-is-roro"), "roro"), part!(boat, .roro), Default::default, |_| {
                button(t!("page-roro")).icon(icons::WAVES).to("boat/roro")
            })
        };
        let kind = disclosure(t!("edit-other-kinds"), "kind", roro);
        vec![
            card(String::new(), identity),
            card(t!("edit-particulars"), dimensions),
            card(String::new(), vec![kind]),
        ]
    })
}
