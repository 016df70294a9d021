//! The repairs that an error suggests for a text that is read into a type. Each has the type's
//! dimension. They are worked out when the error is printed, and cost nothing before.

use core::fmt::{self, Formatter};

use unitful_syntax::{Error, ErrorKind, Reach, twofold};

use super::read;
use super::respelling::{Fits, read_joined};
use super::symbols::Symbols;
use super::wanted::Wanted;

#[inline]
fn fits(units: &str, wanted: &'static Wanted) -> Fits {
    let parse = |text: &str| read::as_written(text, &Symbols::of(wanted));
    let read = |respelled: &str| read_joined("1 ", [units, respelled], parse);
    Fits::of(units, wanted, Reach::SLIPS, &read)
}

/// Writes the question that `fits` make, and says whether there is one.
#[inline]
fn ask(f: &mut Formatter<'_>, fits: &Fits) -> Result<bool, fmt::Error> {
    match fits {
        Fits::None => return Ok(false),
        Fits::One(only, _) => write!(f, "did you mean `{}`?", only.as_str()),
        Fits::Many([first, second]) => {
            write!(f, "did you mean `{}` or `{}`?", first.as_str(), second.as_str())
        }
    }
    .map(|()| true)
}

/// Writes what to do about `units` of another dimension.
#[inline]
pub(super) fn write_for_mismatch(
    f: &mut Formatter<'_>,
    units: Option<&str>,
    wanted: &'static Wanted,
) -> fmt::Result {
    let has_asked = ask(f, &fits(units.unwrap_or_default(), wanted))?;
    write!(f, "{}{wanted}", if has_asked { " If not, " } else { "" })
}

/// Writes the whole `error` about an unknown word among `units`.
#[inline]
pub(super) fn write_for_unknown(
    f: &mut Formatter<'_>,
    error: &Error,
    units: &str,
    wanted: &'static Wanted,
) -> fmt::Result {
    let fits = fits(units, wanted);
    if matches!(fits, Fits::Many(_)) && error.whole_excerpt().and_then(twofold).is_some() {
        return write!(f, "{error}");
    }
    write!(f, "unknown unit {}; ", error.quoted())?;
    if ask(f, &fits)? { Ok(()) } else { write!(f, "{wanted}") }
}

/// Writes the whole `error` about any other fault among `units`. The type may settle an ambiguous
/// word, or may have made it so by two units with one symbol.
#[inline]
pub(super) fn write_for_other(
    f: &mut Formatter<'_>,
    error: &Error,
    units: &str,
    wanted: &'static Wanted,
) -> fmt::Result {
    let word = error.quoted();
    let own = error.whole_excerpt().and_then(|word| Symbols::of(wanted).own.printed_as(word));
    if let Some((first, Some(second))) = own {
        let [first, second] = [first, second].map(|term| (term.prefix.name(), term.unit.name()));
        return write!(
            f,
            "{word} is ambiguous: in this type it is the symbol of both `{}{}` and `{}{}`; \
             change the symbol of one",
            first.0, first.1, second.0, second.1,
        );
    }
    let is_ambiguous =
        matches!(error.kind(), ErrorKind::AmbiguousUnit(_) | ErrorKind::AmbiguousRow(_));
    match is_ambiguous.then(|| fits(units, wanted)) {
        Some(Fits::One(only, _)) => {
            write!(f, "{word} is ambiguous; did you mean `{}`?", only.as_str())
        }
        _ => write!(f, "{error}"),
    }
}
