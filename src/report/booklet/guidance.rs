//! The chapters for use aboard: tanks, the roll table, ballast, blank forms, and what was assumed.

use super::hull::{lacking, placed_row, placed_table, unless_empty};
use super::pages::{Piece, pieces};
use crate::boat::{Boat, Contents, FreeSurface, Space, SpaceKind};
use crate::geometry::numeric::spaced;
use crate::language::Lang;
use crate::limits::KgLimit;
use crate::message::fixed;
use crate::report::{self, Block, Cell, Html, State, Table};
use crate::rules::{Assessment, RuleSet};
use crate::stability::Vessel;
use crate::trials::{Coefficient, Measured};
use crate::{msg, say};

/// Of a blank form.
const FORM_ROWS: usize = 20;
const FORM_TANKS: usize = 5;

pub(super) fn liquid_spaces(boat: &Boat) -> Vec<&Space> {
    boat.spaces.iter().filter(|space| space.kind == SpaceKind::Tank).collect()
}

pub(super) fn tanks(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let boat = &vessel.boat;
    let columns = vec![
        (say!(lang, "report-place"), ""),
        (say!(lang, "report-volume"), "m³"),
        (say!(lang, "booklet-density"), "t/m³"),
        (say!(lang, "booklet-full"), "t"),
        (say!(lang, "booklet-greatest-moment"), "t·m"),
        (say!(lang, "booklet-gm-lost"), "m"),
    ];
    let mut table = Table::new(say!(lang, "booklet-capacities"), columns);
    let empty = Some(boat.empty_weight().mass).filter(|&mass| mass > 0.0);
    for space in boat.spaces.iter().filter(|space| matches!(space.kind, SpaceKind::Tank | SpaceKind::Hold)) {
        let inertia =
            vessel.sounding_table(&space.name, 50).iter().map(|row| row.inertia).fold(0.0, f64::max);
        let moment = space.density.filter(|_| space.shifts()).map(|density| density * inertia);
        let volume = vessel.capacity(&space.name);
        table.row(vec![
            space.name.as_str().into(),
            Cell::number(volume, 2),
            Cell::optional(space.density, 3),
            Cell::optional(space.density.map(|density| density * volume), 2),
            Cell::optional(moment, 3),
            Cell::optional(moment.zip(empty).map(|(moment, mass)| moment / mass), 3),
        ]);
    }
    let mut blocks = vec![Block::List(vec![
        say!(lang, "booklet-free-surface-1"),
        say!(lang, "booklet-free-surface-2"),
        say!(lang, "booklet-free-surface-3"),
    ])];
    blocks.extend(unless_empty(table));
    for group in report::soundings(vessel, lang) {
        // Each table's caption names its space.
        blocks.extend(if let Block::Group { blocks, .. } = group { blocks } else { vec![group] });
    }
    // The summary of the conditions that follows is best seen whole.
    blocks.extend((blocks.len() > 1).then_some(Block::PageBreak));
    let gap =
        if liquid_spaces(boat).is_empty() { lacking(&msg!("booklet-no-tanks"), lang) } else { Vec::new() };
    gap.into_iter().chain(pieces(blocks)).collect()
}

