use nalgebra::{Vector2, Vector3};
use unitful::prelude::*;

fn main() {
    let probes = u!("°C") * Vector3::new(1.0f64, 2.0, 3.0);
    let levels = u!("dBm") * Vector3::new(1.0f64, 2.0, 3.0);
    let arm = u!("m") * Vector3::new(1.0f64, 2.0, 3.0);
    let _ = probes.norm();
    let _ = probes.sum();
    let _ = arm.dot(&probes);
    let _ = levels.cross(&arm);
    let _ = arm + arm / (1.0 * u!("s"));
    let _ = (u!("cm") * Vector2::new(1i32, 2)).to(u!("m"));
}
