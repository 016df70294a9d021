//! The built-in tags, for [`Quantity::tagged`](crate::Quantity::tagged).
//!
//! Each [simplifies](crate::Tagged::simplify) to the unit that its description names. The types of
//! [`si`](crate::si) that need a tag have the one of their own name, and `Radioactivity` has
//! [`Activity`].
//!
//! ```
//! use unitful::prelude::*;
//! use unitful::tags::{ApparentPower, ReactivePower};
//!
//! let apparent = (230.0 * u!("V") * (10.0 * u!("A"))).tagged(ApparentPower);
//! let reactive = (apparent.untagged() * 0.5).tagged(ReactivePower);
//! assert_eq!(format!("{}, {}", apparent.simplify(), reactive.simplify()), "2300 VA, 1150 var");
//! ```

pub use crate::tagged::TemperatureInterval;

macro_rules! tags {
    ($($(#[$attribute:meta])* $name:ident: $units:tt, $unlike:literal;)*) => {$(
        crate::tag! {
            #[doc = concat!("In `", $units, "`, and not ", $unlike, ".")]
            $(#[$attribute])*
            pub $name: $units
        }
    )*};
}

// The alignment marks an angular rate, for `tagged::tag::check_target`.
tags! {
    Activity: "Bq", "a frequency";
    Angle: "rad", "a ratio";
    AngularAbsement: "rad s", "a time";
    #[repr(align(2))] AngularAcceleration: "rad/s^2", "a drift of frequency";
    #[repr(align(2))] AngularJerk: "rad/s^3", "another rate of the third order";
    AngularMomentum: "N m s", "an action";
    #[repr(align(2))] AngularVelocity: "rad/s", "a frequency";
    ApparentPower: "VA", "an active power";
    Curvature: "rad/m", "a wavenumber";
    DoseEquivalent: "Sv", "an absorbed dose";
    ElectricChargeArealDensity: "C/m^2", "a displacement field";
    Illuminance: "lx", "a luminance";
    KinematicViscosity: "m^2/s", "a diffusion coefficient";
    LinearNumberDensity: "m^-1", "a wavenumber";
    MassConcentration: "kg/m^3", "a density";
    ReactivePower: "var", "an active power";
    SolidAngle: "sr", "a ratio or a plane angle";
    SurfaceElectricCurrentDensity: "A/m", "a magnetic field strength";
    SurfaceTension: "N/m", "a radiant exposure";
    Torque: "N m", "an energy";
}
