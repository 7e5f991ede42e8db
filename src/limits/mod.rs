//! Searches over the rules: highest KG, least freeboard, greatest loads.
