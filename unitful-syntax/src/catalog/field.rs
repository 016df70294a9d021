//! What field data means by spellings that the grammar lacks or reads otherwise.
//!
//! Only error messages and `parse_expecting` look here. In each row `|` separates the spellings,
//! and also the meanings.

/// Spellings with one meaning wherever they stand, in any letter case. Errors suggest it.
#[rustfmt::skip]
pub static ABBREVIATIONS: &[(&str, &str)] = &[
    ("kmh|kmph|kmhr", "km/hr"), ("mps", "m/s"), ("mps2|mpss", "m/s^2"),
    ("sqm", "m^2"), ("sqkm", "km^2"), ("sqft", "ft^2"), ("sqin", "in^2"), ("sqmi", "mi^2"), ("sqyd", "yd^2"),
    ("cbm", "m^3"), ("cuft|cft", "ft^3"), ("cuin", "in^3"), ("cuyd", "yd^3"), ("ltr|ltrs", "L"),
    ("mcL", "μL"), ("mcmol", "μmol"),
    ("lph", "L/hr"), ("lps", "L/s"), ("gpd", "gal/d"), ("cfh", "ft^3/hr"), ("cumec|cumecs", "m^3/s"),
    ("kilo|kilos|kgr", "kg"), ("gms", "g"), ("sek", "s"), ("Degré|Degrés|degs", "deg"),
    ("pond|ponds", "gf"), ("pcf", "lb/ft^3"), ("plf", "lbf/ft"), ("kpsi", "ksi"),
    ("ftlb|ftlbs|ftlbf|lbft|lbfft", "ft lbf"), ("inlb|inlbs|inlbf|lbin|lbfin", "in lbf"),
    ("ozin|inoz", "in ozf"), ("kgfm", "kgf m"), ("kgfcm", "kgf cm"), ("Ncm", "N cm"), ("Nmm", "N mm"),
    ("inWC|inWG|inAq|iwc|in WC|in w.c.|in. w.c.|in. w.g.", "inH2O"), ("mmWC|mmWG|mmWS|mmAq", "mmH2O"), ("mWC", "mH2O"),
    ("bar g", "barg"), ("psi g", "psig"), ("kPa g", "kPag"), ("MPa g", "MPag"),
    ("bar a|bar abs", "bar"), ("mbar a|mbar abs", "mbar"), ("psi a|psi abs", "psi"), ("kPa a|kPa abs", "kPa"), ("lb mol|lb mole", "lbmol"),
    ("Whr|wattHr", "Wh"), ("kWhr|kWhrs|kWhs", "kWh"), ("Ahr|AmpHr", "Ah"), ("mAhr", "mAh"),
    ("Btuh|Btus/h", "Btu/hr"), ("Btus", "Btu"), ("kBtu", "1000 Btu"),
    ("VDC|Vrms", "V"), ("upm|Umin|rpms", "rpm"), ("√Hz|rtHz", "Hz^(1/2)"),
    ("pct|%RH|% RH|%vol|% vol|vol%|vol %|wt%|wt %|%wt", "%"), ("cnt|cnts|pulse|pulses|beat|beats", "count"), ("pix", "pixel"),
    ("mg/L", "mg/L"), ("mg/dL", "mg/dL"), ("mg/mL", "mg/mL"), ("mmol/L", "mmol/L"),
    ("\"Hg", "inHg"), ("\"WC|\"WG|\"H2O", "inH2O"), ("masl|m asl|m a.s.l.", "m"),
    ("BtuIT", "Btu"), ("Btuth", "Btu_th"), ("calIT", "cal_IT"), ("calth", "cal"), ("kcalth", "kcal"),
    ("liq pt", "pt"), ("liq qt", "qt"), ("dry pt", "pt_dry"), ("dry qt", "qt_dry"), ("l.y.|l. y.", "ly"),
    // MAVLink scales its integers.
    ("cdeg", "0.01 deg"), ("ddeg", "0.1 deg"), ("degE5", "1e-5 deg"), ("degE7", "1e-7 deg"),
    ("c%", "0.01 %"), ("d%", "0.1 %"), ("dpix", "0.1 pixel"),
];

