//! The units of UDUNITS, each defined in the default grammar.
//!
//! UDUNITS rounds many exact sizes to seven digits. Such a row names the exact built-in unit.

pub struct Row {
    /// The symbols, which are case-sensitive, with spaces between them.
    pub symbols: &'static str,
    /// The names, which match in any case. An irregular plural follows its singular and a slash.
    pub names: &'static str,
    pub definition: &'static str,
    /// What is written: the first symbol if that is ASCII, and otherwise the first name.
    pub code: &'static str,
}

const fn unit(symbols: &'static str, names: &'static str, definition: &'static str) -> Row {
    let (symbol, _) = first_spelling(symbols.as_bytes());
    let is_usable = !symbol.is_empty() && symbol.is_ascii();
    let code = if is_usable { symbol } else { first_spelling(names.as_bytes()).0 };
    let Ok(code) = core::str::from_utf8(code) else { unreachable!() };
    Row { symbols, names, definition, code }
}

/// The first spelling of a list, and the others.
pub const fn first_spelling(list: &[u8]) -> (&[u8], &[u8]) {
    let mut len = 0;
    while len < list.len() && !matches!(list[len], b' ' | b'/') {
        len += 1;
    }
    match list.split_at(len) {
        (first, [_, rest @ ..] | rest @ []) => (first, rest),
    }
}

