//! Which columns are converted, from what and to what.

use unitful::prelude::*;

use super::cell::{Cells, is_bare};
use super::column::{Column, Spelled};
use super::doubt::{check_meaning, check_spelling};
use super::heading::Heading;
use super::layout::Layout;
use super::options::Options;
use super::report::{Fallible, Report, excerpt, place};
use super::rows::Row;
use super::scale::{Content, Scale};
use super::si::si_for;

pub struct Plan {
    /// The columns to convert, from left to right.
    pub columns: Vec<Column>,
    /// The rows of the new header.
    pub headers: Vec<Row>,
    /// The index of each column that has units beyond doubt, whether or not it is converted.
    pub measured: Vec<usize>,
}

pub fn plan(
    options: &Options,
    layout: &Layout,
    cells: &Cells,
    report: &mut Report,
) -> Fallible<Plan> {
    let registry = options.notation.registry();
    let headings: Vec<_> =
        (0..layout.header.cells.len()).map(|at| Heading::read(layout, at, &registry)).collect();
    let is_maximum = |it: &Heading| it.beside.is_some_and(|text| text.eq_ignore_ascii_case("max"));
    let mut planner = Planner {
        registry,
        options,
        layout,
        cells,
        has_maximum: headings.iter().any(is_maximum),
        contents: vec![Content::Unknown; headings.len()],
    };
    for (name, content) in &options.contents {
        let index = planner.index_of(name, &headings)?;
        if ![Content::Unknown, *content].contains(&planner.contents[index]) {
            return Err(format!("--difference and --readings both name the column `{name}`").into());
        }
        planner.contents[index] = *content;
    }
    let mut targets = vec![None; headings.len()];
    for (name, text) in &options.targets {
        let units = planner.registry.parse_units(text);
        let units = units.map_err(|error| format!("--to {name}={text}: {error}"))?;
        let index = planner.index_of(name, &headings)?;
        if targets[index].replace(Spelled { units, text: text.clone() }).is_some() {
            return Err(format!("--to names the column `{name}` twice").into());
        }
    }

    let (mut columns, mut header, mut units) =
        (Vec::new(), layout.header.clone(), layout.units.clone());
    for (heading, target) in headings.iter().zip(targets) {
        let here = place(layout.header.line, heading.index, heading.name);
        let mut rename = |column: Column| {
            heading.write(&column, &mut header, units.as_mut(), &planner.registry).map(|()| column)
        };
        let is_named = target.is_some();
        let column = match target {
            Some(to) => {
                let column = planner.named(heading, to).and_then(rename);
                column.map_err(|cause| format!("{here}: {cause}"))?
            }
            None if !options.rest_to_si => continue,
            None => {
                let column = planner.in_si(heading);
                match column.and_then(|column| column.map(&mut rename).transpose()) {
                    Ok(Some(column)) => column,
                    Ok(None) => continue,
                    Err(cause) => {
                        report.note(&here, &format!("left as it is: {cause}"));
                        continue;
                    }
                }
            }
        };
        if planner.assumes_readings(&column) {
            let advice = "if they are differences, name the column with --difference";
            report.note(
                &here,
                &format!("{}, taking its numbers for readings; {advice}", column.summary()),
            );
        } else if !is_named {
            report.note(&here, &column.summary());
        }
        columns.push(column);
    }
    if columns.is_empty() {
        report.note(&format!("line {}", header.line), "no column has units to convert");
    }
    let is_measured =
        |heading: &&Heading| {
            columns.binary_search_by_key(&heading.index, |column| column.index).is_ok()
                || planner.source(heading).ok().flatten().is_some_and(|(read, _)| {
                    check_meaning(heading, &read, planner.has_maximum).is_ok()
                })
        };
    let measured = headings.iter().filter(is_measured).map(|heading| heading.index).collect();
    Ok(Plan { columns, headers: [header].into_iter().chain(units).collect(), measured })
}

struct Planner<'a> {
    registry: Registry,
    options: &'a Options,
    layout: &'a Layout,
    cells: &'a Cells,
    /// Whether some header has `max` in the place of units.
    has_maximum: bool,
    /// What each column holds.
    contents: Vec<Content>,
}

