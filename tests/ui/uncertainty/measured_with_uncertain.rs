use unitful::prelude::*;

fn main() {
    let length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
    let model = unitful::uncertainty::Model::new();
    let _ = model.input("length", length) * length;
}
