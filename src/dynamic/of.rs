//! `Quantity::of`, which takes a number into a type by the rules of text.

use core::marker::PhantomData;

use unitful_syntax::Buffer;

use super::target::{HasInterpretation, Target};
use crate::dimension::SameDimension;
use crate::factor::Conversion;
use crate::number::ConstantSteps;
use crate::operation::Converting;
use crate::quantity::Quantity;
use crate::units::{Spelled, Units};

/// The conversion of a number that is written in `From` into a type in `To` with the tag `K`.
pub struct Entering<From, To, K>(PhantomData<(From, To, K)>);

impl<From, To, K> Clone for Entering<From, To, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, K> Copy for Entering<From, To, K> {}

impl<From: Units, To: Units, K: HasInterpretation> ConstantSteps for Entering<From, To, K> {
    const CONVERSION: Conversion = {
        let target = Target::in_units::<To, K>();
        if let (Some(misreading), Some(name)) =
            (target.misreading(From::TERMS), Spelled::<From::List>::NAME)
        {
            let mut message = Buffer::<255>::EMPTY;
            let _ = message.push("`") && message.push(name) && message.push("` ");
            let fits = message.push(misreading.reason());
            panic!("{}", if fits { message.as_str() } else { misreading.reason() });
        }
        Conversion::between(target.meant(From::TERMS), To::TERMS)
    };
}

macro_rules! of {
    ($(#[$doc:meta])* $float:ident, $steps:ident) => {
        impl<D, U: Units> Quantity<$float, D, U> {
            $(#[$doc])*
            #[doc(alias = "new")]
            #[inline(always)]
            pub const fn of<V: Units>(value: $float, _units: V) -> Self
            where
                U: Units<Dim = D>,
                V::Dim: SameDimension<D, Converting>,
            {
                Self::wrap(Entering::<V, U, ()>::$steps.run_in_const(value))
            }
        }
    };
}

of! {
    /// `value` in any `units` of the dimension, converted to the units of the type. It works in
    /// `const` items, and reads its arguments as `parse` reads text.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// const SPAN: Qty<u!("m")> = <Qty<u!("m")>>::of(2.5, u!("km"));
    /// assert_eq!(SPAN.value(), 2500.0);
    ///
    /// // For a difference, `°C` stands for the size of its degree.
    /// assert_eq!(<Qty<u!("Δ°C")>>::of(2.0, u!("°C")).value(), 2.0);
    /// ```
    ///
    /// `cargo build` refuses what `parse` refuses, such as a rate that may count revolutions or
    /// radians. [`to_via`](Self::to_via) and [`to`](Self::to) each say which is meant.
    ///
    /// ```compile_fail,E0080
    /// # use unitful::prelude::*;
    /// <Qty<u!("rpm")>>::of(50.0, u!("Hz"));
    /// ```
    f64, F64
}

of! {
    /// The same function for `f32`. The one for `f64` has an example.
    f32, F32
}
