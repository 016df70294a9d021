//! Products, quotients and parentheses.
//!
//! Nothing here recurses, so the stack that a text takes does not grow with its parentheses. Steps
//! are `inline(never)`, so that their frames are not all held at once.

mod factor;
mod product;

use core::mem;

use self::product::Product;
use super::joint::{self, Joint};
use super::numbers::{self, Numbers};
use super::{Vocabulary, power, term};
use crate::class::starts_factor;
use crate::cursor::Cursor;
use crate::{ErrorKind, Exponent, Fault, MAX_DEPTH};

/// Reads a unit string, and hands each unit to `factor` as it goes.
pub(crate) struct Parser<'t, 'v, V: Vocabulary<'t>, F> {
    cursor: Cursor<'t>,
    vocabulary: &'v V,
    factor: F,
    product: Product,
    depth: usize,
    numbers: Numbers,
    /// For the units of a quantity, whether a space stands between them and their number.
    number_is_spaced: Option<bool>,
    /// The unit of the last factor and the start of its power, if that was a bare digit, as in
    /// `ft-9`.
    bare: Option<(V::Unit, usize)>,
    /// The start, the spelling and the unit of the last factor, if it had no power and no operator
    /// follows it.
    neighbour: Option<(usize, &'t str, V::Unit)>,
    /// Where the last factor ends.
    end: usize,
    /// Whether the last factor ends in a power.
    ends_in_power: bool,
    has_divided: bool,
}

