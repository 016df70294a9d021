//! The one constant into which a law and the sizes of two units fold.

use core::marker::PhantomData;

use unitful_syntax::Exponent;

use crate::describe::{Chain, Term, Terms};
use crate::dynamic::{HasInterpretation, Interpretation};
use crate::factor::Conversion;
use crate::number::{ConstantSteps, Ordered, Real, Rescale};
use crate::u;
use crate::units::Units;

/// The formula `to = constant × from^±1` between numbers in two units.
#[derive(Clone, Copy)]
pub struct Formula {
    pub from: Terms<'static>,
    pub to: Terms<'static>,
    /// Whether the number is inverted.
    pub is_inverse: bool,
    /// Units with their exponents. The constant is their size, times that of `from^±1 / to`.
    pub factors: [(Terms<'static>, i32); 2],
    /// Whether angles that are left over count in turns, rather than in radians.
    pub counts_turns: bool,
    /// Whether `from` stands for an angle although its units have none.
    pub hides_angle: bool,
}

/// The most terms in all units of a formula together.
const CAPACITY: usize = 64;

const TURN: Term = *<u!("turn")>::TERMS.only().unwrap();

impl Formula {
    /// The conversion of readings, with the constant for its scale.
    #[inline]
    const fn conversion(&self) -> Conversion {
        let sign = if self.is_inverse { -1 } else { 1 };
        let factors = [(self.from, sign), (self.to, -1), self.factors[0], self.factors[1]];
        let (mut terms, mut len) = ([TURN; CAPACITY], 0);
        let mut rest = factors.as_slice();
        while let [(mut units, power), ref tail @ ..] = *rest {
            while let Some(term) = units.pop() {
                assert!(len + 1 < CAPACITY, "these units have too many factors for an equivalence");
                let exponent = if power < 0 { term.exponent.negated() } else { term.exponent };
                terms[len] = Term { exponent, ..*term };
                len += 1;
            }
            rest = tail;
        }
        let angle =
            Chain::new(terms.split_at(len).0).angle() as i32 + sign * self.hides_angle as i32;
        if self.counts_turns && angle != 0 {
            terms[len].exponent = Exponent::whole(-angle);
            len += 1;
        }
        Conversion::scaled_by(Chain::new(terms.split_at(len).0), self.from, self.to)
    }
}

/// A type that stands for a formula.
pub trait Stated: Sized {
    const FORMULA: Formula;

    /// The formula's result for `x`.
    #[inline(always)]
    fn of<T: Ordered>(x: T) -> T::Real {
        if const { Self::FORMULA.is_inverse } {
            Self::reading(Self::constant_over(Self::absolute(x)))
        } else {
            x.convert_to_real(LawConversion::<Self, WHOLE>(PhantomData))
        }
    }

    /// The number `x` without any zero point or logarithm of its units.
    #[inline(always)]
    fn absolute<T: Ordered>(x: T) -> T::Real {
        x.convert_to_real(LawConversion::<Self, ABSOLUTE>(PhantomData))
    }

    /// The opposite of [`Self::absolute`], for the units of the result.
    #[inline(always)]
    fn reading<R: Real>(x: R) -> R {
        x.rescale(LawConversion::<Self, READING>(PhantomData))
    }

    #[inline(always)]
    fn constant_times<R: Real>(x: R) -> R {
        x.rescale(LawConversion::<Self, SCALE>(PhantomData))
    }

    #[inline(always)]
    fn constant_over<R: Real>(x: R) -> R {
        // A constant that is no normal float is applied in several steps.
        if const { is_normal::<R>(LawConversion::<Self, SCALE>::CONVERSION.factor_f64()) } {
            Self::constant_times(R::literal(1.0)) / x
        } else {
            Self::constant_times(R::literal(1.0) / x)
        }
    }
}

const fn is_normal<R: Real>(x: f64) -> bool {
    if R::IS_SINGLE { (x as f32).is_normal() } else { x.is_normal() }
}

/// The formula `F` for a quantity with the tag `S`, or with `()` for none.
pub struct Interpreted<F, S>(PhantomData<(F, S)>);

impl<F: Stated, S: HasInterpretation> Stated for Interpreted<F, S> {
    const FORMULA: Formula = Formula {
        hides_angle: matches!(S::INTERPRETATION, Interpretation::Angular)
            && F::FORMULA.from.angle() == 0,
        ..F::FORMULA
    };
}

/// The conversion of a formula, or one of its three steps.
struct LawConversion<S, const WHICH: u8>(PhantomData<S>);

const WHOLE: u8 = 0;
const ABSOLUTE: u8 = 1;
const SCALE: u8 = 2;
const READING: u8 = 3;

impl<S, const WHICH: u8> Clone for LawConversion<S, WHICH> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, const WHICH: u8> Copy for LawConversion<S, WHICH> {}

impl<S: Stated, const WHICH: u8> ConstantSteps for LawConversion<S, WHICH> {
    const CONVERSION: Conversion = match WHICH {
        WHOLE => S::FORMULA.conversion(),
        ABSOLUTE => Conversion::scaled_by(Chain::EMPTY, S::FORMULA.from, Chain::EMPTY),
        SCALE => S::FORMULA.conversion().scale_alone(),
        _ => Conversion::scaled_by(Chain::EMPTY, Chain::EMPTY, S::FORMULA.to),
    };
}
