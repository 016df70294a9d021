//! The run-time path gives the bits that the compile-time path gives.

use std::fmt::Display;
use std::str::FromStr;

use unitful::generic::DynNumber;
use unitful::prelude::*;
use unitful::{DynError, ParseError};
use unitful_syntax::UNITS;

const SAMPLE: f64 = 12.345;

/// Rust prints two different floats differently, so equal text means equal bits.
#[track_caller]
fn agrees_at_run_time<T: DynNumber + Display>(text: &str, expected: &DynQuantity<T>) {
    let converted = text.parse::<DynQuantity<T>>().unwrap().try_to(expected.units()).unwrap();
    assert_eq!(converted.to_string(), expected.to_string(), "{text}");
}

/// Checks the conversion of `SAMPLE` from `from` to the units of `expected`, from text and not.
#[track_caller]
fn converts_as<T, Q>(from: &str, expected: Q)
where
    T: DynNumber + Display,
    Q: FromStr<Err = ParseError> + Into<DynQuantity<T>>,
{
    let text = format!("{SAMPLE} {from}");
    let parsed = match (text.parse::<Q>(), from) {
        // Text does not turn revolutions into a rate without an angle, but `try_to` does.
        (Err(_), "rpm" | "rps" | "mdps") => return agrees_at_run_time(&text, &expected.into()),
        (parsed, _) => parsed.unwrap(),
    };
    let expected = expected.into();
    agrees_at_run_time(&text, &expected);
    assert_eq!(parsed.into().to_string(), expected.to_string(), "{text}");
}

macro_rules! to_base_units_and_back {
    ($($symbol:tt)*) => {
        [$({
            fn check() -> &'static str {
                let (unit, base) = (u!($symbol), upreferred(u!($symbol)));
                assert_eq!($symbol.parse::<DynUnits>().unwrap(), unit);
                converts_as::<f64, _>($symbol, (unit * SAMPLE).to(base));
                converts_as::<f32, _>($symbol, (unit * SAMPLE as f32).to(base));
                let back = DynQuantity::new(SAMPLE, base).try_to(unit).unwrap();
                assert_eq!(back.value().to_bits(), (base * SAMPLE).value_in(unit).to_bits(), $symbol);
                $symbol
            }
            check()
        }),*]
    };
}

#[test]
fn every_unit_of_the_catalogue() {
    let checked = to_base_units_and_back! {
        "m" "g" "s" "A" "K" "cd" "mol" "bit" "dB" "hr" "N" "J" "W" "rad" "sr" "Hz" "Pa" "C" "V" "F"
        "Ω" "S" "Wb" "T" "H" "lm" "lx" "Bq" "Gy" "Sv" "kat" "min" "d" "wk" "fortnight" "yr"
        "yr_common" "yr_gregorian" "century" "shake" "svedberg" "°" "′" "″" "mas" "μas" "gon" "turn"
        "mil_NATO" "rpm" "rps" "Å" "micron" "fermi" "in" "ft" "yd" "mi" "nmi" "mil" "μin" "hand"
        "fathom" "rod" "chain" "link" "furlong" "ft_survey" "mi_survey" "point_dtp" "pica_dtp"
        "point_printer" "pica_printer" "au" "ly" "pc" "kayser" "dpt" "are" "ha" "acre" "acre_survey"
        "barn" "cmil" "kcmil" "L" "cc" "stere" "gal" "qt" "pt" "cup" "gill" "floz" "tbsp" "tsp"
        "fldr" "minim" "bbl" "bu" "peck" "qt_dry" "pt_dry" "gal_imp" "qt_imp" "pt_imp" "gill_imp"
        "floz_imp" "bu_imp" "board_foot" "cord" "register_ton" "t" "Da" "ct" "lb" "oz" "dr" "gr"
        "st" "pennyweight" "ozt" "lb_troy" "short_cwt" "long_cwt" "short_ton" "long_ton" "tex" "den"
        "kn" "mph" "kph" "Gal" "ge" "eotvos" "gpm" "cfm" "sverdrup" "mpg_US" "mpg_imp" "dyn" "gf"
        "kgf" "tonne_force" "lbf" "ozf" "kip" "short_ton_force" "long_ton_force" "pdl" "slug"
        "slinch" "bar" "atm" "atm_tech" "Torr" "Ba" "psi" "psf" "ksi" "mmHg" "cmHg" "inHg" "ftHg"
        "mmH2O" "cmH2O" "inH2O" "ftH2O" "Ra" "°C" "°F" "eV" "erg" "Wh" "cal" "cal_IT" "Btu" "Btu_th"
        "MMBtu" "quad" "therm_EC" "therm_US" "t_TNT" "toe" "langley" "clo" "bohr" "Eh" "Ry" "hp"
        "hp_metric" "hp_electric" "refrigeration_ton" "VA" "var" "P" "St" "reyn" "rhe" "darcy" "Ah"
        "G" "Oe" "Mx" "gilbert" "abA" "abC" "abV" "abF" "abH" "abohm" "abS" "statC" "statA" "statV"
        "statF" "statH" "statohm" "statS" "debye" "Ci" "rad_dose" "rem" "roentgen" "Jy" "fc" "phot"
        "nit" "sb" "asb" "lambert" "footlambert" "M" "molal" "lbmol" "enzyme_unit" "%" "‰" "‱" "pcm"
        "ppm" "ppb" "pptr" "nibble" "B" "bps" "Bd" "bel" "Np" "dBW" "dBm" "dBV" "dBu" "dBμV" "dBSPL"
        "dBFS" "dBHz" "IU" "Δ°C" "Δ°F" "Δ°Ré" "°Ré" "cdegC" "psig" "barg" "kPag" "MPag" "mH2O"
        "fpm" "gph" "lpm" "cfs" "CCF" "VAh" "varh" "Bps" "U" "eq" "osm" "bpm" "ppmv" "ppbv" "c"
        "Msun" "faraday" "DU" "count" "pixel" "dBi" "dBc" "dBkW" "dBmV" "dB10nV" "dB775mV" "dBsm"
        "dBZ" "dBW/Hz" "dBm/Hz" "dBc/Hz" "mdps"
    };
    assert_eq!(checked[..], UNITS.iter().map(|entry| entry.symbols[0]).collect::<Vec<_>>());
}

