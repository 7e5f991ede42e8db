use crate::bodies::*;
use crate::common::close;
use adriza::boat::*;
use adriza::geometry::{Angle, Frame, Vec3, deg};
use adriza::stability::{Vessel, formula_coefficient};

/// 2 × 3 × 1 m. Half full of a liquid of density 1 it holds 3 t, with a free-surface moment of 4.5 t·m.
const TANK: [[f64; 2]; 3] = [[4.0, 6.0], [-1.5, 1.5], [0.0, 1.0]];
/// With that tank half full, on the barge at 38 t and KG 1.2 m.
const SOLID_GM: f64 = BARGE_KM - (38.0 * 1.2 + 3.0 * 0.25) / 41.0;

fn with_tank(method: FreeSurface) -> Boat {
    Boat { spaces: vec![space("Tank", SpaceKind::Tank, TANK, 1.0)], free_surface: method, ..barge(38.0, 1.2) }
}

fn solid_gz(heel: Angle) -> f64 {
    heel.sin() * (SOLID_GM + 2.0 / 3.0 * heel.tan().powi(2))
}

#[test]
fn slack_tank_lowers_gm_by_its_free_surface_moment_once_by_every_method() {
    for method in [FreeSurface::Shifting, FreeSurface::Inertia, FreeSurface::Formula] {
        let result = judge(&with_tank(method), &filled(&[("Tank", 0.5)]));
        assert_eq!(result.loaded.free_surface, method);
        close(result.loaded.free_surface_moment, 4.5, 1e-9);
        close(result.stability.unwrap().gm, SOLID_GM - 4.5 / 41.0, 1e-7);
    }
}

#[test]
fn liquid_shifts_as_a_wedge_and_the_inertia_correction_as_a_sine() {
    let heel = deg(15.0);
    let gz = |method| stability(&with_tank(method), &filled(&[("Tank", 0.5)])).curve.gz(heel);
    let wedge = 4.5 / 41.0 * heel.sin() * (1.0 + heel.tan().powi(2) / 2.0);
    close(gz(FreeSurface::Shifting), solid_gz(heel) - wedge, 1e-8);
    close(gz(FreeSurface::Formula), solid_gz(heel) - wedge, 1e-8);
    close(gz(FreeSurface::Inertia), solid_gz(heel) - 4.5 / 41.0 * heel.sin(), 1e-8);
}

#[test]
fn formula_coefficient_matches_the_rules_table() {
    for (heel, k) in [(5.0, 0.02), (10.0, 0.04), (15.0, 0.07), (20.0, 0.09), (30.0, 0.11)] {
        close(formula_coefficient(3.0, deg(heel)), k, 0.005);
    }
    close(formula_coefficient(0.1, deg(90.0)), 1.25, 1e-9);
}

#[test]
fn pressed_up_tank_has_no_free_surface() {
    let full = judge(
        &Boat { lightship: barge(35.0, 1.2).lightship, ..with_tank(FreeSurface::Shifting) },
        &filled(&[("Tank", 1.0)]),
    );
    close(full.stability.unwrap().gm, BARGE_KM - (35.0 * 1.2 + 6.0 * 0.5) / 41.0, 1e-7);
}

#[test]
fn formula_takes_the_worst_tank_of_each_liquid_and_exempts_small_ones() {
    let mut boat = with_tank(FreeSurface::Formula);
    boat.spaces.push(space("Narrow", SpaceKind::Tank, [[1.0, 3.0], [-1.0, 1.0], [0.0, 1.0]], 1.0));
    boat.spaces.push(space("Day tank", SpaceKind::Tank, [[7.0, 7.5], [-0.3, 0.3], [0.0, 0.5]], 0.85));
    let moment = |fills| judge(&boat, &filled(fills)).loaded.free_surface_moment;
    close(moment(&[("Narrow", 0.5)]), 4.5, 1e-9);
    close(moment(&[("Narrow", 0.5), ("Tank", 0.5)]), 4.5 + 2.0 * 8.0 / 12.0, 1e-9);
    close(moment(&[("Day tank", 0.5)]), 0.0, 1e-12);
}

#[test]
fn boards_keep_bulk_catch_from_shifting() {
    let gm = |boards| {
        let hold = Space { boards, ..space("Hold", SpaceKind::Hold, TANK, 1.0) };
        stability(&Boat { spaces: vec![hold], ..barge(38.0, 1.2) }, &filled(&[("Hold", 0.5)])).gm
    };
    close(gm(true), SOLID_GM, 1e-7);
    close(gm(false), SOLID_GM - 4.5 / 41.0, 1e-7);
}

