//! Checked arithmetic for a `Ratio`, in functions whose bounds name only an operator of `std`.
//!
//! The operators of a `Ratio` can wrap although their result fits. `sum`, `powi` and `div_trunc`
//! take any `T` that has the operator, so they cannot ask a trait whether `T` is a `Ratio`. They
//! compare type ids instead, which the optimizer does at compile time.

use core::iter::Sum;
use core::mem::{ManuallyDrop, needs_drop, transmute_copy};
use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_rational::Ratio;

use crate::factor::Wide;
use crate::number::{Arithmetic, Exact, Number, Operands};
use crate::operation::{Dividing, Multiplying};

/// `value` as a `To`.
///
/// # Panics
///
/// If `From` is another type than `To`.
#[inline(always)]
#[allow(unsafe_code)]
fn identical<From, To>(value: From) -> To {
    assert!(typeid::of::<From>() == typeid::of::<To>());
    // SAFETY: the ids are equal, so the types differ at most in their lifetimes. In each call one
    // of them is made of `Ratio`s of primitive integers and has no lifetime, so they are one type;
    // the reference that `copy` casts ends within that function. The original is not dropped.
    unsafe { transmute_copy(&*ManuallyDrop::new(value)) }
}

/// Returns `$checked` if `$unknown` is `$known`, or is `$known` for some integer type `$integer`.
/// The test of the layout spares a float all further code, in a debug build too.
macro_rules! return_if {
    ($unknown:ty, is $known:ty, for $integer:ident => $checked:expr) => {
        return_if!(@ $unknown, $known, $integer, $checked;
            i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize)
    };
    (@ $unknown:ty, $known:ty, $integer:ident, $checked:expr; $($each:ident)*) => {$({
        type $integer = $each;
        if const {
            size_of::<$unknown>() == size_of::<$known>()
                && align_of::<$unknown>() == align_of::<$known>()
                && !needs_drop::<$unknown>()
        } {
            if typeid::of::<$unknown>() == typeid::of::<$known>() {
                return $checked;
            }
        }
    })*};
}

/// The sum of `numbers`. For a `Ratio`, only the total has to fit.
#[inline(always)]
#[track_caller]
pub fn total<T: Sum>(numbers: impl Iterator<Item = T>, units: impl Operands) -> T {
    return_if!(T, is Ratio<I>, for I => exact_total::<Ratio<I>, T>(numbers, units));
    T::sum(numbers)
}

#[inline]
#[track_caller]
fn exact_total<X: Exact, T>(numbers: impl Iterator<Item = T>, units: impl Operands) -> T {
    let zero = Wide::of(Ratio::from_integer(0u8));
    let total = numbers.fold(zero, |total, x| total.plus(X::number_to_wide(&identical(x))));
    identical(units.expect("sum", X::number_from_wide(total)))
}

/// `left` and `right` as the `Known` that they are, through the library's own arithmetic.
#[inline]
#[track_caller]
fn calculate<Operation, Known, T>(left: T, right: T, units: impl Operands) -> T
where
    Known: Arithmetic<Operation, Known, Output = Known>,
{
    identical(Known::calculate(identical(left), identical(right), units))
}

/// A copy of `number`, which is a `Known`.
#[inline]
fn copy<Known: Number, T>(number: &T) -> T {
    identical(identical::<&T, &Known>(number).clone())
}

macro_rules! operators {
    ($($marker:ident: $name:ident $operator:ident $symbol:tt, $in_place:ident $assign:ident $assign_symbol:tt;)*) => {$(
        #[inline(always)]
        #[track_caller]
        pub fn $name<T: $operator<Output = T>>(left: T, right: T, units: impl Operands) -> T {
            with_each_type!(T => calculate::<$marker, Known, T>(left, right, units));
            left $symbol right
        }

        #[inline(always)]
        #[track_caller]
        pub fn $in_place<T: $assign>(left: &mut T, right: T, units: impl Operands) {
            with_each_type!(T => {
                *left = calculate::<$marker, Known, T>(copy::<Known, T>(left), right, units);
            });
            *left $assign_symbol right;
        }
    )*};
}

/// `return_if!` for each type that needs the check, which `$checked` calls `Known`.
macro_rules! with_each_type {
    ($unknown:ty => $checked:expr) => {
        return_if!($unknown, is Ratio<I>, for I => { type Known = Ratio<I>; $checked });
        #[cfg(feature = "num-complex")]
        return_if!($unknown, is num_complex::Complex<Ratio<I>>, for I => {
            type Known = num_complex::Complex<Ratio<I>>;
            $checked
        });
    };
}

operators! {
    Multiplying: product Mul *, multiply MulAssign *=;
    Dividing: quotient Div /, divide DivAssign /=;
}
