//! The texts of compile errors. `TRYBUILD=overwrite cargo test compile_errors` renews them.

#[test]
fn mistakes_get_their_messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
