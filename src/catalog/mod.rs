//! The built-in prefixes, units and dimensions, expanded from the table in `unitful-syntax`.
//!
//! An error message shows a dimension by a struct that has the name of the dimension's trait. The
//! compiler would print the whole path of both if both were exported, so the structs are local to
//! the function `dims`, and print as `dims::Length`. The name `dim` is taken in nalgebra.
//! Only those names may depend on the impls in `dims`, since rust-analyzer does not see them.

#![allow(missing_docs, non_local_definitions)]

mod density;
mod simplify;
mod temperature;

pub use simplify::{NAMED_UNITS, SimplestUnits};
pub use temperature::{AbsoluteScaleTemperature, RelativeScaleTemperature};

use typenum::{Equal, False};

use self::atoms::{Gram, Kilo, Kilogram};
use crate::define::ApplyPrefix;
use crate::dimension::{Catalog, Dimension, Landmarks};
use crate::list::{
    Chosen, IfElse, IsSame, Merge, MergeHeads, NoFactors, Pwr, SameHeads, SameList, shortcuts,
};

unitful_macros::catalog!(crate);

// The kilogram is an atom of its own, as it is a base unit.
impl<A> ApplyPrefix<A> for Kilo<NoFactors>
where
    Pwr<A>: SameList<Pwr<Gram>, Output: IfElse<Kilogram, Kilo<A>>>,
{
    type Output = Chosen<IsSame<Pwr<A>, Pwr<Gram>>, Kilogram, Kilo<A>>;
}

/// [`Landmarks::Names`], from the one place that can name those structs.
pub trait NameTable {
    type Names;
}

impl Landmarks for Catalog {
    type Names = <Self as NameTable>::Names;
    type GainDimension = <dimensions::GainDim as Dimension>::List;
    type Decibel = unitful_macros::u!(crate "dB");
    type Radian = unitful_macros::u!(crate "rad");
}

unitful_macros::preferunits! {
    crate
    /// The preference for the SI units that have names of their own: two different units of one of
    /// these dimensions promote to J, N, W, Pa, C, V, Ω, F, H, Wb, T or J s.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let work = 2.0 * u!("kJ", Derived) + 500.0 * u!("N m");
    /// assert_eq!(work.to_string(), "2500 J");
    /// ```
    #[doc(alias = "promote_to_derived")]
    pub Derived,
    derived = ["J", "N", "W", "Pa", "C", "V", "Ω", "F", "H", "Wb", "T", "J s"],
}
