//! What only the expansions of the macros need. Most of it is for units in braces, which a macro
//! cannot look into, so that the compiler has to do its work.

mod braces;
mod check;
mod expected;
mod failure;
mod lazy_size;
mod size;
mod zero;

pub use braces::{
    ApplyPrefix, AsFactor, Definition, DimOf, DimensionPower, DimensionProduct, LaterFactors,
    ListOf, PreferenceOfBoth, WithPrefix,
};
pub use check::{
    BaseRule, Checked, Defining, DerivedRule, Distinct, InProduct, StepFits, UnderPrefix, require,
};
pub use expected::{DimensionProof, ExpectsQuantity, ExpectsUnits, MeasureOf, UnitsOf};
pub use failure::{Failed, StandIn};
pub use lazy_size::LazySize;
pub use size::SizeProduct;
pub use zero::zero_in_steps;
