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
