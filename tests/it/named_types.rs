//! The aliases of `si`, and the constants, constructors and helpers of every quantity.

use std::time::Duration;

use unitful::num_traits::ConstZero;
use unitful::si::f64::*;
use unitful::{DimensionedQuantity, DynQuantity, NoUnits, Qty, Quantity, linspace, si, uparse};

use crate::assertions::assert_same;

#[test]
fn products_quotients_and_sums_of_aliases_are_aliases() {
    const G: Acceleration = Acceleration::of(1.0, u!("ge"));
    let weight: Force = Mass::of(2.0, u!("t")) * G;
    assert_eq!(weight.simplify().to_string(), "19613.3 N");

    let work: Energy = Force::from_value(6.0) * Length::from_value(2.0);
    let power: Power = work / Time::from_value(4.0);
    let current: ElectricCurrent = power / ElectricPotential::from_value(1.5);
    let total: Energy = work + 1.0 * u!("kJ");
    let share: Ratio = work / total;
    assert_eq!((current.value(), total.value(), share.value()), (2.0, 1012.0, 12.0 / 1012.0));

    let size: Information = InformationRate::of(8.0, u!("kbit/s")) * Time::of(2.0, u!("s"));
    assert_eq!(size.to_string(), "2000 B");

    let single: si::f32::Velocity = si::f32::Length::of(1.0, u!("km")) / (u!("s") * 8f32);
    assert_same(single.value(), 125f32);
}

#[test]
fn constants_are_those_of_the_number() {
    fn zero<Q: ConstZero>() -> Q {
        Q::ZERO
    }
    assert_same(Length::ZERO, 0.0 * u!("m"));
    assert_same(zero::<Qty<u!("mV"), i16>>(), u!("mV") * 0i16);
    assert_same(<Qty<u!("in"), unitful::Ratio<i64>>>::ZERO, unitful::Ratio::from(0i64) * u!("in"));
    assert_same(zero::<Torque>(), Torque::from_value(0.0));
    assert_same(Length::INFINITY.value(), f64::INFINITY);
    assert_same(si::f32::Angle::NEG_INFINITY.value(), f32::NEG_INFINITY);
    assert_same(<Qty<u!("°C")>>::NAN.value(), f64::NAN);
    assert_same((Time::MIN.value(), Torque::MAX.value()), (f64::MIN, f64::MAX));
    assert_same(<Qty<u!("mm"), u8>>::MAX, u!("mm") * 255u8);
}

#[test]
fn const_functions_give_the_bits_of_the_operators() {
    macro_rules! check {
        ($x:expr, $y:expr, $float:ty: $($from:tt $to:tt),*) => {$(
            let (a, b) = (u!($from) * $x, u!("lb") * $y);
            assert_same(a.const_to(u!($to)), a.to(u!($to)));
            assert_same(<Qty<u!($to), $float>>::of($x, u!($from)), a.to(u!($to)));
            let a = u!("ft/s") * $x;
            assert_same((a.const_mul(b), a.const_div(b)), (a * b, a / b));
        )*};
    }
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..500 {
        let mut draw = || (random.f64() - 0.5) * 10f64.powi(random.i32(-6..9));
        let (x, y) = (draw(), draw());
        check!(x, y, f64: "km" "m", "cm" "m", "psi" "Pa", "°F" "°C", "K" "°F", "dBm" "dBW");
        check!(x as f32, y as f32, f32: "mph" "m/s", "°C" "°F", "°" "rad", "qm^3" "m^3");
    }
}

#[test]
fn const_functions_work_in_const_items() {
    const SPAN: Qty<u!("m")> = Quantity::new(2.5, u!("km")).const_to(u!("m"));
    const AREA: si::f32::Area =
        si::f32::Length::of(3.0, u!("m")).const_mul(Quantity::new(2.0, u!("m")));
    const ROOM: ThermodynamicTemperature = ThermodynamicTemperature::of(26.85, u!("°C"));
    const WATT: Power = Power::of(30.0, u!("dBm"));
    const LEVEL: Qty<u!("dBm")> = Power::from_value(100.0).const_to(u!("dBm"));
    assert_eq!((SPAN.value(), AREA.value(), ROOM.value()), (2500.0, 6.0, 300.0));
    assert_eq!((WATT.value(), LEVEL.value()), (1.0, 50.0));
}

#[test]
fn a_ratio_is_exact_where_both_sides_are_whole() {
    for n in 1..300 {
        let n = f64::from(n);
        assert_eq!((n * u!("mi")).ratio(5280.0 * u!("ft")), n);
        assert_eq!((n * 1760.0 * u!("yd")).ratio(n * u!("mi")), 1.0);
    }
    assert_same((u!("N m") * 3f32).ratio(u!("kJ") * 0.5f32), 0.006f32);
    assert_eq!((50.0 * u!("%")).ratio(2.0 * NoUnits), 0.25);
}

#[test]
fn a_ratio_that_fits_survives_an_overflow_on_the_way() {
    let huge = 2f64.powi(1020);
    assert_eq!((huge * u!("km")).ratio(huge * u!("mm")), 1e6);
    assert_eq!((huge * u!("mm")).ratio(huge * u!("km")), 1e-6);
    assert_eq!((1.0 * u!("mm")).ratio(f64::INFINITY * u!("km")), 0.0);
}

