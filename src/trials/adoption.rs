//! Making a test's result the boat's lightship.

use super::Outcome;
use crate::boat::trials::{Adopted, Inclining};
use crate::boat::{Boat, KgEvidence, Lightship, Modification, Weight};
use crate::message::Message;
use crate::msg;
use crate::stability::Vessel;

/// Hulls whose ends, sides, keel or deck lie further apart than this share of their size are not from one plan,
/// or were not measured from one origin.
const ALIKE: f64 = 0.02;

/// Whether a modification had been made by the day of a test. One with no date is taken to have been.
pub(crate) fn was_aboard(change: &Modification, test: &Inclining) -> bool {
    test.date.is_empty() || change.date <= test.date
}

fn lightship(weight: &Weight, evidence: KgEvidence, mass_doubt: f64, vcg_doubt: f64) -> Lightship {
    let Weight { mass, lcg, tcg, vcg, .. } = *weight;
    Lightship { mass, lcg, tcg, vcg, evidence, mass_doubt: mass_doubt.min(mass), vcg_doubt }
}

/// The boat with the result of her inclining test for her lightship.
pub fn adopt(vessel: &Vessel) -> Result<Boat, Message> {
    let mut test = vessel.boat.trials.inclining.clone().unwrap_or_default();
    let outcome = Outcome::of(vessel, &test)?;
    let mut boat = vessel.boat.clone();
    let [mass_doubt, _, vcg_doubt] = outcome.doubts;
    boat.lightship = lightship(&outcome.lightship, KgEvidence::Inclined, mass_doubt, vcg_doubt);
    boat.modifications.iter_mut().for_each(|change| change.in_lightship = was_aboard(change, &test));
    if !outcome.is_poor() {
        boat.trials
            .rolls
            .iter_mut()
            .filter(|roll| roll.date <= test.date)
            .for_each(|roll| roll.warns = false);
    }
    // Ballast that is shipped or landed later must not change what this test is taken to have had aboard.
    test.ballast = Some(outcome.ballast.clone());
    boat.trials.inclining = Some(test.clone());
    boat.trials.adopted = Some(Adopted {
        date: test.date.clone(),
        test: Some(test),
        sister: None,
        poor: outcome.is_poor(),
        lightship: outcome.lightship,
    });
    boat.check()?;
    Ok(boat)
}

/// The boat with the lightship of a sister that was inclined (Uruguay's Disposición 34, §7b). The sister's
/// modifications are taken out, and her own are all added.
pub fn adopt_sister(vessel: &Vessel, sister: &Vessel) -> Result<Boat, Message> {
    let (name, given) = (&sister.boat.name, &sister.boat.lightship);
    if given.evidence != KgEvidence::Inclined {
        return Err(msg!("trials-sister-not-inclined", name = name));
    }
    let is_alike = match (&vessel.shape, &sister.shape) {
        (Some(own), Some(other)) => {
            let (own, other) = (own.hull.bounds(), other.hull.bounds());
            ((own.min - other.min).abs().max((own.max - other.max).abs()) / own.size()).max_element() <= ALIKE
        }
        _ => vessel.boat.hull == sister.boat.hull,
    };
    if !is_alike {
        return Err(msg!("trials-sister-unlike", name = name));
    }
    let hers = sister.boat.modifications.iter().filter(|change| change.in_lightship);
    let undone = hers.map(|change| Weight::at(-change.mass, change.weight().centre()));
    let as_built = Weight::sum([given.weight()].into_iter().chain(undone));

    let mut boat = vessel.boat.clone();
    boat.lightship = lightship(&as_built, KgEvidence::Sister, given.mass_doubt, given.vcg_doubt);
    boat.modifications.iter_mut().for_each(|change| change.in_lightship = false);
    let record = sister.boat.trials.adopted.clone().unwrap_or_default();
    boat.trials.adopted =
        Some(Adopted { test: None, sister: Some(name.clone()), lightship: as_built, ..record });
    boat.check()?;
    Ok(boat)
}
