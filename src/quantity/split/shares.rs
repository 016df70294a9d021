//! Sharing an amount out among units, and printing the shares.

use core::fmt::{self, Display, Formatter, Write};

use num_rational::Ratio;
use num_traits::float::FloatCore;

use crate::describe::{Chain, Terms, fmt_quantity};
use crate::factor::{Conversion, Fraction};
use crate::number::Scaling;
use crate::quantity::compact::as_printed;

const MOST: usize = 4;

/// Units from large to small.
pub struct Ladder {
    units: [Terms<'static>; MOST],
    /// The size of each in the last.
    sizes: [f64; MOST],
    /// The same, if all are whole.
    whole_sizes: Option<[u64; MOST]>,
    len: usize,
}

/// A number of the last unit of a ladder.
#[derive(Clone, Copy)]
pub struct Amount {
    is_negative: bool,
    /// Whether the exact number has decimal places that end, and prints by them.
    is_decimal: bool,
    exact: Option<Ratio<u128>>,
    magnitude: f64,
    /// How far rounding may have taken `magnitude` from the number that was meant.
    noise: f64,
}

/// The magnitude of each part of an amount.
pub struct Shares {
    is_negative: bool,
    /// Whether the exact number has decimal places that end, and prints by them.
    is_decimal: bool,
    exact: [Option<Ratio<u128>>; MOST],
    nearest: [f64; MOST],
}

impl Amount {
    /// A number, once it has gone through `conversion`.
    #[inline]
    pub fn new(exact: Option<Fraction>, nearest: f64, is_single: bool, to: &Conversion) -> Self {
        let magnitude = to.apply(nearest.abs());
        let of_source = if is_single { f64::from(f32::EPSILON) } else { f64::EPSILON } / 2.0;
        // The number may come from a conversion itself, and the sizes of the units are rounded too.
        let relative = if to.is_identity() { of_source } else { of_source + 2.0 * f64::EPSILON };
        Self {
            is_negative: nearest.is_sign_negative() && !nearest.is_nan(),
            is_decimal: false,
            exact: exact.and_then(|it| to.exact(Ratio::new_raw(it.numer, it.denom))),
            magnitude,
            noise: magnitude * relative,
        }
    }

