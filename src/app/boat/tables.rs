//! A boat known only by the tables in her booklet: typed, pasted or read from a spreadsheet.

use crate::{
    kit::*,
    route, state,
    work::{Job, Work, watch},
};
use adriza::{
    boat::{BareCurve, Boat, Condition, Hull, Levers, Tables},
    geometry::deg,
    import::{
        booklet,
        table::{Decimal, TableOptions},
    },
    language::Lang,
    message::Message,
    msg,
    report::{self, Block, State},
    rules::assess,
    stability::Reach,
};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde::{Deserialize, Serialize};

/// One table: a file's name and its bytes in base64, or else what was typed.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Source {
    file: Option<(String, String)>,
    typed: String,
}

impl Source {
    fn bytes(&self) -> Vec<u8> {
        let file = self.file.as_ref().and_then(|(_, packed)| STANDARD.decode(packed).ok());
        file.unwrap_or_else(|| self.typed.clone().into_bytes())
    }

    fn is_empty(&self) -> bool {
        self.file.is_none() && self.typed.trim().is_empty()
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Form {
    bare_curve: bool,
    hydrostatics: Source,
    cross_curves: Source,
    /// Whether the cross curves are GZ at an assumed KG, rather than KN. It has no default.
    are_gz: Option<bool>,
    assumed_kg: Option<f64>,
    curve: Source,
    gm: Option<f64>,
    flooding_angle: Option<f64>,
    decimal: Option<Decimal>,
}

impl Form {
    fn of(tables: &Tables, lang: Lang) -> Self {
        let [hydrostatics, cross_curves, curve] = tables
            .typed(&|message| lang.say(message), &|figure| lang.trimmed(figure, 9))
            .map(|typed| Source { file: None, typed });
        let levers = tables.cross_curves.as_ref().map(|cross| cross.levers);
        Self {
            bare_curve: tables.curve.is_some(),
            are_gz: levers.map(|levers| levers != Levers::Kn),
            assumed_kg: if let Some(Levers::GzAtKg(kg)) = levers { Some(kg) } else { None },
            gm: tables.curve.as_ref().map(|curve| curve.gm),
            flooding_angle: tables.curve.as_ref().and_then(|curve| Some(curve.flooding_angle?.degrees())),
            decimal: Some(if lang == Lang::Es { Decimal::Comma } else { Decimal::Point }),
            hydrostatics,
            cross_curves,
            curve,
        }
    }

    /// What the user has still to give.
    fn lacks(&self) -> Option<Message> {
        match self {
            Self { bare_curve: true, .. } if self.curve.is_empty() => Some(msg!("edit-lacks-curve")),
            Self { bare_curve: true, gm, .. } => gm.is_none().then(|| msg!("edit-lacks-gm")),
            _ if self.hydrostatics.is_empty() || self.cross_curves.is_empty() => {
                Some(msg!("edit-lacks-tables"))
            }
            Self { are_gz: None, .. } => Some(msg!("edit-lacks-levers")),
            Self { are_gz: Some(true), assumed_kg: None, .. } => Some(msg!("edit-lacks-kg")),
            _ => None,
        }
    }

    fn read(&self, warnings: &mut Vec<Message>) -> Result<Tables, Message> {
        self.lacks().map_or(Ok(()), Err)?;
        let options = TableOptions { decimal: self.decimal, sheet: None };
        let within =
            |table: Message| move |cause| msg!("edit-in-table", table = table, cause = Message::from(cause));
        if let Some(gm) = self.gm.filter(|_| self.bare_curve) {
            let points =
                booklet::gz_curve(&self.curve.bytes(), &options).map_err(within(msg!("edit-gz-curve")))?;
            let curve = BareCurve { gm, points, flooding_angle: self.flooding_angle.map(deg) };
            return Ok(Tables { curve: Some(curve), ..Tables::default() });
        }
        let levers = self.assumed_kg.filter(|_| self.are_gz == Some(true)).map_or(Levers::Kn, Levers::GzAtKg);
        let rows = booklet::hydrostatics(&self.hydrostatics.bytes(), &options)
            .map_err(within(msg!("edit-hydrostatics")))?;
        let cross = booklet::cross_curves(&self.cross_curves.bytes(), &options, Some(levers))
            .map_err(within(msg!("edit-cross-curves")))?;
        warnings.extend(rows.warnings.into_iter().chain(cross.warnings));
        Ok(Tables { hydrostatics: rows.value, cross_curves: Some(cross.value), curve: None })
    }
}

/// Gives the file of a boat with these tables and nothing else, and what to show of them.
pub struct ReadTables;

impl Job for ReadTables {
    const NAME: &str = "boat-ReadTables";
    const USES_BOAT: bool = false;
    type Input = Form;
    type Output = (String, Vec<Block>);

    fn run(form: Form, work: &Work) -> Result<Self::Output, Message> {
        let mut warnings = Vec::new();
        let hull = Hull { tables: Some(form.read(&mut warnings)?), ..Hull::default() };
        let vessel = work.vessel_of(Boat { hull, ..Boat::default() })?;
        let caution = |warning| Block::Notice(State::Caution, work.say(warning));
        let mut blocks: Vec<_> = warnings.iter().chain(&vessel.warnings).map(caution).collect();
        if form.bare_curve {
            blocks.push(report::gz_figure(&assess(&vessel, &Condition::default(), Reach::Whole)?, work.lang));
        }
        blocks.extend(report::hydrostatic_curves(&vessel, deg(0.0), work.lang));
        blocks.extend(report::cross_curves(&vessel, work.lang)?);
        Ok((vessel.boat.to_json(), blocks))
    }
}

thread_local! {
    /// A new boat's tables are long to type, so they outlive the screen.
    static NEW: Bind<Form> = Bind::lasting(Form::default());
}

/// For a new boat, or else to correct the tables of the open one.
pub fn view(new: bool) -> AnyView {
    let own = move || state::boat().hull.tables.clone().filter(|_| !new);
    keyed(own, |own| match own {
        Some(tables) => form(Bind::local(Form::of(&tables, state::lang())), false),
        None => form(NEW.with(|form| *form), true),
    })
}

fn form(form: Bind<Form>, new: bool) -> AnyView {
    let read = watch::<ReadTables>(move || form.get().filter(|form| form.lacks().is_none()));
    let accept = move || {
        let Some(Ok(made)) = read.current().map(|read| Boat::from_json(&read.0)) else { return };
        if new {
            state::open(Boat { name: t!("edit-new-boat"), ..made });
            form.set(Form::default());
        } else {
            state::edit(|boat| boat.hull.tables = made.hull.tables);
        }
        route::go("boat/lightship");
    };
    let kinds = vec![(false, t!("edit-both-tables")), (true, t!("edit-one-curve"))];
    let marks = vec![
        (None, t!("edit-decimal-either")),
        (Some(Decimal::Comma), t!("edit-decimal-comma")),
        (Some(Decimal::Point), t!("edit-decimal-point")),
    ];
    let bare_curve = part!(form, .bare_curve);
    let inputs = vec![
        field(t!("edit-what-you-have"), "tables-kind").choice(bare_curve, kinds),
        keyed(
            move || bare_curve.get(),
            move |bare| if bare == Some(true) { one_curve(form) } else { both_tables(form) },
        ),
        field(t!("edit-decimal"), "decimal").select(part!(form, .decimal), marks),
    ];
    let lacking = keyed(
        move || form.with(Form::lacks).flatten(),
        |lacks| lacks.map_or_else(nothing, |lacks| notice(State::Neutral, state::say(&lacks))),
    );
    let accept = button(t!("edit-use-tables"))
        .primary()
        .id("accept-tables")
        .enabled(move || read.current().is_some())
        .press(accept);
    let preview = vec![lacking, outcome(read.status(), blocks(part!(read.bind(), .1))), accept];
    let back = if new { "boat/new" } else { "boat" };
    screen(
        t!("edit-tables"),
        Some(back),
        vec![columns(vec![card(String::new(), inputs)], vec![card(String::new(), preview)])],
    )
}

fn both_tables(form: Bind<Form>) -> AnyView {
    let are_gz = part!(form, .are_gz);
    let levers = vec![(Some(false), "KN".to_owned()), (Some(true), t!("edit-gz-at-kg"))];
    let kg = move || field(t!("edit-assumed-kg"), "assumed-kg").unit("m").optional(part!(form, .assumed_kg));
    stack(vec![
        source(
            t!("edit-hydrostatics"),
            t!("edit-hydrostatics-hint"),
            "hydrostatics",
            part!(form, .hydrostatics),
        ),
        source(
            t!("edit-cross-curves"),
            t!("edit-cross-curves-hint"),
            "cross-curves-text",
            part!(form, .cross_curves),
        ),
        field(t!("edit-levers"), "levers").hint(t!("edit-levers-hint")).choice(are_gz, levers),
        when(move || are_gz.get() == Some(Some(true)), kg),
    ])
}

fn one_curve(form: Bind<Form>) -> AnyView {
    let flooding = field(t!("edit-flooding-angle"), "flooding-angle").unit("°").min(0.0).max(180.0);
    stack(vec![
        source(t!("edit-gz-curve"), t!("edit-gz-curve-hint"), "gz-curve", part!(form, .curve)),
        grid(vec![
            field("GM".to_owned(), "gm").unit("m").optional(part!(form, .gm)),
            flooding.optional(part!(form, .flooding_angle)),
        ]),
    ])
}

fn source(label: String, help: String, id: &'static str, source: Bind<Source>) -> AnyView {
    let file = part!(source, .file);
    let take =
        move |picked: PickedFile| file.set(Some((picked.name.clone(), STANDARD.encode(picked.bytes()))));
    keyed(
        move || file.with(|file| file.as_ref().map(|(name, _)| name.clone())).flatten(),
        move |name| match name {
            Some(name) => row(vec![
                text(format!("{label}: {name}")),
                button(t!("page-remove"))
                    .only(icons::CROSS)
                    .id(&format!("{id}-remove"))
                    .press(move || file.set(None)),
            ]),
            None => stack(vec![
                field(label.clone(), id).hint(help.clone()).text_area(part!(source, .typed)),
                file_button(t!("edit-from-file"), &format!("{id}-file"), "", take),
            ]),
        },
    )
}
