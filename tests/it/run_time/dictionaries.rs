//! What dictionaries of units write. The expected sizes are those of NIST SP 811, appendix B.8.
//! `.ci/dictionaries` compares with four whole dictionaries.

use unitful::prelude::*;
use unitful_syntax::{TRADE_PREFIXES, TRADE_SPELLINGS, VARIANTS};

fn units(text: &str) -> DynUnits {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn read(text: &str, expected: &str) -> Result<DynUnits, String> {
    Registry::new().parse_units_expecting(text, units(expected)).map_err(|it| it.to_string())
}

/// Checks that each spelling has that size, as units and after a number.
#[track_caller]
fn have_size(spellings: &str, size: f64, si: &str) {
    for text in spellings.split('|') {
        let found = read(text, si).unwrap_or_else(|error| panic!("{text}: {error}"));
        let quantity = Registry::new().parse_expecting(&format!("2 {text}"), units(si));
        assert_eq!(quantity.map(|it| (it.value(), it.units())), Ok((2.0, found)), "{text}");
        let found = DynQuantity::new(1.0, found).try_to(units(si)).unwrap().value();
        assert!((found / size - 1.0_f64).abs() < 5e-7, "{text} is {found} {si}");
    }
}

#[test]
fn a_qualifier_picks_a_variant() {
    have_size("Btu{IT}|Btu[IT]|Btu (IT)|BTU(it)|BtuIT|Btu (International Table)", 1.055_056e3, "J");
    have_size("Btu{th}|Btu[th]|Btuth", 1.054_350e3, "J");
    have_size("cal[th]", 4.184, "J");
    have_size("kcal{IT}|kcalIT", 4.186_8e3, "J");
    have_size("kBtu{th}", 1.054_350e6, "J");
    have_size("gal[US]|gal (U.S.)|gal (US liq.)", 3.785_412e-3, "m^3");
    have_size("gal (UK)|gal{Imp}|galUK|UK gal", 4.546_09e-3, "m^3");
    have_size("fl oz (UK)|floz[UK]|oz{UK}", 2.841_306e-5, "m^3");
    have_size("dry pt (US)|pt{US Dry}", 5.506_105e-4, "m^3");
    have_size("ft[US]|ft (US survey)", 3.048_006e-1, "m");
    have_size("acre-ft (US survey)", 1.233_489e3, "m^3");
    have_size("ton[UK]|ton (long)", 1.016_047e3, "kg");
    have_size("oz{Troy}|ozm[troy]", 3.110_348e-2, "kg");
    have_size("Btu[IT].in/(h.ft2.deltaF)|Btu{IT}·in/(h·ft²·°F)", 1.442_279e-1, "W/(m K)");
    have_size("lbm/gal[UK]|lb/gal (UK)", 9.977_637e1, "kg/m^3");
    have_size("mi[US]2|mi{US}²", 2.589_998e6, "m^2");
}

#[test]
fn a_reference_temperature_or_a_metric_variant() {
    have_size("inHg (60 °F)|inHg[60degF]|inHg (60 ºF)", 3.376_85e3, "Pa");
    have_size("inH2O[39degF]|inH₂O (39,2 ºF)|inH2O (4 °C)", 2.490_82e2, "Pa");
    have_size("hp[metric]|metric hp|HP{metric}", 7.354_988e2, "W");
    have_size("boiler hp", 9.809_50e3, "W");
}

#[test]
fn a_difference_of_temperature() {
    have_size("deltaC|deltaK|ΔK", 1.0, "K");
    have_size("deltaF|deltaR", 5.555_556e-1, "K");
    have_size("W/m°K|W/(m.deltaK)", 1.0, "W/(m K)");
    for text in ["deltaC", "deltaF", "deltaK", "ΔK"] {
        assert!(read(text, "°C").is_err(), "{text} is taken for a reading");
    }
}

#[test]
fn the_spellings_of_the_trades() {
    have_size("dega", 1.745_329e-2, "rad");
    have_size("ozm", 2.834_952e-2, "kg");
    have_size("OHMM", 1.0, "Ω m");
    have_size("MVARh", 3.6e9, "J");
    have_size("klbf", 4.448_222e3, "N");
    have_size("μatm|uatm", 1.013_25e-1, "Pa");
    have_size("kft3|kft³", 2.831_685e1, "m^3");
    have_size("Btu{IT}/lb-mol", 2.326, "J/mol");
    assert_eq!(read("1/16 in", "m"), Ok(units("in/16")));
    // `M` may be the Roman thousand, and a `k` may count square feet.
    for (text, si) in [("MBtu{IT}", "J"), ("Mlbm", "kg"), ("Mbbl", "L"), ("kft2", "m^2")] {
        assert!(read(text, si).is_err(), "{text}");
    }
}

#[test]
fn an_unknown_qualifier_is_refused_and_never_dropped() {
    let message = read("lb/gal[CA]", "g/L").unwrap_err();
    assert!(message.starts_with("`gal[CA]` names no known variant") && message.contains("`(UK)`"));
    for (text, si) in [
        ("Btu{ISO}", "J"),
        ("Btu (UK)", "J"),
        ("inHg (70 °F)", "Pa"),
        ("ft[Cla]", "m"),
        ("bbl (US)", "L"),
        ("fl oz (avdp)", "L"),
        ("kg (RH)", "kg"),
        ("m (p)", "m"),
        ("W{th}", "W"),
        ("gal[US", "L"),
        ("gal[]", "L"),
        ("dry gal (UK)", "L"),
    ] {
        assert!(read(text, si).is_err(), "{text} is read as {:?}", read(text, si));
    }
    assert!(uparse("1 gal[US]").is_err());
}

/// No row is hidden by another, or has a meaning that the grammar cannot read.
#[test]
fn every_row_of_the_tables_is_read() {
    let is_read = |text: &str, meaning: &str| {
        let found = read(text, meaning).unwrap_or_else(|error| panic!("{text}: {error}"));
        let ratio = DynQuantity::new(1.0, found).try_to(units(meaning)).unwrap().value();
        assert!((ratio - 1.0_f64).abs() < 1e-12, "{text} is read as {found}");
    };
    for (spellings, variants) in VARIANTS {
        for (names, meanings) in *variants {
            for (spelling, name) in
                spellings.split('|').flat_map(|it| names.split('|').map(move |name| (it, name)))
            {
                meanings.split('|').for_each(|it| is_read(&format!("{spelling}[{name}]"), it));
            }
        }
    }
    for (spellings, meaning) in TRADE_SPELLINGS {
        spellings.split('|').for_each(|it| is_read(it, meaning));
    }
    for (spellings, prefixes, meaning) in TRADE_PREFIXES.iter().filter(|row| row.1.contains('k')) {
        let thousand = format!("1000*({meaning})");
        assert!(
            prefixes
                .chars()
                .all(|it| unitful_syntax::Prefix::from_symbol(&it.to_string()).is_some())
        );
        spellings.split('|').for_each(|it| is_read(&format!("k{it}"), &thousand));
    }
}
