//! Powers of lists.

use super::forms::{ConstForm, FracForm, ToConstForm, ToFracForm};
use super::{FracRaise, FracRaised, NoFactors, Pwr, ToFraction};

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
    Self: ToFracForm<Output: FracRaise<Power::Output, Output: ToConstForm>>,
{
    type Output = ConstForm<FracRaised<FracForm<Self>, Power::Output>>;
}
