//! A fixed-point number in stored data. It is a string of digits in every format, so that neither a
//! float nor a feature of the number's own crate can change it.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{Error, MapAccess, Visitor};
use unitful_syntax::Buffer;

use super::digits::Digits;
use crate::dynamic::{DynNumber, DynQuantity};
use crate::factor::{Rounding, Wide};
use crate::interop::serde::element::{TextVisitor, visit_entry};
use crate::number::FixedPoint;
use crate::number::fixed_point::{exact_value, nearest_unless_lost, with_count};

/// Room for all the decimal digits of a 128-bit count.
const LONGEST: usize = 160;

/// Prints as the number does, if that reads back. Otherwise it prints the exact fraction.
pub struct FixedDigits<T>(pub T);

impl<T: FixedPoint> Display for FixedDigits<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let printed = Buffer::<LONGEST>::printed(&self.0);
        if from_plain(printed.as_str()) == Some(self.0) {
            return f.write_str(printed.as_str());
        }
        let exact = exact_value(self.0);
        match exact.to_fraction() {
            Some(fraction) => Digits::Exact(fraction).fmt(f),
            None => write_leading_digits(exact, f),
        }
    }
}

/// Writes a number below 1 whose denominator has more than 128 bits. It has a count of 128 bits, so
/// 45 significant digits tell it from its neighbours.
fn write_leading_digits(exact: Wide, f: &mut Formatter<'_>) -> fmt::Result {
    let is_negative = exact.sign() == Some(Ordering::Less);
    f.write_str(if is_negative { "-0." } else { "0." })?;
    let (mut rest, mut significant) = (if is_negative { exact.negated() } else { exact }, 0);
    while significant < 45 && rest.sign() == Some(Ordering::Greater) {
        rest = rest.times_power(10, 1);
        let digit: u8 = rest.rounded(Rounding::Trunc).map_err(|_| fmt::Error)?;
        rest = rest.minus(Wide::whole(digit));
        significant += u32::from(significant > 0 || digit > 0);
        write!(f, "{digit}")?;
    }
    Ok(())
}

/// Reads a decimal without an exponent. A decimal type keeps the zeros at its end.
fn from_plain<T: FixedPoint>(text: &str) -> Option<T> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.is_empty() || text.len() > LONGEST {
        return None;
    }
    let mut count = Wide::whole(0);
    for digit in whole.chars().chain(fraction.chars()) {
        count = count.times_power(10, 1).plus(Wide::whole(digit.to_digit(10)?));
    }
    let count = if text.starts_with('-') { count.negated() } else { count };
    let places = fraction.len() as u32;
    let as_written = (T::RADIX == 10 && (T::FEWEST_PLACES..=T::PLACES).contains(&places))
        .then(|| with_count(count.to_whole(Rounding::Trunc).ok()?, places));
    as_written
        .flatten()
        .or_else(|| nearest_unless_lost(count.times_power(10, -(places as i32))).ok())
}

/// Reads the number of a pair.
pub fn read_fixed<'de, T: FixedPoint + DynNumber, De: Deserializer<'de>>(
    deserializer: De,
) -> Result<T, De::Error> {
    if deserializer.is_human_readable() {
        deserializer.deserialize_any(FixedVisitor(PhantomData))
    } else {
        deserializer.deserialize_str(FixedVisitor(PhantomData))
    }
}

struct FixedVisitor<T>(PhantomData<T>);

macro_rules! as_digits {
    ($($method:ident: $number:ty $(as $float:ident)?),*) => {$(
        fn $method<E: Error>(self, number: $number) -> Result<T, E> {
            $(
                let number = Digits::$float(number);
                number.check_exact()?;
            )?
            self.visit_str(Buffer::<48>::printed(&number).as_str())
        }
    )*};
}

impl<'de, T: FixedPoint + DynNumber> Visitor<'de> for FixedVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the digits of a `{}`", crate::number::short_name(core::any::type_name::<T>()))
    }

    as_digits!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);
    as_digits!(visit_f32: f32 as Single, visit_f64: f64 as Double);

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        visit_entry(self, map)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        if let Some(number) = from_plain(text) {
            return Ok(number);
        }
        let parsed: DynQuantity<T> = text.parse().map_err(E::custom)?;
        if parsed.units().terms().iter().next().is_some() {
            return Err(E::custom("the first element of a pair is a number without a unit"));
        }
        Ok(parsed.value())
    }
}

impl<'de, T: FixedPoint + DynNumber> TextVisitor<'de> for FixedVisitor<T> {
    fn visit_digits<E: Error>(self, digits: &str) -> Result<T, E> {
        self.visit_str(digits)
    }
}
