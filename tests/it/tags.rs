//! Tagged quantities.

use std::collections::BTreeSet;

use unitful::prelude::*;
use unitful::tags::{self, Angle, TemperatureInterval, Torque};
use unitful::{Tag, Tagged, si, tag};

use crate::assertions::{assert_near, assert_same};

derived_dimension! { Snap = "m/s^4" }

tag! { Altitude: Length }
tag! { Ambient: ThermodynamicTemperature }
tag! { Heading: si::f64::Angle }
tag! { Measured }
tag! { Jolt: Snap }
tag! {
    /// Simplifies to knots.
    pub Airspeed: "kn",
}

type NewtonMeters = Qty<u!("N m")>;

fn torque(newton_meters: f64) -> Tagged<Torque, NewtonMeters> {
    (newton_meters * u!("N m")).tagged(Torque)
}

#[test]
fn a_tagged_quantity_has_the_layout_of_its_number() {
    assert_eq!(size_of::<si::f32::Torque>(), 4);
    assert_eq!(size_of::<Tagged<Altitude, Qty<u!("ft"), i16>>>(), 2);
    assert_eq!(align_of::<si::f64::Angle>(), align_of::<f64>());
}

#[test]
#[allow(clippy::op_ref)]
fn sums_and_scaling_keep_the_tag() {
    let (a, b) = (torque(7.0), torque(2.0));
    assert_same([a + b, a - b, a % b, -a, &a + &b, -&a], [9., 5., 1., -7., 9., -7.].map(torque));
    assert_same(
        [a * 2.0, 2.0 * a, a / 2.0, &a * 2.0, 2.0 * &a],
        [14., 14., 3.5, 14., 14.].map(torque),
    );
    assert_same([[a, b].iter().sum(), [a, b].into_iter().sum(), a], [9., 9., 7.].map(torque));
    assert_same(a + (1.0 * u!("kN m")).tagged(Torque), si::f64::Torque::from_value(1007.0));

    let mut total = a;
    total += (0.5 * u!("kN m")).tagged(Torque);
    total -= &b;
    total *= 4.0;
    total /= 2.0;
    total %= torque(1000.0);
    assert_same(total, torque(10.0));

    let height = (3 * u!("ft")).tagged(Altitude);
    assert_same(2 * height + height, (9 * u!("ft")).tagged(Altitude));
    assert_same(0.5 * si::f32::Angle::FULL_TURN, si::f32::Angle::HALF_TURN);
}

#[test]
#[allow(clippy::op_ref)]
fn products_drop_the_tag() {
    let (a, arm) = (torque(8.0), 2.0 * u!("m"));
    assert_same(
        (a / arm, arm * a, &arm * &a),
        (4.0 * u!("N"), 16.0 * u!("N m^2"), 16.0 * u!("N m^2")),
    );
    assert_same((a / u!("m"), u!("m") * a), (8.0 * u!("N"), 8.0 * u!("N m^2")));
    assert_same((a / a, 4.0 / a), (1.0 * NoUnits, 0.5 * u!("N^-1 m^-1")));
    assert_same((a.powi::<2>(), a.recip()), (a * a, 1.0 / a));
}

#[test]
fn comparison_and_functions_take_any_unit_with_the_tag() {
    let (low, high) = ((100.0 * u!("m")).tagged(Altitude), (1.0 * u!("km")).tagged(Altitude));
    let meters = |x: f64| (x * u!("m")).tagged(Altitude);
    assert!(low < high && high >= low && low != high && high == meters(1000.0));
    assert_same([low.min(high), low.max(high), low.midpoint(high)], [100., 1e3, 550.].map(meters));
    assert_same([meters(5.0).clamp(low, high), low.lerp(high, 0.5)], [100., 550.].map(meters));
    assert_same([(-low).abs(), (-low).rem_euclid(high)], [100., 900.].map(meters));
    assert_same([low.copysign(torque(-1.0)), low.copysign(-2.0 * u!("m/s"))], [-low; 2]);
    assert_eq!((high.ratio(low), (-low).signum()), (10.0, -1.0));
    assert!(low.total_cmp(&high).is_lt() && low.is_finite() && !low.is_nan());
    assert_eq!((unit(low), dimension(&low)), (u!("m"), LengthDim));

    let feet = |x: u8| (u!("ft") * x).tagged(Altitude);
    assert_eq!(BTreeSet::from([feet(3), feet(1), feet(3)]).pop_first(), Some(feet(1)));
    assert_eq!((feet(5).try_sub(feet(2)), feet(7).div_euclid(feet(2))), (Ok(feet(3)), 3));
    assert!(feet(200).try_add(feet(56)).is_err());
    assert_eq!(feet(200).checked_add(feet(56)), None);
    assert_eq!(feet(200).saturating_sub((u!("yd") * 10u8).tagged(Altitude)), feet(170));
}