/// Spellings whose meaning only a known dimension can settle. A row with the exact spelling holds
/// all of its meanings but the ordinary one. A word that is no unit matches in any letter case too.
///
/// A spelling with two meanings of one dimension is refused: `30 m` may be minutes or months.
#[rustfmt::skip]
pub static FIELD: &[(&str, &str)] = &[
    // Temperatures without their degree sign.
    ("C|c|oC|*C", "°C"), ("F|f|oF|*F", "°F"), ("R", "Ra|roentgen|Ω|rev"), ("Grad C", "°C"),
    // Prefixes on a scale with its own zero.
    ("m°C|mdegC", "0.001 °C"), ("d°C|ddegC|1/10 °C|1/10°C", "0.1 °C"), ("mbarg", "0.001 barg"),
    // Masses for their weights, and for accelerations.
    ("g", "ge|gf"), ("G", "ge|g"), ("mg|mG", "0.001 ge"), ("ug|μg|\u{b5}g", "1e-6 ge"), ("Gs", "ge|G"),
    ("kg", "kgf"), ("lb|lbs|pound|pounds", "lbf"), ("oz|ounce|ounces", "ozf|floz"),
    ("kgm", "kg m|kgf m"), ("kgcm", "kg cm|kgf cm"), ("ton|tons|TR", "refrigeration_ton"),
    ("gm|GM", "g|g m"), ("gr|GR|grs", "g|gr"), ("MT", "t|Mt"), ("ST", "st|short_ton"), ("PT", "pt"),
    // Symbols that are another unit's.
    ("kt", "kn"), ("kn", "kN"), ("gal", "Gal"), ("mgal", "mGal|1e6 gal"), ("PS|ch|CV", "hp_metric"), ("PS", "ps"),
    ("ch", "chain"), ("Ch", "chain|mm/3"), ("ly", "langley"), ("MB", "mbar"), ("at", "atm_tech"), ("ph", "phot"), ("Gi", "gilbert"), ("gi", "gill"), ("pk", "peck"),
    ("μ|\u{b5}", "μm"), ("rad|rads", "rad_dose"), ("dBd", "dB"), ("fL", "footlambert"),
    ("mK", "m K"), ("ms", "m s|mS"), ("mN", "m N"), ("vars", "var s"), ("nm", "N m"), ("nM", "N m|nm"),
    ("mS", "ms"), ("uS|μS|\u{b5}S", "μs"), ("nS", "ns"), ("us", "μS"), ("Nms", "N m s|N ms"),
    // Letter cases in which the prefix is beyond doubt.
    ("Mpa", "MPa"), ("mgauss", "mG"), ("Mhz", "MHz"), ("Kbps", "kbps"), ("mah|MAH", "mAh"), ("PF|pf", "pF"),
    // Time, and its names for angles.
    ("m", "min|30 d"), ("w", "wk|W"), ("y", "yr"), ("hh", "hr"),
    ("min|minute|minutes", "arcmin"), ("sec|second|seconds", "arcsec"),
    ("′", "ft"), ("″", "in"), ("''|’’", "in|arcsec"),
    // Revolutions in English, German and French, then other rates.
    ("r|U|u|tr", "rev"), ("cpm|spm", "min^-1"), ("ips", "in/s"), ("ipm", "in/min"), ("cmh", "m^3/hr"),
    ("MGD", "1e6 gal/d"), ("kft", "1000 ft"), ("mdeg", "0.001 deg"), ("lt", "L"), ("gmol", "mol"),
    ("krpm", "1000 rpm"), ("kgal", "1000 gal"), ("klb", "1000 lb|kip"), ("MBH", "1000 Btu/hr"),
    // Counts of cells, as laboratories write them.
    ("K/uL|k/uL|K/μL|K/\u{b5}L|thou/uL|10*3/uL|10E3/uL|x10E3/uL", "10^3/μL"),
    ("M/uL|M/μL|M/\u{b5}L|mill/uL|10*6/uL|10E6/uL|x10E6/uL", "10^6/μL"),
    ("10*9/L|10E9/L|x10E9/L", "10^9/L"), ("G/L|G/l", "10^9/L|g/L"),
    ("T/L|T/l|10*12/L|10E12/L|x10E12/L", "10^12/L"), ("mg%|mg %", "mg/dL"), ("g%|g %", "g/dL"),
    // Words for what is measured, written in place of the unit or after it.
    ("lat|lon", "deg"), ("#|p|cell|cells|particles|copies|breaths", "count"), ("RH|RH%|%EL|%LEL|%w/w|%v/v", "%"),
    ("VAC|V AC|V DC", "V"), ("mVAC|mVDC", "mV"), ("Arms|ADC|AAC|A AC|A DC", "A"), ("psid", "psi"), ("bhp", "hp"),
    ("m MSL|m AMSL|m AGL", "m"), ("ft MSL|ft AMSL|ft AGL", "ft"), ("°CA|degCA|°KW", "deg"),
    ("Wp", "W"), ("kWp|kWe|kWth", "kW"), ("MWp|MWe|MWth", "MW"),
    ("-|/|none|unitless|dimensionless", "1"),
];

/// The words of the names that CAN tools generate, such as `Unit_MeterPerSeconSquar`, where they
/// are cut short or have no counterpart.
#[rustfmt::skip]
pub static CUT_WORDS: &[(&str, &str)] = &[
    ("Amper", "ampere"), ("Celsi", "Celsius"), ("Degre", "degree"), ("Fahre", "Fahrenheit"),
    ("Kelvi", "kelvin"), ("Minut", "minute"), ("Newto", "newton"), ("Pasca", "pascal"), ("Secon", "second"),
    ("Inver", "^-1"), ("Squar", "squared"), ("OfArc", ""),
    ("OfForceOfGravi", "ge"), ("ForceOfGravi", "ge"),
];
