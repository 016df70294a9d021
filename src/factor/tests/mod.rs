//! Known conversions, and random ones checked against `BigRational`.

mod floats;
mod integers;
mod levels;
mod random;

use super::{Conversion, Scale, Steps, exp10, log10};
use crate::describe::fixtures::plain;
use crate::describe::{Chain, Term, UnitInfo};

fn between(from: Term, to: Term) -> Conversion {
    let (from, to) = ([from], [to]);
    let (from, to) = (Chain::new(&from), Chain::new(&to));
    let conversion = Conversion::between(from, to);
    // Every test thereby covers the run-time shortcut too.
    assert_eq!(Conversion::steps_between_f64(from, to), conversion.steps_f64());
    assert_eq!(Conversion::steps_between_f32(from, to), conversion.steps_f32());
    conversion
}

fn units(from: &'static UnitInfo, to: &'static UnitInfo) -> Conversion {
    between(plain(from), plain(to))
}

fn apply_linear<F: num_traits::Num + Copy>(steps: Steps<F>, x: F) -> F {
    let x = steps.before.map_or(x, |offset| x + offset);
    let x = match steps.scale {
        Scale::One => x,
        Scale::Times(factor) => x * factor,
        Scale::Over(divisor) => x / divisor,
        Scale::Split([first, second, third]) => x * first * second * third,
    };
    steps.after.map_or(x, |offset| x + offset)
}

fn apply(conversion: Conversion, x: f64) -> f64 {
    let steps = conversion.steps_f64();
    let x = apply_linear(steps, steps.from_level.map_or(x, |per_decade| exp10(x / per_decade)));
    steps.to_level.map_or(x, |per_decade| per_decade * log10(x))
}
