//! Readings that cannot be right, which are refused, and those that are unlikely, which are queried.

use super::{Fitting, Item, Lines, Measure, Part, STATIONS, Spot, Step, TapeSurvey};
use crate::boat::BoatError;
use crate::message::{Message, fixed};
use crate::msg;
use std::ops::RangeInclusive;

crate::errors! {
    pub enum TapeError {
        Unfinished = "tape-unfinished",
        Missing { measure: Message } = "tape-missing",
        Impossible { measure: Message, cause: Message } = "tape-impossible",
        SectionAdrift { section: usize } = "tape-section-adrift",
        Weightless = "tape-weightless",
        NoRoomForTank = "tape-no-room-for-tank",
    }
}

impl TapeError {
    pub fn of_boat(self) -> BoatError {
        BoatError::BadHull { cause: self.into() }
    }
}

/// A corrected length may leave a section this share of her length from where it belongs, and no more.
pub(super) const STATION_DRIFT: f64 = 0.04;
/// Two readings that should agree may differ by this much, m.
const SLACK: f64 = 0.05;

impl TapeSurvey {
    /// Why the survey cannot go on past this step, if it cannot.
    pub fn fault(&self, step: Step, lines: &Lines, open: bool) -> Option<TapeError> {
        self.measures_of(step).into_iter().find_map(|measure| match self.get(measure) {
            Some(_) => self.refusal(measure, lines, open),
            None if matches!(measure, Measure::Item(item) if item.is_optional()) => None,
            None => Some(TapeError::Missing { measure: measure.title(open) }),
        })
    }

    /// The first step that is still to do, or to mend.
    pub fn next_step(&self, open: bool) -> Option<(Step, TapeError)> {
        let lines = Lines::of(self);
        self.steps(open).into_iter().find_map(|step| Some((step, self.fault(step, &lines, open)?)))
    }

    /// Her lines, if nothing in them is a guess that should have been a reading.
    pub(crate) fn checked_lines(&self, open: bool) -> Result<Lines, TapeError> {
        let lines = Lines::of(self);
        let fault = self.hull_measures().into_iter().find_map(|it| self.fault(Step::Take(it), &lines, open));
        fault.map_or(Ok(lines), Err)
    }

    /// Why this reading cannot be right, given those before it.
    pub fn refusal(&self, measure: Measure, lines: &Lines, open: bool) -> Option<TapeError> {
        let value = self.get(measure)?;
        if let Measure::Section(index, Part::Breadth) = measure
            && let Some((x, share)) = self.kept_place(measure).zip(STATIONS.get(index))
            && (x / lines.length - share).abs() > STATION_DRIFT
        {
            return Some(TapeError::SectionAdrift { section: index + 1 });
        }
        let possible = self.possible(measure, lines, open);
        let cause =
            || with_hint(msg!("tape-must-be", range = worded(&possible, measure)), value, &possible, measure);
        (!possible.contains(&value))
            .then(|| TapeError::Impossible { measure: measure.title(open), cause: cause() })
    }

    fn possible(&self, measure: Measure, lines: &Lines, open: bool) -> RangeInclusive<f64> {
        let (length, beam) = (lines.length, lines.beam());
        let item = |item| self.get(Measure::Item(item)).unwrap_or_default();
        let depth = lines.spot(Spot::Port).z;
        let [lowest_kg, highest_kg] = self.kg_range(lines, open);
        match measure {
            Measure::Length => 2.0..=60.0,
            Measure::BEAM => 0.3..=0.8 * length,
            Measure::BowHeight => lines.floor(lines.station(0)) + 0.1..=0.6 * length,
            Measure::SternHeight | Measure::Section(_, Part::Sheer) => 0.15..=0.6 * length,
            Measure::StemRake | Measure::SternRake => 0.0..=0.4 * length,
            Measure::SternBreadth => 0.0..=1.5 * beam,
            Measure::SternFoot => 0.0..=lines.spot(Spot::Stern).z,
            Measure::Section(_, Part::Breadth) => 0.05..=1.5 * beam,
            Measure::Section(index, Part::Side(_) | Part::ChineInset) => {
                0.0..=lines.edge(lines.station(index)).x
            }
            Measure::Section(index, _) => 0.0..=lines.edge(lines.station(index)).y - 0.02,
            Measure::Freeboard(spot @ (Spot::Port | Spot::Starboard)) => 0.01..=lines.spot(spot).z,
            // An end may hang clear of the water, even above the level of the keel.
            Measure::Freeboard(spot) => 0.01..=lines.spot(spot).z + 0.05 * length,
            Measure::Item(Item::LowestKg) => 0.0..=highest_kg,
            Measure::Item(Item::HighestKg) => lowest_kg..=2.0 * depth,
            Measure::Item(Item::HoldAft) => 0.0..=0.9 * length,
            Measure::Item(Item::HoldFore) => item(Item::HoldAft) + 0.2..=length,
            Measure::Item(Item::HoldDepth) => 0.1..=1.3 * depth,
            Measure::Item(Item::HatchLength) => 0.1..=item(Item::HoldFore) - item(Item::HoldAft) + SLACK,
            Measure::Item(Item::HatchWidth) => 0.1..=beam,
            Measure::Item(Item::Coaming) => 0.0..=2.0,
            Measure::Item(Item::OpeningAlong | Item::TankAlong) => 0.0..=length,
            Measure::Item(Item::OpeningOut) => 0.0..=beam / 2.0 + SLACK,
            Measure::Item(Item::OpeningSill) => 0.0..=if open { 1.5 * depth } else { 5.0 },
            Measure::Item(Item::TankLitres) => 1.0..=(100.0 * length * beam * lines.depth()).ceil(),
            Measure::Item(Item::LitresAboard) => 0.0..=item(Item::TankLitres),
            Measure::Item(Item::Crew) => 1.0..=60.0,
            Measure::Item(Item::Nets) => 0.0..=(200.0 * length * beam * lines.depth()).ceil(),
            Measure::Item(Item::BoxMass) => 2.0..=200.0,
        }
    }

