//! The three kinds of law: a list of units, the reciprocal, and a quantity.

use core::marker::PhantomData;
use core::ops::{BitAnd, Div, Mul};

use typenum::Bit;

use super::check::{Bridging, IsDimension, Joined, LawNumber, lack_angle};
use super::constant::{Formula, Interpreted, Stated};
use super::members::{Equivalence, MemberOf};
use crate::catalog::dimensions::{FrequencyDim, TimeDim};
use crate::describe::Chain;
use crate::dimension::NoDimensions;
use crate::dynamic::HasInterpretation;
use crate::number::{Ordered, Real};
use crate::operation::Multiplying;
use crate::quantity::Quantity;
use crate::tagged::{NatureForTag, Tagged};
use crate::units::{Supports, Units};

/// What [`to_via`](Quantity::to_via) takes as its law, from the units `From` to the units `To`, when it
/// calculates in `R`. The library alone implements it.
///
/// That is an [`Equivalence`] that has both dimensions, [`Reciprocal`], or a quantity by which to
/// multiply or divide.
///
/// ```
/// use unitful::equivalences::{Law, Spectral};
/// use unitful::prelude::*;
///
/// type Nanometers = u!("nm");
///
/// fn wavelength<U: Units>(photon: Qty<U>, law: impl Law<U, Nanometers, f64>) -> Qty<Nanometers> {
///     photon.to_via(u!("nm"), law)
/// }
///
/// assert_eq!(wavelength(20_000.0 * u!("1/cm"), Spectral).value(), 500.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`to_via` needs an equivalence or a quantity as its law",
    note = "pass a law from `unitful::equivalences`, such as `Spectral`, or a quantity, such as a molar mass, in units that are known at compile time"
)]
pub trait Law<From, To, R>: HasKind<Kind: LawOfKind<Self, From, To, R>> + Sized {}

#[doc(hidden)]
impl<E: HasKind<Kind: LawOfKind<E, From, To, R>>, From, To, R> Law<From, To, R> for E {}

/// A law. Sorting it into a kind first leaves one impl of [`LawOfKind`] that can apply,
/// whose refusal the compiler then prints.
#[diagnostic::on_unimplemented(
    message = "`to_via` needs an equivalence or a quantity as its law",
    note = "pass a law from `unitful::equivalences`, such as `Spectral`, or a quantity, such as a molar mass, in units that are known at compile time"
)]
pub trait HasKind {
    type Kind;
}

/// Joins any quantity and its inverse, such as a period and a frequency.
///
/// ```
/// use unitful::equivalences::Reciprocal;
/// use unitful::prelude::*;
///
/// assert_eq!((20.0 * u!("ms")).to_via(u!("Hz"), Reciprocal).value(), 50.0);
/// assert_eq!((3000.0 * u!("rpm")).to_via(u!("ms"), Reciprocal).value(), 20.0);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Reciprocal;

/// The kind of an [`Equivalence`].
pub struct Listed;

/// The kind of a quantity.
pub struct Untagged;

/// The kind of a quantity with the tag `K`.
pub struct WithTag<K>(PhantomData<K>);

#[diagnostic::do_not_recommend]
impl<E: Equivalence> HasKind for E {
    type Kind = Listed;
}

#[diagnostic::do_not_recommend]
impl HasKind for Reciprocal {
    type Kind = Self;
}

/// A quantity as a law: with a tag or without, owned or borrowed.
pub trait QuantityAsLaw {
    type Number;
    type Units;

    fn number(&self) -> &Self::Number;
}

macro_rules! quantities {
    ($([$($tag:ident)?] $quantity:ty: $kind:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, D, U, $($tag)?> HasKind for $quantity {
            type Kind = $kind;
        }

        impl<T, D, U, $($tag)?> QuantityAsLaw for $quantity {
            type Number = T;
            type Units = U;

            #[inline(always)]
            fn number(&self) -> &T {
                self.value_ref()
            }
        }
    )*};
}

quantities! {
    [] Quantity<T, D, U>: Untagged;
    [] &Quantity<T, D, U>: Untagged;
    [K] Tagged<K, Quantity<T, D, U>>: WithTag<K>;
    [K] &Tagged<K, Quantity<T, D, U>>: WithTag<K>;
}

/// How a law `E` of this kind takes a number in the units `From` to an `R` in the units `To`.
/// `S` is the tag of the quantity, or `()`.
pub trait LawOfKind<E, From, To, R> {
    /// Whether the law needs an angle that the units do not have.
    const LACKS_ANGLE: bool = false;

    fn apply<S: HasInterpretation, T: Ordered<Real = R>>(law: E, x: T) -> R;
}

/// The formula of the law `E` between two units.
struct Via<E, From, To>(PhantomData<(E, From, To)>);

type Is<Left, Right> = <Left as IsDimension<Right>>::Output;
type IsFound<E, U> = <<E as Equivalence>::Units as MemberOf<<U as Units>::Dim>>::IsFound;

