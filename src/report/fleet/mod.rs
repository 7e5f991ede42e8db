//! The summary of a cooperative's boats.
