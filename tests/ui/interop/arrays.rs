use ndarray::array;
use unitful::prelude::*;

fn main() {
    let probes = u!("°C") * array![1.0f64, 2.0];
    let levels = u!("dBm") * array![1.0f64, 2.0];
    let _ = probes.norm();
    let _ = levels.sum();
    let _ = (u!("m") * array![1.0f64, 2.0]).dot(&probes);
    let _ = (u!("m") * array![1i64, 2]) / (3 * u!("s"));
}
