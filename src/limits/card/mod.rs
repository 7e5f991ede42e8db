//! The grids and figures of the loading card.
