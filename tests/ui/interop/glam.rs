use glam::{Quat, Vec3};
use unitful::prelude::*;

fn main() {
    let (position, height) = (Vec3::X * u!("m"), u!("m") * 1f32);
    let _ = position + height;
    let _ = position * (1.0 * u!("s"));
    let _ = Quat::IDENTITY * height;
}
