//! What each alias of `si` prints, beside the tables of the SI Brochure, 9th edition.

use unitful::si::f64 as si;

/// The macros' list of the aliases, in which each row starts with a name.
const DEFINITIONS: &str = include_str!("../../../unitful-macros/src/model/named_types.rs");

/// Checks that each alias prints these units and reads them back, and gives the names.
macro_rules! check {
    ($($alias:ident $units:literal,)*) => {[$({
        let quantity = si::$alias::from_value(2.5);
        let text = quantity.pretty().to_string();
        assert_eq!(text, concat!("2.5 ", $units).trim_end(), stringify!($alias));
        assert_eq!(text.parse::<si::$alias>().map(|read| read.value()), Ok(2.5));
        stringify!($alias)
    }),*]};
}

#[test]
fn each_alias_prints_the_unit_of_the_brochure() {
    let mut checked = check! {
        // Table 2, the base units, and table 5, the derived units that are written in them.
        Time "s", Length "m", Mass "kg", ElectricCurrent "A", ThermodynamicTemperature "K",
        TemperatureInterval "K", AmountOfSubstance "mol", LuminousIntensity "cd", Area "m²",
        Volume "m³", Velocity "m/s", Acceleration "m/s²", ReciprocalLength "m⁻¹",
        MassDensity "kg/m³", ArealMassDensity "kg/m²", SpecificVolume "m³/kg",
        ElectricCurrentDensity "A/m²", MagneticFieldStrength "A/m", MolarConcentration "mol/m³",
        MassConcentration "kg/m³", Luminance "cd/m²",
        // Table 4, the units with names of their own.
        Angle "rad", SolidAngle "sr", Force "N", Pressure "Pa", Energy "J", Power "W",
        ElectricCharge "C", ElectricPotential "V", Capacitance "F", ElectricalResistance "Ω",
        ElectricalConductance "S", MagneticFlux "Wb", MagneticFluxDensity "T", Inductance "H",
        Illuminance "lx", Radioactivity "Bq", CatalyticActivity "kat",
        // Table 6, the derived units that are written with those names.
        DynamicViscosity "Pa·s", Torque "N·m", SurfaceTension "N/m", AngularVelocity "rad/s",
        AngularAcceleration "rad/s²", HeatFluxDensity "W/m²", HeatCapacity "J/K",
        SpecificHeatCapacity "J/(kg·K)", ThermalConductivity "W/(m·K)", ElectricField "V/m",
        ElectricChargeVolumetricDensity "C/m³", ElectricChargeArealDensity "C/m²",
        ElectricDisplacementField "C/m²", ElectricPermittivity "F/m", MagneticPermeability "H/m",
        MolarEnergy "J/mol", MolarHeatCapacity "J/(mol·K)", CatalyticActivityConcentration "kat/m³",
        // Table 6 has this dimension as a surface tension.
        RadiantExposure "N/m",
        // The tables lack these, and the tag has a unit.
        AngularAbsement "rad·s", AngularJerk "rad/s³", AngularMomentum "N·m·s", Curvature "rad/m",
        KinematicViscosity "m²/s", LinearNumberDensity "m⁻¹", SurfaceElectricCurrentDensity "A/m",
        // The tables have these dimensions for quantities that the alias may not be.
        Frequency "s⁻¹", AvailableEnergy "m²/s²", SpecificPower "m²/s³",
        // The tables lack these.
        Absement "m·s", Action "kg·m²/s", ArealDensityOfStates "s²/(kg·m⁴)",
        ArealHeatCapacity "kg/(s²·K)", ArealNumberDensity "m⁻²", ArealNumberRate "m⁻²·s⁻¹",
        CompressibilityCoefficient "m·s²/kg", DiffusionCoefficient "m²/s",
        ElectricChargeLinearDensity "A·s/m", ElectricDipoleMoment "A·m·s",
        ElectricFlux "kg·m³/(A·s³)", ElectricQuadrupoleMoment "A·m²·s",
        ElectricalConductivity "A²·s³/(kg·m³)", ElectricalMobility "A·s²/kg",
        ElectricalResistivity "kg·m³/(A²·s³)", FrequencyDrift "s⁻²", HeatTransfer "kg/(s³·K)",
        Information "B", InformationRate "B/s", InverseVelocity "s/m", Jerk "m/s³",
        LinearDensityOfStates "s²/(kg·m³)", LinearMassDensity "kg/m", LinearNumberRate "m⁻¹·s⁻¹",
        LinearPowerDensity "kg·m/s³", MagneticMoment "A·m²", MassFlux "kg/(m²·s)",
        MassPerEnergy "s²/m²", MassRate "kg/s", Molality "mol/kg", MolarFlux "mol/(m²·s)",
        MolarMass "kg/mol", MolarRadioactivity "mol⁻¹·s⁻¹", MolarVolume "m³/mol",
        MomentOfInertia "kg·m²", Momentum "kg·m/s", PowerRate "kg·m²/s⁴", Ratio "",
        SpecificArea "m²/kg", SpecificRadioactivity "kg⁻¹·s⁻¹", TemperatureCoefficient "K⁻¹",
        TemperatureGradient "K/m", ThermalConductance "kg·m²/(s³·K)",
        ThermalResistance "s³·K/(kg·m²)", VolumeRate "m³/s", VolumetricDensityOfStates "s²/(kg·m⁵)",
        VolumetricHeatCapacity "kg/(m·s²·K)", VolumetricNumberDensity "m⁻³",
        VolumetricNumberRate "m⁻³·s⁻¹", VolumetricPowerDensity "kg/(m·s³)",
    };
    let rows = DEFINITIONS.lines().filter_map(|line| line.trim().strip_prefix("(\""));
    let mut defined: Vec<&str> = rows.filter_map(|row| row.split('"').next()).collect();
    defined.sort_unstable();
    checked.sort_unstable();
    assert_eq!(checked[..], defined);
}
