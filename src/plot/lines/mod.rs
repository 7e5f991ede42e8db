//! The lines plan and the hull in three dimensions.
