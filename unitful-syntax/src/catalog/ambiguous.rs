//! The spellings that are refused because they have two common meanings.

const TON: &str = "write `t` for the metric ton (1000 kg), `short_ton` for the US ton (2000 lb) \
                   or `long_ton` for the imperial ton (2240 lb)";
const HUNDREDWEIGHT: &str = "write `short_cwt` for the US hundredweight (100 lb) or `long_cwt` \
                             for the imperial one (112 lb)";
const THERM: &str = "write `therm_US` for the US therm or `therm_EC` for the European one";
const POINT: &str = "write `point_dtp` for the PostScript point (1/72 in) or `point_printer` for \
                     the printer's point (0.013837 in)";
const PICA: &str = "write `pica_dtp` for the PostScript pica (1/6 in) or `pica_printer` for the \
                    printer's pica (0.166044 in)";
const SMALL_MB: &str = "write `mbar` for the millibar, `mbarn` for the millibarn, `Mbit` for the \
                        megabit or `MB` for the megabyte";
const SINGLE_QUOTE: &str = "write `ft` for feet or `arcmin` for minutes of arc";
const DOUBLE_QUOTE: &str = "write `in` for inches or `arcsec` for seconds of arc";

/// Each refused spelling, with advice that names its meanings and what to write for each. The
/// advice reads on from "`ton` is ambiguous: ".
pub static AMBIGUOUS: &[(&str, &str)] = &[
    ("ton", TON),
    ("tons", TON),
    ("cwt", HUNDREDWEIGHT),
    ("hundredweight", HUNDREDWEIGHT),
    ("hundredweights", HUNDREDWEIGHT),
    ("a", "write `yr` for the year or `are` for the are (100 m^2)"),
    ("b", "write `bit` for the bit, `B` for the byte or `barn` for the barn"),
    ("kb", "write `kbit` for the kilobit or `kB` for the kilobyte"),
    ("Kb", "write `kbit` for the kilobit or `kB` for the kilobyte"),
    ("Mb", "write `Mbit` for the megabit or `MB` for the megabyte"),
    ("Gb", "write `Gbit` for the gigabit or `GB` for the gigabyte"),
    ("Tb", "write `Tbit` for the terabit or `TB` for the terabyte"),
    ("Pb", "write `Pbit` for the petabit or `PB` for the petabyte"),
    ("Eb", "write `Ebit` for the exabit or `EB` for the exabyte"),
    ("mb", SMALL_MB),
    ("KB", "write `kB` for 1000 bytes or `KiB` for 1024 bytes"),
    ("'", SINGLE_QUOTE),
    ("’", SINGLE_QUOTE),
    ("\"", DOUBLE_QUOTE),
    ("”", DOUBLE_QUOTE),
    ("Cal", "write `kcal` for the food Calorie or `cal` for the calorie (4.184 J)"),
    ("therm", THERM),
    ("therms", THERM),
    ("point", POINT),
    ("points", POINT),
    ("pica", PICA),
    ("picas", PICA),
    ("D", "write `debye` for the debye or `darcy` for the darcy"),
    ("R", "write `Ra` for the degree Rankine or `roentgen` for the roentgen"),
    ("rd", "write `rod` for the rod or `rad_dose` for the rad of absorbed dose"),
    ("mpg", "write `mpg_US` for miles per US gallon or `mpg_imp` for miles per imperial gallon"),
    ("ppt", "write `permille` for parts per thousand or `pptr` for parts per trillion"),
];
