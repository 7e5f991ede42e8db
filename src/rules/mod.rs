//! One file a rule set, all giving one result type.
