//! What `impl_number!` and `impl_container!` expand to. None of this is API.

pub use super::big::{
    BigImage, BigRoute, Unbounded, big_order, big_quotient, big_to_f64, convert_big,
};
pub use super::container::{
    BySize, Imaginary, KeepsType, NotLevel, convert_elements, convert_elements_at_run_time,
    elements_to_compare, largest_element, meet_elements, or_note, rescale_floats, round_elements,
};
pub use super::fixed_point::{
    convert_fixed, fixed_cast, fixed_one, fixed_part, fixed_part_image, fixed_quotient, meet_fixed,
};
pub use super::operators::tagged;
pub use crate::convert::{CompareAcross, Convert, Path, Readings, Rounds, compare_in_order};
pub use crate::dynamic::number::{DynConversion, Infinities, convert_exactly};
pub use crate::factor::{Conversion, Format, Fraction, Unfit, Wide};
pub use crate::number::Assign;
pub use crate::number::fixed_point::{exact_value, nearest, nearest_unless_lost, order_across};
pub use crate::number::{
    Arithmetic, Calculation, CastFrom, Comparands, DivideExactly, DynArithmetic, ExactlyDividing,
    Mix, Operands, Ordered, Unity, Update, Widening,
};
pub use crate::operation::{Adding, Dividing, Multiplying, Remainder, Subtracting};
pub use crate::promote::{ByCopy, Meet, Route, UpdateMethod};
pub use crate::quantity::Part;
pub use crate::quantity::ops::left::{LeftResult, ResultForLeftNumber, quantity_of};
pub use crate::quantity::ops::{BareNumber, Operand, QuantityLike};
pub use crate::units::{Inverse, Supports, UnitReciprocal};
