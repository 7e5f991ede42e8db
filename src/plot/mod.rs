//! Charts and drawings, generic over the plotters back end.
