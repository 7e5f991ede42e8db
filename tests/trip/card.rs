use crate::boats::*;
use crate::common::{adriza, adriza_json, close, data, scratch, seeded};
use adriza::boat::{BareCurve, Boat, Condition, Contents, Hull, KgEvidence, Modification, Tables};
use adriza::geometry::deg;
use adriza::language::Lang;
use adriza::limits::card::{Card, Headline, Tanks};
use adriza::limits::trip::{Cargo, Level};
use adriza::report::card;
use adriza::rules::Colour;
use adriza::stability::Vessel;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(5))]

    #[test]
    fn no_cell_is_greener_than_a_direct_check(
        name in prop::sample::select(vec!["lancha", "trawler", "panga", "vikinga"]),
        higher in -0.1..0.2,
        heavier in 0.9..1.15,
    ) {
        let vessel = changed(&sample(name), |boat| {
            boat.lightship.vcg += higher;
            boat.lightship.mass *= heavier;
            boat.lightship.evidence = KgEvidence::Inclined;
        });
        for cell in Card::of(&vessel).unwrap().cells() {
            prop_assert!(cell.standing.colour >= direct(&vessel, &cell.load).colour);
        }
    }
}

#[test]
fn each_printed_square_has_the_verdict_of_the_load_that_its_labels_name() {
    let lancha = sample("lancha");
    let (hold, deck) = (slot(&lancha, Cargo::Catch, false), slot(&lancha, Cargo::Catch, true));
    let solved = Card::of(&lancha).unwrap();
    let html = card::sheet(&lancha, "2026-01-31", Lang::En).unwrap();
    let mut printed =
        html.split("<td class=\"cell\" data-state=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let figure = |label| english(label).parse::<f64>().unwrap();
    assert_eq!(solved.grids.iter().map(|grid| grid.tanks).collect::<Vec<_>>(), [Tanks::Full, Tanks::Low]);
    for (grid, fuel) in solved.grids.iter().zip([1.0, 0.1]) {
        for (row, cells) in solved.rows.labels.iter().zip(&grid.cells) {
            for (column, cell) in solved.columns.labels.iter().zip(cells) {
                assert!((0.0..0.1).contains(&(hold.amount(&cell.load) - figure(row) + 1e-6)));
                assert_eq!(deck.amount(&cell.load), figure(column));
                close(cell.load.fill("Port fuel"), fuel, 1e-9);
                let colour = ["green", "amber", "red"][direct(&lancha, &cell.load).colour as usize];
                assert!(
                    [colour, "amber", "red"][usize::from(colour == "red") * 2..]
                        .contains(&printed.next().unwrap())
                );
            }
        }
    }
    assert_eq!(printed.next(), None);
    for colour in [Colour::Green, Colour::Amber, Colour::Red] {
        assert!(solved.cells().any(|cell| cell.standing.colour == colour));
    }
}

#[test]
fn the_lift_limit_holds_in_every_clear_cell_and_fleet_has_the_same_figures() {
    let panga = sample("panga");
    let card = Card::of(&panga).unwrap();
    let lift = &card.lifts[0];
    let holds = |amount| {
        let mut clear = card.cells().filter(|cell| cell.standing.level == Level::Clear);
        clear.all(|cell| direct(&panga, &lift.block.with(&cell.load, amount)).is_within_limits())
    };
    assert_eq!([lift.laden.unwrap(), lift.laden.unwrap() + lift.block.step].map(holds), [true, false]);
    assert!(card.cells().all(|cell| cell.standing.colour != Colour::Green), "her KG is only an estimate");

    let headline = Headline::of(&panga).unwrap();
    assert_eq!((headline.mark, headline.hold, headline.is_provisional), (card.mark, None, true));
    close(headline.lift.unwrap(), lift.unladen.unwrap() / 1000.0, 1e-9);
}

#[test]
fn a_stiff_barge_is_marked_where_she_floats_with_her_hold_full() {
    // 2 m less 36 t over 41 t a metre is 112.2 cm, and the mark is never lower than the load.
    let barge = barge(1.0, vec![bottom("Hold", Contents::Catch)]);
    let headline = Headline::of(&barge).unwrap();
    assert_eq!(headline.mark, Some(113));
    close(headline.hold.unwrap(), 6.0, 1e-6);
}

#[test]
fn a_boat_that_fails_with_any_load_gets_no_mark() {
    let card = Card::of(&barge(3.0, Vec::new())).unwrap();
    assert!(card.mark.is_none() && card.cells().all(|cell| cell.standing.colour == Colour::Red));
}

#[test]
fn a_bare_curve_gives_one_square() {
    let points = [0.0, 15.0, 30.0, 45.0, 60.0].map(|heel| (deg(heel), 0.4 * deg(2.5 * heel).sin())).into();
    let tables =
        Tables { curve: Some(BareCurve { gm: 1.0, points, flooding_angle: None }), ..Tables::default() };
    let vessel =
        Vessel::new(Boat { hull: Hull { tables: Some(tables), ..Hull::default() }, ..Boat::default() });
    assert_eq!(Card::of(&vessel.unwrap()).unwrap().cells().count(), 1);
}

#[test]
fn a_change_to_the_boat_makes_the_card_stale_and_the_days_load_does_not() {
    let mut boat = sample("lancha").boat;
    assert!(!boat.card_is_stale());
    boat.stamp_card("2026-01-31");
    (boat.name, boat.trip.load, boat.trip.gallons) = ("Another".into(), Some(Condition::default()), true);
    assert!(!boat.card_is_stale());
    let changes: [fn(&mut Boat); 5] = [
        |boat| boat.lightship.vcg += 0.001,
        |boat| boat.modifications.push(Modification { mass: 0.2, ..Modification::default() }),
        |boat| boat.openings = None,
        |boat| boat.stowage[0].unit_mass *= 2.0,
        |boat| boat.rules.sets.push("imo-weather".into()),
    ];
    for change in changes {
        let mut altered = boat.clone();
        change(&mut altered);
        assert!(altered.card_is_stale());
    }
}

#[test]
fn names_stay_text_and_the_card_has_no_script_in_either_language() {
    let named = changed(&sample("vikinga"), |boat| {
        boat.name = "<script>alert(1)</script>".into();
        boat.conditions[0].name = "<img src=x>".into();
    });
    for lang in Lang::ALL {
        let html = card::html(&named, "2026-01-31", lang).unwrap();
        assert!(html.contains("&lt;script&gt;") && html.contains("&lt;img") && html.contains("2026-01-31"));
        assert!(!["<script", "<img", "⟦"].iter().any(|markup| html.contains(markup)));
    }
}

#[test]
fn the_command_writes_the_card_in_the_language_asked_for_and_refuses_a_bad_file() {
    let (barge, file) = (data("barge.boat.json"), scratch("barge-card.html", ""));
    let (barge, file) = (barge.to_str().unwrap(), file.to_str().unwrap());
    let answer = adriza_json(&["card", barge, "-o", file, "--lang", "es"]);
    let html = std::fs::read_to_string(file).unwrap();
    assert!(html.contains("Cartilla de carga") && html.contains("Barge"));
    assert!(["date", "fingerprint"].iter().all(|key| html.contains(answer[key].as_str().unwrap())));

    let cut = scratch("cut-for-card.json", "{\"format\":");
    assert_eq!(adriza(&["card", cut.to_str().unwrap(), "-o", file]).status.code(), Some(2));
    assert_eq!(std::fs::read_to_string(file).unwrap(), html);
}
