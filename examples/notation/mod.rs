//! How units are written: as people do, or by the standard that `--dialect` names.

#[cfg(any(feature = "ucum", feature = "udunits"))]
use unitful::Dialect;
use unitful::prelude::*;

#[derive(Clone, Copy, Default)]
pub enum Notation {
    #[default]
    Common,
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    Standard(Dialect),
}

impl Notation {
    /// The notation for the value of `--dialect`.
    pub fn named(name: &str) -> Result<Self, String> {
        match &*name.to_lowercase() {
            #[cfg(feature = "ucum")]
            "ucum" => Ok(Self::Standard(Dialect::Ucum)),
            #[cfg(feature = "udunits")]
            "udunits" => Ok(Self::Standard(Dialect::Udunits)),
            known if ["ucum", "udunits"].contains(&known) => {
                Err(format!("the dialect `{known}` is not built in; run with `--features {known}`"))
            }
            _ => Err(format!("unknown dialect `{name}`; there are `ucum` and `udunits`")),
        }
    }

    pub fn registry(self) -> Registry {
        match self {
            Self::Common => Registry::new(),
            #[cfg(any(feature = "ucum", feature = "udunits"))]
            Self::Standard(dialect) => Registry::new().with_dialect(dialect),
        }
    }

    /// The standard's code for `units`, if there is a standard.
    pub fn code(self, units: DynUnits) -> Result<Option<String>, String> {
        match (self, units) {
            (Self::Common, _) => Ok(None),
            #[cfg(any(feature = "ucum", feature = "udunits"))]
            (Self::Standard(dialect), units) => match dialect.write(units) {
                Ok(code) => Ok(Some(code.to_string())),
                Err(error) => Err(error.to_string()),
            },
        }
    }
}
