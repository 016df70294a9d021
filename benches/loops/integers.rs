//! Sums of `i32` millivolts and volts. The bare loops are as careful as the library: a result is
//! right, or they panic. uom has no side here, as it would store whole volts.

use std::hint::black_box;

use unitful::{Qty, Ratio, u};

use crate::LENGTH;
use crate::support::Comparison;

type Millivolts = Qty<u!("mV"), i32>;
type Volts = Qty<u!("V"), i32>;

#[inline(never)]
fn bare_in_place(millivolts: &[i32], volts: &[i32], sums: &mut [i32]) {
    for ((sum, &millivolts), &volts) in sums.iter_mut().zip(millivolts).zip(volts) {
        *sum = (i64::from(millivolts) + 1000 * i64::from(volts)).try_into().unwrap();
    }
}

#[inline(never)]
fn unitful_in_place(millivolts: &[Millivolts], volts: &[Volts], sums: &mut [Millivolts]) {
    for ((sum, &(mut millivolts)), &volts) in sums.iter_mut().zip(millivolts).zip(volts) {
        millivolts += volts;
        *sum = millivolts;
    }
}

#[inline(never)]
fn bare_sum(millivolts: &[i32], volts: &[i32], sums: &mut [Ratio<i32>]) {
    for ((sum, &millivolts), &volts) in sums.iter_mut().zip(millivolts).zip(volts) {
        let numer = i64::from(millivolts) + 1000 * i64::from(volts);
        *sum = Ratio::new(numer.try_into().unwrap(), 1000);
    }
}

#[inline(never)]
fn unitful_sum(millivolts: &[Millivolts], volts: &[Volts], sums: &mut [Ratio<i32>]) {
    for ((sum, &millivolts), &volts) in sums.iter_mut().zip(millivolts).zip(volts) {
        *sum = (millivolts + volts).value();
    }
}

pub fn compare() {
    let x: [i32; LENGTH] = std::array::from_fn(|index| 37 * index as i32 - 5000);
    let y = x.map(|x| x % 24);
    let (millivolts, volts) = (x.map(|x| u!("mV") * x), y.map(|y| u!("V") * y));

    let (mut bare, mut ours) = (x, millivolts);
    bare_in_place(&x, &y, &mut bare);
    unitful_in_place(&millivolts, &volts, &mut ours);
    assert_eq!(ours.map(Millivolts::value), bare);
    Comparison::new("i32 mV += V")
        .with("bare", || bare_in_place(black_box(&x), &y, black_box(&mut bare)))
        .with("unitful", || unitful_in_place(black_box(&millivolts), &volts, black_box(&mut ours)))
        .run();

    let [mut bare, mut ours] = [x.map(Ratio::from_integer); 2];
    bare_sum(&x, &y, &mut bare);
    unitful_sum(&millivolts, &volts, &mut ours);
    assert_eq!(ours, bare);
    Comparison::new("i32 mV + V, a Ratio")
        .with("bare", || bare_sum(black_box(&x), &y, black_box(&mut bare)))
        .with("unitful", || unitful_sum(black_box(&millivolts), &volts, black_box(&mut ours)))
        .run();
}
