//! A Cortex-M4 that talks to its emulator by Arm's semihosting calls.

use core::arch::asm;
use core::panic::PanicInfo;

const WRITE_CHARACTER: usize = 0x03;
const EXIT: usize = 0x18;
const SUCCESS: usize = 0x20026;
const FAILURE: usize = 0x20023;

/// The register that grants access to the floating-point unit.
const COPROCESSOR_ACCESS: *mut u32 = 0xE000_ED88 as *mut u32;

fn call(operation: usize, argument: usize) {
    // SAFETY: the emulator reads at most the byte at `argument`, and writes only r0.
    unsafe { asm!("bkpt 0xab", inout("r0") operation => _, in("r1") argument, options(nostack)) }
}

pub fn put(byte: u8) {
    call(WRITE_CHARACTER, &raw const byte as usize);
}

fn exit(reason: usize) -> ! {
    loop {
        call(EXIT, reason);
    }
}

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    unsafe extern "C" {
        safe fn program();
    }
    // SAFETY: every Cortex-M4F has this register.
    unsafe {
        COPROCESSOR_ACCESS.write_volatile(0xF << 20);
        asm!("dsb", "isb");
    }
    // Through a pointer, so that no floating-point instruction moves ahead of the lines above.
    core::hint::black_box(program as extern "C" fn())();
    exit(SUCCESS)
}

#[unsafe(no_mangle)]
extern "C" fn fault() -> ! {
    exit(FAILURE)
}

/// Prints nothing, so that no program pays for formatting that it does not ask for.
#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    exit(FAILURE)
}