pub(super) fn roll(vessel: &Vessel, limits: &[KgLimit], lang: Lang) -> Vec<Piece> {
    let Some(beam) = vessel.beam() else { return lacking(&msg!("booklet-no-beam"), lang) };
    let coefficient = Coefficient::of(&vessel.boat.trials);
    let columns = vec![
        (say!(lang, "trials-period"), "s"),
        (say!(lang, "booklet-gm-from"), "m"),
        (say!(lang, "booklet-gm-to"), "m"),
    ];
    let mut by_period = Table::new(say!(lang, "booklet-gm-by-period"), columns);
    // From about 1.5 m of GM down to 0.2 m, in round steps.
    let [shortest, longest] = [1.5, 0.2].map(|gm: f64| coefficient.value * beam / gm.sqrt());
    let step = [0.1, 0.2, 0.25, 0.5, 1.0, 2.0]
        .into_iter()
        .find(|step| 12.0 * step >= longest - shortest)
        .unwrap_or(5.0);
    let first = (shortest / step).ceil() * step;
    for period in spaced(first, first + 10.0 * step, 10) {
        let [least, _, greatest] = coefficient.gm(beam, Measured { value: period, doubt: 0.0 });
        let figures = [period, (100.0 * least).floor() / 100.0, (100.0 * greatest).ceil() / 100.0];
        by_period.row(figures.map(|figure| Cell::number(figure, 2)).into());
    }
    let columns = vec![
        ("Δ".to_owned(), "t"),
        (say!(lang, "report-draft"), "m"),
        (say!(lang, "report-least-gm"), "m"),
        (say!(lang, "booklet-longest-period"), "s"),
    ];
    let mut by_draft = Table::new(say!(lang, "booklet-period-by-draft"), columns);
    for row in limits {
        let period = row.least_gm.map(|gm| (10.0 * coefficient.longest_period(beam, gm)).floor() / 10.0);
        let gm = row.least_gm.map(|gm| (100.0 * gm - 1e-7).ceil() / 100.0);
        let period = period.map_or_else(
            || Cell::State(State::Bad, say!(lang, "report-fail")),
            |period| Cell::number(period, 1),
        );
        by_draft.row(vec![
            Cell::number(row.displacement, 2),
            Cell::optional(row.draft, 2),
            Cell::optional(gm, 2),
            period,
        ]);
    }

    let (f, scatter) = (fixed(coefficient.value, 2), fixed(Coefficient::SCATTER, 2));
    let source = if coefficient.is_calibrated {
        say!(lang, "trials-calibrated")
    } else {
        say!(lang, "trials-uncalibrated")
    };
    let mut chapter = pieces(vec![Block::Paragraph(
        say!(lang, "trials-roll-how") + " " + &say!(lang, "trials-stopwatch-how"),
    )]);
    let warning = say!(lang, "booklet-slow-roll") + " " + &say!(lang, "trials-roll-never-clears");
    chapter.push(Piece::Block(Block::Notice(State::Caution, warning)));
    chapter.push(match unless_empty(by_draft) {
        Some(by_draft) => Piece::Pair(0.42, Box::new([Block::Table(by_period), by_draft])),
        None => Piece::Block(Block::Table(by_period)),
    });
    let mut blocks = vec![Block::Note(say!(
        lang,
        "trials-roll-formula",
        f = f,
        scatter = scatter,
        beam = fixed(beam, 2),
        source = source
    ))];
    blocks.extend(report::trials::roll_history(vessel, lang));
    blocks.extend(report::trials::heel_tests(&vessel.boat.trials.heels, lang));
    blocks.push(Block::PageBreak);
    chapter.extend(pieces(blocks));
    chapter
}

pub(super) fn ballast(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let boat = &vessel.boat;
    let named = || vec![(say!(lang, "report-item"), ""), (say!(lang, "report-mass"), "t")];
    let mut fixed_ballast = placed_table(say!(lang, "trials-fixed-ballast"), named(), Vec::new(), lang);
    for weight in &boat.ballast {
        let before = vec![weight.name.as_str().into(), Cell::number(weight.mass, 3)];
        fixed_ballast.row(placed_row(before, weight.centre(), Vec::new(), lang));
    }
    let moment = vec![(say!(lang, "booklet-righting-moment"), "t·m")];
    let mut tanks = placed_table(say!(lang, "booklet-ballast-tanks"), named(), moment, lang);
    for (space, solid) in
        boat.spaces.iter().zip(&vessel.spaces).filter(|(space, _)| space.carries() == Some(Contents::Ballast))
    {
        let mass = vessel.capacity(&space.name) * space.density.unwrap_or(boat.water_density);
        let (before, after) = (
            vec![space.name.as_str().into(), Cell::number(mass, 3)],
            vec![Cell::number(mass * solid.centroid().y.abs(), 3)],
        );
        tanks.row(placed_row(before, solid.centroid(), after, lang));
    }
    let mut blocks = vec![Block::Notice(State::Caution, say!(lang, "booklet-ballast-warning"))];
    blocks.push(
        unless_empty(fixed_ballast)
            .unwrap_or_else(|| Block::Paragraph(say!(lang, "booklet-no-fixed-ballast"))),
    );
    blocks.push(Block::Heading(3, say!(lang, "booklet-list")));
    let with_tanks = if tanks.rows.is_empty() {
        say!(lang, "booklet-list-no-tanks")
    } else {
        say!(lang, "booklet-list-tanks")
    };
    blocks.push(Block::List(vec![
        say!(lang, "booklet-list-cause"),
        say!(lang, "booklet-list-loll"),
        with_tanks,
    ]));
    blocks.extend(unless_empty(tanks));
    pieces(blocks)
}

