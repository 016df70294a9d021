//! One quantity in several units, as in `6 ft 9 in`.

mod shares;

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use num_rational::Ratio;

use self::shares::{Amount, Ladder};
use super::{Qty, Quantity};
use crate::convert::{ConversionError, Convert, Readings};
use crate::dimension::SameDimension;
use crate::factor::{Conversion, Fraction};
use crate::number::{Exact, Ordered, Real, Width, for_each_integer};
use crate::operation::{Converting, FromZero};
use crate::units::{Supports, Units};

impl<T, D, U> Quantity<T, D, U> {
    /// This quantity in two to four units, largest first. All parts but the last are whole.
    ///
    /// The result prints with one sign, and parses back. A precision applies to the last part, and
    /// carries into the others.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let height = (2.0574 * u!("m")).split((u!("ft"), u!("in")));
    /// assert_eq!(height.to_string(), "6 ft 9 in");
    /// assert_eq!(height.parts(), (6.0 * u!("ft"), 9.0 * u!("in")));
    ///
    /// let lap = (-3599.97 * u!("s")).split((u!("hr"), u!("min"), u!("s")));
    /// assert_eq!(format!("{lap:.1}"), "-1 hr 0 min 0.0 s");
    /// ```
    #[inline]
    pub fn split<Parts>(self, _units: Parts) -> Split<T, U, Parts>
    where
        T: Ordered,
        U: Units + Supports<FromZero>,
        Parts: PartsOf<D>,
    {
        const { Parts::LADDER.check_order() };
        Split { value: self.value, marker: PhantomData }
    }
}

/// What [`Quantity::split`] returns for a `T` in the units `U`. It prints as a quantity does, with
/// the same options. That method has an example.
pub struct Split<T, U, Parts> {
    value: T,
    marker: PhantomData<fn() -> (U, Parts)>,
}

impl<T: Ordered + Part, U: Units, Parts: PartUnits> Split<T, U, Parts> {
    /// A tuple with a quantity for each unit. Each has the sign of the whole, so they add up to it.
    ///
    /// Their number type is the one that [`to`](Quantity::to) gives for the last unit. If that is
    /// exact, each unit must be a whole multiple of the last.
    ///
    /// # Panics
    ///
    /// If an exact part does not fit its number type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let (hours, minutes) = (135 * u!("min")).split((u!("hr"), u!("min"))).parts();
    /// assert_eq!((hours.value(), minutes.value()), (2, 15));
    /// ```
    #[track_caller]
    pub fn parts(self) -> Parts::Quantities<T::Output>
    where
        T: Convert<Readings<U, Parts::Last>, Output: Part>,
    {
        const {
            assert!(
                !<T::Output>::IS_EXACT || Parts::LADDER.is_whole(),
                "exact parts need units that are whole multiples of the last; \
                 change the number type with `.cast::<f64>()`"
            );
        }
        let shares = Parts::LADDER.shares(self.amount(), None);
        let overflow = ConversionError::overflow::<Readings<U, Parts::Last>, T::Output>;
        let part = |at| ConversionError::unwrap(Part::of(shares.signed(at)).ok_or_else(overflow));
        let last: T::Output = part(Parts::LADDER.len() - 1);
        Parts::quantities(part, last.with_surplus_of(|| self.value.convert()))
    }

    fn amount(&self) -> Amount {
        let conversion = const { &Conversion::between(U::TERMS, <Parts::Last>::TERMS) };
        if let Some(decimal) = self.value.decimal_image(conversion) {
            return Amount::decimal(decimal.fraction(), decimal.to_real().nearest_f64());
        }
        let exact = if T::IS_EXACT { self.value.fraction() } else { None };
        Amount::new(exact, self.value.to_real().nearest_f64(), T::Real::IS_SINGLE, conversion)
    }
}

impl<T: Copy, U, Parts> Clone for Split<T, U, Parts> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Copy, U, Parts> Copy for Split<T, U, Parts> {}

impl<T: Ordered + Part, U: Units, Parts: PartUnits> Display for Split<T, U, Parts> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Parts::LADDER.print(self.amount(), f)
    }
}

impl<T: Ordered + Part, U: Units, Parts: PartUnits> Debug for Split<T, U, Parts> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// The number type of a part.
#[allow(missing_docs)]
pub trait Part: Sized {
    const IS_EXACT: bool = true;

    /// The number, from its exact value if there is one and its nearest `f64`.
    fn of(share: (Option<Fraction>, f64)) -> Option<Self>;

    /// The image of a decimal number, which is rounded before it is shared out.
    #[inline]
    fn decimal_image(self, _: &Conversion) -> Option<Self> {
        None
    }

    /// Adds what `whole` holds beyond its nearest `f64`, such as a derivative.
    #[inline]
    fn with_surplus_of(self, _whole: impl FnOnce() -> Self) -> Self {
        self
    }
}

impl<R: Real> Part for R {
    const IS_EXACT: bool = false;

    #[inline]
    fn of((_, nearest): (Option<Fraction>, f64)) -> Option<R> {
        Some(R::literal(nearest))
    }

    #[inline]
    fn with_surplus_of(self, whole: impl FnOnce() -> R) -> R {
        let whole = whole();
        let nearest = whole.nearest_f64();
        if nearest.is_finite() { self + (whole - R::literal(nearest)) } else { self }
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Part for $number {
            #[inline]
            fn of((exact, _): (Option<Fraction>, f64)) -> Option<Self> {
                Exact::from_ratio(exact?.to_ratio()?)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// A tuple of two to four units.
pub trait PartUnits {
    type Last: Units;
    type Quantities<N>;
    const LADDER: Ladder;

    /// The quantities, from the number at each place before the last, and the last.
    fn quantities<N>(leading: impl Fn(usize) -> N, last: N) -> Self::Quantities<N>;
}

/// Holds if all units of a tuple are scalar and have the dimension `D`.
#[diagnostic::on_unimplemented(
    message = "`split` takes a tuple of two to four units",
    note = "write them largest first, as in `.split((u!(\"ft\"), u!(\"in\")))`"
)]
pub trait PartsOf<D>: PartUnits {}

macro_rules! tuple {
    ($($unit:ident $at:literal),*) => {
        impl<$($unit: Units,)* Last: Units> PartUnits for ($($unit,)* Last) {
            type Last = Last;
            type Quantities<N> = ($(Qty<$unit, N>,)* Qty<Last, N>);
            const LADDER: Ladder = Ladder::new(&[$($unit::TERMS,)* Last::TERMS]);

            fn quantities<N>(leading: impl Fn(usize) -> N, last: N) -> Self::Quantities<N> {
                ($(Quantity::wrap(leading($at)),)* Quantity::wrap(last))
            }
        }

        impl<D, $($unit,)* Last> PartsOf<D> for ($($unit,)* Last)
        where
            $($unit: Units + Supports<FromZero>, D: SameDimension<$unit::Dim, Converting>,)*
            Last: Units + Supports<FromZero>,
            D: SameDimension<Last::Dim, Converting>,
        {
        }
    };
}

tuple!(A 0);
tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
