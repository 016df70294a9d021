//! Users' units and dimensions, and results of generic functions, for `.ci/editor/check.py`.

use unitful::generic::{DivUnits, MulUnits, Product, Quotient};
use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot", prefixes }
unit! { Fortnight = "14 d", symbol = "ftn" }
affineunit! { DegReaumur = "218.52 {Reaumur}", symbol = "°Ré" }
unit! { Reaumur = "5/4 K", symbol = "Ré" }
dimension! { Money, base = Dollar, symbol = "USD", prefixes }
unit! { Cent = "1/100 {Dollar}", symbol = "¢" }
unit! { Stroll = "{Smoot}/{Fortnight}", symbol = "stroll" }
unit! { Dash = "1000 {Stroll}", symbol = "dash" }
affineunit! { Tmp117 = "0 °C", step = "1/128 K", symbol = "tick" }
derived_dimension! { Jerk = "m/s^3" }
preferunits! { Cgs, base = ["cm", "g"] }

fn own_units() {
    let bridge = 364.4 * Smoot;
    let area = bridge * bridge;
    let pace = bridge / (2.0 * Fortnight);
    let back = pace * (1.0 * Fortnight);
    let twice = bridge + bridge;
    let mixed = bridge + 1.0 * u!("m");
    let written = 2.0 * u!("k{Smoot}/hr");
    let exact = (3 * Smoot).to(u!("in"));
    let reading = (20.0 * DegReaumur).to(u!("°C"));
    let preferred = 1.0 * u!("J", Cgs) + 1.0 * u!("cal");
    let jerk = 1.0 * u!("m/s^3");
    let dash = 2.0 * Dash;
    let register = Tmp117 * 3200i16;
    let rise = register - register;
    let in_braces = u!("{Smoot}", Cgs);
}

fn own_dimensions() {
    let price = 0.3 * u!("{Dollar}/kWh");
    let cost = price * (12.0 * u!("kWh"));
    let total = cost + 50.0 * Cent;
    let wage = total / (1.0 * u!("hr"));
    let cents = (3 * Dollar).to(Cent);
    let dollars = number_of(3.0 * Dollar);
}

fn number_of<Q: Money>(money: Q) -> Q::Value {
    money.value()
}

fn defined_in_a_function() {
    unit! { Pace = "30 in", symbol = "pace" }
    dimension! { Crowd, base = Person, symbol = "person" }
    let walk = 100.0 * Pace;
    let speed = walk / (1.0 * u!("min"));
    let density = 3.0 * Person / (walk * walk);
}

fn perimeter<U: LengthUnits + ScalarUnits>(width: Qty<U>, height: Qty<U>) -> Qty<U> {
    (width + height) * 2.0
}

fn travel<T: Real>(speed: impl Velocity<Value = T>, time: impl Time<Value = T>) -> Qty<u!("m"), T> {
    speed.to(u!("m/s")) * time.to(u!("s"))
}

fn square<Q: std::ops::Mul + Copy>(side: Q) -> Q::Output {
    side * side
}

fn product<A: MulUnits<B>, B: ScalarUnits, T: Real>(
    a: Qty<A, T>,
    b: Qty<B, T>,
) -> Qty<Product<A, B>, T> {
    a * b
}

fn slope<Y: DivUnits<X>, X: ScalarUnits>(rise: Qty<Y>, run: Qty<X>) -> Qty<Quotient<Y, X>> {
    rise / run
}

fn generic_functions() {
    let work = product(2.0 * u!("kg m/s^2"), 3.0 * u!("ft"));
    let sensitivity = slope(6.0 * u!("mV"), 2.0 * u!("K"));
    let resistance = slope(6.0 * u!("kg m^2/(s^3 A)"), 2.0 * u!("A"));
    let fence = perimeter(3.0 * u!("ft"), 4.0 * u!("ft"));
    let distance = travel(90.0 * u!("km/hr"), 2.0 * u!("min"));
    let area = square(fence);
    let converted: Qty<u!("m^2")> = area.convert();
    let average = mean([fence, fence]);
    let parsed = uparse("12 km").unwrap();
}

fn main() {
    own_units();
    own_dimensions();
    defined_in_a_function();
    generic_functions();
}
