//! Reports of damage cases and of the model test.
