//! Gains and levels, against values that follow from their definitions.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::f64::consts::{E, LN_10, LOG10_2};

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, ratio};
use crate::comparison::assert_order;

#[test]
fn a_gain_shifts_a_level() {
    let (level, gain) = (10.0 * u!("dBm"), 20.0 * u!("dB"));
    assert_same([level + gain, gain + level], [30.0 * u!("dBm"); 2]);
    assert_same(level - 2.0 * u!("bel"), -10.0 * u!("dBm"));
    assert_same(10 * u!("dBm") + 20 * u!("dB"), 30 * u!("dBm"));
    assert_near(0.0 * u!("dBV") + 1.0 * u!("Np"), 20.0 / LN_10 * u!("dBV"));

    let mut signal = level;
    signal += gain;
    signal -= 0.5 * u!("bel");
    assert_same(signal, 25.0 * u!("dBm"));
}

#[test]
fn two_levels_differ_by_a_gain() {
    assert_same(20.0 * u!("dBm") - 10.0 * u!("dBm"), 10.0 * u!("dB"));
    assert_same(20 * u!("dBm") - 10 * u!("dBm"), 10 * u!("dB"));
    assert_same(0.0 * u!("dBW") - 0.0 * u!("dBm"), 30.0 * u!("dB"));
}

#[test]
fn gains_add_and_scale() {
    assert_same(3.0 * u!("dB") + 1.0 * u!("bel"), 13.0 * u!("dB"));
    assert_same(-(2.0 * (3.0 * u!("dB"))) / 4.0, -1.5 * u!("dB"));
    assert_same([1.0 * u!("dB"); 3].into_iter().sum::<Qty<u!("dB")>>(), 3.0 * u!("dB"));
    assert_same(0.25 * u!("dB/km") * (80.0 * u!("km")), 20.0 * u!("dB"));
    assert_same((5 * u!("dB")).to(u!("bel")), ratio(1, 2) * u!("bel"));
    assert_same((1 * u!("Np")).to(u!("cNp")), 100 * u!("cNp"));
    assert_near((1 * u!("Np")).to(u!("dB")), 20.0 / LN_10 * u!("dB"));
}

#[test]
fn a_gain_gives_either_ratio() {
    assert_near((20.0 * u!("dB")).power_ratio(), 100.0);
    assert_near((-20 * u!("dB")).amplitude_ratio(), 0.1);
    assert_near((3.0 * u!("bel")).power_ratio(), 1000.0);
    assert_near((1.0 * u!("Np")).amplitude_ratio(), E);
    assert_near((100.0 * u!("cNp")).power_ratio(), E * E);
}

#[test]
fn levels_convert_to_and_from_their_linear_units() {
    assert_same((1.0 * u!("W")).to(u!("dBm")), 30.0 * u!("dBm"));
    assert_same((30.0 * u!("dBm")).to(u!("W")), 1.0 * u!("W"));
    assert_same((10.0 * u!("V")).to(u!("dBV")), 20.0 * u!("dBV"));
    assert_same((20.0 * u!("dBV")).to(u!("V")), 10.0 * u!("V"));
    assert_same((1 * u!("kW")).to(u!("dBW")), 30.0 * u!("dBW"));
    assert_same((u!("W") * 1f32).to(u!("dBm")), u!("dBm") * 30f32);
    assert_same((0.0 * u!("W")).to(u!("dBm")), f64::NEG_INFINITY * u!("dBm"));
    assert!((-1.0 * u!("W")).to(u!("dBm")).is_nan());
}

#[test]
fn each_level_has_its_reference_and_its_logarithm() {
    macro_rules! check {
        ($($level:literal: $reference:expr, $linear:literal, $per_decade:literal;)*) => {$(
            assert_near((0.0 * u!($level)).to(u!($linear)), $reference * u!($linear));
            let doubled = 2.0 * $reference * u!($linear);
            assert_near(doubled.to(u!($level)), $per_decade * LOG10_2 * u!($level));
        )*};
    }
    check! {
        "dBW": 1.0, "W", 10.0;
        "dBm": 1e-3, "W", 10.0;
        "dBHz": 1.0, "Hz", 10.0;
        "dBV": 1.0, "V", 20.0;
        "dBu": 0.6f64.sqrt(), "V", 20.0;
        "dBμV": 1e-6, "V", 20.0;
        "dBSPL": 2e-5, "Pa", 20.0;
        "dBFS": 1.0, "1", 20.0;
    }
}

#[test]
fn levels_convert_to_each_other() {
    assert_same((0.0 * u!("dBW")).to(u!("dBm")), 30.0 * u!("dBm"));
    assert_same((0.0 * u!("dBV")).to(u!("dBμV")), 120.0 * u!("dBμV"));
    assert_near((0.0 * u!("dBu")).to(u!("dBV")), 10.0 * 0.6f64.log10() * u!("dBV"));
    assert_same((5000.0 * u!("dBW")).to(u!("dBm")), 5030.0 * u!("dBm"));
}

