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
//! callgrind_annotate --threshold=100 target/loops.out | grep -E 'loops::(single|double)'
//! ```

mod support;

use std::hint::black_box;

use support::Comparison;

/// Three slices of this length fit the first-level cache, so memory hides no arithmetic.
const LENGTH: usize = 1000;

/// The kernels, over the types `Float`, `Length`, `Time` and `Speed` that are in scope.
macro_rules! kernels {
    (
        sum = |$lengths:ident| $total:expr,
        km_to_miles = |$distance:ident| $miles:expr,
        mixed_sum = |$km:ident, $feet:ident| $meters:expr,
        celsius_to_fahrenheit = |$celsius:ident| $fahrenheit:expr,
        tagged_sum = |$a:ident, $b:ident| $torque:expr,
        tagged_product = |$load:ident, $rpm:ident| $power:expr,
    ) => {
        #[inline(never)]
        pub fn sum($lengths: &[Length]) -> Length {
            $total
        }

        #[inline(never)]
        pub fn axpy(a: Speed, times: &[Time], starts: &[Length], ends: &mut [Length]) {
            for ((end, &x), &y) in ends.iter_mut().zip(times).zip(starts) {
                *end = a * x + y;
            }
        }

        #[inline(never)]
        pub fn quotient(lengths: &[Length], times: &[Time], speeds: &mut [Speed]) {
            for ((speed, &length), &time) in speeds.iter_mut().zip(lengths).zip(times) {
                *speed = length / time;
            }
        }

        #[inline(never)]
        pub fn km_to_miles(km: &[Float], miles: &mut [Float]) {
            for (result, &$distance) in miles.iter_mut().zip(km) {
                *result = $miles;
            }
        }

        #[inline(never)]
        pub fn mixed_sum(km: &[Float], feet: &[Float], meters: &mut [Float]) {
            for ((result, &$km), &$feet) in meters.iter_mut().zip(km).zip(feet) {
                *result = $meters;
            }
        }

        #[inline(never)]
        pub fn celsius_to_fahrenheit(celsius: &[Float], fahrenheit: &mut [Float]) {
            for (result, &$celsius) in fahrenheit.iter_mut().zip(celsius) {
                *result = $fahrenheit;
            }
        }

        #[inline(never)]
        pub fn tagged_sum(x: &[Float], y: &[Float], torques: &mut [Float]) {
            for ((result, &$a), &$b) in torques.iter_mut().zip(x).zip(y) {
                *result = $torque;
            }
        }

        #[inline(never)]
        pub fn tagged_product(torques: &[Float], rpm: &[Float], watts: &mut [Float]) {
            for ((result, &$load), &$rpm) in watts.iter_mut().zip(torques).zip(rpm) {
                *result = $power;
            }
        }
    };
}

