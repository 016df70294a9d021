//! Writes the model as it is after the move, and the list of uom's quantities.

mod model;
mod quantities;

use std::path::PathBuf;
use std::{env, fs};

fn main() {
    let folder = PathBuf::from(env::var("OUT_DIR").unwrap());
    fs::write(folder.join("vehicle.rs"), model::moved()).unwrap();
    fs::write(folder.join("quantities.rs"), quantities::as_macro()).unwrap();
}
