//! Every unit's size, against `tests/data/factors.tsv`.

use std::collections::BTreeSet;

use unitful::prelude::*;
use unitful_syntax::{Definition, UNITS, lookup};

/// `amount` of the unit `symbol` is `value` of the unit `coherent`.
struct Row {
    amount: f64,
    symbol: &'static str,
    value: f64,
    coherent: &'static str,
}

fn rows() -> impl Iterator<Item = Row> {
    include_str!("../../data/factors.tsv").lines().skip(1).map(|line| {
        let cells: Vec<&str> = line.split('\t').collect();
        let number = |column: usize| cells[column].parse().unwrap();
        Row { amount: number(0), symbol: cells[1], value: number(2), coherent: cells[3] }
    })
}

/// From a symbol to a coherent unit, through the types.
type Conversion = (&'static str, &'static str, fn(f64) -> f64);

macro_rules! conversions {
    ($($coherent:literal: $($symbol:literal)*;)*) => {
        &[$($(
            ($symbol, $coherent, |x| Quantity::new(x, u!($symbol)).value_in(u!($coherent))),
        )*)*]
    };
}

/// That these compile checks each unit's dimension.
const CONVERSIONS: &[Conversion] = conversions! {
    "m": "m" "Å" "micron" "fermi" "in" "ft" "yd" "mi" "nmi" "mil" "μin" "hand" "fathom" "rod"
        "chain" "link" "furlong" "ft_survey" "mi_survey" "point_dtp" "pica_dtp" "point_printer"
        "pica_printer" "au" "ly" "pc" "bohr";
    "kg": "g" "t" "Da" "ct" "lb" "oz" "dr" "gr" "st" "pennyweight" "ozt" "lb_troy" "short_cwt"
        "long_cwt" "short_ton" "long_ton" "slug" "slinch" "Msun";
    "s": "s" "min" "hr" "d" "wk" "fortnight" "yr" "yr_common" "yr_gregorian" "century" "shake"
        "svedberg" "dBc/Hz";
    "A": "A" "abA" "statA" "gilbert";
    "K": "K" "Ra" "°C" "°F" "°Ré" "Δ°C" "Δ°F" "Δ°Ré" "cdegC";
    "cd": "cd" "lm";
    "mol": "mol" "lbmol" "eq" "osm";
    "IU": "IU";
    "bit": "bit" "nibble" "B";
    "1": "rad" "sr" "°" "′" "″" "mas" "μas" "gon" "turn" "mil_NATO" "%" "‰" "‱" "pcm" "ppm" "ppb"
        "pptr" "ppmv" "ppbv" "count" "pixel" "dBFS";
    "s^-1": "Hz" "Bq" "Ci" "rpm" "rps" "Bd" "bpm" "mdps" "dBHz";
    "s^-2": "eotvos";
    "m^-1": "kayser" "dpt";
    "m^-2": "mpg_US" "mpg_imp";
    "m^2": "are" "ha" "acre" "acre_survey" "barn" "cmil" "kcmil" "darcy" "dBsm";
    "m^3": "L" "cc" "stere" "gal" "qt" "pt" "cup" "gill" "floz" "tbsp" "tsp" "fldr" "minim" "bbl"
        "bu" "peck" "qt_dry" "pt_dry" "gal_imp" "qt_imp" "pt_imp" "gill_imp" "floz_imp" "bu_imp"
        "board_foot" "cord" "register_ton" "CCF" "dBZ";
    "m s^-1": "kn" "mph" "kph" "fpm" "c";
    "m s^-2": "Gal" "ge";
    "m^2 s^-1": "St";
    "m^2 s^-2": "Gy" "Sv" "rad_dose" "rem";
    "m^3 s^-1": "gpm" "cfm" "sverdrup" "gph" "lpm" "cfs";
    "kg m^-1": "tex" "den";
    "kg m s^-2": "N" "dyn" "gf" "kgf" "tonne_force" "lbf" "ozf" "kip" "short_ton_force"
        "long_ton_force" "pdl";
    "kg m^-1 s^-2": "Pa" "bar" "atm" "atm_tech" "Torr" "Ba" "psi" "psf" "ksi" "mmHg" "cmHg" "inHg"
        "ftHg" "mmH2O" "cmH2O" "inH2O" "ftH2O" "mH2O" "psig" "barg" "kPag" "MPag" "dBSPL";
    "kg m^2 s^-2": "J" "eV" "erg" "Wh" "cal" "cal_IT" "Btu" "Btu_th" "MMBtu" "quad" "therm_EC"
        "therm_US" "t_TNT" "toe" "Eh" "Ry" "VAh" "varh" "dBW/Hz" "dBm/Hz";
    "kg m^2 s^-3": "W" "hp" "hp_metric" "hp_electric" "refrigeration_ton" "VA" "var" "dBW" "dBm"
        "dBkW";
    "kg s^-2": "langley" "Jy";
    "K s^3 kg^-1": "clo";
    "kg m^-1 s^-1": "P" "reyn";
    "m s kg^-1": "rhe";
    "A s": "C" "Ah" "abC" "statC" "faraday";
    "A s m": "debye";
    "A s kg^-1": "roentgen";
    "A m^-1": "Oe";
    "kg m^2 s^-3 A^-1": "V" "abV" "statV" "dBV" "dBu" "dBμV" "dBmV" "dB10nV" "dB775mV";
    "kg m^2 s^-3 A^-2": "Ω" "abohm" "statohm";
    "A^2 s^3 kg^-1 m^-2": "S" "abS" "statS";
    "A^2 s^4 kg^-1 m^-2": "F" "abF" "statF";
    "kg m^2 s^-2 A^-1": "Wb" "Mx";
    "kg m^2 s^-2 A^-2": "H" "abH" "statH";
    "kg s^-2 A^-1": "T" "G";
    "cd m^-2": "lx" "fc" "phot" "nit" "sb" "asb" "lambert" "footlambert";
    "mol m^-3": "M";
    "mol kg^-1": "molal";
    "mol s^-1": "kat" "enzyme_unit" "U";
    "mol m^-2": "DU";
    "bit s^-1": "bps" "Bps";
    "dB": "dB" "bel" "Np" "dBi" "dBc";
};

