//! Loops over slices: with bare numbers, with unitful and with uom.
//!
//! ```text
//! cargo bench -p unitful-benches --bench loops                  # release
//! cargo bench -p unitful-benches --bench loops --profile dev    # debug
//! ```
//!
//! The three sides share the text of each loop, and differ only in the types and in the expression
//! for one element. uom stores base units and converts where a number enters or leaves. So the
//! loops that convert take bare numbers and give bare numbers, on every side.
//!
//! Equal machine code can differ in time by where the linker puts it, so count instructions too.
//! With a filter that selects no job, each kernel runs once, for the check of its result:
//!
//! ```text
//! runner='valgrind --tool=callgrind --callgrind-out-file=target/loops.out'
//! cargo bench -p unitful-benches --bench loops --config "target.'cfg(unix)'.runner='$runner'" -- none
//! callgrind_annotate --threshold=100 target/loops.out | grep -E 'loops::(kernels|integers)'
//! ```

mod integers;
mod kernels;
#[path = "../support/mod.rs"]
mod support;

use std::hint::black_box;
use std::ops::Mul;

use kernels::{double, single};
use support::Comparison;

/// Three slices of this length fit the first-level cache, so memory hides no arithmetic.
const LENGTH: usize = 1000;

/// The slices of one side. Each side's lie alike within a page, so that none gains by alignment.
#[repr(C, align(4096))]
struct Slices<Float, Length, Time, Speed, Far, Near> {
    x: [Float; LENGTH],
    y: [Float; LENGTH],
    squares: [Float; LENGTH],
    results: [Float; LENGTH],
    lengths: [Length; LENGTH],
    times: [Time; LENGTH],
    ends: [Length; LENGTH],
    speeds: [Speed; LENGTH],
    kilometers: [Far; LENGTH],
    feet: [Near; LENGTH],
    speed: Speed,
}

impl<Float: Copy + From<u16> + Mul<Output = Float>, Length, Time, Speed, Far, Near>
    Slices<Float, Length, Time, Speed, Far, Near>
{
    fn new(
        attach: fn(Float) -> (Length, Time, Speed),
        distances: fn(Float) -> (Far, Near),
    ) -> Box<Self> {
        let x = std::array::from_fn(|index| Float::from(1 + index as u16));
        let y = std::array::from_fn(|index| Float::from(7 + 3 * index as u16));
        let zero = Float::from(0);
        Box::new(Self {
            x,
            y,
            squares: x.map(|x| x * x),
            results: [zero; LENGTH],
            lengths: x.map(|x| attach(x).0),
            times: y.map(|y| attach(y).1),
            ends: x.map(|_| attach(zero).0),
            speeds: x.map(|_| attach(zero).2),
            kilometers: x.map(|x| distances(x).0),
            feet: y.map(|y| distances(y).1),
            speed: attach(Float::from(3)).2,
        })
    }
}

/// Checks that the three sides agree on a job, then times it. `$work` runs a kernel of the module
/// `side` on `$slices`, and `$outcome` then gives the last number that it made.
macro_rules! compare {
    ($module:ident, $job:literal, |$slices:ident| $work:expr, $outcome:expr) => {{
        let job = format!("{} {}", std::any::type_name::<$module::Float>(), $job);
        let (expected, bare) = compare!(@ $module::bare, $slices, $work, $outcome);
        let (of_unitful, unitful) = compare!(@ $module::with_unitful, $slices, $work, $outcome);
        let (of_uom, uom) = compare!(@ $module::with_uom, $slices, $work, $outcome);
        assert_eq!(of_unitful, expected, "{job}");
        assert!((of_uom / expected - 1.0).abs() < 1e-5, "{job}: {of_uom} is not {expected}");
        Comparison::new(job).with("bare", bare).with("unitful", unitful).with("uom", uom).run();
    }};
    (@ $side:path, $slices:ident, $work:expr, $outcome:expr) => {{
        use $side as side;
        let mut $slices = Slices::new(side::attach, side::distances);
        $work;
        ($outcome, move || {
            let $slices = black_box(&mut *$slices);
            $work
        })
    }};
}

macro_rules! compare_all {
    ($module:ident) => {
        const LAST: usize = LENGTH - 1;
        compare!(
            $module,
            "sum",
            |s| s.ends[LAST] = side::sum(&s.lengths),
            side::strip(s.ends[LAST], s.speed).0
        );
        compare!(
            $module,
            "a*x + y",
            |s| side::axpy(s.speed, &s.times, &s.lengths, &mut s.ends),
            side::strip(s.ends[LAST], s.speed).0
        );
        compare!(
            $module,
            "quotient",
            |s| side::quotient(&s.lengths, &s.times, &mut s.speeds),
            side::strip(s.ends[LAST], s.speeds[LAST]).1
        );
        compare!(
            $module,
            "km to miles",
            |s| side::km_to_miles(&s.x, &mut s.results),
            s.results[LAST]
        );
        compare!(
            $module,
            "mixed sum",
            |s| side::mixed_sum(&s.x, &s.y, &mut s.results),
            s.results[LAST]
        );
        compare!(
            $module,
            "°C to °F",
            |s| side::celsius_to_fahrenheit(&s.x, &mut s.results),
            s.results[LAST]
        );
        compare!(
            $module,
            "m < a limit in ft",
            |s| s.results[LAST] = side::count_below(&s.x, s.y[LAST / 2]) as _,
            s.results[LAST]
        );
        compare!(
            $module,
            "m < ft",
            |s| s.results[LAST] = side::comparison(&s.x, &s.squares) as _,
            s.results[LAST]
        );
        compare!(
            $module,
            "a[i]*1.5 + b[i]",
            |s| side::indexed_axpy(&s.lengths, &s.lengths, &mut s.ends),
            side::strip(s.ends[LAST], s.speed).0
        );
        compare!(
            $module,
            "km[i] + ft[i]",
            |s| side::indexed_mixed_sum(&s.kilometers, &s.feet, &mut s.ends),
            side::strip(s.ends[LAST], s.speed).0
        );
        compare!(
            $module,
            "tagged sum",
            |s| side::tagged_sum(&s.x, &s.y, &mut s.results),
            s.results[LAST]
        );
        compare!(
            $module,
            "tagged product",
            |s| side::tagged_product(&s.x, &s.y, &mut s.results),
            s.results[LAST]
        );
    };
}

fn in_f32() {
    compare_all!(single);
}

fn in_f64() {
    compare_all!(double);
}

fn main() {
    let build = if cfg!(debug_assertions) { "debug" } else { "release" };
    println!("Time for {LENGTH} elements in a {build} build, and its ratio to the bare loop");
    in_f32();
    in_f64();
    integers::compare();
}
