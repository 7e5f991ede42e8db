//! Results laid out for people: on the page, on paper and in a terminal.
