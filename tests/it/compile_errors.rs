//! The texts of compile errors. `TRYBUILD=overwrite cargo test compile_errors` renews them.

#[test]
fn mistakes_get_their_messages() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    if cfg!(all(feature = "nalgebra", feature = "ndarray", feature = "num-complex")) {
        cases.compile_fail("tests/ui/interop/*.rs");
    }
}
