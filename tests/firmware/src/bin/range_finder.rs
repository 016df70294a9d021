//! A range finder's firmware, which `main.c` calls.
//!
//! That it builds is the first test. If anything linked `std`, there would be two panic handlers,
//! and if anything linked `alloc`, the compiler would ask for an allocator.

#![no_std]

use core::ffi::CStr;
use core::fmt::{self, Write};
use core::panic::PanicInfo;

use unitful::prelude::*;

unit! { Count = "1/16 K", symbol = "count" }

type Millimeters = Qty<u!("mm"), i32>;

/// The distance to whatever sent back an echo after this time.
#[unsafe(no_mangle)]
pub extern "C" fn echo_distance(round_trip: Qty<u!("μs"), i32>) -> Millimeters {
    const SPEED_OF_SOUND: Qty<u!("m/s"), i32> = Quantity::new(343, u!("m/s"));
    (SPEED_OF_SOUND * round_trip / 2).round_to(u!("mm"))
}

/// The temperature of a sensor that counts sixteenths of a kelvin from absolute zero.
#[unsafe(no_mangle)]
pub extern "C" fn temperature(reading: Qty<Count, i16>) -> Qty<u!("°F"), i16> {
    reading.round_to(u!("°F"))
}

/// Whether the distance is less than the limit.
#[unsafe(no_mangle)]
pub extern "C" fn is_within(distance: Millimeters, limit: Qty<u!("ft"), i32>) -> bool {
    distance < limit
}

/// Reads a length into `limit`, and writes the reply for the operator. False if it is refused.
#[unsafe(no_mangle)]
pub extern "C" fn set_limit(command: &Line, limit: &mut Millimeters, reply: &mut Line) -> bool {
    let text = CStr::from_bytes_until_nul(command).ok().and_then(|text| text.to_str().ok());
    let mut reply = LineWriter::new(reply);
    // A reply that is too long is cut short.
    match text.unwrap_or_default().parse::<Millimeters>() {
        Ok(length) => {
            *limit = length;
            let _ = write!(reply, "{length} = {:.2}", length.cast::<f32>().to(u!("m")));
            true
        }
        Err(error) => {
            let _ = write!(reply, "{error}");
            false
        }
    }
}

/// Text that ends in a zero byte.
type Line = [u8; 96];

struct LineWriter<'a> {
    line: &'a mut Line,
    length: usize,
}

impl<'a> LineWriter<'a> {
    fn new(line: &'a mut Line) -> Self {
        line.fill(0);
        Self { line, length: 0 }
    }
}

impl Write for LineWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        if end >= self.line.len() {
            return Err(fmt::Error);
        }
        self.line[self.length..end].copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}

unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    abort()
}
