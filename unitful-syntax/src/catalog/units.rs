//! The built-in units.
//!
//! A released spelling keeps its meaning for good. So a new one must not have two common meanings,
//! and must not already parse, as `ph` or `at` might through a prefix: give such a unit a longer
//! symbol. Names match in any letter case, so a name must not be another unit's symbol in any case.
//!
//! Spellings are looked up in packed tables. After a change to one, here or in a file beside this,
//! run `UPDATE_TABLES=1 cargo test -p unitful-syntax --test it are_current`.

use crate::entry::{Entry, affine, base, level, unit};

/// How many units the first release has. They keep their places, at the start of [`UNITS`].
///
/// A program may have had a unit of its own that spells a later one with a prefix, as `sig` spells
/// `psig`. That reading is the older, so it wins.
pub const FIRST_UNITS: usize = 257;

/// Every built-in unit. A definition uses only the units above it.
#[rustfmt::skip]
pub static UNITS: &[Entry] = &[
    // The base units, in the order in which their dimensions print.
    base(&["m"], &["meter", "meters", "metre", "metres"], "Length", "L", "m").si(),
    base(&["g"], &["gram", "grams", "gramme", "grammes"], "Mass", "M", "kg").si(),
    base(&["s", "sec", "secs"], &["second", "seconds"], "Time", "T", "s").si(),
    base(&["A"], &["ampere", "amperes", "amp", "amps"], "Current", "I", "A").si(),
    base(&["K", "\u{212a}"], &["kelvin", "kelvins", "degree Kelvin", "degrees Kelvin", "degree K", "degrees K", "deg K"], "Temperature", "Θ", "K").si(),
    base(&["cd"], &["candela", "candelas"], "Luminosity", "J", "cd").si(),
    base(&["mol"], &["mole", "moles"], "Amount", "N", "mol").si(),
    base(&["bit", "bits"], &["bit", "bits"], "Information", "Info", "bit").data(),
    base(&["dB"], &["decibel", "decibels"], "Gain", "Gain", "dB"),

    // The most used of the others come early, where a search finds them soonest.
    unit(&["hr", "h", "hrs"], &["hour", "hours"], "3600 s"),
    unit(&["N"], &["newton", "newtons"], "1 kg m/s^2").si(),
    unit(&["J"], &["joule", "joules"], "1 N m").si(),
    unit(&["W"], &["watt", "watts"], "1 J/s").si(),

    // The other SI units with names of their own. The ohm has a Greek letter and a sign.
    unit(&["rad"], &["radian", "radians"], "1").si(),
    unit(&["sr"], &["steradian", "steradians"], "1").si(),
    unit(&["Hz"], &["hertz"], "1 s^-1").si(),
    unit(&["Pa"], &["pascal", "pascals"], "1 N/m^2").si(),
    unit(&["C"], &["coulomb", "coulombs"], "1 A s").si(),
    unit(&["V"], &["volt", "volts"], "1 W/A").si(),
    unit(&["F"], &["farad", "farads"], "1 C/V").si(),
    unit(&["Ω", "\u{2126}", "ohm", "Ohm"], &["ohm", "ohms"], "1 V/A").si(),
    unit(&["S"], &["siemens", "mho", "mhos"], "1 A/V").si(),
    unit(&["Wb"], &["weber", "webers"], "1 V s").si(),
    unit(&["T"], &["tesla", "teslas"], "1 Wb/m^2").si(),
    unit(&["H"], &["henry", "henries", "henrys"], "1 Wb/A").si(),
    unit(&["lm"], &["lumen", "lumens"], "1 cd sr").si(),
    unit(&["lx"], &["lux"], "1 lm/m^2").si(),
    unit(&["Bq"], &["becquerel", "becquerels"], "1 s^-1").si(),
    unit(&["Gy"], &["gray", "grays"], "1 J/kg").si(),
    unit(&["Sv"], &["sievert", "sieverts"], "1 J/kg").si(),
    unit(&["kat"], &["katal", "katals"], "1 mol/s").si(),

    // Time.
    unit(&["min", "mins"], &["minute", "minutes"], "60 s"),
    unit(&["d"], &["day", "days"], "24 hr"),
    unit(&["wk"], &["week", "weeks"], "7 d"),
    unit(&["fortnight"], &["fortnight", "fortnights"], "14 d"),
    unit(&["yr", "yrs"], &["year", "years", "Julian year", "Julian years"], "365.25 d").si(),
    unit(&["yr_common"], &["common year", "common years"], "365 d"),
    unit(&["yr_gregorian"], &["Gregorian year", "Gregorian years"], "365.2425 d"),
    unit(&["century"], &["century", "centuries"], "100 yr"),
    unit(&["shake"], &["shake", "shakes"], "10 ns"),
    unit(&["svedberg"], &["svedberg", "svedbergs"], "1e-13 s"),

    // Angle and rotation.
    unit(&["°", "deg"], &["degree", "degrees"], "π/180 rad"),
    unit(&["′", "arcmin"], &["arcminute", "arcminutes", "arc minute", "arc minutes", "minute of arc", "minutes of arc"], "1/60 deg"),
    unit(&["″", "arcsec"], &["arcsecond", "arcseconds", "arc second", "arc seconds", "second of arc", "seconds of arc"], "1/60 arcmin"),
    unit(&["mas"], &["milliarcsecond", "milliarcseconds"], "0.001 arcsec"),
    unit(&["μas", "\u{b5}as", "uas"], &["microarcsecond", "microarcseconds"], "0.001 mas"),
    unit(&["gon"], &["gon", "gons", "gradian", "gradians"], "π/200 rad"),
    unit(&["turn", "rev"], &["turn", "turns", "revolution", "revolutions"], "2*π rad"),
    unit(&["mil_NATO"], &["NATO mil", "NATO mils"], "1/6400 turn"),
    unit(&["rpm", "RPM"], &["revolution per minute", "revolutions per minute"], "1 turn/min"),
    unit(&["rps"], &["revolution per second", "revolutions per second"], "1 turn/s"),

    // Length. The ångström has a letter and a sign. Only the survey units rest on the survey foot.
    unit(&["Å", "\u{212b}"], &["angstrom", "angstroms", "ångström", "ångströms"], "1e-10 m"),
    unit(&["micron"], &["micron", "microns"], "1e-6 m"),
    unit(&["fermi"], &["fermi", "fermis"], "1e-15 m"),
    unit(&["in"], &["inch", "inches"], "0.0254 m"),
    unit(&["ft"], &["foot", "feet"], "12 in"),
    unit(&["yd"], &["yard", "yards"], "3 ft"),
    unit(&["mi"], &["mile", "miles", "statute mile", "statute miles"], "5280 ft"),
    unit(&["nmi"], &["nautical mile", "nautical miles"], "1852 m"),
    unit(&["mil", "thou"], &["mil", "mils", "thou"], "0.001 in"),
    unit(&["μin", "\u{b5}in", "uin"], &["microinch", "microinches"], "1e-6 in"),
    unit(&["hand"], &["hand", "hands"], "4 in"),
    unit(&["fathom"], &["fathom", "fathoms"], "6 ft"),
    unit(&["rod"], &["rod", "rods"], "16.5 ft"),
    unit(&["chain"], &["chain", "chains"], "66 ft"),
    unit(&["link"], &["link", "links"], "0.01 chain"),
    unit(&["furlong"], &["furlong", "furlongs"], "660 ft"),
    unit(&["ft_survey"], &["survey foot", "survey feet", "US survey foot", "US survey feet"], "1200/3937 m"),
    unit(&["mi_survey"], &["survey mile", "survey miles", "US survey mile", "US survey miles"], "5280 ft_survey"),
    unit(&["point_dtp"], &["PostScript point", "PostScript points"], "1/72 in"),
    unit(&["pica_dtp"], &["PostScript pica", "PostScript picas"], "12 point_dtp"),
    unit(&["point_printer"], &["printers point", "printers points"], "0.013837 in"),
    unit(&["pica_printer"], &["printers pica", "printers picas"], "12 point_printer"),
    unit(&["au", "AU"], &["astronomical unit", "astronomical units"], "149597870700 m"),
    unit(&["ly"], &["light year", "light years", "lightyear", "lightyears"], "299792458 m yr/s"),
    unit(&["pc"], &["parsec", "parsecs"], "648000/π au").si(),

    // Reciprocal length.
    unit(&["kayser"], &["kayser", "kaysers"], "1 cm^-1"),
    unit(&["dpt"], &["diopter", "diopters", "dioptre", "dioptres"], "1 m^-1"),

    // Area.
    unit(&["are"], &["are", "ares"], "100 m^2"),
    unit(&["ha"], &["hectare", "hectares"], "10000 m^2"),
    unit(&["acre", "ac"], &["acre", "acres"], "43560 ft^2"),
    unit(&["acre_survey"], &["survey acre", "survey acres", "US survey acre", "US survey acres"], "43560 ft_survey^2"),
    unit(&["barn"], &["barn", "barns"], "1e-28 m^2").si(),
    unit(&["cmil"], &["circular mil", "circular mils"], "π/4 mil^2"),
    unit(&["kcmil"], &["thousand circular mil", "thousand circular mils"], "1000 cmil"),

    // Volume: metric, US liquid, US dry, imperial, then timber and shipping.
    unit(&["L", "l", "ℓ"], &["liter", "liters", "litre", "litres"], "0.001 m^3").si(),
    unit(&["cc"], &["cubic centimeter", "cubic centimeters", "cubic centimetre", "cubic centimetres"], "1 cm^3"),
    unit(&["stere"], &["stere", "steres"], "1 m^3"),
    unit(&["gal"], &["gallon", "gallons", "US gallon", "US gallons"], "231 in^3"),
    unit(&["qt"], &["quart", "quarts", "US quart", "US quarts"], "1/4 gal"),
    unit(&["pt"], &["pint", "pints", "US pint", "US pints"], "1/2 qt"),
    unit(&["cup"], &["cup", "cups", "US cup", "US cups"], "1/2 pt"),
    unit(&["gill"], &["gill", "gills", "US gill", "US gills"], "1/4 pt"),
    unit(&["floz"], &["fluid ounce", "fluid ounces", "US fluid ounce", "US fluid ounces", "fl oz"], "1/16 pt"),
    unit(&["tbsp"], &["tablespoon", "tablespoons"], "1/2 floz"),
    unit(&["tsp"], &["teaspoon", "teaspoons"], "1/3 tbsp"),
    unit(&["fldr"], &["fluid dram", "fluid drams"], "1/8 floz"),
    unit(&["minim"], &["minim", "minims"], "1/60 fldr"),
    unit(&["bbl"], &["barrel", "barrels", "oil barrel", "oil barrels"], "42 gal"),
    unit(&["bu"], &["bushel", "bushels", "US bushel", "US bushels"], "2150.42 in^3"),
    unit(&["peck"], &["peck", "pecks", "US peck", "US pecks"], "1/4 bu"),
    unit(&["qt_dry"], &["dry quart", "dry quarts"], "1/8 peck"),
    unit(&["pt_dry"], &["dry pint", "dry pints"], "1/2 qt_dry"),
    unit(&["gal_imp"], &["imperial gallon", "imperial gallons"], "4.54609 L"),
    unit(&["qt_imp"], &["imperial quart", "imperial quarts"], "1/4 gal_imp"),
    unit(&["pt_imp"], &["imperial pint", "imperial pints"], "1/8 gal_imp"),
    unit(&["gill_imp"], &["imperial gill", "imperial gills"], "1/4 pt_imp"),
    unit(&["floz_imp"], &["imperial fluid ounce", "imperial fluid ounces"], "1/20 pt_imp"),
    unit(&["bu_imp"], &["imperial bushel", "imperial bushels"], "8 gal_imp"),
    unit(&["board_foot"], &["board foot", "board feet"], "144 in^3"),
    unit(&["cord"], &["cord", "cords"], "128 ft^3"),
    unit(&["register_ton"], &["register ton", "register tons"], "100 ft^3"),

    // Mass. The dalton is measured: CODATA 2022.
    unit(&["t"], &["tonne", "tonnes", "metric ton", "metric tons", "metric tonne", "metric tonnes"], "1000 kg").si(),
    unit(&["Da", "u"], &["dalton", "daltons", "atomic mass unit", "atomic mass units", "unified atomic mass unit", "unified atomic mass units"], "1.66053906892e-27 kg").si(),
    unit(&["ct"], &["carat", "carats"], "0.2 g"),
    unit(&["lb", "lbs", "lbm"], &["pound", "pounds", "pound mass", "pounds mass"], "0.45359237 kg"),
    unit(&["oz"], &["ounce", "ounces"], "1/16 lb"),
    unit(&["dr"], &["dram", "drams"], "1/16 oz"),
    unit(&["gr"], &["grain", "grains"], "1/7000 lb"),
    unit(&["st"], &["stone", "stones"], "14 lb"),
    unit(&["pennyweight"], &["pennyweight", "pennyweights"], "24 gr"),
    unit(&["ozt"], &["troy ounce", "troy ounces"], "480 gr"),
    unit(&["lb_troy"], &["troy pound", "troy pounds"], "12 ozt"),
    unit(&["short_cwt"], &["short hundredweight", "short hundredweights"], "100 lb"),
    unit(&["long_cwt"], &["long hundredweight", "long hundredweights"], "112 lb"),
    unit(&["short_ton"], &["short ton", "short tons"], "2000 lb"),
    unit(&["long_ton"], &["long ton", "long tons"], "2240 lb"),

    // Mass per length, of yarn.
    unit(&["tex"], &["tex"], "1 g/km").si(),
    unit(&["den"], &["denier", "deniers"], "1/9 tex"),

    // Motion and flow.
    unit(&["kn"], &["knot", "knots"], "1 nmi/hr"),
    unit(&["mph", "MPH"], &["mile per hour", "miles per hour"], "1 mi/hr"),
    unit(&["kph"], &["kilometer per hour", "kilometers per hour", "kilometre per hour", "kilometres per hour"], "1 km/hr"),
    unit(&["Gal"], &["galileo", "galileos"], "1 cm/s^2").si(),
    unit(&["ge"], &["standard gravity", "standard gravities"], "9.80665 m/s^2"),
    unit(&["eotvos"], &["eotvos"], "1e-9 Gal/cm"),
    unit(&["gpm"], &["gallon per minute", "gallons per minute"], "1 gal/min"),
    unit(&["cfm"], &["cubic foot per minute", "cubic feet per minute"], "1 ft^3/min"),
    unit(&["sverdrup"], &["sverdrup", "sverdrups"], "1e6 m^3/s"),
    unit(&["mpg_US"], &["mile per US gallon", "miles per US gallon"], "1 mi/gal"),
    unit(&["mpg_imp"], &["mile per imperial gallon", "miles per imperial gallon"], "1 mi/gal_imp"),

    // Force, and the masses that are defined by a force.
    unit(&["dyn"], &["dyne", "dynes"], "1 g cm/s^2").si(),
    unit(&["gf"], &["gram force", "grams force", "gramme force", "grammes force"], "1 g ge"),
    unit(&["kgf", "kp"], &["kilogram force", "kilograms force", "kilogramme force", "kilogrammes force", "kilopond", "kiloponds"], "1 kg ge"),
    unit(&["tonne_force"], &["tonne force", "tonnes force"], "1 t ge"),
    unit(&["lbf"], &["pound force", "pounds force"], "1 lb ge"),
    unit(&["ozf"], &["ounce force", "ounces force"], "1 oz ge"),
    unit(&["kip"], &["kip", "kips"], "1000 lbf"),
    unit(&["short_ton_force"], &["short ton force", "short tons force"], "2000 lbf"),
    unit(&["long_ton_force"], &["long ton force", "long tons force"], "2240 lbf"),
    unit(&["pdl"], &["poundal", "poundals"], "1 lb ft/s^2"),
    unit(&["slug"], &["slug", "slugs"], "1 lbf s^2/ft"),
    unit(&["slinch"], &["slinch", "slinches"], "1 lbf s^2/in"),

    // Pressure. Columns of liquid are the conventional ones: a fixed density under standard gravity.
    unit(&["bar"], &["bar", "bars"], "100000 Pa").si(),
    unit(&["atm"], &["atmosphere", "atmospheres", "standard atmosphere", "standard atmospheres"], "101325 Pa"),
    unit(&["atm_tech"], &["technical atmosphere", "technical atmospheres"], "1 kgf/cm^2"),
    unit(&["Torr", "torr"], &["torr", "torrs"], "1/760 atm").si(),
    unit(&["Ba"], &["barye", "baryes"], "1 dyn/cm^2").si(),
    unit(&["psi", "PSI"], &["pound per square inch", "pounds per square inch", "pound force per square inch", "pounds force per square inch"], "1 lbf/in^2"),
    unit(&["psf"], &["pound per square foot", "pounds per square foot", "pound force per square foot", "pounds force per square foot"], "1 lbf/ft^2"),
    unit(&["ksi"], &["kip per square inch", "kips per square inch"], "1 kip/in^2"),
    unit(&["mmHg"], &["millimeter of mercury", "millimeters of mercury", "millimetre of mercury", "millimetres of mercury"], "13595.1 kg ge mm/m^3"),
    unit(&["cmHg"], &["centimeter of mercury", "centimeters of mercury", "centimetre of mercury", "centimetres of mercury"], "10 mmHg"),
    unit(&["inHg"], &["inch of mercury", "inches of mercury"], "25.4 mmHg"),
    unit(&["ftHg"], &["foot of mercury", "feet of mercury"], "12 inHg"),
    unit(&["mmH2O"], &["millimeter of water", "millimeters of water", "millimetre of water", "millimetres of water"], "1000 kg ge mm/m^3"),
    unit(&["cmH2O"], &["centimeter of water", "centimeters of water", "centimetre of water", "centimetres of water"], "10 mmH2O"),
    unit(&["inH2O"], &["inch of water", "inches of water"], "25.4 mmH2O"),
    unit(&["ftH2O"], &["foot of water", "feet of water"], "12 inH2O"),

    // Temperature.
    unit(&["Ra", "°R", "degR"], &["rankine", "rankines", "degree Rankine", "degrees Rankine", "degree R", "degrees R", "deg R"], "5/9 K"),
    affine(&["°C", "degC", "℃"], &["degree Celsius", "degrees Celsius", "celsius", "degree centigrade", "degrees centigrade", "centigrade", "degree C", "degrees C", "deg C"], "273.15 K"),
    affine(&["°F", "degF", "℉"], &["degree Fahrenheit", "degrees Fahrenheit", "fahrenheit", "degree F", "degrees F", "deg F"], "459.67 Ra"),

    // Energy and heat.
    unit(&["eV"], &["electronvolt", "electronvolts", "electron volt", "electron volts"], "1.602176634e-19 J").si(),
    unit(&["erg"], &["erg", "ergs"], "1 dyn cm").si(),
    unit(&["Wh"], &["watt hour", "watt hours"], "1 W hr").si(),
    unit(&["cal", "cal_th"], &["calorie", "calories", "thermochemical calorie", "thermochemical calories"], "4.184 J").si(),
    unit(&["cal_IT"], &["international calorie", "international calories", "International Table calorie", "International Table calories"], "4.1868 J"),
    unit(&["Btu", "btu", "BTU", "Btu_IT"], &["British thermal unit", "British thermal units"], "1055.05585262 J"),
    unit(&["Btu_th"], &["thermochemical British thermal unit", "thermochemical British thermal units"], "1 cal lb Ra/(g K)"),
    unit(&["MMBtu"], &["million British thermal unit", "million British thermal units"], "1e6 Btu"),
    unit(&["quad"], &["quad", "quads"], "1e15 Btu"),
    unit(&["therm_EC"], &["EC therm", "EC therms"], "105506000 J"),
    unit(&["therm_US"], &["US therm", "US therms"], "105480400 J"),
    unit(&["t_TNT"], &["ton of TNT", "tons of TNT", "tonne of TNT", "tonnes of TNT"], "1e9 cal").si(),
    unit(&["toe"], &["tonne of oil equivalent", "tonnes of oil equivalent"], "1e10 cal_IT").si(),
    unit(&["langley"], &["langley", "langleys"], "1 cal/cm^2"),
    unit(&["clo"], &["clo"], "0.155 K m^2/W"),

    // Atomic units, which are measured: CODATA 2022.
    unit(&["bohr"], &["bohr", "bohrs"], "5.29177210544e-11 m"),
    unit(&["Eh"], &["hartree", "hartrees"], "4.3597447222060e-18 J"),
    unit(&["Ry"], &["rydberg", "rydbergs"], "1/2 Eh"),

    // Power.
    unit(&["hp"], &["horsepower", "mechanical horsepower"], "550 ft lbf/s"),
    unit(&["hp_metric"], &["metric horsepower"], "75 kgf m/s"),
    unit(&["hp_electric"], &["electric horsepower", "electrical horsepower"], "746 W"),
    unit(&["refrigeration_ton"], &["refrigeration ton", "refrigeration tons", "ton of refrigeration", "tons of refrigeration"], "12000 Btu/hr"),
    unit(&["VA"], &["volt ampere", "volt amperes"], "1 V A").si(),
    unit(&["var"], &["var", "vars", "volt ampere reactive", "volt amperes reactive"], "1 V A").si(),

    // Viscosity, fluidity and permeability.
    unit(&["P"], &["poise", "poises"], "0.1 Pa s").si(),
    unit(&["St"], &["stokes"], "1 cm^2/s").si(),
    unit(&["reyn"], &["reyn", "reyns"], "1 psi s"),
    unit(&["rhe"], &["rhe", "rhes"], "1 P^-1"),
    unit(&["darcy"], &["darcy", "darcys", "darcies"], "1 cP cm^2/(s atm)").si(),

    // Electromagnetism. A CGS unit is the SI quantity that corresponds to it, with the SI dimension.
    unit(&["Ah"], &["ampere hour", "ampere hours", "amp hour", "amp hours"], "1 A hr").si(),
    unit(&["G", "Gauss"], &["gauss"], "1e-4 T").si(),
    unit(&["Oe"], &["oersted", "oersteds"], "250/π A/m").si(),
    unit(&["Mx"], &["maxwell", "maxwells"], "1e-8 Wb").si(),
    unit(&["gilbert"], &["gilbert", "gilberts"], "1 Oe cm"),
    unit(&["abA", "Bi"], &["abampere", "abamperes", "biot", "biots"], "10 A"),
    unit(&["abC"], &["abcoulomb", "abcoulombs"], "10 C"),
    unit(&["abV"], &["abvolt", "abvolts"], "1e-8 V"),
    unit(&["abF"], &["abfarad", "abfarads"], "1e9 F"),
    unit(&["abH"], &["abhenry", "abhenries"], "1e-9 H"),
    unit(&["abohm"], &["abohm", "abohms"], "1e-9 ohm"),
    unit(&["abS"], &["absiemens", "abmho", "abmhos"], "1e9 S"),
    unit(&["statC", "Fr"], &["statcoulomb", "statcoulombs", "franklin", "franklins"], "1/2997924580 C"),
    unit(&["statA"], &["statampere", "statamperes"], "1 statC/s"),
    unit(&["statV"], &["statvolt", "statvolts"], "299.792458 V"),
    unit(&["statF"], &["statfarad", "statfarads"], "1 statC/statV"),
    unit(&["statH"], &["stathenry", "stathenries"], "1 statV s/statA"),
    unit(&["statohm"], &["statohm", "statohms"], "1 statV/statA"),
    unit(&["statS"], &["statsiemens", "statmho", "statmhos"], "1 statA/statV"),
    unit(&["debye"], &["debye", "debyes"], "1e-18 statC cm"),

    // Radiation.
    unit(&["Ci"], &["curie", "curies"], "3.7e10 Bq").si(),
    unit(&["rad_dose"], &["absorbed rad", "absorbed rads"], "0.01 Gy"),
    unit(&["rem"], &["rem", "rems"], "0.01 Sv").si(),
    unit(&["roentgen"], &["roentgen", "roentgens", "röntgen", "röntgens"], "2.58e-4 C/kg").si(),
    unit(&["Jy"], &["jansky", "janskys", "janskies"], "1e-26 W/(m^2 Hz)").si(),

    // Light.
    unit(&["fc"], &["footcandle", "footcandles", "foot candle", "foot candles"], "1 lm/ft^2"),
    unit(&["phot"], &["phot", "phots"], "1 lm/cm^2"),
    unit(&["nit"], &["nit", "nits"], "1 cd/m^2"),
    unit(&["sb"], &["stilb", "stilbs"], "1 cd/cm^2"),
    unit(&["asb"], &["apostilb", "apostilbs"], "1/π cd/m^2"),
    unit(&["lambert"], &["lambert", "lamberts"], "1/π cd/cm^2"),
    unit(&["footlambert"], &["footlambert", "footlamberts", "foot lambert", "foot lamberts"], "1/π cd/ft^2"),

    // Chemistry.
    unit(&["M"], &["molar"], "1 mol/L").si(),
    unit(&["molal"], &["molal"], "1 mol/kg").si(),
    unit(&["lbmol"], &["pound mole", "pound moles"], "453.59237 mol"),
    unit(&["enzyme_unit"], &["enzyme unit", "enzyme units"], "1 μmol/min"),

    // Ratios.
    unit(&["%", "percent"], &["percent", "per cent"], "0.01"),
    unit(&["‰", "permille"], &["permille", "per mille"], "0.001"),
    unit(&["‱", "permyriad"], &["permyriad", "basis point", "basis points"], "1e-4"),
    unit(&["pcm"], &["per cent mille"], "1e-5"),
    unit(&["ppm"], &["part per million", "parts per million"], "1e-6"),
    unit(&["ppb"], &["part per billion", "parts per billion"], "1e-9"),
    unit(&["pptr"], &["part per trillion", "parts per trillion"], "1e-12"),

    // Information and signalling.
    unit(&["nibble"], &["nibble", "nibbles"], "4 bit"),
    unit(&["B", "byte", "bytes", "Byte", "Bytes"], &["byte", "bytes", "octet", "octets"], "8 bit").data(),
    unit(&["bps"], &["bit per second", "bits per second"], "1 bit/s").data(),
    unit(&["Bd"], &["baud", "bauds"], "1 s^-1").si(),

    // Gains, then levels with their references and their decibels for a factor of ten.
    unit(&["bel"], &["bel", "bels"], "10 dB"),
    unit(&["Np"], &["neper", "nepers"], "20/ln10 dB").si(),
    level(&["dBW"], &["decibel watt", "decibel watts"], "1 W", 10),
    level(&["dBm"], &["decibel milliwatt", "decibel milliwatts"], "1 mW", 10),
    level(&["dBV"], &["decibel volt", "decibel volts"], "1 V", 20),
    level(&["dBu"], &["decibel unloaded", "decibels unloaded"], "0.6^(1/2) V", 20),
    level(&["dBμV", "dB\u{b5}V", "dBuV"], &["decibel microvolt", "decibel microvolts"], "1 μV", 20),
    level(&["dBSPL"], &["decibel sound pressure level", "decibels sound pressure level", "dB SPL"], "20 μPa", 20),
    level(&["dBFS"], &["decibel full scale", "decibels full scale"], "1", 20),
    level(&["dBHz"], &["decibel hertz"], "1 Hz", 10),

    // From here on, the units that the first release lacks: see `FIRST_UNITS`.

    // An international unit is fixed for each substance by its effect, so it converts to nothing.
    base(&["IU"], &["international unit", "international units"], "BiologicalActivity", "Bio", "IU").si(),

    // Differences of temperature, and more scales.
    unit(&["Δ°C", "delta_degC"], &["delta degree Celsius", "delta degrees Celsius", "delta Celsius"], "1 K"),
    unit(&["Δ°F", "delta_degF"], &["delta degree Fahrenheit", "delta degrees Fahrenheit", "delta Fahrenheit"], "1 Ra"),
    unit(&["Δ°Ré", "delta_degRe"], &["delta degree Reaumur", "delta degrees Reaumur"], "5/4 K"),
    affine(&["°Ré", "°Re", "degRe"], &["degree Reaumur", "degrees Reaumur", "degree Réaumur", "degrees Réaumur"], "218.52 Δ°Ré"),
    affine(&["cdegC"], &["MAVLink centidegree Celsius"], "27315 cK"),

    // Gauge pressures read zero at one standard atmosphere.
    affine(&["psig", "PSIG"], &["gauge psi", "psi gauge"], "101325*0.0254^2/(0.45359237*9.80665) psi"),
    affine(&["barg"], &["gauge bar", "bar gauge"], "1.01325 bar"),
    affine(&["kPag"], &["gauge kilopascal", "gauge kilopascals"], "101.325 kPa"),
    affine(&["MPag"], &["gauge megapascal", "gauge megapascals"], "0.101325 MPa"),
    unit(&["mH2O"], &["meter of water", "meters of water", "metre of water", "metres of water"], "1000 mmH2O"),

    // Speed and flow. `foot per minute` is a quotient, so a name cannot be that.
    unit(&["fpm"], &["fpm"], "1 ft/min"),
    unit(&["gph"], &["gph"], "1 gal/hr"),
    unit(&["lpm"], &["lpm"], "1 L/min"),
    unit(&["cfs"], &["cusec", "cusecs"], "1 ft^3/s"),
    unit(&["CCF"], &["hundred cubic feet"], "100 ft^3"),

    // Metering and data. Apart, the words of these names are products.
    unit(&["VAh"], &["voltamperehour", "voltamperehours"], "1 VA hr").si(),
    unit(&["varh"], &["varhour", "varhours"], "1 var hr").si(),
    unit(&["Bps"], &["byterate"], "1 B/s").data(),

    // The laboratory. An equivalent is a mole of charges, and an osmole a mole of particles.
    unit(&["U"], &["enzyme activity unit", "enzyme activity units"], "1 enzyme_unit").small(),
    unit(&["eq", "Eq"], &["equivalent", "equivalents"], "1 mol").small(),
    unit(&["osm", "Osm", "osmol"], &["osmole", "osmoles"], "1 mol").small(),
    unit(&["bpm"], &["beat per minute", "beats per minute"], "1 min^-1"),
    unit(&["ppmv"], &["ppm by volume"], "1 ppm"),
    unit(&["ppbv"], &["ppb by volume"], "1 ppb"),

    // Physics and the Earth. The solar mass is the IAU's nominal GM over the G of CODATA 2022.
    unit(&["c"], &["speed of light"], "299792458 m/s"),
    unit(&["Msun", "M_sun", "M☉"], &["solar mass", "solar masses"], "1.3271244e20/6.6743e-11 kg"),
    unit(&["faraday"], &["faraday", "faradays"], "6.02214076e23*1.602176634e-19 C"),
    unit(&["DU"], &["Dobson unit", "Dobson units"], "446.2 μmol/m^2"),

    // Things that are counted.
    unit(&["count"], &["count", "counts"], "1"),
    unit(&["pixel", "px"], &["pixel", "pixels"], "1"),

    // Gains over an isotropic antenna and over a carrier, then more levels.
    unit(&["dBi"], &["decibel isotropic", "decibels isotropic"], "1 dB"),
    unit(&["dBc"], &["decibel carrier", "decibels carrier"], "1 dB"),
    level(&["dBkW"], &["decibel re kilowatt"], "1 kW", 10),
    level(&["dBmV"], &["decibel re millivolt"], "1 mV", 20),
    level(&["dB10nV"], &["decibel re ten nanovolts"], "10 nV", 20),
    level(&["dB775mV"], &["decibel re audio line"], "0.775 V", 20),
    level(&["dBsm"], &["decibel re square meter", "decibel re square metre"], "1 m^2", 10),
    level(&["dBZ"], &["decibel reflectivity", "decibels reflectivity"], "1 mm^6/m^3", 10),

    // Levels of a spectral density, which the grammar reads as one word.
    level(&["dBW/Hz"], &["decibel watt per hertz", "decibel watts per hertz"], "1 W/Hz", 10),
    level(&["dBm/Hz"], &["decibel milliwatt per hertz", "decibel milliwatts per hertz"], "1 mW/Hz", 10),
    level(&["dBc/Hz"], &["decibel carrier per hertz", "decibels carrier per hertz"], "1 Hz^-1", 10),

    // The rate that a gyroscope gives. `dps` alone is also decays per second.
    unit(&["mdps"], &["millidegree per second", "millidegrees per second"], "0.001 deg/s"),
];
