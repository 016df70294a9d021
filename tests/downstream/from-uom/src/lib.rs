//! One model, written for uom, and built against both libraries.

#![cfg(test)]

// The macro `every_quantity!`.
include!(concat!(env!("OUT_DIR"), "/quantities.rs"));

mod aliases;
mod conversions;
mod sizes;
mod vehicle;

// uom needs an `.into()` in places where the types here are already the same.
#[allow(clippy::useless_conversion)]
mod moved {
    include!(concat!(env!("OUT_DIR"), "/vehicle.rs"));
}

use serde::Deserialize;
use unitful::serde::Bare;
use unitful::si::f64::*;

#[track_caller]
fn assert_close<const N: usize>(ours: [f64; N], theirs: [f64; N]) {
    for (our, their) in ours.into_iter().zip(theirs) {
        assert!((our - their).abs() <= 1e-8 * their.abs().max(1.0), "{ours:?}\n{theirs:?}");
    }
}

#[test]
fn both_libraries_drive_the_same_trip() {
    let (our_car, their_car) = (moved::Car::hatchback(), vehicle::Car::hatchback());
    let ours = moved::load(&moved::save(&our_car.drive()));
    let theirs = vehicle::load(&vehicle::save(&their_car.drive()));

    assert_eq!((ours.len(), theirs.len()), (120, 120));
    for (our, their) in ours.iter().zip(&theirs) {
        assert_close(our.readings(), their.readings());
    }
    assert_close(our_car.summary(&ours), their_car.summary(&theirs));

    // The trip takes the model through its limits: it brakes, and the motor gets hot enough to derate.
    let readings = || ours.iter().map(moved::State::readings);
    assert!(readings().any(|[_, _, speed, ..]| speed > 130.0));
    assert!(readings().any(|[.., torque, _, _, _, _]| torque < -50.0));
    assert!(readings().any(|[.., motor, _]| motor > 50.0));
}

#[test]
fn what_uom_stored_is_read() {
    #[derive(Deserialize)]
    struct Stored {
        #[serde(with = "unitful::serde::bare")]
        speed: Velocity,
        #[serde(with = "unitful::serde::bare")]
        shaft_speed: AngularVelocity,
        torque: Bare<Torque>,
        motor: Bare<ThermodynamicTemperature>,
        rise: Bare<TemperatureInterval>,
    }

    let theirs = vehicle::Car::hatchback().drive();
    let ours: Vec<Stored> = serde_json::from_str(&vehicle::save(&theirs)).unwrap();
    assert_eq!(ours.len(), theirs.len());
    for (our, their) in ours.iter().zip(&theirs) {
        let [_, _, speed, _, shaft_speed, torque, _, _, motor, rise] = their.readings();
        let read = [
            our.speed.value_in(u!("km/hr")),
            our.shaft_speed.value_in(u!("rpm")),
            our.torque.0.value_in(u!("N m")),
            our.motor.0.value_in(u!("°C")),
            our.rise.0.value_in(u!("°C")),
        ];
        assert_close(read, [speed, shaft_speed, torque, motor, rise]);
    }
}
