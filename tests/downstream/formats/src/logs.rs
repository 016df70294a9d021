//! What the host prints for a log message, by defmt's own decoder.

use std::cell::RefCell;
use std::sync::LazyLock;

use defmt_decoder::Table;
use rust_decimal::Decimal;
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

/// The text of the one message that this thread has logged since the last call.
fn decoded() -> String {
    static TABLE: LazyLock<Table> = LazyLock::new(|| {
        let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
        Table::parse(&program).unwrap().unwrap()
    });
    let bytes = LOG.take();
    let (frame, length) = TABLE.decode(&bytes).unwrap();
    assert_eq!(length, bytes.len());
    frame.display_message().to_string()
}

#[track_caller]
fn logs(value: impl defmt::Format, expected: &str) {
    #[derive(defmt::Format)]
    struct Report<T> {
        field: T,
    }

    defmt::println!("{}", value);
    assert_eq!(decoded(), expected);
    defmt::println!("{:?}", value);
    assert_eq!(decoded(), expected);
    defmt::println!("{}", Report { field: Some(&value) });
    assert_eq!(decoded(), format!("Report {{ field: Some({expected}) }}"));
}

#[test]
fn a_quantity_has_no_quotes_wherever_it_stands() {
    logs(u!("mV") * 3300_u16, "3300 mV");
    logs(u!("km/hr") * 1.5_f32, "1.5 km hr^-1");
    logs(90 * u!("°"), "90°");
    logs(2 * NoUnits, "2");
    logs(u!("hr") * Ratio::new(1801, 1800), "1801/1800 hr");
    logs(Decimal::new(-1250, 2) * u!("kg"), "-12.50 kg");
    logs((2.5 * u!("N m")).tagged(unitful::tags::Torque), "2.5 N m");
    logs(uparse("2.5 kPa").unwrap(), "2.5 kPa");
    logs(DimensionedQuantity::from(7 * u!("ft")), "7 ft");
    logs(DynUnits::from(u!("N m")), "N m");

    let error = uparse("5 metr").unwrap_err();
    logs(&error, &error.to_string());
}

#[test]
fn a_hint_reaches_the_number() {
    defmt::println!("{:#x}", u!("mV") * 3300_u16);
    assert_eq!(decoded(), "0xce4 mV");
}
