//! Preferences: the units in which a dimension is expressed.

use core::fmt::Debug;

use crate::list::{Chosen, IfElse, IsSame, Keyed, Pwr, SameList};

/// A choice of units for promotion, defined by [`preferunits!`](crate::preferunits), which has an
/// example. Do not implement it in any other way.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a preference",
    note = "define one, as in `preferunits! {{ Cgs, base = [\"cm\", \"g\"] }}`, or use the built-in `Derived`"
)]
pub trait Preference:
    Copy + Debug + 'static + PreferenceSeal + JointPreference<Self, Output = Self>
{
}

/// Implemented only for the default and for what the macro defines.
pub trait PreferenceSeal {}

/// The preference of units that have none attached: SI base units.
///
/// ```
/// use unitful::DefaultPreference;
/// use unitful::prelude::*;
///
/// let work = (2.0 * u!("kJ", Derived)).prefer(DefaultPreference);
/// assert_eq!((work + 5.0 * u!("J")).to_string(), "2005 kg m^2 s^-2");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct DefaultPreference;

/// What `preferunits!` implements.
pub trait CustomPreference: Keyed + Copy + Debug + 'static {
    /// Free units, each of one base dimension, as a tree of pairs, or `()` for none.
    type Base;
    /// The same, of free units that are each the rule for its whole dimension.
    type Derived;
}

impl PreferenceSeal for DefaultPreference {}
impl Preference for DefaultPreference {}
impl<P: CustomPreference> PreferenceSeal for P {}
#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<P: CustomPreference + JointPreference<P, Output = P>> Preference for P {}

/// The preference of a result: any preference wins over the default, and two different ones give
/// the default.
pub trait JointPreference<Rhs> {
    type Output;
}

pub type Joint<Left, Right> = <Left as JointPreference<Right>>::Output;

impl<Rhs> JointPreference<Rhs> for DefaultPreference {
    type Output = Rhs;
}

impl<P: CustomPreference> JointPreference<DefaultPreference> for P {
    type Output = P;
}

impl<P: CustomPreference, Q: CustomPreference> JointPreference<Q> for P
where
    Pwr<P>: SameList<Pwr<Q>, Output: IfElse<P, DefaultPreference>>,
{
    type Output = Chosen<IsSame<Pwr<P>, Pwr<Q>>, P, DefaultPreference>;
}
