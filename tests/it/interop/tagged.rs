//! Tagged quantities in the optional crates.

#![allow(unused_imports, reason = "each test needs a feature")]

use unitful::si::f64::*;
use unitful::{Qty, Tagged, tags};

#[cfg(feature = "serde")]
#[test]
fn serde_stores_the_quantity_alone() {
    let torque = (2.5 * u!("lbf ft")).tagged(tags::Torque);
    let json = serde_json::to_string(&torque).unwrap();
    assert_eq!(json, serde_json::to_string(&torque.untagged()).unwrap());
    assert_eq!(serde_json::from_str::<Torque>(&json).unwrap(), torque);

    let state = (Angle::HALF_TURN, AngularVelocity::from_value(3.0), Torque::from_value(4.0));
    assert_eq!(serde_json::from_str(&serde_json::to_string(&state).unwrap()).ok(), Some(state));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&state).unwrap()), Ok(state));
}

#[cfg(feature = "serde")]
#[test]
fn serde_reads_text_and_pairs_with_the_sense_of_the_tag() {
    for json in [r#""9 °F""#, r#"[9, "°F"]"#, r#""5 °C""#, r#"[5, "K"]"#] {
        assert_eq!(serde_json::from_str::<TemperatureInterval>(json).unwrap().value(), 5.0);
    }
    for json in [r#""30 rpm""#, r#"[30, "rpm"]"#] {
        let speed: AngularVelocity = serde_json::from_str(json).unwrap();
        crate::assertions::assert_near(speed.value(), std::f64::consts::PI);
    }
    for json in [r#""50 Hz""#, r#"[50, "Hz"]"#] {
        assert!(serde_json::from_str::<AngularVelocity>(json).is_err());
    }
}

#[cfg(all(feature = "serde", feature = "std"))]
#[test]
fn serde_stores_bare_numbers() {
    use unitful::serde::Bare;

    #[derive(Debug, PartialEq, serde::Deserialize, serde::Serialize)]
    struct Log {
        #[serde(with = "unitful::serde::bare")]
        peak: Torque,
        #[serde(with = "unitful::serde::bare")]
        rises: Vec<Option<TemperatureInterval>>,
        turn: (Bare<Angle>, Bare<Time>),
    }

    let json = r#"{"peak":310.0,"rises":[2.0,null],"turn":[0.5,3.0]}"#;
    let log: Log = serde_json::from_str(json).unwrap();
    assert_eq!(log.peak, Torque::of(310.0, u!("N m")));
    assert_eq!(log.rises, [Some(TemperatureInterval::of(2.0, u!("°C"))), None]);
    assert_eq!(log.turn.0.0, Angle::of(0.5, u!("rad")));
    assert_eq!(serde_json::to_string(&log).unwrap(), json);
}

#[cfg(feature = "schemars")]
#[test]
fn the_schema_is_that_of_the_quantity() {
    use schemars::schema_for;
    use unitful::serde::Bare;

    assert_eq!(schema_for!(Torque), schema_for!(Energy));
    assert_eq!(schema_for!(Bare<Vec<Torque>>), schema_for!(Bare<Vec<Energy>>));
}

macro_rules! approx_series {
    ($feature:literal, $test:ident, $approx:ident) => {
        #[cfg(feature = $feature)]
        #[test]
        fn $test() {
            let (ours, theirs) = (Torque::from_value(1.3558), 1.0 * u!("lbf ft"));
            let theirs = theirs.tagged(tags::Torque);
            $approx::assert_abs_diff_eq!(ours, theirs, epsilon = Torque::from_value(1e-4));
            $approx::assert_abs_diff_ne!(ours, theirs, epsilon = Torque::from_value(1e-5));
            $approx::assert_relative_eq!(ours, theirs, max_relative = Torque::from_value(1e-4));
            $approx::assert_relative_ne!(ours, theirs);
            $approx::assert_ulps_eq!(ours, ours * (1.0 + 2.0 * f64::EPSILON));
            $approx::assert_ulps_ne!(ours, theirs);
        }
    };
}

approx_series!("approx", approx_compares_across_units, approx);
approx_series!("approx-0_7", approx_0_7_compares_across_units, approx_0_7);

