//! The guide, in reading order.