/// The three sides for one number type. `attach` and `strip` lead into and out of a side's types.
macro_rules! sides {
    ($module:ident, $float:ident) => {
        mod $module {
            pub type Float = $float;

            pub mod bare {
                use super::Float;
                use super::{Float as Length, Float as Speed, Float as Time};

                pub fn attach(x: Float) -> (Length, Time, Speed) {
                    (x, x, x)
                }

                pub fn strip(length: Length, speed: Speed) -> (Float, Float) {
                    (length, speed)
                }

                kernels! {
                    sum = |lengths| lengths.iter().sum(),
                    km_to_miles = |km| km * const { (1.0f64 / 1.609344) as Float },
                    mixed_sum = |km, feet| km * 1000.0 + feet * 0.3048,
                    celsius_to_fahrenheit = |celsius| celsius * 1.8 + 32.0,
                    tagged_sum = |a, b| a * 1.5 + b,
                    tagged_product = |torque, rpm| {
                        torque * (rpm * const { (std::f64::consts::PI / 30.0) as Float })
                    },
                }
            }

            pub mod with_unitful {
                use super::Float;
                use unitful::si::$float::{AngularVelocity, Torque};
                use unitful::{Qty, u};

                type Length = Qty<u!("m"), Float>;
                type Time = Qty<u!("s"), Float>;
                type Speed = Qty<u!("m/s"), Float>;

                pub fn attach(x: Float) -> (Length, Time, Speed) {
                    (u!("m") * x, u!("s") * x, u!("m/s") * x)
                }

                pub fn strip(length: Length, speed: Speed) -> (Float, Float) {
                    (length.value(), speed.value())
                }

                kernels! {
                    sum = |lengths| lengths.iter().sum(),
                    km_to_miles = |km| (u!("km") * km).value_in(u!("mi")),
                    mixed_sum = |km, feet| (u!("km") * km + u!("ft") * feet).value_in(u!("m")),
                    celsius_to_fahrenheit = |celsius| (u!("°C") * celsius).value_in(u!("°F")),
                    tagged_sum = |a, b| (Torque::from_value(a) * 1.5 + Torque::from_value(b)).value(),
                    tagged_product = |torque, rpm| {
                        (Torque::from_value(torque) * AngularVelocity::of(rpm, u!("rpm"))).value()
                    },
                }
            }

            pub mod with_uom {
                use super::Float;
                use uom::si::length::{foot, kilometer, meter, mile};
                use uom::si::thermodynamic_temperature::{degree_celsius, degree_fahrenheit};
                use uom::si::{angular_velocity::revolution_per_minute, torque::newton_meter};
                use uom::si::$float::{AngularVelocity, Torque};
                use uom::si::$float::{Length, ThermodynamicTemperature, Time, Velocity as Speed};
                use uom::si::{time::second, velocity::meter_per_second};

                pub fn attach(x: Float) -> (Length, Time, Speed) {
                    (
                        Length::new::<meter>(x),
                        Time::new::<second>(x),
                        Speed::new::<meter_per_second>(x),
                    )
                }

                pub fn strip(length: Length, speed: Speed) -> (Float, Float) {
                    (length.get::<meter>(), speed.get::<meter_per_second>())
                }

                kernels! {
                    // uom does not sum references.
                    sum = |lengths| lengths.iter().copied().sum(),
                    km_to_miles = |km| Length::new::<kilometer>(km).get::<mile>(),
                    mixed_sum = |km, feet| {
                        (Length::new::<kilometer>(km) + Length::new::<foot>(feet)).get::<meter>()
                    },
                    celsius_to_fahrenheit = |celsius| {
                        ThermodynamicTemperature::new::<degree_celsius>(celsius)
                            .get::<degree_fahrenheit>()
                    },
                    tagged_sum = |a, b| {
                        (Torque::new::<newton_meter>(a) * 1.5 + Torque::new::<newton_meter>(b)).value
                    },
                    tagged_product = |torque, rpm| {
                        let speed = AngularVelocity::new::<revolution_per_minute>(rpm);
                        (Torque::new::<newton_meter>(torque) * speed).value
                    },
                }
            }
        }
    };
}

sides!(single, f32);
sides!(double, f64);

/// The slices of one side. Each side's lie alike within a page, so that none gains by alignment.
#[repr(C, align(4096))]
struct Slices<Float, Length, Time, Speed> {
    x: [Float; LENGTH],
    y: [Float; LENGTH],
    results: [Float; LENGTH],
    lengths: [Length; LENGTH],
    times: [Time; LENGTH],
    ends: [Length; LENGTH],
    speeds: [Speed; LENGTH],
    speed: Speed,
}

impl<Float: Copy + From<u16>, Length, Time, Speed> Slices<Float, Length, Time, Speed> {
    fn new(attach: fn(Float) -> (Length, Time, Speed)) -> Box<Self> {
        let x = std::array::from_fn(|index| Float::from(1 + index as u16));
        let y = std::array::from_fn(|index| Float::from(7 + 3 * index as u16));
        let zero = Float::from(0);
        Box::new(Self {
            x,
            y,
            results: [zero; LENGTH],
            lengths: x.map(|x| attach(x).0),
            times: y.map(|y| attach(y).1),
            ends: x.map(|_| attach(zero).0),
            speeds: x.map(|_| attach(zero).2),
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
        let mut $slices = Slices::new(side::attach);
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
}
