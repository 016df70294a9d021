//! The spellings of oil, gas, surveying and buildings, as dictionaries of units write them.
//!
//! Only `parse_expecting` looks here. In each row `|` separates the spellings, which match exactly.

/// Spellings and their meaning. A spelling may have several words.
#[rustfmt::skip]
pub static TRADE_SPELLINGS: &[(&str, &str)] = &[
    // A difference of temperature keeps a `Δ`, so that it is never taken for a reading.
    ("deltaC|delta_C|DeltaC|ΔC|∆C|deltaK|delta_K|DeltaK|ΔK|∆K|Δ°K|delta degC|delta °C|delta K", "Δ°C"),
    ("deltaF|delta_F|DeltaF|ΔF|∆F|deltaR|delta_R|DeltaR|ΔR|∆R|Δ°R|delta degF|delta °F", "Δ°F"),
    // Angles, and the hundredth parts of a gon.
    ("dega|DEGA|degPh", "deg"), ("mina", "arcmin"), ("seca", "arcsec"), ("mila", "mil_NATO"),
    ("cgr", "0.01 gon"), ("ccgr", "0.0001 gon"),
    // Length, area, volume and mass.
    ("fth", "fathom"), ("fur", "furlong"), ("n mile", "nmi"), ("daa", "1000 m^2"), ("section", "mi_survey^2"),
    ("Hcf|HCF|hft³|hft3", "CCF"), ("kcf|kft³|kft3|kft^3", "1000 ft^3"), ("MMcf|MMCF", "1e6 ft^3"),
    ("BDFT|fbm|FBM", "board_foot"), ("ozm", "oz"), ("lbt", "lb_troy"),
    ("lb-mol|lb mol|lb.mol|lb·mol|lb-mole|lb mole|LB-MOL", "lbmol"), ("kg-mol|kgmol|kgmole", "kmol"), ("g-mol", "mol"),
    // Electricity and light.
    ("OHMM|ohmm|Ohmm", "Ω m"), ("℧", "S"), ("μ℧", "μS"), ("abΩ", "abohm"), ("statΩ", "statohm"), ("stat℧", "statS"),
    ("ftc|ftcd", "fc"), ("ftL|ft-L", "footlambert"),
    // Heating, cooling and ventilation. The power of a fan or a pump is given for its flow.
    ("tonref|tonRefrig", "refrigeration_ton"), ("tonrefh", "refrigeration_ton hr"), ("hph", "hp hr"),
    ("EER", "Btu/Wh"), ("ACH|cph", "hr^-1"), ("m²_irr", "m^2"), ("ft²_irr", "ft^2"),
    ("W/m³/s|W/m3/s", "W s/m^3"), ("W/L/s|W/l/s", "W s/L"), ("kW/gal/min", "kW/gpm"),
    // The toughness of a material.
    ("Pa√m", "Pa m^(1/2)"), ("MPa√m", "MPa m^(1/2)"), ("ksi√in", "ksi in^(1/2)"),
    // Pure numbers.
    ("Euc|one", "1"), ("ppk", "‰"), ("ppht", "1e-5"), ("ppq", "1e-15"),
];

/// Units that take a prefix only in the trades: their spellings, the symbols of those prefixes, and
/// their meaning.
///
/// `M` is missing wherever it may be the Roman thousand, as in `MBtu`, `Mlb` and `Mgal`. So is `m`,
/// where it may be that `M` in lower case.
#[rustfmt::skip]
pub static TRADE_PREFIXES: &[(&str, &str, &str)] = &[
    ("lbf", "kM", "lbf"), ("lbm", "k", "lb"), ("gf", "mM", "gf"), ("psi", "uμ\u{b5}M", "psi"),
    ("atm", "nuμ\u{b5}m", "atm"), ("gn", "uμ\u{b5}m", "ge"), ("Btu|BTU", "k", "Btu"), ("gal", "k", "gal"),
    ("bbl", "k", "bbl"), ("cfm", "k", "cfm"), ("gpm", "k", "gpm"), ("a", "kMG", "yr"),
    ("R", "uμ\u{b5}mk", "roentgen"), ("rd|rad", "pnuμ\u{b5}mcdkMG", "rad_dose"), ("Gs", "mk", "G"),
    ("Euc", "fpnumcdkMGTE", "1"),
];
