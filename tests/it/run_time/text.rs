//! Text as people type it.

use std::fmt::Debug;
use std::str::FromStr;

use unitful::ParseError;
use unitful::prelude::*;

type Meters<T = f64> = Qty<u!("m"), T>;

#[track_caller]
fn reads(expected: &str, texts: &[&str]) {
    for text in texts {
        let read = uparse(text).map(|q| q.to_string()).map_err(|error| error.to_string());
        assert_eq!(read, Ok(expected.into()), "{text}");
    }
}

/// Checks the part of `text` that is blamed, and words in the message.
#[track_caller]
fn refuses<Q: FromStr<Err = ParseError> + Debug>(text: &str, blamed: &str, words: &str) {
    let error = text.parse::<Q>().expect_err(text);
    assert!(error.to_string().contains(words), "{text}: {error}");
    assert_eq!(&text[error.span()], blamed, "{text}: {error}");
}

#[track_caller]
fn value<U: Units, T>(text: &str) -> T
where
    Qty<U, T>: FromStr<Err = ParseError>,
{
    text.parse::<Qty<U, T>>().unwrap().value()
}

#[test]
fn spaces() {
    reads("10 kg", &["10kg", " 10  kg ", "10\tkg", "10\u{a0}kg", "10\u{2009}kg"]);
    reads("10 kg", &["\u{feff}10 kg", "10 kg\r\n"]);
}

#[test]
fn names() {
    reads("100 g", &["100 grams"]);
    reads("3 ft", &["3 Feet"]);
    reads("5 km", &["5 KILOMETRES"]);
    reads("2 m^2", &["2 square meters"]);
    assert_eq!(uparse("60 miles per hour").unwrap(), 60.0 * u!("mi/hr"));
}

#[test]
fn e_as_exponent_or_unit() {
    reads("1 eV", &["1eV"]);
    reads("1000 eV", &["1e3eV"]);
    reads("2 EJ", &["2EJ"]);
    reads("0.00000001 m", &["1E-8 m"]);
}

#[test]
fn signs_and_look_alikes() {
    reads("5 m", &["+5 m"]);
    reads("-5 m", &["−5 m"]);
    reads("-1 °C", &["-1 degC"]);
    reads("5 μm", &["5 \u{b5}m", "5 \u{3bc}m", "5 um"]);
    reads("20 °C", &["20 ºC", "20°C", "20 ° C", "20° C", "20 degrees C"]);
    assert_eq!(value::<u!("K"), f64>("-273.15 °C"), 0.0);
}

#[test]
fn powers() {
    reads("3 mm^2", &["3 mm²"]);
    reads("2 kg^2 s^-2", &["2 kg²·s⁻²"]);
    reads("4 m s^-1", &["4 m s-1"]);
    reads("10 s^-1", &["10/s"]);
    reads("1500 m", &["1.5×10^3 m"]);
    reads("5 g kg^-1", &["5 g kg-1"]);
    reads("1", &["1 m3 m-3", "1 m^0"]);
}

#[test]
fn fractions() {
    reads("0.75 in", &["3/4 in"]);
    reads("1.5 in", &["1 1/2 in"]);
    reads("-1.5 in", &["-1 1/2 in"]);
    reads("0.5 cup", &["½ cup"]);
    assert_eq!(value::<u!("m"), f32>("1/3 m"), 1.0 / 3.0);
}

#[test]
fn sums_of_terms() {
    reads("81 in", &["6 ft 9 in"]);
    reads("90 min", &["1h30min"]);
    reads("65 min", &["1h5min"]);
    reads("-750′", &["-12°30′"]);
    reads("93784 s", &["1d 2h 3min 4s"]);
    assert_eq!(value::<u!("m"), f64>("6 ft 9 in"), 2.0574);
    refuses::<DynQuantity>("1h30m", "30m", "`Length`, unlike the term before");
    refuses::<DynQuantity>("10 m 20 m", "20 m", "not in a smaller unit");
    refuses::<DynQuantity>("9 in 6 ft", "6 ft", "not in a smaller unit");
    refuses::<DynQuantity>("20 °C 5 mK", "5 mK", "affine");
    refuses::<DynQuantity>("5ft-9in", "-9in", "ambiguous");
    refuses::<DynQuantity>("1 h2 min", "2 min", "ambiguous");
}

