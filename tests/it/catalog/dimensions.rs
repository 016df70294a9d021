//! Every named dimension, against a unit other than the one that defines it.

use unitful::prelude::*;
use unitful::{BiologicalActivity, BiologicalActivityUnits};
use unitful_syntax::{DIMENSIONS, Definition, UNITS};

/// The names of the dimensions. It compiles only if both traits of each accept its unit.
macro_rules! accepted {
    ($($quantities:ident $units:ident $example:tt;)*) => {
        vec![$({
            fn name(_: impl $quantities, _: impl $units) -> &'static str {
                stringify!($quantities)
            }
            name(1.0 * u!($example), u!($example))
        }),*]
    };
}

/// Pint 0.25.3 gives each unit that dimension (`Quantity.check`). It has no dimension for
/// information, so GNU units 2.22 vouches for those two. The gain is by definition.
#[test]
fn each_trait_accepts_a_unit_of_its_dimension() {
    let mut checked = accepted! {
        Length LengthUnits "furlong";
        Mass MassUnits "slug";
        Time TimeUnits "fortnight";
        Current CurrentUnits "abA";
        Temperature TemperatureUnits "degR";
        Luminosity LuminosityUnits "cd";
        Amount AmountUnits "mmol";
        Information InformationUnits "KiB";
        Dimensionless DimensionlessUnits "ppm";
        Area AreaUnits "acre";
        Volume VolumeUnits "gal";
        Density DensityUnits "lb/ft^3";
        Frequency FrequencyUnits "min^-1";
        Velocity VelocityUnits "mph";
        Acceleration AccelerationUnits "Gal";
        Force ForceUnits "lbf";
        Pressure PressureUnits "psi";
        Energy EnergyUnits "Btu";
        Momentum MomentumUnits "lbf s";
        Power PowerUnits "hp";
        Charge ChargeUnits "Ah";
        Voltage VoltageUnits "abV";
        ElectricalResistance ElectricalResistanceUnits "V/mA";
        ElectricalResistivity ElectricalResistivityUnits "ohm cmil/ft";
        ElectricalConductance ElectricalConductanceUnits "mA/V";
        ElectricalConductivity ElectricalConductivityUnits "mS/cm";
        Capacitance CapacitanceUnits "nC/V";
        Inductance InductanceUnits "ohm ms";
        MagneticFlux MagneticFluxUnits "mT cm^2";
        DField DFieldUnits "pF V/mm^2";
        EField EFieldUnits "N/C";
        HField HFieldUnits "N/Wb";
        BField BFieldUnits "Wb/in^2";
        Action ActionUnits "eV fs";
        DynamicViscosity DynamicViscosityUnits "cP";
        KinematicViscosity KinematicViscosityUnits "cSt";
        Wavenumber WavenumberUnits "kayser";
        ElectricDipoleMoment ElectricDipoleMomentUnits "debye";
        ElectricQuadrupoleMoment ElectricQuadrupoleMomentUnits "debye Å";
        MagneticDipoleMoment MagneticDipoleMomentUnits "erg/T";
        Molarity MolarityUnits "mM";
        Molality MolalityUnits "mmol/g";
        MolarMass MolarMassUnits "g/mol";
        MassFlow MassFlowUnits "lb/hr";
        MolarFlow MolarFlowUnits "kat";
        VolumeFlow VolumeFlowUnits "L/min";
        DataRate DataRateUnits "MB/s";
        Gain GainUnits "Np";
        BiologicalActivity BiologicalActivityUnits "mIU";
    };
    let bases = UNITS.iter().filter_map(|entry| match entry.definition {
        Definition::Base { dimension, .. } => Some(dimension),
        _ => None,
    });
    let mut built_in: Vec<_> = bases.chain(DIMENSIONS.iter().map(|named| named.name)).collect();
    checked.sort_unstable();
    built_in.sort_unstable();
    assert_eq!(checked, built_in);
}
