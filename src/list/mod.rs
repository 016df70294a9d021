//! Sorted type-level lists of powers. They know nothing of physics.
//!
//! A list is sorted by the key of each base. It has two forms, which both end in [`NoFactors`]:
//!
//! - [`Pwr`] is the form in users' types. It holds no zero exponent, so equal products are one type.
//!   Its exponents are constants, which print as numbers, and the small ones combine by tables.
//! - [`FracPwr`] has `typenum` fractions, and can compute anything. A list with a root or a large
//!   exponent is converted to this form for a calculation, and then converted back.

mod algebra;
mod equality;
mod forms;
mod fraction;
mod integer;
mod key;
mod power;
mod shortcut;
mod unsigned;

use core::marker::PhantomData;

pub use algebra::{Invert, Inverted, Merge, MergeHeads, Merged};
pub use equality::{Chosen, IfElse, IsSame, Reflexive, SameHeads, SameList};
pub use forms::{Radical, ToFraction};
pub use fraction::{Frac, FracPwr, FracRaise, FracRaised};
pub use integer::{EitherLarge, Int};
pub use key::{End, KeyOrder, Keyed, PrefixedKey, aliases};
pub use power::{Raise, Raised};
pub(crate) use shortcut::shortcuts;
pub use unsigned::{Six, UnsignedProduct, UnsignedSum};

/// `Base` to the power `N`, times the list `Rest`.
// The compiler prints a type without its path only if no other item has its name. `Pow`, `Power`,
// `Exp` and `One` are taken.
pub struct Pwr<Base, const N: i32 = 1, Rest = NoFactors>(PhantomData<(Base, Rest)>);

/// The empty list.
pub struct NoFactors;

/// The base of a fractional power: `Pwr<Root<Hertz, 2>, -1>` is Hz to the power -1/2. The fraction
/// is in lowest terms, and `DEGREE` is at least 2.
pub struct Root<Base, const DEGREE: i32>(PhantomData<Base>);

/// The exponent `NUMER / DENOM`, as the argument of `Raise`.
pub struct ToThe<const NUMER: i32, const DENOM: i32 = 1>;
