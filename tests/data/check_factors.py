#!/usr/bin/env python3
"""Writes factors.tsv: the size of every built-in unit according to Pint and GNU units.

It never reads the catalogue, so a mistake there cannot reach the table. It fails on any
disagreement that has no reason below, and on any reason that is no longer needed.
"""

import subprocess
import sys
from decimal import Decimal, getcontext
from fractions import Fraction
from pathlib import Path

import pint
from scipy.constants import physical_constants

getcontext().prec = 40
EXACT = pint.UnitRegistry(non_int_type=Fraction)
FLOAT = pint.UnitRegistry()
# GNU units computes in doubles, and prints 15 digits.
TOLERANCE = Decimal("1e-14")

# The units to look up, under the coherent unit of their dimension.
UNITS = {
    "m": """m Å micron fermi in ft yd mi nmi mil μin hand fathom rod chain link furlong ft_survey
        mi_survey point_dtp pica_dtp point_printer pica_printer au ly pc bohr""",
    "kg": """g t Da ct lb oz dr gr st pennyweight ozt lb_troy short_cwt long_cwt short_ton long_ton
        slug slinch Msun""",
    "s": "s min hr d wk fortnight yr yr_common yr_gregorian century shake svedberg",
    "A": "A abA statA gilbert",
    "K": "K Ra Δ°C Δ°F Δ°Ré",
    "cd": "cd lm",
    "mol": "mol lbmol eq osm",
    "bit": "bit nibble B",
    "1": "rad sr ° ′ ″ mas μas gon turn mil_NATO % ‰ ‱ pcm ppm ppb pptr ppmv ppbv count pixel",
    "s^-1": "Hz Bq Ci rpm rps Bd bpm mdps",
    "s^-2": "eotvos",
    "m^-1": "kayser dpt",
    "m^-2": "mpg_US mpg_imp",
    "m^2": "are ha acre acre_survey barn cmil kcmil darcy",
    "m^3": """L cc stere gal qt pt cup gill floz tbsp tsp fldr minim bbl bu peck qt_dry pt_dry
        gal_imp qt_imp pt_imp gill_imp floz_imp bu_imp board_foot cord register_ton CCF""",
    "m s^-1": "kn mph kph fpm c",
    "m s^-2": "Gal ge",
    "m^2 s^-1": "St",
    "m^2 s^-2": "Gy Sv rad_dose rem",
    "m^3 s^-1": "gpm cfm sverdrup gph lpm cfs",
    "kg m^-1": "tex den",
    "kg m s^-2": "N dyn gf kgf tonne_force lbf ozf kip short_ton_force long_ton_force pdl",
    "kg m^-1 s^-2": """Pa bar atm atm_tech Torr Ba psi psf ksi mmHg cmHg inHg ftHg mmH2O cmH2O
        inH2O ftH2O mH2O""",
    "kg m^2 s^-2": """J eV erg Wh cal cal_IT Btu Btu_th MMBtu quad therm_EC therm_US t_TNT toe Eh Ry
        VAh varh""",
    "kg m^2 s^-3": "W hp hp_metric hp_electric refrigeration_ton VA var",
    "kg s^-2": "langley Jy",
    "K s^3 kg^-1": "clo",
    "kg m^-1 s^-1": "P reyn",
    "m s kg^-1": "rhe",
    "A s": "C Ah abC statC faraday",
    "A s m": "debye",
    "A s kg^-1": "roentgen",
    "A m^-1": "Oe",
    "kg m^2 s^-3 A^-1": "V abV statV",
    "kg m^2 s^-3 A^-2": "Ω abohm statohm",
    "A^2 s^3 kg^-1 m^-2": "S abS statS",
    "A^2 s^4 kg^-1 m^-2": "F abF statF",
    "kg m^2 s^-2 A^-1": "Wb Mx",
    "kg m^2 s^-2 A^-2": "H abH statH",
    "kg s^-2 A^-1": "T G",
    "cd m^-2": "lx fc phot nit sb asb lambert footlambert",
    "mol m^-3": "M",
    "mol kg^-1": "molal",
    "mol s^-1": "kat enzyme_unit U",
    "mol m^-2": "DU",
    "bit s^-1": "bps Bps",
}


def udunits(question, unit):
    """The digits that UDUNITS gives, for a unit that the other tools lack."""
    command = ["udunits2", "-H", question, "-W", unit]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[3]


