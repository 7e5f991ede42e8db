//! Severe wind and rolling, from the IS Code 2008 as the Peruvian paper gives it (eq. 5 to 10, Anexo 4), with
//! the wind pressures for fishing vessels of Spain's Real Decreto 543/2007.

use super::Quantity::{
    Degrees, MetreRadians, Metres, Pascals, Ratio, Seconds, SmallMetres, SquareMetres, Tonnes,
};
use super::case::Dimension::Hull;
use super::measures::to_flooding;
use super::{Case, Criterion, RuleSet, Sketch, scope};
use crate::boat::Keel;
use crate::geometry::numeric::interpolate;
use crate::geometry::{Angle, deg};
use crate::message::{Message, fixed};
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet {
    id: "imo-weather",
    out_of_scope: |vessel| scope::decked(vessel).or(scope::from_length(vessel, 24.0)),
    criteria,
};

const GRAVITY: f64 = 9.81;
const FULL_WIND: f64 = 504.0;

/// By the height of the centre of A above the water.
const P: &[(f64, f64)] =
    &[(1.0, 316.0), (2.0, 386.0), (3.0, 429.0), (4.0, 460.0), (5.0, 485.0), (6.0, FULL_WIND)];
/// By B/d. Anexo 4 omits the entries at 3.3 and 3.4.
#[rustfmt::skip]
const X1: &[(f64, f64)] = &[
    (2.4, 1.0), (2.5, 0.98), (2.6, 0.96), (2.7, 0.95), (2.8, 0.93), (2.9, 0.91),
    (3.0, 0.90), (3.1, 0.88), (3.2, 0.86), (3.3, 0.84), (3.4, 0.82), (3.5, 0.80),
];
/// By the block coefficient.
const X2: &[(f64, f64)] =
    &[(0.45, 0.75), (0.50, 0.82), (0.55, 0.89), (0.60, 0.95), (0.65, 0.97), (0.70, 1.0)];
/// By the keels' area as a percentage of L·B.
const K: &[(f64, f64)] =
    &[(0.0, 1.0), (1.0, 0.98), (1.5, 0.95), (2.0, 0.88), (2.5, 0.79), (3.0, 0.74), (3.5, 0.72), (4.0, 0.70)];
/// By the period of roll.
#[rustfmt::skip]
const S: &[(f64, f64)] = &[
    (6.0, 0.100), (7.0, 0.098), (8.0, 0.093), (12.0, 0.065), (14.0, 0.053), (16.0, 0.044), (18.0, 0.038), (20.0, 0.035),
];

/// Each table holds its end values beyond its ends.
fn read(table: &[(f64, f64)], at: f64) -> f64 {
    let within = at.clamp(table[0].0, table[table.len() - 1].0);
    interpolate(table.iter().copied(), within).unwrap_or(f64::NAN)
}

pub(super) fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let wind = Wind::of(case);
    let roll = Roll::of(case);
    let (lw1, lw2) = (wind.lever, 1.5 * wind.lever);

    let (steady, gust) = (curve.curve.less(|_| lw1), curve.curve.less(|_| lw2));
    let upwards = curve.rest..curve.vanishing.unwrap_or(deg(180.0));
    let theta0 = steady.rises_through_zero(upwards.clone());
    let is_blown_over = lw1.is_finite() && theta0.is_none() && !curve.is_cut_short();
    let theta0 = theta0.unwrap_or(deg(f64::NAN));
    let meets = gust.rises_through_zero(upwards.clone());
    let leaves = meets.and_then(|meets| gust.falls_through_zero(meets..deg(50.0)));
    let theta2 = curve.flooding_angle_or(leaves.unwrap_or(deg(50.0)));
    let meets = meets.map_or(theta2, |meets| meets.min(theta2));
    let (to_windward, to_leeward) = (theta0 - roll.angle..meets, meets..theta2);
    let (a, b) =
        (-gust.area(to_windward.clone()), if lw1.is_finite() { gust.area(to_leeward.clone()) } else { lw1 });
    let is_swamped = theta0.radians().is_finite() && to_leeward.is_empty();

    let level = |lever: f64| vec![(deg(-180.0), lever), (deg(180.0), lever)];
    let mut energy = Criterion::at_least("weather-areas", MetreRadians, b, a)
        .clause("b ≥ a")
        .failed_if(is_swamped, msg!("remark-no-area-b"));
    if lw1.is_finite() {
        energy = roll
            .shown_in(wind.shown_in(energy, case), case)
            .working("θ0", theta0.degrees(), Degrees)
            .working("θ2", theta2.degrees(), Degrees)
            .working("a", a, MetreRadians)
            .working("b", b, MetreRadians)
            .sketch(Sketch::Area { name: "a", heels: to_windward, lever: level(lw2) })
            .sketch(Sketch::Area { name: "b", heels: to_leeward, lever: level(lw2) })
            .sketch(Sketch::Lever { name: Message::verbatim("lw2"), points: level(lw2) })
            .sketch(Sketch::Heel { name: "θ0", heel: theta0 })
            .sketch(Sketch::Heel { name: "θ2", heel: theta2 });
    }
    let deck_edge = curve.deck_edge.map_or(f64::NAN, Angle::degrees);
    let mut against_deck =
        Criterion::at_most("weather-deck-edge", Degrees, theta0.degrees(), 0.8 * deck_edge);
    if lw1.is_finite() && curve.deck_edge.is_none() {
        against_deck = against_deck.not_applicable(msg!("exempt-deck-stays-dry"));
    }
    let criteria = [
        Criterion::at_most("weather-heel", Degrees, theta0.degrees().abs(), 16.0).clause("θ0 ≤ 16°"),
        against_deck.clause("θ0 ≤ 80 %"),
        to_flooding(energy, case),
    ];
    let finish = |criterion: Criterion| {
        criterion
            .lacking(case.lacks(&[Hull]))
            .needs(case.boat().windage.is_some(), msg!("unknown-windage"))
            .failed_if(is_blown_over, msg!("remark-blown-over"))
    };
    criteria.map(finish).into()
}

