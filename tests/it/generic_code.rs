//! Dimension traits, and code that is generic over numbers and units.

use unitful::constants::SPEED_OF_LIGHT;
use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same};

fn speed(d: impl Length<Value = f64>, t: impl Time<Value = f64>) -> Qty<u!("m/s")> {
    d.to(u!("m")) / t.to(u!("s"))
}

fn energy<T: Real>(m: impl Mass<Value = T>, v: impl Velocity<Value = T>) -> Qty<u!("J"), T> {
    let v = v.to(u!("m/s"));
    (m.to(u!("kg")) * v * v * T::literal(0.5)).to(u!("J"))
}

fn total<L: Length + core::iter::Sum>(parts: impl IntoIterator<Item = L>) -> L {
    parts.into_iter().sum()
}

#[test]
fn dimension_traits_take_any_unit_of_any_kind() {
    assert_same(speed(3.0 * u!("km"), 2.5 * u!("min")), 20.0 * u!("m/s"));
    let (fixed, in_context) = (6.0 * u!("m").fixed(), 2.0 * u!("s").with_context(u!("hr")));
    assert_same(speed(fixed, in_context), 3.0 * u!("m/s"));
    assert_same(speed(6.0 * u!("J/N"), 2.0 * u!("1/Hz", Derived)), 3.0 * u!("m/s"));
}

#[test]
fn real_is_the_one_bound() {
    assert_same(energy(500.0 * u!("g"), 2.0 * u!("m/s")), 1.0 * u!("J"));
    assert_same(energy(u!("g") * 500f32, u!("m/s") * 2f32), u!("J") * 1f32);
}

#[test]
fn a_sum_keeps_the_callers_type() {
    assert_same(total([1 * u!("ft"), 2 * u!("ft")]), 3 * u!("ft"));
    assert_same(total(promote![1.0 * u!("m"), 2.0 * u!("cm")]), 1.02 * u!("m"));
}

#[test]
fn impl_length_takes_any_number_type() {
    fn label(length: impl Length + std::fmt::Display) -> String {
        format!("{length}, of {}", dimension(&length))
    }
    assert_eq!(label(u!("in") * 3u8), "3 in, of L");
    assert_eq!(label(Ratio::new(1, 2) * u!("mi")), "1/2 mi, of L");
}

#[test]
fn conversions_through_a_trait_borrow() {
    fn both<L: Length<Value: Real>>(length: &L) -> (L::Value, L::Value) {
        (length.value_in(u!("m")), length.to(u!("cm")).value())
    }
    fn fahrenheit(reading: impl Temperature<Value = f64>) -> f64 {
        reading.value_in(u!("°F"))
    }
    fn marathon() -> impl Length<Value = f64> {
        42.195 * u!("km")
    }
    assert_same(both(&(u!("km") * 2f32)), (2e3f32, 2e5f32));
    assert_same(fahrenheit(100.0 * u!("°C")), 212.0);
    assert_same(marathon().to(u!("m")), 42195.0 * u!("m"));
}

#[test]
fn value_and_convert_work_through_a_trait() {
    fn stored<L: Length>(length: L) -> <L as Length>::Value {
        length.value()
    }
    fn meters<T: Real>(length: impl Length<Value = T>) -> Qty<u!("m"), T> {
        length.convert()
    }
    fn lap() -> impl Length<Value = f64> {
        0.4 * u!("km")
    }
    assert_same(stored(u!("ft") * 3u8), 3u8);
    assert_same([meters(lap()), lap().convert()], [400.0 * u!("m"); 2]);
}

#[test]
fn impls_on_different_dimensions_do_not_overlap() {
    trait Describe {
        fn describe(&self) -> &'static str;
    }
    impl<T, U> Describe for Quantity<T, LengthDim, U> {
        fn describe(&self) -> &'static str {
            "length"
        }
    }
    impl<T, U> Describe for Quantity<T, TimeDim, U> {
        fn describe(&self) -> &'static str {
            "time"
        }
    }
    let time = 1.0 * u!("km") / (2.0 * u!("mph"));
    assert_eq!([(1 * u!("ft")).describe(), time.describe()], ["length", "time"]);
}