    /// A word of doubt on a reading that is possible, but far from what the others lead one to expect.
    pub fn query(&self, measure: Measure) -> Option<Message> {
        let (value, likely) = (self.get(measure)?, self.likely(measure)?);
        let unusual = || msg!("tape-unusual", range = worded(&likely, measure));
        (!likely.contains(&value)).then(|| with_hint(unusual(), value, &likely, measure))
    }

    fn likely(&self, measure: Measure) -> Option<RangeInclusive<f64>> {
        let mut others = self.clone();
        others.readings.remove(&measure.key());
        let lines = Lines::of(&others);
        let (length, beam, depth) = (lines.length, lines.beam(), lines.spot(Spot::Port).z);
        let around =
            |expected: f64, doubt: f64| (expected - doubt - SLACK).max(0.0)..=expected + doubt + SLACK;
        let water_at = |spot| Some(lines.spot(spot).z - self.length_read(Measure::Freeboard(spot))?);
        let expected = lines.tape(measure).map(|[from, to]| from.distance(to));
        Some(match measure {
            Measure::Length => 3.0..=24.0,
            Measure::BEAM => 0.65 * beam..=1.45 * beam,
            Measure::Section(0, Part::Sheer) => 0.25 * beam..=0.9 * beam,
            Measure::SternBreadth => 0.0..=1.05 * beam,
            Measure::SternHeight => 0.8 * depth..=1.45 * depth,
            Measure::BowHeight => 0.95 * depth..=1.9 * depth,
            Measure::SternFoot => 0.0..=0.95 * lines.spot(Spot::Stern).z,
            Measure::SternRake => 0.0..=0.15 * length,
            Measure::StemRake => 0.0..=0.3 * length,
            Measure::Section(_, Part::Breadth) => around(expected?, 0.2 * beam),
            Measure::Section(_, Part::Sheer) => around(expected?, 0.1 * depth),
            Measure::Section(_, Part::Side(_) | Part::ChineInset) => around(expected?, 0.08 * beam),
            Measure::Section(_, Part::Keel) => 0.0..=expected? + 0.35 * depth,
            Measure::Section(index, part @ Part::Bottom(_)) => {
                // The bottom does not come down again on its way out from the keel.
                let inboard = self.parts_of(index).iter().take_while(|&&earlier| earlier != part).skip(2);
                let least = inboard.last().and_then(|&part| self.length_read(Measure::Section(index, part)));
                least.map_or(0.0, |least| (least - SLACK).max(0.0))..=expected? + 0.35 * depth
            }
            Measure::Section(..) => around(expected?, 0.25 * depth),
            Measure::Freeboard(Spot::Port) => 0.12 * lines.depth()..=0.9 * lines.depth(),
            Measure::Freeboard(Spot::Starboard) => around(depth - water_at(Spot::Port)?, 0.03 * beam),
            Measure::Freeboard(Spot::Stern) => {
                around(lines.spot(Spot::Stern).z - water_at(Spot::Port)?, 0.03 * length)
            }
            // Three freeboards fix the waterline, so the fourth checks them.
            Measure::Freeboard(Spot::Bow) => {
                let (middle, stern) =
                    (water_at(Spot::Port)?.midpoint(water_at(Spot::Starboard)?), water_at(Spot::Stern)?);
                around(lines.spot(Spot::Bow).z - stern - (middle - stern) * length / lines.station(0), 0.05)
            }
            Measure::Item(Item::HighestKg) => {
                let [_, usual] = self.family.gravity(true);
                lines.floor(lines.station(0)) + usual * lines.depth()..=1.3 * depth
            }
            Measure::Item(Item::Coaming) => 0.0..=0.8,
            Measure::Item(Item::BoxMass) => 10.0..=70.0,
            Measure::Item(_) => return None,
        })
    }

    /// Every reading that is queried, with the step that asks for it.
    pub fn queries(&self, open: bool) -> Vec<(Step, Measure, Message)> {
        let asked = |step| self.measures_of(step).into_iter().map(move |measure| (step, measure));
        let all = self.steps(open).into_iter().flat_map(asked);
        all.filter_map(|(step, measure)| Some((step, measure, self.query(measure)?))).collect()
    }
}

impl Fitting {
    /// The user may say that she has none.
    pub fn may_be_lacking(self) -> bool {
        matches!(self, Self::Hold | Self::Opening | Self::Tank)
    }
}

fn worded(range: &RangeInclusive<f64>, measure: Measure) -> Message {
    let decimals = if measure.unit() == "m" { 2 } else { 0 };
    let (least, most) = (fixed(*range.start(), decimals), fixed(*range.end(), decimals));
    let unit = if measure.unit().is_empty() { String::new() } else { format!("\u{a0}{}", measure.unit()) };
    msg!("tape-range", least = least, most = most, unit = unit)
}

/// The commonest slip is to type what the tape says.
fn with_hint(doubt: Message, value: f64, range: &RangeInclusive<f64>, measure: Measure) -> Message {
    if measure.unit() == "m" && value >= 5.0 && value.fract() == 0.0 && range.contains(&(value / 100.0)) {
        msg!("tape-centimetres", doubt = doubt, typed = value, metres = fixed(value / 100.0, 2))
    } else {
        doubt
    }
}
