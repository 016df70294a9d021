//! Printing quantities as people write them.