# What Pint and GNU units call a unit, where it is not our symbol. A tool that lacks the unit
# gets it spelled out in units that it has; the table shows each such question.
SPELLINGS = {
    "Å": ("angstrom", "angstrom"),
    "mil": ("thou", "mil"),
    "μin": ("microinch", "microinch"),
    "ft_survey": ("survey_foot", "surveyfoot"),
    "mi_survey": ("survey_mile", "surveymile"),
    "point_dtp": ("point", "postscriptpoint"),
    "pica_dtp": ("pica", "computerpica"),
    "point_printer": ("0.013837 inch", "printerspoint"),
    "pica_printer": ("0.166044 inch", "12 printerspoint"),
    "bohr": ("bohr", "bohrradius"),
    "ct": ("ct", "carat"),
    "st": ("stone", "stone"),
    "lb_troy": ("troy_pound", "troypound"),
    "short_cwt": ("short_hundredweight", "shorthundredweight"),
    "long_cwt": ("long_hundredweight", "longhundredweight"),
    "short_ton": ("short_ton", "shortton"),
    "long_ton": ("long_ton", "longton"),
    "wk": ("week", "wk"),
    "yr": ("yr", "julianyear"),
    "yr_common": ("common_year", "commonyear"),
    "yr_gregorian": ("gregorian_year", "gregorianyear"),
    "Ra": ("degR", "degR"),
    "lbmol": ("mol * lb / g", "mol lb / g"),
    "nibble": ("byte / 2", "nibble"),
    "rad": ("rad", "radian"),
    "°": ("degree", "degree"),
    "′": ("arcmin", "arcmin"),
    "″": ("arcsec", "arcsec"),
    "μas": ("microarcsecond", "microarcsec"),
    "mil_NATO": ("mil", "milangle"),
    "%": ("percent", "percent"),
    "‰": ("permille", "mill"),
    "‱": ("percent / 100", "basispoint"),
    "pcm": ("percent / 1000", "percent / 1000"),
    "ppb": ("ppm / 1000", "ppb"),
    "pptr": ("ppm / 1000000", "ppt"),
    "Bd": ("baud", None),
    "eotvos": ("nanogalileo / cm", "eotvos"),
    "dpt": ("1 / m", "diopter"),
    "mpg_US": ("mile / gallon", "mpg"),
    "mpg_imp": ("mile / imperial_gallon", "mile / brgallon"),
    "acre_survey": ("acre", "USacre"),
    "kcmil": ("kilocmil", "kcmil"),
    "fldr": ("fldr", "fluiddram"),
    "bbl": ("oil_barrel", "bbl"),
    "qt_dry": ("dry_quart", "dryquart"),
    "pt_dry": ("dry_pint", "drypint"),
    "gal_imp": ("imperial_gallon", "brgallon"),
    "qt_imp": ("imperial_quart", "brquart"),
    "pt_imp": ("imperial_pint", "brpint"),
    "gill_imp": ("imperial_gill", "brgill"),
    "floz_imp": ("imperial_fluid_ounce", "brfloz"),
    "bu_imp": ("imperial_bushel", "brbushel"),
    "board_foot": ("board_foot", "boardfoot"),
    "cord": ("4 ft * 4 ft * 8 ft", "cord"),
    "register_ton": ("100 cubic_foot", "registerton"),
    "kn": ("kn", "knot"),
    "ge": ("standard_gravity", "gravity"),
    "rad_dose": ("rads", "rad"),
    "gpm": ("gallon / minute", "gpm"),
    "cfm": ("cubic_foot / minute", "cfm"),
    "den": ("den", "denier"),
    "gf": ("gf", "gram force"),
    "tonne_force": ("force_metric_ton", "tonne force"),
    "ozf": ("ozf", "ounce force"),
    "short_ton_force": ("short_ton_force", "tonf"),
    "long_ton_force": ("long_ton_force", "longton force"),
    "atm_tech": ("technical_atmosphere", "at"),
    "Torr": ("torr", "torr"),
    "Ba": ("Ba", "barye"),
    "psf": ("lbf / square_foot", "lbf / ft^2"),
    "cmHg": ("cmHg", "cm Hg"),
    "ftHg": ("ftHg", "ft Hg"),
    "cmH2O": ("cmH2O", "cm water"),
    "ftH2O": ("ftH2O", "ft water"),
    "Wh": ("Wh", "W hr"),
    "cal_IT": ("cal_it", "cal_IT"),
    "Btu": ("Btu_it", "btu"),
    "Btu_th": ("Btu_th", "btu_th"),
    "MMBtu": ("megaBtu_it", "megabtu"),
    "therm_EC": ("EC_therm", "ECtherm"),
    "therm_US": ("US_therm", "UStherm"),
    "t_TNT": ("ton_TNT", "ton tnt"),
    "Eh": ("Eh", "hartree"),
    "Ry": ("Ry", "rydberg"),
    "hp_metric": ("metric_horsepower", "metrichorsepower"),
    "hp_electric": ("electrical_horsepower", "electrichorsepower"),
    "refrigeration_ton": ("refrigeration_ton", "tonrefrigeration"),
    "var": ("VA", "VA"),
    "Jy": ("1e-26 W / m^2 / Hz", "Jy"),
    "clo": ("0.155 K m^2 / W", "clo"),
    "Ah": ("Ah", "amp hr"),
    "Ω": ("ohm", "ohm"),
    "abS": ("abS", "abmho"),
    "statS": ("statmho", "statmho"),
    "G": ("gauss", "gauss"),
    "fc": ("lumen / square_foot", "footcandle"),
    "phot": ("lumen / cm^2", "phot"),
    "sb": ("stilb", "sb"),
    "asb": ("nit / pi", "asb"),
    "footlambert": ("candela / square_foot / pi", "footlambert"),
    "M": ("M", "mol / liter"),
    "molal": ("mol / kg", "mol / kg"),
    "enzyme_unit": ("enzyme_unit", "micromol / min"),
    "U": ("U", "micromol / min"),
    "Δ°C": ("delta_degC", "degC"),
    "Δ°F": ("delta_degF", "degF"),
    "Δ°Ré": ("delta_degRe", "degreaumur"),
    "mH2O": ("mH2O", "m water"),
    "mdps": ("millidegree / second", "millidegree / second"),
    "fpm": ("ft / minute", "fpm"),
    "gph": ("gallon / hour", "gph"),
    "lpm": ("liter / minute", "liter / min"),
    "cfs": ("cubic_foot / second", "cfs"),
    "CCF": ("100 cubic_foot", "ccf"),
    "VAh": ("VA * hour", "VA hr"),
    "varh": ("VA * hour", "VA hr"),
    "Bps": ("byte / second", "byte / s"),
    "eq": ("faraday / e / N_A", None),
    "osm": ("mol", None),
    "bpm": ("1 / minute", "1 / min"),
    "ppmv": ("mL / m^3", "ml / m^3"),
    "ppbv": ("uL / m^3", "microliter / m^3"),
    "Msun": ("1.3271244e20 m^3 / s^2 / gravitational_constant", "solarmass"),
    "DU": (f"{udunits('DU', 'umol/m2')} umol / m^2", None),
    "count": ("count", None),
    "pixel": ("count", None),
}


