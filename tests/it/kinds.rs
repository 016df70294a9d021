//! Free, context and fixed units: each pair of kinds, in both orders.

// Clippy counts the expansion of `u!`, and a context holds two of them.
#![allow(clippy::type_complexity)]

use std::cmp::Ordering::{Equal, Less};

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, ratio};
use crate::comparison::assert_order;

/// `at!("nm", "μm")` is nm with the context μm.
macro_rules! at {
    ($units:literal, $context:literal) => {
        u!($units).with_context(u!($context))
    };
}

/// Checks `+`, `-`, `promote`, `promote_unit` and the comparisons, on a smaller and a larger
/// quantity that are `$x` and `$y` in the units `$common`.
macro_rules! assert_meet {
    ($a:expr, $b:expr => $x:expr, $y:expr, $common:expr) => {{
        let (a, b, x, y) = ($a, $b, $x * $common, $y * $common);
        assert_same([a + b, b + a], [($x + $y) * $common; 2]);
        assert_same([a - b, b - a], [($x - $y) * $common, ($y - $x) * $common]);
        assert_same([promote(a, b), promote(b, a)], [(x, y), (y, x)]);
        assert_same(promote_unit(unit(a), unit(b)), $common);
        assert_order(a, Less, b);
    }};
}

/// Checks the product of two units, and of quantities in them.
macro_rules! assert_product {
    ($a:expr, $b:expr => $product:expr) => {{
        assert_same([$a * $b, $b * $a], [$product; 2]);
        assert_same([(2 * $a) * (3 * $b), (3 * $b) * (2 * $a)], [6 * $product; 2]);
    }};
}

#[test]
fn each_kind_is_a_type_and_a_constant() {
    const CONTEXT: ContextUnits<u!("nm"), u!("μm")> = u!("nm").with_context(u!("μm"));
    const FIXED: FixedUnits<u!("mm")> = u!("mm").fixed();
    const FREE: u!("nm") = CONTEXT.free();
    const GAP: Qty<FixedUnits<u!("mm")>> = Quantity::new(2.0, u!("mm")).fixed();
    const PITCH: Qty<ContextUnits<u!("mm"), u!("μm")>> = GAP.with_context(u!("μm"));
    const PLAIN: Qty<u!("mm")> = PITCH.free();
    assert_same((GAP, PITCH, PLAIN), (2.0 * FIXED, 2.0 * at!("mm", "μm"), 2.0 * u!("mm")));
    assert_same(CONTEXT.fixed(), FREE.fixed());
    assert_same(CONTEXT.with_context(FIXED), at!("nm", "mm"));
    assert!(CONTEXT == FREE && FIXED != FREE);
}

#[test]
fn free_with_free() {
    assert_meet!(1 * u!("km"), 2 * u!("km") => 1, 2, u!("km"));
    assert_meet!(1 * u!("hm"), 2 * u!("km") => 100, 2000, u!("m"));
}

#[test]
fn one_context() {
    assert_meet!(1 * at!("nm", "μm"), 2 * at!("nm", "μm") => 1, 2, at!("nm", "μm"));
    assert_meet!(1 * at!("mm", "μm"), 2 * at!("cm", "μm") => 1000, 20_000, at!("μm", "μm"));
    assert_same(1.0 * at!("μm", "μm") + 1.0 * at!("nm", "μm"), 1.001 * at!("μm", "μm"));
}

#[test]
fn different_contexts() {
    assert_meet!(1 * at!("nm", "μm"), 2 * at!("nm", "cm") => 1, 2, at!("nm", "m"));
    assert_meet!(1 * at!("hm", "μm"), 2 * at!("km", "cm") => 100, 2000, u!("m"));
    assert_near(1.0 * at!("μm", "μm") + 1.0 * at!("nm", "cm"), 1.001e-6 * u!("m"));
}

