//! The repairs that an error suggests for a text that is read into a type. Each has the type's
//! dimension. They are worked out when the error is printed, and cost nothing before.

use core::fmt::{self, Formatter};

use unitful_syntax::{Error, ErrorKind, Reach, twofold};

use super::read;
use super::respelling::{Matches, read_joined};
use super::symbols::Symbols;
use super::wanted::Wanted;

#[inline]
fn find_matches(units: &str, wanted: &'static Wanted) -> Matches {
    let parse = |text: &str| read::as_written(text, &Symbols::of(wanted));
    let read = |respelled: &str| read_joined("1 ", [units, respelled], parse);
    Matches::of(units, wanted, Reach::TYPOS, &read)
}

/// Writes "did you mean …?" if there are `matches`, and returns whether there are.
#[inline]
fn write_suggestion(f: &mut Formatter<'_>, matches: &Matches) -> Result<bool, fmt::Error> {
    match matches {
        Matches::None => return Ok(false),
        Matches::One(only, _) => write!(f, "did you mean `{}`?", only.as_str()),
        Matches::Many([first, second]) => {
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
    let has_suggestion = write_suggestion(f, &find_matches(units.unwrap_or_default(), wanted))?;
    write!(f, "{}{wanted}", if has_suggestion { " If not, " } else { "" })
}

/// Writes the whole `error` about an unknown word among `units`.
#[inline]
pub(super) fn write_for_unknown(
    f: &mut Formatter<'_>,
    error: &Error,
    units: &str,
    wanted: &'static Wanted,
) -> fmt::Result {
    let matches = find_matches(units, wanted);
    if matches!(matches, Matches::Many(_)) && error.whole_excerpt().and_then(twofold).is_some() {
        return write!(f, "{error}");
    }
    write!(f, "unknown unit {}; ", error.quoted())?;
    if write_suggestion(f, &matches)? { Ok(()) } else { write!(f, "{wanted}") }
}

/// Writes the whole message for any other `error` in `units`. The dimension of the type may pick
/// one meaning of an ambiguous word. The type may also be the cause, if two of its units have one
/// symbol.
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
    match is_ambiguous.then(|| find_matches(units, wanted)) {
        Some(Matches::One(only, _)) => {
            write!(f, "{word} is ambiguous; did you mean `{}`?", only.as_str())
        }
        _ => write!(f, "{error}"),
    }
}
