//! Tags, which tell apart quantities of one dimension.
//!
//! [`Tagged`] is a wrapper that checks the tags and leaves all else to its quantity, so nothing
//! above this module knows of it.

use core::marker::PhantomData;

pub use interval::{Meant, MeantUnits, TemperatureInterval};
pub use join::{TaggedOperand, Untagged};
pub use product::ProductTag;
pub use tag::{AnyDimension, NatureForTag, PlainTag, Tag, TakesTag};

use crate::quantity::Quantity;

/// The quantity `Q` with the tag `K`, which keeps it apart from others of its dimension: a torque
/// from an energy, or an altitude from any other length.
///
/// It has the layout and the speed of `Q`. The built-in tags are in [`tags`](crate::tags), and
/// [`tag!`](crate::tag!) defines one. The [guide](crate::guide::tags) has more.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::tags::Torque;
///
/// let torque = (0.5 * u!("m") * (20.0 * u!("N"))).tagged(Torque);
/// assert_eq!(format!("{:.2}", (torque + torque).to(u!("lbf ft"))), "14.75 lbf ft");
///
/// let power = (torque * (60.0 * u!("rpm"))).to(u!("W"));
/// assert_eq!(format!("{power:.1}"), "62.8 W");
/// ```
///
/// # Operators
///
/// | Operator | Takes | Gives |
/// |---|---|---|
/// | `+`, `-`, `%`, their assigning forms | a quantity with the same tag | that tag |
/// | `==`, `<` | a quantity with the same tag | a `bool` |
/// | `*`, `/`, `*=`, `/=` | a number | that tag |
/// | `*`, `/` | a quantity or a unit | no tag |
///
/// As for [`Quantity`], the list of trait implementations below leaves out the operators.
#[repr(transparent)]
pub struct Tagged<K, Q> {
    quantity: Q,
    tag: PhantomData<fn() -> K>,
}

impl<T, D, U> Quantity<T, D, U> {
    /// This quantity with a tag. `From` does the same where the type is already named.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::{Tagged, tags::Torque};
    ///
    /// let torque = (20.0 * u!("N m")).tagged(Torque);
    /// let same: Tagged<Torque, Qty<u!("N m")>> = (20.0 * u!("N m")).into();
    /// assert_eq!(torque, same);
    /// assert_eq!(torque.untagged(), 20.0 * u!("J"));
    /// ```
    #[inline(always)]
    pub const fn tagged<K: Copy>(self, _tag: K) -> Tagged<K, Self>
    where
        U: TakesTag<K, D>,
    {
        Tagged::wrap(self)
    }
}

impl<K, Q> Tagged<K, Q> {
    /// The caller has checked that the quantity can take the tag.
    #[inline(always)]
    pub(crate) const fn wrap(quantity: Q) -> Self {
        Self { quantity, tag: PhantomData }
    }

    /// The quantity without its tag. [`Quantity::tagged`] has an example.
    #[inline(always)]
    pub fn untagged(self) -> Q {
        self.quantity
    }

    /// Borrows the quantity that [`untagged`](Self::untagged) gives. It works in `const` items.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// const SPEED: AngularVelocity = AngularVelocity::of(100.0, u!("rad/s"));
    /// const RATED: Power = Torque::of(30.0, u!("N m")).const_mul(*SPEED.untagged_ref());
    /// assert_eq!(RATED, 3.0 * u!("kW"));
    /// ```
    #[inline(always)]
    pub const fn untagged_ref(&self) -> &Q {
        &self.quantity
    }
}

/// Documents a method by a link to the same method of `Quantity`.
macro_rules! like {
    ($name:ident $(, $more:literal)?) => {
        concat!("Works like [`Quantity::", stringify!($name), "`]", $($more,)? ".")
    };
}

// Rustdoc lists methods in the order of their source, so the modules come last, the main ones first.

mod make;

mod convert;

mod pretty;

mod math;

mod define;
mod interval;
mod join;
mod product;
mod std_traits;
mod sum;
mod tag;
mod text;
mod untagged_left;