/// The rows that are read and written.
#[rustfmt::skip]
pub static UNITS: &[Row] = &[
    // The SI.
    unit("m", "meter metre", "m"),
    unit("g", "gram", "g"),
    unit("kg", "kilogram", "kg"),
    unit("s", "second sec", "s"),
    unit("A", "ampere amp", "A"),
    unit("K °K", "kelvin degree_kelvin/degrees_kelvin degree_K/degrees_K degreeK/degreesK deg_K/degs_K degK/degsK", "K"),
    unit("mol", "mole einstein", "mol"),
    unit("cd", "candela candle", "cd"),
    unit("rad", "radian", "rad"),
    unit("sr", "steradian", "sr"),
    unit("Hz", "hertz", "Hz"),
    unit("N", "newton", "N"),
    unit("Pa", "pascal", "Pa"),
    unit("J", "joule", "J"),
    unit("W", "watt", "W"),
    unit("C", "coulomb", "C"),
    unit("V", "volt", "V"),
    unit("F", "farad", "F"),
    unit("Ω \u{2126}", "ohm", "Ω"),
    unit("S", "siemens", "S"),
    unit("Wb", "weber", "Wb"),
    unit("T", "tesla", "T"),
    unit("H", "henry", "H"),
    unit("lm", "lumen", "lm"),
    unit("lx", "lux", "lx"),
    unit("kat", "katal", "kat"),
    unit("Bq", "becquerel", "Bq"),
    unit("Gy", "gray", "Gy"),
    unit("Sv", "sievert", "Sv"),

    // Temperature.
    unit("°C ℃", "degC/degsC celsius degree_Celsius/degrees_Celsius degree_C/degrees_C degreeC/degreesC deg_C/degs_C", "°C"),
    unit("°F ℉", "degF/degsF fahrenheit degree_fahrenheit/degrees_fahrenheit degree_F/degrees_F degreeF/degreesF deg_F/degs_F", "°F"),
    unit("°R", "degR/degsR degree_rankine/degrees_rankine degree_R/degrees_R degreeR/degreesR deg_R/degs_R", "Ra"),

    // Numbers and counts. Half a turn in radians is π, without an angle.
    unit("π", "pi", "0.5 turn/rad"),
    unit("%", "percent", "%"),
    unit("ppv", "", "1"),
    unit("ppm", "", "ppm"),
    unit("ppmv", "", "ppmv"),
    unit("ppb", "", "ppb"),
    unit("ppbv", "", "ppbv"),
    unit("ppt pptv", "", "pptr"),
    unit("ppq ppqv", "", "1e-15"),
    unit("", "count", "count"),
    unit("", "bit", "bit"),
    unit("", "byte octet", "B"),
    unit("Bd", "baud", "Bd"),
    unit("bps", "", "bps"),
    unit("", "avogadro_constant", "6.02214076e23 mol^-1"),
    unit("", "molecule molec nucleon nuc", "mol/6.02214076e23"),

    // Angle and rotation.
    unit("°", "degree arc_degree angular_degree arcdeg", "°"),
    unit("", "degree_north/degrees_north degree_N/degrees_N degreeN/degreesN", "°"),
    unit("", "degree_east/degrees_east degree_E/degrees_E degreeE/degreesE", "°"),
    unit("", "degree_true/degrees_true degree_T/degrees_T degreeT/degreesT", "°"),
    unit("′ '", "arcmin arcminute arc_minute angular_minute", "′"),
    unit("″ \"", "arcsec arcsecond arc_second angular_second", "″"),
    unit("", "grade", "gon"),
    unit("", "turn circle cycle revolution rotation", "turn"),
    unit("rpm", "", "rpm"),
    unit("rps cps", "rotation_per_second/rotations_per_second", "rps"),

    // Time. The year is the tropical one.
    unit("min", "minute", "min"),
    unit("h hr", "hour", "hr"),
    unit("d", "day", "d"),
    unit("", "week", "wk"),
    unit("", "fortnight", "fortnight"),
    unit("", "shake", "shake"),
    unit("", "jiffy", "10 ms"),
    unit("yr", "year tropical_year", "31556925.9747 s"),
    unit("", "month", "2629743.831225 s"),
    unit("", "eon", "3.15569259747e16 s"),
    unit("", "Julian_year", "yr"),
    unit("", "Gregorian_year", "yr_gregorian"),
    unit("", "common_year", "yr_common"),
    unit("", "leap_year", "366 d"),
    unit("", "work_year", "2056 hr"),
    unit("", "work_month", "2056 hr/12"),
    unit("", "lunar_month", "29.530589 d"),
    unit("", "tropical_month", "27.321582 d"),
    unit("", "sidereal_year", "31558150 s"),
    unit("", "sidereal_month", "27.321661 d"),
    unit("", "sidereal_day", "86164.09 s"),
    unit("", "sidereal_hour", "3590.17 s"),
    unit("", "sidereal_minute", "59.83617 s"),
    unit("", "sidereal_second", "0.9972696 s"),

    // Length and area. Rods, chains, furlongs, fathoms and acres rest on the survey foot.
    unit("Å \u{212b}", "angstrom ångström", "Å"),
    unit("", "fermi", "fermi"),
    unit("", "micron", "micron"),
    unit("", "mil", "mil"),
    unit("in", "inch international_inch", "in"),
    unit("ft", "foot/feet international_foot/international_feet", "ft"),
    unit("yd", "yard international_yard", "yd"),
    unit("mi", "mile international_mile", "mi"),
    unit("", "nautical_mile nmile", "nmi"),
    unit("", "barleycorn", "in/3"),
    unit("", "arpentlin", "191.835 ft"),
    unit("", "big_point", "point_dtp"),
    unit("", "printers_point", "point_printer"),
    unit("", "printers_pica pica", "pica_printer"),
    unit("", "US_survey_foot/US_survey_feet", "ft_survey"),
    unit("", "US_survey_yard", "3 ft_survey"),
    unit("", "US_survey_mile US_statute_mile", "mi_survey"),
    unit("", "fathom", "6 ft_survey"),
    unit("", "rod pole perch", "16.5 ft_survey"),
    unit("", "chain", "66 ft_survey"),
    unit("", "furlong", "660 ft_survey"),
    unit("au", "astronomical_unit", "au"),
    unit("ua", "astronomical_unit_BIPM_2006", "1.495979e11 m"),
    unit("", "light_year", "ly"),
    unit("", "parsec", "pc"),
    unit("", "kayser", "kayser"),
    unit("", "are", "are"),
    unit("a", "", "are"),
    unit("", "hectare", "ha"),
    unit("b", "barn", "barn"),
    unit("", "acre", "acre_survey"),
    unit("", "circular_mil", "cmil"),
    unit("", "darcy", "darcy"),

    // Volume.
    unit("L l", "liter litre", "L"),
    unit("cc", "", "cc"),
    unit("", "stere", "stere"),
    unit("", "gallon liquid_gallon US_liquid_gallon", "gal"),
    unit("", "quart liquid_quart US_liquid_quart", "qt"),
    unit("pt", "pint liquid_pint US_liquid_pint", "pt"),
    unit("", "cup liquid_cup US_liquid_cup", "cup"),
    unit("", "gill liquid_gill US_liquid_gill", "gill"),
    unit("floz oz", "fluid_ounce liquid_ounce US_fluid_ounce US_liquid_ounce", "floz"),
    unit("tbsp Tbsp Tbl tblsp Tblsp", "tablespoon", "tbsp"),
    unit("tsp", "teaspoon", "tsp"),
    unit("fldr", "fluid_dram", "fldr"),
    unit("bbl", "barrel", "bbl"),
    unit("", "firkin", "10.5 gal"),
    unit("bu", "bushel", "bu"),
    unit("pk", "peck", "peck"),
    unit("", "US_dry_gallon", "4 qt_dry"),
    unit("", "dry_quart US_dry_quart", "qt_dry"),
    unit("", "dry_pint US_dry_pint", "pt_dry"),
    unit("", "UK_liquid_gallon Canadian_liquid_gallon", "gal_imp"),
    unit("", "UK_liquid_quart", "qt_imp"),
    unit("", "UK_liquid_pint", "pt_imp"),
    unit("", "UK_liquid_cup", "2 gill_imp"),
    unit("", "UK_liquid_gill", "gill_imp"),
    unit("", "UK_fluid_ounce UK_liquid_ounce", "floz_imp"),
    unit("", "acre_foot/acre_feet", "acre_survey ft_survey"),
    unit("", "board_foot/board_feet", "board_foot"),
    unit("", "register_ton", "register_ton"),

    // Mass.
    unit("t", "tonne metric_ton", "t"),
    unit("u", "amu atomic_mass_unit atomicmassunit unified_atomic_mass_unit", "Da"),
    unit("", "carat", "ct"),
    unit("lb", "pound avoirdupois_pound", "lb"),
    unit("", "avoirdupois_ounce", "oz"),
    unit("dr", "dram", "dr"),
    unit("gr", "grain", "gr"),
    unit("", "scruple", "20 gr"),
    unit("", "pennyweight", "pennyweight"),
    unit("", "apdram", "60 gr"),
    unit("", "troy_ounce apothecary_ounce apounce", "ozt"),
    unit("", "troy_pound apothecary_pound appound", "lb_troy"),
    unit("", "bag", "94 lb"),
    unit("", "short_hundredweight", "short_cwt"),
    unit("", "long_hundredweight", "long_cwt"),
    unit("", "short_ton ton", "short_ton"),
    unit("", "long_ton", "long_ton"),
    unit("", "assay_ton", "29.16667 g"),
    unit("", "slug", "slug"),
    unit("", "tex", "tex"),
    unit("", "denier", "den"),

    // Motion and force.
    unit("", "knot international_knot knot_international", "kn"),
    unit("kt kts", "", "kn"),
    unit("", "gal", "Gal"),
    unit("", "gravity standard_free_fall force", "ge"),
    unit("gp", "geopotential dynamic", "ge"),
    unit("", "dyne", "dyn"),
    unit("gf", "gram_force/grams_force force_gram pond", "gf"),
    unit("kgf", "kilogram_force/kilograms_force force_kilogram", "kgf"),
    unit("ozf", "ounce_force/ounces_force force_ounce", "ozf"),
    unit("lbf", "pound_force/pounds_force force_pound", "lbf"),
    unit("", "ton_force/tons_force force_ton", "short_ton_force"),
    unit("", "kip", "kip"),
    unit("", "poundal", "pdl"),

    // Pressure. A liquid alone is the pressure for each metre of its column.
    unit("", "bar", "bar"),
    unit("atm", "atmosphere standard_atmosphere", "atm"),
    unit("at", "technical_atmosphere", "atm_tech"),
    unit("", "barye barie", "Ba"),
    unit("psi", "", "psi"),
    unit("ksi", "", "ksi"),
    unit("", "torr", "Torr"),
    unit("mmHg mmhg mm_Hg mm_hg", "millimeter_Hg/millimeters_Hg millimeter_Hg_0C/millimeters_Hg_0C", "mmHg"),
    unit("cmHg cm_Hg", "", "cmHg"),
    unit("inHg in_Hg", "inch_Hg/inches_Hg inch_Hg_32F/inches_Hg_32F", "inHg"),
    unit("", "inch_Hg_60F/inches_Hg_60F", "13556.8 kg ge in/m^3"),
    unit("cmH2O cm_H2O", "", "cmH2O"),
    unit("ftH2O fth2o", "foot_water/feet_water foot_H2O/feet_H2O footH2O/feetH2O", "ftH2O"),
    unit("", "inch_H2O_39F/inches_H2O_39F", "0.999972 inH2O"),
    unit("", "inch_H2O_60F/inches_H2O_60F", "0.999001 inH2O"),
    unit("H2O h2o", "water conventional_water", "mH2O/m"),
    unit("", "water_4C/waters_4C water_39F/waters_39F", "0.999972 mH2O/m"),
    unit("", "water_60F/waters_60F", "0.999001 mH2O/m"),
    unit("Hg", "conventional_mercury mercury_0C/mercuries_0C mercury_32F/mercuries_32F", "mmHg/mm"),
    unit("", "mercury_60F/mercuries_60F", "13556.8 kg ge/m^3"),

    // Fluids and the Earth.
    unit("", "poise", "P"),
    unit("St", "stokes", "St"),
    unit("", "rhe", "rhe"),
    unit("", "sverdrup", "sverdrup"),
    unit("", "perm_0C/perms_0C", "5.72135e-11 kg/(Pa s m^2)"),
    unit("", "perm_23C/perms_23C", "5.74525e-11 kg/(Pa s m^2)"),
    unit("PVU", "potential_vorticity_unit", "1e-6 K m^2/(kg s)"),
    unit("DU", "dobson", "DU"),

    // Energy and power. The calorie is that of the International Table.
    unit("eV", "electronvolt electron_volt", "eV"),
    unit("bev", "", "GeV"),
    unit("", "erg", "erg"),
    unit("", "watthour", "Wh"),
    unit("cal", "calorie IT_calorie", "cal_IT"),
    unit("", "thermochemical_calorie", "cal"),
    unit("", "Btu IT_Btu", "Btu"),
    unit("thm", "therm US_therm", "therm_US"),
    unit("", "EC_therm", "therm_EC"),
    unit("", "TNT", "t_TNT/t"),
    unit("", "ton_TNT/tons_TNT", "t_TNT"),
    unit("", "langley", "langley"),
    unit("", "clo", "clo"),
    unit("VA", "voltampere", "VA"),
    unit("hp", "horsepower shaft_horsepower", "hp"),
    unit("", "metric_horsepower", "hp_metric"),
    unit("", "electric_horsepower", "hp_electric"),
    unit("", "boiler_horsepower", "9809.5 W"),
    unit("", "water_horsepower", "746.043 W"),
    unit("", "UK_horsepower", "745.7 W"),
    unit("", "ton_of_refrigeration/tons_of_refrigeration refrigeration_ton", "refrigeration_ton"),

    // Electromagnetism. The constants are those of CODATA 2022.
    unit("e", "", "1.602176634e-19 C"),
    unit("", "faraday C12_faraday", "96485.3321233100184 C"),
    unit("", "chemical_faraday", "96495.7 C"),
    unit("", "physical_faraday", "96521.9 C"),
    unit("", "gauss", "G"),
    unit("", "gamma", "nT"),
    unit("", "maxwell", "Mx"),
    unit("Oe", "oersted", "Oe"),
    unit("", "gilbert", "gilbert"),
    unit("", "unit_pole", "2 Mx turn/rad"),
    unit("", "abampere biot", "abA"),
    unit("", "abfarad", "abF"),
    unit("", "abhenry", "abH"),
    unit("", "abmho", "abS"),
    unit("", "abohm", "abohm"),
    unit("", "abvolt", "abV"),
    unit("", "statampere", "statA"),
    unit("", "statcoulomb", "statC"),
    unit("", "statfarad", "statF"),
    unit("", "stathenry", "statH"),
    unit("", "statmho", "statS"),
    unit("", "statohm", "statohm"),
    unit("", "statvolt", "statV"),

    // Radiation and light. The footcandle is spelled out so that it is never written: UDUNITS 2.2.28
    // makes it 100 times too small.
    unit("Ci", "curie", "Ci"),
    unit("R", "roentgen", "roentgen"),
    unit("", "rem", "rem"),
    unit("", "footcandle", "lm/ft^2"),
    unit("ph", "phot", "phot"),
    unit("nt", "nit", "nit"),
    unit("sb", "stilb", "sb"),
    unit("", "apostilb blondel", "asb"),
    unit("", "lambert", "lambert"),
    unit("", "footlambert", "footlambert"),

    // Levels of power. A prefixed code has a row where it is the form to write.
    unit("dBW", "", "dBW"),
    unit("BW", "", "10 dBW"),
    unit("dBm", "", "dBm"),
    unit("Bm", "", "10 dBm"),
    unit("dBZ", "", "dBZ"),
    unit("BZ", "", "10 dBZ"),
];

/// Levels of an amplitude. They have 20 dB in a decade, as everyone means them, but UDUNITS gives
/// them 10. So they are read, and never written.
#[rustfmt::skip]
pub static AMPLITUDE_LEVELS: &[Row] = &[
    unit("BV", "", "10 dBV"),
    unit("Bv", "", "10 dB775mV"),
    unit("B\u{b5}V", "", "10 dBμV"),
    unit("B_SPL", "", "10 dBSPL"),
];

/// The names of the one unit whose size is negative.
pub const WESTWARD: &str = "degree_west/degrees_west degree_W/degrees_W degreeW/degreesW";
