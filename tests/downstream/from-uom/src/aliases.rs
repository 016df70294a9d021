//! Each quantity that uom names has an alias, which holds the number that uom holds.

use unitful::{DynUnits, si, u, unit};

#[test]
fn each_alias_is_in_the_base_units_that_uom_prints() {
    fn check(name: &str, printed: String, double: DynUnits, single: DynUnits) {
        let expected: DynUnits = printed.strip_prefix("0.0").unwrap().parse().unwrap();
        assert_eq!((double, single), (expected, expected), "{name}");
    }
    macro_rules! check {
        ($($name:ident)*) => {$(
            check(
                stringify!($name),
                format!("{:?}", uom::si::f64::$name::default()),
                unit(si::f64::$name::ZERO).into(),
                unit(si::f32::$name::ZERO).into(),
            );
        )*};
    }
    check! {
        Absement Acceleration Action AmountOfSubstance Angle AngularAbsement AngularAcceleration
        AngularJerk AngularMomentum AngularVelocity Area ArealDensityOfStates ArealHeatCapacity
        ArealMassDensity ArealNumberDensity ArealNumberRate AvailableEnergy Capacitance
        CatalyticActivity CatalyticActivityConcentration CompressibilityCoefficient Curvature
        DiffusionCoefficient DynamicViscosity ElectricCharge ElectricChargeArealDensity
        ElectricChargeLinearDensity ElectricChargeVolumetricDensity ElectricCurrent
        ElectricCurrentDensity ElectricDipoleMoment ElectricDisplacementField ElectricField
        ElectricFlux ElectricPermittivity ElectricPotential ElectricQuadrupoleMoment
        ElectricalConductance ElectricalConductivity ElectricalMobility ElectricalResistance
        ElectricalResistivity Energy Force Frequency FrequencyDrift HeatCapacity HeatFluxDensity
        HeatTransfer Illuminance Inductance InverseVelocity Jerk KinematicViscosity Length
        LinearDensityOfStates LinearMassDensity LinearNumberDensity LinearNumberRate
        LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength MagneticFlux
        MagneticFluxDensity MagneticMoment MagneticPermeability Mass MassConcentration
        MassDensity MassFlux MassPerEnergy MassRate Molality MolarConcentration MolarEnergy
        MolarFlux MolarHeatCapacity MolarMass MolarRadioactivity MolarVolume MomentOfInertia
        Momentum Power PowerRate Pressure RadiantExposure Radioactivity Ratio ReciprocalLength
        SolidAngle SpecificArea SpecificHeatCapacity SpecificPower SpecificRadioactivity
        SpecificVolume SurfaceElectricCurrentDensity SurfaceTension TemperatureCoefficient
        TemperatureGradient TemperatureInterval ThermalConductance ThermalConductivity
        ThermalResistance ThermodynamicTemperature Time Torque Velocity Volume VolumeRate
        VolumetricDensityOfStates VolumetricHeatCapacity VolumetricNumberDensity
        VolumetricNumberRate VolumetricPowerDensity
    }
}

/// uom counts information as dimensionless, so it prints no unit for it.
#[test]
fn information_is_in_bytes() {
    use uom::si::{information::kibibit, information_rate::megabit_per_second};

    let size = uom::si::f64::Information::new::<kibibit>(3.0);
    assert_eq!(si::f64::Information::of(3.0, u!("Kibit")).value(), size.value);
    let rate = uom::si::f64::InformationRate::new::<megabit_per_second>(3.0);
    assert_eq!(si::f32::InformationRate::of(3.0, u!("Mbit/s")).value(), rate.value as f32);
}
