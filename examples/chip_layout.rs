//! Plans the die of a memory chip. Data sheets give nanometers and millimeters, and a context makes
//! every mixed sum come out in micrometers.
//!
//! Run it with `cargo run --example chip_layout`.

use unitful::prelude::*;

type Layout<U> = ContextUnits<U, u!("μm")>;

const NM: Layout<u!("nm")> = u!("nm").with_context(u!("μm"));
const UM: Layout<u!("μm")> = u!("μm").with_context(u!("μm"));
const MM: Layout<u!("mm")> = u!("mm").with_context(u!("μm"));

const ROWS: f64 = 4096.0;
const COLUMNS: f64 = 2048.0;

fn main() {
    let (cell_width, cell_height) = (750.0 * NM, 375.0 * NM);
    let (decoder, amplifiers) = (45.0 * UM, 80.0 * UM);
    // One side with a context is enough: the pad ring is in free units.
    let pad_ring = 0.125 * u!("mm");

    let width = COLUMNS * cell_width + decoder + 2.0 * pad_ring;
    let height = ROWS * cell_height + amplifiers + 2.0 * pad_ring;
    println!("die:            {} by {}", width.pretty(), height.pretty());

    // A product has the product of the contexts, to which `upreferred` takes it.
    let cell = upreferred(cell_width * cell_height);
    let efficiency = ROWS * COLUMNS * cell / (width * height);
    println!("cell:           {:.3}", cell.pretty());
    println!("cells cover:    {:.1}", efficiency.to(u!("%")).pretty());

    // A ratio of lengths is a pure number. `floor` applies the scale of `μm/nm` first.
    let metal_pitch = 110.0 * NM;
    println!("decoder tracks: {}", (decoder / metal_pitch).floor());

    let scribe_line = 60.0 * UM;
    let across = ((26.0 * MM + scribe_line) / (width + scribe_line)).floor();
    let down = ((33.0 * MM + scribe_line) / (height + scribe_line)).floor();
    println!("per exposure:   {across} by {down} dies");
}
