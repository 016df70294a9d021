//! What a tag is, and which quantities can take it.

use typenum::False;

use crate::describe::Terms;
use crate::dimension::{Dimensions, Mismatch, SameDimension};
use crate::dynamic::target::{RATE_NEEDS_ANGLE, Target};
use crate::dynamic::{HasInterpretation, Interpretation};
use crate::operation::Tagging;
use crate::units::{AffineUnit, FreeUnits, LevelUnit, Requirement, Scalar, Units};

/// The tag `K` of a [`Tagged`](crate::Tagged) quantity. Define one with [`tag!`](crate::tag!), and
/// do not implement this trait yourself.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::{Tag, Tagged, tags::Torque};
///
/// type Reading<K> = Tagged<K, Qty<u!("N m")>>;
///
/// fn spread<K: Tag>(a: Reading<K>, b: Reading<K>) -> Reading<K> {
///     (a - b).abs()
/// }
///
/// let [a, b] = [20.0, 23.0].map(Reading::<Torque>::from_value);
/// assert_eq!(spread(a, b).value(), 3.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a tag",
    note = "take one from `unitful::tags`, or define one, as in `tag! {{ pub Altitude: Length }}`"
)]
pub trait Tag: Copy + Send + Sync + 'static {
    /// What it was defined with: [`AnyDimension`], a dimension, or units of its own.
    #[doc(hidden)]
    type Scope: TagScope;

    #[doc(hidden)]
    const TAG_INTERPRETATION: Interpretation =
        if Self::Scope::IS_ANGULAR { Interpretation::Angular } else { Interpretation::Plain };
}

impl<K: Tag> HasInterpretation for K {
    const INTERPRETATION: Interpretation = K::TAG_INTERPRETATION;
    const OWN_UNITS: Option<Terms<'static>> = K::Scope::OWN_UNITS;
}

/// What a tag can be defined with.
pub trait TagScope {
    /// Whether it is a unit with one angle in it.
    const IS_ANGULAR: bool = false;

    /// The tag's own units, if it was defined with some.
    const OWN_UNITS: Option<Terms<'static>> = None;
}

impl TagScope for AnyDimension {}
impl<Powers> TagScope for Dimensions<Powers> {}
impl<List, D, P> TagScope for FreeUnits<List, D, P>
where
    Self: Units,
{
    const IS_ANGULAR: bool = Self::TERMS.angle() == 1;
    const OWN_UNITS: Option<Terms<'static>> = Some(Self::TERMS);
}

/// Every tag but `TemperatureInterval`.
#[diagnostic::on_unimplemented(
    message = "a reading in an affine unit cannot take the tag `{Self}`",
    label = "a reading is not a difference",
    note = "write a difference in `Δ°C`, `Δ°F` or `K`, or subtract two readings"
)]
pub trait PlainTag: Tag {}

/// The scope of a tag that was defined without a dimension.
pub struct AnyDimension;

/// Units in which a quantity of the dimension `D` can take the tag `K`. The library alone
/// implements it.
///
/// The tag has to be for that dimension, and a reading cannot be a `TemperatureInterval`.
///
/// ```
/// use unitful::generic::TakesTag;
/// use unitful::prelude::*;
/// use unitful::{Tag, Tagged, tags::Torque};
///
/// fn one<K: Tag, U: Units + TakesTag<K, U::Dim>>(tag: K, units: U) -> Tagged<K, Qty<U>> {
///     Quantity::new(1.0, units).tagged(tag)
/// }
///
/// assert_eq!(one(Torque, u!("lbf ft")).to_string(), "1 lbf ft");
/// ```
// With the tag as `Self`, the compiler would report this trait in place of the check that failed.
pub trait TakesTag<K, D> {}

#[doc(hidden)]
impl<K: Tag<Scope: DimensionInScope<K, D>>, D, U: Units<Nature: NatureForTag<K>>> TakesTag<K, D>
    for U
{
}

/// Holds if this scope of the tag `K` takes in the dimension `D`.
#[diagnostic::on_unimplemented(
    message = "the generic tag `{K}` might not be for this dimension",
    note = "add the bound `Tagged<{K}, Q>: From<Q>` for the quantity `Q`, and call `.into()`"
)]
pub trait DimensionInScope<K, D> {}

impl<K, D> DimensionInScope<K, D> for AnyDimension {}
impl<K, D: SameDimension<Self, Tagging<K>>, Powers> DimensionInScope<K, D> for Dimensions<Powers> {}
impl<K, D, List, Own: DimensionInScope<K, D>, P> DimensionInScope<K, D>
    for FreeUnits<List, Own, P>
{
}

#[diagnostic::on_unimplemented(
    message = "the tag `{Self}` is for `{Wanted}`, but this is `{Found}`",
    label = "this is `{Found}`",
    note = "look for a missing factor, or for another tag"
)]
pub trait CanTag<Found, Wanted> {}

impl<K: CanTag<Found, Wanted>, Found, Wanted> Mismatch<Found, Wanted>
    for (Tagging<K>, False, False)
{
}

/// Holds if units of this nature can have the tag `K`.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait NatureForTag<K> {}

impl<K, U: Units<Nature: NatureForTag<K>>> Requirement<U> for Tagging<K> {}

impl<K> NatureForTag<K> for Scalar {}
impl<K: PlainTag, A> NatureForTag<K> for AffineUnit<A> {}
impl<K, A> NatureForTag<K> for LevelUnit<A> {}

/// Stops the build if a quantity in `From` with the tag `K` may not be converted to `To`.
///
/// Generic code may convert without the bound `K: Tag`, so no constant of that trait can be read
/// here. The built-in tags of angular rates are told apart by their alignment instead.
pub const fn check_target<K, From: Units, To: Units>() {
    let interpretation =
        if align_of::<K>() == 2 { Interpretation::Angular } else { Interpretation::Plain };
    let own = Target { interpretation, ..Target::in_units::<From, ()>() };
    assert!(!own.would_lose_angle(To::TERMS), "{}", RATE_NEEDS_ANGLE);
}
