//! Reports of inclining, roll and heel tests.
