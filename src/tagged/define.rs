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
/// The library's own names need no import. For a dimension of yours that has one of them, write
/// `self::Name`.
///
/// # Errors
///
/// As for [`u!`](crate::u).
#[macro_export]
macro_rules! tag {
    ($(#[$attribute:meta])* $visibility:vis $name:ident $(,)?) => {
        $crate::tag!(@ $(#[$attribute])* $visibility $name: $crate::__private::AnyDimension);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $units:literal $(,)?) => {
        $crate::tag!(@ $(#[$attribute])* $visibility $name: $crate::__private::u!($crate $units));
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $($path:ident)::+ $(,)?) => {
        $crate::tag!(@ $(#[$attribute])* $visibility $name:
            $crate::__private::dimension_named!($crate $($path)::+));
    };
    (@ $(#[$attribute:meta])* $visibility:vis $name:ident: $scope:ty) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name;

        impl $crate::Tag for $name {
            type Scope = $scope;
        }

        impl $crate::__private::PlainTag for $name {}
    };
    ($($other:tt)*) => {
        compile_error!(
            "expected one tag and perhaps its dimension, as in `tag! { pub Altitude: Length }`"
        );
    };
}
