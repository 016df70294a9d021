//! `Quantity` and everything that can be done with one.

use core::marker::PhantomData;

pub use compact::Compact;
pub use convert::{uconvert, ustrip};
pub use dispatch::{AbstractQuantity, AffineQuantity, AffineUnits, ScalarQuantity, ScalarUnits};
pub use limits::HasZero;
pub use linspace::{Linspace, Spaced, SpacedTo, linspace};
pub use math::{Argument, Mean, MeanItem, PowNumber, PureRatio, amplitude_gain, mean, power_gain};
pub use measure::{Measure, RealMeasure};
pub use number_bounds::{ConvertTo, Converted, Integer, Ordered};
pub use preferred::{InPreferred, upreferred};
pub use promoted_array::promote_list;
pub use promoted_pair::{promote, promote_unit};
pub use query::{HasUnits, absoluteunit, dimension, unit};
pub use ratio::Divisor;
pub use split::{Part, Split, SplitUnits};

use crate::units::Units;

/// A number `T` with the dimension `D` and the units `U`.
///
/// It has the size of `T`, and stores the number as it was given, in the units `U`. Write the type
/// as [`Qty`], and make a value by multiplying a number by [`u!`](crate::u).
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
/// The list of trait implementations below leaves out the operators, as they have several hundred
/// impls. In generic code, bound the units by [`ScalarUnits`] or
/// [`MulUnits`](crate::generic::MulUnits), or the quantity by the operator's own trait, such as
/// `Q: Add<R>`.
///
/// # Methods by task
///
/// | To | Call |
/// |---|---|
/// | make one | [`new`](Self::new), [`from_value`](Self::from_value), [`of`](Self::of), [`ZERO`](Self::ZERO), [`tagged`](Self::tagged) |
/// | reach the number | [`value_in`](Self::value_in), [`value`](Self::value), [`map`](Self::map), [`cast`](Self::cast) |
/// | convert | [`to`](Self::to), [`try_to`](Self::try_to), [`convert`](Self::convert), [`round_to`](Self::round_to), [`simplify`](Self::simplify), [`to_via`](Self::to_via) |
/// | compare and interpolate | [`min`](Self::min), [`clamp`](Self::clamp), [`total_cmp`](Self::total_cmp), [`lerp`](Self::lerp), [`ratio`](Self::ratio) |
/// | take signs and remainders | [`abs`](Self::abs), [`copysign`](Self::copysign), [`rem_euclid`](Self::rem_euclid), [`div_euclid`](Self::div_euclid) |
/// | take powers and roots | [`powi`](Self::powi), [`recip`](Self::recip), [`sqrt`](Self::sqrt), [`hypot`](Self::hypot) |
/// | use angles and pure numbers | [`sin`](Self::sin), [`atan2`](Self::atan2), [`exp`](Self::exp), [`ln`](Self::ln), [`floor`](Self::floor) |
/// | use gains and levels | [`power_ratio`](Self::power_ratio), [`power_sum`](Self::power_sum), [`over`](Self::over) |
/// | guard against overflow | [`try_add`](Self::try_add), [`checked_add`](Self::checked_add), [`saturating_add`](Self::saturating_add), [`wrapping_add`](Self::wrapping_add) |
/// | calculate in a `const` item | [`const_to`](Self::const_to), [`const_mul`](Self::const_mul) |
/// | print | [`pretty`](Self::pretty), [`compact`](Self::compact), [`split`](Self::split) |
///
/// Each bound in a signature has a page in [`generic`](crate::generic). To wrap a method in a generic
/// function, copy its bounds.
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

// Rustdoc lists methods in the order of these modules. The blank lines keep rustfmt from sorting them.

mod make;

mod limits;

mod convert;

mod cast;

pub(crate) mod math;

mod classify;
mod ratio;

pub(crate) mod ops;

mod in_const;
mod unit_kind;

mod compact;
mod split;

pub(crate) mod checked_ratio;
mod compare;
mod dispatch;
mod display;
mod linspace;
mod measure;
mod number_bounds;
mod preferred;
mod promoted_array;
mod promoted_pair;
mod query;
mod std_traits;
