//! Laws by which [`to_via`](Quantity::to_via) crosses from one dimension to another.
//!
//! ```
//! use unitful::equivalences::{Cycles, Spectral};
//! use unitful::prelude::*;
//!
//! assert_eq!((60.0 * u!("rpm")).to_via(u!("Hz"), Cycles).to_string(), "1 Hz");
//! assert_eq!(format!("{:.4}", (532.0 * u!("nm")).to_via(u!("eV"), Spectral)), "2.3305 eV");
//! ```
//!
//! The [guide](crate::guide::equivalences) has the rules.

mod check;
mod constant;
mod law;
mod members;

use self::check::check_angle;
use self::law::LawOfKind;
pub use self::law::{Law, Reciprocal};
pub use self::members::{Equivalence, EquivalenceUnits, Inversely};
use crate::operation::Tagging;
use crate::quantity::Ordered;
use crate::quantity::{Qty, Quantity};
use crate::tagged::{Tag, Tagged};
use crate::u;
use crate::units::{Mixing, Transform, Units};

/// The constants of the laws, as units. The SI fixes each, so they are exact.
mod sizes {
    use unitful_macros::unit;

    unit! { crate pub PlanckHertz = "6.62607015e-34 J", symbol = "hHz" }
    unit! { crate pub LightSecond = "299792458 m", symbol = "light_s" }
    unit! { crate pub PerLightSecond = "1/299792458 m^-1", symbol = "per_light_s" }
    unit! { crate pub KilogramEnergy = "299792458^2 J", symbol = "kgcc" }
    unit! { crate pub BoltzmannKelvin = "1.380649e-23 J", symbol = "kBK" }
}

/// Joins angular velocity and frequency: a turn is a cycle.
///
/// ```
/// use unitful::equivalences::Cycles;
/// use unitful::prelude::*;
///
/// assert_eq!((60.0 * u!("rpm")).to_via(u!("Hz"), Cycles).value(), 1.0);
/// assert_eq!((1.0 * u!("Hz")).to_via(u!("rad/s"), Cycles).value(), core::f64::consts::TAU);
/// ```
///
/// One side must have an angle, in its units or by its tag, unless both are in hertz. A plain `s^-1`
/// may count cycles or radians, so `cargo build` refuses this sum, which is in `s^-1`:
///
/// ```compile_fail,E0080
/// # use unitful::{equivalences::Cycles, prelude::*};
/// (60.0 * u!("rpm") + 1.0 * u!("rps")).to_via(u!("Hz"), Cycles);
/// ```
///
/// It refuses `s^-1` as the target of a frequency too. Ask for `rad/s`.
///
/// ```compile_fail,E0080
/// # use unitful::{equivalences::Cycles, si::f64::*};
/// Frequency::of(1.0, u!("Hz")).to_via(u!("1/s"), Cycles);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Cycles;

impl Equivalence for Cycles {
    type Units = (u!("Hz"),);
    const NEEDS_ANGLE: bool = true;
}

/// Joins a photon's frequency, energy, wavenumber and wavelength in vacuum: *E* = *hν* = *hc*/*λ*.
///
/// ```
/// use unitful::equivalences::Spectral;
/// use unitful::prelude::*;
///
/// assert_eq!((500.0 * u!("nm")).to_via(u!("1/cm"), Spectral).value(), 20_000.0);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Spectral;

impl Equivalence for Spectral {
    type Units =
        (u!("Hz"), sizes::PlanckHertz, sizes::PerLightSecond, Inversely<sizes::LightSecond>);
}

/// Joins mass and energy: *E* = *mc*².
///
/// ```
/// use unitful::equivalences::MassEnergy;
/// use unitful::prelude::*;
///
/// assert_eq!(format!("{:.3}", (1.0 * u!("Da")).to_via(u!("MeV"), MassEnergy)), "931.494 MeV");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct MassEnergy;

impl Equivalence for MassEnergy {
    type Units = (u!("kg"), sizes::KilogramEnergy);
}

/// Joins temperature and energy: *E* = *kT*. A reading counts from absolute zero.
///
/// ```
/// use unitful::equivalences::Thermal;
/// use unitful::prelude::*;
///
/// assert_eq!(format!("{:.3}", (26.85 * u!("°C")).to_via(u!("meV"), Thermal)), "25.852 meV");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Thermal;

impl Equivalence for Thermal {
    type Units = (u!("K"), sizes::BoltzmannKelvin);
}

/// # Equivalences
///
/// The [guide](crate::guide::equivalences) has the rules.
impl<T, D, U> Quantity<T, D, U> {
    /// The quantity in `units` that corresponds to this one by a stated law.
    ///
    /// The law is one of the [`equivalences`](crate::equivalences), or a quantity by which to
    /// multiply or divide. If it does not join the two dimensions, the call does not compile. An
    /// exact number becomes an `f64`.
    ///
    /// ```
    /// use unitful::equivalences::Cycles;
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((60.0 * u!("rpm")).to_via(u!("Hz"), Cycles).to_string(), "1 Hz");
    ///
    /// let glucose = (90.0 * u!("mg/dL")).to_via(u!("mmol/L"), 180.156 * u!("g/mol"));
    /// assert_eq!(format!("{glucose:.2}"), "5.00 mmol L^-1");
    /// ```
    #[inline(always)]
    pub fn to_via<V: Units, E>(self, _units: V, equivalence: E) -> Qty<V, T::Real>
    where
        T: Ordered,
        U: Units,
        E: Law<U, V, T::Real>,
    {
        const { Mixing::<U, V>::IS_ALLOWED };
        const { check_angle::<()>(E::Kind::LACKS_ANGLE) };
        Quantity::wrap(E::Kind::apply::<(), T>(equivalence, self.value()))
    }
}

impl<K: Tag, T, D, U> Tagged<K, Quantity<T, D, U>> {
    /// As [`Quantity::to_via`]. The result has no tag. With a tag such as `AngularVelocity`, units
    /// without an angle count radians. A `TemperatureInterval` that is converted to `°C` is in
    /// `Δ°C`, as with [`to`](Self::to).
    ///
    /// ```
    /// use unitful::equivalences::Cycles;
    /// use unitful::si::f64::*;
    ///
    /// let spin = AngularVelocity::of(60.0, u!("rpm"));
    /// assert_eq!(format!("{:.3}", spin.to_via(u!("Hz"), Cycles)), "1.000 Hz");
    /// ```
    #[inline(always)]
    pub fn to_via<V, E>(self, _units: V, equivalence: E) -> Qty<V::Output, T::Real>
    where
        T: Ordered,
        U: Units,
        V: Units + Transform<Tagging<K>, Output: Units>,
        E: Law<U, V::Output, T::Real>,
    {
        const { Mixing::<U, V::Output>::IS_ALLOWED };
        const { check_angle::<K>(E::Kind::LACKS_ANGLE) };
        Quantity::wrap(E::Kind::apply::<K, T>(equivalence, self.untagged().value()))
    }
}
