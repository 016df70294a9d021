//! Comparing numbers across units.

use num_rational::Ratio;
use typenum::{False, True};

use super::{Path, Readings};
use crate::list::SameList;
use crate::number::{
    Comparands, ConstantSteps, Exact, Relation, Rescale, Scaling, Width, for_each_integer,
};
use crate::units::Units;

/// Answers `Question` about a `T` in the units `U` and `Self` in the units `V`.
///
/// The right side is `Self`, so that the compiler waits for it rather than guessing its type.
pub trait Compare<Question, T, U, V, Answer> {
    fn compare(left: &T, right: &Self) -> Answer;
}

impl<Rhs, Question, T, U: Units, V: Units, Answer> Compare<Question, T, U, V, Answer> for Rhs
where
    T: Comparands<Rhs>,
    Question: Relation<T::Common, Answer = Answer>,
    U::List: SameList<V::List, Output: CompareIf<Question, T::Common, U, V>>,
{
    #[inline(always)]
    fn compare(left: &T, right: &Rhs) -> Answer {
        left.with(right, <U::List as SameList<V::List>>::Output::answer)
    }
}

/// [`Compare`] for one number type, given whether the units are the same.
pub trait CompareIf<Question: Relation<T>, T, U, V> {
    fn answer(left: &T, right: &T) -> Question::Answer;
}

impl<Question: Relation<T>, T, U, V> CompareIf<Question, T, U, V> for True {
    #[inline(always)]
    fn answer(left: &T, right: &T) -> Question::Answer {
        Question::between(left, right)
    }
}

impl<Question: Relation<T>, T: CompareAcross, U: Units, V: Units> CompareIf<Question, T, U, V>
    for False
{
    #[inline(always)]
    fn answer(left: &T, right: &T) -> Question::Answer {
        left.compare_across::<Question, U, V>(right)
    }
}

/// A number that compares in the finer of two different units.
pub trait CompareAcross: Sized {
    fn compare_across<Question: Relation<Self>, U: Units, V: Units>(
        &self,
        rhs: &Self,
    ) -> Question::Answer;
}

/// A number that rounds, or whose parts all do, so that it can be compared in any unit.
#[diagnostic::on_unimplemented(
    message = "numbers of the type `{Self}` cannot be compared across units",
    note = "bring both sides to one unit with `.to(unit)` first"
)]
pub trait Rounds: Clone {
    fn rescaled(self, scaling: impl Scaling) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Rescale + Clone> Rounds for T {
    #[inline(always)]
    fn rescaled(self, scaling: impl Scaling) -> Self {
        self.rescale(scaling)
    }
}

impl<T: Rounds> CompareAcross for T {
    #[inline(always)]
    fn compare_across<Question: Relation<T>, U: Units, V: Units>(
        &self,
        rhs: &T,
    ) -> Question::Answer {
        if const { Readings::<U, V>::CONVERSION.compares_in_target() } {
            Question::between(&self.clone().rescaled(Readings::<U, V>::VALUE), rhs)
        } else {
            Question::between(self, &rhs.clone().rescaled(Readings::<V, U>::VALUE))
        }
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? CompareAcross for $number {
            #[inline]
            fn compare_across<Question: Relation<Self>, U: Units, V: Units>(
                &self,
                rhs: &Self,
            ) -> Question::Answer {
                let (left, right) = (self.to_ratio(), rhs.to_ratio());
                if let Some(line) = Readings::<U, V>::LINE {
                    if let Some(ordering) = line.compare(left, right) {
                        return Question::given(ordering);
                    }
                }
                Question::given(Readings::<U, V>::CONVERSION.compare(left, right))
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
