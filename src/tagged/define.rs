//! `tag!`.

/// Defines a [`Tag`](crate::Tag), which keeps quantities apart from others of their dimension.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::{Tagged, tag};
///
/// tag! { pub Altitude: Length }
/// tag! { pub Airspeed: "kn" }
/// tag! { pub Estimate }
///
/// let cruise: Tagged<Altitude, Qty<u!("ft")>> = (35_000.0 * u!("ft")).tagged(Altitude);
/// assert!(cruise > (10.0 * u!("km")).tagged(Altitude));
/// assert_eq!((926.0 * u!("km/hr")).tagged(Airspeed).simplify().round_to(u!("kn")).value(), 500.0);
/// assert_eq!((3 * u!("kg")).tagged(Estimate).to_string(), "3 kg");
/// ```
///
/// | After the colon | The tag is for |
/// |---|---|
/// | The name of a dimension, or of a type in [`si`](crate::si) | that dimension |
/// | A unit string | its dimension, and [simplifies](crate::Tagged::simplify) to those units |
/// | No colon | any dimension |
///
/// A bare name such as `Length` always means the library's dimension, and needs no import. If a
/// dimension of yours has the same name, write a path to it, such as `screen::Length` or
/// `self::Length`.
///
/// # Errors
///
/// It is a compile error if the unit string cannot be read, as in [`u!`](crate::u).
#[macro_export]
macro_rules! tag {
    ($($definition:tt)*) => {
        $crate::__private::tag! { $crate $($definition)* }
    };
}
