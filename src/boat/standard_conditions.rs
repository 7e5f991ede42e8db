//! The loading conditions that the rules prescribe, made from a boat's own tanks, holds and stowage.

use super::{Boat, Condition, Contents, LoadKind, Stowage, Wording};
use crate::message::Message;
use crate::msg;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConditionSet {
    /// Disposición Marítima 34, §3 a to f, with the wet nets and even stowage of §4.
    Uruguay,
    /// Malpica Moreno and Bardales Azañero (2018), C1 to C7.
    Paper,
    /// Real Decreto 543/2007, Annex II.
    Spain,
}

/// Each figure is a share of what the boat can carry.
#[derive(Clone, Copy)]
struct Stage {
    fuel: f64,
    /// Fresh water and stores.
    consumables: f64,
    hold: f64,
    deck: Deck,
    empty_boxes: f64,
    at_sea: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Deck {
    Clear,
    /// As much as the net lifts at once.
    OneHaul,
    /// Full, with the next haul hanging from the block.
    FullAndHauling,
}

impl ConditionSet {
    pub const ALL: [Self; 3] = [Self::Uruguay, Self::Paper, Self::Spain];

    pub fn title(self) -> Message {
        match self {
            Self::Uruguay => msg!("conditions-uruguay"),
            Self::Paper => msg!("conditions-paper"),
            Self::Spain => msg!("conditions-spain"),
        }
    }

    pub fn generate(self, boat: &Boat, wording: Wording) -> Vec<Condition> {
        self.stages()
            .iter()
            .map(|(name, stage)| Condition { name: wording(name), ..stage.load(boat) })
            .collect()
    }

    fn stages(self) -> Vec<(Message, Stage)> {
        let leaving = Stage {
            fuel: 1.0,
            consumables: 1.0,
            hold: 0.0,
            deck: Deck::Clear,
            empty_boxes: 1.0,
            at_sea: false,
        };
        let fishing = |left, hold| Stage {
            fuel: left,
            consumables: left,
            hold,
            empty_boxes: 1.0 - hold,
            at_sea: true,
            ..leaving
        };
        // §3 gives no fuel for d and e, so they keep that of b.
        let grounds = Stage { fuel: 0.5, at_sea: true, ..leaving };
        match self {
            Self::Uruguay => vec![
                (msg!("condition-uruguay-a"), leaving),
                (msg!("condition-uruguay-b"), Stage { fuel: 0.5, ..leaving }),
                (msg!("condition-uruguay-c"), Stage { deck: Deck::OneHaul, ..grounds }),
                (
                    msg!("condition-uruguay-d"),
                    Stage { deck: Deck::FullAndHauling, empty_boxes: 0.9, ..grounds },
                ),
                (msg!("condition-uruguay-e"), fishing(0.5, 1.0)),
                (msg!("condition-uruguay-f"), fishing(0.1, 1.0)),
            ],
            // For C7 the paper's method says 20 % and its results 10 %.
            Self::Paper => vec![
                (msg!("condition-paper-1"), leaving),
                (msg!("condition-paper-2"), fishing(0.9, 0.0)),
                (msg!("condition-paper-3"), fishing(0.75, 1.0 / 3.0)),
                (msg!("condition-paper-4"), fishing(0.6, 1.0 / 3.0)),
                (msg!("condition-paper-5"), fishing(0.45, 2.0 / 3.0)),
                (msg!("condition-paper-6"), fishing(0.3, 2.0 / 3.0)),
                (msg!("condition-paper-7"), fishing(0.2, 1.0)),
            ],
            Self::Spain => vec![
                (msg!("condition-spain-1"), leaving),
                (msg!("condition-spain-2"), fishing(0.35, 1.0)),
                (msg!("condition-spain-3"), fishing(0.1, 1.0)),
                (msg!("condition-spain-4"), fishing(0.1, 0.2)),
            ],
        }
    }
}

impl Stage {
    fn load(&self, boat: &Boat) -> Condition {
        let mut condition = Condition { wet_nets: self.at_sea, ..Condition::default() };
        let boxed = |name: &String| {
            boat.stowage
                .iter()
                .any(|place| place.kind == LoadKind::Catch && place.space.as_ref() == Some(name))
        };
        for space in boat.spaces.iter().filter(|space| space.density.is_some()) {
            let fill = match space.carries() {
                Some(Contents::Fuel) => self.fuel,
                Some(Contents::Water | Contents::Ice) => self.consumables,
                Some(Contents::Catch) if !boxed(&space.name) => self.hold,
                _ => 0.0,
            };
            if fill > 0.0 {
                condition.fills.insert(space.name.clone(), fill);
            }
        }

        let capacity = |place: &Stowage| place.most * place.unit_mass;
        let of_kind = |kind| boat.stowage.iter().filter(move |place| place.kind == kind);
        let block = of_kind(LoadKind::Lift).max_by(|one, other| capacity(one).total_cmp(&capacity(other)));
        let deck_room: f64 = of_kind(LoadKind::Catch).filter(|place| place.is_on_deck()).map(capacity).sum();
        // A boat with no hold carries her whole catch in the open.
        let has_hold = boat.spaces.iter().any(|space| space.carries() == Some(Contents::Catch));
        let on_deck = match self.deck {
            Deck::Clear if has_hold => 0.0,
            Deck::Clear => self.hold,
            Deck::OneHaul => block.map_or(1.0, |block| (capacity(block) / deck_room).min(1.0)),
            Deck::FullAndHauling => 1.0,
        };
        for place in &boat.stowage {
            let share = match place.kind {
                LoadKind::Catch if place.is_on_deck() => on_deck,
                LoadKind::Catch => self.hold,
                LoadKind::EmptyBoxes => self.empty_boxes,
                LoadKind::Stores | LoadKind::Ice => self.consumables,
                LoadKind::Lift => f64::from(self.deck == Deck::FullAndHauling && block == Some(place)),
                LoadKind::Nets | LoadKind::Crew | LoadKind::Ballast | LoadKind::Other => 1.0,
            };
            let units = if place.unit.is_whole() { (share * place.most).round() } else { share * place.most };
            if units > 0.0 {
                condition.stowed.insert(place.name.clone(), units);
            }
        }
        condition
    }
}
