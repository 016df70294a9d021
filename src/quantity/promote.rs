//! Promotion and preferred units, as functions.

use super::{Qty, Quantity};
use crate::convert::{Convert, Readings};
use crate::dimension::Dimensions;
use crate::list::ATerm;
use crate::number::Number;
use crate::promote::{Align, PromoteReadings, Target};
use crate::units::{
    ContextUnits, DefaultPreference, DimensionsWith, FixedUnits, FreeUnits, HasPreferred,
    Preferred, Units,
};

type Promoted<U, V> = <<U as PromoteReadings<V>>::Route as Target>::Units;
type Left<U, V, A, B> = <<U as PromoteReadings<V>>::Route as Align<A, B>>::Left;
type Right<U, V, A, B> = <<U as PromoteReadings<V>>::Route as Align<A, B>>::Right;
type Pair<U, V, A, B> =
    (Qty<Promoted<U, V>, Left<U, V, A, B>>, Qty<Promoted<U, V>, Right<U, V, A, B>>);

/// Two quantities in the one unit and the one number type that their sum would have.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// let (a, b) = promote(1.0 * u!("J/K"), 1.0 * u!("g*cm^2/s^2/K"));
/// assert_eq!((a.value(), b.value()), (1.0, 1e-7));
/// assert_eq!(unit(a).to_string(), "kg m^2 K^-1 s^-2");
/// ```
#[inline]
#[track_caller]
pub fn promote<A, D1, U, B, D2, V>(a: Quantity<A, D1, U>, b: Quantity<B, D2, V>) -> Pair<U, V, A, B>
where
    U: PromoteReadings<V, Route: Target<Units: Units> + Align<A, B>>,
{
    (Quantity::wrap(U::Route::align_left(a.value)), Quantity::wrap(U::Route::align_right(b.value)))
}

/// The units to which [`promote`](fn@promote) takes these two. Nest it for more.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(promote_unit(u!("km"), u!("mi")), u!("m"));
/// assert_eq!(promote_unit(u!("km"), u!("km")), u!("km"));
/// ```
#[inline]
pub const fn promote_unit<U, V: Units>(_a: U, _b: V) -> Promoted<U, V>
where
    U: Units + PromoteReadings<V, Route: Target<Units: Units>>,
{
    Units::VALUE
}

/// An array of quantities, promoted from left to right to one type.
///
/// Each converts once, straight to the unit of the array.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// let parts = promote![1.0 * u!("m"), 2.0 * u!("cm"), 5 * u!("mm")];
/// assert_eq!(parts.map(|part| part.to_string()), ["1 m", "0.02 m", "0.005 m"]);
/// ```
#[macro_export]
macro_rules! promote {
    ($($quantity:expr),+ $(,)?) => {
        $crate::__private::promote_list::<_, { [$(::core::stringify!($quantity)),+].len() }>(
            $crate::__nest!($($quantity),+),
        )
    };
}

/// `(a, (b, ()))` for `a, b`.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    () => { () };
    ($first:expr $(, $rest:expr)*) => { ($first, $crate::__nest!($($rest),*)) };
}

/// What `promote!` calls, with `N` nested quantities.
#[inline]
#[track_caller]
pub fn promote_list<List, const N: usize>(list: List) -> [List::Common; N]
where
    List: CommonType + Fill<List::Common>,
{
    let mut slots = [const { None }; N];
    list.fill(&mut slots);
    slots.map(|slot| slot.expect("the macro counts its arguments"))
}

/// The type of quantity to which a nested list is promoted.
pub trait CommonType {
    type Common;
}

impl<Only> CommonType for (Only, ()) {
    type Common = Only;
}

impl<A, D1, U, B, D2, V, Rest> CommonType for (Quantity<A, D1, U>, (Quantity<B, D2, V>, Rest))
where
    U: PromoteReadings<V, Route: Target<Units: Units> + Align<A, B>>,
    (Qty<Promoted<U, V>, Left<U, V, A, B>>, Rest): CommonType,
{
    type Common = <(Qty<Promoted<U, V>, Left<U, V, A, B>>, Rest) as CommonType>::Common;
}

/// Converts each quantity of a nested list to `Common`, into a slot of its own.
pub trait Fill<Common> {
    #[track_caller]
    fn fill(self, slots: &mut [Option<Common>]);
}

impl<Common> Fill<Common> for () {
    #[inline]
    fn fill(self, _: &mut [Option<Common>]) {}
}

impl<T, D, U, Rest, N, D2, W> Fill<Quantity<N, D2, W>> for (Quantity<T, D, U>, Rest)
where
    N: super::math::Receives<T, Readings<U, W>>,
    Rest: Fill<Quantity<N, D2, W>>,
{
    #[inline]
    fn fill(self, slots: &mut [Option<Quantity<N, D2, W>>]) {
        slots[0] = Some(Quantity::wrap(N::receive(self.0.value)));
        self.1.fill(&mut slots[1..]);
    }
}

/// A quantity, a unit or a dimension in the preferred base units. A bare number passes unchanged.
///
/// Free units go to the base units of their [`Preference`](crate::Preference), context units to
/// their context, and fixed units stay.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(upreferred(2.0 * u!("kN")).to_string(), "2000 kg m s^-2");
/// assert_eq!(upreferred(u!("km/hr")), u!("m/s"));
/// assert_eq!(upreferred(AreaDim), u!("m^2"));
/// ```
#[inline]
#[track_caller]
pub fn upreferred<X: InPreferred>(x: X) -> X::Output {
    x.in_preferred()
}

/// What [`upreferred`] takes.
#[diagnostic::on_unimplemented(
    message = "`upreferred` takes a quantity, a unit, a dimension or a number, not `{Self}`"
)]
pub trait InPreferred {
    type Output;

    #[track_caller]
    fn in_preferred(self) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<N: Number> InPreferred for N {
    type Output = N;

    #[inline]
    fn in_preferred(self) -> N {
        self
    }
}

impl<T, D, U: HasPreferred> InPreferred for Quantity<T, D, U>
where
    T: Convert<Readings<U, Preferred<U>>>,
{
    type Output = Quantity<T::Output, D, Preferred<U>>;

    #[inline]
    fn in_preferred(self) -> Self::Output {
        Quantity::wrap(self.value.convert())
    }
}

macro_rules! preferred_units {
    ($([$($parameter:ident),*] $argument:ty => $units:ty;)*) => {$(
        impl<$($parameter),*> InPreferred for $argument
        where
            $units: HasPreferred<Output: Units>,
        {
            type Output = Preferred<$units>;

            #[inline]
            fn in_preferred(self) -> Self::Output {
                Units::VALUE
            }
        }
    )*};
}

// The preferred units depend on the dimension alone, so any list can stand in for the factors.
preferred_units! {
    [List, D, P] FreeUnits<List, D, P> => Self;
    [U, Context] ContextUnits<U, Context> => Self;
    [U] FixedUnits<U> => Self;
    [Powers] Dimensions<Powers> => FreeUnits<ATerm, Self, DefaultPreference>;
    [D, P] DimensionsWith<D, P> => FreeUnits<ATerm, D, P>;
}
