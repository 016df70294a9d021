//! A conversion between two units, as a type.

use core::fmt::Display;
use core::marker::PhantomData;

use crate::factor::Conversion;
use crate::number::{ConstantSteps, Operands};
use crate::units::{Spelled, Units};

/// The way from one unit to another.
pub trait Path: ConstantSteps {
    /// The units in which the path starts.
    type From: Units;
    /// The units in which it ends.
    type To: Units;
    /// The way back.
    type Reverse: Path;
    /// The only value of this type.
    const VALUE: Self;
}

impl<P: Path> Operands for P {
    #[inline(always)]
    fn units(&self) -> [Option<impl Display + Eq>; 2] {
        names::<P>()
    }
}

/// The two units as messages print them.
pub const fn names<P: Path>() -> [Option<&'static str>; 2] {
    [Spelled::<<P::From as Units>::List>::NAME, Spelled::<<P::To as Units>::List>::NAME]
}

/// The conversion of a value: zero points and logarithms apply.
#[derive(Clone, Copy)]
pub struct Readings<From, To>(PhantomData<(From, To)>);

/// The conversion of a difference: by the sizes of the units alone.
#[derive(Clone, Copy)]
pub struct Intervals<From, To>(PhantomData<(From, To)>);

macro_rules! path {
    ($path:ident, $constructor:ident) => {
        impl<From: Units, To: Units> ConstantSteps for $path<From, To> {
            const CONVERSION: Conversion = Conversion::$constructor(From::TERMS, To::TERMS);
        }

        impl<From: Units, To: Units> Path for $path<From, To> {
            type From = From;
            type To = To;
            type Reverse = $path<To, From>;
            const VALUE: Self = Self(PhantomData);
        }
    };
}

path!(Readings, between);
path!(Intervals, of_intervals);
