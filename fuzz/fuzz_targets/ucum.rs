//! Reading and writing UCUM.
//!
//! ```console
//! $ cargo +nightly fuzz run ucum -- -dict=fuzz/dialects.dict -max_len=1100 -timeout=5
//! ```

#![no_main]

mod dialect;

libfuzzer_sys::fuzz_target!(|text: &str| dialect::check(unitful::Dialect::Ucum, text));
