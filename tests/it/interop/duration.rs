use core::time::Duration;

use unitful::ConversionError;
use unitful::prelude::*;

fn refusal(result: Result<Duration, ConversionError>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn floats_become_durations() {
    assert_eq!(Duration::try_from(1.5 * u!("s")).unwrap(), Duration::from_millis(1500));
    assert_eq!(Duration::try_from(u!("hr") * 0.25f32).unwrap(), Duration::from_secs(900));
    assert_eq!(Duration::try_from(0.3 * u!("ms")).unwrap(), Duration::from_micros(300));
    assert_eq!(Duration::try_from(0.25 * u!("1/kHz")).unwrap(), Duration::from_micros(250));
    assert_eq!(Duration::try_from(1e40 * u!("qs")).unwrap().as_secs(), 10_000_000_000);
    for zero in [0.0, -0.0, 1e-10, 5e-324] {
        assert_eq!(Duration::try_from(zero * u!("s")).unwrap(), Duration::ZERO);
    }
}

#[test]
fn seconds_round_as_in_the_standard_library() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let seconds = rng.f64() * 10f64.powi(rng.i32(-10..21));
        let expected = Duration::try_from_secs_f64(seconds).ok();
        assert_eq!(Duration::try_from(seconds * u!("s")).ok(), expected, "{seconds}");
    }
    // 976,562.5 ns and 2,929,687.5 ns.
    for tie in [1.0 / 1024.0, 3.0 / 1024.0] {
        assert_eq!(Duration::try_from(tie * u!("s")).unwrap(), Duration::from_secs_f64(tie));
    }
}

#[test]
fn what_no_duration_equals_is_an_error() {
    for negative in [-1.0, -1e-12, -5e-324, f64::NEG_INFINITY] {
        assert!(refusal((negative * u!("s")).try_into()).contains("negative"));
    }
    assert!(refusal((-1 * u!("ps")).try_into()).contains("negative"));
    assert!(refusal((f64::NAN * u!("s")).try_into()).contains("NaN"));
    for long in [2f64.powi(64), 1e35, 1e300, f64::INFINITY] {
        assert!(refusal((long * u!("s")).try_into()).contains("longer"));
    }
    assert!(refusal((u!("min") * u64::MAX).try_into()).contains("longer"));
    assert!(refusal((u!("s") * u128::MAX).try_into()).contains("longer"));
    assert!(refusal((1500 * u!("ps")).try_into()).contains("whole number"));
    assert!(refusal((Ratio::new(1, 3) * u!("s")).try_into()).contains("whole number"));
}

#[test]
fn exact_numbers_stay_exact() {
    assert_eq!(Duration::try_from(u!("s") * u64::MAX).unwrap(), Duration::from_secs(u64::MAX));
    assert_eq!(Duration::try_from(u!("d") * 255u8).unwrap().as_secs(), 255 * 86_400);
    assert_eq!(Duration::try_from(Ratio::new(1801, 1800) * u!("hr")).unwrap().as_secs(), 3602);
    assert_eq!(Duration::try_from(3000 * u!("ps")).unwrap(), Duration::from_nanos(3));
    let beyond_i128 = u!("ys") * (3 * 10u128.pow(38));
    assert_eq!(Duration::try_from(beyond_i128).unwrap().as_secs(), 3 * 10u64.pow(14));

    let longest = Qty::<u!("ns"), u128>::try_from(Duration::MAX).unwrap();
    assert_eq!(longest.value(), Duration::MAX.as_nanos());
    assert_eq!(Duration::try_from(longest).unwrap(), Duration::MAX);
    assert!(Duration::try_from(longest + u!("ns") * 1u128).is_err());
}

#[test]
fn durations_become_quantities() {
    let time = Duration::from_secs(3602);
    assert_eq!(Qty::<u!("hr")>::try_from(time).unwrap().value(), 3602.0 / 3600.0);
    assert_eq!(Qty::<u!("hr"), f32>::try_from(time).unwrap().value(), 3602.0 / 3600.0);
    assert_eq!(Qty::<u!("hr"), Ratio<i16>>::try_from(time).unwrap().to_string(), "1801/1800 hr");
    assert_eq!(Qty::<u!("ms"), i32>::try_from(time).unwrap().value(), 3_602_000);
    assert!(Qty::<u!("hr"), i64>::try_from(time).is_err());
    assert!(Qty::<u!("ms"), u16>::try_from(time).is_err());
    assert!(Qty::<u!("qs"), f32>::try_from(Duration::MAX).is_err());
}

#[test]
fn a_time_with_its_own_zero_counts_from_the_absolute_one() {
    affineunit! { AfterNoon = "12 hr", symbol = "pm" }
    assert_eq!(Duration::try_from(-1 * AfterNoon).unwrap().as_secs(), 11 * 3600);
    assert!(Duration::try_from(-13.0 * AfterNoon).is_err());
    assert_eq!(Qty::<AfterNoon, i8>::try_from(Duration::from_secs(3600)).unwrap().value(), -11);
}
