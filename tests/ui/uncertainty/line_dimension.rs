use unitful::prelude::*;

fn main() {
    let model = unitful::uncertainty::Model::new();
    let line = model.fit_line([1.0 * u!("kg"); 3], [1.0 * u!("mV"); 3]).unwrap();
    let _ = line.at(1.0 * u!("N"));
}
