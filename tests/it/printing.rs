//! Printing quantities, units and dimensions.

use unitful::prelude::*;

use crate::assertions::ratio;

#[test]
fn the_number_prints_as_it_does_alone() {
    assert_eq!((ratio(1801, 1800) * u!("hr")).to_string(), "1801/1800 hr");
    assert_eq!((9.81 * u!("m/s^2")).to_string(), "9.81 m s^-2");
    assert_eq!((3 * u!("Hz^(1/2)")).to_string(), "3 Hz^(1/2)");
    assert_eq!(format!("{0} {0:?}", 1.0 * u!("J")), "1 J 1.0 J");
    assert_eq!(format!("{0:e} {0:.1E}", 1250.5 * u!("m")), "1.2505e3 m 1.3E3 m");
    assert_eq!(format!("{:e}", 1200 * u!("m")), "1.2e3 m");
    assert_eq!((u!("m") * 0.1f32).to_string(), "0.1 m");
    assert_eq!(format!("{} {}", f64::NAN * u!("m"), f64::NEG_INFINITY * u!("m")), "NaN m -inf m");
}

#[test]
fn the_alternate_flag_gives_superscripts() {
    assert_eq!(format!("{:#}", 9.81 * u!("m/s^2")), "9.81 m s⁻²");
    assert_eq!(format!("{:#.1e}", 1234.0 * u!("m^12")), "1.2e3 m¹²");
    assert_eq!(format!("{:#}", ratio(1, 2) * u!("m^2")), "1/2 m²");
    assert_eq!(format!("{:#} {:#}", u!("kg/m^3"), AccelerationDim), "kg m⁻³ L T⁻²");
}

#[test]
fn precision_and_sign_go_to_the_number() {
    let speed = 2.345 * u!("km/hr");
    assert_eq!(format!("{speed:.0}"), "2 km hr^-1");
    assert_eq!(format!("{speed:+.1}"), "+2.3 km hr^-1");
    assert_eq!(format!("{speed:.*?}", 4), "2.3450 km hr^-1");
    assert_eq!(format!("{:+}", 5 * u!("m")), "+5 m");
    assert_eq!(format!("{:+.1e}", 1500.0 * u!("m")), "+1.5e3 m");
}

#[test]
fn width_and_alignment_go_to_the_whole() {
    let gap = 2.5 * u!("μm");
    assert_eq!(format!("[{gap:9}]"), "[   2.5 μm]");
    assert_eq!(format!("[{gap:<9}]"), "[2.5 μm   ]");
    assert_eq!(format!("[{gap:^9}]"), "[ 2.5 μm  ]");
    assert_eq!(format!("[{gap:·>+9.2}]"), "[·+2.50 μm]");
    assert_eq!(format!("[{gap:3}]"), "[2.5 μm]");
    assert_eq!(format!("[{gap:>width$?}]", width = 7), "[ 2.5 μm]");
    assert_eq!(format!("[{gap:9e}]"), "[ 2.5e0 μm]");
    assert_eq!(format!("[{:#8}]", 2 * u!("1/s")), "[   2 s⁻¹]");
    assert_eq!(format!("[{:>7}]", ratio(1, 3) * u!("m")), "[  1/3 m]");
    assert_eq!(format!("[{:5}] [{:>5}]", u!("N m"), AreaDim), "[N m  ] [  L^2]");
}

#[test]
fn zeros_go_between_the_sign_and_the_digits() {
    assert_eq!(format!("{:08.1}", -2.5 * u!("m")), "-002.5 m");
    assert_eq!(format!("{:+06}", 7 * u!("s")), "+007 s");
}

#[test]
fn units_print_in_a_fixed_order() {
    assert_eq!(u!("m N").to_string(), "N m");
    assert_eq!(u!("hr kW").to_string(), "kW hr");
    assert_eq!(u!("mm g").to_string(), "g mm");
    assert_eq!(u!("s^-2 m^2 K^-1 kg").to_string(), "kg m^2 K^-1 s^-2");
    assert_eq!((u!("m") / u!("V") / u!("A")).to_string(), "m V^-1 A^-1");
    assert_eq!(u!("km mm m").to_string(), "mm m km");
}

#[test]
fn degrees_alone_take_no_space() {
    let (degrees, minutes, seconds) = (12 * u!("°"), 30 * u!("′"), 5.5 * u!("″"));
    assert_eq!(format!("{degrees}{minutes}{seconds}"), "12°30′5.5″");
    assert_eq!((3 * u!("°/s")).to_string(), "3 ° s^-1");
    assert_eq!((20 * u!("°C")).to_string(), "20 °C");
}

#[test]
fn no_units_print_nothing() {
    assert_eq!(NoUnits.to_string(), "");
    assert_eq!(format!("[{0}] [{0:5}]", 1.5 * NoUnits), "[1.5] [  1.5]");
}

#[test]
fn kinds_and_preferences_do_not_print() {
    let gap = 2 * u!("nm");
    let kinds = format!("{} {} {}", gap.fixed(), gap.with_context(u!("m")), gap.prefer(Derived));
    assert_eq!(kinds, "2 nm 2 nm 2 nm");
}

#[test]
fn base_dimensions_have_their_symbols() {
    let mechanical = format!("{LengthDim} {MassDim} {TimeDim}");
    let others = format!("{CurrentDim} {TemperatureDim} {LuminosityDim} {AmountDim}");
    assert_eq!([mechanical, others], ["L M T", "I Θ J N"]);
}

