"""Adds a probe after each `let` of a program. It prints the variable's type when the program runs,
and gives an editor a place to hover and to complete. No line moves."""

import re
from typing import NamedTuple

SUPPORT = """
trait Probe {
    fn completed(&self) {}
}
impl<T: ?Sized> Probe for T {}
fn probe<T>(number: usize, _: &T) {
    eprintln!("probe {number} {}", std::any::type_name::<T>());
}
"""

LITERAL_OR_COMMENT = re.compile(r'"(?:\\.|[^"\\])*"|//.*')
LET = re.compile(r"(?<!if )(?<!while )\blet ([^=:]+)")
NAME = re.compile(r"\b(?!mut\b|ref\b|_\b)[a-z_]\w*")


class Probe(NamedTuple):
    name: str
    line: int
    # The column after the dot in `name.completed()`.
    column: int


def end_of_statement(code, at):
    depth = 0
    while depth or code[at] != ";":
        depth += (code[at] in "([{") - (code[at] in ")]}")
        at += 1
    return at + 1


def add_probes(source):
    """The new source, and its probes in the order of their numbers."""
    code = LITERAL_OR_COMMENT.sub(lambda found: " " * len(found[0]), source)
    variables = [
        (end_of_statement(code, let.start()), name)
        for let in LET.finditer(code)
        for name in NAME.findall(let[1])
    ]
    probed, copied, probes = "", 0, []
    for number, (end, name) in enumerate(sorted(variables)):
        probed += f"{source[copied:end]} probe({number}, &{name}); {name}."
        probes.append(Probe(name, probed.count("\n"), len(probed.rsplit("\n", 1)[-1])))
        probed, copied = probed + "completed();", end
    return probed + source[copied:] + SUPPORT, probes
