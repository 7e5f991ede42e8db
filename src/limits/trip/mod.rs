//! What a skipper asks of today's load.