impl Planner<'_> {
    /// The one column that `name` means. The closest match wins.
    fn index_of(&self, name: &str, headings: &[Heading]) -> Result<usize, String> {
        let tests: [&dyn Fn(&Heading) -> bool; 4] = [
            &|heading| heading.whole == name,
            &|heading| heading.name == name,
            &|heading| heading.name.to_lowercase() == name.to_lowercase(),
            &|heading| name.parse() == Ok(heading.index + 1),
        ];
        let line = self.layout.header.line;
        for test in tests {
            let mut found = headings.iter().filter(|heading| test(heading)).map(|it| it.index + 1);
            match (found.next(), found.next()) {
                (Some(only), None) => return Ok(only - 1),
                (Some(first), Some(second)) => {
                    return Err(format!(
                        "line {line}: columns {first} and {second} are both `{name}`; \
                         give the number of one, as in --to {first}=UNITS"
                    ));
                }
                _ => {}
            }
        }
        let names: Vec<_> = headings.iter().map(|it| format!("`{}`", excerpt(it.name))).collect();
        Err(format!("line {line}: no column is named `{name}`; there are {}", names.join(", ")))
    }

    /// The first cells of a column that read as a number: alone, and with units.
    fn first_values(&self, index: usize) -> (usize, Vec<DynUnits>) {
        let (mut bare, mut units) = (0, Vec::new());
        for cell in self.layout.first_cells(index) {
            match self.cells.glance(cell) {
                Some(quantity) if !is_bare(cell, &quantity) => units.push(quantity.units()),
                Some(_) => bare += 1,
                None => bare += usize::from(cell.replace([',', '.'], "").parse::<i128>().is_ok()),
            }
        }
        (bare, units)
    }

    /// A column that the user has named.
    fn named(&self, heading: &Heading, to: Spelled) -> Result<Column, String> {
        let (bare, own) = self.first_values(heading.index);
        let from = match heading.units(Some(to.units), &self.registry) {
            // The bracket is a remark, and the cells carry their units.
            Err(_) if !heading.is_plain && bare == 0 && !own.is_empty() => None,
            Ok(None) if bare > 0 && own.is_empty() => {
                let name = heading.name;
                return Err(format!(
                    "the column has no unit; write one, as in `{name} [{}]`",
                    to.text
                ));
            }
            from => from?,
        };
        self.column(heading, from, to)
    }

    /// The units of a column that the user has not named, and whether the header gives them.
    fn source(&self, heading: &Heading) -> Result<Option<(Spelled, bool)>, String> {
        let (bare, own) = self.first_values(heading.index);
        let first_cells = self.layout.first_cells(heading.index);
        let count = first_cells.clone().count();
        // `12A` is more likely a seat or a house than a current.
        let is_code = |cell: &str| {
            matches!(cell.trim_start_matches(char::is_numeric).as_bytes(), [b'A'..=b'Z'])
        };
        let holds_quantities = 2 * own.len() > count && !first_cells.clone().all(is_code);
        if count > 0 && bare == 0 && !holds_quantities {
            return if heading.is_plain {
                Err("its first cells are no numbers".into())
            } else {
                Ok(None)
            };
        }
        let from = match heading.units(None, &self.registry) {
            Err(_) if bare == 0 => None,
            from => from?,
        };
        let read = match (&from, own.first()) {
            (Some(from), _) => from.clone(),
            (None, Some(&units)) if holds_quantities => self.spelled(units)?,
            (None, _) => return Ok(None),
        };
        check_spelling(&read, &self.registry)?;
        Ok(Some((read, from.is_some())))
    }

    /// A column in SI units, unless it has no units or has those already.
    fn in_si(&self, heading: &Heading) -> Result<Option<Column>, String> {
        let Some((read, is_in_header)) = self.source(heading)? else { return Ok(None) };
        let to = match si_for(read.units) {
            Some(si) => self.spelled(si)?,
            None if self.first_values(heading.index).1.is_empty() => return Ok(None),
            None => read.clone(),
        };
        check_meaning(heading, &read, self.has_maximum)?;
        self.column(heading, is_in_header.then_some(read), to).map(Some)
    }

    fn spelled(&self, units: DynUnits) -> Result<Spelled, String> {
        let printed = || if units == NoUnits { "1".into() } else { units.to_string() };
        Ok(Spelled { units, text: self.options.notation.code(units)?.unwrap_or_else(printed) })
    }

    fn column(
        &self,
        heading: &Heading,
        from: Option<Spelled>,
        to: Spelled,
    ) -> Result<Column, String> {
        let (index, name, content) = (heading.index, heading.name, self.contents[heading.index]);
        let from =
            from.map(|from| Scale::new(name, content, from.units, to.units).map(|it| (from, it)));
        Ok(Column { index, name: name.to_owned(), content, from: from.transpose()?, to })
    }

    /// Whether the zero of the header's units, or of those in the first cells, is moved unasked.
    fn assumes_readings(&self, column: &Column) -> bool {
        let in_header = column.from.iter().map(|(from, _)| from.units);
        let cells = self.layout.first_cells(column.index);
        let in_cells =
            cells.filter_map(|cell| Some(self.cells.read_for(cell, column.to.units).ok()?.units()));
        in_header.chain(in_cells).any(|units| column.assumes_readings(units))
    }
}
