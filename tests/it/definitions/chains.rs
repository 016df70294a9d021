//! Long chains of units, each defined from the last.
//!
//! If the size of a type grew exponentially along a chain, or if each link took a level of recursion,
//! this file would not compile.

use unitful::prelude::*;

/// Makes a module for each name but the first. It has `Start`, which is the `End` of the module before
/// it, and the items that `$items!` writes.
macro_rules! chain {
    ($items:ident: $last:ident) => {};
    ($items:ident: $previous:ident $next:ident $($later:ident)*) => {
        mod $next {
            use super::$previous::End as Start;
            $items!();
        }
        chain!($items: $next $($later)*);
    };
}

mod meters {
    unitful::unit! { #[allow(dead_code)] pub End = "1 m", symbol = "x" }
}

/// Ten links, which together double a unit.
macro_rules! multiples {
    () => {
        unitful::unit! { A = "2 {Start}", symbol = "x" }
        unitful::unit! { B = "3/2 {A}", symbol = "x" }
        unitful::unit! { C = "5 {B}", symbol = "x" }
        unitful::unit! { D = "1/3 {C}", symbol = "x" }
        unitful::unit! { E = "{D}", symbol = "x" }
        unitful::unit! { F = "0.2 {E}", symbol = "x" }
        unitful::unit! { G = "7 {F}", symbol = "x" }
        unitful::unit! { H = "2 {G}", symbol = "x" }
        unitful::unit! { I = "1/7 {H}", symbol = "x" }
        unitful::unit! { #[allow(dead_code)] pub End = "1 {I}", symbol = "x" }
    };
}

chain!(multiples: meters m1 m2 m3 m4 m5 m6 m7 m8 m9 m10 m11 m12 m13 m14 m15 m16 m17 m18 m19 m20);

#[test]
fn two_hundred_multiples_convert_exactly() {
    assert_eq!((1.0 * m20::End).value_in(u!("m")), 1_048_576.0);
    let meters: i64 = (3 * m20::End).value_in(u!("m"));
    assert_eq!(meters, 3 << 20);
    assert_eq!((1 * m19::End).value_in(m20::End), Ratio::new(1, 2));
}

/// Four links, of which each names two earlier ones. Together they multiply a unit by 32.
macro_rules! pairs {
    () => {
        unitful::unit! { A = "2 {Start}", symbol = "x", prefixes }
        unitful::unit! { B = "{A}^2/{Start}", symbol = "x" }
        unitful::unit! { C = "1000 {B}^2/k{A}", symbol = "x" }
        unitful::unit! { #[allow(dead_code)] pub End = "2 {C}^2/{B}", symbol = "x" }
    };
}

chain!(pairs: meters p1 p2 p3 p4 p5 p6 p7 p8);

#[test]
fn each_unit_may_name_two_earlier_ones() {
    assert_eq!((1.0 * p8::End).value_in(u!("m")), 32f64.powi(8));
    assert_eq!((1 * p2::End).value_in(u!("m")), 32 * 32);
}

#[test]
fn aliases_build_on_each_other() {
    type Speed = u!("ft/min");
    type Gain = u!("{Speed}/s");
    type Push = u!("kg {Gain}");
    type Work = u!("{Push} m");
    type Rate = u!("{Work}/hr");
    type Tension = u!("{Rate}/mA");
    assert_eq!(Tension::default(), u!("kg ft m/(min s hr mA)"));
}

#[test]
fn a_system_of_units_builds_up_to_resistance() {
    unit! { Foot = "0.3048 m", symbol = "foot" }
    unit! { Minute = "60 s", symbol = "minute" }
    unit! { Speed = "{Foot}/{Minute}", symbol = "v" }
    unit! { Gain = "{Speed}/{Minute}", symbol = "a" }
    unit! { Push = "2 kg {Gain}", symbol = "f" }
    unit! { Work = "{Push} {Foot}", symbol = "e" }
    unit! { Rate = "{Work}/{Minute}", symbol = "p" }
    unit! { Tension = "{Rate}/mA", symbol = "u" }
    unit! { Drag = "{Tension}^2/{Rate}", symbol = "r" }

    // 2 kg × (0.3048 m)² / (60 s)³ / 1 mA
    let volts = Ratio::new(2 * 3048 * 3048 * 1000, 10_000 * 10_000 * 60i64.pow(3));
    assert_eq!((1 * Tension).value_in(u!("V")), volts);
    assert_eq!((1 * Drag).value_in(u!("kΩ")), volts);
    assert_eq!((1.0 * Tension).value_in(u!("V")), *volts.numer() as f64 / *volts.denom() as f64);
}
