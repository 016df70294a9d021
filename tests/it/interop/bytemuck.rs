use bytemuck::{TransparentWrapper, Zeroable};
use unitful::prelude::*;

type Volts = Qty<u!("V"), f32>;

#[test]
fn numbers_are_quantities_without_a_copy() {
    let mut samples = [1.5f32, -2.0];
    let address = samples.as_ptr();
    let volts = Volts::wrap_slice_mut(&mut samples);
    volts[0] += u!("mV") * 500f32;
    assert_eq!(Volts::peel_slice(volts).as_ptr(), address);
    assert_eq!(samples, [2.0, -2.0]);
    assert_eq!(Volts::wrap(3.0), u!("V") * 3f32);
}

#[test]
fn quantities_are_bytes() {
    let volts = [u!("V") * 1.5f32, Volts::zeroed()];
    let bytes: &[u8] = bytemuck::cast_slice(&volts);
    assert_eq!(bytes, [1.5f32.to_ne_bytes(), [0; 4]].concat());
    assert_eq!(bytemuck::cast_slice::<u8, Volts>(bytes), volts);
}
