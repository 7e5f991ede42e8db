//! Directive 2003/25/EC, Annex I, as amended by Directive 2005/12/EC: water on the damaged vehicle deck.

use super::{Case, Layout, RoomKind};
use crate::boat::roro::DeckPort;
use crate::msg;
use crate::rules::Criterion;
use crate::rules::Quantity::Metres;

/// 1.3: no water is assumed in a sea up to this height, m.
pub(super) const CALM_SEA: f64 = 1.5;
/// 2.5: freeing ports count only on a ship that keeps this freeboard in her worst damage, m.
const FREEBOARD_FOR_PORTS: f64 = 1.0;

/// 1.1 and 1.3: hw, from the residual freeboard and the significant wave height.
pub fn water_height(freeboard: f64, hs: f64) -> f64 {
    0.5 * ((2.0 - freeboard) / 1.7).clamp(0.0, 1.0) * ((hs - CALM_SEA) / 2.5).clamp(0.0, 1.0)
}

/// 2.3: 4 m or, with less than 0.5 m of water, 8·hw; never under 2.2 m, nor below a lowered hanging deck.
pub fn least_barrier(hw: f64, hanging_deck: Option<f64>) -> f64 {
    let by_water = if hw < 0.5 { 8.0 * hw } else { 4.0 };
    by_water.max(2.2).max(hanging_deck.unwrap_or(0.0))
}

/// 2.5, for the part of the deck between two x. `least_freeboard` is asked only if the ports themselves will do.
pub fn ports_free_the_deck(
    ports: &[DeckPort],
    [aft, fore]: [f64; 2],
    least_freeboard: &dyn Fn() -> f64,
) -> bool {
    let counts = |port: &&DeckPort| port.flap && port.sill <= 0.02 && port.sill + port.height <= 0.6 + 1e-9;
    let length_within =
        |port: &DeckPort| (port.x + port.length / 2.0).min(fore) - (port.x - port.length / 2.0).max(aft);
    let area: f64 = ports.iter().filter(counts).map(|port| length_within(port).max(0.0) * port.height).sum();
    area >= 0.3 * (fore - aft) - 1e-9 && least_freeboard() >= FREEBOARD_FOR_PORTS
}

impl Layout {
    /// Whether every part of the vehicle deck that the damage opens is freed by its ports.
    pub(super) fn is_freed(&self, case: &Case, least_freeboard: &dyn Fn() -> f64) -> bool {
        let rooms = case.rooms.iter().map(|&room| &self.rooms[room]);
        let mut parts = rooms.filter(|room| matches!(room.kind, RoomKind::VehicleDeck(_))).peekable();
        parts.peek().is_some()
            && parts.all(|part| {
                ports_free_the_deck(
                    &self.roro.freeing_ports,
                    [part.extent.min.x, part.extent.max.x],
                    least_freeboard,
                )
            })
    }

    /// On the lowest of the barriers that hold the water.
    pub(super) fn barrier_criterion(&self, case: &Case, hw: f64) -> Criterion {
        let lowest = self.confining(case).map(|barrier| barrier.height).reduce(f64::min).filter(|_| hw > 0.0);
        let least = least_barrier(hw, self.roro.hanging_deck);
        let criterion =
            Criterion::at_least("damage-barrier", Metres, lowest.unwrap_or(f64::NAN), least).clause("2.3");
        if lowest.is_some() { criterion } else { criterion.not_applicable(msg!("roro-no-barrier-holds")) }
    }
}
