//! The loading card for the wheelhouse.
