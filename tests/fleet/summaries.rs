use crate::barge;
use crate::common::close;
use adriza::boat::tape::TapeSurvey;
use adriza::boat::trials::HeelTest;
use adriza::boat::trip::LoggedTrip;
use adriza::boat::{Boat, Condition, Hull, KgEvidence, Weight};
use adriza::geometry::Vec3;
use adriza::language::Lang;
use adriza::limits::fleet::{Summary, sister};
use adriza::report::fleet::{self, Line, Order, arrange};
use adriza::report::{Block, csv};
use adriza::rules::{Colour, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use std::rc::Rc;

fn summary(boat: &Boat) -> Summary {
    Summary::of_file(&boat.to_json(), false)
}

fn line(name: &str, summary: Option<Summary>) -> Line {
    let mut line = Line::new(name.into(), name.into(), String::new(), String::new());
    line.summary = summary.map(Rc::new);
    line
}

/// 10 t, 6 m up.
fn top_heavy() -> Condition {
    let weights = vec![Weight::at(10.0, Vec3::new(5.0, 0.0, 6.0))];
    Condition { name: "Aloft".into(), weights, ..Condition::default() }
}

#[test]
fn a_boat_is_as_good_as_her_worst_condition() {
    let mut boat = barge();
    assert_eq!((summary(&boat).colour, summary(&boat).verdict), (Colour::Green, Verdict::Pass));
    boat.conditions.insert(1, top_heavy());
    let found = summary(&boat);
    assert_eq!(
        (found.colour, found.verdict, found.worst.as_deref()),
        (Colour::Red, Verdict::Fail, Some("Aloft"))
    );
    // A box: KB = T/2 and BM = B²/12T.
    let (draft, kg) = (28.25 / 1.025 / 40.0, (18.25 * 1.1 + 60.0) / 28.25);
    close(found.gm.unwrap(), draft / 2.0 + 16.0 / (12.0 * draft) - kg, 1e-6);
}

#[test]
fn a_boat_overloaded_today_is_red_whatever_her_conditions() {
    let mut boat = barge();
    boat.trip.load = Some(top_heavy());
    assert_eq!(summary(&boat).colour, Colour::Red);
}

#[test]
fn a_boat_with_no_conditions_or_a_bad_one_is_never_green() {
    let mut unknown_tank = barge();
    unknown_tank.conditions[0].fills.insert("No such tank".into(), 0.5);
    let cut = Summary::of_file(&barge().to_json()[..99], true);
    for found in [summary(&Boat { conditions: Vec::new(), ..barge() }), summary(&unknown_tank), cut] {
        assert_eq!((found.colour, found.verdict), (Colour::Amber, Verdict::Unknown));
        assert!(found.reason.is_some());
    }
}

#[test]
fn the_hold_limit_passes_and_a_little_more_does_not() {
    // Filled with ore, the hold would sink her.
    let mut boat = barge();
    boat.spaces[0].density = Some(3.0);
    let vessel = Vessel::new(boat).unwrap();
    let most = Summary::of(&vessel).with_limits(&vessel).limits.unwrap().hold.unwrap();
    let holds = |catch: f64| {
        let load =
            Condition { fills: [("Bodega".into(), catch / (32.0 * 3.0))].into(), ..Condition::default() };
        assess(&vessel, &load, Reach::Criteria).unwrap().is_within_limits()
    };
    assert!(holds(most) && !holds(1.05 * most), "{most}");
}

#[test]
fn a_boat_that_fails_empty_has_no_limits() {
    let mut boat = barge();
    boat.lightship.vcg = 3.5;
    let limits = Summary::of_file(&boat.to_json(), true).limits.unwrap();
    assert_eq!((limits.hold, limits.deck), (None, None));
}

#[test]
fn a_sister_is_not_green_on_the_first_boats_test() {
    let mut boat = barge();
    boat.trials.heels.push(HeelTest { date: "2026-03-01".into(), freeboard: 0.5, ..HeelTest::default() });
    boat.trip.log.push(LoggedTrip::default());
    boat.rules.consented_gm = Some(0.3);
    boat.stamp_card("2026-03-02");
    assert_eq!(summary(&boat).last_test.unwrap().1, "2026-03-01");

    let copy = sister(&boat, "Doña Inés II");
    let found = summary(&copy);
    assert_eq!((found.colour, found.last_test, found.trips), (Colour::Amber, None, 0));
    assert_eq!(
        (copy.lightship.evidence, copy.rules.consented_gm, &copy.trip.card),
        (KgEvidence::Sister, None, &None)
    );
    assert_eq!((&copy.hull, &copy.conditions), (&boat.hull, &boat.conditions));
    assert_eq!(sister(&copy, "III").lightship.evidence, KgEvidence::Estimated);
}

#[test]
fn a_search_ignores_accents_and_numbers_sort_as_numbers() {
    let lines = ["Rosa 10", "DOÑA INÉS", "rosa 2", "Ángel", "Zoila"].map(|name| line(name, None));
    assert_eq!(arrange(&lines, "", Order::Name), [3, 1, 2, 0, 4]);
    assert_eq!(arrange(&lines, " ines dona", Order::Name), [1]);
    assert_eq!(arrange(&lines, "A\u{301}ngel", Order::Name), [3]);
}

#[test]
fn worst_first_puts_a_boat_not_yet_checked_before_a_green_one() {
    let red = summary(&Boat { conditions: vec![top_heavy()], ..barge() });
    let found = [
        Some(summary(&barge())),
        None,
        Some(summary(&sister(&barge(), ""))),
        Some(Summary::of_file("", false)),
        Some(red),
    ];
    assert_eq!(arrange(&found.map(|summary| line("", summary)), "", Order::WorstFirst), [4, 3, 2, 1, 0]);
}

#[test]
fn the_summary_suits_each_languages_spreadsheet_and_runs_no_formula() {
    let boat = Boat { conditions: vec![top_heavy()], ..barge() };
    let lines = [line("=1+1", Some(summary(&boat))), line("Waiting", None)];
    // GM as in `a_boat_is_as_good_as_her_worst_condition`.
    for (lang, separator, gm, pending) in
        [(Lang::En, ',', "-0.555", "Not yet checked"), (Lang::Es, ';', "-0,555", "Por revisar")]
    {
        let text = csv(&fleet::table(&lines, lang), lang);
        let rows: Vec<Vec<&str>> = text.lines().map(|row| row.split(separator).collect()).collect();
        assert!(text.starts_with('\u{feff}') && !text.contains('⟦'));
        assert_eq!((rows[1][0], rows[1][3], rows[2].len()), ("'=1+1", gm, rows[0].len()));
        assert!(rows[2][1].contains(pending));
    }
}

#[test]
fn the_log_joins_every_boats_trips_with_the_latest_first() {
    let logged = |name: &str, dates: &[&str]| {
        let trip = |date: &&str| LoggedTrip { date: (*date).into(), catch: 1.5, ..LoggedTrip::default() };
        let mut boat = Boat { name: name.into(), ..barge() };
        boat.trip.log = dates.iter().map(trip).collect();
        boat.to_json()
    };
    let files = [logged("Ana", &["2026-01-01", "2026-03-01"]), logged("Bea", &["2026-02-01"]), "{".into()];
    let [Block::Paragraph(total), Block::Table(table), Block::Note(_)] = &fleet::log(&files, Lang::En)[..]
    else {
        panic!("not a total, a table and a note");
    };
    assert_eq!(total, "3 trips, with 4.5 t of catch.");
    let dates: Vec<String> = table.rows.iter().map(|row| row.cells[0].worded(Lang::En)).collect();
    assert_eq!(dates, ["2026-03-01", "2026-02-01", "2026-01-01"]);
}

#[test]
fn printing_all_cards_names_the_boat_that_gets_none() {
    let boats = [("<Broken>".into(), "{".into()), ("Doña Inés".into(), barge().to_json())];
    let cards = fleet::cards(&boats, "2026-05-01", &|_| (), Lang::En);
    assert_eq!(cards.html.matches("<article").count(), 1);
    assert!(cards.html.contains("&lt;Broken&gt;: ") && cards.stamped[0].is_none());
    let mut stamped = Boat::from_json(cards.stamped[1].as_ref().unwrap()).unwrap();
    assert!(!summary(&stamped).card_is_stale);
    stamped.lightship.mass += 1.0;
    assert!(summary(&stamped).card_is_stale);
}

#[test]
fn boat_half_measured_is_listed_as_unfinished_and_never_green() {
    let tape = TapeSurvey { unfinished: true, ..TapeSurvey::default() };
    let half_measured =
        summary(&Boat { hull: Hull { tape: Some(tape), ..Hull::default() }, ..Boat::default() });
    assert!(half_measured.is_unfinished && !summary(&barge()).is_unfinished);
    assert_eq!(half_measured.colour, Colour::Amber);
}
