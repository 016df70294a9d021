//! What reaches a logger. The format strings are not in it, but numbers and units are.
//! `tests/downstream/formats` checks what the host prints.

#![allow(unsafe_code, reason = "a logger is an unsafe trait")]

use std::cell::RefCell;

use unitful::prelude::*;

thread_local!(static LOG: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

#[defmt::global_logger]
struct Logger;

// SAFETY: each thread has a buffer of its own.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        LOG.with_borrow_mut(|log| log.extend(bytes));
    }
}

defmt::timestamp!("");

#[track_caller]
fn logs(value: impl defmt::Format, parts: &[&[u8]]) {
    defmt::println!("{}", value);
    let log = LOG.take();
    let mut rest = &log[..];
    for part in parts {
        let at = rest.windows(part.len()).position(|window| window == *part);
        rest = &rest[at.unwrap_or_else(|| panic!("{part:?} is not in {log:?}")) + part.len()..];
    }
}

#[test]
fn the_number_is_binary_and_the_units_are_text() {
    logs(u!("km/hr") * 1.5_f32, &[&1.5_f32.to_le_bytes(), b" km hr^-1\xff"]);
    logs(u!("mV") * -1234_i32, &[&(-1234_i32).to_le_bytes(), b" mV\xff"]);
    logs(u!("hr") * Ratio::new(1801_u32, 1800), &[&[9, 7, 0, 0], &[8, 7, 0, 0], b" hr\xff"]);
    logs(uparse("2.5 kPa").unwrap(), &[&2.5_f64.to_le_bytes(), b" kPa\xff"]);
    logs(DimensionedQuantity::from(7 * u!("ft")), &[&7_i64.to_le_bytes(), b" ft\xff"]);
    logs(DynUnits::from(u!("N m")), &[b"N m\xff"]);
    logs(uparse("5 metr").unwrap_err(), &[b"unknown unit `metr`"]);
}

#[test]
fn a_tagged_quantity_logs_as_its_quantity_does() {
    logs(
        (u!("N m") * 1.5_f32).tagged(unitful::tags::Torque),
        &[&1.5_f32.to_le_bytes(), b" N m\xff"],
    );
}
