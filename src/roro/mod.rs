//! Damage cases and the model test.
