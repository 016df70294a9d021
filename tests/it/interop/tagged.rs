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
