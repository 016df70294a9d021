use core::convert::Infallible;

use rand::distr::Uniform;
use rand::distr::uniform::Error;
use rand::{RngExt, TryRng};
use unitful::prelude::*;

/// The feature brings none of rand's generators.
struct Seeded(fastrand::Rng);

impl TryRng for Seeded {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0.u32(..))
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0.u64(..))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.fill(bytes);
        Ok(())
    }
}

#[test]
fn ranges_draw_what_bare_ranges_draw() {
    let [mut with, mut without] = [7; 2].map(|seed| Seeded(fastrand::Rng::with_seed(seed)));
    let cold = Uniform::new(-40.0 * u!("°C"), 5.0 * u!("°C")).unwrap();
    let dice = Uniform::new_inclusive(1 * u!("s"), 6 * u!("s")).unwrap();
    for _ in 0..100 {
        let length = with.random_range(1.0 * u!("m")..2.0 * u!("m"));
        assert_eq!(length.value(), without.random_range(1.0..2.0));
        let delay = with.random_range(u!("ms") * 1u8..=u!("ms") * 3u8);
        assert_eq!(delay.value(), without.random_range(1u8..=3));
        assert_eq!(with.sample(cold).value(), without.sample(Uniform::new(-40.0, 5.0).unwrap()));
        let bare_dice = Uniform::new_inclusive(1i64, 6).unwrap();
        assert_eq!(with.sample(dice).value(), without.sample(bare_dice));
    }
}

#[test]
fn bad_ranges_are_errors() {
    assert_eq!(Uniform::new(2 * u!("m"), 2 * u!("m")).unwrap_err(), Error::EmptyRange);
    let endless = Uniform::new(0.0 * u!("m"), f64::INFINITY * u!("m"));
    assert_eq!(endless.unwrap_err(), Error::NonFinite);
}

#[test]
fn tagged_ranges_draw_what_bare_ranges_draw() {
    use unitful::si::f64::Angle;

    let [mut bare, mut tagged] = [7, 7].map(|seed| Seeded(fastrand::Rng::with_seed(seed)));
    let (low, high) = (Angle::from_value(-1.0), Angle::from_value(3.0));
    assert_eq!(tagged.random_range(low..high).value(), bare.random_range(-1.0..3.0));
    assert_eq!(tagged.random_range(low..=high).value(), bare.random_range(-1.0..=3.0));
    let drawn = tagged.sample(Uniform::new(low, high).unwrap());
    assert_eq!(drawn.value(), bare.sample(Uniform::new(-1.0, 3.0).unwrap()));
}
