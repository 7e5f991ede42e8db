use crate::common::scratch;
use crate::figures::assert_legible;
use adriza::boat::{Boat, Modification, SAMPLES};
use adriza::geometry::{Angle, deg};
use adriza::language::Lang;
use adriza::limits::{deepest_draft, displacements, max_kg};
use adriza::plot::{self, Figure};
use adriza::report::{self, Block, Html};
use adriza::rules::{RULE_SETS, assess};
use adriza::stability::{Reach, Vessel};

fn figures<'a>(blocks: &'a [Block]) -> Vec<&'a Figure> {
    let within = |block: &'a Block| match block {
        Block::Figure { figure, .. } => vec![figure],
        Block::Group { blocks, .. } => figures(blocks),
        _ => Vec::new(),
    };
    blocks.iter().flat_map(within).collect()
}

fn everything(name: &str, lang: Lang) -> Vec<Block> {
    let mut boat = Boat::sample(name, &|message| lang.say(message)).unwrap();
    boat.modifications.push(Modification {
        name: "A".into(),
        mass: 0.1,
        lcg: 4.0,
        vcg: 3.0,
        ..Default::default()
    });
    let plain = Vessel::new(boat.clone()).unwrap();
    boat.rules.sets = RULE_SETS.iter().map(|rules| rules.id.to_owned()).collect();
    let vessel = Vessel::new(boat).unwrap();
    let conditions = &vessel.boat.conditions;
    let all: Vec<_> = conditions.iter().map(|one| assess(&vessel, one, Reach::Whole).unwrap()).collect();
    let shown = &all[1.min(all.len() - 1)];
    let limits: Vec<_> =
        displacements(&plain, 4).into_iter().map(|mass| max_kg(&plain, mass).unwrap()).collect();
    let section =
        plot::section(&vessel, &shown.loaded, deg(25.0), lang).map(|figure| Block::figure(figure, None));
    [
        report::arrangement(&vessel, Some(shown), lang),
        section.into_iter().collect(),
        report::condition(&vessel, shown, lang),
        report::dynamic_levers(shown, lang).into_iter().collect(),
        report::conditions(&all, lang),
        report::side_by_side(&all, 0.1, lang),
        vec![Block::Table(report::rules_table(&all[..1], lang))],
        report::hydrostatic_curves(&vessel, Angle::ZERO, lang),
        report::cross_curves(&vessel, lang).unwrap(),
        report::soundings(&vessel, lang),
        report::kg_limits(&limits, &all, lang),
        report::draft_limit(&deepest_draft(&plain).unwrap(), lang),
        report::load_limits(&plain, &conditions[0], &|_| true, lang).unwrap(),
        report::modifications(&plain, &conditions[0], lang).unwrap(),
    ]
    .concat()
}

/// The samples take the languages in turn. The documents are left in `target/tmp`, to be looked at.
#[test]
fn every_samples_documents_are_translated_and_legible_on_a_phone() {
    for ((name, _), lang) in SAMPLES.iter().zip([Lang::Es, Lang::En].into_iter().cycle()) {
        let blocks = everything(name, lang);
        let page = report::html(name, &blocks, lang);
        scratch(&format!("{name}-{}.html", lang.tag()), &page);
        let mut phone = Html { figure_width: 330.0, ..Html::new(lang) };
        figures(&blocks).into_iter().for_each(|figure| phone.blocks(&[Block::figure(figure.clone(), None)]));
        scratch(&format!("{name}-{}-phone.html", lang.tag()), phone.document(name, ""));
        assert_eq!(page.lines().find(|line| line.contains('⟦') || line.contains("NaN")), None);
        figures(&blocks).into_iter().for_each(|figure| assert_legible(figure, 330.0, lang));
    }
}
