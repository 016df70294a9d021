//! The time types of other crates, and a duration beside a float time. Expected values come from each
//! crate's own arithmetic, and from big rationals.

use core::time::Duration;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use unitful::prelude::*;

/// The whole number nearest to `number * numer / denom`, with ties to even.
fn nearest_count(number: f64, numer: u64, denom: u64) -> i128 {
    let exact =
        BigRational::from_float(number).unwrap() * BigInt::from(numer) / BigInt::from(denom);
    let rounded = exact.round().to_integer().to_i128().unwrap();
    let is_tie = exact.fract().abs() == BigRational::new(1.into(), 2.into());
    if is_tie && rounded % 2 != 0 { rounded - rounded.signum() } else { rounded }
}

/// Positive floats of all sizes. Half of them are within a few ulps of a tie between two ticks.
fn floats(ticks_per_unit: f64, largest: i32) -> impl Iterator<Item = f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..3000).map(move |_| {
        let number = rng.f64() * 10f64.powi(rng.i32(-12..largest));
        let tie = ((number * ticks_per_unit).floor() + 0.5) / ticks_per_unit;
        if rng.bool() { number } else { f64::from_bits(tie.to_bits() + rng.u64(0..3) - 1) }
    })
}

#[test]
fn a_float_in_any_unit_rounds_to_the_nearest_nanosecond() {
    for seconds in floats(1e9, 19) {
        assert_eq!(Duration::try_from(seconds * u!("s")), Ok(Duration::from_secs_f64(seconds)));
    }
    for hours in floats(3.6e12, 12) {
        let nanoseconds = Duration::try_from(hours * u!("hr")).unwrap().as_nanos() as i128;
        assert_eq!(nanoseconds, nearest_count(hours, 3_600_000_000_000, 1), "{hours}");
    }
    for picoseconds in floats(1e-3, 25) {
        let nanoseconds = Duration::try_from(picoseconds * u!("ps")).unwrap().as_nanos() as i128;
        assert_eq!(nanoseconds, nearest_count(picoseconds, 1, 1000), "{picoseconds}");
    }
}

#[test]
fn a_duration_becomes_the_float_that_its_digits_parse_to() {
    let mut rng = fastrand::Rng::with_seed(2);
    let random =
        (0..3000).map(|_| Duration::new(rng.u64(..) >> rng.u32(..64), rng.u32(..1_000_000_000)));
    // Just above a tie between two `f32`s, by less than an `f64` can tell.
    for duration in random.chain([Duration::new((1 << 40) + (1 << 16), 1)]) {
        let digits = format!("{}e-9", duration.as_nanos());
        assert_eq!(
            Qty::<u!("s")>::try_from(duration).unwrap().value().to_string(),
            digits.parse::<f64>().unwrap().to_string()
        );
        assert_eq!(Ok(Qty::<u!("s"), f32>::try_from(duration).unwrap().value()), digits.parse());
    }
}

#[test]
fn the_advice_for_a_fraction_of_a_unit_rounds_it() -> Result<(), unitful::ConversionError> {
    let x = Duration::from_micros(1500);
    let error = Qty::<u!("ms"), u32>::try_from(x).unwrap_err().to_string();
    let call = r#"`Qty::<u!("ms"), Ratio<i128>>::try_from(x)?.round_to(u!("ms")).try_cast()?`"#;
    assert!(error.contains("not a whole number of `ms`") && error.ends_with(call), "{error}");
    let rounded: Qty<u!("ms"), u32> =
        Qty::<u!("ms"), Ratio<i128>>::try_from(x)?.round_to(u!("ms")).try_cast()?;
    assert_eq!(rounded.value(), 2);

    // Rounding would not help here, so the error does not suggest it.
    let error = Qty::<u!("ms"), u8>::try_from(Duration::from_micros(300_500)).unwrap_err();
    assert!(error.to_string().ends_with("does not fit `u8`"), "{error}");
    Ok(())
}

#[test]
#[allow(clippy::op_ref)]
fn a_duration_moves_a_float_time_in_the_units_of_that_time() {
    let step = Duration::from_millis(1500);
    assert_eq!((2.0 * u!("s") + step).to_string(), "3.5 s");
    assert_eq!((u!("ms") * 2000_f32 - &step).to_string(), "500 ms");
    assert_eq!((&(1.0 * u!("min")) - step).to_string(), "0.975 min");

    let mut time = unitful::si::f32::Time::ZERO;
    time += step;
    time -= &Duration::from_secs(2);
    assert_eq!(time.value(), -0.5);

    affineunit! { AfterNoon = "12 hr", symbol = "pm" }
    assert_eq!((1.0 * AfterNoon + Duration::from_secs(1800)).to_string(), "1.5 pm");
    assert!(1.0 * AfterNoon == Duration::from_secs(13 * 3600));

    fn generic<T: Real>(time: Qty<u!("ms"), T>, limit: Duration) -> bool {
        time + limit > limit
    }
    assert!(generic(1.0 * u!("ms"), step));
}

