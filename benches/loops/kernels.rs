//! The loops over floats, for each side.

/// Rounded once. `PI / 30.0` is rounded twice, and is the float below.
const PI_OVER_30: f64 = 0.104_719_755_119_659_78;

/// The kernels, over the types `Float`, `Length`, `Time` and `Speed` that are in scope.
macro_rules! kernels {
    (
        sum = |$lengths:ident| $total:expr,
        km_to_miles = |$distance:ident| $miles:expr,
        mixed_sum = |$km:ident, $feet:ident| $meters:expr,
        indexed_mixed_sum = |$far:ident, $near:ident, $i:ident| $end:expr,
        celsius_to_fahrenheit = |$celsius:ident| $fahrenheit:expr,
        is_shorter = |$m:ident, $ft:ident| $is_shorter:expr,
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
        pub fn comparison(m: &[Float], ft: &[Float]) -> usize {
            m.iter().zip(ft).filter(|&(&$m, &$ft)| $is_shorter).count()
        }

        #[inline(never)]
        pub fn count_below(m: &[Float], $ft: Float) -> usize {
            m.iter().filter(|&&$m| $is_shorter).count()
        }

        // In a debug build an iterator costs more than the arithmetic, and would hide it.

        #[inline(never)]
        pub fn indexed_axpy(a: &[Length], b: &[Length], ends: &mut [Length]) {
            let mut i = 0;
            while i < ends.len() {
                ends[i] = a[i] * 1.5 + b[i];
                i += 1;
            }
        }

        #[inline(never)]
        pub fn indexed_mixed_sum($far: &[Kilometers], $near: &[Feet], ends: &mut [Length]) {
            let mut $i = 0;
            while $i < ends.len() {
                ends[$i] = $end;
                $i += 1;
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
        pub mod $module {
            pub type Float = $float;

            pub mod bare {
                use super::Float;
                use super::{Float as Feet, Float as Kilometers};
                use super::{Float as Length, Float as Speed, Float as Time};

                pub fn distances(x: Float) -> (Kilometers, Feet) {
                    (x, x)
                }

                pub fn attach(x: Float) -> (Length, Time, Speed) {
                    (x, x, x)
                }

                pub fn strip(length: Length, speed: Speed) -> (Float, Float) {
                    (length, speed)
                }

                kernels! {
                    sum = |lengths| lengths.iter().sum(),
                    km_to_miles = |km| km * const { (1.0f64 / 1.609344) as Float },
                    mixed_sum = |km, feet| (km + feet * 0.000_304_8) * 1000.0,
                    indexed_mixed_sum = |km, feet, i| (km[i] + feet[i] * 0.000_304_8) * 1000.0,
                    celsius_to_fahrenheit = |celsius| celsius * 1.8 + 32.0,
                    is_shorter = |m, ft| m * (1.0 / 0.3048) < ft,
                    tagged_sum = |a, b| a * 1.5 + b,
                    tagged_product = |torque, rpm| {
                        torque * (rpm * const { crate::kernels::PI_OVER_30 as Float })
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
                type Kilometers = Qty<u!("km"), Float>;
                type Feet = Qty<u!("ft"), Float>;

                pub fn distances(x: Float) -> (Kilometers, Feet) {
                    (u!("km") * x, u!("ft") * x)
                }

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
                    indexed_mixed_sum = |km, feet, i| km[i] + feet[i],
                    celsius_to_fahrenheit = |celsius| (u!("°C") * celsius).value_in(u!("°F")),
                    is_shorter = |m, ft| u!("m") * m < u!("ft") * ft,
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

                type Kilometers = Length;
                type Feet = Length;

                pub fn distances(x: Float) -> (Kilometers, Feet) {
                    (Length::new::<kilometer>(x), Length::new::<foot>(x))
                }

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
                    indexed_mixed_sum = |km, feet, i| km[i] + feet[i],
                    celsius_to_fahrenheit = |celsius| {
                        ThermodynamicTemperature::new::<degree_celsius>(celsius)
                            .get::<degree_fahrenheit>()
                    },
                    is_shorter = |m, ft| Length::new::<meter>(m) < Length::new::<foot>(ft),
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
