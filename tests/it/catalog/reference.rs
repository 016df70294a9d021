//! Generates `docs/units.md` from the catalogue, and checks that the file is current.

use std::collections::BTreeMap;
use std::{env, fs};

use unitful_syntax::{
    ABBREVIATIONS, ALIASES, AMBIGUOUS, Catalog, DIMENSIONS, Definition, Entry, FIELD, Prefix,
    Prefixes, SIZELESS, TRADE_PREFIXES, TRADE_SPELLINGS, TWOFOLD, UNITS, VARIANTS, parse_units,
};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/units.md");
const REGENERATE: &str = "UPDATE_DOCS=1 cargo test --test it catalog::reference";

const INTRODUCTION: &str = "\
Every spelling in the tables of units works in `u!` and in text that is parsed at run time.

- Symbols are case-sensitive, and the first is the one printed. Names match in any letter case.
- Definitions are exact, but for the measured `Da`, `bohr`, `Eh`, `Ry` and `Msun`, which rest on CODATA 2022.
- Customary volumes are US ones unless marked `_imp`. Lengths rest on the international foot unless marked `_survey`.
- Columns of mercury and water are conventional: a fixed density under standard gravity.
- A CGS electromagnetic unit, such as `G` or `statC`, is the corresponding SI quantity and has its dimension.
- The calorie is 4.184 J, and the Calorie of food labels is `kcal`. Text at run time refuses `Calorie` with a capital.
- `Nm`, with any prefix, is the product `N m`, and takes no power. `r/min` and `r/s` are revolutions.
- A gauge pressure, such as `psig`, is affine as `°C` is: it reads zero at one standard atmosphere, whatever the weather.
- `bar(g)` and `bar-g` are `barg`, and `bar(a)` is `bar`. The same holds for `psi`, `kPa` and `MPa`.
- `lb-mol` is `lbmol`, `kg-mol` is `kmol` and `g-mol` is `mol`.
- `Δ°C` and `Δ°F` are differences of temperature, the size of `K` and `Ra`.
- `eq` is a mole of charges and `osm` a mole of particles. To get moles, divide `eq` by the valence, and `osm` by the particles of one molecule.
- `IU` has a dimension of its own, as its size differs for each substance. The enzyme unit is `U`.
- Angles are dimensionless, so `60 rpm` is 2π s⁻¹.
";

const PREFIX_RULES: &str = "\
A unit marked *SI* takes the 24 decimal prefixes, and one marked *small* those from pico to kilo. One marked *data* takes
those from kilo up, and the binary ones. A prefix's symbol goes with a unit's symbol (`km`) and its name
with a unit's name (`kilometre`). Micro is `μ`, `µ` or `u`.

A whole symbol wins over a prefixed reading: `ft` is the foot, not a femtotonne. Otherwise the prefix applies, so `kt`
is a kilotonne (the knot is `kn`) and `hbar` a hectobar.
";

/// The exponent of each base unit, by its place in the catalogue.
type Dimension = BTreeMap<usize, i32>;

fn dimension_of_unit(index: usize) -> Dimension {
    match UNITS[index].definition {
        Definition::Base { .. } => Dimension::from([(index, 1)]),
        Definition::Scaled(text)
        | Definition::Affine(text)
        | Definition::Level { reference: text, .. } => {
            text.split_once(' ').map_or_else(Dimension::new, |(_size, units)| dimension_of(units))
        }
    }
}

fn dimension_of(units: &str) -> Dimension {
    let mut product = Dimension::new();
    parse_units(units, &Catalog, |unit, exponent| {
        assert_eq!(exponent.denom(), 1);
        for (base, power) in dimension_of_unit(unit.index) {
            *product.entry(base).or_default() += power * exponent.numer();
        }
        Ok(())
    })
    .unwrap();
    product.retain(|_, power| *power != 0);
    product
}

/// The name of every dimension with its coherent unit, the base dimensions first.
fn named_dimensions() -> impl Iterator<Item = (&'static str, &'static str)> {
    let bases = UNITS.iter().filter_map(|entry| match entry.definition {
        Definition::Base { dimension, coherent, .. } => Some((dimension, coherent)),
        _ => None,
    });
    bases.chain(DIMENSIONS.iter().map(|named| (named.name, named.units)))
}

fn table(header: &[&str], rows: impl IntoIterator<Item = String>) -> String {
    let rows: String = rows.into_iter().map(|row| format!("| {row} |\n")).collect();
    format!("| {} |\n{}|\n{rows}", header.join(" | "), "|---".repeat(header.len()))
}

fn unit_row(entry: &Entry) -> String {
    let definition = match entry.definition {
        Definition::Base { symbol, .. } => format!("base unit of the dimension `{symbol}`"),
        Definition::Scaled(size) => format!("`{size}`"),
        Definition::Affine(zero) => format!("affine, with its zero at `{zero}`"),
        Definition::Level { reference, per_decade } => {
            format!("{per_decade} log₁₀ of the ratio to `{reference}`")
        }
    };
    let prefixes = match entry.prefixes {
        Prefixes::None => "",
        Prefixes::Si => "SI",
        Prefixes::Small => "small",
        Prefixes::Data => "data",
    };
    let (symbols, names) = (entry.symbols.join("` `"), entry.names.join(", "));
    format!("`{symbols}` | {names} | {definition} | {prefixes}")
}

