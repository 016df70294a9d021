//! Physical constants, as `const` quantities in `f64` and SI units.
//!
//! The values are those of CODATA 2022. One that the SI fixes exactly is the nearest `f64`; a
//! measured one gives its relative standard uncertainty.
//!
//! ```
//! use unitful::constants::{ELECTRON_MASS, PLANCK, SPEED_OF_LIGHT};
//! use unitful::prelude::*;
//!
//! let photon = PLANCK * SPEED_OF_LIGHT / (532.0 * u!("nm"));
//! assert_eq!(format!("{:.2}", photon.to(u!("eV"))), "2.33 eV");
//!
//! let rest_energy = ELECTRON_MASS * SPEED_OF_LIGHT * SPEED_OF_LIGHT;
//! assert_eq!(format!("{:.0}", rest_energy.to(u!("keV"))), "511 keV");
//! ```

use crate::{Qty, Quantity, u};

macro_rules! constants {
    ($($(#[$doc:meta])* $name:ident = $value:literal $units:tt;)*) => {$(
        $(#[$doc])*
        ///
        #[doc = concat!("Its value is `", stringify!($value), "` in `", $units, "`.")]
        /// The [module's page](self) has an example.
        pub const $name: Qty<u!($units)> = Quantity::new($value, u!($units));
    )*};
}

constants! {
    /// The speed of light in vacuum, *c*. Exact.
    #[doc(alias = "c0")]
    SPEED_OF_LIGHT = 299_792_458.0 "m/s";
    /// The Planck constant, *h*. Exact.
    #[doc(alias = "h")]
    PLANCK = 6.626_070_15e-34 "J s";
    /// The reduced Planck constant, *ħ* = *h*/2π. Exact.
    #[doc(alias = "ħ")]
    REDUCED_PLANCK = 1.054_571_817_646_156_5e-34 "J s";
    /// The elementary charge, *e*. Exact.
    #[doc(alias = "q")]
    ELEMENTARY_CHARGE = 1.602_176_634e-19 "C";
    /// The Boltzmann constant, *k*. Exact.
    #[doc(alias = "k")]
    BOLTZMANN = 1.380_649e-23 "J/K";
    /// The Avogadro constant, *N*<sub>A</sub>. Exact.
    #[doc(alias = "Na")]
    AVOGADRO = 6.022_140_76e23 "mol^-1";
    /// The molar gas constant, *R* = *N*<sub>A</sub> *k*. Exact.
    #[doc(alias = "R")]
    GAS_CONSTANT = 8.314_462_618_153_24 "J/(mol K)";
    /// The Faraday constant, *F* = *N*<sub>A</sub> *e*. Exact.
    FARADAY = 96_485.332_123_310_01 "C/mol";
    /// The Newtonian constant of gravitation, *G*. Uncertainty: 2.2e-5.
    #[doc(alias = "G")]
    GRAVITATIONAL = 6.674_3e-11 "m^3/(kg s^2)";
    /// The standard acceleration of gravity, *g*<sub>n</sub>. Exact.
    #[doc(alias = "gn")]
    STANDARD_GRAVITY = 9.806_65 "m/s^2";
    /// The magnetic permeability of vacuum, *μ*₀. Uncertainty: 1.6e-10.
    #[doc(alias = "μ0")]
    VACUUM_PERMEABILITY = 1.256_637_061_27e-6 "N/A^2";
    /// The electric permittivity of vacuum, *ε*₀. Uncertainty: 1.6e-10.
    #[doc(alias = "ε0")]
    VACUUM_PERMITTIVITY = 8.854_187_818_8e-12 "F/m";
    /// The characteristic impedance of vacuum, *Z*₀. Uncertainty: 1.6e-10.
    #[doc(alias = "Z0")]
    VACUUM_IMPEDANCE = 376.730_313_412 "Ω";
    /// The mass of the electron, *m*<sub>e</sub>. Uncertainty: 3.1e-10.
    #[doc(alias = "me")]
    ELECTRON_MASS = 9.109_383_713_9e-31 "kg";
    /// The mass of the proton, *m*<sub>p</sub>. Uncertainty: 3.1e-10.
    #[doc(alias = "mp")]
    PROTON_MASS = 1.672_621_925_95e-27 "kg";
    /// The mass of the neutron, *m*<sub>n</sub>. Uncertainty: 5.1e-10.
    #[doc(alias = "mn")]
    NEUTRON_MASS = 1.674_927_500_56e-27 "kg";
    /// The atomic mass constant, *m*<sub>u</sub>, which is 1 Da. Uncertainty: 3.1e-10.
    ATOMIC_MASS = 1.660_539_068_92e-27 "kg";
    /// The Bohr magneton, *μ*<sub>B</sub>. Uncertainty: 3.1e-10.
    #[doc(alias = "μB")]
    BOHR_MAGNETON = 9.274_010_065_7e-24 "J/T";
    /// The Bohr radius, *a*₀. Uncertainty: 1.5e-10.
    BOHR_RADIUS = 5.291_772_105_44e-11 "m";
    /// The Rydberg constant, *R*<sub>∞</sub>. Uncertainty: 1.1e-12.
    #[doc(alias = "R∞")]
    RYDBERG = 10_973_731.568_157 "m^-1";
    /// The fine-structure constant, *α*. Uncertainty: 1.5e-10.
    FINE_STRUCTURE = 0.007_297_352_564_3 "1";
    /// The Stefan–Boltzmann constant, *σ*. Exact.
    #[doc(alias = "σ")]
    STEFAN_BOLTZMANN = 5.670_374_419_184_429_4e-8 "W/(m^2 K^4)";
    /// The magnetic flux quantum, *Φ*₀ = *h*/2*e*. Exact.
    #[doc(alias = "Φ0")]
    MAGNETIC_FLUX_QUANTUM = 2.067_833_848_461_929_5e-15 "Wb";
}
