//! The units that a preference gives a dimension.

use super::{ContextUnits, CustomPreference, DefaultPreference, FixedUnits, FreeUnits};
use crate::dimension::{BaseDimension, Dimensions};
use crate::list::{
    Chosen, IfElse, Merge, Merged, NoFactors, Pwr, Radical, Raise, Raised, Root, SameList,
};

/// The list of the base units that this preference gives the dimension with the list `Powers`.
pub trait BaseUnits<Powers> {
    type Output;
}

impl<P> BaseUnits<NoFactors> for P {
    type Output = NoFactors;
}

impl<Base: BaseDimension, const N: i32, Rest> BaseUnits<Pwr<Base, N, Rest>> for DefaultPreference
where
    Self: BaseUnits<Rest>,
{
    type Output = Pwr<Base::Unit, N, <Self as BaseUnits<Rest>>::Output>;
}

impl<Base: BaseDimension, const DEGREE: i32, const N: i32, Rest>
    BaseUnits<Pwr<Root<Base, DEGREE>, N, Rest>> for DefaultPreference
where
    Self: BaseUnits<Rest>,
{
    type Output = Pwr<Root<Base::Unit, DEGREE>, N, <Self as BaseUnits<Rest>>::Output>;
}

/// The list that the `base` rules of `P` give the base dimension `Base`.
type BaseRule<P, Base> =
    Rule<<P as CustomPreference>::Base, Pwr<Base>, Pwr<<Base as BaseDimension>::Unit>>;

impl<P, Head: Radical<Base: BaseDimension>, const N: i32, Rest> BaseUnits<Pwr<Head, N, Rest>> for P
where
    P: CustomPreference<Base: RuleFor<Pwr<Head::Base>, Pwr<<Head::Base as BaseDimension>::Unit>>>,
    P: BaseUnits<Rest>,
    BaseRule<P, Head::Base>: Raise<Head::Exponent<N>, Output: Merge<P::Output>>,
{
    type Output = Merged<Raised<BaseRule<P, Head::Base>, Head::Exponent<N>>, P::Output>;
}

/// The list of the units to which this preference promotes the dimension with the list `Powers`:
/// its derived rule, or else its base units.
pub trait SumUnits<Powers> {
    type Output;
}

impl<Powers> SumUnits<Powers> for DefaultPreference
where
    Self: BaseUnits<Powers>,
{
    type Output = <Self as BaseUnits<Powers>>::Output;
}

impl<P, Powers> SumUnits<Powers> for P
where
    P: BaseUnits<Powers>
        + CustomPreference<Derived: RuleFor<Powers, <P as BaseUnits<Powers>>::Output>>,
{
    type Output = Rule<P::Derived, Powers, <P as BaseUnits<Powers>>::Output>;
}

/// The list of the free units among these rules whose dimension has the list `Powers`, or `Fallback`.
pub trait RuleFor<Powers, Fallback> {
    type Output;
}

type Rule<Rules, Powers, Fallback> = <Rules as RuleFor<Powers, Fallback>>::Output;

impl<Powers, Fallback> RuleFor<Powers, Fallback> for () {
    type Output = Fallback;
}

impl<List, Own, P, Powers, Fallback> RuleFor<Powers, Fallback>
    for FreeUnits<List, Dimensions<Own>, P>
where
    Own: SameList<Powers, Output: IfElse<List, Fallback>>,
{
    type Output = Chosen<Own::Output, List, Fallback>;
}

impl<Left, Right, Powers, Fallback, Later> RuleFor<Powers, Fallback> for (Left, Right)
where
    Right: RuleFor<Powers, Fallback, Output = Later>,
    Left: RuleFor<Powers, Later>,
{
    type Output = Left::Output;
}

/// The preferred units: base units for free units, the context for context units, and fixed units
/// unchanged.
pub trait HasPreferred {
    type Output;
}

pub type Preferred<U> = <U as HasPreferred>::Output;

impl<List, Powers, P: BaseUnits<Powers>> HasPreferred for FreeUnits<List, Dimensions<Powers>, P> {
    type Output = FreeUnits<P::Output, Dimensions<Powers>, P>;
}

impl<U, Context> HasPreferred for ContextUnits<U, Context> {
    type Output = ContextUnits<Context, Context>;
}

impl<U> HasPreferred for FixedUnits<U> {
    type Output = Self;
}

/// The same units with the preference `P`.
pub trait WithPreference<P> {
    type Output;
}

impl<List, D, Old, P> WithPreference<P> for FreeUnits<List, D, Old> {
    type Output = FreeUnits<List, D, P>;
}

impl<U: WithPreference<P>, Context, P> WithPreference<P> for ContextUnits<U, Context> {
    type Output = ContextUnits<U::Output, Context>;
}

impl<U: WithPreference<P>, P> WithPreference<P> for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}
