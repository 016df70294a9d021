//! The derived dimensions that have names.

use crate::NamedDimension;

#[inline]
const fn named(name: &'static str, units: &'static str) -> NamedDimension {
    NamedDimension { name, units }
}

/// Every built-in derived dimension. The base dimensions come with their units, in
/// [`UNITS`](crate::UNITS).
pub static DIMENSIONS: &[NamedDimension] = &[
    named("Dimensionless", "1"),
    named("Area", "m^2"),
    named("Volume", "m^3"),
    named("Density", "kg/m^3"),
    named("Frequency", "Hz"),
    named("Velocity", "m/s"),
    named("Acceleration", "m/s^2"),
    named("Force", "N"),
    named("Pressure", "Pa"),
    named("Energy", "J"),
    named("Momentum", "kg m/s"),
    named("Power", "W"),
    named("Charge", "C"),
    named("Voltage", "V"),
    named("ElectricalResistance", "ohm"),
    named("ElectricalResistivity", "ohm m"),
    named("ElectricalConductance", "S"),
    named("ElectricalConductivity", "S/m"),
    named("Capacitance", "F"),
    named("Inductance", "H"),
    named("MagneticFlux", "Wb"),
    named("DField", "C/m^2"),
    named("EField", "V/m"),
    named("HField", "A/m"),
    named("BField", "T"),
    named("Action", "J s"),
    named("DynamicViscosity", "Pa s"),
    named("KinematicViscosity", "m^2/s"),
    named("Wavenumber", "m^-1"),
    named("ElectricDipoleMoment", "C m"),
    named("ElectricQuadrupoleMoment", "C m^2"),
    named("MagneticDipoleMoment", "A m^2"),
    named("Molarity", "mol/m^3"),
    named("Molality", "mol/kg"),
    named("MolarMass", "kg/mol"),
    named("MassFlow", "kg/s"),
    named("MolarFlow", "mol/s"),
    named("VolumeFlow", "m^3/s"),
    named("DataRate", "bit/s"),
];
