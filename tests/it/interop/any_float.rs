//! `AnyFloat`, and the exact factor with which a type of the user's own converts.

use half::{bf16, f16};
use unitful::generic::{AnyFloat, Rescale, Scaling};
use unitful::prelude::*;

fn half(x: f64) -> AnyFloat<f16> {
    AnyFloat(f16::from_f64(x))
}

#[test]
fn a_wrapped_primitive_has_the_bits_of_the_bare_one() {
    macro_rules! check {
        ($($float:ident)*) => {$(
            let mut rng = fastrand::Rng::with_seed(12);
            for _ in 0..200 {
                let (x, y) = (rng.$float() * 300.0, rng.$float());
                let (a, b) = (AnyFloat(x), AnyFloat(y));
                assert_eq!((u!("°F") * a).value_in(u!("°C")).0, (u!("°F") * x).value_in(u!("°C")));
                assert_eq!((u!("W") * a).value_in(u!("dBm")).0, (u!("W") * x).value_in(u!("dBm")));
                assert_eq!((u!("ft") * a - u!("in") * b).value().0, (u!("ft") * x - u!("in") * y).value());
                assert_eq!((u!("m^2") * a).sqrt().value().0, x.sqrt());
                assert_eq!((u!("rad") * b).sin().0, y.sin());
            }
        )*};
    }
    check!(f32 f64);
}

#[test]
fn every_half_converts_to_within_its_rounding() {
    for x in (0..0x7c00).step_by(7).map(f16::from_bits) {
        for (found, exact) in [
            ((u!("km") * AnyFloat(x)).value_in(u!("mm")), x.to_f64() * 1e6),
            ((u!("nm") * AnyFloat(x)).value_in(u!("m")), x.to_f64() / 1e9),
            ((u!("K") * AnyFloat(x)).value_in(u!("°C")), x.to_f64() - 273.15),
        ] {
            assert_eq!(found.0, f16::from_f32(exact as f32), "{x}");
        }
    }
}

#[test]
fn only_the_result_has_to_fit_a_half() {
    // In inches, the first term is past the largest `f16`.
    let sum = u!("ft") * half(10_000.0) + u!("in") * half(1000.0);
    assert_eq!(sum.value(), half(3074.0));
    assert!(u!("km") * half(0.0) < u!("mm") * half(0.01));
    assert!(u!("km") * half(1.0) > u!("mm") * half(60_000.0));
    assert!((u!("m") * half(1e-4)).is_normal() && !(u!("m") * half(1e-5)).is_normal());
    assert!((u!("km") * half(1.0)).try_to(u!("mm")).is_err());
}

#[test]
fn it_is_a_real_in_every_way() {
    fn mean_speed<T: Real>(legs: &[Qty<u!("m"), T>], time: Qty<u!("s"), T>) -> Qty<u!("m/s"), T> {
        legs.iter().sum::<Qty<u!("m"), T>>() / time
    }
    let legs: [Qty<u!("m"), AnyFloat<bf16>>; 2] =
        ["1 km", "24 m"].map(|text| text.parse().unwrap());
    let time = (4.0 * u!("s")).cast();
    assert_eq!(format!("{:.1}", mean_speed(&legs, time)), "256.0 m s^-1");
    assert_eq!(size_of_val(&legs), 4);
}

/// Keeps what it was told.
#[derive(Clone, Debug, PartialEq)]
struct Probe(Option<(Ratio<i128>, Ratio<i128>)>);

impl Number for Probe {}

impl Rescale for Probe {
    fn rescale(self, scaling: impl Scaling) -> Self {
        Self(scaling.exact_factor_and_offset())
    }
}

#[test]
fn a_scaling_tells_its_exact_factor() {
    macro_rules! check {
        ($($from:tt to $to:tt is $expected:expr;)*) => {$(
            let expected: Option<[i128; 4]> = $expected;
            let expected = Probe(expected.map(|[a, b, c, d]| (Ratio::new(a, b), Ratio::new(c, d))));
            assert_eq!((u!($from) * Probe(None)).value_in(u!($to)), expected);
            let at_run_time = DynQuantity::new(Probe(None), u!($from)).try_to(u!($to));
            assert_eq!(at_run_time.unwrap().value(), expected);
        )*};
    }
    check! {
        "mi" to "km" is Some([1_609_344, 1_000_000, 0, 1]);
        "°F" to "°C" is Some([5, 9, -160, 9]);
        "Qm" to "m" is Some([10_i128.pow(30), 1, 0, 1]);
        "Qm" to "qm" is None;
        "°" to "rad" is None;
        "W" to "dBW" is None;
        "dBm" to "dBW" is None;
    }
}

#[test]
fn a_converter_gives_what_to_gives() {
    let to_millimeters = unitful::Converter::new(u!("km"), u!("mm")).unwrap();
    let to_fahrenheit = unitful::Converter::new(u!("K"), u!("°F")).unwrap();
    let numbers: Vec<_> =
        (0..0x7c00).step_by(7).map(|bits| AnyFloat(f16::from_bits(bits))).collect();
    let mut column = numbers.clone();
    to_fahrenheit.convert_slice(&mut column);
    for (x, fahrenheit) in numbers.into_iter().zip(column) {
        assert_eq!(to_millimeters.convert(x), (u!("km") * x).value_in(u!("mm")));
        assert_eq!(fahrenheit, (u!("K") * x).value_in(u!("°F")));
    }
    assert_eq!(to_millimeters.convert(AnyFloat(f16::from_f32(0.03125))).0, f16::from_f32(31250.0));
}