#[test]
fn context_with_free() {
    assert_meet!(1 * at!("nm", "μm"), 2 * u!("nm") => 1, 2, at!("nm", "μm"));
    assert_meet!(1 * at!("mm", "μm"), 2 * u!("cm") => 1000, 20_000, at!("μm", "μm"));
    assert_same(1.0 * at!("nm", "μm") + 1.0 * u!("mm"), 1000.001 * at!("μm", "μm"));
}

#[test]
fn fixed_with_any() {
    let mm = u!("mm").fixed();
    assert_meet!(1 * mm, 2 * mm => 1, 2, mm);
    assert_meet!(1 * mm, 2 * u!("mm") => 1, 2, mm);
    assert_meet!(1 * mm, 2 * u!("cm") => 1, 20, mm);
    assert_meet!(1 * mm, 2 * at!("mm", "cm") => 1, 2, mm);
    assert_meet!(1 * mm, 2 * at!("cm", "cm") => 1, 20, mm);
    assert_same(1 * mm + 2 * u!("μm"), ratio(501, 500) * mm);
    assert_order(1 * mm, Equal, 0.1 * u!("cm"));
}

#[test]
fn an_explicit_conversion_always_works() {
    let (mm, cm) = (u!("mm").fixed(), u!("cm").fixed());
    assert_same((2 * cm).to(mm), 20 * mm);
    assert_same((2 * cm).to(at!("mm", "m")), 20 * at!("mm", "m"));
    assert_same((2 * at!("cm", "m")).to(u!("mm")), 20 * u!("mm"));
}

#[test]
fn assigning_keeps_the_kind_on_the_left() {
    let mut length = 1 * at!("mm", "m");
    length += 2 * u!("cm").fixed();
    assert_same(length, 21 * at!("mm", "m"));
}

#[test]
fn a_product_takes_the_stronger_kind() {
    assert_product!(u!("mm"), u!("g") => u!("g mm"));
    assert_product!(at!("mm", "μm"), u!("g") => at!("g mm", "kg μm"));
    assert_product!(at!("mm", "μm"), u!("mm") => at!("mm^2", "m μm"));
    assert_product!(at!("mm", "μm"), at!("g", "mg") => at!("g mm", "mg μm"));
    assert_product!(at!("mm", "μm"), at!("mm", "μm") => at!("mm^2", "μm^2"));
    assert_product!(u!("mm").fixed(), u!("g") => u!("g mm").fixed());
    assert_product!(u!("mm").fixed(), at!("mm", "μm") => u!("mm^2").fixed());
    assert_product!(u!("mm").fixed(), u!("cm").fixed() => u!("cm mm").fixed());

    let product = at!("mm", "μm") * u!("g");
    assert_eq!([product.to_string(), upreferred(product).to_string()], ["g mm", "kg μm"]);
}

#[test]
fn quotients_and_powers_keep_the_kind() {
    assert_same(at!("mm", "μm") / u!("ms"), at!("mm/ms", "μm/s"));
    assert_same(u!("g") / at!("mm", "μm"), at!("g/mm", "kg/μm"));
    assert_same(u!("g") / u!("mm").fixed(), u!("g/mm").fixed());
    assert_same((3 * at!("mm", "μm")).powi::<2>(), 9 * at!("mm^2", "μm^2"));
    assert_same(2.0 / u!("mm").fixed(), 2.0 * u!("1/mm").fixed());
    assert_same(f64::from((1.0 * at!("mm", "μm")) / (2.0 * at!("cm", "μm"))), 0.05);
}

#[test]
fn a_free_factor_gives_its_preferred_units_to_the_context() {
    preferunits! { Grams, base = ["g"] }
    assert_eq!(upreferred(at!("mm", "μm") * u!("lb", Grams)).to_string(), "g μm");
}

#[test]
fn upreferred_goes_to_the_context_and_leaves_fixed_units() {
    assert_same(upreferred(at!("nm", "μm")), at!("μm", "μm"));
    assert_same(upreferred(2 * at!("mm", "μm")), 2000 * at!("μm", "μm"));
    assert_same(upreferred(2 * u!("mm").fixed()), 2 * u!("mm").fixed());
}
