//! A vector type of the user's own, on the public traits.

use core::ops::{Add, AddAssign, Div, Mul};

use unitful::generic::{Rescale, Scaling, Vector};
use unitful::prelude::*;

#[derive(Clone, Debug, PartialEq)]
struct Arrow(Vec<f32>);

impl Mul<f32> for Arrow {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        Self(self.0.iter().map(|x| x * factor).collect())
    }
}

impl Div<f32> for Arrow {
    type Output = Self;
    fn div(self, divisor: f32) -> Self {
        Self(self.0.iter().map(|x| x / divisor).collect())
    }
}

impl AddAssign for Arrow {
    fn add_assign(&mut self, other: Self) {
        self.0.iter_mut().zip(other.0).for_each(|(x, y)| *x += y);
    }
}

impl Add for Arrow {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self += other;
        self
    }
}

impl Number for Arrow {}

impl Vector for Arrow {
    type Scalar = f32;
}

impl Rescale for Arrow {
    fn rescale(self, scaling: impl Scaling) -> Self {
        Self(self.0.iter().map(|&x| scaling.apply(x)).collect())
    }
}

#[test]
fn floats_and_their_quantities_scale_it() {
    let velocity = u!("m/s") * Arrow(vec![2.0, -4.0]);
    let step = u!("ms") * 500.0;
    assert_eq!((&velocity * step).value_in(u!("m")), Arrow(vec![1.0, -2.0]));
    assert_eq!(step * &velocity, &velocity * step);
    assert_eq!((&velocity / (u!("s") * 2.0)).value_in(u!("m/s^2")), Arrow(vec![1.0, -2.0]));
    assert_eq!(velocity.clone() * 0.5, &velocity / 2.0);
    assert_eq!((3.0 * &velocity).value(), Arrow(vec![6.0, -12.0]));

    let mut position = u!("cm") * Arrow(vec![1.0, 1.0]);
    position += velocity * step;
    position *= 3.0;
    position /= 2.0;
    assert_eq!(position.value(), Arrow(vec![151.5, -298.5]));
}
