//! The measured physical constants of CODATA 2022, with their standard uncertainties.
//!
//! Each has the name, the unit and the value of its namesake in [`crate::constants`], which also has
//! the constants that the SI fixes exactly.
//!
//! ```
//! use unitful::prelude::*;
//! use unitful::uncertainty::Model;
//! use unitful::uncertainty::constants::GRAVITATIONAL;
//!
//! let model = Model::new();
//! let earth = 3.986_004_418e14 * u!("m^3/s^2") / model.input("G", GRAVITATIONAL);
//! assert_eq!(earth.to(u!("Rg")).to_string(), "(5.97217 ± 0.00013) Rg");
//! ```
//!
//! CODATA adjusts its constants together, so most of them are strongly correlated: *μ*₀ *ε*₀ and the
//! ratio of two masses are known far better than their factors. A model takes its inputs as
//! independent. Where a formula has two of these constants and their uncertainty matters, state
//! CODATA's coefficient with [`correlate`](super::Model::correlate).

use super::measured::Measured;
use crate::{Qty, Quantity, constants, u};

macro_rules! measured {
    ($($name:ident $units:tt $uncertainty:literal, $what:literal;)*) => {$(
        #[doc = concat!($what, ": [`constants::", stringify!($name), "`] ± `", stringify!($uncertainty), "` `", $units, "`.")]
        ///
        /// The [module's page](self) has an example.
        pub const $name: Qty<u!($units), Measured> = {
            let nominal: Qty<u!($units)> = constants::$name;
            Quantity::wrap(Measured::new(*nominal.value_ref(), $uncertainty))
        };
    )*};
}

measured! {
    GRAVITATIONAL "m^3/(kg s^2)" 1.5e-15, "The Newtonian constant of gravitation";
    VACUUM_PERMEABILITY "N/A^2" 2.0e-16, "The magnetic permeability of vacuum";
    VACUUM_PERMITTIVITY "F/m" 1.4e-21, "The electric permittivity of vacuum";
    VACUUM_IMPEDANCE "Ω" 5.9e-8, "The characteristic impedance of vacuum";
    ELECTRON_MASS "kg" 2.8e-40, "The mass of the electron";
    PROTON_MASS "kg" 5.2e-37, "The mass of the proton";
    NEUTRON_MASS "kg" 8.5e-37, "The mass of the neutron";
    ATOMIC_MASS "kg" 5.2e-37, "The atomic mass constant";
    BOHR_MAGNETON "J/T" 2.9e-33, "The Bohr magneton";
    BOHR_RADIUS "m" 8.2e-21, "The Bohr radius";
    RYDBERG "m^-1" 1.2e-5, "The Rydberg constant";
    FINE_STRUCTURE "1" 1.1e-12, "The fine-structure constant";
}
