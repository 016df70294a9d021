//! The data of the built-in units, packed for a microcontroller's flash. `describe::builtin` in
//! `unitful` reads it, and states the layout.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use unitful_syntax::{Definition, Exponent, UNITS, layout};

use crate::model::{Atom, Dimension, Fault, Meaning, Nature, Radix, Size, in_key_order};

const TOO_LARGE: &str = "the catalogue has outgrown a field of its packed tables";

/// The statics that describe the built-in units and base dimensions.
pub fn tables() -> Result<TokenStream, Fault> {
    if !layout::is_current() {
        return Err(format!("the tables of spellings are stale: run `{}`", layout::REGENERATE));
    }
    let (mut rows, mut sizes) = (Vec::new(), Vec::new());
    let (mut bases, mut base_rows) = (String::new(), Vec::new());
    let (mut dimensions, mut natures) = (Vec::new(), Vec::new());
    let (mut names, mut fractions) = (String::new(), String::new());

    for (index, entry) in UNITS.iter().enumerate() {
        let meaning = Meaning::of(index)?;
        if let (Definition::Base { dimension, symbol, .. }, Some(coherent)) =
            (entry.definition, meaning.units.dimension.single())
        {
            let (rank, unit) = (base_rows.len(), term(coherent, Exponent::ONE));
            bases += &format!(
                "BaseInfo {{ symbol: {symbol:?}, name: {dimension:?}, rank: {rank}, unit: {unit} }},"
            );
            base_rows.push(index);
        }
        let start = u16::try_from(sizes.len()).map_err(|_| TOO_LARGE)?;
        pack_size(&meaning.size, &mut sizes)?;
        rows.extend_from_slice(&start.to_le_bytes());
        rows.push(place_in(&mut dimensions, dimension(&meaning.units.dimension, &base_rows)?)?);
        let (nature @ 0..32, angle @ -4..4) =
            (place_in(&mut natures, nature(meaning))?, meaning.angle)
        else {
            return Err(TOO_LARGE.into());
        };
        rows.push(nature | (angle as u8) << 5);
        names += &format!("{:?},", entry.names[0]);
        fractions += &format!("{:?},", fraction(meaning).unwrap_or([0, 0]));
    }
    // The sizes of a row end where those of the next start.
    rows.extend_from_slice(&u16::try_from(sizes.len()).map_err(|_| TOO_LARGE)?.to_le_bytes());

    let (count, base_count) = (UNITS.len(), base_rows.len());
    let ((powers, dimensions), natures) = (overlapped(&dimensions), natures.concat());
    let typed = format!(
        "pub static BASES: [BaseInfo; {base_count}] = [{bases}];
        static POWERS: &[BasePower] = &[{powers}];
        static DIMENSIONS: &[&[BasePower]] = &[{dimensions}];
        static NATURES: &[Nature] = &[{natures}];
        static FRACTIONS: [[u64; 2]; {count}] = [{fractions}];
        static NAMES: [&str; {count}] = [{names}];"
    );
    let typed: TokenStream = typed.parse().map_err(|_| "the tables are no Rust")?;
    let (rows, sizes) = (Literal::byte_string(&rows), Literal::byte_string(&sizes));
    Ok(quote! {
        #typed
        static ROWS: &[u8] = #rows;
        static SIZES: &[u8] = #sizes;
    })
}

/// The index of `item` in `list`, to which it is added if it is new.
fn place_in<T: PartialEq>(list: &mut Vec<T>, item: T) -> Result<u8, Fault> {
    let mut place = 0;
    while place < list.len() && list[place] != item {
        place += 1;
    }
    if place == list.len() {
        list.push(item);
    }
    u8::try_from(place).map_err(|_| TOO_LARGE.into())
}

/// Packs the dimensions into one array of powers, and returns it with the slice of each dimension.
/// The order within a dimension does not matter, so the slices overlap wherever they can.
fn overlapped(dimensions: &[Vec<String>]) -> (String, String) {
    let (mut run, mut parts) = (Vec::new(), vec![String::new(); dimensions.len()]);
    for len in (0..=dimensions.iter().map(Vec::len).max().unwrap_or(0)).rev() {
        for (part, powers) in parts.iter_mut().zip(dimensions).filter(|it| it.1.len() == len) {
            let fits = |window: &[&String]| {
                let is_new = |at: usize| !window[..at].contains(&window[at]);
                (0..window.len()).all(|at| powers.contains(window[at]) && is_new(at))
            };
            let mut start = 0;
            while !fits(&run[start..run.len().min(start + len)]) {
                start += 1;
            }
            for power in powers {
                if !run[start..].contains(&power) {
                    run.push(power);
                }
            }
            *part = format!("POWERS.split_at({start}).1.split_at({len}).0,");
        }
    }
    (run.into_iter().map(String::as_str).collect(), parts.concat())
}

fn exponent(exponent: Exponent) -> String {
    format!("Exponent {{ numer: {}, denom: {} }}", exponent.numer(), exponent.denom())
}

fn term(Atom { index, prefix }: Atom, power: Exponent) -> String {
    let (prefix, power) = (prefix.index(), exponent(power));
    format!(
        "Term {{ unit: Unit::Builtin({index}), prefix: Prefix::from_index({prefix}), exponent: {power} }}"
    )
}

fn dimension(dimension: &Dimension, base_rows: &[usize]) -> Result<Vec<String>, Fault> {
    let mut powers = Vec::new();
    for (coherent, power) in in_key_order(dimension) {
        let rank = base_rows.iter().position(|&row| row == coherent.index);
        let rank = rank.ok_or("a unit comes before one of its base units")?;
        powers
            .push(format!("BasePower {{ base: &BASES[{rank}], exponent: {} }},", exponent(power)));
    }
    Ok(powers)
}

fn nature(meaning: &Meaning) -> String {
    match meaning.nature {
        Nature::Scalar => "Nature::Scalar,".into(),
        Nature::Level { per_decade } => format!("Nature::Level {{ per_decade: {per_decade} }},"),
        Nature::Affine { numer, denom } => {
            let mut terms = String::new();
            for &(atom, power) in meaning.units.builtin.factors() {
                terms = terms + &term(atom, power) + ",";
            }
            let zero = format!("ZeroPoint {{ numer: {numer}, denom: {denom} }}");
            format!("Nature::Affine {{ zero: {zero}, absolute: Chain::new(&[{terms}]) }},")
        }
    }
}

fn pack_size(size: &Size, bytes: &mut Vec<u8>) -> Result<(), Fault> {
    let small = |term: i32| i8::try_from(term).map(|term| term as u8).map_err(|_| TOO_LARGE);
    for &(radix, exponent) in size.factors() {
        if exponent.denom() != 1 {
            bytes.extend_from_slice(&[0, small(exponent.denom())?]);
        }
        bytes.push(small(exponent.numer())?);
        let mut rest = radix.key();
        while rest >= 0x80 {
            bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        bytes.push(rest as u8);
    }
    Ok(())
}

/// The numerator and the denominator of the size of a scalar unit, if it has them in 64 bits.
fn fraction(meaning: &Meaning) -> Option<[u64; 2]> {
    let mut terms = [1_u64; 2];
    for &(radix, exponent) in meaning.size.factors() {
        let (Radix::Prime(prime), 1) = (radix, exponent.denom()) else { return None };
        let term = &mut terms[usize::from(exponent.numer() < 0)];
        *term = term.checked_mul(prime.checked_pow(exponent.numer().unsigned_abs())?)?;
    }
    matches!(meaning.nature, Nature::Scalar).then_some(terms)
}
