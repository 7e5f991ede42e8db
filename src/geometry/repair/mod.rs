//! Makes a closed, outward mesh of whatever a file held, and reports each repair.
