//! Units by their definitions, as big rationals.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::numbers::Sample;

/// Units of one dimension each, with their sizes in SI units.
#[rustfmt::skip]
pub const FAMILIES: &[&[(&str, &str)]] = &[
    &[
        ("m", "1"), ("nm", "0.000000001"), ("μm", "0.000001"), ("mm", "0.001"), ("cm", "0.01"),
        ("km", "1000"), ("in", "0.0254"), ("ft", "0.3048"), ("yd", "0.9144"), ("mi", "1609.344"),
        ("nmi", "1852"), ("ft_survey", "1200/3937"), ("point_dtp", "0.0254/72"),
        ("au", "149597870700"), ("ly", "9460730472580800"),
    ],
    &[
        ("kg", "1"), ("mg", "0.000001"), ("g", "0.001"), ("t", "1000"), ("lb", "0.45359237"),
        ("oz", "0.45359237/16"), ("gr", "0.00006479891"), ("st", "6.35029318"),
    ],
    &[
        ("s", "1"), ("ns", "0.000000001"), ("ms", "0.001"), ("min", "60"), ("hr", "3600"),
        ("d", "86400"), ("yr", "31557600"),
    ],
    &[("m/s", "1"), ("km/hr", "1000/3600"), ("kn", "1852/3600"), ("mph", "0.44704")],
    &[("m^3", "1"), ("L", "0.001"), ("mL", "0.000001"), ("gal", "0.003785411784"), ("in^3", "0.000016387064")],
    &[
        ("Pa", "1"), ("bar", "100000"), ("atm", "101325"), ("Torr", "101325/760"),
        ("psi", "4.4482216152605/0.00064516"),
    ],
    &[
        ("J", "1"), ("N m", "1"), ("erg", "0.0000001"), ("cal", "4.184"), ("kWh", "3600000"),
        ("eV", "0.0000000000000000001602176634"),
    ],
    &[("W", "1"), ("kW", "1000"), ("hp", "745.69987158227022")],
    &[("V", "1"), ("mV", "0.001")],
    &[("K", "1"), ("mK", "0.001"), ("Ra", "5/9"), ("°C", "1"), ("°F", "5/9")],
    // Angles have the same 40 digits of π, so that they are in their true ratios.
    &[
        ("rad", "1"), ("°", "3.1415926535897932384626433832795028841972/180"),
        ("turn", "3.1415926535897932384626433832795028841972/0.5"),
    ],
];

/// A decimal, or a quotient of two.
pub fn big(text: &str) -> BigRational {
    if let Some((numer, denom)) = text.split_once('/') {
        return big(numer) / big(denom);
    }
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits: BigInt = format!("{whole}{fraction}").parse().unwrap();
    BigRational::new(digits, BigInt::from(10).pow(fraction.len() as u32))
}

/// A unit by its definition: a reading `x` is `(x + offset) * size` in SI units.
pub struct Scale {
    pub size: BigRational,
    offset: BigRational,
}

impl Scale {
    pub fn of(units: &str) -> Self {
        let mut all = FAMILIES.iter().flat_map(|family| family.iter());
        let (_, size) = all.find(|(name, _)| *name == units).expect(units);
        let offset = match units {
            "°C" => "273.15",
            "°F" => "459.67",
            _ => "0",
        };
        Self { size: big(size), offset: big(offset) }
    }

    /// The unit of which 1 is `tick` on this scale.
    pub fn in_ticks(self, tick: &str) -> Self {
        Self { size: self.size * big(tick), offset: self.offset / big(tick) }
    }

    pub fn in_si(&self, reading: impl Sample) -> BigRational {
        self.exact_in_si(reading.exactly())
    }

    pub fn exact_in_si(&self, reading: BigRational) -> BigRational {
        (reading + &self.offset) * &self.size
    }

    pub fn reading(&self, si: BigRational) -> BigRational {
        si / &self.size - &self.offset
    }
}
