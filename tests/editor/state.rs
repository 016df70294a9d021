//! Each step of a Kalman filter, for `.ci/editor/check.py`.

use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, Rate, State};

#[derive(Clone, Copy, State)]
struct Cart {
    x: Qty<u!("m")>,
    v: Qty<u!("m/s")>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    range: Qty<u!("km")>,
}

fn filter(cart: Cart, fix: Fix) {
    let f = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::v, 500.0 * u!("ms"));
    let h = Matrix::<Fix, Cart>::zeros().with(Fix::range, Cart::x, 1.0);
    let p = Covariance::from_std_devs(cart);
    let r = Covariance::from_std_devs(fix);

    let predicted = f * cart;
    let transposed = f.transpose();
    let spread = f * p * f.transpose() + p;
    let s = h * spread * h.transpose() + r;
    let inverse = s.try_inverse().unwrap();
    let k = spread * h.transpose() * inverse;
    let innovation = fix - h * predicted;
    let corrected = predicted + k * innovation;
    let narrowed = (Matrix::identity() - k * h) * spread;
    let halved = narrowed * 0.5;

    let doubt = narrowed.std_devs().v;
    let link = narrowed.get(Cart::x, Cart::v);
    let gain = k.get(Cart::v, Fix::range);
    let correlation = narrowed.correlation(Cart::x, Cart::v);
    let distance = s.mahalanobis_squared(innovation);
    let information = p.solve(cart).unwrap();
}

fn rates(cart: Cart) {
    let rate = Rate::zeros().with(Cart::x, cart.v);
    let acceleration = rate.get(Cart::v);
    let later = cart + rate * (2.0 * u!("ms"));
    let system = Matrix::<Rate<Cart>, Cart>::zeros().with(Cart::x, Cart::v, 1.0);
    let stiffness = system.get(Cart::v, Cart::x);
    let transition = system.transition(1.0 * u!("min"));
    let first = later.to_array()[0];
}

fn main() {
    let cart = Cart { x: 10.0 * u!("m"), v: 2.0 * u!("m/s") };
    filter(cart, Fix { range: 0.01 * u!("km") });
    rates(cart);
}