    /// A decimal number that is in the last unit already.
    #[inline]
    pub fn decimal(exact: Option<Fraction>, nearest: f64) -> Self {
        let identity = const { &Conversion::between(Chain::EMPTY, Chain::EMPTY) };
        Self { is_decimal: true, ..Self::new(exact, nearest, false, identity) }
    }
}

impl Shares {
    /// The part at this place with its sign: exact if it is known so, and as the nearest `f64`.
    #[inline]
    pub fn signed(&self, at: usize) -> (Option<Fraction>, f64) {
        let negative = self.is_negative && self.nearest[at] != 0.0;
        let exact = self.exact[at].map(|it| Fraction { negative, ..Fraction::of(it) });
        (exact, if negative { -self.nearest[at] } else { self.nearest[at] })
    }
}

impl Ladder {
    #[inline]
    pub const fn new(all: &[Terms<'static>]) -> Self {
        let (mut units, mut sizes, mut whole_sizes) =
            ([Chain::EMPTY; MOST], [1.0; MOST], [1; MOST]);
        let (mut at, mut is_whole) = (0, true);
        while at < all.len() {
            let to_last = Conversion::between(all[at], all[all.len() - 1]);
            (units[at], sizes[at]) = (all[at], to_last.factor_f64());
            match to_last.fraction() {
                Some((size, 1)) => whole_sizes[at] = size,
                _ => is_whole = false,
            }
            at += 1;
        }
        Self { units, sizes, whole_sizes: if is_whole { Some(whole_sizes) } else { None }, len: at }
    }

    #[inline]
    pub const fn check_order(&self) {
        let mut at = 1;
        while at < self.len {
            assert!(
                self.sizes[at - 1] > self.sizes[at],
                "`split` takes its units largest first; put them in that order, each size once"
            );
            at += 1;
        }
    }

    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub const fn is_whole(&self) -> bool {
        self.whole_sizes.is_some()
    }

    /// The parts of `amount`, with a last part that is below the unit above it at this precision.
    #[inline]
    pub fn shares(&self, amount: Amount, precision: Option<usize>) -> Shares {
        let last = self.len - 1;
        let Amount { is_negative, is_decimal, .. } = amount;
        let mut shares =
            Shares { is_negative, is_decimal, exact: [None; MOST], nearest: [0.0; MOST] };
        if let (Some(total), Some(sizes)) = (amount.exact, self.whole_sizes) {
            let (mut rest, denom) = total.into_raw();
            for (at, &size) in sizes[..last].iter().enumerate() {
                let count = rest / denom / u128::from(size);
                rest -= count * u128::from(size) * denom;
                (shares.exact[at], shares.nearest[at]) = (Some(count.into()), count as f64);
            }
            shares.exact[last] = Some(Ratio::new_raw(rest, denom));
            shares.nearest[last] = rest as f64 / denom as f64;
        } else if amount.magnitude.is_finite() {
            let mut rest = amount.magnitude;
            for (count, &size) in shares.nearest.iter_mut().zip(&self.sizes[..last]) {
                let remainder = rest % size;
                *count = FloatCore::round((rest - remainder) / size);
                rest = remainder;
            }
            shares.nearest[last] = simplest(rest, amount.noise);
        } else {
            shares.nearest[0] = amount.magnitude;
        }
        let is_exact = shares.exact[last].is_some();
        if precision.is_some() || !is_exact {
            // Whole sizes leave no doubt, and a whole number of the last unit must stay as it is.
            let noise = if self.is_whole() { 0.0 } else { amount.noise };
            self.carry(&mut shares, precision, noise);
        }
        shares
    }

    /// Where the lower parts as printed make up one of a higher unit, counts them as that.
    #[inline]
    fn carry(&self, shares: &mut Shares, precision: Option<usize>, noise: f64) {
        let last = self.len - 1;
        let mut lower = as_printed(shares.nearest[last], precision);
        for at in (0..last).rev() {
            if lower > 0.0 && lower + noise >= self.sizes[at] {
                shares.nearest[at] += 1.0;
                shares.exact[at] = shares.exact[at].map(|count| (count.numer() + 1).into());
                shares.nearest[at + 1..].fill(0.0);
                shares.exact[at + 1..].fill(None);
                lower = 0.0;
            }
            lower += shares.nearest[at] * self.sizes[at];
        }
    }

    #[inline]
    pub fn print(&self, amount: Amount, f: &mut Formatter<'_>) -> fmt::Result {
        let shares = self.shares(amount, f.precision());
        let last = if shares.nearest[0].is_finite() { self.len - 1 } else { 0 };
        let superscripts = f.alternate();
        let numbers = |f: &mut Formatter<'_>| {
            if shares.is_negative || f.sign_plus() {
                f.write_char(if shares.is_negative { '-' } else { '+' })?;
            }
            for (at, &units) in self.units[..last].iter().enumerate() {
                let part = Leading { shares: &shares, at, units };
                if superscripts { write!(f, "{part:#} ") } else { write!(f, "{part} ") }?;
            }
            shares.write(last, f)
        };
        fmt_quantity(&numbers, self.units[last], f)
    }
}

impl Shares {
    #[inline]
    fn write(&self, at: usize, f: &mut Formatter<'_>) -> fmt::Result {
        match (f.precision(), self.exact[at].map(Ratio::into_raw)) {
            (Some(precision), _) => write!(f, "{:.precision$}", self.nearest[at]),
            (None, Some((whole, 1))) => write!(f, "{whole}"),
            (None, Some((numer, denom))) if self.is_decimal => write_decimal(numer, denom, f),
            (None, Some((numer, denom))) => write!(f, "{numer}/{denom}"),
            (None, None) => write!(f, "{}", self.nearest[at]),
        }
    }
}

/// Long division, by a divisor of a power of ten.
#[inline]
fn write_decimal(numer: u128, denom: u128, f: &mut Formatter<'_>) -> fmt::Result {
    let mut rest = numer % denom;
    write!(f, "{}{}", numer / denom, if rest == 0 { "" } else { "." })?;
    while rest != 0 {
        write!(f, "{}", rest * 10 / denom)?;
        rest = rest * 10 % denom;
    }
    Ok(())
}

/// A part before the last, with its units.
struct Leading<'a> {
    shares: &'a Shares,
    at: usize,
    units: Terms<'static>,
}

impl Display for Leading<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt_quantity(&|f| self.shares.write(self.at, f), self.units, f)
    }
}

/// The number with the fewest decimal places within `noise` of `x`. A remainder has the absolute
/// error of the whole, which would otherwise show: 81.3 in less 6 ft is 9.299999999999997 in.
#[inline]
fn simplest(x: f64, noise: f64) -> f64 {
    // These are the powers of ten that an `f64` holds exactly.
    let scales = core::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(23);
    let mut rounded = scales.map(|scale| FloatCore::round(x * scale) / scale);
    rounded.find(|near| (near - x).abs() <= noise).unwrap_or(x)
}