#[test]
fn compact_picks_an_engineering_prefix() {
    let printed = [
        ((-2e-4 * u!("A/m")).compact(), "-200 μA m^-1"),
        ((999.0 * u!("Hz")).compact(), "999 Hz"),
        ((1000 * u!("Hz")).compact(), "1 kHz"),
        ((0.0047 * u!("kg")).compact(), "4.7 g"),
        ((250.0 * u!("cm")).compact(), "2.5 m"),
        ((3e6 * u!("m^2")).compact(), "3 km^2"),
        ((ratio(1, 8) * u!("V")).compact(), "125 mV"),
        ((u!("F") * 4.7e-9f32).compact(), "4.7 nF"),
        ((2048.0 * u!("KiB")).compact(), "2 MiB"),
        ((2e33 * u!("m")).compact(), "2000 Qm"),
    ];
    for (compact, expected) in printed {
        assert_eq!(compact.to_string(), expected);
    }
    assert_eq!(format!("[{:>+#12.1}]", (1234.0 * u!("m/s")).compact()), "[ +1.2 km s⁻¹]");
}

#[test]
fn compact_leaves_alone_what_no_prefix_suits() {
    assert_eq!((0.0 * u!("km")).compact().to_string(), "0 km");
    assert_eq!((f64::INFINITY * u!("m")).compact().to_string(), "inf m");
    assert_eq!((5000.0 * u!("ft")).compact().to_string(), "5000 ft");
    assert_eq!((5000.0 * u!("°C")).compact().to_string(), "5000 °C");
}

#[test]
fn compact_puts_no_prefix_on_a_divisor() {
    assert_eq!((0.5 * u!("ft/s")).compact().to_string(), "0.5 ft s^-1");
    assert_eq!((0.002 * u!("1/s")).compact().to_string(), "0.002 s^-1");
    assert_eq!((5000.0 * u!("lb/km")).compact().to_string(), "5000 lb km^-1");
    assert_eq!((0.5 * u!("m/s")).compact().to_string(), "500 mm s^-1");
}

#[test]
fn compact_skips_a_prefix_that_spells_another_unit() {
    assert_eq!((2e-15 * u!("t")).compact().to_string(), "2000 at");
}

#[test]
fn compact_picks_its_prefix_after_rounding() {
    assert_eq!(format!("{:.1}", (999.96 * u!("V")).compact()), "1.0 kV");
    assert_eq!(format!("{:.1}", (999.94 * u!("V")).compact()), "999.9 V");
    assert_eq!(format!("{:.2}", (999.96 * u!("V")).compact()), "999.96 V");
    assert_eq!(format!("{:.0}", (-0.9996 * u!("V")).compact()), "-1 V");
    assert_eq!(format!("{:.1}", (0.9996 * u!("V")).compact()), "999.6 mV");
    assert_eq!(format!("{:.1}", (u!("μF") * 999.97f32).compact()), "1.0 mF");
    assert_eq!(format!("{:.1}", (1023.99 * u!("KiB")).compact()), "1.0 MiB");
    assert_eq!(format!("{:.0}", (999_999.9 * u!("m^2")).compact()), "1 km^2");
    assert_eq!(format!("{:.70}", (0.5 * u!("kV")).compact()), format!("{:.70} V", 500.0));
}

#[test]
fn compact_avoids_what_people_read_as_another_unit() {
    let printed = [
        ((0.5 * u!("t")).compact(), "0.5 t"),
        ((5000.0 * u!("t")).compact(), "5000 t"),
        ((5e6 * u!("t")).compact(), "5 Mt"),
        ((0.25 * u!("yr")).compact(), "0.25 yr"),
        ((5e-10 * u!("H")).compact(), "0.5 nH"),
        ((3e9 * u!("s")).compact(), "3000 Ms"),
        // Whoever wrote the prefix means it.
        ((15.0 * u!("kt")).compact(), "15 kt"),
    ];
    for (compact, expected) in printed {
        assert_eq!(compact.to_string(), expected);
    }
}

/// The compiler spells the units of a type, into a short string, a long one or none.
#[test]
fn a_type_prints_as_its_run_time_units_do() {
    unit! { Long = "3 m", symbol = "averyveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryverylongstep", prefixes }
    macro_rules! check {
        ($($units:expr),*) => {$(
            let (typed, dynamic) = (-2.5 * $units, DynQuantity::new(-2.5, $units));
            assert_eq!(format!("{0}|{0:#}|{0:é^#24}|{0:+024.2}", typed), format!("{0}|{0:#}|{0:é^#24}|{0:+024.2}", dynamic));
            assert_eq!(format!("{0}|{0:#12}", $units), format!("{0}|{0:#12}", dynamic.units()));
        )*};
    }
    check!(
        NoUnits,
        u!("°"),
        u!("°C"),
        u!("°*F"),
        u!("dB*W"),
        u!("J/(kg K)"),
        u!("V^-12 Hz^(-1/2)")
    );
    check!(u!("kg m^-2 s^-3 A^-1 mol^-1 cd^-1 K^-1"), u!("k{Long} m{Long} {Long}"));
    assert!(u!("k{Long} m{Long} {Long}").to_string().len() > 300);
}
