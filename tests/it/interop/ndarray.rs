use std::cell::Cell;
use std::ops::Add;

use ndarray::{Array1, Axis, array, s};
use unitful::prelude::*;

#[test]
fn arithmetic_goes_element_by_element() {
    let distance = u!("km") * array![1.0, 3.0];
    let time = array![100f64, 200.0] * u!("s");
    assert_eq!((&distance / &time).value_in(u!("m/s")), array![10.0, 15.0]);
    assert_eq!((&distance * &distance).to_string(), "[1, 9] km^2");
    assert_eq!((1.0 / &time).value_in(u!("mHz")), array![10.0, 5.0]);
    assert_eq!((2.0 * u!("N") * &distance).value_in(u!("kJ")), array![2.0, 6.0]);
    assert_eq!((array![1.0, 2.0] * (2.0 * u!("g"))).to_string(), "[2, 4] g");
    for double in [2.0 * &distance, &distance * 2.0, 2 * &distance, &distance - -&distance] {
        assert_eq!(double.value(), array![2.0, 6.0]);
    }
}

#[test]
fn sums_promote_and_broadcast() {
    let grid = u!("m") * array![[1.0, 2.0], [3.0, 4.0]];
    let row = u!("cm") * array![50.0, 25.0];
    assert_eq!((&grid + &row).value(), array![[1.5, 2.25], [3.5, 4.25]]);
    assert_eq!((&row + 1.0 * u!("m")).value(), array![1.5, 1.25]);
    assert_eq!((1.0 * u!("m") - &row).value(), array![0.5, 0.75]);
    assert_eq!(row, u!("mm") * array![500.0, 250.0]);
    assert_ne!(row, u!("mm") * array![500.0]);
}

#[test]
fn an_owned_array_changes_in_place() {
    let mut position = u!("m") * array![1.0, 2.0, 3.0];
    let velocity = u!("cm/s") * array![50.0, 0.0, -50.0];
    let address = position.value_ref().as_ptr();
    position += &velocity * (2.0 * u!("s"));
    position -= 1.0 * u!("m");
    position *= 2.0;
    let mut tail = position.slice_mut(s![1..]);
    tail += 50.0 * u!("cm");
    position.set(0, 1.0 * u!("km"));
    let position = position.to(u!("mm"));
    assert_eq!(position.value_ref().as_ptr(), address);
    assert_eq!(position.value(), array![1e6, 2500.0, 2500.0]);
}

#[test]
fn a_borrowed_side_in_the_promoted_unit_is_not_copied() {
    let (meters, centimeters) = (u!("m") * array![1.0, 2.0], u!("cm") * array![50.0, 25.0]);
    let address = centimeters.value_ref().as_ptr();
    let difference = &meters - centimeters;
    assert_eq!(difference.value_ref().as_ptr(), address);
    assert_eq!(difference.value(), array![0.5, 1.75]);
}

#[test]
fn borrowing_clones_no_more_than_without_units() {
    thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });
    struct Counted;
    impl Number for Counted {}
    impl Clone for Counted {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Self
        }
    }
    impl Add for Counted {
        type Output = Self;
        fn add(self, _: Self) -> Self {
            self
        }
    }
    let make = || Array1::from_shape_simple_fn(10, || Counted);
    let _ = (&make() + &make(), make() + &make());
    let bare = CLONES.take();
    let make = || u!("m") * make();
    let _ = (&make() + &make(), make() + &make());
    assert_eq!(CLONES.get(), bare);
}

#[test]
fn views_and_shared_arrays_leave_their_source_alone() {
    let mut lengths = u!("m") * array![1.0, 2.0, 3.0];
    assert_eq!(lengths.view().value_in(u!("cm")), array![100.0, 200.0, 300.0]);
    assert_eq!(lengths.slice_mut(s![..;2]).value_in(u!("cm")), array![100.0, 300.0]);
    let steps = &lengths.slice(s![1..]) - &lengths.slice(s![..-1]);
    assert_eq!(steps, u!("m") * array![1.0, 1.0]);

    let shared = lengths.value().into_shared();
    assert_eq!((u!("m") * shared.clone()).to(u!("cm")).at(0).value(), 100.0);
    assert_eq!(shared, array![1.0, 2.0, 3.0]);
}

#[test]
fn reductions_give_quantities() {
    let resistance = u!("Ω") * array![[1.0, 2.0], [3.0, 4.0]];
    let current = u!("A") * array![3.0, 4.0];
    assert_eq!(resistance.dot(&current).value_in(u!("V")), array![11.0, 25.0]);
    assert_eq!(resistance.t().dot(&resistance).at([0, 1]), 14.0 * u!("Ω^2"));
    assert_eq!(current.dot(&array![1.0, -1.0]), -1.0 * u!("A"));
    assert_eq!(current.norm().to_string(), "5 A");
    assert_eq!(resistance.sum().to_string(), "10 Ω");
    assert_eq!(resistance.sum_axis(Axis(0)).to_string(), "[4, 6] Ω");
}

#[test]
fn readings_and_levels_convert_and_shift() {
    let probes = u!("°F") * array![32.0, 212.0];
    assert_eq!(probes.mean().unwrap(), 50.0 * u!("°C"));
    assert_eq!((&probes - 0.0 * u!("°C")).value_in(u!("K")), array![0.0, 100.0]);
    assert_eq!(probes.value_in(u!("°C")), array![0.0, 100.0]);
    assert_eq!((u!("K") * Array1::<f64>::zeros(0)).mean(), None);

    let levels = (u!("W") * array![1.0, 10.0]).to(u!("dBm")) + 3.0 * u!("dB");
    assert_eq!(levels.value(), array![33.0, 43.0]);
}

#[test]
fn elements_can_be_quantities() {
    let lengths = array![1.0 * u!("m"), 2.0 * u!("m")];
    assert_eq!((&lengths + &lengths).sum(), 6.0 * u!("m"));
    assert_eq!((&lengths * 2.0)[1], 4.0 * u!("m"));
    assert_eq!(Array1::<Qty<u!("m")>>::zeros(2).to_string(), "[0 m, 0 m]");
    assert_eq!(Quantity::from(lengths.view()).to_quantities(), lengths);
}
