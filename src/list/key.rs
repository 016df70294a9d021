//! Sort keys: strings of hexadecimal digits, compared one at a time with an early exit.

use core::marker::PhantomData;

use typenum::{Equal, Greater, Less};

/// One digit of a key, from 0 to 15, and the digits after it.
pub struct Digit<const VALUE: u8, Rest>(PhantomData<Rest>);

/// The end of a key. It sorts before any digit.
pub struct End;

/// Something that has a place in a sorted list.
pub trait Keyed {
    /// A string of digits.
    type Key;
}

/// `Less`, `Equal` or `Greater`, for two keys.
pub trait KeyOrder<Rhs> {
    type Output;
}

// If the first digits are equal, the remaining digits decide. Two keys that end here are equal.

impl<const VALUE: u8> KeyOrder<Self> for Digit<VALUE, End> {
    type Output = Equal;
}

impl<const VALUE: u8, const NEXT: u8, Rest> KeyOrder<Digit<VALUE, Digit<NEXT, Rest>>>
    for Digit<VALUE, End>
{
    type Output = Less;
}

impl<const VALUE: u8, const NEXT: u8, Rest> KeyOrder<Digit<VALUE, End>>
    for Digit<VALUE, Digit<NEXT, Rest>>
{
    type Output = Greater;
}

impl<const VALUE: u8, const LEFT: u8, const RIGHT: u8, Rest1, Rest2>
    KeyOrder<Digit<VALUE, Digit<RIGHT, Rest2>>> for Digit<VALUE, Digit<LEFT, Rest1>>
where
    Digit<LEFT, Rest1>: KeyOrder<Digit<RIGHT, Rest2>>,
{
    type Output = <Digit<LEFT, Rest1> as KeyOrder<Digit<RIGHT, Rest2>>>::Output;
}

// Each pair of different digits has an impl, so that the compiler compares them in a single step.
macro_rules! order_digits {
    () => {};
    ($low:literal $($high:literal)*) => {
        $(
            impl<Left, Right> KeyOrder<Digit<$high, Right>> for Digit<$low, Left> {
                type Output = Less;
            }
            impl<Left, Right> KeyOrder<Digit<$low, Right>> for Digit<$high, Left> {
                type Output = Greater;
            }
        )*
        order_digits!($($high)*);
    };
}

order_digits!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

/// Holds unless both keys are a single digit. Such pairs of bases have their own impls, which
/// `shortcuts!` writes.
pub trait EitherLong<Rhs> {}

impl<const FIRST: u8, const NEXT: u8, Rest, Rhs> EitherLong<Rhs>
    for Digit<FIRST, Digit<NEXT, Rest>>
{
}

impl<const ONLY: u8, const FIRST: u8, const NEXT: u8, Rest>
    EitherLong<Digit<FIRST, Digit<NEXT, Rest>>> for Digit<ONLY, End>
{
}

/// This key with the two digits of a prefix after its first.
pub trait PrefixedKey<const SECOND: u8, const THIRD: u8> {
    /// The longer key.
    type Output;
}

impl<const FIRST: u8, const SECOND: u8, const THIRD: u8, Rest> PrefixedKey<SECOND, THIRD>
    for Digit<FIRST, Rest>
{
    type Output = Digit<FIRST, Digit<SECOND, Digit<THIRD, Rest>>>;
}

/// Names for the digits.
///
/// Each literal in a type is a constant that the compiler checks on its own, so generated code
/// is cheaper when it uses these.
pub mod aliases {
    use super::Digit;

    macro_rules! aliases {
        ($($digit:ident $value:literal)*) => {$(
            /// A digit, then `Rest`.
            pub type $digit<Rest> = Digit<$value, Rest>;
        )*};
    }

    aliases! {
        D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7 D8 8 D9 9 D10 10 D11 11 D12 12 D13 13 D14 14 D15 15
    }
}
