//! Comparing quantities whose units are known only at run time.

use core::cmp::Ordering;

use super::{DynDimension, DynNumber, DynQuantity};
use crate::describe::{BaseInfo, BasePower, Chain};
use crate::factor::Conversion;
use crate::number::Working;
use crate::quantity::Quantity;
use crate::units::{Units, mixes_difference_and_reading};

impl<T: DynNumber> DynQuantity<T> {
    /// A total order for sorting, by the exact values.
    ///
    /// `==` between floats in different units ignores the rounding of a conversion, so it is not
    /// transitive. This order is transitive. It sorts quantities of one dimension next to each
    /// other, and NaN and -0 are placed as by `f64::total_cmp`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let mut lengths = [uparse("1 m")?, uparse("3 ft")?, uparse("40 in")?];
    /// lengths.sort_by(DynQuantity::total_cmp);
    /// assert_eq!(lengths.map(|length| length.to_string()), ["3 ft", "1 m", "40 in"]);
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.dimension().total_order(&other.dimension()).then_with(|| {
            let conversion = Conversion::between(self.units.terms(), other.units.terms());
            self.value.into_working().total_order_through(&conversion, other.value.into_working())
        })
    }
}

impl<T: DynNumber> PartialEq for DynQuantity<T> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<T: DynNumber> PartialOrd for DynQuantity<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (left, right) = (self.units.terms(), other.units.terms());
        if self.dimension() != other.dimension() || mixes_difference_and_reading(left, right) {
            return None;
        }
        let conversion = Conversion::between(left, right);
        self.value.into_working().compare_through(&conversion, other.value.into_working())
    }
}

impl<T: DynNumber, D, U: Units> PartialEq<Quantity<T, D, U>> for DynQuantity<T> {
    fn eq(&self, other: &Quantity<T, D, U>) -> bool {
        *self == Self::new(*other.value_ref(), U::VALUE)
    }
}

impl<T: DynNumber, D, U: Units> PartialOrd<Quantity<T, D, U>> for DynQuantity<T> {
    fn partial_cmp(&self, other: &Quantity<T, D, U>) -> Option<Ordering> {
        self.partial_cmp(&Self::new(*other.value_ref(), U::VALUE))
    }
}

impl<T: DynNumber, D, U: Units> PartialEq<DynQuantity<T>> for Quantity<T, D, U> {
    fn eq(&self, other: &DynQuantity<T>) -> bool {
        other == self
    }
}

impl<T: DynNumber, D, U: Units> PartialOrd<DynQuantity<T>> for Quantity<T, D, U> {
    fn partial_cmp(&self, other: &DynQuantity<T>) -> Option<Ordering> {
        other.partial_cmp(self).map(Ordering::reverse)
    }
}

impl DynDimension {
    /// An order of all dimensions: by the exponent of the first base in which two differ.
    #[inline]
    fn total_order(&self, other: &Self) -> Ordering {
        let [left, right] = [self, other].map(|dimension| dimension.powers().chain());
        let exponent = |powers: Chain<'_, BasePower>, base: &BaseInfo| {
            let found = powers.iter().find(|power| core::ptr::eq(power.base, base));
            found.map_or((0, 1), |power| (power.exponent.numer(), power.exponent.denom()))
        };
        (left.iter().chain(right.iter()).map(|power| power.base))
            .filter(|base| exponent(left, base) != exponent(right, base))
            .min_by_key(|base| (base.rank, base.name, core::ptr::from_ref(*base)))
            .map_or(Ordering::Equal, |base| exponent(left, base).cmp(&exponent(right, base)))
    }
}
