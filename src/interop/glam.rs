//! glam's vectors as the number of a quantity.

use core::ops::Mul;

use crate::extension::{Geometry, HasCross, HasZ};
use crate::generic::{Container, Vector};
use crate::operation::Multiplying;
use crate::quantity::ops::QuantityLike;
use crate::units::Supports;
use crate::{Number, Quantity};

/// Everything for one release series of the crate.
macro_rules! series {
    ($glam:ident) => {
        vectors!($glam, f32: Vec2[2] Vec3[3 HasZ cross] Vec3A[3 HasZ cross] Vec4[4 HasZ]);
        vectors!($glam, f64: DVec2[2] DVec3[3 HasZ cross] DVec4[4 HasZ]);
        rotations!($glam: Quat Mat2 Mat3 Mat3A Mat4 DQuat DMat2 DMat3 DMat4);
    };
}

macro_rules! vectors {
    ($glam:ident, $float:tt: $($vector:ident[$length:literal $($has_z:ident $($cross:ident)?)?])*) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $glam::$vector {}

        impl Container for $glam::$vector {
            type Element = $float;

            #[inline(always)]
            fn elements(&self) -> impl Iterator<Item = $float> {
                self.to_array().into_iter()
            }

            #[inline(always)]
            fn map_elements(self, map: impl FnMut($float) -> $float) -> Self {
                Self::from_array(self.to_array().map(map))
            }
        }

        crate::impl_container!($glam::$vector: $float);
        right_of!($float: [] $glam::$vector);

        impl Geometry for $glam::$vector {
            const LENGTH: usize = $length;

            #[inline(always)]
            fn dot(self, other: Self) -> $float {
                self.dot(other)
            }

            #[inline(always)]
            fn length(self) -> $float {
                self.length()
            }

            #[inline(always)]
            fn normalize(self) -> Self {
                self.normalize()
            }

            #[inline(always)]
            fn element_sum(self) -> $float {
                self.element_sum()
            }
        }

        $(
            impl $has_z for $glam::$vector {}

            $(impl HasCross for $glam::$vector {
                #[inline(always)]
                fn $cross(self, other: Self) -> Self {
                    self.$cross(other)
                }
            })?
        )?
    )*};
}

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
    ($glam:ident: $($rotation:ident)*) => {$(
        rotations!(@ $glam::$rotation, Quantity<V, D, U>);
        rotations!(@ $glam::$rotation, &Quantity<V, D, U>);
        crate::__operators!(times_tagged [] $glam::$rotation);
    )*};
    (@ $rotation:ty, $quantity:ty) => {
        #[doc(hidden)]
        impl<V: RotatedBy<Self> + Number, D, U: Supports<Multiplying>> Mul<$quantity> for $rotation {
            type Output = Quantity<V, D, U>;

            #[inline(always)]
            fn mul(self, rhs: $quantity) -> Quantity<V, D, U> {
                Quantity::wrap(V::rotated_by(rhs.into_number(), self))
            }
        }
    };
}

#[cfg(feature = "glam")]
series!(glam);
#[cfg(feature = "glam-0_33")]
series!(glam_0_33);
#[cfg(feature = "glam-0_32")]
series!(glam_0_32);