#[test]
fn levels_compare() {
    assert_order(30.0 * u!("dBm"), Equal, 0.0 * u!("dBW"));
    assert_order(30.0 * u!("dBm"), Equal, 1.0 * u!("W"));
    assert_order(29 * u!("dBm"), Less, 1 * u!("W"));
    assert_order(-90.0 * u!("dBm"), Greater, 0.0 * u!("W"));
    assert_order(-90.0 * u!("dBm"), Greater, -1.0 * u!("W"));
    assert_order(1.0 * u!("Np"), Greater, 8.0 * u!("dB"));
    assert_same((40.0 * u!("dBm")).min(1.0 * u!("W")), 30.0 * u!("dBm"));
}

#[test]
fn signals_combine_by_power_or_by_amplitude() {
    let (carrier, tone) = (10.0 * u!("dBm"), 10.0 * u!("dBV"));
    assert_eq!(format!("{:.4}", carrier.power_sum(carrier)), "13.0103 dBm");
    assert_eq!(format!("{:.4}", tone.amplitude_sum(tone)), "16.0206 dBV");
    assert_near(carrier.power_sum(90.0 * u!("mW")), 20.0 * u!("dBm"));
    assert_near(tone.power_sum(tone), (10.0 + 10.0 * LOG10_2) * u!("dBV"));

    let silence = f64::NEG_INFINITY * u!("dBm");
    assert_same([carrier.power_sum(silence), silence.power_sum(silence)], [carrier, silence]);
}

#[test]
fn logunit_defines_more() {
    logunit! { DbK = "1 K", symbol = "dBK", power }
    logunit! { DbMv = "1 mV", symbol = "dBmV", root_power }
    assert_near((100.0 * u!("K")).to(DbK), 20.0 * DbK);
    assert_near((0.0 * u!("dBV")).to(DbMv), 60.0 * DbMv);
    assert_eq!(format!("{:+.1}", 3.0 * DbMv + 1.0 * u!("dB")), "+4.0 dBmV");
}

#[test]
fn a_level_is_a_context_where_the_result_is_a_level() {
    let watt = 1.0 * u!("W").with_context(u!("dBm"));
    assert_eq!(upreferred(watt).to_string(), "30 dBm");
    assert_eq!(promote(watt, 1.0 * u!("dBW")).1.to_string(), "31 dBm");
    assert_eq!((watt + watt).to_string(), "2 W");
}

#[test]
fn gains_come_from_ratios() {
    use unitful::{amplitude_gain, power_gain};

    assert_same(power_gain(100.0), 20.0 * u!("dB"));
    assert_same(amplitude_gain(10.0), 20.0 * u!("dB"));
    assert_same(power_gain(1000), 30.0 * u!("dB"));
    assert_same(amplitude_gain(0.1f32), u!("dB") * -20f32);
    assert_same(power_gain(10.0 * u!("W") / (1.0 * u!("mW"))), 40.0 * u!("dB"));
    assert_same(power_gain(10 * u!("%")), -10.0 * u!("dB"));
    assert_near(power_gain(2.0), 3.010_299_956_639_812 * u!("dB"));
    assert_near(amplitude_gain(7.0).amplitude_ratio(), 7.0);
    assert_eq!((10.0 * u!("dBm") + power_gain(100.0)).to(u!("W")).to_string(), "1 W");
    assert_same(power_gain(0.0), f64::NEG_INFINITY * u!("dB"));
    assert!(power_gain(-1.0_f64).value().is_nan());
}

#[test]
fn a_density_is_a_level_of_power_per_frequency() {
    let thermal = unitful::constants::BOLTZMANN * (290.0 * u!("K"));
    assert_eq!(format!("{:.3}", thermal.to(u!("dBm/Hz"))), "-173.975 dBm/Hz");
    assert_same((-174.0 * u!("dBm/Hz")).to(u!("dBW/Hz")), -204.0 * u!("dBW/Hz"));
    assert_near((-30.0 * u!("dBm/Hz")).to(u!("mW/kHz")), 1.0 * u!("mW/kHz"));
    assert_same(-174.0 * u!("dBm/Hz") + 4.0 * u!("dB"), -170.0 * u!("dBm/Hz"));
    for text in ["-174 dBm/Hz", "-174 dBm / Hz", "-174 dBm per hertz", "-204 dBW/Hz"] {
        assert_eq!(text.parse::<Qty<u!("dBm/Hz")>>().unwrap().value(), -174.0, "{text}");
    }
    for text in ["1 dBm/kHz", "1 dBm/Hz^2", "1 dBm/Hz2", "1 dBm/Hz/s", "1 m/dBm/Hz"] {
        assert!(uparse(text).is_err(), "{text}");
    }
}

#[test]
fn a_density_over_a_bandwidth_is_a_power() {
    assert_same((-174.0 * u!("dBm/Hz")).over(1.0 * u!("MHz")), -114.0 * u!("dBm"));
    assert_same((-204 * u!("dBW/Hz")).over(10 * u!("kHz")), -164.0 * u!("dBW"));
    assert_same((-174.0 * u!("dBm/Hz")).over(73.0 * u!("dBHz")), -101.0 * u!("dBm"));
    assert_same((u!("dBc/Hz") * -100f32).over(u!("kHz") * 1f32), u!("dBc") * -70f32);
    let (density, bandwidth) = (-150.0 * u!("dBm/Hz"), 20.0 * u!("MHz"));
    assert_near(density.over(bandwidth), (density.to(u!("W/Hz")) * bandwidth).to(u!("dBm")));
}
