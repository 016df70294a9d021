//! Operations on random values, against big rationals. `.ci/run` also runs these without overflow
//! checks, as a release build has none, but for `compounds`, which needs a later compiler.

/// Calls `$check` for each number type, with each pair of units in both orders.
macro_rules! for_each {
    ($check:ident, [$($number:ty),*], $pairs:tt) => {
        $(for_each!(@ $check, $number, $pairs);)*
    };
    (@ $check:ident, $number:ty, [$($a:literal $b:literal),*]) => {$(
        $check!($number, $a, $b);
        $check!($number, $b, $a);
    )*};
}

#[macro_use]
mod added;
mod compounds;
mod conversion;
mod exact;
mod floats;
mod known;
mod numbers;
mod other_crates;
mod outcome;
mod run_time;
mod scales;
mod ticks;