#[test]
fn every_unit_has_the_size_in_the_table() {
    let mut wrong = Vec::new();
    for Row { amount, symbol, value, coherent } in rows() {
        let (.., convert) = CONVERSIONS
            .iter()
            .find(|conversion| (conversion.0, conversion.1) == (symbol, coherent))
            .unwrap_or_else(|| panic!("add `{symbol}` to CONVERSIONS, under `{coherent}`"));
        // A factor alone is correctly rounded. An offset or a logarithm rounds again.
        let allowed_ulps = match UNITS[lookup(symbol).unwrap().index].definition {
            Definition::Base { .. } | Definition::Scaled(_) => 0,
            Definition::Affine(_) | Definition::Level { .. } => 2,
        };
        let actual = convert(amount);
        if actual.to_bits().abs_diff(value.to_bits()) > allowed_ulps {
            wrong.push(format!("{amount} {symbol} is {value:e} {coherent}, not {actual:e}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_table_covers_the_catalogue() {
    let checked: BTreeSet<_> = rows().map(|row| row.symbol).collect();
    let built_in: BTreeSet<_> = UNITS.iter().map(|entry| entry.symbols[0]).collect();
    let unmatched: Vec<_> = checked.symmetric_difference(&built_in).collect();
    assert!(unmatched.is_empty(), "see tests/data/README.md about {unmatched:?}");
    assert!(built_in.len() >= 210, "only {} units", built_in.len());
}

#[test]
fn exact_definitions_stay_exact() {
    assert_eq!((1 * u!("lb")).to(u!("oz")).value(), 16);
    assert_eq!((1 * u!("gal")).to(u!("in^3")).value(), 231);
    assert_eq!((1 * u!("acre")).to(u!("ft^2")).value(), 43_560);
    assert_eq!((1 * u!("hp")).to(u!("ft lbf/s")).value(), 550);
    assert_eq!((1 * u!("atm")).to(u!("Torr")).value(), 760);
    assert_eq!((1 * u!("pc arcsec")).to(u!("au")).value(), 1);
    assert_eq!((1 * u!("Btu")).to(u!("cal_IT lb Ra/(g K)")).value(), 1);
}
