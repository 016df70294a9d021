"""Asks a real rust-analyzer about the library, as an editor would.

    .ci/debian-rust current python3 .ci/editor/check.py [--show] [NAME...]

In the README's examples, the tour and `tests/editor`, each `let` must have the type that rustc gives
it, and each quantity must complete its methods. There and in every example, no error may be reported.
Names such as `tour` or `examples` select some of these, and `--show` prints each hover.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

sys.dont_write_bytecode = True

from probes import add_probes
from server import Server

CHECKOUT = Path(__file__).resolve().parents[2]
PROJECT = Path(os.environ.get("CARGO_TARGET_DIR", CHECKOUT / "target")).resolve() / "editor"
MANIFEST = tomllib.loads((CHECKOUT / "Cargo.toml").read_text())

# A method that each of these types must complete.
METHODS = {"Quantity": "value_in", "Tagged": "untagged", "Converter": "convert_slice"}

# The server must report this, or its silence about the rest means nothing.
MISTAKE = 'use unitful::prelude::*;\nfn main() { let _: Qty<u!("m")> = 1.0 * u!("km"); }\n'

# The troubleshooting page lists these as beyond the server. They must not give a false error.
TOO_DEEP = """use unitful::prelude::*;
fn main() {
    let _: Qty<u!("dm")> = (3 * u!("Em")).to(u!("dm")) * 2.0;
    let _: f64 = (3 * u!("psi")).to(u!("mmHg")).cast::<f64>().value();
    let _: Qty<u!("V")> = 1.0 * u!("V/Hz^(1/3)") * (1.0 * u!("Hz^(1/3)"));
}
"""


def typed_programs():
    """The source of each program whose types are checked, by name."""
    programs = {"tour": (CHECKOUT / "examples/tour.rs").read_text()}
    blocks = re.findall(r"```rust\n(.*?)```", (CHECKOUT / "README.md").read_text(), re.S)
    for number, block in enumerate(blocks, 1):
        programs[f"readme{number}"] = block if "fn main" in block else f"fn main() {{ {block} }}"
    for path in sorted((CHECKOUT / "tests/editor").glob("*.rs")):
        programs[path.stem] = path.read_text()
    return programs


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def write_package(name, features=(), dependencies=""):
    write(
        PROJECT / name / "Cargo.toml",
        f'[package]\nname = "{name}"\nedition = "2024"\n[lints.rust]\nunused = "allow"\n'
        f"[dependencies]\nunitful = {{ path = {str(CHECKOUT)!r}, features = {list(features)} }}\n"
        + dependencies,
    )


def write_examples():
    """Copies the examples into a package that has what they use, and returns their files."""
    shutil.copytree(CHECKOUT / "examples", PROJECT / "samples/src/bin")
    files = sorted((PROJECT / "samples").rglob("*.rs"))
    features = {name for entry in MANIFEST["example"] for name in entry.get("required-features", [])}
    code, dependencies = "".join(path.read_text() for path in files), ""
    for name, entry in (MANIFEST["dependencies"] | MANIFEST["dev-dependencies"]).items():
        if re.search(rf"(?<![:\w]){name.replace('-', '_')}::", code):
            entry = entry if isinstance(entry, dict) else {"version": entry}
            version, wanted = entry["version"], entry.get("features", [])
            dependencies += f'{name} = {{ version = "{version}", features = {wanted} }}\n'
    write_package("samples", sorted(features), dependencies)
    return files


def compiler_types(name):
    """The type of each probe, by number, from a run of the program."""
    command = ["cargo", "run", "--quiet", "--package", "typed", "--bin", name]
    run = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True)
    if run.returncode:
        sys.exit(f"{name} failed:\n{run.stderr}")
    return {int(number): text for number, text in re.findall(r"^probe (\d+) (.*)", run.stderr, re.M)}


def plain(type_text):
    """A type without paths, lifetimes and the defaults that only one of the tools prints."""
    text = re.sub(r"(\w+|\{\{closure\}\})::|'\w+(, | )?|, Global", "", type_text).replace("<>", "")
    return re.sub(r"(, (DefaultPreference|NoFactors|1))+>", ">", text)


def type_faults(server, path, probes, expected):
    for number, (name, line, column) in enumerate(probes):
        hover = re.search(rf"{name}: (.*)", server.hover(path, line, column - 2))
        found, wanted = hover[1] if hover else "nothing", plain(expected.get(number, "no run"))
        if "--show" in sys.argv:
            print(f"{path.stem}: {name}: {found}")
        method = METHODS.get(wanted.split("<")[0])
        if plain(found) != wanted:
            yield line, f"`{name}` shows as\n    {plain(found)}\n  but is\n    {wanted}"
        elif method and method not in server.completions(path, line, column):
            yield line, f"`{name}.` does not complete `{method}`"


def main():
    names = [word for word in sys.argv[1:] if not word.startswith("-")]
    shutil.rmtree(PROJECT, ignore_errors=True)
    write_package("typed", ["state", "uncertainty"])
    programs = {}
    for name, source in typed_programs().items():
        if name in names or not names:
            source, probes = add_probes(source)
            programs[write(PROJECT / f"typed/src/bin/{name}.rs", source)] = probes
    mistake = write(PROJECT / "typed/src/bin/mistake.rs", MISTAKE)
    too_deep = write(PROJECT / "typed/src/bin/too_deep.rs", TOO_DEEP)
    examples = write_examples() if "examples" in names or not names else []
    members = ["typed", "samples"] if examples else ["typed"]
    write(PROJECT / "Cargo.toml", f'[workspace]\nresolver = "3"\nmembers = {members}\n')
    shutil.copy(CHECKOUT / "Cargo.lock", PROJECT)
    expected = {path: compiler_types(path.stem) for path in programs}

    failed = 0
    with Server(PROJECT) as server:
        if not server.errors(mistake):
            sys.exit("rust-analyzer does not report kilometres in the place of metres")
        files = [*programs, too_deep, *examples]
        for path in files:
            faults = server.errors(path)
            faults += type_faults(server, path, programs.get(path, []), expected.get(path))
            for line, fault in faults:
                print(f"{path.relative_to(PROJECT)}:{line + 1}: {fault}")
            failed += bool(faults)
    print(f"{sum(map(len, programs.values()))} variables in {len(programs)} programs")
    print(f"editor: {len(files) - failed} passed, {failed} failed")
    sys.exit(failed > 0)


main()
