//! Upright properties, the floating position and cross curves.