#[test]
fn conversion_keeps_the_tag() {
    let height = (2500 * u!("m")).tagged(Altitude);
    assert_same(height.to(u!("km")), (Ratio::new(5i64, 2) * u!("km")).tagged(Altitude));
    assert_same(height.floor_to(u!("km")), (2 * u!("km")).tagged(Altitude));
    assert_same(height.cast::<f32>(), (u!("m") * 2500f32).tagged(Altitude));
    assert!(height.try_cast::<u8>().is_err() && height.cast::<i16>().try_to(u!("mm")).is_err());
    let in_base: si::f64::Torque = torque(3.0).convert();
    assert_eq!(in_base.value_in(u!("mN m")), 3000.0);

    let plain: Qty<u!("N m")> = torque(3.0).into();
    assert_same(Tagged::<Torque, _>::from(plain), torque(3.0));
}

#[test]
fn a_tag_simplifies_to_its_own_unit() {
    let shown = [
        si::f64::Torque::from_value(2.0).simplify().to_string(),
        si::f64::Angle::from_value(2.0).simplify().to_string(),
        si::f64::SolidAngle::from_value(2.0).simplify().to_string(),
        si::f64::AngularVelocity::from_value(2.0).simplify().to_string(),
        si::f64::Radioactivity::from_value(2.0).simplify().to_string(),
        si::f64::Illuminance::from_value(2.0).simplify().to_string(),
        (2.0 * u!("J/kg")).tagged(tags::DoseEquivalent).simplify().to_string(),
        (2.0 * u!("nmi/hr")).tagged(Airspeed).simplify().to_string(),
        (2.0 * u!("N m")).tagged(Measured).simplify().to_string(),
        (2.0 * u!("mm/s^4")).tagged(Jolt).simplify().to_string(),
    ];
    let units = ["N m", "rad", "sr", "rad s^-1", "Bq", "lx", "Sv", "kn", "J"];
    assert_eq!(shown[..9], units.map(|unit| format!("2 {unit}")));
    assert_eq!(shown[9], "0.002 m s^-4");
}

#[test]
fn it_prints_as_its_quantity_does() {
    let (tagged, plain) = (torque(1234.5), 1234.5 * u!("N m"));
    assert_eq!(
        format!("{tagged} {tagged:?} {tagged:>14.2} {tagged:e} {}", tagged.compact()),
        format!("{plain} {plain:?} {plain:>14.2} {plain:e} {}", plain.compact()),
    );
}

#[test]
fn it_parses_with_the_sense_of_its_tag() {
    use si::f64::{Angle, AngularAcceleration, AngularVelocity, TemperatureInterval};

    assert_eq!("2 kN m".parse(), Ok(torque(2000.0)));
    assert!("2 kN".parse::<si::f64::Torque>().is_err());
    assert_eq!("180°".parse(), Ok(Angle::HALF_TURN));
    for text in ["30 rpm", "180 °/s", "3.141592653589793 rad/s", "3.141592653589793 s^-1"] {
        assert_near(text.parse::<AngularVelocity>().unwrap().value(), std::f64::consts::PI);
    }
    for text in ["50 Hz", "3000 1/min"] {
        assert!(text.parse::<AngularVelocity>().is_err(), "{text}");
    }
    assert_eq!("2 rad/s^2".parse(), Ok(AngularAcceleration::from_value(2.0)));
    assert_eq!("2 kBq".parse(), Ok(si::f64::Radioactivity::from_value(2000.0)));
    for text in ["5 °C", "9 °F", "5 K", "9 Δ°F", "5 degrees Celsius"] {
        assert_eq!(text.parse(), Ok(TemperatureInterval::from_value(5.0)), "{text}");
    }
    let fine: Tagged<tags::TemperatureInterval, Qty<u!("mK"), i32>> = "2.5 °C".parse().unwrap();
    assert_eq!(fine.value(), 2500);
    assert_eq!(uparse("9 °F").unwrap().try_into(), Ok(TemperatureInterval::from_value(5.0)));
    assert_eq!(uparse("2 kN m").unwrap().try_into(), Ok(torque(2000.0)));
    assert_eq!("26.85 °C".parse(), Ok((300.0 * u!("K")).tagged(Ambient)));
}

#[test]
#[cfg(any(feature = "std", feature = "libm"))]
fn an_angle_has_trigonometry() {
    assert_eq!((90.0 * u!("°")).tagged(Angle).sin_cos(), (1.0, 0.0));
    assert_eq!((180.0 * u!("°")).tagged(Heading).cos(), -1.0);
    assert_eq!(si::f32::Angle::from_value(0.5).tan(), 0.5f32.tan());
    let slope: si::f64::Angle = (1.0 * u!("m")).atan2(100.0 * u!("cm")).into();
    assert_eq!(slope, si::f64::Angle::HALF_TURN / 4.0);
    assert_same(torque(3.0).hypot(torque(4.0)), torque(5.0));
}

