//! More spellings of units, which take no prefix.

/// Each spelling, and the symbol that it stands for. They are case-sensitive. A word is tried as a
/// symbol first, so an alias never changes what a symbol means.
#[rustfmt::skip]
pub static ALIASES: &[(&str, &str)] = &[
    ("Cel", "°C"),
    ("∆°C", "Δ°C"), ("∆°F", "Δ°F"),
    ("psia", "psi"), ("PSIA", "psi"), ("bara", "bar"), ("kPaa", "kPa"),
    ("mmH₂O", "mmH2O"), ("cmH₂O", "cmH2O"), ("mH₂O", "mH2O"), ("inH₂O", "inH2O"), ("ftH₂O", "ftH2O"),
    ("kts", "kn"),
    ("g0", "ge"), ("g₀", "ge"), ("g_0", "ge"), ("gn", "ge"), ("g_n", "ge"),
    ("kVAr", "kvar"), ("kVAR", "kvar"), ("MVAr", "Mvar"), ("MVAR", "Mvar"),
    ("VArh", "varh"), ("kVArh", "kvarh"), ("kVARh", "kvarh"), ("MVArh", "Mvarh"), ("MVARh", "Mvarh"),
    ("megohm", "Mohm"), ("megohms", "Mohm"), ("kilohm", "kohm"), ("kilohms", "kohm"),
    ("mcg", "μg"), ("amu", "Da"), ("E_h", "Eh"), ("mD", "mdarcy"), ("dBz", "dBZ"), ("dBmW", "dBm"),
    ("degrees_north", "°"), ("degree_north", "°"), ("degrees_N", "°"), ("degree_N", "°"),
    ("degrees_east", "°"), ("degree_east", "°"), ("degrees_E", "°"), ("degree_E", "°"),
];