/// A table for each named dimension that has units, then one of the rest and one of the levels.
fn units() -> String {
    let dimensions: Vec<_> =
        named_dimensions().map(|(name, units)| (name, dimension_of(units))).collect();
    let heading_of = |index: usize| match UNITS[index].definition {
        Definition::Level { .. } => "Levels",
        _ => {
            let dimension = dimension_of_unit(index);
            dimensions.iter().find(|named| named.1 == dimension).map_or("Others", |named| named.0)
        }
    };
    let headings: Vec<_> = (0..UNITS.len()).map(heading_of).collect();
    let sections = dimensions.iter().map(|named| named.0).chain(["Others", "Levels"]);
    let section = |heading: &str| {
        let members = UNITS.iter().zip(&headings).filter(|member| *member.1 == heading);
        let rows = members.map(|member| unit_row(member.0));
        format!(
            "\n### {heading}\n\n{}",
            table(&["Symbols", "Names", "Definition", "Prefixes"], rows)
        )
    };
    sections.filter(|heading| headings.contains(heading)).map(section).collect()
}

/// The parts of a cell of the catalogue, each in backticks.
fn listed(cell: &str) -> String {
    format!("`{}`", cell.replace('|', "` `"))
}

fn pair_row((spellings, advice): &(&str, &str)) -> String {
    format!("{} | {advice}", listed(spellings))
}

fn page() -> String {
    let prefix_row = |prefix: Prefix| {
        let (radix, power) = (prefix.radix(), prefix.power());
        format!("`{}` | {} | {radix}<sup>{power}</sup>", prefix.symbol(), prefix.name())
    };
    let prefixes = table(&["Symbol", "Name", "Factor"], Prefix::all().map(prefix_row));
    let dimensions = table(
        &["Dimension", "Coherent unit"],
        named_dimensions().map(|(name, units)| format!("`{name}` | `{units}`")),
    );
    let refused = table(&["Spelling", "Instead"], AMBIGUOUS.iter().chain(TWOFOLD).map(pair_row));
    let sizeless = table(&["Spelling", "Why"], SIZELESS.iter().map(pair_row));
    let field = table(
        &["Spelling", "May mean"],
        ABBREVIATIONS
            .iter()
            .chain(FIELD)
            .map(|row| format!("{} | {}", listed(row.0), listed(row.1))),
    );
    let aliases = table(
        &["Spelling", "Reads as"],
        ALIASES.chunk_by(|left, right| left.1 == right.1).map(|rows| {
            let spellings: Vec<_> = rows.iter().map(|row| row.0).collect();
            format!("`{}` | `{}`", spellings.join("` `"), rows[0].1)
        }),
    );
    let variants = table(
        &["Unit", "Qualifier", "Reads as"],
        VARIANTS.iter().flat_map(|(unit, variants)| {
            let row = |it: &(&str, &str)| [*unit, it.0, it.1].map(listed).join(" | ");
            variants.iter().map(row)
        }),
    );
    let trades = table(
        &["Spelling", "Reads as"],
        TRADE_SPELLINGS.iter().map(|row| [row.0, row.1].map(listed).join(" | ")),
    );
    let prefixed = table(
        &["Spelling", "Prefixes", "Reads as"],
        TRADE_PREFIXES.iter().map(|row| {
            let prefixes: Vec<_> = row.1.chars().map(String::from).collect();
            [row.0, &prefixes.join("|"), row.2].map(listed).join(" | ")
        }),
    );
    let (count, units) = (UNITS.len(), units());
    format!(
        "# Units, prefixes and dimensions

<!-- Generated from the catalogue by `{REGENERATE}`. -->

{INTRODUCTION}
## Units

There are {count}, not counting prefixes. They are listed by dimension.
{units}
## Other spellings

These are case-sensitive, take no prefix, and print as what they stand for.

{aliases}
## Prefixes

{PREFIX_RULES}
{prefixes}
## Dimensions

Each gives three names: the trait `Length` for quantities, the trait `LengthUnits` for units, and the type `LengthDim`.
The prelude has them all but those of `BiologicalActivity`, which are at the root of the crate.

{dimensions}
## Refused spellings

These have more than one common meaning, so they are errors.

{refused}
These have no fixed size.

{sizeless}
## Spellings of field data

These are not read as they stand. [`parse_expecting`][run-time#with-the-dimension-known] tries their meanings, and errors
suggest them. A spelling with two meanings of the expected dimension is refused.

{field}
## Spellings of dictionaries

Only [`parse_expecting`][run-time#dictionaries-of-units] reads these. A qualifier picks one variant of a unit, as in
`gal[UK]`. The sizes that are given as numbers are those of NIST SP 811.

{variants}
The trades have these spellings.

{trades}
They also put prefixes on these units, as in `klbf`.

{prefixed}
[run-time#dictionaries-of-units]: run-time.md#dictionaries-of-units
[run-time#with-the-dimension-known]: run-time.md#with-the-dimension-known
"
    )
}

#[test]
fn the_page_is_current() {
    let page = page();
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(PAGE, &page).unwrap();
    }
    let on_disk = fs::read_to_string(PAGE).unwrap_or_default();
    // By lines, because a checkout on Windows may have changed their ends.
    assert!(on_disk.lines().eq(page.lines()), "docs/units.md is stale: run `{REGENERATE}`");
}
