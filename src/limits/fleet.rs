//! What a cooperative needs to know of each of its boats, in no language.

use super::card::Headline;
use super::trip::Judge;
use crate::boat::trials::{Adopted, Trials};
use crate::boat::trip::Trip;
use crate::boat::{Boat, BoatError, KgEvidence};
use crate::message::Message;
use crate::msg;
use crate::rules::{Assessment, Colour, Evidence, Verdict, assess};
use crate::stability::{Reach, Vessel};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// The worst of all her conditions and today's load. Amber, and unknown, if she could not be judged.
    pub colour: Colour,
    pub verdict: Verdict,
    /// The name of the worst; `None` if she could not be judged.
    pub worst: Option<String>,
    /// Why she is not green.
    pub reason: Option<Message>,
    /// In the worst condition, m.
    pub gm: Option<f64>,
    /// They take far longer than the rest, so they are `None` until [`Summary::with_limits`].
    pub limits: Option<Limits>,
    /// `None` if her file could not be read.
    pub evidence: Option<Evidence>,
    /// Its kind and date.
    pub last_test: Option<(Message, String)>,
    pub trips: usize,
    pub card_is_stale: bool,
    /// She is still being measured with a tape.
    pub is_unfinished: bool,
}

/// On her loading card's assumptions. `None` where she has no such place, or is outside her limits with no catch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    /// Catch with her deck clear, t.
    pub hold: Option<f64>,
    /// Catch with her hold empty, t.
    pub deck: Option<f64>,
    /// With no catch aboard, t.
    pub lift: Option<f64>,
    /// The card's freeboard mark, m.
    pub freeboard: Option<f64>,
}

impl Summary {
    /// For a file that is not a boat's, or a boat whose figures make no sense.
    pub fn unjudged(boat: Option<&Boat>, cause: Message) -> Self {
        Self {
            colour: Colour::Amber,
            verdict: Verdict::Unknown,
            worst: None,
            reason: Some(cause),
            gm: None,
            limits: Some(Limits::default()),
            evidence: boat.map(Evidence::of),
            last_test: boat.and_then(|boat| boat.trials.last()).map(|(kind, date)| (kind, date.to_owned())),
            trips: boat.map_or(0, |boat| boat.trip.log.len()),
            card_is_stale: boat.is_some_and(Boat::card_is_stale),
            is_unfinished: boat
                .and_then(|boat| boat.hull.tape.as_ref())
                .is_some_and(|survey| survey.unfinished),
        }
    }

    pub fn of_file(file: &str, with_limits: bool) -> Self {
        let boat = match Boat::from_json(file) {
            Ok(boat) => boat,
            Err(cause) => return Self::unjudged(None, cause.into()),
        };
        match Vessel::new(boat.clone()) {
            Ok(vessel) if with_limits => Self::of(&vessel).with_limits(&vessel),
            Ok(vessel) => Self::of(&vessel),
            Err(cause) => Self::unjudged(Some(&boat), cause.into()),
        }
    }

    pub fn of(vessel: &Vessel) -> Self {
        Self::judge(vessel).unwrap_or_else(|cause| Self::unjudged(Some(&vessel.boat), cause.into()))
    }

    pub fn with_limits(self, vessel: &Vessel) -> Self {
        Self { limits: self.limits.or_else(|| Some(Limits::of(vessel).unwrap_or_default())), ..self }
    }

    fn judge(vessel: &Vessel) -> Result<Self, BoatError> {
        let boat = &vessel.boat;
        let listed = boat.conditions.iter().map(|condition| assess(vessel, condition, Reach::Criteria));
        let mut all = listed.collect::<Result<Vec<_>, _>>()?;
        // What keeps her from green that no one assessment shows.
        let mut doubts = Vec::new();
        if boat.trip.load.is_some() || boat.trip.measured.is_some() || all.is_empty() {
            let (judge, load) = (Judge::today(vessel)?, boat.todays_load());
            let (today, _) = judge.assess(&load, Reach::Criteria)?;
            doubts.extend((judge.trip(&load)?.colour > today.colour).then(|| msg!("fleet-see-trip")));
            all.push(today);
        }
        doubts.extend(boat.conditions.is_empty().then(|| msg!("fleet-no-conditions")));
        doubts.extend(boat.roro.as_ref().map(|_| msg!("fleet-damage-not-judged")));

        let is_partial = boat.conditions.is_empty() || boat.roro.is_some() || !boat.unread.is_empty();
        let least = if is_partial { Verdict::Unknown } else { Verdict::Pass };
        let verdict = all.iter().map(Assessment::verdict).fold(least, Verdict::max);
        let unjudged = Self::unjudged(Some(boat), msg!("amber-not-judged"));
        let worst =
            all.into_iter().reduce(|worst, next| if next.is_worse_than(&worst) { next } else { worst });
        let Some(worst) = worst else { return Ok(unjudged) };
        Ok(Self {
            colour: worst.colour.max(if doubts.is_empty() { Colour::Green } else { Colour::Amber }),
            verdict,
            gm: worst.stability.as_ref().ok().map(|stability| stability.gm).filter(|gm| gm.is_finite()),
            reason: worst.reasons.into_iter().chain(doubts).next(),
            worst: Some(worst.loaded.condition.name),
            limits: None,
            ..unjudged
        })
    }
}

impl Limits {
    fn of(vessel: &Vessel) -> Result<Self, BoatError> {
        let Headline { hold, deck, lift, mark, .. } = Headline::of(vessel)?;
        // Down to ten kilograms, so that no rounding promises more than was solved.
        let [hold, deck, lift] = [hold, deck, lift].map(|mass| Some((100.0 * mass? + 1e-6).floor() / 100.0));
        Ok(Self { hold, deck, lift, freeboard: mark.map(|centimetres| centimetres as f64 / 100.0) })
    }
}

/// Another boat built to the same lines. Tests, trips and consents were the first boat's own and are left behind,
/// so the sister is not green until she has been inclined.
pub fn sister(boat: &Boat, name: &str) -> Boat {
    let mut sister = boat.clone();
    name.clone_into(&mut sister.name);
    sister.trip = Trip { load: boat.trip.load.clone(), gallons: boat.trip.gallons, ..Trip::default() };
    (sister.rules.consented_gm, sister.rules.consented_gz_cut) = (None, None);
    let was_inclined = boat.lightship.evidence == KgEvidence::Inclined;
    sister.lightship.evidence = if was_inclined { KgEvidence::Sister } else { KgEvidence::Estimated };
    let adopted = was_inclined.then(|| Adopted {
        date: boat.trials.adopted.as_ref().map(|adopted| adopted.date.clone()).unwrap_or_default(),
        sister: Some(boat.name.clone()),
        lightship: boat.lightship.weight(),
        ..Adopted::default()
    });
    sister.trials = Trials { adopted, ..Trials::default() };
    sister
}
