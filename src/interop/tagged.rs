//! Empty until its `mod` line is gone.
