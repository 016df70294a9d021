//! Statistics of quantities.
