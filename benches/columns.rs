//! `Converter` on a million floats, against the loop that one would write by hand.
//!
//! Run it with `cargo bench -p unitful-benches --bench columns`. Each job converts the same memory
//! there and back, so that the numbers stay in range.

mod support;

use std::cell::RefCell;
use std::hint::black_box;

use support::Comparison;
use unitful::Converter;
use unitful::prelude::*;

const NUMBERS: usize = 1_000_000;

fn main() {
    macro_rules! jobs {
        ($($float:ident)*) => {$(
            compare::<$float>("km/hr", "m/s", |x| x * (5.0 / 18.0), |x| x * 3.6);
            compare::<$float>("mm", "m", |x| x / 1000.0, |x| x * 1000.0);
            compare::<$float>("°C", "K", |x| x + 273.15, |x| x - 273.15);
        )*};
    }
    jobs!(f64 f32);
    // In `f32` only the division takes 212 °F to 100 °C.
    compare::<f64>("°F", "°C", |x| (x - 32.0) * (5.0 / 9.0), |x| x * 1.8 + 32.0);
    compare::<f32>("°F", "°C", |x| (x - 32.0) / 1.8, |x| x * 1.8 + 32.0);
}

fn compare<R: Real>(from: &str, to: &str, there: impl Fn(R) -> R, back: impl Fn(R) -> R) {
    #[inline(never)]
    fn each<R: Copy>(numbers: &mut [R], convert: impl Fn(R) -> R) {
        numbers.iter_mut().for_each(|x| *x = convert(*x));
    }

    let job = format!("{} {from} and {to}", std::any::type_name::<R>());
    let [from, to]: [DynUnits; 2] = [from, to].map(|units| black_box(units).parse().unwrap());
    let converters = [(from, to), (to, from)].map(|(from, to)| Converter::new(from, to).unwrap());

    let mut rng = fastrand::Rng::with_seed(1);
    let numbers: Vec<R> = (0..NUMBERS).map(|_| R::literal(100.0 + 50.0 * rng.f64())).collect();
    let agree = |&x: &R| converters.map(|it| it.convert(x)) == [there(x), back(x)];
    assert!(numbers.iter().all(agree), "{job}: results differ");

    let numbers = RefCell::new(numbers);
    Comparison::new(job)
        .with("bare", || {
            each(black_box(&mut numbers.borrow_mut()), &there);
            each(black_box(&mut numbers.borrow_mut()), &back);
        })
        .with("convert_slice", || {
            for converter in black_box(&converters) {
                converter.convert_slice(black_box(&mut numbers.borrow_mut()));
            }
        })
        .with("convert", || {
            for converter in black_box(converters) {
                each(black_box(&mut numbers.borrow_mut()), move |x| converter.convert(x));
            }
        })
        .run();
}
