//! The names and the units along an axis, as data for printing and storing.

use core::fmt::{self, Debug, Display, Formatter};

use unitful_syntax::Exponent;

use crate::{DynQuantity, DynUnits, Real};

/// An axis.
pub enum Layout {
    /// A struct that derives `State`.
    Struct {
        /// Its name, without generic arguments.
        name: &'static str,
        /// Its fields, in the order of the source.
        fields: &'static [FieldLayout],
    },
    /// `Per` of an axis.
    Per(&'static Layout),
    /// `Rate` of an axis.
    Rate(&'static Layout),
}

/// A field of a state.
#[derive(Clone, Copy)]
pub struct FieldLayout {
    pub(super) name: &'static str,
    /// The number of rows that it takes.
    pub(super) rows: usize,
    pub(super) units: fn() -> DynUnits,
}

/// One row of an axis. It prints as `x`, or as `position[2]` for a part of a vector.
#[derive(Clone, Copy)]
pub struct Row {
    layout: &'static Layout,
    field: &'static FieldLayout,
    component: usize,
}

impl Layout {
    fn fields(&self) -> &'static [FieldLayout] {
        match self {
            Self::Struct { fields, .. } => fields,
            Self::Per(inner) | Self::Rate(inner) => inner.fields(),
        }
    }

    pub(super) fn rows(&'static self) -> impl Iterator<Item = Row> + Clone {
        self.fields().iter().flat_map(move |field| {
            (0..field.rows).map(move |component| Row { layout: self, field, component })
        })
    }

    fn units_of(&self, field: &FieldLayout) -> Option<DynUnits> {
        match self {
            Self::Struct { .. } => Some((field.units)()),
            Self::Per(inner) => quotient(DynUnits::default(), inner.units_of(field)?),
            Self::Rate(inner) => {
                quotient(inner.units_of(field)?, unitful_macros::u!(crate "s").into())
            }
        }
    }
}

/// Prints the axis as in `Per<Cart { x: m, v: m s^-1 }>`. This text is stored, so it never changes.
impl Display for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (name, fields) = match self {
            Self::Struct { name, fields } => (name, fields),
            Self::Per(inner) => return write!(f, "Per<{inner}>"),
            Self::Rate(inner) => return write!(f, "Rate<{inner}>"),
        };
        write!(f, "{name} {{")?;
        for (index, field) in fields.iter().enumerate() {
            let units = (field.units)();
            let units: &dyn Display = if units == DynUnits::default() { &1 } else { &units };
            write!(f, "{} {}: ", if index == 0 { "" } else { "," }, field.name)?;
            match field.rows {
                1 => write!(f, "{units}")?,
                rows => write!(f, "[{units}; {rows}]")?,
            }
        }
        f.write_str(" }")
    }
}

impl Row {
    /// The units, or `None` if they pass the limits of `DynUnits`.
    pub fn units(&self) -> Option<DynUnits> {
        self.layout.units_of(self.field)
    }

    /// The units of the entry in this row and in `column`.
    pub fn units_over(&self, column: &Self) -> Option<DynUnits> {
        quotient(self.units()?, column.units()?)
    }
}

impl Display for Row {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.field.rows {
            1 => f.write_str(self.field.name),
            _ => write!(f, "{}[{}]", self.field.name, self.component),
        }
    }
}

impl Debug for Row {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

fn quotient(dividend: DynUnits, divisor: DynUnits) -> Option<DynUnits> {
    dividend.times(&divisor, Exponent::whole(-1)).ok()
}

/// A number and the units of its row or entry. `{:?}` prints it as it prints a quantity, and `{}`
/// prints it for people.
pub struct Cell<T>(pub T, pub Option<DynUnits>);

impl<T: Real> Display for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.1 {
            Some(units) => Display::fmt(&DynQuantity::new(self.0, units).pretty(), f),
            None => Debug::fmt(self, f),
        }
    }
}

impl<T: Real> Debug for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.1 {
            Some(units) => Debug::fmt(&DynQuantity::new(self.0, units), f),
            None => Display::fmt(&self.0, f).and_then(|()| f.write_str(" …")),
        }
    }
}
