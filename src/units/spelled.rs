//! The units of a type as text that the compiler has spelled.
//!
//! A program that prints a quantity then links a string, and not the code that orders units.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use unitful_syntax::Buffer;

use super::UnitList;
use crate::describe::{
    PrintsQuantities, fmt_quantity, fmt_suffixed, fmt_units, fmt_words, from_fn, suffix,
};

/// What follows a number in the units `List`.
struct Suffix<List, const SUPERSCRIPTS: bool>(PhantomData<List>);

impl<List: UnitList, const SUPERSCRIPTS: bool> Suffix<List, SUPERSCRIPTS> {
    const LONG: &'static Option<Buffer<255>> = &suffix(List::TERMS, SUPERSCRIPTS);

    /// A generic constant cannot size its own array, and a program holds the whole of the one it uses.
    const SHORT: &'static Option<Buffer<31>> = &match Self::LONG {
        Some(long) => Buffer::of(long.as_str()),
        None => None,
    };

    const TEXT: Option<&'static str> = match (Self::SHORT, Self::LONG) {
        (Some(short), _) => Some(short.as_str()),
        (None, Some(long)) => Some(long.as_str()),
        (None, None) => None,
    };
}

/// Prints the units `List`. Text too long for a constant is put together at run time.
pub struct Spelled<List>(PhantomData<List>);

impl<List: UnitList> Spelled<List> {
    pub const VALUE: Self = Self(PhantomData);

    /// The units for a message, or `None` for no units. A panic that names them links no printer.
    pub const NAME: Option<&'static str> = match Suffix::<List, false>::TEXT {
        Some(suffix) if suffix.is_empty() => None,
        Some(suffix) => Some(suffix.trim_ascii_start()),
        None => Some("…"),
    };

    /// What follows a number: plain, and with superscripts.
    const SUFFIXES: Option<[&'static str; 2]> =
        match (Suffix::<List, false>::TEXT, Suffix::<List, true>::TEXT) {
            (Some(plain), Some(raised)) => Some([plain, raised]),
            _ => None,
        };
}

impl<List: UnitList> PrintsQuantities for Spelled<List> {
    #[cfg(feature = "serde")]
    fn is_empty(&self) -> bool {
        const { matches!(Self::SUFFIXES, Some([plain, _]) if plain.is_empty()) }
    }

    fn fmt_units(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if const { Self::SUFFIXES.is_none() } {
            fmt_units(List::TERMS, f)
        } else {
            let suffix = chosen(Self::SUFFIXES, f);
            let units = suffix.strip_prefix(' ').unwrap_or(suffix);
            fmt_words(&from_fn(|out| out.write_str(units)), f)
        }
    }

    fn fmt_quantity(
        &self,
        number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        if const { Self::SUFFIXES.is_none() } {
            fmt_quantity(&number, List::TERMS, f)
        } else {
            fmt_suffixed(&from_fn(number), chosen(Self::SUFFIXES, f), f)
        }
    }
}

#[inline]
fn chosen(suffixes: Option<[&'static str; 2]>, f: &Formatter<'_>) -> &'static str {
    let [plain, raised] = suffixes.unwrap_or_default();
    if f.alternate() { raised } else { plain }
}
