//! The units that come in variants, and the qualifiers by which dictionaries of units pick one.
//!
//! Only `parse_expecting` looks here. The sizes that are given as numbers are those of NIST SP 811.

/// The variants of one unit: the spellings of each qualifier, and the units that it picks. `|`
/// separates the spellings, and also meanings of different dimensions.
pub type Variants = &'static [(&'static str, &'static str)];

const US: &str = "US|U.S.|US liq|US liquid|liq|liquid|US fl";
const DRY: &str = "US dry|dry";
const UK: &str = "UK|U.K.|imp|imperial|UK liq";
const SURVEY: &str = "US|US survey|survey";
const INTERNATIONAL: &str = "international|int|intl";
const IT: &str = "IT|international table";
const TH: &str = "th|thermochemical";
const TROY: &str = "troy|ap|apothecary";
const AVOIRDUPOIS: &str = "av|avdp|avoirdupois";
const FREEZING: &str = "0 °C|32 °F";
const DENSEST: &str = "4 °C|39 °F|39.2 °F";
const CONVENTIONAL: &str = "conventional|conv";

/// The spellings of each unit, and its variants.
///
/// A qualifier with two common meanings has no entry: `bbl (US)` is the oil barrel or the dry one.
#[rustfmt::skip]
pub static VARIANTS: &[(&str, Variants)] = &[
    // Heat and power.
    ("Btu|BTU", &[(IT, "Btu"), (TH, "Btu_th"), ("mean", "1055.87 J"), ("39 °F", "1059.67 J"),
        ("59 °F", "1054.80 J"), ("60 °F", "1054.68 J")]),
    ("cal|calorie", &[(IT, "cal_IT"), (TH, "cal"), ("mean", "4.19002 J"), ("15 °C|₁₅", "4.18580 J"),
        ("20 °C|₂₀", "4.18190 J")]),
    ("therm|thm", &[("EC|EEC", "therm_EC"), ("US", "therm_US")]),
    ("hp|horsepower", &[("metric", "hp_metric"), ("electric|electrical|elec", "hp_electric"),
        ("mechanical|mech", "hp"), ("boiler", "9809.5 W"), ("water|hydraulic|hyd", "746.043 W")]),
    ("VA", &[("reactive", "var")]),

    // Volume.
    ("gal|gallon|gallons", &[(US, "gal"), (UK, "gal_imp"), (DRY, "4 qt_dry")]),
    ("qt|quart", &[(US, "qt"), (UK, "qt_imp"), (DRY, "qt_dry")]),
    ("pt|pint", &[(US, "pt"), (UK, "pt_imp"), (DRY, "pt_dry")]),
    ("gi|gill", &[(US, "gill"), (UK, "gill_imp")]),
    ("floz|fl oz|fluid ounce", &[(US, "floz"), (UK, "floz_imp")]),
    ("cup", &[(US, "cup"), ("metric", "250 mL")]),
    ("tbsp|tablespoon", &[(US, "tbsp"), ("metric", "15 mL")]),
    ("tsp|teaspoon", &[(US, "tsp"), ("metric", "5 mL")]),
    ("bu|bsh|bushel", &[("US|US dry", "bu"), (UK, "bu_imp")]),
    ("pk|peck", &[("US|US dry", "peck"), (UK, "2 gal_imp")]),
    ("bbl|barrel", &[("US petroleum|petroleum|oil", "bbl"), ("UK petroleum", "35 gal_imp"), (DRY, "7056 in^3")]),
    ("gpm", &[(US, "gpm"), (UK, "gal_imp/min")]),
    ("mpg", &[(US, "mpg_US"), (UK, "mpg_imp")]),

    // Mass and force.
    ("ton|tons", &[("US|short", "short_ton"), ("UK|long|imp|imperial", "long_ton"), ("metric", "t")]),
    ("t", &[("short", "short_ton"), ("long", "long_ton"), ("metric", "t")]),
    ("tonf", &[("US|short", "short_ton_force"), ("UK|long", "long_ton_force"), ("metric", "tonne_force")]),
    ("cwt|hundredweight", &[("US|short", "short_cwt"), ("UK|long", "long_cwt")]),
    ("oz|ozm|ounce", &[(TROY, "ozt"), (AVOIRDUPOIS, "oz"), ("US", "oz|floz"), (UK, "oz|floz_imp")]),
    ("st|stone", &[("UK", "st")]),
    ("gr|grain", &[("UK|US", "gr")]),
    ("sack", &[("94 lbm|94 lb", "94 lb")]),
    // Humid air is measured per mass of dry air, as in `kJ/kg_dry`.
    ("lb|lbm|pound", &[(TROY, "lb_troy"), (AVOIRDUPOIS, "lb"), ("dry|dry air", "lb")]),
    ("g", &[("dry|dry air", "g")]),

    // Length and angle.
    ("in|inch", &[(SURVEY, "ft_survey/12"), (INTERNATIONAL, "in")]),
    ("ft|foot", &[(SURVEY, "ft_survey"), (INTERNATIONAL, "ft")]),
    ("yd|yard", &[(SURVEY, "3 ft_survey"), (INTERNATIONAL, "yd")]),
    ("link", &[(SURVEY, "0.66 ft_survey"), (INTERNATIONAL, "link")]),
    ("rd|rod", &[(SURVEY, "16.5 ft_survey"), (INTERNATIONAL, "rod")]),
    ("ch|chain", &[(SURVEY, "66 ft_survey"), ("international|int|intl|UK", "chain")]),
    ("fur|furlong", &[(SURVEY, "660 ft_survey"), (INTERNATIONAL, "furlong")]),
    ("mi|mile", &[(SURVEY, "mi_survey"), (INTERNATIONAL, "mi"), ("naut|nautical", "nmi")]),
    ("acre", &[(SURVEY, "acre_survey"), (INTERNATIONAL, "acre")]),
    ("acre-ft|acre·ft|acre ft|acre.ft", &[(SURVEY, "acre_survey ft_survey"), (INTERNATIONAL, "acre ft")]),
    ("mil", &[("NATO", "mil_NATO")]),

    // Columns of liquid, whose density depends on the temperature.
    ("umHg|μmHg", &[(FREEZING, "0.133322 Pa")]),
    ("mmHg", &[(FREEZING, "133.322 Pa"), (CONVENTIONAL, "mmHg")]),
    ("cmHg", &[(FREEZING, "1333.22 Pa"), (CONVENTIONAL, "cmHg")]),
    ("inHg", &[(FREEZING, "3386.38 Pa"), ("60 °F", "3376.85 Pa"), (CONVENTIONAL, "inHg")]),
    ("mmH2O|mmH₂O", &[(DENSEST, "9.80638 Pa"), (CONVENTIONAL, "mmH2O")]),
    ("cmH2O|cmH₂O", &[(DENSEST, "98.0638 Pa"), (CONVENTIONAL, "cmH2O")]),
    ("inH2O|inH₂O", &[(DENSEST, "249.082 Pa"), ("60 °F", "248.84 Pa"), (CONVENTIONAL, "inH2O")]),
    ("ftH2O|ftH₂O", &[(DENSEST, "2988.98 Pa"), (CONVENTIONAL, "ftH2O")]),
    ("perm", &[(FREEZING, "57.2135 ng/(Pa s m^2)"), ("23 °C", "57.4525 ng/(Pa s m^2)")]),

    // Time.
    ("a|y|yr|year", &[("Julian", "yr"), ("Gregorian", "yr_gregorian"), ("365 days|common", "yr_common"),
        ("360 days", "360 d"), ("tropical|t", "3.155693e7 s"), ("sidereal", "3.155815e7 s")]),
    ("mo|month", &[("30 days", "30 d"), ("Julian|mean Julian", "yr/12"), ("Gregorian|mean Gregorian", "yr_gregorian/12")]),
    ("d|day", &[("sidereal", "86164.09 s")]),
    ("h|hr|hour", &[("sidereal", "3590.170 s")]),
    ("min|minute", &[("sidereal", "59.83617 s")]),

    // These qualifiers say what is compared, and do not change the size.
    ("%", &[("mass|weight|wt|vol|volume|area|molar|mol|RH", "%")]),
    ("ppm", &[("mass|weight|wt|molar|mol", "ppm"), ("vol|volume", "ppmv")]),
    ("ppb", &[("mass|weight|wt|molar|mol", "ppb"), ("vol|volume", "ppbv")]),
];
