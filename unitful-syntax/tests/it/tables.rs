//! Makes the compact tables of spellings from the catalogue, and checks that they are current.
//!
//! The tables are checked in, because making them in constants or in a build script would add to
//! every user's clean build.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::{env, fs};

use unitful_syntax::layout::{REGENERATE, SLOT_COUNT, checksum, home_slot, node};
use unitful_syntax::{
    ALIASES, AMBIGUOUS, Builtin, Definition, Prefix, UNITS, lookup, lookup_alias, lookup_name,
    lookup_symbol, prefixes_of, symbol_of,
};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/spelling/tables.rs");

/// The records of a hash table, the slots that point to them, and the first record of each row.
struct Table {
    records: Vec<u8>,
    slots: Vec<usize>,
    firsts: Vec<usize>,
}

impl Table {
    fn empty() -> Self {
        // No record starts at 0, which marks an empty slot.
        Self { records: vec![0], slots: vec![0; SLOT_COUNT], firsts: Vec::new() }
    }

    fn of_words() -> Self {
        let mut table = Self::empty();
        for (name, [high, low]) in names() {
            if let (true, Ok(name)) =
                (name.iter().all(u8::is_ascii_lowercase), String::from_utf8(name))
            {
                let row = u16::from_be_bytes([high & !node::IS_PREFIX, low]);
                table.add(&name, u8::from(high == node::IS_PREFIX), row.into());
            }
        }
        table
    }

    fn of_symbols() -> Self {
        let mut table = Self::empty();
        for (row, entry) in UNITS.iter().enumerate() {
            table.firsts.push(table.records.len());
            entry.symbols.iter().for_each(|symbol| table.add(symbol, 0, row));
        }
        for (alias, symbol) in ALIASES {
            let (prefix, row) = find_symbol(symbol).expect(symbol);
            table.add(alias, 1, row);
            table.records.push(prefix.index());
        }
        for (row, (spelling, _)) in AMBIGUOUS.iter().enumerate() {
            table.add(spelling, 2, row);
        }
        table
    }

    /// The records as a literal. A reader takes one byte more than the last has.
    fn literal(&self) -> String {
        let used = self.slots.iter().filter(|&&record| record != 0).count();
        assert!(used < SLOT_COUNT * 3 / 4, "double `SLOT_COUNT`");
        let text = String::from_utf8(self.records.clone()).unwrap();
        literal(text.chars().map(u32::from).chain([0]), true)
    }

    fn add(&mut self, spelling: &str, kind: u8, row: usize) {
        let mut probe = (home_slot(spelling.as_bytes())..).map(|slot| slot % SLOT_COUNT);
        let slot = probe.find(|&slot| self.slots[slot] == 0).unwrap();
        self.slots[slot] = self.records.len();
        self.records.push(spelling.len() as u8);
        self.records
            .extend(spelling.bytes().chain([kind << 4 | (row >> 7) as u8, row as u8 & 0x7f]));
    }
}

/// The prefix and the row of a symbol, without the help of the tables.
fn find_symbol(word: &str) -> Option<(Prefix, usize)> {
    [Prefix::NONE].into_iter().chain(Prefix::all()).find_map(|prefix| {
        let symbol = word.strip_prefix(prefix.symbol())?;
        let row = UNITS.iter().position(|entry| entry.symbols.contains(&symbol))?;
        UNITS[row].prefixes.allow(prefix).then_some((prefix, row))
    })
}

/// Names in lower-case Latin-1, with their values.
type Names = BTreeMap<Vec<u8>, [u8; 2]>;

fn names() -> Names {
    let mut names = Names::new();
    let mut add = |name: &str, value: [u8; 2]| {
        let letter = |c| match c {
            'a'..='z' | ' ' | 'à'..='ö' => c as u8,
            '-' | '_' => b' ',
            _ => panic!("a name cannot hold the `{c}` of `{name}`"),
        };
        let before = names.insert(name.to_lowercase().chars().map(letter).collect(), value);
        assert!(before.is_none_or(|before| before == value), "`{name}` has two meanings");
    };
    for (row, entry) in UNITS.iter().enumerate() {
        entry.names.iter().for_each(|name| add(name, (row as u16).to_be_bytes()));
    }
    for prefix in Prefix::all() {
        add(prefix.name(), [node::IS_PREFIX, prefix.index()]);
        add(&prefix.name().replace("deca", "deka"), [node::IS_PREFIX, prefix.index()]);
    }
    names
}

/// One node for each first byte of the names.
fn nodes(names: Names) -> BTreeMap<u8, Vec<u8>> {
    let mut groups = BTreeMap::<u8, Names>::new();
    for (name, value) in names {
        groups.entry(name[0]).or_default().insert(name, value);
    }
    groups.into_iter().map(|(first, group)| (first, one_node(&group))).collect()
}

fn one_node(names: &Names) -> Vec<u8> {
    let (first, last) = (names.keys().next().unwrap(), names.keys().next_back().unwrap());
    let shared =
        first.iter().zip(last).take_while(|(a, b)| a == b).count().min(node::LENGTH.into());
    let mut rest: Names =
        names.iter().map(|(name, value)| (name[shared..].into(), *value)).collect();
    let mut bytes = [&[shared as u8], &first[..shared]].concat();
    if let Some(value) = rest.remove(&[][..]) {
        bytes[0] |= node::HAS_VALUE;
        bytes.extend(value);
        if rest.get(&b"s"[..]) == Some(&value) {
            bytes[0] |= node::HAS_PLURAL;
            rest.remove(&b"s"[..]);
        }
    }
    let children = nodes(rest).into_values().collect::<Vec<_>>().concat();
    if !children.is_empty() {
        bytes[0] |= node::HAS_CHILDREN;
        bytes.extend(u16::try_from(children.len()).unwrap().to_be_bytes());
    }
    [bytes, children].concat()
}

