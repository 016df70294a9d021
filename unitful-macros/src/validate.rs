//! The second step of a definition: what the input means, or what is wrong with it.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::{Error, LitStr, Result};
use unitful_syntax::{Prefixes, is_symbol};

use crate::model::{Alone, Fault, Meaning, Nature, Reading, Step, Units};
use crate::parse::{DimensionPath, Input, Setting, Syntax, Value};

/// What one macro accepts.
pub struct Form {
    /// A correct call, for error messages.
    pub example: &'static str,
    pub syntax: Syntax,
    pub defines: Defines,
    takes_text: bool,
    settings: &'static [&'static str],
    meaning: fn(&Validator<'_>) -> Result<Body>,
}

/// What a macro defines.
#[derive(Clone, Copy)]
pub enum Defines {
    Unit,
    BaseDimension,
    DerivedDimension,
    Preference,
    Tag,
}

pub const UNIT: Form = Form {
    example: r#"unit! { pub Smoot = "67 in", symbol = "smoot", prefixes }"#,
    syntax: Syntax::Settings,
    defines: Defines::Unit,
    takes_text: true,
    settings: &["symbol", "prefixes"],
    meaning: |input| input.unit(&|text| Meaning::multiple(text, Nature::Scalar)),
};

pub const AFFINE_UNIT: Form = Form {
    example: r#"affineunit! { pub Barg = "1.01325 bar", symbol = "barg" }"#,
    settings: &["symbol", "step", "prefixes"],
    meaning: |input| {
        input.refuse_prefixes(
            "an affine unit",
            "define a second unit with the same zero and a smaller step, as in `step = \"mK\"`",
        )?;
        match input.string("step")? {
            Some(step) => input.stepped_unit(step),
            None => input.unit(&Meaning::affine),
        }
    },
    ..UNIT
};

pub const LOG_UNIT: Form = Form {
    example: r#"logunit! { pub DbK = "1 K", symbol = "dBK", power }"#,
    settings: &["symbol", "power", "root_power", "prefixes"],
    meaning: |input| {
        input.refuse_prefixes(
            "a level",
            "define a second level with the prefix on its reference, as `dBm` has `1 mW`",
        )?;
        let nature = Nature::Level { per_decade: input.per_decade()? };
        input.unit(&|text| Meaning::multiple(text, nature))
    },
    ..UNIT
};

pub const DIMENSION: Form = Form {
    example: r#"dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }"#,
    syntax: Syntax::Settings,
    defines: Defines::BaseDimension,
    takes_text: false,
    settings: &["base", "symbol", "prefixes"],
    meaning: |input| Ok(Body::BaseDimension { unit: input.base()?, spelling: input.spelling()? }),
};

pub const DERIVED_DIMENSION: Form = Form {
    example: r#"derived_dimension! { pub Jerk = "m/s^3" }"#,
    syntax: Syntax::Settings,
    defines: Defines::DerivedDimension,
    takes_text: true,
    settings: &[],
    meaning: |input| Written::new(input.text()?, &Units::parse).map(Body::DerivedDimension),
};

pub const PREFERENCE: Form = Form {
    example: r#"preferunits! { pub Cgs, base = ["cm", "g"], derived = ["erg"] }"#,
    syntax: Syntax::Settings,
    defines: Defines::Preference,
    takes_text: false,
    settings: &["base", "derived"],
    meaning: |input| {
        Ok(Body::Preference { base: input.rules("base")?, derived: input.rules("derived")? })
    },
};

pub const TAG: Form = Form {
    example: "tag! { pub Altitude: Length }",
    syntax: Syntax::Tag,
    defines: Defines::Tag,
    takes_text: true,
    settings: &[],
    meaning: |Validator { input, .. }| {
        Ok(Body::Tag(match (&input.text, &input.path) {
            (Some(text), _) => TagScope::Units(Written::new(text, &Units::parse)?.value),
            (_, Some(path)) => TagScope::Dimension(path.clone()),
            _ => TagScope::Any,
        }))
    },
};

/// A valid definition. Only the compiler can find the mistakes that involve a unit in braces.
pub struct Definition {
    pub name: Ident,
    pub body: Body,
}

pub enum Body {
    Unit { meaning: Written<Meaning>, spelling: Spelling },
    SteppedUnit { zero: Written<Reading>, step: Written<Step>, spelling: Spelling },
    BaseDimension { unit: Ident, spelling: Spelling },
    DerivedDimension(Written<Units>),
    Preference { base: Vec<Written<Units>>, derived: Vec<Written<Units>> },
    Tag(TagScope),
}

/// What a tag is for.
pub enum TagScope {
    Any,
    Units(Units),
    Dimension(DimensionPath),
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
    fn new(string: &LitStr, read: Read<'_, T>) -> Result<Self> {
        let (text, span) = (string.value(), string.span());
        Ok(Self { value: read(&text).map_err(|fault| Error::new(span, fault))?, text, span })
    }
}

