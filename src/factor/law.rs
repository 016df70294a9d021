//! Conversions whose scale comes from a law, not from the sizes of their two units alone.

use super::conversion::Conversion;
use super::side::Side;
use super::size_ratio::SizeRatio;
use crate::describe::{Chain, Terms};

impl Conversion {
    /// The conversion of readings from `from` to `to`, with the size of `scale` for its scale.
    /// Unlike units, `scale` may repeat a term.
    #[inline]
    pub const fn scaled_by(scale: Terms<'_>, from: Terms<'_>, to: Terms<'_>) -> Self {
        Self { scale: SizeRatio::of(scale, Chain::EMPTY), from: Side::of(from), to: Side::of(to) }
    }

    /// This conversion without zero points and logarithms.
    #[inline]
    pub const fn scale_alone(&self) -> Self {
        Self { scale: self.scale, from: Side::SCALAR, to: Side::SCALAR }
    }
}
