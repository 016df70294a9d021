//! The macros. Each passes `$crate` to a procedural macro, so that the expansion finds this crate
//! even if a user has renamed it.

/// A unit, as a type and as a zero-sized value.
///
/// ```
/// use unitful::prelude::*;
///
/// const G: Qty<u!("m/s^2")> = Quantity::new(9.81, u!("m/s^2"));
///
/// let speed = G * (2.0 * u!("s"));
/// assert_eq!(format!("{:.1}", speed.to(u!("km/hr"))), "70.6 km hr^-1");
/// ```
///
/// Equal products are one type, however they are written or computed:
///
/// ```
/// use unitful::prelude::*;
///
/// let _: u!("N m") = u!("meter*newton");
/// let _: u!("N m") = u!("m") * u!("N");
/// ```
///
/// # Unit strings
///
/// | Form | Examples |
/// |---|---|
/// | Product | `N*m`, `N m`, `N·m`, `N⋅m` |
/// | Quotient, left to right | `m/s`, `W/K/K`, `J/(kg K)`, `1/s`, `/s`. `J/kg K` has two readings and is refused. |
/// | Power | `m^2`, `m**2`, `s^-1`, `s^(-1)`, `Hz^(1/2)`, `Hz^0.5`, `m²`, `s⁻²`, `(m/s)^2`; one bare digit: `m2`, `s-1` |
/// | Prefix | The 24 SI prefixes. Micro is `μ`, `µ` or `u`. Where a symbol could also be a prefix and a unit, as `min` could, it is the symbol. |
/// | Name | `meter`, `metres`, `kilogram`, `feet`, in any letter case. Symbols are case-sensitive. |
/// | No units | `1`, which is [`NoUnits`](type@crate::NoUnits) |
/// | From scope | `{Smoot}`, `k{Smoot}`, `{astro::Jansky}` |
///
/// `W/°C` is `W/K`: in a product or a power, an affine unit means a difference. A level such as `dBm`
/// cannot be part of a product.
///
/// Braces hold the name of any unit type that is in scope, such as one made by
/// [`unit!`](crate::unit!) or an alias. The result is always [`FreeUnits`](crate::FreeUnits), even if
/// the units in the braces are fixed or have a context. It keeps their preference.
///
/// ```
/// use unitful::prelude::*;
///
/// type Speed = u!("km/hr");
/// assert_eq!(u!("{Speed}/s").to_string(), "km hr^-1 s^-1");
/// ```
///
/// # A preference
///
/// A second argument attaches a [`Preference`](crate::Preference), as in `u!("J", Derived)`.
/// [`preferunits!`](crate::preferunits) has an example.
///
/// # Clippy
///
/// `clippy::type_complexity` sees the expansion, and may object to a long unit inside another type,
/// as in `Vec<Qty<u!("J/(kg K)")>>`. Give the type an alias, or allow that lint.
///
/// # Errors
///
/// A string that cannot be read is a compile error, which suggests a repair.
///
/// ```compile_fail
/// let _ = unitful::u!("Ns"); // unknown unit `Ns`; did you mean `N s`?
/// ```
#[macro_export]
#[doc(alias = "u_str")]
macro_rules! u {
    ($($units:tt)*) => {
        $crate::__private::u!($crate $($units)*)
    };
}

/// Defines a unit as a multiple of others.
///
/// The name becomes a type and a value. The string holds an exact number and a unit string, and you
/// may leave out either. The unit prints as its `symbol`, and `prefixes` allows the SI prefixes.
///
/// ```
/// use unitful::prelude::*;
///
/// unit! {
///     /// The height of Oliver Smoot in 1958.
///     pub Smoot = "67 in", symbol = "smoot", prefixes
/// }
///
/// let bridge: Qty<Smoot> = 364.4 * Smoot;
/// assert_eq!(format!("{:.1}", bridge.to(u!("m"))), "620.1 m");
/// assert_eq!((2 * u!("k{Smoot}/hr")).to_string(), "2 ksmoot hr^-1");
/// ```
///
/// The [guide](crate::guide::defining_units) has the notation for sizes.
///
/// # Errors
///
/// It is a compile error if the size is not greater than zero, if the units are an affine unit or a
/// level, or if the symbol is not one word.
#[macro_export]
macro_rules! unit {
    ($($definition:tt)*) => {
        $crate::__private::unit! { $crate $($definition)* }
    };
}

/// Defines an affine unit: a scale with a zero of its own, such as `°C`.
///
/// The string says where the new unit reads zero, and `step` is the size of one count. This is the
/// register of a temperature sensor:
///
/// ```
/// use unitful::prelude::*;
///
/// affineunit! { pub Tmp117 = "0 °C", step = "1/128 K", symbol = "tick" }
///
/// assert_eq!((3200.0 * Tmp117).value_in(u!("°C")), 25.0);
/// assert_eq!((3200 * Tmp117 - 3072 * Tmp117).to_string(), "128 Δtick");
/// ```
///
/// Without `step`, the string must be on an absolute scale, and one step is one of its units:
///
/// ```
/// use unitful::prelude::*;
///
/// affineunit! { pub Mbarg = "1013.25 mbar", symbol = "mbarg" }
///
/// assert_eq!((0.0 * Mbarg).to(u!("mbar")).to_string(), "1013.25 mbar");
/// assert_eq!((30.0 * Mbarg - 10.0 * Mbarg).to_string(), "20 mbar");
/// ```
///
/// # Errors
///
/// It is a compile error if the step is not greater than zero or has another dimension than the zero,
/// if the zero, counted in steps, is not a ratio of 64-bit integers, or if the symbol is not one word.
/// An affine unit takes no `prefixes`.
#[macro_export]
macro_rules! affineunit {
    ($($definition:tt)*) => {
        $crate::__private::affineunit! { $crate $($definition)* }
    };
}

