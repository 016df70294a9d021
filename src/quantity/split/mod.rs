//! One quantity in several units, as in `6 ft 9 in`.

mod part;
mod shares;

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

pub use self::part::Part;
use self::shares::{Amount, Ladder};
use super::{ConvertTo, Qty, Quantity};
use crate::convert::{ConversionError, Readings};
use crate::dimension::SameDimension;
use crate::factor::Conversion;
use crate::number::Real;
use crate::operation::{Converting, FromZero};
use crate::quantity::Ordered;
use crate::units::{Supports, Units};

/// # Several units
impl<T, D, U> Quantity<T, D, U> {
    /// This quantity in two to four units, largest first. All parts but the last are whole.
    ///
    /// The result prints with one sign, and that text parses back. A precision such as `{:.1}`
    /// applies to the last part, and its rounding carries into the others.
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
        Parts: SplitUnits,
        D: SameDimension<<Parts::Last as Units>::Dim, Converting>,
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

impl<T: Ordered, U: Units, Parts: SplitUnits> Split<T, U, Parts> {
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
    pub fn parts(self) -> Parts::Quantities<T::Converted>
    where
        T: ConvertTo<U, Parts::Last, Converted: Ordered>,
    {
        const {
            assert!(
                !<T::Converted>::IS_EXACT || Parts::LADDER.is_whole(),
                "exact parts need units that are whole multiples of the last; \
                 change the number type with `.cast::<f64>()`"
            );
        }
        let shares = Parts::LADDER.shares(self.amount(), None);
        let overflow = ConversionError::overflow::<Readings<U, Parts::Last>, T::Converted>;
        let part = |at| ConversionError::unwrap(Part::of(shares.signed(at)).ok_or_else(overflow));
        let last: T::Converted = part(Parts::LADDER.len() - 1);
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

impl<T: Ordered, U: Units, Parts: SplitUnits> Display for Split<T, U, Parts> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Parts::LADDER.print(self.amount(), f)
    }
}

impl<T: Ordered, U: Units, Parts: SplitUnits> Debug for Split<T, U, Parts> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// What [`split`](Quantity::split) takes: a tuple of two to four scalar units of one dimension. The
/// library alone implements it, and that method has an example.
#[diagnostic::on_unimplemented(
    message = "`split` takes a tuple of two to four units",
    note = "write them largest first, as in `.split((u!(\"ft\"), u!(\"in\")))`"
)]
pub trait SplitUnits {
    /// The smallest of the units.
    type Last: Units;

    /// The tuple with a quantity of the number type `N` in each unit.
    type Quantities<N>;

    #[doc(hidden)]
    const LADDER: Ladder;

    /// The quantities, from the number at each place before the last, and the last.
    #[doc(hidden)]
    fn quantities<N>(leading: impl Fn(usize) -> N, last: N) -> Self::Quantities<N>;
}

macro_rules! tuple {
    ($($unit:ident $at:literal),*) => {
        impl<$($unit: Supports<FromZero>,)* Last: Supports<FromZero>> SplitUnits for ($($unit,)* Last)
        where
            $($unit::Dim: SameDimension<Last::Dim, Converting>,)*
        {
            type Last = Last;
            type Quantities<N> = ($(Qty<$unit, N>,)* Qty<Last, N>);
            const LADDER: Ladder = Ladder::new(&[$($unit::TERMS,)* Last::TERMS]);

            fn quantities<N>(leading: impl Fn(usize) -> N, last: N) -> Self::Quantities<N> {
                ($(Quantity::wrap(leading($at)),)* Quantity::wrap(last))
            }
        }
    };
}

tuple!(A 0);
tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
