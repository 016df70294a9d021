//! Another crate's units do all that built-in ones do.

#![cfg(test)]

extern crate downstream_defines as theirs;
extern crate measures;

use measures::prelude::*;
use theirs::{campus, Barg, DbK, Dollar, Money, Smoot, Wage};

mod ours {
    ::measures::unit! { pub Smoot = "2 {theirs::Smoot}", symbol = "smoot" }
    ::measures::dimension! { pub Money, base = Dollar, symbol = "USD" }
    ::measures::preferunits! { pub Campus, base = ["{Smoot}"] }
    use theirs;

    pub mod screen {
        ::measures::dimension! { pub Length, base = Pixel, symbol = "px" }
    }
    ::measures::tag! { pub Margin: screen::Length }
}

#[test]
fn converts() {
    assert_eq!((2 * Smoot).to(u!("in")).value(), 134);
    assert_eq!((0.0 * Barg).value_in(u!("bar")), 1.01325);
    assert_eq!((100.0 * u!("K")).value_in(DbK), 20.0);
}

#[test]
fn promotes() {
    assert_eq!((1 * Smoot + 1 * u!("m")).to_string(), "13509/5000 m");
    assert_eq!((67 * campus!("in") + 1 * Smoot).to_string(), "2 smoot");
}

#[test]
fn takes_prefixes_and_prints() {
    type Pace = Qty<u!("k{Smoot}/hr"), i64>;
    let pace: Pace = 2 * u!("k{Smoot}") / u!("hr");
    assert_eq!(format!("{:#}", pace), "2 ksmoot hr⁻¹");
    assert_eq!(pace.to(u!("in/hr")).value(), 134_000);
}

#[test]
fn has_dimension_traits() {
    fn daily<W: Wage<Value = f64>>(wage: W) -> impl Money<Value = f64> {
        wage.to(u!("{Dollar}/hr")) * (8.0 * u!("hr"))
    }
    assert_eq!(daily(1.0 * u!("{Dollar}/min")).value_in(Dollar), 480.0);
}

#[test]
fn is_not_taken_for_a_namesake() {
    assert_eq!((1 * ours::Smoot).to(Smoot).value(), 2);
    assert_eq!((1.0 * ours::Smoot / Smoot).value_in(NoUnits), 2.0);
    assert_eq!((8 * ours::screen::Pixel).tagged(ours::Margin).to_string(), "8 px");
    assert_ne!(ours::MoneyDim, theirs::MoneyDim);
    assert_eq!(upreferred(campus!("m") * u!("m", ours::Campus)).to_string(), "m^2");
}
