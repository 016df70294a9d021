//! `Quantity` and everything that can be done with one.

use core::marker::PhantomData;

pub use compact::Compact;
pub use convert::{uconvert, ustrip};
pub use dispatch::{AbstractQuantity, AffineQuantity, AffineUnits, ScalarQuantity, ScalarUnits};
pub use limits::HasZero;
pub use linspace::{Spaced, SpacedTo, linspace};
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub use math::Argument;
pub use math::{amplitude_gain, mean, power_gain};
pub use measure::{Measure, RealMeasure};
pub use preferred::upreferred;
pub use promoted_array::promote_list;
pub use promoted_pair::{promote, promote_unit};
pub use query::{HasUnits, absoluteunit, dimension, unit};
pub use ratio::Divisor;
pub use split::{Part, PartsOf, Split};

use crate::units::Units;

/// A number `T` with the dimension `D` and the units `U`.
///
/// It is as large as `T`, and stores the number in `U` as it was given. [`Qty`] is the short way to
/// write the type, and a product with [`u!`](crate::u) the short way to make a value.
///
/// ```
/// use unitful::prelude::*;
///
/// const G: Qty<u!("m/s^2")> = Quantity::new(9.81, u!("m/s^2"));
///
/// let speed = G * (2.0 * u!("s"));
/// assert_eq!(format!("{:.1}", speed.to(u!("km/hr"))), "70.6 km hr^-1");
/// ```
///
/// # Operators
///
/// | Operator | Takes | Gives |
/// |---|---|---|
/// | `*`, `/` | a quantity, a unit or a number | the product of the units; nothing converts |
/// | `+`, `-`, `%` | a quantity of the same dimension | the same units, or the [promoted](crate::guide::conversion#promotion) ones |
/// | `+=`, `-=`, `%=` | the same | the units on the left |
/// | `*=`, `/=` | a number | the units on the left |
/// | `==`, `<` | a quantity of the same dimension | the [answer](crate::guide::conversion#comparison) that holds in both units |
///
/// A bare number counts as a dimensionless quantity. The operators take references too.
///
/// # Reading the signatures
///
/// A bound without a link, such as `SameDimension`, is one of the library's checks. Those traits are
/// private, and the text of each method says what they allow. [Generic code](crate::guide::generic_code)
/// needs only [`Real`](crate::Real), [`Units`] and the dimension traits.
#[repr(transparent)]
pub struct Quantity<T, D, U> {
    value: T,
    marker: PhantomData<fn() -> (D, U)>,
}

/// The [`Quantity`] with the units `U`, whose dimension follows from them.
///
/// ```
/// use unitful::prelude::*;
///
/// struct Car { speed: Qty<u!("km/hr")>, mass: Qty<u!("kg"), f32> }
///
/// let car = Car { speed: 90.0 * u!("km/hr"), mass: u!("kg") * 1200.0 };
/// assert_eq!(car.speed, 25.0 * u!("m/s"));
/// ```
///
/// `#[derive]` on a *generic* struct rejects a macro in the type of a field. Name the unit first,
/// as in `type Meters = u!("m");`.
pub type Qty<U, T = f64> = Quantity<T, <U as Units>::Dim, U>;

/// Making a quantity, and reaching its number.
impl<T, D, U> Quantity<T, D, U> {
    /// `value` in these units. It takes any number type, and works in `const` items.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// const LIMIT: Qty<u!("mA"), u16> = Quantity::new(500, u!("mA"));
    /// assert_eq!(LIMIT.value(), 500);
    /// ```
    #[inline(always)]
    pub const fn new(value: T, _units: U) -> Self
    where
        U: Units<Dim = D>,
    {
        Self { value, marker: PhantomData }
    }

    /// `value` in the units of `Self`. The caller sees to it that `D` is their dimension.
    #[inline(always)]
    pub(crate) const fn wrap(value: T) -> Self {
        Self { value, marker: PhantomData }
    }

    /// The number as it is stored. [`value_in`](Self::value_in) names the unit, and so stays right
    /// if the type changes.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let mut length = 2.5 * u!("km");
    /// assert_eq!(length.value(), 2.5);
    /// *length.value_mut() = 3.0;
    /// assert_eq!(length.value_ref(), &3.0);
    /// ```
    #[inline(always)]
    pub fn value(self) -> T {
        self.value
    }

    /// Borrows the number that [`value`](Self::value) gives.
    #[inline(always)]
    pub const fn value_ref(&self) -> &T {
        &self.value
    }

    /// Mutably borrows the number that [`value`](Self::value) gives.
    #[inline(always)]
    pub const fn value_mut(&mut self) -> &mut T {
        &mut self.value
    }

    /// The quantity in the same units whose number is `f` of this one. `f` may change the type.
    ///
    /// `f` sees the number as it is stored, so use it for what does not depend on the unit, such
    /// as a wider type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let sample = u!("V") * 300i16;
    /// assert_eq!(sample.map(i32::from).to(u!("mV")).value(), 300_000);
    /// ```
    #[inline(always)]
    pub fn map<N>(self, f: impl FnOnce(T) -> N) -> Quantity<N, D, U> {
        Quantity::wrap(f(self.value))
    }
}

// Rustdoc lists methods in the order of their source, so the modules come last, the main ones first.

mod convert;

pub(crate) mod math;

mod in_const;
mod limits;

mod cast;
pub(crate) mod checked_ratio;
mod classify;
mod compact;
mod compare;
mod dispatch;
mod display;
mod linspace;
mod measure;
pub(crate) mod ops;
mod preferred;
mod promoted_array;
mod promoted_pair;
mod query;
mod ratio;
mod split;
mod std_traits;
mod unit_kind;
