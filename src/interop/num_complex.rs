//! Complex numbers as the number of a quantity.

use core::convert::identity;
use core::ops::{Add, Mul, Neg, Rem, Sub};

use num_complex::Complex;
use num_rational::Ratio;
use num_traits::{Num, Zero};

use super::compound::scope::*;
use crate::convert::{Path, Readings};
use crate::dimension::{NoDimensions, SameDimension};
use crate::extension::expansion::{Imaginary, NotLevel, meet_elements};
use crate::generic::Container;
use crate::number::{Assign, FitsInPlace, Ordered, Parts, Real, Trial, Unity};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::operation::FromZero;
use crate::operation::{
    Adding, AsComplex, Converting, Raising, Remainder, Squaring, Subtracting, ToAbsolute,
};
use crate::promote::Route;
use crate::quantity::{self, ConvertTo};
use crate::units::{NoUnits, Requirement, Transform};

impl<A: Number> Container for Complex<A> {
    type Element = A;

    #[inline(always)]
    fn elements(&self) -> impl Iterator<Item = A> {
        [self.re.clone(), self.im.clone()].into_iter()
    }

    #[inline(always)]
    fn map_elements(self, mut map: impl FnMut(A) -> A) -> Self {
        Self::new(map(self.re), map(self.im))
    }
}

crate::impl_container!([A: Number] Complex<A>, imaginary from 1);

// The rest is what only a complex number does: it adds to a real one, and its product mixes its parts.

macro_rules! validated_operators {
    ($($name:ident: $operator:ident $symbol:tt $step:ident;)*) => {$(
        #[inline(always)]
        fn $name(left: Self, right: Self, units: impl Operands) -> <Self as $operator>::Output
        where
            Self: $operator,
        {
            validate::<A>(&left, Step::$step, &right, units);
            left $symbol right
        }
    )*};
}

#[diagnostic::do_not_recommend]
impl<A: Number> Number for Complex<A> {
    const NUMBER_TRIAL: Option<Trial> = A::NUMBER_TRIAL;

    #[inline]
    fn number_parts(number: &Self) -> Parts {
        (A::number_to_wide(&number.re), Some(A::number_to_wide(&number.im)))
    }

    validated_operators! {
        number_sum: Add + Sum;
        number_difference: Sub - Difference;
        number_product: Mul * Product;
        number_quotient: Div / Quotient;
        number_remainder: Rem % Remainder;
    }
}

#[diagnostic::do_not_recommend]
impl<A: Unity + Zero> Unity for Complex<A> {
    #[inline]
    fn unity() -> Self {
        Self::new(A::unity(), A::zero())
    }
}

// A real number stays real, which spares half of a product and the rounding of a complex quotient.
mix!([A: Mix<N, Left = A>, N: Ordered,] Complex<A>, N where [] => Self = identity, A::Right = A::right;
    validate A where [A: Number,] validate::<A>);
// These are not generic in the real type, so that it decides the type of `Complex::I`.
mix!([A: Ordered,] A, Complex<A> where [] => A = identity, Complex<A> = identity;
    validate A where [] validate::<A>);
mix!([] i64, Complex<f64> where [] => f64 = i64::to_real, Complex<f64> = identity;
    validate f64 where [] validate::<f64>);
mix!([] Ratio<i64>, Complex<f64> where [] => f64 = Ratio::to_real, Complex<f64> = identity;
    validate f64 where [] validate::<f64>);

