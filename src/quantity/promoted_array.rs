//! `promote!`, which promotes any number of quantities.

use super::math::SameNumberAs;
use super::promoted_pair::{Left, Promoted};
use super::{Qty, Quantity};
use crate::convert::{Convert, Readings};
use crate::number::{Mix, Widening};
use crate::promote::{PromoteReadings, PromotedNumbers, ResultUnits};
use crate::units::{Mixing, Units};

/// An array of quantities, promoted from left to right to one type.
///
/// Each quantity is converted once, directly to the unit of the array.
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
    List: CommonType + PromotedSlots<List::Common>,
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
    U: PromoteReadings<V, Route: ResultUnits<Units: Units> + PromotedNumbers<A, B>>,
    (Qty<Promoted<U, V>, Left<U, V, A, B>>, Rest): CommonType,
{
    type Common = <(Qty<Promoted<U, V>, Left<U, V, A, B>>, Rest) as CommonType>::Common;
}

/// Converts each quantity of a nested list to `Common`, into a slot of its own.
pub trait PromotedSlots<Common> {
    #[track_caller]
    fn fill(self, slots: &mut [Option<Common>]);
}

impl<Common> PromotedSlots<Common> for () {
    #[inline]
    fn fill(self, _: &mut [Option<Common>]) {}
}

impl<T, D, U: Units, Rest, N, D2, W: Units> PromotedSlots<Quantity<N, D2, W>>
    for (Quantity<T, D, U>, Rest)
where
    N: Mix<T, Widening, Right: Convert<Readings<U, W>, Output: SameNumberAs<N>>>,
    Rest: PromotedSlots<Quantity<N, D2, W>>,
{
    #[inline]
    fn fill(self, slots: &mut [Option<Quantity<N, D2, W>>]) {
        const { Mixing::<U, W>::IS_ALLOWED };
        slots[0] = Some(Quantity::wrap(N::right(self.0.value).convert().kept()));
        self.1.fill(&mut slots[1..]);
    }
}
