//! A struct as a vector.

use super::axis::{self, Axis, AxisUnits, SliceLengthError};
use super::per::Per;

/// A struct that is a vector. `#[derive(State)]` implements this trait, and nothing else may.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::State;
///
/// #[derive(Clone, Copy, Debug, PartialEq, State)]
/// struct Cart { x: Qty<u!("km")>, v: Qty<u!("m/s")> }
///
/// let cart = Cart { x: 1.5 * u!("km"), v: 4.0 * u!("m/s") };
/// assert_eq!((cart + cart * 2.0).x, 4.5 * u!("km"));
///
/// assert_eq!(cart.to_array(), [1.5, 4.0]);
/// assert_eq!(Cart::from_array([1.5, 4.0]), cart);
/// assert_eq!(Cart::from_slice(&[1.5, 4.0]), Ok(cart));
/// ```
///
/// # What the derive gives
///
/// - `+` and `-` between two states, negation, `*` and `/` by a number, and their assigning forms.
/// - A constant of the type [`Field`](super::Field) for each field, such as `Cart::x`. A method of
///   the struct therefore cannot have the name of a field.
/// - This trait and [`Axis`], and [`WithNumber`](super::WithNumber) if the struct is generic.
///
/// # What it takes
///
/// The struct is `Copy`, has named fields, and has at most 64 rows. All fields have one float type.
///
/// | Field | Example | Rows |
/// |---|---|---|
/// | A quantity in a scalar unit, with or without a tag | `Qty<u!("m")>`, `si::f64::Angle` | 1 |
/// | A float | `f64` | 1 |
/// | One of nalgebra's `SVector`s, in a quantity or bare | `Qty<u!("m"), Vector3<f64>>` | its length |
///
/// The struct may have one type parameter, which is then its float type and can be any
/// [`Real`](crate::Real). Rust's own derives reject a macro in the fields of a generic struct, so name
/// the units first:
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::State;
///
/// type Meters = u!("m");
///
/// #[derive(Clone, Copy, State)]
/// struct Point<T> { east: Qty<Meters, T>, north: Qty<Meters, T> }
///
/// fn doubled<T: Real>(point: Point<T>) -> Point<T> {
///     point + point
/// }
///
/// assert_eq!(doubled(Point::from_array([1f32, 2.0])).to_array(), [2.0, 4.0]);
/// ```
///
/// If your manifest gives this crate another name, put `#[state(crate = that_name)]` after the derive.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state",
    note = "put `#[derive(Clone, Copy, State)]` on a struct of quantities; in generic code, write `X: State`"
)]
pub trait State: Axis<Reciprocal = Per<Self>, Fields = Self> {
    /// The numbers in the order of the fields, each in its field's own unit. [`State`] has an example.
    #[inline]
    fn to_array(&self) -> Self::Array {
        Self::numbers_of(self)
    }

    /// The reverse of [`to_array`](Self::to_array). [`State`] has an example.
    #[inline]
    fn from_array(numbers: Self::Array) -> Self {
        Self::from_numbers(numbers.as_ref())
    }

    /// [`from_array`](Self::from_array) for a slice. [`State`] has an example.
    ///
    /// # Errors
    ///
    /// If the slice does not have one number for each row.
    #[inline]
    fn from_slice(numbers: &[Self::Number]) -> Result<Self, SliceLengthError> {
        axis::from_slice(numbers)
    }
}

#[diagnostic::do_not_recommend]
impl<X: State, U> AxisUnits<U> for X {
    type Units = U;
}