/// Eq. 5.
struct Wind {
    area: f64,
    arm: f64,
    height: f64,
    pressure: f64,
    lever: f64,
}

impl Wind {
    fn of(case: &Case) -> Self {
        let measured = case.lateral().zip(case.stability.afloat.as_ref()).map(|(lateral, afloat)| {
            let above = lateral.above;
            (above.area, above.z - lateral.below.z, above.z - afloat.upright.water.z_at(above.x, 0.0))
        });
        let (area, arm, height) = measured.unwrap_or((f64::NAN, f64::NAN, f64::NAN));
        let is_fishing = !case.choice().full_wind && case.boat().roro.is_none();
        let pressure = if is_fishing { read(P, height) } else { FULL_WIND };
        let lever = pressure * area * arm / (1000.0 * GRAVITY * case.loaded.displacement);
        Self { area, arm, height, pressure, lever }
    }

    fn shown_in(&self, criterion: Criterion, case: &Case) -> Criterion {
        criterion
            .working("A", self.area, SquareMetres)
            .working("Z", self.arm, Metres)
            .working("h", self.height, Metres)
            .working("P", self.pressure, Pascals)
            .working("Δ", case.loaded.displacement, Tonnes)
            .working("lw1", self.lever, SmallMetres)
            .working("lw2", 1.5 * self.lever, SmallMetres)
    }
}

/// Eq. 7 to 10.
struct Roll {
    beam_to_draft: f64,
    block: f64,
    x1: f64,
    x2: f64,
    k: f64,
    og: f64,
    r: f64,
    s: f64,
    angle: Angle,
}

impl Roll {
    fn of(case: &Case) -> Self {
        let (length, beam, draft) = (case.waterline_length(), case.waterline_beam(), case.mean_draft());
        let (beam_to_draft, block) = (beam / draft, case.waterline().map_or(f64::NAN, |form| form.cb));
        let (x1, x2) = (read(X1, beam_to_draft), read(X2, block));
        let keels: f64 = case.boat().keels.iter().map(Keel::area).sum();
        let is_sharp = case.boat().particulars.sharp_bilge == Some(true);
        let k = if is_sharp { 0.7 } else { read(K, 100.0 * keels / (length * beam)) };
        let og = case.loaded.centre.z - case.stability.draft.unwrap_or(f64::NAN);
        let r = 0.73 + 0.6 * og / draft;
        // With no positive GM she has no period, and takes the greatest s.
        let s = read(S, if case.stability.gm > 0.0 { case.estimated_roll().1 } else { 0.0 });
        let angle = deg(if case.choice().roll_25 { 25.0 } else { 109.0 * k * x1 * x2 * (r * s).sqrt() });
        Self { beam_to_draft, block, x1, x2, k, og, r, s, angle }
    }

    fn shown_in(&self, criterion: Criterion, case: &Case) -> Criterion {
        let (c, period) = case.estimated_roll();
        let is_computed = !case.choice().roll_25;
        criterion
            .working("L", case.waterline_length(), Metres)
            .working("B", case.waterline_beam(), Metres)
            .working("d", case.mean_draft(), Metres)
            .working("Cb", self.block, Ratio)
            .working("X1", self.x1, Ratio)
            .working("X2", self.x2, Ratio)
            .working("k", self.k, Ratio)
            .working("OG", self.og, Metres)
            .working("r", self.r, Ratio)
            .working("C", c, Ratio)
            .working("T", period, Seconds)
            .working("s", self.s, Ratio)
            .working("θ1", self.angle.degrees(), Degrees)
            .remark_if(!is_computed, msg!("remark-roll-25"))
            .remark_if(
                is_computed && self.beam_to_draft > 3.5,
                msg!("remark-beam-beyond-table", ratio = fixed(self.beam_to_draft, 2)),
            )
            .remark_if(is_computed && (period > 20.0 || period.is_nan()), msg!("remark-period-beyond-table"))
            .remark_if(
                is_computed && case.boat().particulars.sharp_bilge.is_none(),
                msg!("remark-round-bilge"),
            )
    }
}