divide_exactly!([A: Number,] Complex<A>, Number: validate::<A>);
right_of!(f32, f64, i64: [A,] Complex<A>);
crate::__left_operators!(reference [A: Number + Copy,] Complex<A>);
crate::__operators!(tagged ['n, A: Number + Copy,] &'n Complex<A>);

#[diagnostic::do_not_recommend]
impl<A: Number, Operation: Assign<Self, A>> FitsInPlace<Self, Operation, A> for Complex<A> {
    #[inline(always)]
    fn fitted(self) -> Self {
        self
    }

    #[inline(always)]
    fn assign(target: &mut Self, real: A, units: impl Operands) {
        validate::<A>(&*target, Operation::STEP, &real, units);
        Operation::assign(target, real);
    }
}

macro_rules! remainders {
    ($($left:ty, $right:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Number, R: Route> Meet<Remainder, $right, R> for $left
        where
            $left: Convert<R::Left, Output: KeepsType<$left>> + Rem<$right>,
            $right: Convert<R::Right, Output: KeepsType<$right>>,
        {
            type Output = <$left as Rem<$right>>::Output;

            #[inline]
            fn try_meet(self, rhs: $right) -> Result<Self::Output, ConversionError> {
                let left = Convert::<R::Left>::converted::<false>(self)?.kept();
                Ok(left % Convert::<R::Right>::converted::<false>(rhs)?.kept())
            }
        }
    )*};
}

remainders! {
    Complex<A>, Complex<A>;
    Complex<A>, A;
    A, Complex<A>;
}

/// A sum with a real number across units. `$complex` is the path of the side that is complex.
macro_rules! sums_with_reals {
    ($($operation:ident: $left:ty, $right:ty, $complex:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Number + Num, R: Route> Meet<$operation, $right, R> for $left
        where
            R::$complex: Path<From: Units<Nature: NotLevel>, To: Units<Nature: NotLevel>>,
            A: Meet<$operation, A, R, Output: KeepsType<A>>,
            A: Meet<$operation, A, Imaginary<R>, Output: KeepsType<A>>,
        {
            type Output = Complex<A>;

            #[inline]
            fn try_meet(self, rhs: $right) -> Result<Complex<A>, ConversionError> {
                meet_elements::<Complex<A>, A, $operation, R, Imaginary<R>>(self.into(), rhs.into(), 1)
            }
        }
    )*};
}

sums_with_reals! {
    Adding: Complex<A>, A, Left;
    Adding: A, Complex<A>, Right;
    Subtracting: Complex<A>, A, Left;
    Subtracting: A, Complex<A>, Right;
}

/// The bare number of a dimensionless quantity, with the scale of its units applied.
impl<A, D: SameDimension<NoDimensions, Converting>, U> From<Quantity<Self, D, U>> for Complex<A>
where
    Self: ConvertTo<U, NoUnits, Converted = Self>,
    A: Real,
{
    #[inline]
    fn from(quantity: Quantity<Self, D, U>) -> Self {
        quantity.value().convert()
    }
}

/// The bare number of a real dimensionless quantity, with the scale of its units applied.
impl<A: Real, T: quantity::Ordered<Real = A>, D, U: Units> From<Quantity<T, D, U>> for Complex<A>
where
    D: SameDimension<NoDimensions, Converting>,
{
    #[inline]
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::new(quantity.value().convert_to_real(Readings::<U, NoUnits>::VALUE), A::literal(0.0))
    }
}

impl<U: Units<Nature: NotLevel>> Requirement<U> for AsComplex {}

/// # Complex numbers
///
/// These need the feature `num-complex`. The
/// [guide](crate::guide::other_crates#num-complex) has examples.
impl<A, D, U> Quantity<Complex<A>, D, U> {
    /// The real part.
    #[inline]
    pub fn re(self) -> Quantity<A, D, U> {
        Quantity::wrap(self.value().re)
    }

    /// The imaginary part. That of an affine reading is an interval, on the absolute scale.
    #[inline]
    pub fn im(self) -> Quantity<A, D, U::Output>
    where
        U: Supports<AsComplex> + Transform<ToAbsolute>,
    {
        Quantity::wrap(self.value().im)
    }

    /// The complex conjugate.
    #[inline]
    pub fn conj(self) -> Self
    where
        A: Neg<Output = A>,
        U: Supports<AsComplex>,
    {
        let Complex { re, im } = self.value();
        Self::wrap(Complex::new(re, -im))
    }

    /// The square of the magnitude.
    #[inline]
    pub fn norm_sqr(self) -> Qty<U::Output, A>
    where
        A: Clone + Num,
        U: Supports<Raising> + Transform<Squaring, Output: Units>,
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
