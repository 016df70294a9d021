use core::fmt::Display;
use std::format;

use super::{Printed, fmt_dimension, fmt_quantity};
use crate::describe::fixtures::*;
use crate::describe::{BaseInfo, BasePower, Chain, Term, from_fn};

fn units(terms: &[Term]) -> Printed<'_> {
    Printed(Chain::new(terms))
}

fn quantity(number: impl Display, terms: &[Term]) -> impl Display {
    from_fn(move |f| fmt_quantity(&|f| number.fmt(f), Chain::new(terms), f))
}

fn dimension(powers: &[BasePower]) -> impl Display {
    from_fn(|f| fmt_dimension(Chain::new(powers), f))
}

#[test]
fn units_print_in_one_order() {
    let mut terms = [
        prefixed("k", &WATT),
        plain(&FOOT),
        prefixed("k", &GRAM),
        plain(&HOUR),
        plain(&INCH),
        prefixed("m", &METER),
        raised(plain(&METER), 2, 1),
        prefixed("k", &METER),
        prefixed("Ki", &METER),
        prefixed("M", &METER),
        raised(plain(&HERTZ), -1, 2),
        raised(plain(&SECOND), -12, 1),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20 {
        rng.shuffle(&mut terms);
        let units = units(&terms);
        assert_eq!(format!("{units}"), "kW ft kg hr in mm m^2 km Kim Mm Hz^(-1/2) s^-12");
        assert_eq!(format!("{units:#}"), "kW ft kg hr in mm m² km Kim Mm Hz^(-1/2) s⁻¹²");
    }
}

#[test]
fn units_that_look_alike_are_both_printed() {
    assert_eq!(format!("{}", units(&[plain(&METER), plain(&METER)])), "m m");
}

#[test]
fn units_are_padded_by_characters_and_never_cut() {
    assert_eq!(format!("{:5}|", units(&[prefixed("μ", &METER)])), "μm   |");
    assert_eq!(format!("{:*^5.1}", units(&[prefixed("μ", &METER)])), "*μm**");
    assert_eq!(format!("{}", units(&[])), "");
}

#[test]
fn dimensions_go_by_sign_rank_and_name() {
    static MONEY: BaseInfo = BaseInfo { symbol: "$", name: "Money", rank: 255, unit: plain(&ONE) };
    static CATS: BaseInfo = BaseInfo { symbol: "c", name: "cats", rank: 255, unit: plain(&ONE) };
    let powers = [power(&TIME, -2), power(&MONEY, 1), power(&MASS, 1), power(&CATS, 3)];
    assert_eq!(format!("{}", dimension(&powers)), "M c^3 $ T^-2");
    assert_eq!(format!("{:>#7}", dimension(&[power(&LENGTH, -1), power(&TIME, 1)])), "  T L⁻¹");
    assert_eq!(format!("{}", dimension(&[])), "1");
}

#[test]
fn flags_go_to_the_number_or_to_the_whole() {
    let terms = [raised(plain(&SECOND), -2, 1), plain(&METER)];
    let gravity = quantity(9.806_65, &terms);
    assert_eq!(format!("{gravity}"), "9.80665 m s^-2");
    assert_eq!(format!("{gravity:+}"), "+9.80665 m s^-2");
    assert_eq!(format!("{gravity:#12.2}"), "  9.81 m s⁻²");
    assert_eq!(format!("{gravity:_<+13.1}"), "+9.8 m s^-2__");
    assert_eq!(format!("{:08.2}", quantity(-1.5, &[plain(&METER)])), "-01.50 m");
    assert_eq!(format!("{:+06}", quantity(7, &[plain(&METER)])), "+007 m");
    let flags = from_fn(|f| write!(f, "{} {:?}", f.alternate(), f.width()));
    assert_eq!(format!("{:#3}", quantity(flags, &[plain(&METER)])), "false None m");
}

#[test]
fn only_a_lone_angle_sign_takes_no_space() {
    assert_eq!(format!("{}", quantity(90, &[plain(&DEGREE)])), "90°");
    assert_eq!(format!("{}", quantity(90, &[raised(plain(&DEGREE), 2, 1)])), "90 °^2");
    assert_eq!(format!("{}", quantity(90, &[plain(&DEGREE), plain(&METER)])), "90 ° m");
    assert_eq!(format!("{}", quantity(90, &[plain(&CELSIUS)])), "90 °C");
    assert_eq!(format!("{}", quantity(90, &[])), "90");
}
