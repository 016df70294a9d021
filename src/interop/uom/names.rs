//! Which alias stands for which quantity of uom.

/// Holds for the pair of an alias of [`si::f64`](crate::si::f64) and uom's quantity of the same name.
/// `From` then converts both ways, for `f32` too. This trait is sealed.
///
/// ```
/// # #[cfg(feature = "uom")] {
/// use unitful::si::f64::*;
///
/// let theirs: uom::si::f64::Torque = Torque::of(2.0, u!("kN m")).into();
/// assert_eq!(theirs.value, 2000.0);
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of uom converts only to and from the alias of its own name",
    label = "the two differ in their dimension, their units or their tag",
    note = "go through the alias in `unitful::si`, as in `Length::from(theirs).to(u!(\"km\"))`; the other way, write `let length: Length = ours.convert()` and then `length.into()`",
    note = "uom's kinds are tags here, so a `Torque` is no `Energy`; `.into()` changes the kind within one library"
)]
pub trait SameQuantity: ListedPair {}

// If `Self` were either of the two, the compiler would print the message of `From` in place of this one.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<Pair: ListedPair> SameQuantity for Pair {}

pub trait ListedPair {}

/// Pairs each quantity of uom 0.36, and each of `$later`, with its alias.
macro_rules! names {
    ($uom:ident $($later:ident)*) => {
        names! { @ $uom $($later)*
            Absement Acceleration Action AmountOfSubstance Angle AngularAbsement
            AngularAcceleration AngularJerk AngularVelocity Area ArealDensityOfStates
            ArealHeatCapacity ArealMassDensity ArealNumberDensity ArealNumberRate
            AvailableEnergy Capacitance CatalyticActivity CatalyticActivityConcentration
            Curvature DiffusionCoefficient DynamicViscosity ElectricCharge
            ElectricChargeArealDensity ElectricChargeLinearDensity
            ElectricChargeVolumetricDensity ElectricCurrent ElectricCurrentDensity
            ElectricDipoleMoment ElectricDisplacementField ElectricField ElectricFlux
            ElectricPermittivity ElectricPotential ElectricQuadrupoleMoment
            ElectricalConductance ElectricalConductivity ElectricalMobility
            ElectricalResistance ElectricalResistivity Energy Force Frequency
            FrequencyDrift HeatCapacity HeatFluxDensity HeatTransfer Inductance
            Information InformationRate InverseVelocity Jerk Length
            LinearDensityOfStates LinearMassDensity LinearNumberDensity LinearNumberRate
            LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength
            MagneticFlux MagneticFluxDensity MagneticMoment MagneticPermeability Mass
            MassConcentration MassDensity MassFlux MassPerEnergy MassRate Molality
            MolarConcentration MolarEnergy MolarFlux MolarHeatCapacity MolarMass
            MolarRadioactivity MolarVolume MomentOfInertia Momentum Power PowerRate
            Pressure RadiantExposure Radioactivity Ratio ReciprocalLength SolidAngle
            SpecificArea SpecificHeatCapacity SpecificPower SpecificRadioactivity
            SpecificVolume SurfaceElectricCurrentDensity TemperatureCoefficient
            TemperatureGradient TemperatureInterval ThermalConductance
            ThermalConductivity ThermalResistance ThermodynamicTemperature Time Torque
            Velocity Volume VolumeRate VolumetricDensityOfStates VolumetricHeatCapacity
            VolumetricNumberDensity VolumetricNumberRate VolumetricPowerDensity
        }
    };
    (@ $uom:ident $($name:ident)*) => {
        $(impl ListedPair for (si::f64::$name, $uom::si::f64::$name) {})*
    };
}

pub(super) use names;