impl<'t, 'v, V, F> Parser<'t, 'v, V, F>
where
    V: Vocabulary<'t>,
    F: FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
{
    pub fn new(cursor: Cursor<'t>, vocabulary: &'v V, factor: F) -> Self {
        Self {
            cursor,
            vocabulary,
            factor,
            product: Product { outer: Exponent::ONE, ..Product::UNUSED },
            depth: 0,
            numbers: Numbers::Any,
            number_is_spaced: None,
            bare: None,
            neighbour: None,
            end: cursor.at,
            ends_in_power: false,
            has_divided: false,
        }
    }

    /// Reads the units of one term of a quantity, which `has_sign` if a product sign stands before
    /// them. Gives their end, and the start of the next term.
    pub fn term(&mut self, is_spaced: bool, has_sign: bool) -> Result<(usize, Cursor<'t>), Fault> {
        self.number_is_spaced = Some(is_spaced);
        self.numbers = if has_sign { Numbers::Grouped } else { Numbers::PowerOfTen };
        self.units()?;
        Ok((self.end, self.cursor))
    }

    /// Reads the whole unit string.
    #[inline(never)]
    pub fn units(&mut self) -> Result<(), Fault> {
        let mut enclosing = [Product::UNUSED; MAX_DEPTH];
        let mut next = self.opening();
        loop {
            if let Some(joint) = next {
                if let Some(group) = self.factor(joint)? {
                    enclosing[self.depth] = mem::replace(&mut self.product, group);
                    self.depth += 1;
                    next = self.opening();
                    continue;
                }
            } else if self.depth > 0 {
                self.close_group()?;
                self.depth -= 1;
                self.product = Product { has_unit: true, ..enclosing[self.depth] };
            } else if self.cursor.sees_char(')') {
                return Err(self.cursor.error_here(ErrorKind::Unopened));
            } else {
                return Ok(());
            }
            next = self.joint()?;
        }
    }

    /// Whether another term of a quantity could start here.
    fn is_in_sum(&self) -> bool {
        self.number_is_spaced.is_some() && self.depth == 0
    }

    /// Starts a product, and gives what joins its first factor, if it has one.
    #[inline(never)]
    fn opening(&mut self) -> Option<Joint> {
        self.cursor.skip_spaces();
        self.product.start = self.cursor.at as u16;
        self.product.is_open_to_numbers = self.numbers == Numbers::Any;
        self.ends_in_power = false;
        if self.product.is_open_to_numbers && V::TAKES_NUMBERS {
            numbers::eat_times(&mut self.cursor);
        }
        let may_be_one = !self.is_in_sum();
        joint::opening(&mut self.cursor, may_be_one)
    }

    /// Ends a factor, and reads what joins the next, if there is one.
    #[inline(never)]
    fn joint(&mut self) -> Result<Option<Joint>, Fault> {
        let end = self.cursor;
        self.end = end.at;
        let next = match self.is_in_sum().then(|| term::next_term(end)).flatten() {
            Some(next_term) => {
                self.cursor = next_term;
                Ok(None)
            }
            None => joint::read(&mut self.cursor),
        };
        let product = &mut self.product;
        if matches!(next, Ok(Some(Joint::Implicit))) {
            if mem::take(&mut product.is_divisor) {
                product.divisor_end = end.at as u16;
            }
            self.numbers = Numbers::None;
            return next;
        }
        if product.has_two_readings() {
            let Product { start, factor_start, divisor_end, .. } = *product;
            let divisor = (factor_start - start, divisor_end - start);
            return Err(end.error_since(start.into(), ErrorKind::TwoReadings { divisor }));
        }
        self.neighbour.take_if(|_| matches!(next, Ok(Some(_))));
        (self.bare, self.numbers) = (None, Numbers::Grouped);
        next
    }

    /// Reads a unit or a number with its power, or else opens a group and returns that.
    #[inline(never)]
    fn factor(&mut self, joint: Joint) -> Result<Option<Product>, Fault> {
        self.cursor.skip_spaces();
        let mut outer = self.product.outer;
        if self.product.has_two_readings() {
            outer = Exponent::ZERO;
        } else {
            self.product.factor_start = self.cursor.at as u16;
        }
        let is_divisor = joint.divides();
        self.product.is_divisor = is_divisor;
        // Without a unit before the slash, the number after it may belong to a fraction.
        let is_rate = is_divisor && (self.product.has_unit || joint == Joint::Per);
        if is_divisor {
            (outer, self.has_divided) = (outer.negated(), true);
            let follows_one = self.cursor.text.as_bytes()[..self.end].ends_with(b"1");
            self.numbers = match self.ends_in_power && joint == Joint::Over {
                _ if !is_rate && !self.product.is_open_to_numbers => Numbers::Grouped,
                true if follows_one => Numbers::Grouped,
                true => Numbers::Long,
                false => Numbers::Any,
            };
        }
        if self.cursor.sees_digit() {
            let number = self.cursor;
            self.number(outer)?;
            // The 100 of `L/100 km` and its unit are one divisor.
            let unit = self.cursor.after_spaces();
            let mut after = unit;
            let next = joint::read(&mut after).ok().flatten();
            if !(is_rate && next == Some(Joint::Implicit) && unit.sees(starts_factor)) {
                // Neither `120 mmHg/80` nor `5 mg per 1/2 mL` means to divide by that number.
                let is_second_value = joint == Joint::Over && self.is_in_sum();
                let is_numerator = next == Some(Joint::Over) && after.after_spaces().sees_digit();
                if is_rate && (is_second_value || is_numerator) {
                    return Err(numbers::misplaced(number));
                }
                return Ok(None);
            }
            (self.cursor, self.numbers) = (unit, Numbers::None);
        }
        let start = self.cursor.at;
        let leading = power::leading(&mut self.cursor);
        if self.cursor.sees_char('(') {
            return self.open_group(start, leading, outer).map(Some);
        }
        self.unit(start, leading, outer).map(|()| None)
    }

    /// Reads `(`. The group's power comes after it but is needed first, so this looks ahead.
    #[inline(never)]
    fn open_group(
        &mut self,
        start: usize,
        leading: Option<Exponent>,
        outer: Exponent,
    ) -> Result<Product, Fault> {
        let mut end = joint::after_group(self.cursor, MAX_DEPTH - self.depth)?;
        let exponent = self.exponent(start, &mut end, leading, outer)?;
        let has_power = exponent != outer;
        self.neighbour.take_if(|_| has_power);
        (self.bare, self.numbers) = (None, self.numbers.in_group());
        let (open, end) = (self.cursor.at as u16, end.at as u16);
        self.cursor.eat('(');
        Ok(Product { outer: exponent, open, end, has_power, ..Product::UNUSED })
    }

    fn close_group(&mut self) -> Result<(), Fault> {
        let Product { open, end, has_power, .. } = self.product;
        self.neighbour.take_if(|_| has_power);
        if !self.cursor.eat(')') {
            return Err(Cursor { at: open.into(), ..self.cursor }.error_here(ErrorKind::Unclosed));
        }
        self.ends_in_power = usize::from(end) > self.cursor.at;
        self.cursor.at = end.into();
        Ok(())
    }
}
