//! A loaded boat's GZ curve: liquids, flooding and heeling levers.