pub(super) fn forms(vessel: &Vessel, lang: Lang) -> Vec<Piece> {
    let mut names: Vec<String> = liquid_spaces(&vessel.boat).iter().map(|space| space.name.clone()).collect();
    if names.is_empty() {
        names.extend((1..=4_usize).map(|number| say!(lang, "booklet-tank-number", number = number)));
    }
    let unit = say!(lang, "booklet-form-unit");
    let form = |names: &[String]| {
        let tanks = names.iter().map(|name| (name.clone(), unit.as_str()));
        let columns = [(say!(lang, "booklet-date-and-time"), "")].into_iter().chain(tanks);
        let mut table =
            Table::new(String::new(), columns.chain([(say!(lang, "booklet-signature"), "")]).collect());
        (0..FORM_ROWS).for_each(|_| table.row(vec!["".into(); names.len() + 2]));
        let mut html = Html::new(lang);
        html.blocks(&[Block::Note(say!(lang, "booklet-form-note")), Block::Table(table)]);
        Piece::Markup(format!("<div class=\"form\">{}</div>", html.body), 150.0 + 31.0 * FORM_ROWS as f64)
    };
    names.chunks(FORM_TANKS).map(form).collect()
}

pub(super) fn assumptions(vessel: &Vessel, all: &[Assessment], lang: Lang) -> Vec<Piece> {
    let (boat, has_hull) = (&vessel.boat, vessel.shape.is_some());
    let any = |holds: fn(&Assessment) -> bool| all.iter().any(holds);
    let uses = |method| all.iter().any(|one| one.loaded.free_surface == method);
    let names = |keep: fn(&Space) -> bool| {
        boat.spaces
            .iter()
            .filter(|space| keep(space))
            .map(|space| space.name.as_str())
            .collect::<Vec<_>>()
            .join("; ")
    };
    let houses = names(|space| space.kind == SpaceKind::Superstructure);
    let boarded = names(|space| space.carries().is_some() && !space.shifts());
    let (lightship, rules) = (&boat.lightship, &boat.rules);
    let assumed = [
        (true, msg!("booklet-assume-still", density = fixed(boat.water_density, 3))),
        (has_hull, msg!("booklet-assume-trim")),
        (!has_hull, msg!("booklet-assume-tables")),
        (has_hull && !boat.hull.open, msg!("booklet-assume-tight")),
        (boat.hull.open, msg!("booklet-assume-open")),
        (has_hull && !houses.is_empty(), msg!("booklet-assume-houses", names = houses)),
        (true, msg!("booklet-assume-flooding")),
        (uses(FreeSurface::Shifting), msg!("report-method-shifting")),
        (uses(FreeSurface::Inertia), msg!("report-method-inertia")),
        (uses(FreeSurface::Formula), msg!("report-method-formula")),
        (true, msg!("booklet-assume-even")),
        (!boarded.is_empty(), msg!("booklet-assume-boards", names = boarded)),
        (any(|one| one.loaded.condition.wet_nets), msg!("booklet-assume-wet-nets")),
        (any(|one| one.loaded.condition.icing.is_some()), msg!("booklet-assume-icing")),
        (!any(|one| one.loaded.condition.icing.is_some()), msg!("booklet-assume-no-icing")),
        (any(|one| !one.loaded.condition.flooded.is_empty()), msg!("booklet-assume-flooded")),
        (
            any(|one| !one.band.is_empty()),
            msg!("booklet-assume-doubt", mass = lightship.mass_doubt, kg = lightship.vcg_doubt),
        ),
        (!any(|one| !one.band.is_empty()), msg!("booklet-assume-no-doubt")),
        (boat.hull.tape.is_some(), msg!("booklet-taped")),
        (true, msg!("booklet-assume-thin", percent = 100.0 * rules.thin_margin)),
        (rules.consented_gm.or(rules.consented_gz_cut).is_some(), msg!("booklet-assume-consent")),
        (true, msg!("booklet-assume-not-judged")),
    ];
    let said = assumed.into_iter().filter_map(|(holds, message)| holds.then_some(message));
    let mut blocks = vec![Block::List(
        said.chain(vessel.warnings.iter().cloned()).map(|message| lang.say(&message)).collect(),
    )];
    let sets = rules.sets.iter().filter_map(|id| RuleSet::find(id).ok());
    let sources: Vec<_> =
        sets.map(|set| format!("{}. {}", lang.say(&set.title()), lang.say(&set.source()))).collect();
    blocks.extend(
        (!sources.is_empty())
            .then(|| [Block::Heading(3, say!(lang, "booklet-sources")), Block::List(sources)])
            .into_iter()
            .flatten(),
    );
    pieces(blocks)
}
