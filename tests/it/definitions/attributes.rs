//! Attributes and paths work on a definition as they do on any item.

#![deny(deprecated, unfulfilled_lint_expectations, unused)]

use unitful::prelude::*;
use unitful::{Tagged, tag};

#[test]
fn attributes_reach_every_item() {
    macro_rules! define {
        ($(#[$attribute:meta])* $visibility:vis $name:ident = $size:literal) => {
            unit! { $(#[$attribute])* $visibility $name = $size, symbol = "step" }
        };
    }
    define! { #[cfg(any())] pub Step = "1 {Missing}" }
    define! { #[cfg(test)] Step = "2 ft" }
    dimension! { #[cfg(any())] Score, base = Step, symbol = "pt" }
    dimension! { #[deprecated] Score, base = Point, symbol = "pt" }

    assert_eq!((1 * Step).to(u!("in")).value(), 24);
    #[expect(deprecated)]
    let point = Point;
    assert_eq!(point.to_string(), "pt");
}

#[test]
fn a_false_condition_removes_every_kind_of_definition() {
    affineunit! { #[cfg(any())] Own = "0 {Missing}", step = "2 {Missing}", symbol = "x" }
    logunit! { #[cfg(any())] Own = "1 {Missing}", symbol = "x", power }
    unit! { #[cfg_attr(all(), inline, cfg(any()))] Own = "{Missing}/{Absent}", symbol = "x" }
    derived_dimension! { #[cfg(any())] Own = "{Missing}" }
    preferunits! { #[cfg(any())] Own, base = ["{Missing}"] }
    tag! { #[cfg(any())] Own: Missing }
    tag! { #[cfg(any())] Own: missing::Length }
    tag! { #[cfg(test)] Own: Time }

    assert_eq!((2 * u!("s")).tagged(Own).to_string(), "2 s");
}

mod old {
    use unitful::prelude::*;

    unit! { #[deprecated] pub Rod = "5 m", symbol = "rod" }
    unit! { #[cfg_attr(test, doc = "Four rods.", deprecated)] pub Chain = "4 {Rod}", symbol = "ch" }
    affineunit! { #[deprecated] pub Mark = "1 {Rod}", step = "1/2 {Rod}", symbol = "mark" }
    logunit! { #[deprecated] pub DbRod = "1 {Rod}", symbol = "dBrod", power }
    derived_dimension! { #[deprecated] pub Pace = "s/{Rod}" }
    preferunits! { #[deprecated] pub Survey, base = ["{Rod}"] }
    unitful::tag! { #[deprecated] pub Depth: Length }
    unitful::tag! { #[deprecated(note = "use another")] pub Height: unitful::Length }
}

#[test]
fn only_a_use_of_a_deprecated_definition_warns() {
    macro_rules! each_warns {
        ($($value:expr),*) => {$(
            #[expect(deprecated)]
            let _ = $value;
        )*};
    }
    each_warns!(old::Rod, old::Chain, old::Mark, old::DbRod, old::PaceDim, old::Survey);
    each_warns!(old::Depth, old::Height);

    unit! { #[allow(deprecated)] Allowed = "2 {old::Chain}", symbol = "x" }
    unit! { #[expect(deprecated)] Expected = "3 {old::Rod}", symbol = "y" }
    assert_eq!((1 * Allowed + 1 * Expected).to_string(), "55 m");
}

mod screen {
    unitful::dimension! { pub Length, base = Pixel, symbol = "px" }
    unitful::derived_dimension! { pub Torque = "{Pixel}/s" }
}

mod renamed {
    #[allow(unused_imports)]
    pub use unitful::si::f64::Length;
}

#[test]
fn the_path_of_a_tag_leads_to_the_dimension_that_it_names() {
    use unitful::si;

    tag! { Margin: screen::Length }
    tag! { Scroll: screen::Torque }
    tag! { Border: self::screen::LengthDim }
    let margin: Tagged<Margin, _> = (8 * screen::Pixel).tagged(Margin);
    assert_eq!(margin.to_string(), "8 px");
    assert_eq!((8 * screen::Pixel / u!("s")).tagged(Scroll).to_string(), "8 px s^-1");
    assert_eq!((1 * screen::Pixel).tagged(Border).value(), 1);

    tag! { Bare: Length }
    tag! { Trait: ::unitful::Length }
    tag! { Alias: si::f64::Length }
    tag! { Exported: renamed::Length }
    tag! { Twist: si::f32::Torque }
    let meter = 1 * u!("m");
    let values = [meter.tagged(Bare).value(), meter.tagged(Trait).value()];
    assert_eq!(values, [meter.tagged(Alias).value(), meter.tagged(Exported).value()]);
    assert_eq!((2 * u!("N m")).tagged(Twist).value(), 2);
}

#[no_implicit_prelude]
mod without_prelude {
    ::unitful::dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }
    ::unitful::derived_dimension! { pub Wage = "{Dollar}/hr" }
    ::unitful::unit! { pub Cent = "1/100 {Dollar}", symbol = "ct" }
    ::unitful::unit! { pub Share = "k{Dollar}^2/{Cent}", symbol = "share" }
    ::unitful::affineunit! { pub Balance = "-5 {Dollar}", step = "5 {Cent}", symbol = "bal" }
    ::unitful::affineunit! { pub Profit = "100 {Dollar}", symbol = "profit" }
    ::unitful::logunit! { pub DbDollar = "1 {Dollar}", symbol = "dBUSD", power }
    ::unitful::preferunits! { pub Coins, base = ["{Cent}"] }
    ::unitful::tag! { pub Tax: Money }
    ::unitful::tag! { pub Height: ::unitful::Length }
    ::unitful::tag! { pub Tip: "{Cent}" }

    pub fn hourly() -> impl Wage<Value = f64> {
        0.5 * ::unitful::u!("{Dollar}/min", Coins)
    }
}

#[test]
fn every_macro_works_without_the_prelude() {
    use without_prelude::*;

    assert_eq!(hourly().value_in(u!("{Dollar}/hr")), 30.0);
    assert_eq!((1.0 * Share).value_in(Dollar), 1e8);
    assert_eq!((2200.0 * Balance).value_in(Profit), 5.0);
    assert_eq!((100.0 * Dollar).value_in(DbDollar), 20.0);
    assert_eq!((2 * Dollar).tagged(Tip).simplify().to_string(), "200 ct");
    assert_eq!((2 * Dollar).tagged(Tax).value(), (2 * u!("m")).tagged(Height).value());
}

#[test]
fn a_dimension_may_have_the_name_of_a_type_parameter() {
    dimension! { T, base = List, symbol = "list" }
    derived_dimension! { P = "{List}/s" }
    fn count(total: impl T<Value = i64>, rate: impl P<Value = i64>) -> i64 {
        total.value() + rate.value()
    }
    assert_eq!(count(1 * List, 2 * u!("{List}/s")), 3);
}