#[test]
fn signs_and_classes_follow_the_floats() {
    for x in [0.0, -0.0, 1.5, -1e-40, 1e-310, f64::MIN_POSITIVE, f64::NEG_INFINITY, f64::NAN] {
        let (double, single, y) = (x * u!("V"), u!("V") * x as f32, x as f32);
        assert_eq!(double.is_sign_positive(), x.is_sign_positive(), "{x}");
        assert_eq!(single.is_sign_negative(), y.is_sign_negative(), "{x}");
        assert_eq!((double.is_normal(), single.is_normal()), (x.is_normal(), y.is_normal()), "{x}");
    }
}

#[test]
fn linspace_starts_and_ends_exactly_and_never_turns_back() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let mut draw = || (random.f64() - 0.5) * 10f64.powi(random.i32(-3..4));
        let (a, b, count) = (draw(), draw(), random.usize(2..40));
        let points: Vec<_> = linspace(a * u!("s"), b * u!("s"), count).map(Time::value).collect();
        assert_eq!((points.len(), points[0], points[count - 1]), (count, a, b));
        let step = (b - a) / (count - 1) as f64;
        for pair in points.windows(2) {
            assert!(((pair[1] - pair[0]) / step - 1.0).abs() < 1e-9, "{a} {b} {count}");
        }
    }
}

#[test]
fn linspace_takes_any_count_and_any_quantity() {
    let values = |a: f64, b: f64, count| -> Vec<f64> {
        linspace(a * u!("m"), b * u!("m"), count).map(Length::value).collect()
    };
    assert_eq!(values(1.0, 2.0, 0), [0f64; 0]);
    assert_eq!(values(1.0, 2.0, 1), [1.0]);
    assert_eq!(values(0.0, 1.0, 11), [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]);
    assert_eq!(values(0.0, 49.0, 50), (0..50).map(f64::from).collect::<Vec<_>>());
    assert_eq!(values(f64::MIN, f64::MAX, 3), [f64::MIN, 0.0, f64::MAX]);

    let readings = linspace(0.0 * u!("°C"), 212.0 * u!("°F"), 5);
    assert_eq!(readings.len(), 5);
    assert_same(readings.rev().nth(1), Some(75.0 * u!("°C")));
    assert_same(linspace(Angle::ZERO, Angle::FULL_TURN, 3).nth(1), Some(Angle::HALF_TURN));
}

#[test]
fn a_duration_is_seconds_in_the_float_on_the_left() {
    let elapsed = Duration::from_millis(2500);
    assert_same(Length::from_value(10.0) / elapsed, Velocity::from_value(4.0));
    assert_same(u!("kW") * 2f32 * elapsed, u!("kW s") * 5f32);
    assert_same(AngularVelocity::from_value(2.0) * elapsed, Ratio::from_value(5.0));
    let laps: Vec<Length> = [elapsed].iter().map(|it| Velocity::from_value(2.0) * it).collect();
    assert_eq!(laps, [5.0 * u!("m")]);
}

#[test]
fn simplify_picks_the_named_unit_at_compile_time_and_at_run_time() {
    macro_rules! check {
        ($($value:literal $units:tt => $text:literal),* $(,)?) => {$(
            let quantity = $value * u!($units);
            assert_eq!(quantity.simplify().to_string(), $text);
            assert_eq!(DynQuantity::from(quantity).try_simplify().unwrap().to_string(), $text);
        )*};
    }
    check! {
        2.0 "t m/s^2" => "2000 N", 2.0 "bar" => "200000 Pa", 1.0 "W hr" => "3600 J",
        2.0 "V mA" => "0.002 W", 1.0 "A hr" => "3600 C", 2.0 "kΩ mA" => "2 V",
        2.0 "s/Ω" => "2 F", 2.0 "V/mA" => "2000 Ω", 2.0 "A/V" => "2 S", 2.0 "V s" => "2 Wb",
        2.0 "Wb/m^2" => "2 T", 2.0 "Ω s" => "2 H", 10.0 "W/V" => "10 A", 2.0 "kHz" => "2000 s^-1",
        2.0 "J s" => "2 kg m^2 s^-1", 36.0 "km/hr" => "10 m s^-1", 50.0 "%" => "0.5",
        26.85 "°C" => "300 K", 30.0 "dBm" => "1 W", 3.0 "dB" => "3 dB",
    }
    assert_same((3.3 * u!("V") + 100.0 * u!("mV")).simplify(), 3.4 * u!("V"));
    assert_same((2 * u!("kN m")).simplify(), 2000 * u!("J"));
    assert_same((2.0 * u!("kJ").fixed()).simplify(), 2000.0 * u!("J"));

    let force: DimensionedQuantity<i32, unitful::ForceDim> = "3 kN".parse().unwrap();
    assert_eq!(force.try_simplify().unwrap().to_string(), "3000 N");
    assert!("3 mN".parse::<DynQuantity<i32>>().unwrap().try_simplify().is_err());
    assert_eq!(uparse("5").unwrap().try_simplify().unwrap().to_string(), "5");
}
