//! Criteria that are formulas in her dimensions.

use crate::boats::*;
use crate::common::close;
use adriza::boat::{Boat, KgEvidence, Space, SpaceKind};
use adriza::rules::Verdict;

fn with_gm(size: [f64; 3], draft: f64, gm: f64) -> Boat {
    pontoon(size, draft, km(size[1], draft) - gm)
}

/// B 6, f/B 0.1, B/D 2.
fn approximated(gm: f64) -> Boat {
    with(with_gm([20.0, 6.0, 3.0], 2.4, gm), |boat| boat.rules.standard_sheer = true)
}

const LEAST_GM: f64 = 0.53 + 12.0 * (0.075 - 0.037 + 0.0082 - 0.028);

#[test]
fn the_approximate_gm_of_the_worked_example_is_0_748() {
    close(criterion("approximate-gm", "approximate-gm", approximated(1.0)).required.unwrap(), 0.748, 0.0005);
    assert_limit("approximate-gm", "approximate-gm", |share| approximated(share * LEAST_GM));
}

#[test]
fn only_a_tall_superstructure_from_side_to_side_lowers_the_approximate_gm() {
    let least = |half_width: f64, height: f64| {
        let house = extent([5.0, 15.0], [-half_width, half_width], [3.0, 3.0 + height]);
        let boat = with(approximated(1.0), |boat| {
            boat.spaces.push(Space::new("H".into(), SpaceKind::Superstructure, house))
        });
        criterion("approximate-gm", "approximate-gm", boat).required.unwrap()
    };
    close(least(2.77, 1.8), LEAST_GM - 12.0 * 0.032 * 0.5, 1e-6);
    close(least(2.75, 1.8), LEAST_GM, 1e-6);
    close(least(3.0, 1.79), LEAST_GM, 1e-6);
}

#[test]
fn a_gm_from_a_roll_test_needs_a_margin() {
    let rolled = |gm, margin| {
        with(approximated(gm), |boat| {
            (boat.lightship.evidence, boat.rules.gm_margin) = (KgEvidence::Rolled, margin)
        })
    };
    assert_unknown(&criterion("approximate-gm", "approximate-gm", rolled(1.0, None)), "unknown-gm-margin");
    assert_limit("approximate-gm", "approximate-gm", |share| rolled(share * (LEAST_GM + 0.1), Some(0.1)));
}

#[test]
fn outside_its_range_the_approximate_gm_is_guidance() {
    let is_guidance = |size, draft| {
        let boat = with(with_gm(size, draft, 1.0), |boat| boat.rules.standard_sheer = true);
        judged("approximate-gm", boat).rule_sets[0].guidance.is_some()
    };
    assert!(!is_guidance([29.9, 6.0, 3.0], 2.4) && is_guidance([30.0, 6.0, 3.0], 2.4));
    assert!(!is_guidance([20.0, 6.0, 3.0], 1.81) && is_guidance([20.0, 6.0, 3.0], 1.79));
    assert!(!is_guidance([20.0, 6.0, 3.0], 2.87) && is_guidance([20.0, 6.0, 3.0], 2.89));
    assert!(!is_guidance([20.0, 6.0, 2.8], 2.4) && is_guidance([20.0, 6.0, 2.78], 2.4));
    assert!(!is_guidance([20.0, 6.0, 3.42], 2.4) && is_guidance([20.0, 6.0, 3.44], 2.4));
}

#[test]
fn nickums_limits() {
    assert_limit("nickum", "gm", |share| with_gm([12.0, 4.0, 2.0], 1.0, share * 0.4));
    assert_limit("nickum", "gm", |share| with_gm([24.0, 8.0, 4.0], 2.0, share * 0.61));
    let timed = |period| with(with_gm([12.0, 4.0, 2.0], 1.0, 0.8), |boat| boat.rules.roll_period = period);
    assert_limit("nickum", "gm-by-roll", |share| timed(Some(0.8 * 4.0 / (share * 0.4).sqrt())));
    assert_unknown(&criterion("nickum", "gm-by-roll", timed(None)), "unknown-roll-period");
    // On a box the sum is 2f/B.
    assert_limit("nickum", "nickum-freeboard", |share| with_gm([12.0, 4.0, 2.0], 2.0 - share * 0.3, 0.8));
}

