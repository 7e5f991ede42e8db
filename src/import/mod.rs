//! One table reader, then one file a format.
