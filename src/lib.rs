//! Adriza: a stability calculator for small fishing vessels.
//!
//! The stable interfaces are the `adriza` command, its JSON, the boat file and the page's links.
//! The modules are internal: they are reachable only so that the binaries, tests and benchmarks can
//! share them. Each uses only those declared before it.

#[doc(hidden)]
pub mod message;

#[doc(hidden)]
pub mod geometry;

#[doc(hidden)]
pub mod hydrostatics;

#[doc(hidden)]
pub mod boat;

#[doc(hidden)]
pub mod stability;

#[doc(hidden)]
pub mod rules;

#[doc(hidden)]
pub mod limits;

#[doc(hidden)]
pub mod trials;

#[doc(hidden)]
pub mod roro;

#[doc(hidden)]
pub mod import;

#[doc(hidden)]
pub mod language;

#[doc(hidden)]
pub mod plot;

#[doc(hidden)]
pub mod report;

#[doc(hidden)]
pub mod classroom;