/// Defines a level: decibels above a reference, such as `dBm`.
///
/// The string is the reference, at which the level is 0. With `power` the level is 10 log₁₀ of the
/// ratio to the reference, as for watts. With `root_power` it is 20 log₁₀, as for volts.
///
/// ```
/// use unitful::prelude::*;
///
/// logunit! { pub DbK = "1 K", symbol = "dBK", power }
/// logunit! { pub DbUa = "1 μA", symbol = "dBμA", root_power }
///
/// assert_eq!((100.0 * u!("K")).to(DbK).to_string(), "20 dBK");
/// assert_eq!((1.0 * u!("mA")).to(DbUa).to_string(), "60 dBμA");
/// ```
///
/// # Errors
///
/// The errors are those of [`unit!`](crate::unit!). A level also needs exactly one of `power`
/// and `root_power`, and takes no `prefixes`.
#[macro_export]
macro_rules! logunit {
    ($($definition:tt)*) => {
        $crate::__private::logunit! { $crate $($definition)* }
    };
}

/// Defines a base dimension and its unit.
///
/// For `Money` it makes the trait `Money` for quantities, the trait `MoneyUnits` for units, and the
/// type and value `MoneyDim`. `base`, `symbol` and `prefixes` describe the unit. Doc comments go to
/// the first trait.
///
/// ```
/// use unitful::prelude::*;
///
/// dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }
/// unit! { pub Cent = "0.01 {Dollar}", symbol = "ct" }
///
/// fn dollars(price: impl Money<Value = f64>) -> f64 {
///     price.value_in(Dollar)
/// }
///
/// assert_eq!(dollars(250.0 * Cent), 2.5);
/// assert_eq!(dimension(u!("{Cent}/kg")), MoneyDim / MassDim);
/// ```
///
/// # Errors
///
/// It is a compile error if the symbol is not one word.
#[macro_export]
#[doc(alias = "refunit")]
macro_rules! dimension {
    ($($definition:tt)*) => {
        $crate::__private::dimension! { $crate $($definition)* }
    };
}

/// Names the dimension of a unit string.
///
/// For `Jerk` it makes the trait `Jerk` for quantities, the trait `JerkUnits` for units, and the
/// type and value `JerkDim`. Doc comments go to the first trait.
///
/// ```
/// use unitful::prelude::*;
///
/// derived_dimension! { pub Jerk = "m/s^3" }
///
/// fn is_comfortable(jerk: impl Jerk<Value = f64>) -> bool {
///     jerk.value_in(u!("m/s^3")) < 2.0
/// }
///
/// assert!(is_comfortable(3.0 * u!("ft/s^3")));
/// assert_eq!(JerkDim, AccelerationDim / TimeDim);
/// ```
///
/// # Errors
///
/// It is a compile error if the unit string cannot be read, as in [`u!`](crate::u).
#[macro_export]
macro_rules! derived_dimension {
    ($($definition:tt)*) => {
        $crate::__private::derived_dimension! { $crate $($definition)* }
    };
}

/// Defines a [`Preference`](crate::Preference): the units to which mixed sums are promoted.
///
/// The units in `base` replace the SI base units of their dimensions, in promotion and in
/// [`upreferred`](crate::upreferred). A unit in `derived` applies to its own dimension only: below, a
/// sum of two different units of energy is in `erg`. You may leave out either list.
///
/// ```
/// use unitful::prelude::*;
///
/// preferunits! { pub Cgs, base = ["cm", "g"], derived = ["erg"] }
///
/// assert_eq!((1.0 * u!("m", Cgs) + 5.0 * u!("mm")).to_string(), "100.5 cm");
/// assert_eq!((1.0 * u!("μJ", Cgs) + 1.0 * u!("erg")).to_string(), "11 erg");
/// assert_eq!(upreferred(u!("N", Cgs)).to_string(), "g cm s^-2");
/// ```
///
/// A crate makes its preference the default with a `u!` of its own:
///
/// ```standalone_crate
/// unitful::preferunits! { pub Cgs, base = ["cm", "g"] }
///
/// macro_rules! u {
///     ($units:literal) => { unitful::u!($units, crate::Cgs) };
/// }
///
/// fn main() {
///     assert_eq!((1.0 * u!("m") + 5.0 * u!("mm")).to_string(), "100.5 cm");
/// }
/// ```
///
/// # Errors
///
/// It is a compile error if a unit is affine or a level, if two units in one list have the same
/// dimension, or if a unit in `base` does not have one base dimension to the power 1.
#[macro_export]
macro_rules! preferunits {
    ($($definition:tt)*) => {
        $crate::__private::preferunits! { $crate $($definition)* }
    };
}
