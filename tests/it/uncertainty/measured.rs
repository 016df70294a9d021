//! `Measured` as data, and the constants.

use unitful::prelude::*;
use unitful::uncertainty::{Measured, Model, constants};

use super::support::{assert_close, assert_panics};

#[test]
fn it_scales_by_exact_values() {
    let mut length = (2.0 * u!("m")).plus_minus(25.0 * u!("cm"));
    assert_eq!(length * -2.0, (-4.0 * u!("m")).plus_minus(0.5 * u!("m")));
    assert_eq!(-2.0 * length, -length / 0.5);
    assert_eq!(length / (4.0 * u!("s")), (0.5 * u!("m/s")).plus_minus(0.0625 * u!("m/s")));
    assert_eq!((4.0 * u!("N") * length).to(u!("J")).value(), Measured::new(8.0, 1.0));
    length *= 4.0;
    assert_eq!(length.expanded(2.0), 2.0 * u!("m"));
    assert_close((1.0 * u!("m")).within(3.0 * u!("m")).uncertainty().value(), 3_f64.sqrt());
    assert!((1e308 * u!("km")).plus_minus(1.0 * u!("m")).try_to(u!("m")).is_err());
    assert!((1.0 * u!("km")).plus_minus(1e308 * u!("km")).try_to(u!("m")).is_err());
}

#[test]
fn an_exact_value_shifts_it_or_is_divided_by_it() {
    let mut length = (2.0 * u!("m")).plus_minus(25.0 * u!("cm"));
    assert_eq!((length - 50.0 * u!("cm")).value(), Measured::new(1.5, 0.25));
    assert_eq!((50.0 * u!("cm") - length).value(), Measured::new(-1.5, 0.25));
    assert_eq!((1.0 * u!("m") + length).value(), Measured::new(3.0, 0.25));
    assert_eq!((8.0 * u!("N") / length).value(), Measured::new(4.0, 0.5));
    length += 0.5 * u!("m");
    length -= -50.0 * u!("cm");
    assert_eq!(length.value(), Measured::new(3.0, 0.25));

    let rise = (20.0 * u!("°C")).plus_minus(0.5 * u!("K")) - 50.0 * u!("°F");
    assert_close(rise.nominal().value_in(u!("K")), 10.0);
    assert_close(rise.uncertainty().value_in(u!("K")), 0.5);
}

#[test]
fn it_converts_as_a_model_does() {
    let (model, number) = (Model::new(), Measured::new(12.0, 0.5));
    macro_rules! check {
        ($($from:tt $to:tt),*) => {$(
            let found = (u!($from) * number).value_in(u!($to));
            let expected = (u!($from) * model.input("x", number)).value_in(u!($to));
            assert_eq!(found.nominal(), (12.0 * u!($from)).value_in(u!($to)));
            assert_close(found.uncertainty(), expected.uncertainty());
        )*};
    }
    check!("ft" "m", "°C" "°F", "K" "°C", "dBm" "W", "W" "dBm", "dBm" "dBW", "dBV" "mV", "psig" "kPa");
    check!("psig" "dBSPL", "dBSPL" "psig");
    assert_eq!((10.0 * u!("dBm")).plus_minus(0.5 * u!("dB")).uncertainty(), 0.5 * u!("dB"));
}

#[test]
fn a_negative_or_nan_uncertainty_panics() {
    for bad in [-0.1, f64::NAN] {
        assert_panics("negative or NaN", || (1.0 * u!("m")).plus_minus(bad * u!("m")));
        assert_panics("negative or NaN", || (1.0 * u!("m")).within(bad * u!("m")));
        assert_panics("coverage factor", || Measured::new(1.0, 0.1).expanded(bad));
    }
    assert!(Measured::new(1.0, -0.0).uncertainty().is_sign_positive());
}

#[test]
fn both_numbers_end_at_one_digit() {
    for (value, uncertainty, text) in [
        (1.23456, 0.0996, "(1.23 ± 0.10)"),
        (1.23456, 0.0994, "(1.235 ± 0.099)"),
        (9.99996, 0.0012, "(10.0000 ± 0.0012)"),
        (123.456, 9.96, "(123 ± 10)"),
        (50000838.0, 1234.0, "(50000800 ± 1200)"),
        (-0.004, 1.5, "(0.0 ± 1.5)"),
        (6.6743e-11, 1.5e-15, "(6.67430 ± 0.00015)e-11"),
    ] {
        assert_eq!(Measured::new(value, uncertainty).to_string(), text);
    }
    assert_eq!(format!("{:>20.1}", u!("m") * Measured::new(1.26, 0.42)), "       (1.3 ± 0.4) m");
}

#[test]
fn the_constants_are_those_of_codata_2022() {
    macro_rules! check {
        ($($name:ident $text:literal,)*) => {$(
            let (digits, power) = $text.split_once('e').unwrap();
            let (value, last) = digits.trim_end_matches(')').split_once('(').unwrap();
            let place = power.parse::<i32>().unwrap() - (value.len() as i32 - 2);
            let [value, uncertainty] = [format!("{value}e{power}"), format!("{last}e{place}")];
            let expected = Measured::new(value.parse().unwrap(), uncertainty.parse().unwrap());
            assert_eq!(constants::$name.value(), expected);
            assert_eq!(constants::$name.nominal(), unitful::constants::$name);
        )*};
    }
    check! {
        GRAVITATIONAL "6.67430(15)e-11",
        VACUUM_PERMEABILITY "1.25663706127(20)e-6",
        VACUUM_PERMITTIVITY "8.8541878188(14)e-12",
        VACUUM_IMPEDANCE "3.76730313412(59)e2",
        ELECTRON_MASS "9.1093837139(28)e-31",
        PROTON_MASS "1.67262192595(52)e-27",
        NEUTRON_MASS "1.67492750056(85)e-27",
        ATOMIC_MASS "1.66053906892(52)e-27",
        BOHR_MAGNETON "9.2740100657(29)e-24",
        BOHR_RADIUS "5.29177210544(82)e-11",
        RYDBERG "1.0973731568157(12)e7",
        FINE_STRUCTURE "7.2973525643(11)e-3",
    }
}