/// The pieces in lines of about 100 columns, each of which ends in `end`.
fn wrapped(pieces: impl Iterator<Item = String>, end: &str) -> String {
    let mut lines = vec![String::new()];
    for piece in pieces {
        if lines.last().unwrap().len() + piece.len() > 94 {
            lines.push(String::new());
        }
        *lines.last_mut().unwrap() += &piece;
    }
    lines.iter().map(|line| format!("    {}{end}\n", line.trim_end())).collect()
}

fn array<T: Debug>(name: &str, item: &str, items: &[T]) -> String {
    let lines = wrapped(items.iter().map(|item| format!("{item:?}, ")), "");
    format!("pub static {name}: [{item}; {}] = [\n{lines}];", items.len())
}

fn literal(codes: impl Iterator<Item = u32>, is_text: bool) -> String {
    let piece = |code| match char::from_u32(code).unwrap() {
        c if c.is_ascii_graphic() && !matches!(c, '"' | '\\') => c.to_string(),
        c if is_text && !c.is_ascii() => c.escape_unicode().to_string(),
        _ => format!("\\x{code:02x}"),
    };
    format!("\"\\\n{}\"", wrapped(codes.map(piece), "\\"))
}

fn source() -> String {
    let (symbols, words) = (Table::of_symbols(), Table::of_words());
    let (records, slots) = (symbols.literal(), array("SLOTS", "u16", &symbols.slots));
    let firsts = array("SYMBOL_RECORDS", "u16", &symbols.firsts);
    let (words, word_slots) = (words.literal(), array("WORD_SLOTS", "u16", &words.slots));

    let prefixes = UNITS.iter().map(|entry| match entry.definition {
        Definition::Affine(_) => None,
        _ => Some(entry.prefixes),
    });
    let prefixes = array("PREFIXES", "Option<Prefixes>", &prefixes.collect::<Vec<_>>());
    let prefixes = prefixes.replace("Some(", "Some(P::");

    let roots = nodes(names());
    let start_of = |letter| roots.range(..letter).map(|(_, node)| node.len()).sum::<usize>();
    let initials = array("INITIALS", "u16", &(b'a'..=b'z' + 1).map(start_of).collect::<Vec<_>>());
    let tree = literal(roots.values().flatten().copied().map(u32::from), false);
    let checksum = checksum();
    format!(
        "//! The spellings of the catalogue, packed for a microcontroller's flash. Do not edit; run
//! `{REGENERATE}`.

use crate::{{Prefixes, Prefixes as P}};

/// The hash of the catalogue from which these were made.
pub const CHECKSUM: u32 = {checksum};

/// Records: a length, a spelling, then in 7-bit bytes its kind with its row, and an alias's prefix.
pub static SYMBOLS: &str = {records};

/// Where each record starts, or 0, by open addressing with linear probing.
{slots}

/// The record of each unit's first symbol.
{firsts}

/// The prefixes that each unit takes. `None` is for an affine unit.
{prefixes}

/// The nodes of a tree: flags, a label in lower-case Latin-1, any value, then any children after
/// their size. Numbers have two bytes, the high one first. Siblings are sorted.
pub static NAMES: &[u8] = b{tree};

/// Where the root for each letter from `a` to `z` starts, and then those for other letters.
{initials}

/// The names of one word and the prefixes, as `SYMBOLS` has the symbols.
pub static WORDS: &str = {words};

/// Where each of those records starts.
{word_slots}
"
    )
}

#[test]
fn the_tables_are_current() {
    let source = source();
    if env::var_os("UPDATE_TABLES").is_some() {
        return fs::write(FILE, source).unwrap();
    }
    // By lines, because a checkout on Windows may have changed their ends.
    let is_current = fs::read_to_string(FILE).unwrap().lines().eq(source.lines());
    assert!(is_current, "the tables of spellings are stale: run `{REGENERATE}`");
}

#[test]
fn every_row_is_found_by_every_spelling() {
    for (index, entry) in UNITS.iter().enumerate() {
        assert_eq!((symbol_of(index), prefixes_of(index)), (entry.symbols[0], entry.prefixes));
        let allowed = Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix));
        for prefix in allowed.chain([Prefix::NONE]) {
            for word in entry.symbols.iter().map(|symbol| format!("{}{symbol}", prefix.symbol())) {
                assert_eq!(lookup_symbol(&word), lookup(&word).ok(), "{word}");
            }
            for name in entry.names {
                let name = format!("{}{}", prefix.name(), name.to_lowercase());
                for word in [name.replace(' ', " _"), name.replace(' ', ""), name] {
                    let found = lookup(&word).map(|unit| (unit.index, unit.prefix));
                    let quick = lookup_symbol(&word).or_else(|| lookup_name(&word));
                    assert!(quick.is_none() || quick == lookup(&word).ok(), "{word}");
                    // A row of its own, such as that of the micron, wins over a prefix.
                    let is_whole = matches!(found, Ok((_, Prefix::NONE))) && prefix != Prefix::NONE;
                    assert!(is_whole || found == Ok((index, prefix)), "{word}: {found:?}");
                }
            }
        }
    }
    for (alias, symbol) in ALIASES {
        let (prefix, index) = find_symbol(symbol).unwrap();
        assert_eq!(lookup_alias(alias), Some(Builtin { index, prefix }), "{alias}");
    }
}