#[test]
fn an_interval_converts_by_scale() {
    let rise = si::f64::TemperatureInterval::from_value(5.0);
    assert_same(rise.to(u!("°C")), (5.0 * u!("Δ°C")).tagged(TemperatureInterval));
    assert_same(rise.to(u!("°F")), (9.0 * u!("Δ°F")).tagged(TemperatureInterval));
    assert_same(rise.const_to(u!("°F")), rise.to(u!("°F")));
    assert_same(rise.round_to(u!("°F")), rise.try_to(u!("°F")).unwrap());
    assert_eq!((rise.value_in(u!("°C")), rise.value_in(u!("°Ré"))), (5.0, 4.0));
    assert_same(si::f64::TemperatureInterval::of(9.0, u!("°F")), rise);
    assert_eq!(si::f32::TemperatureInterval::of(2.0, u!("°C")).value(), 2.0);
    assert_same((5 * u!("K")).tagged(TemperatureInterval).value_in(u!("°C")), 5i64);

    // With another tag, a temperature is a reading.
    assert_eq!((300.0 * u!("K")).tagged(Ambient).round_to(u!("°C")).to_string(), "27 °C");
}

#[test]
fn an_interval_moves_any_temperature() {
    let rise = (9.0 * u!("Δ°F")).tagged(TemperatureInterval);
    assert_same(rise + 300.0 * u!("K"), 305.0 * u!("K"));
    assert_same(rise + 20.0 * u!("°C"), 298.15 * u!("K"));
    assert_same(rise + rise, 2.0 * rise);

    assert_same(300.0 * u!("K") - rise, 295.0 * u!("K"));

    let mut inside = 50.0 * u!("°F");
    inside += rise;
    inside += &rise;
    inside -= rise;
    assert_same(inside, 59.0 * u!("°F"));

    let mut outside = (20.0 * u!("°C")).tagged(Ambient);
    assert_eq!(outside + rise, rise + outside);
    assert_eq!(outside - rise, (15.0 * u!("°C")).tagged(Ambient));
    outside -= rise;
    assert_same(outside, (15.0 * u!("°C")).tagged(Ambient));
}

#[test]
fn generic_code_keeps_any_tag() {
    type Marked<K, U, T> = Tagged<K, Qty<U, T>>;

    fn halfway<K: Tag, U: ScalarUnits, T: Real>(
        a: Marked<K, U, T>,
        b: Marked<K, U, T>,
    ) -> Marked<K, U, T> {
        if a < b { a + (b - a) * T::literal(0.5) } else { a.midpoint(b) }
    }
    assert_same(halfway(torque(1.0), torque(4.0)), torque(2.5));
}

#[test]
fn a_mean_keeps_the_tag() {
    let torques = [torque(1.0), torque(2.0), torque(6.0)];
    assert_same(mean(torques), Some(torque(3.0)));
    assert_same(mean(&torques[..2]), Some(torque(1.5)));
    assert_eq!(mean(&torques[..0]), None);

    let readings = [19, 23].map(|reading| (reading * u!("°C")).tagged(Ambient));
    assert_same(mean(readings).unwrap().untagged(), 21 * u!("°C"));
}

#[test]
#[allow(clippy::op_ref, clippy::needless_borrows_for_generic_args)]
fn references_stand_for_weights_and_divisors() {
    let (weights, torques) = ([0.25, 0.5], [torque(4.0), torque(6.0)]);
    let weighted = weights.iter().zip(&torques).map(|(weight, torque)| weight * torque);
    assert_same(weighted.reduce(|a, b| a + b), Some(torque(4.0)));
    assert_same(&0.5f32 * si::f32::Torque::from_value(3.0), si::f32::Torque::from_value(1.5));
    assert_same(&2.0 / torques[0], 2.0 / torques[0].untagged());

    assert_same(torques[1].ratio(&torques[0]), 1.5);
    assert_same((u!("km") * 3f32).ratio(&(u!("m") * 500.0)), 6f32);
}

#[test]
fn an_interval_moves_a_temperature_with_run_time_units() {
    let rise = (5.0 * u!("K")).tagged(TemperatureInterval);
    let mut bath = unitful::DimensionedQuantity::from(300.0 * u!("K"));
    assert_eq!(bath + rise, 305.0 * u!("K"));
    assert_eq!(bath - rise, 295.0 * u!("K"));
    bath += rise;
    assert_eq!(bath.to_string(), "305 K");
}

#[test]
fn a_dyn_quantity_drops_the_tag() {
    let torque = (2.5 * u!("lbf ft")).tagged(Torque);
    assert_eq!(DynQuantity::from(torque).to_string(), "2.5 lbf ft");
    assert_eq!(DynQuantity::from(torque).try_into(), Ok(torque));
}

#[test]
fn powers_are_those_of_the_quantity() {
    let plain = 64 * u!("N m").fixed();
    let torque = plain.tagged(Torque);
    assert_same(torque.powi::<-2>(), plain.powi::<-2>());
    assert_same(torque.recip(), plain.recip());
    #[cfg(any(feature = "std", feature = "libm"))]
    assert_same((torque.sqrt(), torque.cbrt()), (plain.sqrt(), plain.cbrt()));
}
