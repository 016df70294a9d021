//! Each quantity that uom names has an alias, which holds the number that uom holds.

use unitful::{DynUnits, si, u, unit};

#[test]
fn each_alias_is_in_the_base_units_that_uom_prints() {
    fn check(name: &str, printed: String, double: DynUnits, single: DynUnits) {
        let expected: DynUnits = printed.strip_prefix("0.0").unwrap().parse().unwrap();
        assert_eq!((double, single), (expected, expected), "{name}");
    }
    macro_rules! check {
        ($module:ident Information) => {};
        ($module:ident InformationRate) => {};
        ($module:ident $name:ident) => {
            check(
                stringify!($name),
                format!("{:?}", uom::si::f64::$name::default()),
                unit(si::f64::$name::ZERO).into(),
                unit(si::f32::$name::ZERO).into(),
            )
        };
    }
    every_quantity!(uom, check);
}

/// uom counts information as dimensionless, so it prints no unit for it.
#[test]
fn information_is_in_bytes() {
    use uom::si::{information::kibibit, information_rate::megabit_per_second};

    let size = uom::si::f64::Information::new::<kibibit>(3.0);
    assert_eq!(si::f64::Information::of(3.0, u!("Kibit")).value(), size.value);
    let rate = uom::si::f64::InformationRate::new::<megabit_per_second>(3.0);
    assert_eq!(si::f32::InformationRate::of(3.0, u!("Mbit/s")).value(), rate.value as f32);
}