#[test]
fn prefixes_products_and_powers() {
    converts_as::<f64, _>("km/hr", (SAMPLE * u!("km/hr")).to(u!("ft/s")));
    converts_as::<f64, _>("Ym", (SAMPLE * u!("Ym")).to(u!("ym")));
    converts_as::<f64, _>("KiB", (SAMPLE * u!("KiB")).to(u!("Mbit")));
    converts_as::<f64, _>("barn^12", (SAMPLE * u!("barn^12")).to(u!("kbarn^12")));
    converts_as::<f64, _>("dyn^(1/2) cm", (SAMPLE * u!("dyn^(1/2) cm")).to(u!("N^(1/2) m")));
    converts_as::<f64, _>("Btu/(lb °F)", (SAMPLE * u!("Btu/(lb °F)")).to(u!("J/(kg K)")));
    converts_as::<f64, _>("°F", (SAMPLE * u!("°F")).to(u!("°C")));
    converts_as::<f32, _>("°C", (u!("°C") * SAMPLE as f32).to(u!("°F")));
    converts_as::<f64, _>("dBu", (SAMPLE * u!("dBu")).to(u!("dBV")));
    let exact = Ratio::new(12_345_i64, 1000);
    converts_as::<Ratio<i64>, _>("°F", (exact * u!("°F")).to(u!("°C")));
    converts_as::<Ratio<i64>, _>("gal", (exact * u!("gal")).to(u!("L")));
}

#[track_caller]
fn same<T: Display>(found: Result<DynQuantity<T>, DynError>, expected: impl Display) {
    assert_eq!(found.unwrap().to_string(), expected.to_string());
}

macro_rules! operations {
    ($rng:ident: $($left:tt $operator:tt $right:tt => $method:ident;)*) => {$(
        for _ in 0..50 {
            let left = ($rng.f64() * 200.0 - 100.0) * u!($left);
            let right = ($rng.f64() * 200.0 - 100.0) * u!($right);
            same(DynQuantity::from(left).$method(right), left $operator right);
        }
    )*};
}

#[test]
fn arithmetic() {
    let mut rng = fastrand::Rng::with_seed(5);
    operations! { rng:
        "ft" + "ft" => try_add;
        "cm" + "in" => try_add;
        "J/K" - "g cm^2/(s^2 K)" => try_sub;
        "%" + "°" => try_add;
        "°C" + "Ra" => try_add;
        "mK" + "°F" => try_add;
        "°F" - "K" => try_sub;
        "°F" - "°F" => try_sub;
        "°F" - "°C" => try_sub;
        "°C" - "°F" => try_sub;
        "dBm" + "Np" => try_add;
        "bel" + "dBV" => try_add;
        "dBm" - "dB" => try_sub;
        "dBm" - "dBW" => try_sub;
        "dB" + "Np" => try_add;
        "kW" * "hr" => try_mul;
        "dB/km" * "km" => try_mul;
        "mV" / "V" => try_div;
        "V" / "V" => try_div;
    }
}

#[test]
fn exact_arithmetic() {
    let exact = |text: &str| text.parse::<DynQuantity<Ratio<i64>>>().unwrap();
    same(exact("101 cm").try_add(exact("1 m")), "201/100 m");
    same(exact("100 °C").try_add(exact("1 K")), "7483/20 K");
    same(exact("100 °C").try_sub(exact("211 °F")), "5/9 K");
    same(exact("212 °F").try_sub(exact("32 °F")), "180 Ra");
    same(exact("1 km").try_div(exact("300 m")).and_then(|q| q.try_to(NoUnits)), "10/3");
}

#[test]
fn comparison_in_the_finer_unit() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..500 {
        let left = f64::from(rng.u16(..)) / 10.0 * u!("in");
        let right = left.to(u!("cm")).to(u!("ft"));
        let (dyn_left, dyn_right) = (DynQuantity::from(left), DynQuantity::from(right));
        assert_eq!(dyn_left.partial_cmp(&dyn_right), left.partial_cmp(&right));
        assert_eq!(dyn_right.partial_cmp(&dyn_left), right.partial_cmp(&left));
    }
}
