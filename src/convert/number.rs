//! The conversion of each kind of number.

use core::cmp::Ordering::Equal;

use num_rational::Ratio;
use num_traits::CheckedMul;

use super::class::{Approximate, Classify, Rational, Whole};
use super::{ConversionError, Path};
use crate::factor::Integer;
use crate::number::{Exact, Rescale, Width, for_each_integer, rescale_checked};

/// A number that can be converted along the path `P`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`"
)]
pub trait Convert<P>: Sized {
    /// The type of the result.
    type Output;

    /// Converts the number. It is an error if an exact result does not fit, and with `STRICT` also if a
    /// float overflows.
    fn converted<const STRICT: bool>(self) -> Result<Self::Output, ConversionError>;

    /// Converts as `try_to` does.
    #[inline]
    fn try_convert(self) -> Result<Self::Output, ConversionError> {
        self.converted::<true>()
    }

    /// Converts as `to` does, and panics if an exact result does not fit.
    #[inline]
    #[track_caller]
    fn convert(self) -> Self::Output {
        ConversionError::unwrap(self.converted::<false>())
    }
}

/// What a `T` becomes along the path `P`.
pub type Converted<T, P> = <T as Convert<P>>::Output;

impl<T: Rescale, P: Path> Convert<P> for T {
    type Output = T;

    #[inline(always)]
    fn converted<const STRICT: bool>(self) -> Result<T, ConversionError> {
        if !STRICT {
            return Ok(self.rescale(P::VALUE));
        }
        match rescale_checked(self, P::VALUE) {
            Some((image, None)) => Ok(image),
            _ => Err(ConversionError::overflow::<P, T>()),
        }
    }

    #[inline(always)]
    fn convert(self) -> T {
        self.rescale(P::VALUE)
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl<$($parameter: Width,)? P: ExactPath<$number>> Convert<P> for $number {
            type Output = P::Output;

            #[inline]
            fn converted<const STRICT: bool>(self) -> Result<P::Output, ConversionError> {
                P::convert::<STRICT>(self)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// [`Convert`] for the exact number `X`, on the path.
pub trait ExactPath<X> {
    type Output;

    fn convert<const STRICT: bool>(number: X) -> Result<Self::Output, ConversionError>;
}

impl<P, X: Exact, Class, Output> ExactPath<X> for P
where
    Class: ConvertExact<X, Output = Output> + ExactResultIs<X, Output>,
    P: Path + Classify<<X::Integer as Width>::Bits, Class = Class>,
{
    type Output = Output;

    #[inline]
    fn convert<const STRICT: bool>(number: X) -> Result<Self::Output, ConversionError> {
        Class::convert::<P, STRICT>(number).ok_or_else(ConversionError::overflow::<P, Self::Output>)
    }
}

/// How a conversion of this class treats the exact number `X`. `None` if the result does not fit.
pub trait ConvertExact<X> {
    type Output;

    fn convert<P: Path, const STRICT: bool>(number: X) -> Option<Self::Output>;
}

/// Holds if this class turns an `X` into a `Wanted`.
///
/// For `convert`, the receiving type sets `Wanted`. The compiler has only its own words for a wrong
/// associated type, but leaves that error out where this trait, which implies it, fails too.
#[diagnostic::on_unimplemented(
    message = "an exact conversion of `{X}` to these units does not give `{Wanted}`",
    label = "the factor decides the number type",
    note = "to keep an integer, round with `.round_to(unit)`, `.floor_to(unit)` or `.ceil_to(unit)`",
    note = "a whole factor keeps the type, a fraction gives a `Ratio`, and any other an `f64`; `.cast()` changes the number type"
)]
pub trait ExactResultIs<X, Wanted>: ConvertExact<X, Output = Wanted> {}

#[diagnostic::do_not_recommend]
impl<X: Exact> ExactResultIs<X, X> for Whole {}
#[diagnostic::do_not_recommend]
impl<X: Exact<Integer = I>, I: Width> ExactResultIs<X, Ratio<I>> for Rational {}
#[diagnostic::do_not_recommend]
impl<X: Exact> ExactResultIs<X, f64> for Approximate {}

impl<X: Exact> ConvertExact<X> for Whole {
    type Output = X;

    #[inline]
    fn convert<P: Path, const STRICT: bool>(number: X) -> Option<X> {
        let ratio = number.to_ratio();
        if !ratio.is_integer() {
            return X::from_ratio(P::CONVERSION.exact(ratio)?);
        }
        let factor = const { P::CONVERSION.fraction().expect("the class is whole").0 };
        let factor = X::Integer::from_sign_and_magnitude(false, factor.into())?;
        CheckedMul::checked_mul(ratio.numer(), &factor).map(X::from_integer)
    }
}

impl<X: Exact> ConvertExact<X> for Rational {
    type Output = Ratio<X::Integer>;

    #[inline]
    fn convert<P: Path, const STRICT: bool>(number: X) -> Option<Self::Output> {
        P::CONVERSION.exact(number.to_ratio())
    }
}

impl<X: Exact> ConvertExact<X> for Approximate {
    type Output = f64;

    #[inline]
    fn convert<P: Path, const STRICT: bool>(number: X) -> Option<f64> {
        let image = P::CONVERSION.approximate(number.to_ratio());
        let is_lost = || match image {
            0.0 => X::number_to_wide(&number).converted(&P::CONVERSION).sign() != Some(Equal),
            _ => !image.is_finite(),
        };
        Some(image).filter(|_| !(STRICT && is_lost()))
    }
}
