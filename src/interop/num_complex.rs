//! Complex numbers as the number of a quantity.

use core::convert::identity;
use core::ops::Neg;

use num_complex::Complex;
use num_rational::Ratio;
use num_traits::{Num, Zero};

use super::compound::scope::*;
use crate::convert::{Intervals, Path, Readings};
use crate::dimension::{NoDimensions, SameDimension};
use crate::number::{Ordered, Real, Unity};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::operation::FromZero;
use crate::operation::{Converting, Raising, refusal};
use crate::quantity::ops::left::references;
use crate::units::{Absolute, AffineUnit, HasAbsolute, LevelUnit, Product, Scalar, Times};

#[diagnostic::do_not_recommend]
impl<A: Number> Number for Complex<A> {}

#[diagnostic::do_not_recommend]
impl<A: Unity + Zero> Unity for Complex<A> {
    #[inline]
    fn unity() -> Self {
        Self::new(A::unity(), A::zero())
    }
}

// A real number stays real, which spares half of a product and the rounding of a complex quotient.
meet!([A: Mix<N, Left = A>, N: Ordered,] Complex<A>, N where [] => Self = identity, A::Right = A::right);
// These are not generic in the real type, so that it decides the type of `Complex::I`.
meet!([A: Ordered,] A, Complex<A> where [] => A = identity, Complex<A> = identity);
meet!([] i64, Complex<f64> where [] => f64 = i64::to_real, Complex<f64> = identity);
meet!([] Ratio<i64>, Complex<f64> where [] => f64 = Ratio::to_real, Complex<f64> = identity);

bare_operand!([A: Number] &Complex<A> => Complex<A>, |self| self.clone());
divide_exactly!([A,] Complex<A>);
right_of_numbers!([A,] Complex<A>);
pair!([A: Ordered, T,] Complex<A>, T);
references!([A: Ordered,] Complex<A>);
with_units!(attach: [A: Ordered,] Complex<A>);

impl<A: Real> Rounds for Complex<A> {
    #[inline]
    fn rescaled(self, scaling: impl Scaling) -> Self {
        Self::new(scaling.apply(self.re), scaling.apply_to_difference(self.im))
    }
}

// The zero of an affine unit lies on the real axis, so only the real part takes the offset.
impl<A, P: Path<From: Units<Nature: Linear>, To: Units<Nature: Linear>>> Convert<P> for Complex<A>
where
    A: Convert<P, Output: KeepsType<A>> + Convert<Intervals<P::From, P::To>, Output: KeepsType<A>>,
{
    type Output = Self;

    #[inline]
    fn try_convert(self) -> Result<Self, ConversionError> {
        let re = Convert::<P>::try_convert(self.re)?;
        let im = Convert::<Intervals<P::From, P::To>>::try_convert(self.im)?;
        Ok(Self::new(re.kept(), im.kept()))
    }
}

#[diagnostic::do_not_recommend]
impl<A: Converts> Converts for Complex<A> {
    fn converted_by(self, conversion: &Conversion) -> Result<Self, Unfit> {
        let by_size = conversion.for_differences().ok_or(Unfit::Undefined)?;
        Ok(Self::new(self.re.converted_by(conversion)?, self.im.converted_by(&by_size)?))
    }
}

#[cfg(feature = "serde")]
#[diagnostic::do_not_recommend]
impl<A> super::serde::Stored for Complex<A> {}

/// Holds for every nature but that of a level.
pub trait Linear {}

impl Linear for Scalar {}
impl<Atom> Linear for AffineUnit<Atom> {}
impl<Atom: ComplexLevel> Linear for LevelUnit<Atom> {}

refusal!(
    ComplexLevel,
    "a level in `{Self}` cannot be complex: it is the logarithm of a magnitude",
    "this is a level",
    "take the magnitude first, as in `phasor.norm().to(u!(\"dBV\"))`",
);

/// The bare number of a dimensionless quantity, with the scale of its units applied.
impl<A, D: SameDimension<NoDimensions, Converting>, U> From<Quantity<Self, D, U>> for Complex<A>
where
    Self: Convert<Readings<U, NoUnits>, Output = Self>,
    A: Real,
{
    #[inline]
    fn from(quantity: Quantity<Self, D, U>) -> Self {
        quantity.value().convert()
    }
}

/// The bare number of a real dimensionless quantity, with the scale of its units applied.
impl<A: Real, T: Ordered<Real = A>, D, U: Units> From<Quantity<T, D, U>> for Complex<A>
where
    D: SameDimension<NoDimensions, Converting>,
{
    #[inline]
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::new(quantity.value().convert_to_real(Readings::<U, NoUnits>::VALUE), A::literal(0.0))
    }
}

/// Complex quantities, with the feature `num-complex`. The
/// [guide](crate::guide::other_crates#num-complex) has examples.
impl<A, D, U> Quantity<Complex<A>, D, U> {
    /// The real part.
    #[inline]
    pub fn re(self) -> Quantity<A, D, U> {
        Quantity::wrap(self.value().re)
    }

    /// The imaginary part. That of an affine reading is an interval, on the absolute scale.
    #[inline]
    pub fn im(self) -> Quantity<A, D, Absolute<U>>
    where
        U: Units<Nature: Linear> + HasAbsolute,
    {
        Quantity::wrap(self.value().im)
    }

    /// The complex conjugate.
    #[inline]
    pub fn conj(self) -> Self
    where
        A: Neg<Output = A>,
        U: Units<Nature: Linear>,
    {
        let Complex { re, im } = self.value();
        Self::wrap(Complex::new(re, -im))
    }

    /// The square of the magnitude.
    #[inline]
    pub fn norm_sqr(self) -> Qty<Product<U, U>, A>
    where
        A: Clone + Num,
        U: Supports<Raising> + Times<U, Output: Units>,
    {
        Quantity::wrap(self.value().norm_sqr())
    }

    /// The magnitude. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(self) -> Quantity<A, D, U>
    where
        A: Real,
        U: Supports<FromZero>,
    {
        let Complex { re, im } = self.value();
        Quantity::wrap(re.real_hypot(im))
    }

    /// The phase, in radians from -π to π. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn arg(self) -> Qty<unitful_macros::u!(crate "rad"), A>
    where
        A: Real,
        U: Supports<FromZero>,
    {
        let Complex { re, im } = self.value();
        Quantity::wrap(im.real_atan2(re))
    }
}
