//! `oracle::other_crates` checks the numbers. These tests check how the types are used.

use fixed::types::{I16F16, U8F8};
use unitful::prelude::*;

use crate::assertions::panic_message;

#[test]
fn it_works_as_the_other_numbers_do() {
    let supply = I16F16::from_num(3300) * u!("mV");
    // 3.3 × 65,536 is 216,268.8.
    assert_eq!(supply.value_in(u!("V")).to_bits(), 216_269);
    assert_eq!((supply * 2 / 3).to_string(), "2200 mV");
    assert_eq!((supply / (I16F16::from_num(1.5) * u!("mA"))).to(u!("kΩ")).to_string(), "2.2 kΩ");
    assert_eq!((-supply).abs().round_to(u!("V")).to_string(), "3 V");
    assert_eq!("3.3 V".parse::<Qty<u!("mV"), I16F16>>().unwrap(), supply);
    assert_eq!((2.5 * u!("m")).cast::<U8F8>().value().to_bits(), 640);
    assert_eq!(
        (U8F8::from_num(81.25) * u!("in")).split((u!("ft"), u!("in"))).to_string(),
        "6 ft 9.25 in"
    );
    assert_eq!(Qty::<u!("m"), U8F8>::MAX.value(), U8F8::MAX);

    let mut doubled = supply;
    doubled *= 2;
    assert_eq!(doubled, supply + supply);
}

#[test]
fn a_result_that_does_not_fit_names_the_units() {
    let supply = I16F16::from_num(33) * u!("V");
    assert!(supply.try_to(u!("mV")).is_err());
    assert!(panic_message(|| supply.to(u!("mV"))).contains("`V` to `mV` does not fit `FixedI32"));
}

#[cfg(feature = "serde")]
#[test]
fn it_is_stored_as_its_digits() {
    for bits in [i32::MIN, -1, 0, 6554, i32::MAX] {
        let length = I16F16::from_bits(bits) * u!("m");
        let json = serde_json::to_string(&length).unwrap();
        assert_eq!(json, format!("\"{} m\"", length.value()));
        assert_eq!(serde_json::from_str::<Qty<u!("m"), I16F16>>(&json).unwrap(), length);
        let bytes = postcard::to_allocvec(&length).unwrap();
        assert_eq!(postcard::from_bytes::<Qty<u!("m"), I16F16>>(&bytes).unwrap(), length);
    }
}

#[cfg(feature = "serde")]
#[test]
fn stored_text_is_exact_where_the_printed_digits_are_not() {
    macro_rules! round_trip {
        ($number:ty, $counts:expr) => {
            for bits in $counts {
                let length = <$number>::from_bits(bits) * u!("m");
                let json = serde_json::to_string(&length).unwrap();
                assert_eq!(serde_json::from_str::<Qty<u!("m"), $number>>(&json).unwrap(), length);
            }
        };
    }
    let mut rng = fastrand::Rng::with_seed(128);
    round_trip!(U8F8, 0..2000);
    round_trip!(fixed::types::I0F128, (0..300).map(|shift| rng.i128(..) >> (shift % 128)));
}
