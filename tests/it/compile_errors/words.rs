//! Our own words in a compiler's output, apart from the layout and the wording of its version.

/// How first lines start that the compiler words itself.
const COMPILERS_HEADLINES: &[&str] = &[
    "can't compare `",
    "cannot apply unary operator",
    "cannot find ",
    "cannot multiply `",
    "evaluation ",
    "mismatched types",
    "no method named",
    "the trait bound",
    "this method takes",
    "type annotations needed",
];

/// How notes start that the compiler adds itself.
const COMPILERS_NOTES: &[&str] = &[
    "consider using `--verbose`",
    "expected ",
    "evaluation of",
    "required by",
    "required for",
    "the failure occurred",
    "the following trait bounds",
    "the full ",
    "this error originates",
    "this note originates",
];

/// One error, with the types in it made independent of the compiler.
#[derive(Debug)]
struct Message {
    headline: String,
    notes: Vec<String>,
}

impl Message {
    /// Every error in the output of a compiler.
    fn all_in(output: &str) -> Vec<Self> {
        let mut messages = Vec::new();
        for line in output.lines() {
            if let Some((_, text)) = line.split_once(": ").filter(|_| line.starts_with("error")) {
                messages.push(Self { headline: plain(text), notes: Vec::new() });
            } else if let Some(note) = line.trim_start().strip_prefix("= note: ") {
                messages.last_mut().into_iter().for_each(|last| last.notes.push(plain(note)));
            }
        }
        messages
    }

    /// The first of our own lines in `self` that `found` lacks.
    fn missing_from(&self, found: &Self) -> Option<&String> {
        let starts = |line: &str, starts: &[&str]| starts.iter().any(|it| line.starts_with(it));
        let is_ours = !starts(&self.headline, COMPILERS_HEADLINES);
        if is_ours && self.headline != found.headline {
            return Some(&self.headline);
        }
        (self.notes.iter())
            .filter(|note| !starts(note, COMPILERS_NOTES) && !note.ends_with(" hidden"))
            .find(|note| !found.notes.contains(note))
    }
}

/// How `found` fails to say what the snapshot says, if it does.
pub fn difference(snapshot: &str, found: &str) -> Option<String> {
    let (expected, found) = (Message::all_in(snapshot), Message::all_in(found));
    if expected.len() != found.len() {
        return Some(format!("{} errors in place of {}", found.len(), expected.len()));
    }
    // Versions differ in the order in which they report errors.
    let mut unmatched: Vec<_> = found.iter().collect();
    let (ours, compilers): (Vec<_>, Vec<_>) = (expected.iter())
        .partition(|it| !COMPILERS_HEADLINES.iter().any(|start| it.headline.starts_with(start)));
    for message in ours.into_iter().chain(compilers) {
        match unmatched.iter().position(|found| message.missing_from(found).is_none()) {
            Some(index) => drop(unmatched.remove(index)),
            None => {
                let alike = unmatched.iter().find(|found| found.headline == message.headline);
                let line = message.missing_from(alike.unwrap_or(&unmatched[0]))?;
                return Some(format!("this line is missing: {line}"));
            }
        }
    }
    None
}

/// `line` with each quoted type cut to its name, since versions qualify and shorten them differently.
fn plain(line: &str) -> String {
    let part = |(index, text): (usize, &str)| {
        let path = text.split('<').next().unwrap_or(text);
        let is_path = path.chars().all(|c| c.is_alphanumeric() || "_:".contains(c));
        match path.rsplit("::").next() {
            Some(name) if index % 2 == 1 && is_path && !name.is_empty() => name.to_owned(),
            _ => text.to_owned(),
        }
    };
    line.split('`').enumerate().map(part).collect::<Vec<_>>().join("`")
}

#[test]
fn only_our_own_words_count() {
    let snapshot = "error[E0277]: cannot add `dims::Length` and `Unit<A, B>`\n --> a.rs:4:27\n  \
                    = note: look for a factor\n  = note: required for `A` to implement `B`\n";
    let relaid =
        "error[E0277]: cannot add `Length` and `Unit<..., ...>`\n   = note: look for a factor";
    assert_eq!(difference(snapshot, relaid), None);
    for changed in [
        relaid.replace("Length", "Time"),
        relaid.replace("cannot add", "the trait bound"),
        relaid.replace("a factor", "a term"),
        format!("{relaid}\n{relaid}"),
        String::new(),
    ] {
        assert!(difference(snapshot, &changed).is_some(), "{changed}");
    }
}
