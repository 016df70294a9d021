//! Whether units may convert on their own, which only fixed units may not.

use core::marker::PhantomData;

use typenum::True;

use crate::list::SameList;
use crate::operation::refusal;

/// The rigidity of free and context units.
pub struct Flexible;

/// The rigidity of fixed units with this list.
pub struct Fixed<List>(PhantomData<List>);

/// Holds unless `Self` and `Rhs` are the rigidities of two different fixed units.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert one side to the unit of the other first, as in `b.to(unit(a))`"
)]
pub trait RigiditiesMayMeet<Rhs> {}

impl<Rhs> RigiditiesMayMeet<Rhs> for Flexible {}
impl<List> RigiditiesMayMeet<Flexible> for Fixed<List> {}
impl<Left: SameList<Right, Output: SameFixedUnits>, Right> RigiditiesMayMeet<Fixed<Right>>
    for Fixed<Left>
{
}

refusal!(
    SameFixedUnits,
    "automatic conversion prohibited: these are two different fixed units",
    "neither side may convert",
    "convert one side yourself with `.to(unit)`, or release it with `.free()`",
);

impl SameFixedUnits for True {}