#[test]
fn separators() {
    reads("1.5 m", &["1,5 m", "1.500 m"]);
    reads("1234.5 m", &["1,234.5 m", "1.234,5 m", "1 234.5 m"]);
    reads("1000 m", &["1_000 m"]);
    refuses::<Meters>("1,500 m", "1,500", "`1500` if the comma groups thousands, or `1.500`");
}

#[test]
fn case_and_two_readings() {
    assert_eq!(value::<u!("bar"), f64>("1 Mbar"), 1e6);
    assert_eq!(value::<u!("bar"), f64>("1 mbar"), 1e-3);
    refuses::<DynQuantity>("5 Kg", "Kg", "did you mean `kg`");
    refuses::<DynQuantity>("1 J/kg K", "J/kg K", "`J/(kg K)` or `(J/kg) K`");
    refuses::<DynQuantity>("2 ton", "ton", "`short_ton`");
    refuses::<DynQuantity>("5' 11\"", "'", "`ft` for feet");
}

#[test]
fn something_missing() {
    refuses::<Meters>("", "", "the text is empty");
    refuses::<Meters>("m", "m", "the number is missing");
    refuses::<Meters>(
        "5",
        "5",
        "the unit is missing after `5`; write a unit of `Length`, such as `m`",
    );
    refuses::<Meters>("5 s", "s", "wrong dimension, `Time`; write a unit of `Length`");
    refuses::<Meters>("5 km/hr", "km/hr", "`Velocity`");
    refuses::<Meters>("5 m^5", "m^5", "`L^5`");
    refuses::<DimensionedQuantity<f64, ForceDim>>("5 kg", "kg", "`Force`, such as `N`");
}

#[test]
fn results_compare() {
    assert_eq!("2 km".parse::<Meters>(), Ok(2000.0 * u!("m")));
    assert_eq!("5 s".parse::<Meters>().err(), "5 s".parse::<Meters<f32>>().err());
    assert_ne!("5 s".parse::<Meters>().err(), "5 s".parse::<Qty<u!("ft")>>().err());
}

#[test]
fn a_bare_number_is_read_only_where_it_has_one_meaning() {
    assert_eq!(value::<NoUnits, f64>("0.5"), 0.5);
    assert_eq!(value::<NoUnits, f64>("50 %"), 0.5);
    assert_eq!(value::<u!("rad"), f64>("0.5"), 0.5);
    refuses::<Qty<u!("%")>>("50", "50", "write a unit such as `%`");
    refuses::<Qty<u!("°")>>("90", "90", "write a unit such as `°`");
    refuses::<Qty<NoUnits>>("5 m", "m", "write a pure number");
}

#[test]
fn integers_are_exact_or_refused() {
    assert_eq!(value::<u!("m"), i32>("1.5 km"), 1500);
    assert_eq!(value::<u!("in"), u8>("1/2 ft 1 in"), 7);
    assert_eq!(value::<u!("m"), u8>("200000 mm"), 200);
    assert_eq!(value::<u!("m"), i64>("1e40 ym"), 10_i64.pow(16));
    assert_eq!(value::<u!("m"), i64>("9007199254740993 m"), 9_007_199_254_740_993);
    assert_eq!(value::<u!("m"), i128>(&format!("{} m", i128::MIN)), i128::MIN);
    assert_eq!(value::<u!("m"), u128>(&format!("{}000 mm", u128::MAX)), u128::MAX);
    assert_eq!(value::<u!("mK"), u32>("-0.15 °C"), 273_000);
    assert_eq!(value::<u!("mW"), u32>("30 dBm"), 1000);
    assert_eq!(value::<u!("°"), i32>("0 rad"), 0);
    assert_eq!(value::<u!("hr"), Ratio<i64>>("3602 s"), Ratio::new(1801, 1800));
    refuses::<Meters<i32>>("1 mm", "1 mm", "`1 mm` in `m` is not exact as `i32`");
    refuses::<Meters<i32>>("1.0000000000000000001 m", "1.0000000000000000001 m", "not exact");
    refuses::<Meters<u8>>("1 km", "1 km", "out of the range of `u8`");
    refuses::<Meters<u8>>("-1 m", "-1 m", "out of the range of `u8`");
    refuses::<Meters<i64>>("1e9999 m", "1e9999 m", "out of the range");
    refuses::<Meters<i64>>("1e-9999 m", "1e-9999 m", "not exact");
    refuses::<Meters<i64>>("inf m", "inf m", "no finite number");
    refuses::<Qty<u!("rad"), Ratio<i64>>>("1°", "1°", "not exact as `Ratio<i64>`");
}

