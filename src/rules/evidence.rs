//! How well a boat is known.

use crate::boat::{Boat, KgEvidence};
use crate::message::Message;
use crate::msg;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum HullEvidence {
    Lines,
    Tables,
    Tape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Evidence {
    pub hull: HullEvidence,
    pub kg: KgEvidence,
    /// She has been altered since her KG was found, which calls for a new test (Uruguay's Disposición 34, §7a).
    pub modified: bool,
    pub openings_surveyed: bool,
}

impl Evidence {
    pub fn of(boat: &Boat) -> Self {
        let tabled_flooding = boat.hull.tables.as_ref().is_some_and(|tables| {
            tables.hydrostatics.iter().any(|row| row.flooding_angle.is_some())
                || tables.curve.as_ref().is_some_and(|curve| curve.flooding_angle.is_some())
        });
        Self {
            hull: match (&boat.hull.tape, &boat.hull.tables) {
                (Some(_), _) => HullEvidence::Tape,
                (_, Some(_)) => HullEvidence::Tables,
                _ => HullEvidence::Lines,
            },
            kg: boat.lightship.evidence,
            modified: boat.modifications.iter().any(|change| !change.in_lightship),
            openings_surveyed: boat.openings.is_some() || tabled_flooding,
        }
    }

    /// What keeps her from green, however good her figures.
    pub fn gaps(&self) -> Vec<Message> {
        let kg = match self.kg {
            KgEvidence::Estimated => Some(msg!("amber-kg-estimated")),
            KgEvidence::Rolled => Some(msg!("amber-kg-rolled")),
            KgEvidence::Sister => Some(msg!("amber-kg-sister")),
            KgEvidence::Inclined => self.modified.then(|| msg!("amber-modified")),
        };
        kg.into_iter().chain((!self.openings_surveyed).then(|| msg!("amber-openings"))).collect()
    }
}