#[test]
fn a_float_time_equals_the_duration_of_the_same_digits() {
    for milliseconds in 0..5000_u32 {
        let duration = Duration::from_millis(milliseconds.into());
        let digits = format!("{milliseconds}e-3");
        assert!(digits.parse::<f64>().unwrap() * u!("s") == duration);
        assert!(u!("s") * digits.parse::<f32>().unwrap() == duration);
        let time = f64::from(milliseconds) * u!("ms");
        assert!(time == duration && time <= duration && time >= duration);
        assert!(time < duration + Duration::from_nanos(1) && 0.0 * u!("s") + duration == duration);
    }
    assert!(-1.0 * u!("s") < Duration::ZERO && f64::INFINITY * u!("s") > Duration::MAX);
    assert_eq!((f64::NAN * u!("s")).partial_cmp(&Duration::ZERO), None);
}

/// The tests that jiff and chrono share. `$count` is the crate's own count of nanoseconds.
#[cfg(any(feature = "chrono", feature = "jiff"))]
macro_rules! signed {
    ($type:ty, $from_millis:expr, $from_nanos:expr, $count:expr) => {
        use unitful::prelude::*;

        #[test]
        fn both_signs_convert_exactly() {
            let mut rng = fastrand::Rng::with_seed(3);
            for _ in 0..2000 {
                let count = rng.i64(-i64::MAX..) >> rng.u32(..64);
                let time = u!("ms") * count;
                assert_eq!(<$type>::try_from(time), Ok($from_millis(count)));
                assert_eq!($from_millis(count).try_into(), Ok(time));
                assert_eq!(<$type>::try_from(u!("ns") * count), Ok($from_nanos(count)));
            }
            assert!(<$type>::try_from(-1500 * u!("ps")).is_err());
            assert!(Qty::<u!("s"), i64>::try_from($from_millis(-1500)).is_err());
            assert!(Qty::<u!("ms"), u64>::try_from($from_millis(-1)).is_err());
            let exact = Qty::<u!("s"), Ratio<i8>>::try_from($from_millis(-1500)).unwrap();
            assert_eq!(exact.to_string(), "-3/2 s");
        }

        #[test]
        fn a_negative_float_rounds_to_the_nearest_nanosecond() {
            for seconds in super::floats(1e9, 15).chain([1.0 / 1024.0, 3.0 / 1024.0, 5e-324]) {
                let count = $count(<$type>::try_from(-seconds * u!("s")).unwrap());
                assert_eq!(count, super::nearest_count(-seconds, 1_000_000_000, 1), "{seconds}");
            }
        }

        #[test]
        fn the_ends_of_the_range_hold_and_one_more_is_an_error() {
            for (end, more) in [(<$type>::MIN, -1), (<$type>::MAX, 1)] {
                let time = Qty::<u!("ns"), i128>::try_from(end).unwrap();
                assert_eq!(time.value(), $count(end));
                assert_eq!(time.try_into(), Ok(end));
                assert!(<$type>::try_from(time + u!("ns") * more as i128).is_err());
            }
            for seconds in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1e19, -1e19, -1e300] {
                assert!(<$type>::try_from(seconds * u!("s")).is_err(), "{seconds}");
            }
        }

        #[test]
        fn it_stands_to_the_right_of_every_operator() {
            let (back, mut time) = ($from_millis(-1500), 1.0 * u!("s"));
            assert_eq!((3.0 * u!("m") / back).to_string(), "-2 m s^-1");
            assert_eq!((u!("W") * 2_f32 * back).to_string(), "-3 W s");
            assert_eq!([time + back, time - back].map(|it| it.value()), [-0.5, 2.5]);
            time += back;
            assert!(time > back && time == $from_millis(-500));
        }
    };
}

#[cfg(feature = "jiff")]
mod with_jiff {
    use jiff::SignedDuration;

    signed!(
        SignedDuration,
        SignedDuration::from_millis,
        SignedDuration::from_nanos,
        |it: SignedDuration| it.as_nanos()
    );
}

#[cfg(feature = "chrono")]
mod with_chrono {
    use chrono::TimeDelta;

    fn count(delta: TimeDelta) -> i128 {
        let whole = delta.num_milliseconds();
        let rest = (delta - TimeDelta::milliseconds(whole)).num_nanoseconds().unwrap();
        i128::from(whole) * 1_000_000 + i128::from(rest)
    }

    signed!(TimeDelta, TimeDelta::milliseconds, TimeDelta::nanoseconds, count);
}

