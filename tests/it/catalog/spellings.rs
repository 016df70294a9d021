//! The spellings that programs rely on, written out apart from the catalogue.

use unitful_syntax::{AMBIGUOUS, ErrorKind, Prefix, Prefixes, UNITS, lookup};

/// Each unit's spellings, with the printed one first. `factors` checks what that one means.
const WITH_SI_PREFIXES: &str = "
    m,meter,meters,metre,metres; g,gram,grams,gramme; s,sec,second,seconds; A,ampere; K,kelvin;
    mol,mole; cd,candela; rad,radian; sr,steradian; Hz,hertz; N,newton; Pa,pascal; J,joule; W,watt;
    C,coulomb; V,volt; F,farad; \u{3a9},\u{2126},ohm,ohms; S,siemens; Wb,weber; T,tesla;
    H,henry,henries; lm,lumen; lx,lux; Bq,becquerel; Gy,gray; Sv,sievert; kat,katal; yr,year;
    pc,parsec; barn,barns; L,l,liter,litres; t,tonne; Da,u,dalton; Gal,galileo; dyn,dyne; bar,bars;
    Torr,torr; Ba,barye; eV,electronvolt; erg,ergs; cal,calorie; Wh,watt hour; VA,volt ampere;
    var,vars; P,poise; St,stokes; Ah,ampere hour; G,Gauss,gauss; Oe,oersted; Mx,maxwell; Ci,curie;
    rem,rems; Jy,jansky; M,molar; Np,neper";

const WITH_DATA_PREFIXES: &str = "bit,bits; B,byte,bytes; bps,bits per second";

const WITHOUT_PREFIXES: &str = "
    min,minute; hr,h,hour; d,day; wk,week; fortnight,fortnights; °,deg,degree; ′,arcmin,arcminute;
    ″,arcsec,arcsecond; mas,milliarcsecond; gon,gradian; turn,rev,revolution;
    rpm,revolutions per minute; rps,revolutions per second; \u{c5},\u{212b},angstrom; in,inch,inches;
    ft,foot,feet; yd,yard; mi,mile; nmi,nautical mile; mil,thou; fathom,fathoms; furlong,furlongs;
    chain,chains; au,astronomical unit; ly,light year; ha,hectare; acre,ac,acres;
    cc,cubic centimetre; gal,gallon; qt,quart; pt,pint; cup,cups; floz,fluid ounce; tbsp,tablespoon;
    tsp,teaspoon; bbl,barrel; gal_imp,imperial gallon; pt_imp,imperial pint;
    floz_imp,imperial fluid ounce; lb,lbs,pound; oz,ounce; dr,dram; gr,grain; st,stone;
    ozt,troy ounce; ct,carat; slug,slugs; short_ton,short ton; long_ton,long ton; kn,knot;
    mph,miles per hour; kph,kilometres per hour; ge,standard gravity; lbf,pound force;
    ozf,ounce force; kgf,kilogram force; kip,kips; pdl,poundal; atm,atmosphere;
    psi,pounds per square inch; ksi,kips per square inch; mmHg,millimetres of mercury;
    inHg,inches of mercury; cal_IT,international calorie; Btu,btu,BTU,British thermal unit;
    hp,horsepower; hp_metric,metric horsepower; fc,footcandle; Ra,°R,rankine;
    °C,degC,℃,celsius,degrees Celsius; °F,degF,℉,fahrenheit,degrees Fahrenheit; %,percent;
    ‰,permille; pcm,per cent mille; ppm,parts per million; ppb,parts per billion; dB,decibel;
    bel,bels; dBW; dBm; dBV; dBu; dBμV,dBuV; dBSPL; dBFS; dBHz";

#[test]
fn each_spelling_means_its_unit() {
    let lists = [
        (WITH_SI_PREFIXES, Prefixes::Si),
        (WITH_DATA_PREFIXES, Prefixes::Data),
        (WITHOUT_PREFIXES, Prefixes::None),
    ];
    for (list, prefixes) in lists {
        for unit in list.split(';').map(str::trim) {
            let printed = unit.split(',').next().unwrap();
            for spelling in unit.split(',') {
                let found = lookup(spelling).unwrap_or_else(|why| panic!("{spelling}: {why:?}"));
                let entry = &UNITS[found.index];
                let meaning = (found.prefix, entry.symbols[0], entry.prefixes);
                assert_eq!(meaning, (Prefix::NONE, printed, prefixes), "{spelling}");
            }
        }
    }
}

#[test]
fn spellings_with_two_meanings_are_refused() {
    let promised = ["ton", "a", "b", "kb", "Mb", "Gb", "'", "\""];
    for spelling in promised.into_iter().chain(AMBIGUOUS.iter().map(|row| row.0)) {
        let Err(ErrorKind::AmbiguousUnit(advice)) = lookup(spelling) else {
            panic!("`{spelling}` is not refused as ambiguous");
        };
        let repairs: Vec<_> = advice.split('`').skip(1).step_by(2).collect();
        assert!(repairs.len() >= 2, "{spelling}: {advice}");
        for repair in repairs {
            assert!(lookup(repair).is_ok(), "`{spelling}` suggests `{repair}`");
        }
    }
}
