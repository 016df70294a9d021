//! Converting a float in a `const fn`, where no trait method can be called.

use super::fallback::{exp10, log10};
use super::steps::{Scale, Steps};

macro_rules! run_in_const {
    ($($float:ident)*) => {$(
        impl Steps<$float> {
            /// Takes `x` through the steps. The result is identical to that of `run`, bit for bit, except
            /// for a level, because the platform's logarithm is not `const`.
            #[inline(always)]
            pub const fn run_in_const(&self, mut x: $float) -> $float {
                if let Some(per_decade) = self.from_level {
                    x = exp10((x / per_decade) as f64) as $float;
                }
                if let Some(offset) = self.before {
                    x += offset;
                }
                x = match self.scale {
                    Scale::One => x,
                    Scale::Times(factor) => x * factor,
                    Scale::Over(divisor) => x / divisor,
                    Scale::Split([first, second, third]) => x * first * second * third,
                };
                if let Some(offset) = self.after {
                    x += offset;
                }
                match self.to_level {
                    Some(per_decade) => per_decade * log10(x as f64) as $float,
                    None => x,
                }
            }
        }
    )*};
}

run_in_const!(f32 f64);