#[test]
fn catch_follows_the_shape_of_a_vee_hold() {
    let ring = |x| vec![Vec3::new(x, 0.0, 0.0), Vec3::new(x, 2.0, 2.0), Vec3::new(x, -2.0, 2.0)];
    let hold = space("Hold", SpaceKind::Hold, [[4.0, 6.0], [-5.0, 5.0], [-1.0, 3.0]], 0.9);
    let hull = Hull::embedding(&tube(&[ring(0.0), ring(10.0)]), None, false);
    let vessel = Vessel::new(Boat { hull, spaces: vec![hold], ..barge(10.0, 1.0) }).unwrap();
    let halfway_up = vessel.sounding_table("Hold", 2)[0];
    close(halfway_up.volume, 2.0, 1e-7);
    close(halfway_up.centre.z, 2.0 / 3.0, 1e-7);
    close(halfway_up.inertia, 2.0 * 8.0 / 12.0, 1e-7);
    close(vessel.load(&filled(&[("Hold", 0.25)])).unwrap().items[1].weight.vcg, 2.0 / 3.0, 1e-7);
}

#[test]
fn superstructure_adds_only_what_stands_over_the_deck() {
    let house = space("House", SpaceKind::Superstructure, [[6.0, 12.0], [-3.0, 3.0], [1.0, 3.5]], 1.0);
    let vessel = Vessel::new(Boat { spaces: vec![house], ..barge(41.0, 1.2) }).unwrap();
    close(vessel.envelope.unwrap().volume(), 80.0 + 4.0 * 4.0 * 1.5, 1e-9);
}

#[test]
fn full_length_superstructure_is_a_deeper_hull() {
    let house = space("House", SpaceKind::Superstructure, [[0.0, 10.0], [-2.0, 2.0], [1.5, 3.0]], 1.0);
    let curve = stability(&Boat { spaces: vec![house], ..barge(41.0, 1.2) }, &Condition::default()).curve;
    for deep in float(&cuboid(10.0, 4.0, 3.0), 41.0, Vec3::new(5.0, 0.0, 1.2), &[20.0, 45.0, 80.0, 150.0]) {
        close(curve.gz(deep.heel), deep.gz, 1e-8);
    }
}

fn opening(y: f64, z: f64, closure: Closure) -> Opening {
    Opening { name: "Vent".to_owned(), at: Vec3::new(5.0, y, z), closure, ..Opening::default() }
}

fn flooding(opening: Opening) -> Option<f64> {
    let boat = Boat { openings: Some(vec![opening]), ..barge(41.0, 1.2) };
    stability(&boat, &Condition::default()).flooding_angle().map(Angle::degrees)
}

#[test]
fn opening_floods_when_the_waterline_reaches_it_unless_it_is_shut() {
    // Half immersed, the box's waterline passes through her centre at every heel.
    close(flooding(opening(1.5, 2.2, Closure::Open)).unwrap(), (1.2_f64 / 1.5).atan().to_degrees(), 1e-4);
    assert_eq!(flooding(opening(1.5, 2.2, Closure::Shut)), None);
    let hatch = Opening { size: Some([1.0, 2.4]), ..opening(0.0, 2.2, Closure::Open) };
    close(flooding(hatch).unwrap(), 45.0, 1e-4);
}

#[test]
fn small_opening_counts_only_if_it_goes_under_by_thirty_degrees() {
    close(flooding(opening(-2.0, 1.0 + 2.0 * deg(29.9).tan(), Closure::Small)).unwrap(), 29.9, 1e-4);
    assert_eq!(flooding(opening(-2.0, 1.0 + 2.0 * deg(30.1).tan(), Closure::Small)), None);
}

#[test]
fn open_boat_floods_at_the_gunwale() {
    let mut boat = barge(41.0, 1.2);
    boat.hull.open = true;
    close(stability(&boat, &Condition::default()).flooding_angle().unwrap().radians(), 0.5_f64.atan(), 1e-6);
}

fn stowed(place: Stowage, units: f64) -> (Boat, Condition) {
    let condition = Condition { stowed: [(place.name.clone(), units)].into(), ..Condition::default() };
    (Boat { stowage: vec![place], ..barge(40.0, 1.2) }, condition)
}

#[test]
fn boxes_stack_tier_by_tier() {
    let stack = Some(Stack { length: 2.0, width: 2.0, per_tier: 10.0, tier_height: 0.2 });
    let place = Stowage {
        unit: Unit::Box,
        unit_mass: 0.04,
        at: Vec3::new(5.0, 0.0, 2.0),
        most: 50.0,
        stack,
        ..Stowage::default()
    };
    let weight = place.weight(25.0);
    close(weight.mass, 1.0, 1e-12);
    close(weight.vcg, 2.0 + (10.0 * 0.1 + 10.0 * 0.3 + 5.0 * 0.5) / 25.0, 1e-12);
}

