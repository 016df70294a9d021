use unitful::prelude::*;

fn main() {
    let _ = unitful::stats::std_dev([Some(2.0 * u!("m")), None]);
}
