//! glam's vectors as the number of a quantity.

mod methods;

use core::ops::{Add, Div, Mul, Sub};

use glam::{DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4};
use glam::{Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4};

pub use self::methods::VectorQuantity;
use self::methods::{Geometry, InSpace};
use super::Vector;
use crate::dimension::Dimension;
use crate::factor::{Format, Scale};
use crate::number::{Number, Rescale, Scaling};
use crate::operation::{Adding, Dividing, Multiplying, Subtracting};
use crate::quantity::ops::left::{ResultForLeftNumber, attach, on_the_left, pair, with_units};
use crate::quantity::ops::operand::bare_operand;
use crate::quantity::ops::{Addend, BareNumber, Operand};
use crate::quantity::{Qty, Quantity};
use crate::tagged::left_of_tagged;
use crate::units::{
    ContextUnits, FixedUnits, FreeUnits, Inverse, NoUnits, Supports, UnitReciprocal, Units,
};

macro_rules! vectors {
    ($scalar:ident $steps:ident: $($vector:ident[$length:literal])*) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $vector {}

        impl Vector for $vector {
            type Scalar = $scalar;
        }

        #[diagnostic::do_not_recommend]
        impl Rescale for $vector {
            #[inline(always)]
            fn rescale(self, scaling: impl Scaling) -> Self {
                // One component at a time would take a `Vec3A` out of its register.
                let steps = scaling.$steps();
                match (steps.from_level, steps.before, steps.scale, steps.after, steps.to_level) {
                    (None, None, Scale::One, None, None) => self,
                    (None, None, Scale::Times(factor), None, None) => self * factor,
                    (None, None, Scale::Over(divisor), None, None) => self / divisor,
                    _ => self.map(|component| scaling.apply(component)),
                }
            }

            const RESCALE_FORMAT: Option<Format> = $scalar::RESCALE_FORMAT;

            #[inline(always)]
            fn rescale_as_float(vector: &Self) -> Option<f64> {
                Some(if vector.is_nan() { f64::NAN } else { vector.abs().max_element().into() })
            }

            #[inline(always)]
            fn rescale_beside(coarse: Self, fine: &Self, there: impl Scaling, back: impl Scaling) -> Self {
                let beside = |at| $scalar::rescale_beside(coarse[at], &fine[at], there, back);
                Self::from_array(core::array::from_fn(beside))
            }
        }

        impl Geometry for $vector {
            const LENGTH: usize = $length;

            #[inline(always)]
            fn dot(self, other: Self) -> $scalar {
                self.dot(other)
            }

            #[inline(always)]
            fn length(self) -> $scalar {
                self.length()
            }

            #[inline(always)]
            fn normalize(self) -> Self {
                self.normalize()
            }

            #[inline(always)]
            fn element_sum(self) -> $scalar {
                self.element_sum()
            }
        }

        #[cfg(feature = "serde")]
        #[diagnostic::do_not_recommend]
        impl super::serde::Stored for $vector {}

        pair!([] $scalar, $vector);

        // The bare vector, to the left of a unit or a quantity.
        bare_operand!([] &$vector => $vector, |self| *self);
        with_units!(attach: [] $vector);
        pair!([T,] $vector, T);
        left_of_tagged!([] $vector);
    )*};
}

vectors!(f32 steps_f32: Vec2[2] Vec3[3] Vec3A[3] Vec4[4]);
vectors!(f64 steps_f64: DVec2[2] DVec3[3] DVec4[4]);

impl methods::HasZ for Vec4 {}
impl methods::HasZ for DVec4 {}

macro_rules! in_space {
    ($($vector:ident)*) => {$(
        impl methods::HasZ for $vector {}

        impl InSpace for $vector {
            #[inline(always)]
            fn cross(self, other: Self) -> Self {
                self.cross(other)
            }
        }
    )*};
}

in_space!(Vec3 Vec3A DVec3);

/// A vector that `R` multiplies. As `Self`, a vector that is not yet known makes the compiler wait,
/// where `R: Mul<V>` would have it try quantities of quantities without end.
#[diagnostic::on_unimplemented(
    message = "a `{R}` cannot rotate a quantity of `{Self}`",
    note = "the quantity must hold a vector of the size and the float type of the rotation"
)]
pub trait RotatedBy<R> {
    fn rotated_by(self, rotation: R) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V: Vector, R: Mul<V, Output = V>> RotatedBy<R> for V {
    #[inline(always)]
    fn rotated_by(self, rotation: R) -> V {
        rotation * self
    }
}

/// `rotation * vector`, which keeps the units.
macro_rules! rotations {
    ($($rotation:ident)*) => {$(
        rotations!(@ $rotation, Quantity<V, D, U>);
        rotations!(@ $rotation, &Quantity<V, D, U>);
        left_of_tagged!(*[] $rotation);
    )*};
    (@ $rotation:ident, $quantity:ty) => {
        impl<V: RotatedBy<Self> + Number, D, U: Supports<Multiplying>> Mul<$quantity> for $rotation {
            type Output = Quantity<V, D, U>;

            #[inline(always)]
            fn mul(self, rhs: $quantity) -> Quantity<V, D, U> {
                Quantity::wrap(V::rotated_by(rhs.into_number(), self))
            }
        }
    };
}

rotations!(Quat Mat2 Mat3 Mat3A Mat4 DQuat DMat2 DMat3 DMat4);
