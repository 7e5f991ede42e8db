//! Inclining, roll and heel tests.
