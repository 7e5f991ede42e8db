use crate::bodies::*;
use crate::common::close;
use adriza::boat::{Boat, ConditionSet, SAMPLES};
use adriza::geometry::{Angle, deg};
use adriza::hydrostatics::Upright;
use adriza::language::Lang;
use adriza::rules::{Colour, Verdict};
use adriza::stability::Vessel;

#[test]
fn every_sample_opens_whole_in_both_languages() {
    for (lang, (name, _)) in
        Lang::ALL.into_iter().flat_map(|lang| SAMPLES.iter().map(move |sample| (lang, sample)))
    {
        let boat = Boat::sample(name, &|message| lang.say(message)).unwrap();
        assert!(boat.unread.is_empty() && !boat.to_json().contains('⟦'), "{name}");
        assert!(boat.conditions.iter().all(|condition| judge(&boat, condition).stability.is_ok()), "{name}");
    }
}

#[test]
fn lancha_has_the_papers_main_dimensions_and_starts_green() {
    let vessel = Vessel::new(sample("lancha")).unwrap();
    close(vessel.length_overall().unwrap(), 10.48, 0.005);
    close(vessel.beam().unwrap(), 4.12, 0.005);
    close(vessel.depth().unwrap(), 1.81, 0.005);
    close(Upright::at(&vessel.shape.unwrap().hull, 1.17, Angle::ZERO, RHO).unwrap().displacement, 23.4, 0.2);
    assert_eq!(judge(&vessel.boat, &vessel.boat.todays_load()).colour, Colour::Green);
}

#[test]
fn vikinga_gives_what_the_papers_own_tables_give() {
    let boat = sample("vikinga");
    let results: Vec<_> = boat.conditions.iter().map(|condition| judge(&boat, condition)).collect();
    for (result, gz) in results.iter().zip([0.32, 0.36, 0.29, 0.35, 0.21, 0.25, 0.09]) {
        close(result.stability.as_ref().unwrap().curve.gz(deg(30.0)), gz, 0.01);
    }
    // From SciPy's cubic spline, odd about upright, through Anexo 2 read by straight lines at 42.59 t.
    for (id, area) in [("area-30", 0.04333), ("area-40", 0.05673), ("area-30-40", 0.01340)] {
        let criterion = criterion(&results[6], id);
        close(criterion.attained.unwrap(), area, 0.0003);
        assert_eq!(criterion.verdict, Verdict::Fail);
    }
    let peaks_early =
        results.iter().map(|result| criterion(result, "angle-of-max-gz").verdict == Verdict::Fail);
    assert_eq!(peaks_early.collect::<Vec<_>>(), [false, false, false, false, true, true, true]);
    assert_eq!(Vessel::new(boat).unwrap().warnings[0].key, "tables-slope-against-km");
}

#[test]
fn standard_conditions_load_the_boat_as_their_clauses_say() {
    let boat = sample("lancha");
    let [uruguay, paper, spain] =
        ConditionSet::ALL.map(|set| set.generate(&boat, &|message| Lang::En.say(message)));
    let column = |set: &[adriza::boat::Condition], space| {
        set.iter().map(|condition| condition.fill(space)).collect::<Vec<_>>()
    };
    assert_eq!(column(&uruguay, "Port fuel"), [1.0, 0.5, 0.5, 0.5, 0.5, 0.1]);
    assert_eq!(column(&paper, "Fresh water"), [1.0, 0.9, 0.75, 0.6, 0.45, 0.3, 0.2]);
    assert_eq!(column(&spain, "Fish hold"), [0.0, 1.0, 1.0, 0.2]);
    let (hauling, most) = (&uruguay[3], |name| boat.place(name).unwrap().most);
    assert_eq!(hauling.units("Boom block"), most("Boom block"));
    assert_eq!(hauling.units("Fish on deck"), most("Fish on deck"));
    assert_eq!(hauling.units("Empty boxes"), (0.9 * most("Empty boxes")).round());
    assert!(hauling.wet_nets && !uruguay[0].wet_nets);
}
