use crate::simulated::{barge, said, sample, tested};
use adriza::boat::Boat;
use adriza::geometry::deg;
use adriza::language::Lang;
use adriza::report::booklet::{Booklet, booklet, is_set_for_uruguay, set_for_uruguay};
use adriza::stability::Vessel;
use adriza::trials::adopt;
use std::cell::RefCell;

fn written(boat: Boat, lang: Lang) -> Booklet {
    let booklet = booklet(&Vessel::new(boat).unwrap(), lang, &|_| ()).unwrap();
    for fault in ["⟦", "NaN", "<script", "src="] {
        let place =
            booklet.html.find(fault).map(|start| booklet.html[start..].chars().take(60).collect::<String>());
        assert_eq!(place, None);
    }
    booklet
}

fn sheets(booklet: &Booklet) -> Vec<&str> {
    booklet.html.split("<div class=\"sheet\"").skip(1).collect()
}

#[test]
fn an_inclined_boat_lacks_nothing_and_has_every_item_that_the_rule_asks_for() {
    let mut boat = adopt(&tested(sample("lancha"), deg(3.0))).unwrap();
    boat.conditions.truncate(1);
    let (fingerprint, shares) = (boat.fingerprint(), RefCell::new(Vec::new()));
    let booklet =
        booklet(&Vessel::new(boat).unwrap(), Lang::En, &|share| shares.borrow_mut().push(share)).unwrap();
    assert_eq!(said(&booklet.missing), "");
    assert!(shares.borrow().is_sorted() && shares.borrow().len() > 10);
    let version = format!("Adriza {} · fingerprint {fingerprint}", env!("CARGO_PKG_VERSION"));
    assert!(sheets(&booklet).iter().all(|sheet| sheet.contains(&version)));
    for item in [
        "Conventions",
        "Body plan",
        "Hydrostatics: ",
        "Cross curves, KN",
        "Where the waterline was read",
        "Heel against heeling moment",
        "To correct GM",
        "Condition 1: ",
        "To check any other load",
        "How to check it",
        "Where they go",
        "GM by the period of roll",
        "must never be removed",
        "Correcting a list",
        "class=\"form\"",
        "free to trim",
        "<h4>Inspector</h4>",
    ] {
        assert!(booklet.html.contains(item), "{item}");
    }
}

#[test]
fn the_contents_give_the_page_that_each_heading_is_on() {
    let booklet = written(sample("vikinga"), Lang::Es);
    let sheets = sheets(&booklet);
    let entries: Vec<_> = booklet.html.split("href=\"#page-").skip(1).collect();
    assert!(entries.len() > 15 && sheets.len() == booklet.pages);
    for entry in entries {
        let (page, rest) = entry.split_once("\"><span>").unwrap();
        let sheet = sheets[page.parse::<usize>().unwrap() - 1];
        assert!(sheet.contains(&format!(">{}</h", rest.split_once("</span>").unwrap().0)), "{page}");
        assert!(sheet.contains(&format!("Página {page} de {}", booklet.pages)));
    }
}

#[test]
fn what_is_missing_is_on_the_first_page() {
    let bare = r#"{"tables": {"curve": {"gm": 0.6, "points": [[0, 0], [20, 0.2], [40, 0.3], [60, 0.1]]}}}"#;
    let curve_only = Boat { hull: serde_json::from_str(bare).unwrap(), ..Boat::default() };
    for (boat, gaps) in [
        (sample("vikinga"), &["The lines plan"][..]),
        (
            Boat { openings: None, ..barge() },
            &["An inclining test", "openings", "Her tanks", "Her loading conditions", "fish on deck"],
        ),
        (curve_only, &["Her cross curves", "Her hydrostatic tables", "Her beam"]),
    ] {
        let booklet = written(boat, Lang::En);
        gaps.iter().for_each(|gap| assert!(sheets(&booklet)[0].contains(gap), "{gap}"));
    }
}

#[test]
fn an_open_boat_and_a_trawler_have_booklets_too_and_names_stay_text() {
    for (name, lang) in [("panga", Lang::En), ("trawler", Lang::Es)] {
        let mut boat = sample(name);
        boat.conditions.truncate(1);
        boat.rules = Default::default();
        (boat.name, boat.note) = ("<script>".into(), "<script>".into());
        boat.conditions.iter_mut().for_each(|condition| condition.name = "<script>".into());
        assert!(written(boat, lang).html.contains("&lt;script&gt;"));
    }
}

#[test]
fn setting_her_up_for_uruguay_adds_its_rules_and_six_conditions_once() {
    let mut boat = sample("lancha");
    let before = boat.conditions.len();
    assert!(!is_set_for_uruguay(&boat));
    (0..2).for_each(|_| set_for_uruguay(&mut boat, &|message| Lang::Es.say(message)));
    assert!(is_set_for_uruguay(&boat));
    assert_eq!((boat.conditions.len(), boat.rules.sets[0].as_str()), (before + 6, "uruguay-34"));
}