#[cfg(feature = "bytemuck")]
#[test]
fn bytemuck_casts_slices() {
    use bytemuck::{TransparentWrapper, Zeroable};

    let torques = Torque::wrap_slice(&[1.0, 2.0]);
    assert_eq!(torques[1], Torque::of(2.0, u!("N m")));
    assert_eq!(bytemuck::cast_slice::<_, u64>(torques), [1f64.to_bits(), 2f64.to_bits()]);
    assert_eq!(Angle::zeroed(), Angle::ZERO);
}

/// Checks that `$left` times a torque is a torque: a `borrowed` one too. Where it `divides`, the
/// quotient has no tag.
#[allow(unused_macros, reason = "each test needs a feature")]
macro_rules! scales {
    ($left:expr, $value:expr) => {
        let plain = || u!("N m") * $value;
        assert_eq!($left * plain().tagged(tags::Torque), ($left * plain()).tagged(tags::Torque));
    };
    ($left:expr, $value:expr, borrowed) => {
        scales!($left, $value);
        let torque = (u!("N m") * $value).tagged(tags::Torque);
        assert_eq!($left * &torque, ($left * torque.untagged_ref()).tagged(tags::Torque));
    };
    ($left:expr, $value:expr, divides) => {
        scales!($left, $value);
        let plain = || u!("N m") * $value;
        assert_eq!($left / plain().tagged(tags::Torque), $left / plain());
    };
}

#[cfg(feature = "rust_decimal")]
#[test]
fn a_decimal_stands_on_the_left() {
    use rust_decimal::Decimal;

    scales!(Decimal::from(2), Decimal::new(25, 1), divides);
    scales!(Decimal::from(2), 5_i64, divides);
}

#[cfg(feature = "num-bigint")]
#[test]
fn a_big_number_stands_on_the_left() {
    use num_bigint::BigInt;
    use num_rational::BigRational;

    scales!(BigInt::from(2), BigInt::from(5), divides);
    scales!(BigRational::from(BigInt::from(2)), BigInt::from(5), divides);
}

#[cfg(feature = "num-complex")]
#[test]
#[allow(clippy::op_ref)]
fn a_complex_number_stands_on_the_left() {
    use num_complex::c64;

    scales!(c64(1.0, 2.0), 4.0, divides);
    scales!(&c64(1.0, 2.0), c64(0.0, 4.0), borrowed);
}

#[cfg(feature = "nalgebra")]
#[test]
#[allow(clippy::op_ref)]
fn nalgebra_stands_on_the_left() {
    use nalgebra::{Matrix2, Rotation2, UnitComplex, UnitQuaternion, Vector2, Vector3};

    let about_x = Vector3::<f64>::x() * Torque::from_value(2.0);
    assert_eq!(about_x.value_in(u!("N m")), Vector3::new(2.0, 0.0, 0.0));
    scales!(Vector3::<f64>::x(), 2.0, divides);
    scales!(&Matrix2::new(1.0, 2.0, 3.0, 4.0), Vector2::new(1.0, 2.0), borrowed);
    scales!(Rotation2::new(0.5), Vector2::new(1.0, 2.0), borrowed);
    scales!(UnitComplex::new(0.5), Vector2::new(1.0, 2.0), borrowed);
    scales!(UnitQuaternion::new(Vector3::<f64>::z()), Vector3::new(1.0, 2.0, 3.0), borrowed);
}

#[cfg(feature = "ndarray")]
#[test]
#[allow(clippy::op_ref)]
fn an_array_stands_on_the_left() {
    use ndarray::array;

    scales!(array![1.0, 2.0], 4.0, divides);
    scales!(&array![1.0, 2.0], array![3.0, 4.0], borrowed);
}

#[cfg(feature = "glam")]
#[test]
#[allow(clippy::op_ref)]
fn glam_stands_on_the_left() {
    use glam::{DMat3, DVec3, Quat, Vec3};

    scales!(Vec3::X, 2f32, divides);
    scales!(Quat::from_rotation_z(0.5), Vec3::X, borrowed);
    scales!(DMat3::from_rotation_z(0.5), DVec3::X, borrowed);
}
