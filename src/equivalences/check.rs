//! Whether a law joins two dimensions, and the messages if it does not.

use typenum::{Bit, False, True};

use crate::describe::{Term, Terms, Unit};
use crate::dimension::{Dimension, DimensionName};
use crate::dynamic::{HasInterpretation, Interpretation};
use crate::list::SameList;
use crate::operation::refusal;
use crate::u;
use crate::units::Units;

/// Whether `Self` is the dimension `Rhs`.
pub trait IsDimension<Rhs> {
    type Output: Bit;
}

impl<Left: Dimension<List: SameList<Right::List, Output: Bit>>, Right: Dimension> IsDimension<Right>
    for Left
{
    type Output = <Left::List as SameList<Right::List>>::Output;
}

/// The type by which a message shows the dimension `D`.
type Shown<D> = <<D as Dimension>::List as DimensionName>::Output;

/// Holds for `True`: the law `E` joins the dimensions `From` and `To`.
pub trait Joined<E, From, To> {}

impl<E, From, To> Joined<E, From, To> for True {}

impl<E, From: Dimension<List: DimensionName>, To: Dimension<List: DimensionName>>
    Joined<E, From, To> for False
where
    Shown<From>: LawRelates<Shown<To>, E>,
{
}

#[diagnostic::on_unimplemented(
    message = "the equivalence `{E}` does not join `{Self}` and `{To}`",
    label = "this law does not lead from `{Self}` to `{To}`",
    note = "choose a law that has both dimensions from `unitful::equivalences`, or call `to_via` once for each of two laws"
)]
pub trait LawRelates<To, E> {}

/// How a quantity of the dimension `By` leads from `From` to `To`. `Self` says whether each of
/// `from × by`, `from / by` and `by / from` has that dimension.
pub trait Bridging<By, From, To> {
    /// The exponents of `from` and of `by`.
    const POWERS: (i32, i32) = (1, 1);
}

impl<By, From, To, Any> Bridging<By, From, To> for (True, False, Any) {}

impl<By, From, To, Any> Bridging<By, From, To> for (False, True, Any) {
    const POWERS: (i32, i32) = (1, -1);
}

impl<By, From, To> Bridging<By, From, To> for (False, False, True) {
    const POWERS: (i32, i32) = (-1, 1);
}

impl<By: HasDirection, From, To, Any> Bridging<By, From, To> for (True, True, Any) {}

impl<By, From, To> Bridging<By, From, To> for (False, False, False)
where
    By: Dimension<List: DimensionName<Output: BridgeBetween<Shown<From>, Shown<To>>>>,
    From: Dimension<List: DimensionName>,
    To: Dimension<List: DimensionName>,
{
}

#[diagnostic::on_unimplemented(
    message = "no product or quotient with `{Self}` leads from `{From}` to `{To}`",
    label = "this is `{Self}`",
    note = "pass a quantity of the dimension by which the two differ, as a molar mass is for a mass and an amount"
)]
pub trait BridgeBetween<From, To> {}

refusal!(
    HasDirection,
    "a dimensionless quantity is no equivalence: multiplying and dividing both give the dimension",
    "this is dimensionless",
    "multiply or divide by it yourself, and convert the result with `.to(unit)`",
);

/// Holds if `Self`, in which a quantity that is the law calculates, is `R`.
#[diagnostic::on_unimplemented(
    message = "this law calculates in `{Self}`, but the quantity in `{R}`",
    label = "the number types do not mix",
    note = "change the number type of the law with `.cast::<{R}>()`"
)]
pub trait LawNumber<R> {
    fn same(self) -> R;
}

#[diagnostic::do_not_recommend]
impl<R> LawNumber<R> for R {
    #[inline(always)]
    fn same(self) -> R {
        self
    }
}

/// Whether two units of a rate leave it open which of them counts radians.
#[inline]
pub const fn lack_angle(from: Terms<'static>, to: Terms<'static>) -> bool {
    from.angle() == 0 && to.angle() == 0 && !(is_hertz(from) && is_hertz(to))
}

/// Whether these units of a rate are the hertz, with any prefix.
#[inline]
const fn is_hertz(units: Terms<'static>) -> bool {
    matches!(
        (units.only(), <u!("Hz")>::TERMS.only()),
        (Some(Term { unit: Unit::Builtin(row), .. }), Some(Term { unit: Unit::Builtin(hertz), .. }))
            if *row == *hertz
    )
}

/// Refuses units that lack an angle, unless the tag `S` stands for one. An angle is no part of a
/// unit's type, so no bound can do this.
pub const fn check_angle<S: HasInterpretation>(lacks_angle: bool) {
    assert!(
        !lacks_angle || matches!(S::INTERPRETATION, Interpretation::Angular),
        "`Cycles` finds no angle in either unit, and `s^-1` may count cycles or radians; \
         put an angular velocity in `rad/s` with `.to(unit)` first, or ask for one in `rad/s`"
    );
}
