use num_complex::c64;
use unitful::prelude::*;

fn main() {
    let _ = (u!("V") * c64(1.0, 2.0)).to(u!("dBV"));
    let _ = (u!("°C") * c64(1.0, 2.0)).norm();
}
