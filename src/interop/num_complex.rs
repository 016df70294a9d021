//! Complex numbers as the number of a quantity.

use core::convert::identity;
use core::marker::PhantomData;
use core::ops::{Neg, Rem};

use num_complex::Complex;
use num_rational::Ratio;
use num_traits::{Num, Zero};

use super::compound::scope::*;
use crate::convert::{Intervals, Readings};
use crate::dimension::{NoDimensions, SameDimension};
use crate::factor::Meeting;
use crate::number::{ConstantMeeting, Ordered, Parts, Real, Trial, Unity};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::operation::FromZero;
use crate::operation::{Converting, Raising, Remainder, refusal};
use crate::promote::{ByCopy, Route};
use crate::quantity::ops::left::references;
use crate::units::{Absolute, AffineUnit, HasAbsolute, LevelUnit, Multiplied, Scalar, UnitProduct};

macro_rules! vetted_operators {
    ($($name:ident: $operator:ident $symbol:tt $step:ident;)*) => {$(
        #[inline(always)]
        fn $name(left: Self, right: Self, units: impl Operands) -> <Self as $operator>::Output
        where
            Self: $operator,
        {
            vet::<A>(&left, Step::$step, &right, units);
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

    vetted_operators! {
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
    vet A where [A: Number,] vet::<A>);
// These are not generic in the real type, so that it decides the type of `Complex::I`.
mix!([A: Ordered,] A, Complex<A> where [] => A = identity, Complex<A> = identity;
    vet A where [] vet::<A>);
mix!([] i64, Complex<f64> where [] => f64 = i64::to_real, Complex<f64> = identity;
    vet f64 where [] vet::<f64>);
mix!([] Ratio<i64>, Complex<f64> where [] => f64 = Ratio::to_real, Complex<f64> = identity;
    vet f64 where [] vet::<f64>);

bare_operand!([A: Number] &Complex<A> => Complex<A>, |self| self.clone());
divide_exactly!([A: Number,] Complex<A>, Number: vet::<A>);
right_of_numbers!([A,] Complex<A>);
pair!([A: Ordered, T,] Complex<A>, T);
references!([A: Ordered,] Complex<A>);
left_of_tagged!(&[A: Ordered,] Complex<A>);
left_of_tagged!(&['n, A: Ordered,] &'n Complex<A>);
with_units!(attach: [A: Ordered,] Complex<A>);

impl<A: Real> Rounds for Complex<A> {
    #[inline]
    fn beside<P: Path>(self, fine: &Self) -> Self {
        Self::new(self.re.beside::<P>(&fine.re), self.im.beside::<BySize<P>>(&fine.im))
    }
}

type BySize<P> = Intervals<<P as Path>::From, <P as Path>::To>;

/// The route of the imaginary parts, where the real ones take `R`.
pub struct Imaginary<R>(PhantomData<R>);

impl<R: Route> ConstantMeeting for Imaginary<R> {
    const MEETING: Meeting<'static> = R::MEETING.by_size();
}

impl<R: Route> Route for Imaginary<R> {
    type Left = BySize<R::Left>;
    type Right = BySize<R::Right>;
    type After = R::After;
}

/// Sums across units go part by part. `$complex` are the paths of the sides that are complex.
macro_rules! meet {
    ($($left:ty, $right:ty, [$($complex:ident),*];)*) => {$(
        meet_parts!(Adding, $left, $right, [$($complex),*]);
        meet_parts!(Subtracting, $left, $right, [$($complex),*]);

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

macro_rules! meet_parts {
    ($operation:ident, $left:ty, $right:ty, [$($complex:ident),*]) => {
        #[diagnostic::do_not_recommend]
        impl<A: Number + Num, R: Route> Meet<$operation, $right, R> for $left
        where
            $(R::$complex: Path<From: Units<Nature: Linear>, To: Units<Nature: Linear>>,)*
            A: Meet<$operation, A, R, Output: KeepsType<A>>,
            A: Meet<$operation, A, Imaginary<R>, Output: KeepsType<A>>,
        {
            type Output = Complex<A>;

            #[inline]
            fn try_meet(self, rhs: $right) -> Result<Complex<A>, ConversionError> {
                let (left, right) = (Complex::<A>::from(self), Complex::<A>::from(rhs));
                let re = Meet::<$operation, A, R>::try_meet(left.re, right.re)?;
                let im = Meet::<$operation, A, Imaginary<R>>::try_meet(left.im, right.im)?;
                Ok(Complex::new(re.kept(), im.kept()))
            }
        }
    };
}

meet! {
    Complex<A>, Complex<A>, [Left, Right];
    Complex<A>, A, [Left];
    A, Complex<A>, [Right];
}

#[diagnostic::do_not_recommend]
impl<A> UpdateMethod for Complex<A> {
    type Method = ByCopy;
}

// The zero of an affine unit lies on the real axis, so only the real part takes the offset.
impl<A, P: Path<From: Units<Nature: Linear>, To: Units<Nature: Linear>>> Convert<P> for Complex<A>
where
    A: Convert<P, Output: KeepsType<A>> + Convert<Intervals<P::From, P::To>, Output: KeepsType<A>>,
{
    type Output = Self;

    #[inline]
    fn converted<const STRICT: bool>(self) -> Result<Self, ConversionError> {
        let re = Convert::<P>::converted::<STRICT>(self.re)?;
        let im = Convert::<Intervals<P::From, P::To>>::converted::<STRICT>(self.im)?;
        Ok(Self::new(re.kept(), im.kept()))
    }
}

#[diagnostic::do_not_recommend]
impl<A: DynConversion> DynConversion for Complex<A> {
    fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<Self, Unfit> {
        let by_size = conversion.for_differences().ok_or(Unfit::Undefined)?;
        Ok(Self::new(
            self.re.converted_by(conversion, infinities)?,
            self.im.converted_by(&by_size, infinities)?,
        ))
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
    pub fn norm_sqr(self) -> Qty<Multiplied<U, U>, A>
    where
        A: Clone + Num,
        U: Supports<Raising> + UnitProduct<U, Output: Units>,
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
