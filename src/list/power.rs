//! Powers of lists.

use super::forms::{Contract, Contracted, Expand, Expanded};
use super::{NoFactors, Pwr, Scale, Scaled, ToFraction};

/// A list raised to a power, which is a [`ToThe`](super::ToThe).
pub trait Raise<Power> {
    type Output;
}

pub type Raised<List, Power> = <List as Raise<Power>>::Output;

impl<Power> Raise<Power> for NoFactors {
    type Output = Self;
}

impl<Base, const N: i32, Rest, Power: ToFraction> Raise<Power> for Pwr<Base, N, Rest>
where
    Self: Expand<Output: Scale<Power::Output, Output: Contract>>,
{
    type Output = Contracted<Scaled<Expanded<Self>, Power::Output>>;
}
