//! Edits that touch more than one place in a boat.
