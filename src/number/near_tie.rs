//! Comparing two floats in different units.

use super::observe::is_in_range;
use super::{Real, Scaling};

/// Converts the float `coarse` to the unit of `fine` for a comparison. Returns `fine` itself if they
/// differ only by rounding.
///
/// One float is below another only if it is so in both units. If a conversion overflows or
/// underflows, only the other one is used.
#[inline(always)]
pub(super) fn convert_to_compare<R: Real>(
    coarse: R,
    fine: R,
    there: impl Scaling,
    back: impl Scaling,
) -> R {
    let image = coarse.scaled_by(there);
    let only_scales = back.steps_f64().keep_zero();
    // Most pairs are further apart than any rounding, and need no second conversion.
    if R::IS_PRIMITIVE && only_scales {
        let margin = fine * R::literal(if R::IS_SINGLE { 1e-5 } else { 1e-13 });
        if (image - fine).nearest_f64().abs() > margin.nearest_f64().abs() {
            return image;
        }
    }
    near_tie(coarse, image, fine, fine.scaled_by(back), only_scales)
}

/// [`convert_to_compare`], given the `image` of `coarse` and `fine` as it `returned` to the coarse unit.
#[inline]
fn near_tie<R: Real>(coarse: R, image: R, fine: R, returned: R, only_scales: bool) -> R {
    let is_tie = (image <= fine && coarse >= returned) || (image >= fine && coarse <= returned);
    if fine.nearest_f64().is_infinite() && coarse.nearest_f64().is_finite() {
        // Any finite number compares rightly with an infinite one.
        coarse
    } else if is_tie && is_in_range(returned, only_scales) {
        fine
    } else {
        image
    }
}
