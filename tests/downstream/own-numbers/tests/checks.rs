//! The types of this crate pass the checks that the library's own tests put to `Decimal` and glam.

#[allow(dead_code)]
#[macro_use]
#[path = "../../../it/oracle"]
mod oracle {
    #[macro_use]
    pub mod added;
    pub mod numbers;
    pub mod outcome;
    pub mod scales;
}

use downstream_own_numbers::{Milli, Pair, Sixtieths, Wrapped};
use unitful::prelude::*;
use unitful::tags::Torque;

#[test]
fn a_fixed_point_number_rounds_once() {
    check_conversions!(Milli, "ft", "m");
    check_conversions!(Milli, "°C", "°F");
    check_conversions!(Milli, "°", "rad");
    check_conversions!(Sixtieths, "in", "cm");
    check_arithmetic!(Milli, "ft", "in");
    check_arithmetic!(Sixtieths, "cm", "in");
}

#[test]
fn a_vector_of_floats_gives_the_bits_of_its_elements() {
    check_vector!(f64, |x| Pair([x; 2]), "in", "ft");
    check_vector!(f64, |x| Pair([x; 2]), "km", "ft");
    check_vector!(f64, |x| Pair([x; 2]), "°C", "°F");
    assert!((Pair([1.0, 1e308]) * u!("km")).try_to(u!("m")).is_err());
}

#[test]
fn a_vector_of_integers_is_exact_or_refused() {
    let step = || Pair([3, -4]) * u!("km");
    assert_eq!(step().value_in(u!("m")), Pair([3000, -4000]));
    assert_eq!((step() + Pair([5, 6]) * u!("m")).value(), Pair([3005, -3994]));
    assert_eq!((step() * 6 / 2).value(), Pair([9, -12]));
    assert!(step().try_to(u!("μm")).is_err());
}

#[test]
fn the_types_stand_on_either_side_of_an_operator() {
    let length = Milli(1500) * u!("m");
    assert_eq!((Milli(2000) * length).to_string(), "3.000 m");
    assert_eq!((length * 2i16).to_string(), "3.000 m");
    assert_eq!((2i16 * &length).to_string(), "3.000 m");
    assert_eq!((Milli(1000) / length).to_string(), "0.667 m^-1");
    assert_eq!((Milli(500) / u!("s")).to_string(), "0.500 s^-1");
    assert_eq!((Milli(2000) * (Milli(4000) * u!("N m")).tagged(Torque)).to_string(), "8.000 N m");
    assert_eq!((Pair([1.0, 2.0]) * (3.0 * u!("s"))).value(), Pair([3.0, 6.0]));
}

#[test]
fn text_and_stored_values_keep_every_digit() {
    let height: Qty<u!("m"), Milli> = "5 ft 11 in".parse().unwrap();
    assert_eq!(serde_json::to_string(&height).unwrap(), r#""1.803 m""#);
    assert!("1 μm".parse::<Qty<u!("m"), Milli>>().is_err());
    assert!("3000 km".parse::<Qty<u!("m"), Milli>>().is_err());

    let bytes = postcard::to_allocvec(&height).unwrap();
    assert_eq!(
        postcard::from_bytes::<Qty<u!("cm"), Milli>>(&bytes).unwrap().value(),
        Milli(180_300)
    );

    let third = Sixtieths(20) * u!("hr");
    let json = serde_json::to_string(&third).unwrap();
    assert_eq!(json, r#""1/3 hr""#);
    assert_eq!(
        serde_json::from_str::<Qty<u!("hr"), Sixtieths>>(&json).unwrap().value(),
        Sixtieths(20)
    );

    let json = serde_json::to_string(&(Pair([1.5, 2.0]) * u!("km"))).unwrap();
    assert_eq!(
        serde_json::from_str::<Qty<u!("m"), Pair<f64>>>(&json).unwrap().value(),
        Pair([1500.0, 2000.0])
    );
}

#[test]
fn a_wrapped_float_behaves_as_the_float_does() {
    assert!((u!("km") * Wrapped(1e308)).try_to(u!("m")).is_err());
    assert!(DynQuantity::from(u!("km") * Wrapped(1e308)).try_to(u!("m")).is_err());
    assert!(u!("km") * Wrapped(1e306) < u!("m") * Wrapped(f64::INFINITY));
    assert!(u!("km") * Wrapped(0.0) < u!("nm") * Wrapped(5e-324));
    for x in (1..1000).map(|x| Wrapped(x.into())) {
        assert_eq!(u!("cm") * x, (u!("cm") * x).to(u!("m")));
        assert_eq!(u!("ft") * x, (u!("ft") * x).to(u!("m")));
        assert_eq!(u!("°F") * x, (u!("°F") * x).to(u!("°C")));
        assert!(u!("cm") * Wrapped(x.0 + 1e-9) > (u!("cm") * x).to(u!("m")));
    }
}
