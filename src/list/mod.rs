//! Sorted type-level lists of powers. They know nothing of physics.
//!
//! A list is `TArr<Pwr<Base, Exponent>, Rest>`, ends in `ATerm`, is sorted by the key of each base
//! and holds no zero exponent. Equal products are therefore one type.

mod algebra;
mod constant;
mod equality;
mod exponent;
mod fraction;
mod key;

use core::marker::PhantomData;

pub use algebra::{Invert, Inverted, Merge, Merged, Raise, Raised};
pub use equality::{IsSame, Pick, Picked, Reflexive, SameList};
pub use exponent::{ToFraction, ToThe};
pub use fraction::Frac;
pub use key::{Digit, End, Keyed, Order, aliases, key_digit};
pub use typenum::{ATerm, TArr};

/// `Base` raised to `Exponent`.
// The compiler prints a type without its path only if no other item has its name. `Pow` and `Exp`
// are taken, hence `Pwr` and `ToThe`.
pub struct Pwr<Base, Exponent = ToThe<1>>(PhantomData<(Base, Exponent)>);

/// The list that holds `Base` to the power 1.
pub type Single<Base> = TArr<Pwr<Base>, ATerm>;

/// The sum of two exponents, and whether they are equal.
pub trait Combine<Rhs> {
    type Sum;
    type Same;
}

/// The negative of an exponent.
pub trait Negate {
    type Output;
}

/// The product of two exponents.
pub trait Times<Rhs> {
    type Output;
}

/// `Rest` with `Base` to this exponent in front, or `Rest` alone if the exponent is zero.
pub trait Prepend<Base, Rest> {
    type Output;
}
