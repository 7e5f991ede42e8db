//! What the file does not say, and what the user may want read another way.

use super::{Reading, draft};
use crate::{kit::*, state};
use adriza::{
    import::{Axis, HullOptions, LengthUnit, Positions, table::Decimal},
    message::Message,
    msg,
};

fn options() -> Bind<HullOptions> {
    part!(draft().source, .options)
}

pub fn questions() -> AnyView {
    keyed(
        || draft().asked.get().unwrap_or_default(),
        |asked| {
            if asked.is_empty() {
                nothing()
            } else {
                test_id(
                    "import-questions",
                    card(t!("import-questions"), asked.iter().map(question).collect()),
                )
            }
        },
    )
}

fn question(question: &Message) -> AnyView {
    let options = options();
    let answer = match &*question.key {
        "import-ask-stations" => positions(
            part!(options, .stations),
            "stations",
            [t!("import-station-spacing"), t!("import-station-list")],
        ),
        "import-ask-waterlines" => positions(
            part!(options, .waterlines),
            "waterlines",
            [t!("import-waterline-spacing"), t!("import-waterline-list")],
        ),
        "import-ask-beam" => grid(vec![
            field(t!("import-beam"), "import-given-beam")
                .unit("m")
                .above(0.0)
                .optional(part!(options, .beam)),
        ]),
        "import-ask-units" => {
            let both = [LengthUnit::Feet, LengthUnit::Metres].map(|unit| (Some(unit), unit_name(unit)));
            field(t!("import-units"), "import-ghs-units").choice(part!(options, .units), both.into())
        }
        _ => {
            let marks = vec![
                (Some(Decimal::Comma), t!("import-decimal-comma")),
                (Some(Decimal::Point), t!("import-decimal-point")),
            ];
            field(t!("import-decimal"), "import-decimal").choice(part!(options, .table.decimal), marks)
        }
    };
    group(vec![paragraph(state::say(question)), answer])
}

fn positions(positions: Bind<Positions>, id: &str, [spacing, list]: [String; 2]) -> AnyView {
    let written = |list: &[f64]| {
        list.iter().map(|&place| state::lang().trimmed(place, 4)).collect::<Vec<_>>().join("  ")
    };
    let listed = Bind::new(
        move || positions.with(|positions| written(&positions.list)),
        move |text: String| match Positions::parse_list(&text) {
            Some(list) => positions.update(|positions| positions.list = list),
            None => state::warn(msg!("import-bad-list", text = text)),
        },
    );
    grid(vec![
        field(spacing, &format!("import-{id}-spacing"))
            .unit("m")
            .above(0.0)
            .optional(part!(positions, .spacing)),
        field(list, &format!("import-{id}-list")).hint(t!("import-list-hint")).text(listed),
    ])
}

fn unit_name(unit: LengthUnit) -> String {
    match unit {
        LengthUnit::Metres => t!("import-metres"),
        LengthUnit::Centimetres => t!("import-centimetres"),
        LengthUnit::Millimetres => t!("import-millimetres"),
        LengthUnit::Feet => t!("import-feet"),
        LengthUnit::Inches => t!("import-inches"),
    }
}

/// Units, axes and the rest. They show after a refusal too, since a wrong axis may be its cause.
pub fn how_to_read(reading: Reading) -> AnyView {
    let options = options();
    let stated = move || reading.found(|found| found.stated_units).flatten();
    let units = Bind::new(
        move || options.with(|options| options.units.or(stated()).unwrap_or_default()),
        move |units| options.update(|options| options.units = Some(units)),
    );
    let up = Bind::new(
        move || options.with(|options| options.up.unwrap_or(Axis::Z)),
        move |up| options.update(|options| options.up = Some(up)),
    );
    let bow = Bind::new(
        move || options.with(|options| options.bow.or(reading.found(|found| found.bow)).unwrap_or(Axis::X)),
        move |bow| options.update(|options| options.bow = Some(bow)),
    );
    let axes = || Axis::ALL.map(|axis| (axis, axis.symbol().replace('-', "−"))).into();
    let source = live(move || match stated() {
        Some(unit) => hint(t!("import-units-stated", units = unit_name(unit))),
        None => hint(t!("import-units-unstated")),
    });
    let sheet = Bind::new(
        move || reading.with(|attempt| attempt.sheet.clone().or(attempt.sheets.first().cloned())),
        move |sheet| {
            draft().source.update(|source| (source.options.table.sheet, source.edited) = (Some(sheet), None))
        },
    );
    let sheets = keyed(
        move || reading.with(|attempt| Some(attempt.sheets.clone())).unwrap_or_default(),
        move |names| match names.len() {
            0 | 1 => nothing(),
            _ => field(t!("import-sheet"), "import-sheet")
                .select(sheet, names.into_iter().map(|name| (name.clone(), name)).collect()),
        },
    );
    let by_kind = keyed(
        move || reading.found(|found| found.is_lofted),
        move |is_lofted| match is_lofted {
            Some(true) => field(t!("import-straight"), "import-straight")
                .hint(t!("import-straight-hint"))
                .toggle(part!(options, .straight)),
            None if !options.with(|options| options.mirror).unwrap_or_default() => nothing(),
            _ => field(t!("import-mirror"), "import-mirror").toggle(part!(options, .mirror)),
        },
    );
    let fields = vec![
        field(t!("import-units"), "import-units")
            .choice(units, LengthUnit::ALL.map(|unit| (unit, unit.symbol().to_owned())).into()),
        source,
        grid(vec![
            field(t!("import-bow-axis"), "import-bow").narrow().select(bow, axes()),
            field(t!("import-up-axis"), "import-up").narrow().select(up, axes()),
        ]),
        sheets,
        by_kind,
    ];
    card(t!("import-how"), fields)
}
