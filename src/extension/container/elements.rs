//! A conversion, a sum or a comparison of containers, element by element.

use core::marker::PhantomData;

use crate::convert::{ConversionError, Convert, Intervals, Path, Rounds};
use crate::dynamic::number::{DynConversion, Infinities};
use crate::extension::Vector;
use crate::factor::{Conversion, Meeting, Scale, Steps, Unfit};
use crate::number::{ConstantMeeting, Number, Real, Scaling};
use crate::operation::refusal;
use crate::promote::{Meet, Route};
use crate::units::{AffineUnit, LevelUnit, Scalar};

/// A type that holds several numbers in one unit, such as a vector.
///
/// Implement it, and call [`impl_container!`](crate::impl_container), which has an example. A
/// conversion, and a sum or a comparison across units, then treat each element as they would treat
/// it alone.
pub trait Container: Number {
    /// The type of the elements.
    type Element: Number;

    /// The elements, always in the same order.
    fn elements(&self) -> impl Iterator<Item = Self::Element>;

    /// Replaces each element with `map` of it, in the order of [`elements`](Self::elements).
    fn map_elements(self, map: impl FnMut(Self::Element) -> Self::Element) -> Self;
}

/// Holds if `Self`, the type that one element would take in a result, is still `Element`.
#[diagnostic::on_unimplemented(
    message = "the result needs the number type `{Self}`, but these elements are `{Element}`",
    label = "this would have to round",
    note = "a vector, an array or a complex number keeps the type of its elements: make them floats first"
)]
pub trait KeepsType<Element> {
    /// The same value, as an `Element`.
    fn kept(self) -> Element;
}

impl<Element> KeepsType<Element> for Element {
    #[inline(always)]
    fn kept(self) -> Element {
        self
    }
}

/// The path of the imaginary parts, where the real ones take `P`. The zero of an affine unit lies on
/// the real axis, so they convert by size alone.
pub type BySize<P> = Intervals<<P as Path>::From, <P as Path>::To>;

/// The route of the imaginary parts, where the real ones take `R`.
pub struct Imaginary<R>(PhantomData<R>);

impl<R: Route> ConstantMeeting for Imaginary<R> {
    const MEETING: Meeting<'static> = R::MEETING.by_size();
}

impl<R: Route> Route for Imaginary<R> {
    type Left = BySize<R::Left>;
    type Right = BySize<R::Right>;
    type After = R::After;
}

/// Holds for every nature but that of a level.
pub trait NotLevel {}

impl NotLevel for Scalar {}
impl<Atom> NotLevel for AffineUnit<Atom> {}
impl<Atom: ComplexLevel> NotLevel for LevelUnit<Atom> {}

refusal!(
    ComplexLevel,
    "a level in `{Self}` cannot be complex: it is the logarithm of a magnitude",
    "this is a level",
    "take the magnitude first, as in `phasor.norm().to(u!(\"dBV\"))`",
);

/// The new element, or else the old one, with the error noted. A loop that never stops early can
/// be vectorized.
#[inline(always)]
pub fn or_note<A, E>(new: Result<A, E>, old: A, failure: &mut Option<E>) -> A {
    new.unwrap_or_else(|error| {
        *failure = Some(error);
        old
    })
}

/// Maps the elements. `map` also learns whether one is among the first `reals`.
#[inline(always)]
fn try_map<C: Container, E>(
    container: C,
    reals: usize,
    mut map: impl FnMut(bool, C::Element) -> Result<C::Element, E>,
) -> Result<C, E> {
    let (mut count, mut failure) = (0, None);
    let mapped = container.map_elements(|element| {
        count += 1;
        or_note(map(count <= reals, element.clone()), element, &mut failure)
    });
    failure.map_or(Ok(mapped), Err)
}

/// Converts the first `reals` elements along the path `P`, and the imaginary ones along `Q`.
#[inline]
pub fn convert_elements<C: Container<Element = A>, A, P, Q, const STRICT: bool>(
    container: C,
    reals: usize,
) -> Result<C, ConversionError>
where
    A: Convert<P, Output: KeepsType<A>> + Convert<Q, Output: KeepsType<A>>,
{
    try_map(container, reals, |is_real, x| match is_real {
        true => Convert::<P>::converted::<STRICT>(x).map(KeepsType::kept),
        false => Convert::<Q>::converted::<STRICT>(x).map(KeepsType::kept),
    })
}

