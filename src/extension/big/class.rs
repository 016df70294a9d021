//! The class of a conversion for numbers without a limit. It is that of an integer, but no factor
//! is too large.

use typenum::{False, NInt, NonZero, PInt, True, UInt, Unsigned, Z0};

use crate::convert::{Approximate, Intervals, Readings, Whole, WithOffset};
use crate::list::{Frac, FracPwr, Invert, Inverted, IsSame, Merge, Merged, NoFactors, SameList};
use crate::units::{AffineUnit, HasSize, LevelUnit, Ln10, Pi, Prime, Scalar, Units};

/// The class of a path or of a size. In a pair, the first part may decide without the second,
/// since a level has no size as a type.
pub trait Unbounded {
    /// `Whole`, `Rational` or `Approximate`.
    type Class;
}

type Class<Subject> = <Subject as Unbounded>::Class;
type NotWhole<Subject> = <Class<Subject> as WithOffset>::Class;

macro_rules! classes {
    ($([$($generics:tt)*] $subject:ty => $class:ty;)*) => {$(
        impl<$($generics)*> Unbounded for $subject {
            type Class = $class;
        }
    )*};
}

classes! {
    // Whether the two units are the same.
    [Rest] (True, Rest) => Whole;
    [Rest: Unbounded] (False, Rest) => Class<Rest>;

    // The nature of one of them.
    [Rest: Unbounded] (Scalar, Rest) => Class<Rest>;
    [Atom, Rest: Unbounded<Class: WithOffset>] (AffineUnit<Atom>, Rest) => NotWhole<Rest>;
    [Atom, Rest] (LevelUnit<Atom>, Rest) => Approximate;

    // The factors of the quotient of their sizes. One that both have is left with the exponent 0.
    [] NoFactors => Whole;
    [Value, Key, Log, Count: Unsigned + NonZero, Rest: Unbounded]
        FracPwr<Prime<Value, Key, Log>, Frac<PInt<Count>>, Rest> => Class<Rest>;
    [Value, Key, Log, Count: Unsigned + NonZero, Rest: Unbounded<Class: WithOffset>]
        FracPwr<Prime<Value, Key, Log>, Frac<NInt<Count>>, Rest> => NotWhole<Rest>;
    [Radix, Rest: Unbounded] FracPwr<Radix, Frac<Z0>, Rest> => Class<Rest>;
    [Count: Unsigned + NonZero, Denom, Rest] FracPwr<Pi, Frac<PInt<Count>, Denom>, Rest> => Approximate;
    [Count: Unsigned + NonZero, Denom, Rest] FracPwr<Pi, Frac<NInt<Count>, Denom>, Rest> => Approximate;
    [Count: Unsigned + NonZero, Denom, Rest] FracPwr<Ln10, Frac<PInt<Count>, Denom>, Rest> => Approximate;
    [Count: Unsigned + NonZero, Denom, Rest] FracPwr<Ln10, Frac<NInt<Count>, Denom>, Rest> => Approximate;
}

impl<Value, Key, Log, Numer, High, Middle, Low, Rest> Unbounded
    for FracPwr<Prime<Value, Key, Log>, Frac<Numer, PInt<UInt<UInt<High, Middle>, Low>>>, Rest>
where
    UInt<UInt<High, Middle>, Low>: Unsigned + NonZero,
{
    type Class = Approximate;
}

type Size<U> = <<U as Units>::List as HasSize>::Size;

impl<From, To> Unbounded for Intervals<From, To>
where
    To: Units<List: HasSize<Size: Invert>>,
    From: Units<List: HasSize<Size: Merge<Inverted<Size<To>>, Output: Unbounded>>>,
{
    type Class = Class<Merged<Size<From>, Inverted<Size<To>>>>;
}

type Parts<From, To> = (
    IsSame<<From as Units>::List, <To as Units>::List>,
    (<From as Units>::Nature, (<To as Units>::Nature, Intervals<From, To>)),
);

impl<From: Units<List: SameList<To::List>>, To: Units> Unbounded for Readings<From, To>
where
    Parts<From, To>: Unbounded,
{
    type Class = Class<Parts<From, To>>;
}
