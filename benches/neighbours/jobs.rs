//! The jobs. The bare side is what a careful programmer writes with the other crate alone.
//!
//! `as_secs_f64` rounds twice. The side with units finds the nearest float, which takes a range check.

use std::time::Duration;

use chrono::TimeDelta;
use fugit::{HertzU32, MillisDurationU32};
use glam_0_32::Vec3;
use jiff::SignedDuration;
use unitful::prelude::*;
use unitful::si::f64 as si;
use uom::si::f64 as theirs;

use crate::{Job, run};

type Seconds = Qty<u!("s")>;
type Millis = Qty<u!("ms"), u32>;
type RtcTicks = fugit::Duration<u32, 1, 32_768>;

/// Each job has a name, a function that makes an input, and the bare work before that with units.
/// Results are compared to nine digits, since the two sides need not round alike.
macro_rules! jobs {
    ($($name:literal: $make:expr, $bare:expr, $with_units:expr;)*) => {
        vec![$(Job {
            name: $name,
            sides: [|| format!("{:.9?}", run($make, $bare)), || format!("{:.9?}", run($make, $with_units))],
        }),*]
    };
}

fn seconds(milliseconds: u32) -> f64 {
    f64::from(milliseconds) / 1000.0
}

fn duration(milliseconds: u32) -> Duration {
    Duration::from_millis(milliseconds.into())
}

pub fn all() -> Vec<Job> {
    jobs! {
        "uom: there and back": |n| theirs::Length::from(si::Length::from_value(seconds(n))),
            |x| x.value * x.value,
            |x| theirs::Area::from(si::Length::from(x) * si::Length::from(x)).value;

        "Duration: add": |n| (seconds(n), duration(n)),
            |(t, d)| t + d.as_secs_f64(),
            |(t, d)| (Seconds::from_value(t) + d).value();
        "Duration: compare": |n| (seconds(n) + 0.5, duration(n)),
            |(t, d)| t < d.as_secs_f64(),
            |(t, d)| Seconds::from_value(t) < d;
        "Duration: to f64": duration,
            |d| d.as_secs_f64(),
            |d| Seconds::try_from(d).unwrap().value();
        "Duration: from f64": seconds,
            |t| Duration::try_from_secs_f64(t).ok(),
            |t| Duration::try_from(t * u!("s")).ok();
        "Duration: to whole ms": duration,
            |d| u32::try_from(d.as_millis()).ok().filter(|_| d.subsec_nanos() % 1_000_000 == 0),
            |d| Millis::try_from(d).ok().map(|t| t.value());
        "Duration: from whole ms": |n| n,
            |n| Duration::from_millis(n.into()),
            |n| Duration::try_from(Millis::from_value(n)).unwrap();

        "jiff: add": |n| (seconds(n), -SignedDuration::from_millis(n.into()) / 2),
            |(t, d)| t + d.as_secs_f64(),
            |(t, d)| (Seconds::from_value(t) + d).value();
        "jiff: from f64": |n| -seconds(n),
            |t| SignedDuration::try_from_secs_f64(t).ok().map(|d| d.as_nanos()),
            |t| SignedDuration::try_from(t * u!("s")).ok().map(|d| d.as_nanos());
        "chrono: add": |n| (seconds(n), -TimeDelta::milliseconds(n.into()) / 2),
            |(t, d)| t + d.as_seconds_f64(),
            |(t, d)| (Seconds::from_value(t) + d).value();
        "chrono: from whole ms": |n| -i64::from(n),
            TimeDelta::try_milliseconds,
            |n| TimeDelta::try_from(n * u!("ms")).ok();

        "fugit: to whole ms": MillisDurationU32::from_ticks,
            |d| d.as_ticks(),
            |d| Millis::try_from(d).unwrap().value();
        "fugit: 32768 Hz ticks to f64": RtcTicks::from_ticks,
            |d| d.as_secs_f64(),
            |d| Seconds::try_from(d).unwrap().value();
        "fugit: whole ms to 32768 Hz ticks": |n| n / 125 * 125,
            |n| (n / 125).checked_mul(4096).filter(|_| n % 125 == 0).map(RtcTicks::from_ticks),
            |n| RtcTicks::try_from(Millis::from_value(n)).ok();
        "fugit: whole kHz to a rate": |n| n,
            |n| n.checked_mul(1000).map(HertzU32::from_raw),
            |n| HertzU32::try_from(u!("kHz") * n).ok();

        "glam 0.32: a step": |n| Vec3::splat(n as f32),
            |v| v + v * 0.5,
            |v| (v * u!("m") + v * u!("m/s") * (u!("s") * 0.5)).value();
    }
}