/// Converts each element between units that are known at run time.
pub fn convert_elements_at_run_time<C: Container<Element: DynConversion>>(
    container: C,
    reals: usize,
    conversion: &Conversion,
    infinities: Infinities,
) -> Result<C, Unfit> {
    let by_size = conversion.for_differences();
    try_map(container, reals, |is_real, x| match is_real {
        true => x.converted_by(conversion, infinities),
        false => x.converted_by(by_size.as_ref().ok_or(Unfit::Undefined)?, infinities),
    })
}

/// Adds or subtracts the first `reals` elements on the route `R`, and the imaginary ones on `S`.
///
/// # Panics
///
/// If the two differ in length.
#[inline]
pub fn meet_elements<C: Container<Element = A>, A, Operation, R, S>(
    left: C,
    right: C,
    reals: usize,
) -> Result<C, ConversionError>
where
    A: Meet<Operation, A, R, Output: KeepsType<A>> + Meet<Operation, A, S, Output: KeepsType<A>>,
{
    const UNEQUAL: &str = "the two containers differ in length";
    let mut others = right.elements();
    let result =
        try_map(left, reals, |is_real, x| match (is_real, others.next().expect(UNEQUAL)) {
            (true, y) => Meet::<Operation, A, R>::try_meet(x, y).map(KeepsType::kept),
            (false, y) => Meet::<Operation, A, S>::try_meet(x, y).map(KeepsType::kept),
        });
    assert!(others.next().is_none(), "{UNEQUAL}");
    result
}

/// [`Rounds`] for a container.
#[inline]
pub fn round_elements<C: Container<Element: Rounds>, P: Path, Q: Path>(
    coarse: C,
    fine: &C,
    reals: usize,
) -> C {
    let mut count = 0;
    elements_to_compare(coarse, fine, |coarse, fine| {
        count += 1;
        if count <= reals {
            coarse.convert_to_compare::<P>(fine)
        } else {
            coarse.convert_to_compare::<Q>(fine)
        }
    })
}

/// Maps each element of `coarse` with its partner in `fine`. Containers of different lengths are
/// unequal in any unit, so an element without a partner stays as it is.
#[inline(always)]
pub fn elements_to_compare<C: Container>(
    coarse: C,
    fine: &C,
    mut convert: impl FnMut(C::Element, &C::Element) -> C::Element,
) -> C {
    let mut partners = fine.elements();
    coarse.map_elements(|x| match partners.next() {
        Some(partner) => convert(x, &partner),
        None => x,
    })
}

/// Converts a vector of floats. A plain factor goes to the vector's own operator, because one
/// element at a time would take a SIMD vector out of its register.
#[inline(always)]
pub fn rescale_floats<V, F: Real, S: Scaling>(vector: V, scaling: S) -> V
where
    V: Container<Element = F> + Vector<Scalar = F>,
{
    #[inline(always)]
    fn plain<C: Copy + Into<f64>>(steps: Steps<C>) -> Option<Scale<f64>> {
        match steps.scale {
            _ if !steps.keep_zero() => None,
            Scale::One => Some(Scale::One),
            Scale::Times(factor) => Some(Scale::Times(factor.into())),
            Scale::Over(divisor) => Some(Scale::Over(divisor.into())),
            Scale::Split(_) => None,
        }
    }
    let scale = if F::IS_SINGLE { plain(scaling.steps_f32()) } else { plain(scaling.steps_f64()) };
    match scale.filter(|_| !S::SEES_EACH_FLOAT) {
        Some(Scale::One) => vector,
        Some(Scale::Times(factor)) => vector * F::literal(factor),
        Some(Scale::Over(divisor)) => vector / F::literal(divisor),
        _ => vector.map_elements(|x| scaling.apply(x)),
    }
}

/// The largest magnitude among the elements, or NaN if one is NaN.
#[inline(always)]
pub fn largest_element(vector: &impl Container<Element: Real>) -> f64 {
    let sizes = vector.elements().map(|x| x.nearest_f64().abs());
    sizes.fold(0.0, |most, size| if size > most || size.is_nan() { size } else { most })
}
