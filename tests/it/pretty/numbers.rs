//! Each kind of number, through nothing but its `Display`.

use std::fmt::{self, Display, Formatter};

use num_bigint::BigInt;
use unitful::prelude::*;
use unitful::pretty::Pretty;

use super::prints;

fn volts<T: Clone + Display>(number: T) -> Pretty<T, u!("V")> {
    Quantity::new(number, u!("V")).pretty()
}

#[test]
fn a_float_has_a_power_of_ten_where_debug_gives_it_one() {
    prints! {
        volts(0.0001) => "0.0001 V";
        volts(-0.000_099) => "-9.9×10⁻⁵ V";
        volts(9_999_999_999_999_998.0) => "9999999999999998 V";
        volts(1e16) => "1×10¹⁶ V";
        volts(f64::MAX) => "1.7976931348623157×10³⁰⁸ V";
        volts(5e-324) => "5×10⁻³²⁴ V";
        volts(0.1f32) => "0.1 V";
        volts(-0.0) => "-0 V";
        volts(f64::NEG_INFINITY) => "-∞ V";
        volts(f64::NAN) => "NaN V";
    }
}

#[test]
fn a_precision_does_what_it_does_to_the_bare_number() {
    for value in [2.675, -0.001, 1.602e-19, 6.022e23, 1e300, 0.5, 999.999] {
        for places in [0, 2, 80] {
            assert_eq!(format!("{:+.places$}", volts(value)), format!("{value:+.places$} V"));
        }
    }
    assert_eq!(format!("{:.2} {:.2}", volts(5), volts(Ratio::new(1, 3))), "5 V 1/3 V");
    assert_eq!(format!("{:.2e} {:e}", volts(1.602e-19), volts(1500)), "1.60×10⁻¹⁹ V 1.5×10³ V");
}

#[test]
fn exact_numbers_keep_every_digit_until_an_option_rounds_them() {
    let huge = BigInt::from(7).pow(100);
    prints! {
        volts(u128::MAX) => format!("{} V", u128::MAX);
        volts(huge.clone()) => format!("{huge} V");
        // Python: format(Decimal(7**100), ".4e")
        volts(huge).digits(5) => "3.2345×10⁸⁴ V";
        volts(i64::MIN).auto() => "-9.223372036854775808 EV";
        volts(Ratio::new(-1801, 1800)) => "-1801/1800 V";
        volts(Ratio::new(1, 8)).auto() => "125 mV";
        volts(Ratio::new(2, 3)).auto() => "666.6666666666667 mV";
        volts(Ratio::new(1, 8)).digits(2) => "0.12 V";
        volts(Ratio::new(1, 2)).names() => "1/2 volt";
        volts(Ratio::new(1, 2)).siunitx() => r"\qty[parse-numbers=false]{1/2}{V}";
    }
    assert_eq!(format!("{:.1}", volts(47_000).auto()), "47.0 kV");
}

#[test]
fn a_users_decimal_text_is_rounded_and_scaled() {
    prints! {
        volts("1500.50") => "1500.50 V";
        volts("1500.50").auto().digits(3) => "1.50 kV";
        volts("2.50e-7") => "2.50×10⁻⁷ V";
        volts("2.5E3").auto() => "2.5 kV";
    }
}

#[test]
fn other_text_is_printed_as_it_is_and_takes_no_prefix() {
    prints! {
        volts("[1000, -2000]").auto() => "[1000, -2000] V";
        volts("3000+4000i").auto() => "(3000+4000i) V";
        volts("-2i") => "-2i V";
        volts("1,500").auto() => "1,500 V";
        volts("1e99999").digits(2) => "1e99999 V";
        volts("1/0").digits(2) => "1/0 V";
        volts("--1") => "(--1) V";
        volts("") => " V";
        volts("50%").latex() => r"50\%\,\mathrm{V}";
    }
}

#[test]
fn an_uncertainty_is_written_in_each_notation() {
    let (plain, small) = (volts("(9.798 ± 0.042)"), volts("(6.674 ± 0.015)e-11"));
    prints! {
        plain => "(9.798 ± 0.042) V";
        plain.concise() => "9.798(42) V";
        plain.ascii() => "(9.798 +/- 0.042) V";
        plain.latex() => r"(9.798 \pm 0.042)\,\mathrm{V}";
        plain.siunitx() => r"\qty{9.798 +- 0.042}{V}";
        plain.digits(1) => "(9.80 ± 0.04) V";
        small => "(6.674 ± 0.015)×10⁻¹¹ V";
        small.concise().ascii() => "6.674(15)e-11 V";
        small.auto() => "(66.74 ± 0.15) pV";
        volts("1230 ± 120").concise() => "1230(120) V";
        volts("1230 ± 120").auto() => "(1.23 ± 0.12) kV";
        volts("1.23456 ± 0.0996").digits(2) => "(1.23 ± 0.10) V";
        volts("-0.004 ± 1.5").digits(2) => "(0.0 ± 1.5) V";
    }
}

#[test]
fn an_error_of_the_number_is_passed_on() {
    #[derive(Clone)]
    struct Broken;

    impl Display for Broken {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str("1").and(Err(fmt::Error))
        }
    }

    assert!(fmt::write(&mut String::new(), format_args!("{}", volts(Broken).auto())).is_err());
}

#[cfg(feature = "rust_decimal")]
#[test]
fn a_decimal_keeps_its_scale_and_is_rounded_rather_than_cut() {
    let price = rust_decimal::Decimal::new(12_790, 4);
    prints! {
        volts(price) => "1.2790 V";
        volts(price).digits(3) => "1.28 V";
        volts(price).digits(40) => format!("1.279{} V", "0".repeat(36));
    }
}
