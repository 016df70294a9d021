//! The second step of a definition: what the input means, or what is wrong with it.

use proc_macro::{Ident, Span};
use unitful_syntax::{Prefixes, is_symbol};

use crate::model::{Alone, Fault, Meaning, Nature, Units};
use crate::parse::{Input, Setting, Value};
use crate::token::{Error, Result, Text};

/// What one macro accepts.
pub struct Form {
    /// A correct call, for error messages.
    pub example: &'static str,
    pub defines: Defines,
    takes_text: bool,
    settings: &'static [&'static str],
    meaning: fn(&Reader<'_>) -> Result<Body>,
}

/// What a macro defines.
#[derive(Clone, Copy)]
pub enum Defines {
    Unit,
    BaseDimension,
    DerivedDimension,
    Preference,
}

pub const UNIT: Form = Form {
    example: r#"unit! { pub Smoot = "67 in", symbol = "smoot", prefixes }"#,
    defines: Defines::Unit,
    takes_text: true,
    settings: &["symbol", "prefixes"],
    meaning: |input| input.unit(&|text| Meaning::multiple(text, Nature::Scalar)),
};

pub const AFFINE_UNIT: Form = Form {
    example: r#"affineunit! { pub Barg = "1.01325 bar", symbol = "barg" }"#,
    meaning: |input| {
        input.refuse_prefixes("an affine unit", "the unit of its absolute scale")?;
        input.unit(&Meaning::affine)
    },
    ..UNIT
};

pub const LOG_UNIT: Form = Form {
    example: r#"logunit! { pub DbK = "1 K", symbol = "dBK", power }"#,
    settings: &["symbol", "power", "root_power", "prefixes"],
    meaning: |input| {
        input.refuse_prefixes("a level", "its reference, as `dBm` has `1 mW`")?;
        let nature = Nature::Level { per_decade: input.per_decade()? };
        input.unit(&|text| Meaning::multiple(text, nature))
    },
    ..UNIT
};

pub const DIMENSION: Form = Form {
    example: r#"dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }"#,
    defines: Defines::BaseDimension,
    takes_text: false,
    settings: &["base", "symbol", "prefixes"],
    meaning: |input| Ok(Body::BaseDimension { unit: input.base()?, spelling: input.spelling()? }),
};

pub const DERIVED_DIMENSION: Form = Form {
    example: r#"derived_dimension! { pub Jerk = "m/s^3" }"#,
    defines: Defines::DerivedDimension,
    takes_text: true,
    settings: &[],
    meaning: |input| Written::new(input.text()?, &Units::parse).map(Body::DerivedDimension),
};

pub const PREFERENCE: Form = Form {
    example: r#"preferunits! { pub Cgs, base = ["cm", "g"], derived = ["erg"] }"#,
    defines: Defines::Preference,
    takes_text: false,
    settings: &["base", "derived"],
    meaning: |input| {
        Ok(Body::Preference { base: input.rules("base")?, derived: input.rules("derived")? })
    },
};

/// A definition without mistakes, but for those in braces, which only the compiler can find.
pub struct Definition {
    pub name: Ident,
    pub body: Body,
}

pub enum Body {
    Unit { meaning: Written<Meaning>, spelling: Spelling },
    BaseDimension { unit: Ident, spelling: Spelling },
    DerivedDimension(Written<Units>),
    Preference { base: Vec<Written<Units>>, derived: Vec<Written<Units>> },
}

/// How a unit is written.
pub struct Spelling {
    pub symbol: String,
    pub prefixes: Prefixes,
}

/// The meaning of a string in the input.
pub struct Written<T> {
    pub value: T,
    pub text: String,
    pub span: Span,
}

/// Works out what a string means.
type Read<'a, T> = &'a dyn Fn(&str) -> core::result::Result<T, Fault>;

impl<T> Written<T> {
    fn new(string: &Text, read: Read<'_, T>) -> Result<Self> {
        let (text, span) = (string.value.clone(), string.span);
        Ok(Self { value: read(&text).map_err(|fault| Error::new(span, fault))?, text, span })
    }
}

impl Definition {
    pub fn new(input: &Input, form: &Form) -> Result<Self> {
        let name = input.name.clone().ok_or_else(|| Error::new(Span::call_site(), form.example))?;
        let reader = Reader { input, name: &name, example: form.example };
        if let (Some(text), false) = (&input.text, form.takes_text) {
            return Err(reader.misuse(text.span, "expected `,` after the name"));
        }
        for (place, Setting { key, .. }) in input.settings.iter().enumerate() {
            if !form.settings.iter().any(|known| key.to_string() == *known) {
                return Err(reader
                    .misuse(key.span(), &format!("unknown setting `{key}`; use only known ones")));
            }
            if input.settings[..place]
                .iter()
                .any(|earlier| earlier.key.to_string() == key.to_string())
            {
                return Err(Error::new(key.span(), format!("`{key}` is given twice; remove one")));
            }
        }
        let body = (form.meaning)(&reader)?;
        Ok(Self { name, body })
    }
}

/// Takes the parts of a definition from the input.
struct Reader<'a> {
    input: &'a Input,
    name: &'a Ident,
    example: &'a str,
}

