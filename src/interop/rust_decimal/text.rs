//! A `Decimal` from text and back, with no float between.

use num_rational::Ratio;
use rust_decimal::Decimal;
use unitful_syntax::Number as Written;

use super::{nearest, whole};
use crate::describe::Terms;
use crate::factor::{Conversion, SmallFactor, Unfit, Wide};
use crate::text::{FromWritten, Tally};

/// A `u128` holds every number with this many digits.
const DIGITS: i32 = 38;

#[diagnostic::do_not_recommend]
impl FromWritten for Decimal {
    type Tally = Wide;

    const IS_QUICK: bool = false;

    #[inline]
    fn from_tally(tally: &Wide) -> Result<Self, Unfit> {
        nearest(*tally)
    }
}

impl Tally for Wide {
    #[inline]
    fn of_written(number: &Written<'_>) -> Self {
        let (digits, mut power) = match *number {
            Written::Decimal(ref decimal) => decimal.significant(),
            Written::Fraction { numer, denom } => return Self::of(Ratio::new_raw(numer, denom)),
            Written::Infinity | Written::NotANumber => return Self::UNDEFINED,
        };
        let mut value =
            digits.fold(whole(0), |sum, digit| sum.times(whole(10)).plus(whole(digit.into())));
        while power != 0 {
            let step = power.clamp(-DIGITS, DIGITS);
            let factor = whole(10_i128.pow(step.unsigned_abs()));
            value = if step < 0 { value.over(factor) } else { value.times(factor) };
            power -= step;
        }
        value
    }

    #[inline]
    fn negate_tally(&mut self) {
        *self = self.negated();
    }

    #[inline]
    fn add_to_tally(&mut self, number: &Written<'_>) {
        *self = self.plus(Self::of_written(number));
    }

    #[inline]
    fn convert_tally(&mut self, from: Terms<'_>, to: Terms<'_>) {
        *self = self.converted(&Conversion::between(from, to));
    }

    #[inline]
    fn scale_tally(&mut self, factor: SmallFactor) {
        *self = self.times(Self::of(factor.to_ratio()));
    }

    #[inline]
    fn tally_not_finite(&self) -> Option<f64> {
        None
    }

    #[inline]
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool {
        crate::factor::Lean::are_larger_units(first, second)
    }
}

#[cfg(feature = "serde")]
mod stored {
    use core::fmt::{self, Formatter};

    use rust_decimal::Decimal;
    use serde::de::value::MapAccessDeserializer;
    use serde::de::{Error, IntoDeserializer, MapAccess, Visitor};
    use serde::{Deserialize, Deserializer};
    use unitful_syntax::Buffer;

    use crate::dynamic::DynQuantity;
    use crate::interop::serde::number::{Digits, FromText, Shown, Stored, read_as_text};
    use crate::text::{ParseError, Slot};

    #[diagnostic::do_not_recommend]
    impl Stored for Decimal {
        const IS_EXACT: bool = true;
        const IS_TEXT: bool = true;

        #[inline]
        fn digits(&self) -> Option<Digits> {
            Some(Digits::Printed(Buffer::printed(self)))
        }

        read_as_text!();

        // A `Decimal` writes a string, but asks for anything, which a binary format refuses.
        fn read<'de, De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
            if deserializer.is_human_readable() {
                deserializer.deserialize_any(NumberVisitor)
            } else {
                deserializer.deserialize_str(DigitsVisitor)
            }
        }
    }

    /// Reads as `Decimal` does, but refuses a float that the format may have rounded.
    struct NumberVisitor;

    macro_rules! as_decimal_does {
        ($($method:ident: $input:ty $(as $digits:ident)?),*) => {$(
            fn $method<E: Error>(self, input: $input) -> Result<Decimal, E> {
                $(Digits::$digits(input).check_exact()?;)?
                <Decimal as Deserialize>::deserialize(input.into_deserializer())
            }
        )*};
    }

    impl<'de> Visitor<'de> for NumberVisitor {
        type Value = Decimal;

        fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
            DigitsVisitor.expecting(f)
        }

        as_decimal_does!(visit_str: &str, visit_i64: i64, visit_u64: u64, visit_i128: i128);
        as_decimal_does!(visit_u128: u128, visit_f64: f64 as Double);

        // Widened to an `f64`, it would gain digits that nobody wrote.
        fn visit_f32<E: Error>(self, number: f32) -> Result<Decimal, E> {
            Digits::Single(number).check_exact()?;
            self.visit_str(Buffer::<48>::printed(&Digits::Single(number)).as_str())
        }

        /// The number of serde_json with `arbitrary_precision`.
        fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Decimal, A::Error> {
            <Decimal as Deserialize>::deserialize(MapAccessDeserializer::new(map))
        }
    }

    struct DigitsVisitor;

    impl Visitor<'_> for DigitsVisitor {
        type Value = Decimal;

        fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str("the digits of a `Decimal`")
        }

        fn visit_str<E: Error>(self, digits: &str) -> Result<Decimal, E> {
            digits.parse().map_err(E::custom)
        }
    }
}