impl Definition {
    pub fn new(input: &Input, form: &Form) -> Result<Self> {
        let name = input.name.clone().ok_or_else(|| Error::new(Span::call_site(), form.example))?;
        let validator = Validator { input, name: &name, example: form.example };
        if let (Some(text), false) = (&input.text, form.takes_text) {
            return Err(validator.misuse(text.span(), "expected `,` after the name"));
        }
        for (place, Setting { key, .. }) in input.settings.iter().enumerate() {
            if !form.settings.iter().any(|known| key == known) {
                return Err(validator
                    .misuse(key.span(), &format!("unknown setting `{key}`; use only known ones")));
            }
            if input.settings[..place].iter().any(|earlier| earlier.key == *key) {
                return Err(Error::new(key.span(), format!("`{key}` is given twice; remove one")));
            }
        }
        let body = (form.meaning)(&validator)?;
        Ok(Self { name, body })
    }
}

/// Takes the parts of a definition from the input, and checks them.
struct Validator<'a> {
    input: &'a Input,
    name: &'a Ident,
    example: &'a str,
}

impl Validator<'_> {
    fn misuse(&self, span: Span, problem: &str) -> Error {
        Error::new(span, format!("{problem}, as in `{}`", self.example))
    }

    fn text(&self) -> Result<&LitStr> {
        let missing = || self.misuse(self.name.span(), "expected `=` and a string after the name");
        self.input.text.as_ref().ok_or_else(missing)
    }

    fn missing(&self, key: &str) -> Error {
        self.misuse(self.name.span(), &format!("`{key}` is missing; add it"))
    }

    /// The value of a setting that takes a string, if it is given.
    fn string(&self, key: &str) -> Result<Option<&LitStr>> {
        match self.input.setting(key) {
            None => Ok(None),
            Some(Setting { value: Value::String(string), .. }) => Ok(Some(string)),
            Some(Setting { key, .. }) if key == "step" => {
                Err(Error::new(key.span(), "`step` takes a string, as in `step = \"1/128 K\"`"))
            }
            Some(Setting { key, .. }) => {
                Err(self.misuse(key.span(), &format!("`{key}` takes a string")))
            }
        }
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

    fn stepped_unit(&self, step: &LitStr) -> Result<Body> {
        let zero = Written::new(self.text()?, &Reading::parse)?;
        let step = Written::new(step, &Step::parse)?;
        if are_same_dimension(&zero.value.units, &step.value.meaning.units) == Some(false) {
            let message = format!(
                "the step and the zero have different dimensions; \
                 write the step in units that convert to those of `{}`",
                zero.text
            );
            return Err(Error::new(step.span, message));
        }
        Ok(Body::SteppedUnit { zero, step, spelling: self.spelling()? })
    }

    fn spelling(&self) -> Result<Spelling> {
        let string = self.string("symbol")?.ok_or_else(|| self.missing("symbol"))?;
        let symbol = string.value();
        if !is_symbol(&symbol) {
            let message = format!(
                "the symbol {symbol:?} could not be read back from text; use one word without \
                 spaces or operators, which does not start with a digit"
            );
            return Err(Error::new(string.span(), message));
        }
        let prefixes = if self.flag("prefixes")?.is_some() { Prefixes::Si } else { Prefixes::None };
        Ok(Spelling { symbol, prefixes })
    }

    fn refuse_prefixes(&self, unit: &str, repair: &str) -> Result<()> {
        self.input.setting("prefixes").map_or(Ok(()), |setting| {
            let message = format!("{unit} takes no prefix; remove `prefixes`, and {repair}");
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
        let setting = self.input.setting("base").ok_or_else(|| self.missing("base"))?;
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

/// Whether `name` is one of the three names that `dimension` defines.
pub fn is_name_of_dimension(name: &Ident, dimension: &Ident) -> bool {
    let (name, dimension) = (name.unraw(), dimension.unraw());
    ["", "Units", "Dim"].iter().any(|suffix| name == format!("{dimension}{suffix}"))
}

/// Whether two unit strings have the same dimension, or `None` if only the compiler can tell.
pub fn are_same_dimension(left: &Units, right: &Units) -> Option<bool> {
    (left.in_braces.is_empty() && right.in_braces.is_empty())
        .then(|| left.dimension == right.dimension)
}

/// What is wrong with a preferred unit that has no braces.
fn rule_fault(rule: &Written<Units>, earlier: &[Written<Units>], is_base: bool) -> Option<Fault> {
    let (units, text) = (&rule.value, &rule.text);
    let is_rival = |other: &&Written<Units>| are_same_dimension(&other.value, units) == Some(true);
    match units.alone {
        _ if !units.in_braces.is_empty() => None,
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