#[test]
fn real_has_every_operator() {
    fn mixed<T: Real>(a: Qty<u!("m"), T>, b: Qty<u!("cm"), T>, k: T) -> Qty<u!("m"), T> {
        let mut sum = a + b - (-a) * k + a / k;
        sum += b;
        sum -= a % b;
        sum *= k;
        if sum > b && a != b { sum.abs().max(b) } else { Quantity::new(k, u!("m")) }
    }
    fn period<T: Real>(frequency: T) -> Qty<u!("ms"), T> {
        (u!("Hz") * frequency).recip().convert()
    }
    fn cube<T: Real>(sides: &[Qty<u!("m"), T>]) -> Qty<u!("m^3"), T> {
        sides.iter().map(|side| side.powi::<3>()).sum()
    }
    assert_same(mixed(1.0 * u!("m"), 75.0 * u!("cm"), 2.0), 9.5 * u!("m"));
    assert_same(period(50f32).value().round(), 20f32);
    assert_same(cube(&[1.0 * u!("m"), 2.0 * u!("m")]), 9.0 * u!("m^3"));
}

#[test]
fn real_takes_constants_by_cast() {
    fn beta<T: Real>(v: impl Velocity<Value = T>) -> T {
        (v.to(u!("m/s")) / SPEED_OF_LIGHT.cast::<T>()).value()
    }
    assert_near(beta(149_896.229 * u!("km/s")), 0.5);
    assert_same(beta(u!("m/s") * 149_896_229f32), 0.5f32);
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn real_has_the_functions_beside_num_traits() {
    use unitful::num_traits::Float;

    fn reach<T: Real>(v: Qty<u!("m/s"), T>, angle: Qty<u!("°"), T>) -> Qty<u!("m"), T> {
        (v * v).sqrt() * v * (angle * T::literal(2.0)).sin() / (u!("m/s^2") * T::literal(10.0))
    }
    fn bare<T: Real + Float>(x: T) -> T {
        x.sqrt().hypot(T::zero()).abs().max(T::one()).mul_add(x, T::literal(0.5))
    }
    assert_same(reach(20.0 * u!("m/s"), 45.0 * u!("°")), 40.0 * u!("m"));
    assert_same(bare(4.0), 8.5);
}

#[test]
fn code_can_be_generic_over_units() {
    fn perimeter<T: Real, U: LengthUnits + ScalarUnits>(a: Qty<U, T>, b: Qty<U, T>) -> Qty<U, T> {
        let mut half = a + b;
        half -= -a - b;
        half * T::literal(1.0)
    }
    fn in_units<U: LengthUnits>(length: impl Length<Value = f64>, units: U) -> Qty<U> {
        length.to(units)
    }
    fn meters<U: LengthUnits>(length: Qty<U>) -> f64 {
        length.value_in(u!("m"))
    }
    fn larger<U: Units>(a: Qty<U>, b: Qty<U>) -> Qty<U> {
        if a < b { b } else { a }
    }
    fn make<U: Units>(value: f64, units: U) -> Qty<U> {
        Quantity::new(value, units)
    }
    assert_same(perimeter(3.0 * u!("ft"), 4.0 * u!("ft")), 14.0 * u!("ft"));
    assert_same(in_units(1.0 * u!("ft"), u!("in")), 12.0 * u!("in"));
    assert_same(meters(2.0 * u!("km")), 2000.0);
    assert_same(larger(make(1.0, u!("°C")), make(2.0, u!("°C"))), 2.0 * u!("°C"));
}

#[test]
fn generic_units_have_the_ordering_functions() {
    fn limited<T: Real, U: ScalarUnits>(x: Qty<U, T>, limit: Qty<U, T>) -> Qty<U, T> {
        x.abs().min(limit).clamp(-limit, limit)
    }
    fn is_long<U: LengthUnits>(length: Qty<U>) -> bool {
        length.to(u!("m")) > 1.0 * u!("km")
    }
    fn sum<U: ScalarUnits>(parts: &[Qty<U>]) -> Qty<U> {
        2.0 * parts.iter().sum::<Qty<U>>() / 2.0
    }
    assert_same(limited(-5.0 * u!("A"), 3.0 * u!("A")), 3.0 * u!("A"));
    assert!(is_long(1.0 * u!("mi")));
    assert_same(sum(&[1.0 * u!("s"), 2.0 * u!("s")]), 3.0 * u!("s"));
}

#[test]
fn every_quantity_is_an_abstract_quantity() {
    fn stored<Q: AbstractQuantity<Value: Copy>>(quantity: Q) -> Q::Value {
        *quantity.value_ref()
    }
    assert_same((stored(3 * u!("m")), stored(2.5 * u!("dBm"))), (3i64, 2.5));
}

/// Each function has the bounds that a user would take from the page of the method that it wraps.
mod copied_bounds {
    use unitful::generic::*;
    use unitful::prelude::*;

    use crate::assertions::{assert_same, ratio};

    type Mm = u!("mm");

    fn largest<T: Ordered, U: Units>(a: Qty<U, T>, b: Qty<U, T>) -> Qty<U, T> {
        a.max(b)
    }

    fn in_mm<T: ConvertTo<U, Mm>, U: LengthUnits>(x: Qty<U, T>) -> Qty<Mm, Converted<T, U, Mm>> {
        x.to(<Mm>::default())
    }

    #[test]
    fn an_ordered_number_has_its_methods_in_any_units() {
        fn middle<T: Ordered, U: ScalarUnits>(a: Qty<U, T>, b: Qty<U, T>, c: Qty<U, T>) -> f64 {
            a.abs().clamp(b, c).midpoint(c).rem_euclid(c).cast::<f64>().value()
        }
        assert_same(largest(3 * u!("ft"), 5 * u!("ft")), 5 * u!("ft"));
        assert_same(largest(u!("°C") * 2f32, u!("°C") * f32::NAN), u!("°C") * 2f32);
        assert_same(
            largest(ratio(1, 2) * u!("dBm"), ratio(1, 3) * u!("dBm")),
            ratio(1, 2) * u!("dBm"),
        );
        assert_eq!(middle(-2 * u!("m"), 4 * u!("m"), 10 * u!("m")), 7.0);
    }

    #[test]
    fn a_conversion_takes_each_kind_of_number() {
        assert_same(in_mm(0.5 * u!("in")), 12.7 * u!("mm"));
        assert_same(in_mm(u!("m") * 2u16), u!("mm") * 2000u16);
        assert_same(in_mm(1 * u!("in")), ratio(127, 5) * u!("mm"));
        assert_same(in_mm(ratio(1, 2) * u!("cm")), ratio(5, 1) * u!("mm"));
    }

    #[cfg(feature = "rust_decimal")]
    #[test]
    fn and_decimals() {
        let [half, one] = [5, 10].map(|tenths| u!("in") * rust_decimal::Decimal::new(tenths, 1));
        assert_eq!(in_mm(half).value(), rust_decimal::Decimal::new(127, 1));
        assert_eq!(largest(half, one), one);
    }

    #[test]
    fn a_power_is_scalar_and_can_be_raised_again() {
        fn excess<U: PowUnits<2>>(a: Qty<U>, b: Qty<U>) -> Qty<Raised<U, 2>> {
            (a - b).powi::<2>() * 2.0 - b.powi::<2>()
        }
        fn inverse_square<U: PowUnits<2, Power: PowUnits<-1>>>(
            x: Qty<U>,
        ) -> Qty<Raised<Raised<U, 2>, -1>> {
            x.powi::<2>().recip()
        }
        assert_same(excess(5.0 * u!("ft/s"), 2.0 * u!("ft/s")), 14.0 * u!("ft^2/s^2"));
        assert_same(inverse_square(2.0 * u!("m").fixed()), 0.25 * u!("m^-2").fixed());
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    #[test]
    fn a_root_has_its_own_bound() {
        fn root<U: RootUnits<2>>(x: Qty<U>) -> Qty<Rooted<U, 2>> {
            x.sqrt()
        }
        fn side<T: Ordered, U: RootUnits<3>>(volume: Qty<U, T>) -> Qty<Rooted<U, 3>, T::Real> {
            volume.cbrt()
        }
        assert_same(root(4.0 * u!("Hz")), 2.0 * u!("Hz^(1/2)"));
        assert_same(side(8 * u!("cm^3")), 2.0 * u!("cm"));
    }

    #[test]
    fn integers_share_one_bound() {
        fn age<T: Integer, U: ScalarUnits>(then: Qty<U, T>, now: Qty<U, T>) -> Option<Qty<U, T>> {
            now.wrapping_sub(then).checked_add(then.min(now))
        }
        assert_same(age(u!("ms") * 250u8, u!("ms") * 4u8), Some(u!("ms") * 14u8));
    }
}
