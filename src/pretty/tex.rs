//! The two notations for TeX.

use core::fmt::{self, Write};

use super::notation::{Division, Factor, Notation, Power};

impl Notation {
    pub const LATEX: Self = Self {
        infinity: r"\infty",
        not_a_number: r"\mathrm{NaN}",
        uncertainty: ["(", r" \pm ", ")"],
        times_ten: Power::Between(r"\times10^{", "}"),
        times_ten_in_units: Power::Between(r"\times10^{", "}"),
        ten: Power::Between("10^{", "}"),
        space: r"\,",
        multiple: r"\times(",
        around_units: [r"\mathrm{", "}"],
        times: r"\,",
        division: Division::NegativePowers,
        whole_power: Power::Between("^{", "}"),
        fractional_power: Power::Between("^{", "}"),
        character: Some(write_math),
        escapes_own_symbols: true,
        would_merge: |_, _: &Factor| false,
        ..Self::UNICODE
    };

    pub const SIUNITX: Self = Self {
        commands: [r"\qty", r"\num", r"\unit"],
        verbatim: "[parse-numbers=false]",
        around_number: ["{", "}"],
        uncertainty: ["", " +- ", ""],
        times_ten: Power::Between("e", ""),
        space: "",
        around_units: ["{", "}"],
        times: ".",
        character: Some(write_siunitx),
        ..Self::LATEX
    };
}

/// Writes a character for math mode. Each is complete, so that a letter or a power can follow it.
#[inline]
fn write_math(c: char, out: &mut dyn Write) -> fmt::Result {
    out.write_str(match c {
        '%' | '$' | '&' | '#' | '_' | '{' | '}' => return write!(out, r"\{c}"),
        ' ' | '\n' | '\r' | '\t' => r"\ ",
        '\\' => r"{\backslash}",
        '^' => r"{\hat{\ }}",
        '~' => r"{\sim}",
        '°' => r"{{}^{\circ}}",
        '′' | '\'' => r"{{}^{\prime}}",
        '″' | '"' => r"{{}^{\prime\prime}}",
        '‰' => r"{{}^{0}\!/_{00}}",
        '‱' => r"{{}^{0}\!/_{000}}",
        'Å' | '\u{212b}' => r"\mathring{A}",
        'é' => r"\acute{e}",
        '±' => r"{\pm}",
        '☉' => r"{{}_{\odot}}",
        _ if c.is_ascii_control() => "",
        _ if c.is_ascii() => return out.write_char(c),
        _ => match greek(c) {
            Some(name) => return write!(out, r"{{\{name}}}"),
            // In text, LaTeX knows most letters and currency signs.
            None => return write!(out, r"\mbox{{{c}}}"),
        },
    })
}

/// Writes a character with the package's macro for it, or else as for math mode.
#[inline]
fn write_siunitx(c: char, out: &mut dyn Write) -> fmt::Result {
    out.write_str(match c {
        'μ' | '\u{b5}' => r"\micro ",
        'Ω' | '\u{2126}' => r"\ohm",
        '°' => r"\degree ",
        '′' => r"\arcminute",
        '″' => r"\arcsecond",
        // The package takes a point for a product.
        '.' => r"{\ldotp}",
        _ => return write_math(c, out),
    })
}

/// The name of TeX's macro for a Greek letter. Those that look like Latin ones have none.
#[inline]
fn greek(c: char) -> Option<&'static str> {
    const LETTERS: &str = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ\u{b5}\u{2126}∆";
    const NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu \
        xi pi rho varsigma sigma tau upsilon varphi chi psi omega \
        Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega mu Omega Delta";
    LETTERS.chars().zip(NAMES.split(' ')).find_map(|(letter, name)| (letter == c).then_some(name))
}