impl Reader<'_> {
    fn misuse(&self, span: Span, problem: &str) -> Error {
        Error::new(span, format!("{problem}, as in `{}`", self.example))
    }

    fn text(&self) -> Result<&Text> {
        let missing = || self.misuse(self.name.span(), "expected `=` and a string after the name");
        self.input.text.as_ref().ok_or_else(missing)
    }

    fn required(&self, key: &str) -> Result<&Setting> {
        let missing = || self.misuse(self.name.span(), &format!("`{key}` is missing; add it"));
        self.input.setting(key).ok_or_else(missing)
    }

    /// The place of a setting that takes no value, if it is given.
    fn flag(&self, key: &str) -> Result<Option<Span>> {
        match self.input.setting(key) {
            None => Ok(None),
            Some(Setting { key, value: Value::None }) => Ok(Some(key.span())),
            Some(Setting { key, .. }) => {
                Err(Error::new(key.span(), format!("`{key}` takes no value; write the word alone")))
            }
        }
    }

    fn unit(&self, read: Read<'_, Meaning>) -> Result<Body> {
        Ok(Body::Unit { meaning: Written::new(self.text()?, read)?, spelling: self.spelling()? })
    }

    fn spelling(&self) -> Result<Spelling> {
        let setting = self.required("symbol")?;
        let Value::String(string) = &setting.value else {
            return Err(self.misuse(setting.key.span(), "`symbol` takes a string"));
        };
        let symbol = string.value.clone();
        if !is_symbol(&symbol) {
            let message = format!(
                "the symbol {symbol:?} could not be read back from text; use one word without \
                 spaces or operators, which does not start with a digit"
            );
            return Err(Error::new(string.span, message));
        }
        let prefixes = if self.flag("prefixes")?.is_some() { Prefixes::Si } else { Prefixes::None };
        Ok(Spelling { symbol, prefixes })
    }

    fn refuse_prefixes(&self, unit: &str, place: &str) -> Result<()> {
        self.input.setting("prefixes").map_or(Ok(()), |setting| {
            let message =
                format!("{unit} takes no prefix; remove `prefixes`, and put one on {place}");
            Err(Error::new(setting.key.span(), message))
        })
    }

    fn per_decade(&self) -> Result<u8> {
        match (self.flag("power")?, self.flag("root_power")?) {
            (Some(_), None) => Ok(10),
            (None, Some(_)) => Ok(20),
            (_, second) => Err(Error::new(
                second.unwrap_or(self.name.span()),
                "a level needs exactly one of `power` (10 log, as for watts) \
                 and `root_power` (20 log, as for volts)",
            )),
        }
    }

    fn base(&self) -> Result<Ident> {
        let setting = self.required("base")?;
        let Value::Name(unit) = &setting.value else {
            return Err(self.misuse(setting.key.span(), "`base` takes the name of a new unit"));
        };
        if is_name_of_dimension(unit, self.name) {
            let message =
                format!("the dimension itself defines `{unit}`; give its unit another name");
            return Err(Error::new(unit.span(), message));
        }
        Ok(unit.clone())
    }

    /// The units in the list `base` or `derived` of a preference.
    fn rules(&self, key: &str) -> Result<Vec<Written<Units>>> {
        let strings = match self.input.setting(key) {
            None => return Ok(Vec::new()),
            Some(Setting { value: Value::Strings(strings), .. }) => strings,
            Some(Setting { key, .. }) => {
                return Err(self.misuse(key.span(), &format!("`{key}` takes a list of strings")));
            }
        };
        let mut rules = Vec::new();
        for string in strings {
            let rule = Written::new(string, &Units::parse)?;
            if let Some(fault) = rule_fault(&rule, &rules, key == "base") {
                return Err(Error::new(rule.span, fault));
            }
            rules.push(rule);
        }
        Ok(rules)
    }
}

/// Whether `name` is one of the three that `dimension` gives.
pub fn is_name_of_dimension(name: &Ident, dimension: &Ident) -> bool {
    ["", "Units", "Dim"].iter().any(|suffix| name.to_string() == format!("{dimension}{suffix}"))
}

/// What is wrong with a preferred unit that has no braces.
fn rule_fault(rule: &Written<Units>, earlier: &[Written<Units>], is_base: bool) -> Option<Fault> {
    let (units, text) = (&rule.value, &rule.text);
    let is_rival = |other: &&Written<Units>| {
        other.value.scoped.is_empty() && other.value.dimension == units.dimension
    };
    match units.alone {
        _ if !units.scoped.is_empty() => None,
        Some(Alone::Affine(_)) => Some(format!(
            "the affine unit `{text}` cannot be preferred: sums and products need a true zero; \
             prefer its absolute scale, such as `K` or `Ra`"
        )),
        Some(Alone::Level(_)) => Some(format!(
            "the level `{text}` cannot be preferred: it is a logarithm; \
             prefer a linear unit, such as `mW`"
        )),
        _ if is_base && units.dimension.single().is_none() => Some(format!(
            "a unit in `base` must have a pure dimension, one base dimension to the power 1, \
             and `{text}` does not; move it to `derived`"
        )),
        _ => earlier.iter().find(is_rival).map(|rival| {
            format!("`{}` and `{text}` have the same dimension; keep one of them", rival.text)
        }),
    }
}