#[test]
fn the_japanese_limits() {
    let seiner = |size, draft, gm| {
        with(with_gm(size, draft, gm), |boat| {
            (boat.rules.wooden, boat.rules.purse_seiner) = (Some(true), Some(true))
        })
    };
    assert_limit("japanese", "gm", |share| seiner([12.0, 4.0, 2.0], 1.0, share * (0.16 + 0.56 - 0.52)));
    assert_limit("japanese", "seiner-gm", |share| seiner([12.0, 4.0, 2.0], 1.0, share * 0.45));
    assert_limit("japanese", "seiner-gm", |share| seiner([12.0, 6.9, 2.0], 1.0, share * 0.57));
    assert_limit("japanese", "seiner-gm", |share| seiner([36.0, 4.0, 2.0], 1.0, share * 0.57));
    assert_limit("japanese", "freeboard", |share| seiner([12.0, 4.0, 3.0], 3.0 - share * 0.4, 0.5));
}

#[test]
fn the_japanese_factor_for_wood_is_not_lent_to_steel() {
    let steel = |alpha| {
        let boat = with_gm([12.0, 4.0, 2.0], 1.9, 0.4);
        with(boat, |boat| (boat.rules.wooden, boat.rules.japanese_alpha) = (Some(false), alpha))
    };
    assert_unknown(&criterion("japanese", "gm", steel(None)), "unknown-alpha");
    close(criterion("japanese", "gm", steel(Some(0.5))).required.unwrap(), 0.16 + 1.0 - 0.52, 1e-9);
    assert_eq!(criterion("japanese", "freeboard", steel(None)).verdict, Verdict::NotApplicable);
    assert_unknown(&criterion("japanese", "seiner-gm", steel(None)), "unknown-purse-seiner");
}

#[test]
fn takagis_limits() {
    assert_limit("takagi", "gm", |share| with_gm([12.0, 4.0, 2.0], 1.0, share * 0.45));
    let stiff = criterion("takagi", "gm", with_gm([12.0, 4.0, 2.0], 1.0, 0.61));
    assert_eq!((stiff.verdict, stiff.remarks.len()), (Verdict::Pass, 1));
    // The estimated period is 2·C·B/√GM, so it meets the limit when C is no more than m.
    let wooden = |draft, m| {
        with(with_gm([12.0, 4.0, 2.0], draft, 0.5), |boat| {
            (boat.rules.wooden, boat.rules.gyradius) = (Some(true), m)
        })
    };
    assert_limit("takagi", "roll-period", |share| wooden(1.0, Some(share * (0.373 + 0.023 * 4.0 - 0.00516))));
    assert_unknown(&criterion("takagi", "roll-period", wooden(1.0, None)), "unknown-gyradius");
    assert_eq!(criterion("takagi", "roll-period", wooden(1.5, None)).verdict, Verdict::Pass);
    assert_eq!(criterion("takagi", "roll-period", wooden(0.3, None)).verdict, Verdict::Fail);
}

#[test]
fn spains_freeboard_grows_with_length() {
    for (length, least) in [(8.0, 0.25), (11.9, 0.25), (12.0, 0.30), (14.0, 0.35), (16.0, 0.40), (22.0, 0.40)]
    {
        assert_limit("spain-543", "freeboard", |share| with_gm([length, 4.0, 2.0], 2.0 - share * least, 0.7));
    }
    let open =
        |freeboard: f64| with(with_gm([8.0, 4.0, 2.0], 2.0 - freeboard, 0.7), |boat| boat.hull.open = true);
    assert_limit("spain-543", "freeboard", |share| open(share * 0.4));
}