impl<E, From: Units, To: Units, R> LawOfKind<E, From, To, R> for Listed
where
    E: Equivalence<Units: MemberOf<From::Dim> + MemberOf<To::Dim>>,
    IsFound<E, From>: BitAnd<IsFound<E, To>, Output: Joined<E, From::Dim, To::Dim>>,
{
    const LACKS_ANGLE: bool = E::NEEDS_ANGLE && lack_angle(From::TERMS, To::TERMS);

    #[inline(always)]
    fn apply<S: HasInterpretation, T: Ordered<Real = R>>(_: E, x: T) -> R {
        Interpreted::<Via<E, From, To>, S>::of(x)
    }
}

// With `a` and `b` the law's own units, `x from / a` is `y to / b` or its inverse.
impl<E, From: Units, To: Units> Stated for Via<E, From, To>
where
    E: Equivalence<Units: MemberOf<From::Dim> + MemberOf<To::Dim>>,
{
    const FORMULA: Formula = {
        let a = <E::Units as MemberOf<From::Dim>>::MEASURE.unwrap();
        let b = <E::Units as MemberOf<To::Dim>>::MEASURE.unwrap();
        let is_inverse = a.is_inverse != b.is_inverse;
        let factors = [(a.terms, if is_inverse { 1 } else { -1 }), (b.terms, 1)];
        Formula {
            from: From::TERMS,
            to: To::TERMS,
            is_inverse,
            factors,
            counts_turns: true,
            hides_angle: false,
        }
    };
}

impl<From: Units, To: Units, R> LawOfKind<Self, From, To, R> for Reciprocal
where
    From::Dim:
        Mul<To::Dim, Output: IsDimension<NoDimensions, Output: Joined<Self, From::Dim, To::Dim>>>,
    Via<Self, From, To>: Stated,
{
    #[inline(always)]
    fn apply<S: HasInterpretation, T: Ordered<Real = R>>(_: Self, x: T) -> R {
        Interpreted::<Via<Self, From, To>, S>::of(x)
    }
}

impl<From: Units, To: Units> Stated for Via<Reciprocal, From, To>
where
    From::Dim: IsDimension<TimeDim> + IsDimension<FrequencyDim>,
{
    const FORMULA: Formula = Formula {
        from: From::TERMS,
        to: To::TERMS,
        is_inverse: true,
        factors: [(Chain::EMPTY, 1); 2],
        // A period is that of a turn, but the radius of a curvature is that of a radian.
        counts_turns: Is::<From::Dim, TimeDim>::BOOL || Is::<From::Dim, FrequencyDim>::BOOL,
        hides_angle: false,
    };
}

/// Which of `from × by`, `from / by` and `by / from` have the dimension `To`.
pub trait Candidates<By, To> {
    type Output;
}

impl<From, By, To> Candidates<By, To> for From
where
    From: Mul<By, Output: IsDimension<To>> + Div<By, Output: IsDimension<To>>,
    By: Div<From, Output: IsDimension<To>>,
{
    type Output = (
        Is<<From as Mul<By>>::Output, To>,
        Is<<From as Div<By>>::Output, To>,
        Is<<By as Div<From>>::Output, To>,
    );
}

/// A quantity in the units `By` as a law, with the [`Bridging`] that applies.
struct Bridge<By, Way>(PhantomData<(By, Way)>);

impl<Q, By, From: Units, To: Units, R: Real> LawOfKind<Q, From, To, R> for Untagged
where
    Q: QuantityAsLaw<Number: Ordered<Real: LawNumber<R>>, Units = By>,
    By: Units + Supports<Multiplying>,
    From::Dim: Candidates<By::Dim, To::Dim, Output: Bridging<By::Dim, From::Dim, To::Dim>>,
{
    #[inline(always)]
    fn apply<S: HasInterpretation, T: Ordered<Real = R>>(law: Q, x: T) -> R {
        bridge::<By, <From::Dim as Candidates<By::Dim, To::Dim>>::Output, From, To, T>(
            x,
            law.number().to_real().same(),
        )
    }
}

// A multiple of a `TemperatureInterval` is no reading.
impl<K, Q, From, To: Units<Nature: NatureForTag<K>>, R> LawOfKind<Q, From, To, R> for WithTag<K>
where
    Untagged: LawOfKind<Q, From, To, R>,
{
    #[inline(always)]
    fn apply<S: HasInterpretation, T: Ordered<Real = R>>(law: Q, x: T) -> R {
        Untagged::apply::<S, T>(law, x)
    }
}

#[inline(always)]
fn bridge<By: Units, Way, From: Units, To: Units, T: Ordered>(x: T, by: T::Real) -> T::Real
where
    Way: Bridging<By::Dim, From::Dim, To::Dim>,
{
    let x = Via::<Bridge<By, Way>, From, To>::absolute(x);
    let product = match Way::POWERS {
        (1, 1) => x * by,
        (1, _) => x / by,
        _ => by / x,
    };
    Via::<Bridge<By, Way>, From, To>::reading(Via::<Bridge<By, Way>, From, To>::constant_times(
        product,
    ))
}

impl<By: Units, Way, From: Units, To: Units> Stated for Via<Bridge<By, Way>, From, To>
where
    Way: Bridging<By::Dim, From::Dim, To::Dim>,
{
    const FORMULA: Formula = Formula {
        from: From::TERMS,
        to: To::TERMS,
        is_inverse: Way::POWERS.0 < 0,
        factors: [(By::TERMS, Way::POWERS.1), (Chain::EMPTY, 1)],
        counts_turns: false,
        hides_angle: false,
    };
}