#[cfg(feature = "fugit")]
mod with_fugit {
    use fugit::{Duration, HertzU32, KilohertzU32, MillisDurationU32, NanosDurationU64, Rate};
    use unitful::prelude::*;

    type Rtc = Duration<u32, 1, 32_768>;

    #[test]
    fn ticks_convert_as_fugit_converts_them() {
        let mut rng = fastrand::Rng::with_seed(4);
        for ticks in (0..2000).map(|_| rng.u32(..) >> rng.u32(..32)).chain([0, u32::MAX]) {
            let time = Rtc::from_ticks(ticks);
            assert_eq!(Qty::<u!("s")>::try_from(time).unwrap().value(), time.as_secs_f64());
            assert_eq!(Rtc::try_from(time.as_secs_f64() * u!("s")), Ok(time));

            // 4096 ticks are 125 ms, and no fewer are a whole number of milliseconds.
            let whole = Rtc::from_ticks(ticks / 4096 * 4096);
            let milliseconds = Qty::<u!("ms"), u32>::try_from(whole).unwrap();
            let widened = Duration::<u64, 1, 32_768>::from(whole);
            assert_eq!(u64::from(milliseconds.value()), widened.as_millis());
            assert_eq!(Rtc::try_from(milliseconds), Ok(whole));
            assert_eq!(Qty::<u!("ms"), u32>::try_from(time).is_ok(), whole == time);

            let exact = Qty::<u!("s"), Ratio<u64>>::try_from(time).unwrap();
            assert_eq!(exact.value(), Ratio::new(ticks.into(), 32_768));
            assert_eq!(Rtc::try_from(exact), Ok(time));
        }
    }

    #[test]
    fn a_float_takes_the_nearest_tick_at_any_rate() {
        for milliseconds in super::floats(32.768, 8) {
            let ticks = Rtc::try_from(milliseconds * u!("ms")).unwrap().as_ticks();
            assert_eq!(i128::from(ticks), super::nearest_count(milliseconds, 32_768, 1000));
        }
        // A frame of NTSC video.
        for minutes in super::floats(1_800_000.0 / 1001.0, 15) {
            let frames = Duration::<u64, 1001, 30_000>::try_from(minutes * u!("min")).unwrap();
            assert_eq!(
                i128::from(frames.as_ticks()),
                super::nearest_count(minutes, 1_800_000, 1001)
            );
        }
    }

    #[test]
    fn what_no_count_equals_is_an_error() {
        let refusal =
            |result: Result<Rtc, unitful::ConversionError>| result.unwrap_err().to_string();
        assert!(refusal((1 * u!("ms")).try_into()).contains("`.cast::<f64>()`"));
        assert_eq!(Rtc::try_from((1 * u!("ms")).cast::<f64>()), Ok(Rtc::from_ticks(33)));
        assert!(refusal((-1e-9 * u!("s")).try_into()).contains("negative"));
        assert!(refusal((f64::NAN * u!("s")).try_into()).contains("NaN"));
        assert!(refusal((131_072 * u!("s")).try_into()).contains("more ticks than a `u32`"));
        assert!(MillisDurationU32::try_from(u!("ms") * (1_u64 << 32)).is_err());

        let longest = NanosDurationU64::from_ticks(u64::MAX);
        assert_eq!(Qty::<u!("ns"), u64>::try_from(longest).unwrap().try_into(), Ok(longest));
        assert!(Qty::<u!("ns"), i64>::try_from(longest).is_err());
        let days = Duration::<u64, 86_400, 1>::from_ticks(u64::MAX);
        let nanoseconds = Qty::<u!("ns"), u128>::try_from(days).unwrap().value();
        assert_eq!(nanoseconds, u128::from(u64::MAX) * 86_400_000_000_000);
    }

    #[test]
    fn rates_convert_unless_they_hold_an_angle() {
        assert_eq!(HertzU32::try_from(32.768 * u!("kHz")), Ok(HertzU32::from_raw(32_768)));
        assert_eq!(KilohertzU32::try_from(48 * u!("MHz")), Ok(KilohertzU32::MHz(48)));
        assert_eq!(KilohertzU32::kHz(400).try_into(), Ok(u!("Hz") * 400_000_u32));
        assert_eq!(Rate::<u64, 1, 60>::from_raw(90).try_into(), Ok(1.5 * u!("Hz")));
        assert!(KilohertzU32::try_from(1500 * u!("Hz")).is_err());

        let error = HertzU32::try_from(60.0 * u!("rpm")).unwrap_err().to_string();
        assert!(error.contains("`rpm` measures an angle") && error.contains("Cycles"), "{error}");
        assert!(Qty::<u!("rad/s")>::try_from(HertzU32::from_raw(1)).is_err());
    }
}
