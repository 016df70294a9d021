//! The conversion between two decimal prefixes of one unit, which parsing meets most.

/// A multiplication by a power of ten. It gives what the general [`Conversion`](super::Conversion)
/// gives, with far less to work out.
#[derive(Clone, Copy)]
pub struct Decades {
    pub(super) numer: u64,
    pub(super) denom: u64,
}

const POWERS: [u64; 20] = {
    let mut powers = [1; 20];
    let mut at = 1;
    while at < powers.len() {
        powers[at] = powers[at - 1] * 10;
        at += 1;
    }
    powers
};

impl Decades {
    /// `10^count`, if that power or its reciprocal fits 64 bits.
    #[inline(always)]
    pub fn new(count: i8) -> Option<Self> {
        let power = *POWERS.get(usize::from(count.unsigned_abs()))?;
        Some(if count < 0 {
            Self { numer: 1, denom: power }
        } else {
            Self { numer: power, denom: 1 }
        })
    }
}