#[test]
fn a_finite_number_never_becomes_infinite() {
    refuses::<Meters>("1e999 m", "1e999 m", "out of the range of `f64`");
    refuses::<Meters<f32>>("1e38 km", "1e38 km", "out of the range of `f32`");
    refuses::<Qty<u!("dBm")>>("-1 W", "-1 W", "no finite number");
    assert_eq!(value::<u!("dBm"), f64>("0 W"), f64::NEG_INFINITY);
    assert_eq!(value::<u!("m"), f64>("-inf km"), f64::NEG_INFINITY);
    assert!(value::<u!("°"), f64>("NaN°").is_nan());
    assert!(value::<u!("m"), f64>("-0 km").is_sign_negative());
}

#[test]
fn affine_units_and_levels_stand_alone() {
    reads("1 W K^-1", &["1 W/°C"]);
    reads("1 Ra^2", &["1 °F^2"]);
    reads("3 dB km^-1", &["3 dB/km"]);
    refuses::<DynQuantity>("1 m°C", "m°C", "an affine unit takes no prefix");
    refuses::<DynQuantity>("-174 dBm/km", "dBm/km", "a level is a logarithm");
}

#[test]
fn limits() {
    reads("1 m", &[&format!("{:1024}", "1 m")]);
    refuses::<Meters>(&format!("{:1025}", "1 m"), " ", "1024 bytes");
    refuses::<Meters>(&format!("1 {}m", "(".repeat(33)), "(", "32 levels");
    refuses::<DynQuantity>("1 m^128", "^128", "127");
    refuses::<DynQuantity>("1 m^100 m^100", "m^100 m^100", "127");
    refuses::<DynQuantity>("1 L^100", "L^100", "127");
    let sixteen = "m g s A K mol cd N J W V Pa Hz T Wb H";
    assert_eq!(sixteen.parse::<DynUnits>().unwrap().to_string().split(' ').count(), 16);
    let seventeen = format!("{sixteen} S");
    refuses::<DynUnits>(&seventeen, &seventeen, "16 different units");
}

#[test]
fn degrees_times_a_letter_print_so_that_they_read_back() {
    assert_eq!(u!("°*F").to_string(), "°*F");
    assert_eq!(u!("°/K").to_string(), "° K^-1");
    assert_eq!(u!("°/F").to_string().parse::<DynUnits>().unwrap(), u!("°/F"));
}

#[test]
fn degrees_beside_a_temperature_are_no_product() {
    type Kelvins = Qty<u!("K")>;
    for units in ["Celsius degrees", "deg °C", "° ℃", "K deg", "degrees millikelvin", "(K) deg"]
    {
        refuses::<Kelvins>(&format!("5 {units}"), units.trim_start_matches('('), "ambiguous");
    }
    refuses::<Kelvins>("5 degrees (Celsius)", "degrees (Celsius", "ambiguous");
    reads("5 K", &["5 degrees kelvins"]);
    reads("5 ° K^-1", &["5 deg (1/K)", "5 deg (K)^-1", "5 (K)^-1 deg"]);

    unit! { Reaumur = "5/4 K", symbol = "Ré" }
    refuses::<Qty<Reaumur>>("5 degrees Ré", "degrees Ré", "ambiguous");
    assert_eq!(u!("°*{Reaumur}").to_string(), "°*Ré");
    reads("5 °*mK", &["5 °*mK"]);
}

#[test]
fn a_symbol_with_a_gap_is_no_product() {
    reads("120 mmHg", &["120 mm hg", "120 MM HG"]);
    reads("30 inHg", &["30 in hg", "30 inches Hg"]);
    reads("8 floz", &["8 Fl. Oz.", "8 oz fl", "8 fluid oz"]);
    reads("45 dBHz", &["45 dB-Hz", "45 dB Hz"]);
    reads("60 dBμV", &["60 dB μV", "60 dB uV"]);
    reads("3 dB Hz^-1", &["3 dB Hz^-1", "3 dB/Hz"]);
    reads("1 fL*oz", &["1 fL*oz"]);
    refuses::<DynQuantity>("85 dB(A)", "dB(A)", "ambiguous");
}

#[test]
fn bits_and_bytes_in_words_take_prefix_symbols() {
    reads("5 MB", &["5 Mbyte", "5 Mbytes", "5 MBytes"]);
    reads("5 Gbit s^-1", &["5 Gbits/s"]);
}