def codata(name):
    value, unit, _ = physical_constants[name]
    return f"{value!r} {unit}"


SURVEY = "Pint uses the US survey foot; the international foot is 0.3048 m"
GAUSSIAN = "Pint gives Gaussian units dimensions of their own; this is the corresponding SI quantity"
MEASURED = "measured: the CODATA 2022 value from SciPy; GNU units has CODATA 2018"
TEX_POINT = "the American point; GNU units rounds it to 1/72.27 inch, as TeX does"
ISO_BTU = "Pint builds it on the rounded ISO Btu, not the International Table one"

# Where a tool disagrees: the definition that decides, for Pint to work out exactly, and why.
SETTLED = {
    "fathom": ("6 ft", SURVEY),
    "rod": ("16.5 ft", SURVEY),
    "chain": ("66 ft", SURVEY),
    "link": ("0.66 ft", SURVEY),
    "furlong": ("660 ft", SURVEY),
    "acre": ("43560 ft^2", SURVEY),
    "point_printer": ("0.013837 inch", TEX_POINT),
    "pica_printer": ("0.166044 inch", TEX_POINT),
    "pc": ("648000 au / pi", "IAU 2015 Resolution B2; the older definition is au / tan(1 arcsec)"),
    "century": ("century", "Julian here; GNU units counts tropical years"),
    "Da": (codata("atomic mass constant"), MEASURED),
    "bohr": (codata("Bohr radius"), f"{MEASURED}, and Pint derives it from other constants"),
    "Eh": (codata("Hartree energy"), MEASURED),
    "Ry": (codata("Rydberg constant times hc in J"), MEASURED),
    "Msun": (SPELLINGS["Msun"][0], "IAU 2015 Resolution B3; GNU units has a measured GM"),
    "quad": ("1e15 Btu_it", ISO_BTU),
    "refrigeration_ton": ("12000 Btu_it / hour", ISO_BTU),
    "therm_EC": ("105506000 J", "the legal value; Pint takes 1e5 Btu of 1055.056 J"),
    "Bd": ("1 / s", "a baud is a symbol per second, and a symbol may carry any number of bits"),
    "mil_NATO": ("turn / 6400", "6400 to the circle; Pint's is a tenth of that size"),
    "gilbert": ("10 A / (4 pi)", "an oersted centimetre; GNU units divides by the measured mu0"),
    "G": ("1e-4 tesla", GAUSSIAN),
    "Mx": ("1e-8 weber", GAUSSIAN),
    "Oe": ("1000 A / m / (4 pi)", f"{GAUSSIAN}; GNU units divides by the measured mu0"),
    "statC": ("10 C * (cm / s) / c", GAUSSIAN),
    "statA": ("10 A * (cm / s) / c", GAUSSIAN),
    "statV": ("1e-8 V * c / (cm / s)", GAUSSIAN),
    "statohm": ("1e-9 ohm * (c / (cm / s))^2", GAUSSIAN),
    "statH": ("1e-9 H * (c / (cm / s))^2", GAUSSIAN),
    "statS": ("1e9 S / (c / (cm / s))^2", GAUSSIAN),
    "statF": ("1e9 F / (c / (cm / s))^2", GAUSSIAN),
}

