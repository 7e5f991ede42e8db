//! The classroom's section of the boat.
