use unitful::prelude::*;
use unitful::tag;

mod screen {
    unitful::dimension! { pub Length, base = Pixel, symbol = "px" }
}

derived_dimension! { Scroll = "{screen::Pixel}/s" }
tag! { Margin: screen::Length }
tag! { Unclear = Length }
tag! { Misspelt: "metr" }

fn draw(_: impl screen::Length<Value = f64>) {}
fn label(_: impl ScrollUnits) {}

fn main() {
    draw(1.0 * u!("m"));
    label(u!("m/s"));
    let _ = (1.0 * u!("m")).tagged(Margin);
    let _ = u!("ft^100") * u!("in^100");

    // What was refused causes no further errors.
    let _ = (1.0 * u!("m")).tagged(Unclear);
    let _ = (1.0 * u!("m")).tagged(Misspelt);
}
