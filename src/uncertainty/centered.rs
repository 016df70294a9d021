//! Observations as their mean and their deviations from it.

use alloc::vec::Vec;

use crate::stats::{Origin, Squares, Total};

pub struct Centered {
    pub mean: f64,
    /// The root of the sum of the squared deviations.
    pub length: f64,
    /// The deviations over `length`, or zeros if all observations are equal.
    pub direction: Vec<f64>,
}

impl Centered {
    /// `None` if there are no observations, or one is not finite.
    pub fn new(mut numbers: Vec<f64>) -> Option<Self> {
        let (origin, count) = (Origin::new(*numbers.first()?), numbers.len() as f64);
        let offset = sum(numbers.iter().map(|&number| origin.distance_to(number))) / count;
        numbers.iter_mut().for_each(|number| *number = origin.distance_to(*number) - offset);
        let length = length(numbers.iter().copied());
        numbers.iter_mut().filter(|deviation| **deviation != 0.0).for_each(|it| *it /= length);
        length.is_finite().then(|| Self { mean: origin.plus(offset), length, direction: numbers })
    }
}

/// The sample correlation of paired observations, given the `direction` of each.
pub fn correlation(a: &[f64], b: &[f64]) -> f64 {
    sum(a.iter().zip(b).map(|(a, b)| a * b)).clamp(-1.0, 1.0)
}

/// The root of the sum of the squares.
pub fn length(numbers: impl Iterator<Item = f64>) -> f64 {
    let mut squares = Squares::new();
    numbers.for_each(|number| squares.add(number, 1.0));
    squares.root_of_mean(1.0)
}

fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let mut total = Total::new();
    terms.for_each(|term| total.add(term));
    total.value()
}
