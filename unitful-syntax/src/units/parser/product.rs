//! What the parser keeps for each level of parentheses.

use crate::Exponent;

/// A product that is being read: the whole unit string, or a part in parentheses. Its positions are
/// byte offsets, which fit a `u16` because of [`MAX_LENGTH`](crate::MAX_LENGTH).
#[derive(Clone, Copy)]
pub(super) struct Product {
    /// What all its factors are raised to.
    pub outer: Exponent,
    /// Where its parenthesis opens.
    pub open: u16,
    /// Where its first factor starts.
    pub start: u16,
    /// Where it ends, after its parenthesis and its power.
    pub end: u16,
    /// Where the current factor starts.
    pub factor_start: u16,
    /// For the ambiguous `J/kg K`, where `kg` ends. The parser reads on to find the end of the
    /// product, so that the error can quote all of it.
    pub divisor_end: u16,
    pub is_divisor: bool,
    /// Whether it has a power of its own. If so, its units form no phrase with their neighbours.
    pub has_power: bool,
    /// Whether a number may start it, so that `1/3` is a number too.
    pub is_open_to_numbers: bool,
    pub has_unit: bool,
}

impl Product {
    /// All zeros, which is the quickest to fill an array with.
    pub const UNUSED: Self = Self {
        outer: Exponent { numer: 0, denom: 0 },
        open: 0,
        start: 0,
        end: 0,
        factor_start: 0,
        divisor_end: 0,
        is_divisor: false,
        has_power: false,
        is_open_to_numbers: false,
        has_unit: false,
    };

    pub fn has_two_readings(&self) -> bool {
        self.divisor_end != 0
    }
}
