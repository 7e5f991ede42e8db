//! The stability booklet.
