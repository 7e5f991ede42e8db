//! One boat's line in the fleet.
