//! Links the tests as firmware is linked, so that defmt's decoder finds its table of strings.

fn main() {
    println!("cargo::rerun-if-changed=table.x");
    if std::env::var("CARGO_CFG_TARGET_OS").unwrap() == "linux" {
        // The address of a string is its index in the table, so it must not move at load time.
        println!("cargo::rustc-link-arg=-no-pie");
        println!("cargo::rustc-link-arg=-T{}/table.x", env!("CARGO_MANIFEST_DIR"));
    }
}