#[test]
fn hanging_load_acts_at_the_block() {
    let block = Stowage {
        kind: LoadKind::Lift,
        unit_mass: 1.0,
        at: Vec3::new(5.0, -3.0, 6.0),
        most: 2.0,
        ..Stowage::default()
    };
    let (boat, condition) = stowed(block, 1.0);
    let lifting = stability(&boat, &condition);
    close(lifting.gm, BARGE_KM - (40.0 * 1.2 + 6.0) / 41.0, 1e-7);
    close(lifting.curve.gz(Angle::ZERO), -3.0 / 41.0, 1e-9);
}

#[test]
fn wet_nets_weigh_fifteen_per_cent_more() {
    let net = Stowage {
        kind: LoadKind::Nets,
        unit_mass: 1.0,
        at: Vec3::new(5.0, 0.0, 2.3),
        most: 2.0,
        ..Stowage::default()
    };
    let (boat, dry) = stowed(net, 2.0);
    close(judge(&boat, &Condition { wet_nets: true, ..dry }).loaded.displacement, 42.3, 1e-12);
}

#[test]
fn sideways_pull_heels_her_about_half_the_draft() {
    let pull = Pull { force: 1.0, towards: Side::Port, at: Vec3::new(5.0, 0.0, 4.6), ..Pull::default() };
    let pulled = stability(&barge(41.0, 1.2), &Condition { pulls: vec![pull], ..Condition::default() });
    let free = stability(&barge(41.0, 1.2), &Condition::default());
    close(pulled.curve.gz(deg(-20.0)) - free.curve.gz(deg(-20.0)), 0.1 * deg(20.0).cos(), 1e-8);
    assert!(pulled.rest.unwrap() < Angle::ZERO);
}

#[test]
fn icing_follows_the_decks_and_the_profile() {
    let iced =
        |icing| judge(&barge(41.0, 1.2), &Condition { icing: Some(icing), ..Condition::default() }).loaded;
    let (deck, side) = (0.030 * 40.0, 0.0075 * 10.0 * 1.05);
    let even = iced(Icing::Even);
    close(even.displacement, 41.0 + deck + 2.0 * side, 1e-7);
    close(
        even.centre.z * even.displacement,
        41.0 * 1.2 + deck * 2.0 + 2.0 * (side + 0.0075 * 10.0 * 0.5 * 1.1),
        1e-6,
    );
    let port = iced(Icing::Port);
    close(port.centre.y * port.displacement, deck / 2.0 + side * 2.0, 1e-7);
}

#[test]
fn windage_counts_what_overlaps_once() {
    let house =
        Structure { name: String::new(), extent: Extent { x: [2.0, 5.0], y: [-1.0, 1.0], z: [2.0, 4.0] } };
    let bulwark = Some(Bulwark { height: 0.5, ..Bulwark::default() });
    let vessel = Vessel::new(Boat { windage: Some(vec![house]), bulwark, ..barge(41.0, 1.2) }).unwrap();
    let lateral = vessel.lateral(&Condition::default(), &Frame::LEVEL.at(1.0)).unwrap();
    close(lateral.above.area, 15.0 + 4.5, 1e-9);
    close(lateral.above.z, (15.0 * 1.75 + 4.5 * 3.25) / 19.5, 1e-9);
    close(lateral.below.z, 0.5, 1e-9);
    close(vessel.well().unwrap().volume(), 20.0, 1e-9);
}

#[test]
fn draft_marks_read_from_a_raked_keel() {
    let mark = |x, zero| DraftMark { name: String::new(), x, zero };
    let boat = Boat { draft_marks: vec![mark(1.0, -0.4), mark(9.0, -0.1)], ..barge(41.0, 1.2) };
    let marks = stability(&boat, &Condition::default()).afloat.unwrap().marks;
    close(marks[0], 1.4, 1e-9);
    close(marks[1], 1.1, 1e-9);
}

#[test]
fn modification_can_be_taken_back_for_comparison() {
    let wheelhouse = |in_lightship| Modification {
        mass: 1.0,
        lcg: 5.0,
        vcg: 3.2,
        in_lightship,
        ..Modification::default()
    };
    let added = Boat { modifications: vec![wheelhouse(false)], ..barge(39.0, 1.2) };
    close(added.empty_weight().vcg, 1.25, 1e-12);
    close(added.with_modifications(0).empty_weight().vcg, 1.2, 1e-12);
    let inclined_since = Boat { modifications: vec![wheelhouse(true)], ..barge(40.0, 1.25) };
    close(inclined_since.empty_weight().mass, 40.0, 1e-12);
    close(inclined_since.with_modifications(0).empty_weight().vcg, 1.2, 1e-12);
}