# Scales with a zero of their own: Pint's name and GNU's.
AFFINE = {"°C": ("degC", "tempC"), "°F": ("degF", "tempF"), "°Ré": ("degRe", "tempreaumur")}

# Gauge pressures, which both tools are asked for as a sum with the atmosphere: the unit of each.
GAUGES = {"psig": "psi", "barg": "bar", "kPag": "kPa", "MPag": "MPa"}

# Base units that nothing converts to, and that no tool has.
ALONE = ["IU"]

# Gains in decibels, from their definitions: the value, Pint's name and GNU's.
GAINS = {
    "dB": (Decimal(1), "dB", "dB(1)"),
    "bel": (Decimal(10), "decade", "bel(1)"),
    "Np": (20 / Decimal(10).ln(), "Np", "Np_power(1)"),
    "dBi": (Decimal(1), "dB", "dB(1)"),
    "dBc": (Decimal(1), "dB", "dB(1)"),
}

# Levels, from their definitions: the reference and its coherent unit, the decibels for a factor
# of ten, Pint's name and GNU's. Pint's `dBu` is a level of microwatts, and so not this unit.
WATT, VOLT = "kg m^2 s^-3", "kg m^2 s^-3 A^-1"
LEVELS = {
    "dBW": (Decimal(1), WATT, 10, "dBW", "dBW"),
    "dBm": (Decimal("1e-3"), WATT, 10, "dBm", "dBm"),
    "dBV": (Decimal(1), VOLT, 20, None, "dBV"),
    "dBu": (Decimal("0.6").sqrt(), VOLT, 20, None, "dBu"),
    "dBμV": (Decimal("1e-6"), VOLT, 20, None, "dBuV"),
    "dBSPL": (Decimal("20e-6"), "kg m^-1 s^-2", 20, None, "dBSPL"),
    "dBFS": (Decimal(1), "1", 20, None, None),
    "dBHz": (Decimal(1), "s^-1", 10, None, None),
    "dBkW": (Decimal(1000), WATT, 10, None, "dBk"),
    "dBmV": (Decimal("1e-3"), VOLT, 20, None, "dBmV"),
    "dB10nV": (Decimal("1e-8"), VOLT, 20, None, None),
    "dB775mV": (Decimal("0.775"), VOLT, 20, None, None),
    "dBsm": (Decimal(1), "m^2", 10, None, None),
    "dBZ": (Decimal("1e-18"), "m^3", 10, None, None),
    "dBW/Hz": (Decimal(1), "kg m^2 s^-2", 10, None, None),
    "dBm/Hz": (Decimal("1e-3"), "kg m^2 s^-2", 10, None, None),
    "dBc/Hz": (Decimal(1), "s", 10, None, None),
}


def decimal(number):
    ratio = Fraction(number)
    return Decimal(ratio.numerator) / ratio.denominator


