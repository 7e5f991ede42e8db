//! Boats packed for links and backups.
