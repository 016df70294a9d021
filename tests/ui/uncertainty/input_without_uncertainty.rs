use unitful::prelude::*;

fn main() {
    let model = unitful::uncertainty::Model::new();
    let _ = model.input("length", 93.6 * u!("cm"));
}
