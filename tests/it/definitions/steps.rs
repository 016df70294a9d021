//! Affine units with a `step`.

use unitful::prelude::*;

affineunit! { pub Tmp117 = "0 °C", step = "1/128 K", symbol = "tick" }

#[test]
fn a_register_reads_as_its_data_sheet_says() {
    // The TMP117 holds a temperature in two's complement, with 7.8125 m°C for the lowest bit.
    for (register, celsius) in [
        (0x8000u16, -256.0),
        (0xF380, -25.0),
        (0xFFFF, -0.0078125),
        (0x0000, 0.0),
        (0x0080, 1.0),
        (0x0C80, 25.0),
        (0x3200, 100.0),
        (0x7FFF, 255.9921875),
    ] {
        let ticks = f64::from(register as i16);
        assert_eq!((ticks * Tmp117).value_in(u!("°C")), celsius);
        assert_eq!((celsius * u!("°C")).value_in(Tmp117), ticks);
    }
}

#[test]
fn every_count_converts_exactly() {
    for ticks in i64::from(i16::MIN)..=i64::from(i16::MAX) {
        let (reading, celsius) = (ticks * Tmp117, Ratio::new(ticks, 128));
        assert_eq!(reading.value_in(u!("K")), celsius + Ratio::new(27_315, 100));
        assert_eq!(reading.value_in(u!("°F")), celsius * Ratio::new(9, 5) + 32);
    }
}

#[test]
fn a_difference_is_in_steps() {
    let rise = 3200 * Tmp117 - 3072 * Tmp117;
    assert_eq!(rise.to_string(), "128 Δtick");
    assert_eq!(rise.value_in(u!("K")), Ratio::from(1));
    assert_eq!((3200 * Tmp117 + rise).value_in(Tmp117), Ratio::from(3328));
    assert_eq!((1.0 * u!("W/{Tmp117}")).value_in(u!("W/K")), 128.0);

    affineunit! { Hwmon = "0 °C", step = "mK", symbol = "mdegC" }
    assert_eq!((25_000 * Hwmon - 24_000 * Hwmon).to_string(), "1000 mK");
    assert_eq!((25_000.0 * Hwmon).value_in(u!("°C")), 25.0);
}

#[test]
fn the_zero_and_the_step_may_be_in_any_units() {
    affineunit! { Coolant = "-40 °F", step = "0.5 °C", symbol = "x" }
    assert_eq!((280 * Coolant).value_in(u!("°C")), Ratio::from(100));

    affineunit! { Loop = "4 mA", step = "16/4096 mA", symbol = "x" }
    assert_eq!((4096 * Loop).value_in(u!("mA")), Ratio::from(20));

    affineunit! { Gauge = "0 barg", step = "10 Pa", symbol = "x" }
    assert_eq!((100 * Gauge).value_in(u!("Pa")), Ratio::from(102_325));

    affineunit! { Encoder = "-180°", step = "2π/4096 rad", symbol = "x" }
    assert_eq!((3072 * Encoder).value_in(u!("°")), Ratio::from(90));

    affineunit! { Humidity = "-6 %", step = "125/65536 %", symbol = "x" }
    assert_eq!((32_768.0 * Humidity).value_in(u!("%")), 56.5);
}

#[test]
fn the_zero_and_the_step_may_be_in_braces() {
    unit! { Lsb = "1/16 K", symbol = "lsb" }
    affineunit! { Named = "0 °C", step = "{Lsb}", symbol = "x" }
    assert_eq!((400 * Named - 384 * Named).to_string(), "16 lsb");
    assert_eq!((400 * Named).value_in(u!("°C")), Ratio::from(25));

    affineunit! { Coarse = "128 {Tmp117}", step = "4 {Tmp117}", symbol = "x" }
    assert_eq!((64 * Coarse).value_in(u!("°C")), Ratio::from(3));
}

#[test]
fn text_reads_back() {
    let registry = Registry::new().with(Tmp117).unwrap().with(absoluteunit(Tmp117)).unwrap();
    let reading: Qty<u!("°C")> = registry.parse("3200 tick").unwrap().try_into().unwrap();
    let rise: Qty<u!("K")> = registry.parse("128 Δtick").unwrap().try_into().unwrap();
    assert_eq!((reading.value(), rise.value()), (25.0, 1.0));
}
