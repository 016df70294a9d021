//! `From` between every quantity of uom and the alias of its name.

/// Converts one quantity both ways, in both float types, and compares the bits.
macro_rules! both_ways {
    ($module:ident $name:ident) => {
        both_ways!(@ f32 $name);
        both_ways!(@ f64 $name);
    };
    (@ $float:ident $name:ident) => {
        for number in [1.5, -0.0, $float::MIN_POSITIVE, $float::NAN] {
            let theirs: series::si::$float::$name = unitful::si::$float::$name::from_value(number).into();
            let ours: unitful::si::$float::$name = theirs.into();
            let bits = [theirs.value, ours.value()].map($float::to_bits);
            assert_eq!(bits, [number.to_bits(); 2], stringify!($name));
        }
    };
}

#[test]
fn every_quantity_converts_both_ways() {
    use uom as series;
    every_quantity!(uom, both_ways);
}

#[cfg(feature = "older-series")]
#[test]
fn every_quantity_of_0_37_converts_both_ways() {
    use uom_0_37 as series;
    every_quantity!(uom_0_37, both_ways);
}

#[cfg(feature = "older-series")]
#[test]
fn every_quantity_of_0_36_converts_both_ways() {
    use uom_0_36 as series;
    every_quantity!(uom_0_36, both_ways);
}

#[test]
fn a_converted_quantity_keeps_its_meaning() {
    use unitful::si::f64::*;
    use uom::si::{
        angular_velocity, f64 as theirs, temperature_interval, thermodynamic_temperature,
    };

    let spin = theirs::AngularVelocity::new::<angular_velocity::degree_per_second>(90.0);
    assert_eq!(AngularVelocity::from(spin).value_in(u!("°/s")), 90.0);

    let boiling: theirs::ThermodynamicTemperature =
        ThermodynamicTemperature::of(212.0, u!("°F")).into();
    crate::assert_close([boiling.get::<thermodynamic_temperature::degree_celsius>()], [100.0]);
    let rise: theirs::TemperatureInterval = TemperatureInterval::of(9.0, u!("°F")).into();
    crate::assert_close([rise.get::<temperature_interval::degree_celsius>()], [5.0]);
}
