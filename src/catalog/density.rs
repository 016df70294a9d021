//! Levels of a spectral density.

use crate::convert::{Path, Readings};
use crate::dimension::SameDimension;
use crate::operation::{Converting, OverBandwidth};
use crate::quantity::{Ordered, Qty, Quantity};
use crate::u;
use crate::units::{Transform, Units};

/// The list of a level per hertz.
#[diagnostic::on_unimplemented(
    message = "only the level of a spectral density, such as one in `dBm/Hz`, is taken over a bandwidth",
    label = "this is not a level per hertz",
    note = "convert it with `.to(u!(\"dBm/Hz\"))`, or multiply a linear density by the bandwidth"
)]
pub trait DensityLevel {
    /// The units without their `/Hz`.
    type Total: Units;
}

macro_rules! densities {
    ($($density:tt: $total:tt),*) => {$(
        #[diagnostic::do_not_recommend]
        impl DensityLevel for <u!($density) as Units>::List {
            type Total = u!($total);
        }
    )*};
}

densities!("dBm/Hz": "dBm", "dBW/Hz": "dBW", "dBc/Hz": "dBc");

#[doc(hidden)]
impl<U: Units<List: DensityLevel>> Transform<OverBandwidth> for U {
    type Output = <U::List as DensityLevel>::Total;
}

/// # Levels of a spectral density
///
/// The [guide](crate::guide::logarithmic) has the rules.
impl<T, D, U> Quantity<T, D, U> {
    /// Returns the level of the total power within `bandwidth`, which is a frequency or a level in
    /// `dBHz`. If the number is an integer or a ratio, the result holds an `f64`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let noise = -174.0 * u!("dBm/Hz");
    /// assert_eq!(noise.over(1.0 * u!("MHz")).to_string(), "-114 dBm");
    /// assert_eq!(noise.over(30.0 * u!("dBHz")).to_string(), "-144 dBm");
    /// ```
    #[inline]
    pub fn over<B, E, V, Total: Units>(self, bandwidth: Quantity<B, E, V>) -> Qty<Total, T::Real>
    where
        T: Ordered,
        U: Transform<OverBandwidth, Output = Total>,
        B: Ordered<Real = T::Real>,
        E: SameDimension<super::dimensions::FrequencyDim, Converting>,
        V: Units,
    {
        let decibels = bandwidth.value().convert_to_real(Readings::<V, u!("dBHz")>::VALUE);
        Quantity::wrap(self.value().to_real() + decibels)
    }
}
