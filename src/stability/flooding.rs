//! What happens when spaces flood.
