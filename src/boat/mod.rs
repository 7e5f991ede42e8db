//! What a user saves: hull, spaces, openings and conditions, as plain data.
