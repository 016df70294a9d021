//! The meaning of a definition, be it a user's or one of the catalogue.

use super::{Size, Units};

/// A defined unit.
pub struct Meaning {
    pub nature: Nature,
    /// The units in the definition. They give the dimension, and an affine unit's absolute scale.
    pub units: Units,
    /// The size in coherent units, without the factors in braces.
    pub size: Size,
    /// The power of the radian, without the factors in braces.
    pub angle: i8,
}

#[derive(Clone, Copy)]
pub enum Nature {
    Scalar,
    /// The unit reads 0 at `numer / denom` of its absolute units.
    Affine {
        numer: i64,
        denom: u64,
    },
    Level {
        per_decade: u8,
    },
}

/// The quantity `numer / denom` in `units`, at which an affine unit reads zero.
pub struct Reading {
    pub numer: i64,
    pub denom: u64,
    /// They may be an affine unit.
    pub units: Units,
}

/// The size of one step of an affine unit.
pub struct Step {
    /// The step as a scalar unit.
    pub meaning: Meaning,
    /// Whether it is a multiple of its units, as `1/128 K` is and `mK` is not.
    pub is_multiple: bool,
}