def ask_pint(question, unit):
    """The value in `unit`, or None if Pint gives it another dimension."""
    answer = EXACT.Quantity(1) * EXACT.parse_expression(question)
    # The bit has no dimension in Pint, so look for it by name.
    if ("bit" in dict(answer.to_root_units().unit_items())) != ("bit" in unit):
        return None
    try:
        return decimal(answer.to("" if unit == "1" else unit).magnitude)
    except pint.DimensionalityError:
        return None


def ask_gnu(question, unit):
    """The value in `unit`, or None if GNU units gives it another dimension."""
    command = ["units", "--terse", "--strict", "--digits=15", "--locale=en_US", question, unit]
    answer = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    return None if answer.startswith("conformability") else Decimal(answer.split()[0])


def show(value, digits=25):
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def row(amount, symbol, value, unit, answers, reason=""):
    """A line of the table. `answers` holds each tool's question and answer, or None."""
    cells, disputed = [], False
    for question, answer in (pair or (None, None) for pair in answers):
        if question is None:
            cells.append("lacks it")
        elif answer is not None and abs(answer - value) <= TOLERANCE * abs(value):
            cells.append(f"{question}: agrees")
        else:
            cells.append(f"{question}: {'another dimension' if answer is None else show(answer, 15)}")
            disputed = True
    if disputed != bool(reason):
        problem = "disagreement without a reason" if disputed else "needless reason"
        sys.exit(f"{symbol}: {problem}: {show(value)} {cells}")
    return "\t".join([str(amount), symbol, show(value), unit, *cells, reason or "-"])


def scaled_rows():
    for unit, symbols in UNITS.items():
        for symbol in symbols.split():
            in_pint, in_gnu = SPELLINGS.get(symbol, (symbol, symbol))
            definition, why = SETTLED.get(symbol, (in_pint, ""))
            answers = [(in_pint, ask_pint(in_pint, unit)), in_gnu and (in_gnu, ask_gnu(in_gnu, unit))]
            yield row(1, symbol, ask_pint(definition, unit), unit, answers, why and f"{definition}: {why}")


def affine_rows():
    for symbol, (in_pint, in_gnu) in AFFINE.items():
        for amount in (0, 100):
            value = decimal(EXACT.Quantity(Fraction(amount), in_pint).to("K").magnitude)
            answers = [(in_pint, value), (in_gnu, ask_gnu(f"{in_gnu}({amount})", "K"))]
            yield row(amount, symbol, value, "K", answers)


def centidegree_rows():
    for amount in (0, 100):
        value = decimal(EXACT.Quantity(Fraction(amount, 100), "degC").to("K").magnitude)
        in_gnu = f"tempC({amount} / 100)"
        yield row(amount, "cdegC", value, "K", [("degC / 100", value), (in_gnu, ask_gnu(in_gnu, "K"))])


def gauge_rows():
    pascal = "kg m^-1 s^-2"
    for symbol, unit in GAUGES.items():
        for amount in (0, 100):
            question = f"{amount} {unit} + 1 atm"
            value = ask_pint(question, pascal)
            in_gnu = f"psig({amount})" if symbol == "psig" else question
            yield row(amount, symbol, value, pascal, [(question, value), (in_gnu, ask_gnu(in_gnu, pascal))])


def logarithmic_rows():
    for symbol, (value, in_pint, in_gnu) in GAINS.items():
        by_pint = decimal(FLOAT.Quantity(1, in_pint).to("dB").magnitude)
        yield row(1, symbol, value, "dB", [(in_pint, by_pint), (in_gnu, ask_gnu(in_gnu, "dB"))])
    for symbol, (reference, unit, per_decade, in_pint, in_gnu) in LEVELS.items():
        for amount in (0, 20):
            value = reference * 10 ** (amount // per_decade)
            answers = [
                in_pint and (in_pint, decimal(FLOAT.Quantity(amount, in_pint).to(unit).magnitude)),
                in_gnu and (in_gnu, ask_gnu(f"{in_gnu}({amount})", unit)),
            ]
            yield row(amount, symbol, value, unit, answers)


if __name__ == "__main__":
    rows = [*scaled_rows(), *affine_rows(), *centidegree_rows(), *gauge_rows(), *logarithmic_rows()]
    rows += [row(1, symbol, Decimal(1), symbol, [None, None]) for symbol in ALONE]
    header = "amount\tsymbol\tvalue\tunit\tPint\tGNU units\thow a disagreement is settled"
    Path(__file__).with_name("factors.tsv").write_text("\n".join([header, *rows, ""]), "utf-8")
    print(f"wrote {len(rows)} rows")
