//! Making quantities, naming their types, and the standard traits.

use std::collections::{BTreeSet, HashSet};

use unitful::num_traits::Zero;
use unitful::prelude::*;

use crate::assertions::{assert_same, ratio};

const G: Qty<u!("m/s^2")> = Quantity::new(9.81, u!("m/s^2"));

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Car {
    speed: Qty<u!("km/hr")>,
    mass: Qty<u!("kg"), f32>,
}

#[test]
fn a_first_program() {
    let distance = 100.0 * u!("m");
    let speed = distance / (9.58 * u!("s"));
    assert_eq!(format!("{:.1}", speed.to(u!("km/hr"))), "37.6 km hr^-1");
    assert_same(G, 9.81 * u!("m/s^2"));
}

#[test]
fn units_are_zero_sized_values_and_types() {
    const METER: u!("m") = u!("m");
    const ONE: NoUnits = NoUnits;
    assert_eq!((size_of_val(&METER), size_of_val(&ONE), size_of_val(&LengthDim)), (0, 0, 0));
    assert_same(ONE, u!("1"));
    assert_same(u!("m*s"), u!("s m"));
    assert_same(u!("m") * u!("s"), u!("s m"));
    assert_same(METER / METER, NoUnits);
}

#[test]
fn a_quantity_is_as_large_as_its_number() {
    assert_eq!(size_of::<Qty<u!("J/K")>>(), 8);
    assert_eq!(size_of::<Qty<u!("°C"), u8>>(), 1);
    assert_eq!(align_of::<Qty<u!("m"), u128>>(), align_of::<u128>());
    let long: Quantity<f64, LengthDim, u!("m")> = 1.0 * u!("m");
    assert_same(long, Qty::<u!("m")>::new(1.0, u!("m")));
}

#[test]
fn literals_are_f64_and_i64() {
    assert_same((1.0 * u!("m")).value(), 1f64);
    assert_same((1 * u!("m")).value(), 1i64);
    assert_same((-1 * u!("m")).abs().value(), 1i64);
    assert_same((5_000_000_000 * u!("m")).value(), 5_000_000_000i64);
    assert_same((Ratio::new(1, 2) * u!("m")).value_in(u!("cm")), Ratio::from(50));
    assert_same(1.0 / u!("s"), Quantity::new(1f64, u!("s^-1")));
    assert_same(3 / u!("s"), Quantity::new(3i64, u!("s^-1")));
    assert_same(ratio(1, 2) / u!("s"), Quantity::new(ratio(1, 2), u!("s^-1")));
}

#[test]
fn every_number_type_stands_to_the_right_of_a_unit() {
    macro_rules! check {
        ($($number:ident)*) => {$(
            let three = $number::from(3u8);
            assert_same((u!("m") * three).value(), three);
            assert_same(Quantity::new(three, u!("m")), u!("m") * three);
        )*};
    }
    check!(f32 f64 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    assert_same((u!("m") * -3i8).value(), -3i8);
    assert_same((u!("m") * Ratio::new(1u8, 3)).value(), Ratio::new(1u8, 3));
}

#[test]
fn the_receiving_type_decides_a_literal_on_the_right() {
    let mass: Qty<u!("kg"), f32> = u!("kg") * 1.5;
    let count: Qty<u!("B"), u16> = u!("B") * 512;
    assert_same((mass.value(), count.value()), (1.5f32, 512u16));
}

#[test]
fn the_number_can_be_borrowed() {
    let mut length = 2.5 * u!("km");
    *length.value_mut() += 1.0;
    assert_eq!(length.value_ref(), &3.5);
    assert_same(length.value(), 3.5);
}

#[test]
fn units_and_dimensions_are_values() {
    let speed = 3.0 * u!("km/hr");
    assert_same(unit(speed), u!("km/hr"));
    assert_same(unit(speed) * unit(2 * u!("hr")), u!("km"));
    assert!(unit(speed) != u!("m/s") && unit(speed) != u!("°C"));
    assert_same(dimension(speed), VelocityDim);
    assert_same(dimension(speed) / dimension(u!("s")), AccelerationDim);
    assert_same(dimension(speed) * TimeDim, LengthDim);
    assert!(dimension(speed) == dimension(u!("kn")) && dimension(speed) != LengthDim);
    assert_eq!(dimension(u!("acre^2")).to_string(), "L^4");
}

#[test]
fn structs_of_quantities_derive() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Sample {
        time: Qty<u!("ms"), u32>,
        reading: Qty<u!("°C"), i16>,
    }

    let car = Car { speed: 90.0 * u!("km/hr"), mass: u!("kg") * 1200.0 };
    assert_eq!(format!("{car:?}"), "Car { speed: 90.0 km hr^-1, mass: 1200.0 kg }");
    assert!(Car::default() < car && car != Car::default());

    let sample = Sample { time: u!("ms") * 5, reading: u!("°C") * -3 };
    assert_eq!(HashSet::from([sample, sample, Sample::default()]).len(), 2);
    assert_eq!(BTreeSet::from([sample, Sample::default()]).last(), Some(&sample));
}

#[test]
fn generic_structs_of_quantities_derive() {
    type Meters = u!("m");

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Point<T> {
        x: Qty<Meters, T>,
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
    struct Span<U: Units> {
        end: Qty<U>,
    }

    assert!(Point { x: 1 * u!("m") } > Point::default());
    assert!(Span { end: 1.0 * u!("s") } > Span::default());
}

#[test]
fn sums_and_zeros() {
    let legs = [1.5 * u!("km"), 2.0 * u!("km")];
    assert_same(legs.iter().sum::<Qty<u!("km")>>(), 3.5 * u!("km"));
    assert_same(legs.into_iter().sum::<Qty<u!("km")>>(), 3.5 * u!("km"));
    assert_same(legs.iter().fold(Qty::<u!("km")>::zero(), |sum, leg| sum + leg), 3.5 * u!("km"));
    assert_same(Qty::<u!("s"), u8>::default(), u!("s") * 0u8);
    assert!((0 * u!("s")).is_zero() && !legs[0].is_zero());
}

#[test]
fn constants_and_statics_hold_quantities() {
    const TABLE: [Qty<u!("mV"), i16>; 2] =
        [Quantity::new(-5, u!("mV")), Quantity::new(7, u!("mV"))];
    const FIRST: i16 = *TABLE[0].value_ref();
    static LIMIT: Qty<u!("°C")> = Quantity::new(85.0, u!("°C"));
    assert_eq!(FIRST, -5);
    assert_eq!(std::thread::spawn(|| LIMIT).join().unwrap(), 185.0 * u!("°F"));
}
