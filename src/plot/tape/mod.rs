//! Drawings of where to hold the tape.
