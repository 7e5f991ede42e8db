//! Rolling in wind and waves: an illustration, which never feeds a verdict.
