//! What an exact operation says when its result does not fit.

use core::any::type_name;
use core::fmt::{self, Display};

use super::Between;
use crate::describe::Printed;
use crate::factor::Unfit;

/// The units of the two sides of an operation, for its message.
pub trait Operands: Copy {
    /// `None` stands for no units.
    // With `PartialEq` in place of `Eq`, rustdoc overflows its stack in a crate that uses `impl_number!`.
    fn units(&self) -> [Option<impl Display + Eq>; 2];

    /// The number, or a panic that names the `result`, such as "sum", and the units.
    #[inline(always)]
    #[track_caller]
    fn expect<T>(self, result: &'static str, number: Result<T, Unfit>) -> T {
        match number {
            Ok(number) => number,
            Err(unfit) => Failure::new::<T>(result, self.units(), unfit).panic(),
        }
    }
}

impl Operands for Between<'_> {
    #[inline]
    fn units(&self) -> [Option<impl Display + Eq>; 2] {
        [self.0, self.1].map(|terms| terms.iter().next().map(|_| Printed(terms)))
    }
}

/// An exact result that its number type cannot hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Failure<Name> {
    result: &'static str,
    units: [Option<Name>; 2],
    number: &'static str,
    unfit: Unfit,
}

impl<Name: Display + PartialEq> Failure<Name> {
    pub fn new<T>(result: &'static str, units: [Option<Name>; 2], unfit: Unfit) -> Self {
        Self { result, units, number: type_name::<T>(), unfit }
    }

    #[cold]
    #[inline]
    #[track_caller]
    pub(super) fn panic(self) -> ! {
        panic!("{self}")
    }
}

impl<Name: Display + PartialEq> Display for Failure<Name> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |f: &mut fmt::Formatter<'_>, units: &Option<Name>| match units {
            Some(name) => write!(f, "`{name}`"),
            None => f.write_str("`1`"),
        };
        let [left, right] = &self.units;
        write!(f, "the {} of quantities in ", self.result)?;
        name(f, left)?;
        if left != right {
            f.write_str(" and ")?;
            name(f, right)?;
        }
        match self.unfit {
            Unfit::Undefined => f.write_str(" would divide by zero; test the divisor first"),
            _ => write!(
                f,
                " does not fit `{}`; `.cast()` to a wider type or to `f64` first, or round with \
                 `.round_to(unit)`",
                short_name(self.number)
            ),
        }
    }
}

/// The name of a number type without its module path.
#[inline]
pub fn short_name(name: &str) -> &str {
    let colon =
        name.bytes().take_while(|&byte| byte != b'<').enumerate().filter(|it| it.1 == b':').last();
    // Indexing would link the tables with which a failed index prints a character.
    colon.and_then(|(at, _)| name.get(at + 1..)).unwrap_or(name)
}
