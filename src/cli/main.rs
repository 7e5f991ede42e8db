//! The `adriza` command.

fn main() {}
