//! An inverse that does not depend on the units of the rows and the columns.
//!
//! A change of units multiplies each row and each column by a factor. nalgebra's own inverse
//! depends on those factors: they decide its pivots, they can make a determinant overflow, and
//! their rounding can hide that a matrix is singular. So its result is checked, and a matrix that
//! fails the check is scaled and inverted again.

#![allow(clippy::op_ref, reason = "a debug build would copy each matrix")]

use nalgebra::linalg::try_invert_to;
use nalgebra::{SMatrix, SVector};

use super::float::Float;

type Square<F, const N: usize> = SMatrix<F, N, N>;

/// The inverse of `matrix`, or `None` if it is singular to within rounding, or if either is not finite.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn inverse<F: Float, const N: usize>(matrix: Square<F, N>) -> Option<Square<F, N>> {
    if suits_formula(&matrix) { matrix.try_inverse() } else { checked_inverse(matrix) }
}

// From here on the functions work in place, since a debug build keeps each temporary on the stack.
#[inline(never)]
fn checked_inverse<F: Float, const N: usize>(matrix: Square<F, N>) -> Option<Square<F, N>> {
    let mut inverse = matrix;
    let exists = (inverse.try_inverse_mut() && is_accurate(&matrix, &inverse))
        || invert_after_scaling(&matrix, &mut inverse);
    exists.then_some(inverse)
}

/// Whether this is a matrix of up to three rows whose inverse nalgebra's formula gets right. That is
/// so if the terms of the determinant hardly cancel, and no product leaves the range of the float.
///
/// Most measurements have so few rows, and this test takes a fraction of the time of `is_accurate`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn suits_formula<F: Float, const N: usize>(matrix: &Square<F, N>) -> bool {
    if const { N > 3 } {
        return false;
    }
    let magnitudes = matrix.abs();
    let m = |i: usize, j: usize| magnitudes[(i, j)];
    let minor = |j, k| m(N - 2, j) * m(N - 1, k) + m(N - 2, k) * m(N - 1, j);
    let (determinant, terms) = match N {
        1 => (matrix[0], m(0, 0)),
        2 => (matrix.fixed_view::<2, 2>(0, 0).determinant(), minor(0, 1)),
        _ => (
            matrix.fixed_view::<3, 3>(0, 0).determinant(),
            m(0, 0) * minor(1, 2) + m(0, 1) * minor(0, 2) + m(0, 2) * minor(0, 1),
        ),
    };
    let limit = F::FOURTH_ROOT_OF_MAX;
    magnitudes.sum() < limit
        && determinant.abs() > terms * F::literal(1.0 / 64.0) + (limit * limit).recip()
}

/// Whether each entry of `matrix * inverse` differs from that of the identity only by the rounding
/// of its own terms, and the matrix is far from singular. A change of units alters neither test.
fn is_accurate<F: Float, const N: usize>(matrix: &Square<F, N>, inverse: &Square<F, N>) -> bool {
    let terms = &matrix.abs() * &inverse.abs();
    let tolerance = F::EPSILON * F::literal(4.0 * N as f64);
    // Without a branch, the comparisons vectorize.
    let is_within = residual(matrix, inverse).zip_fold(&terms, true, |is_within, error, terms| {
        is_within & (error.abs() - terms * tolerance <= F::zero())
    });
    // The trace is at least `N`, and near `1 / EPSILON` for a matrix that is singular but for rounding.
    is_within & (terms.trace() < F::literal(1024.0 * N as f64))
}

/// `matrix * inverse`, less the identity.
#[inline]
fn residual<F: Float, const N: usize>(
    matrix: &Square<F, N>,
    inverse: &Square<F, N>,
) -> Square<F, N> {
    let mut residual = matrix * inverse;
    (0..N).for_each(|i| residual[(i, i)] -= F::one());
    residual
}

/// Each step of refinement gains up to the precision of the float, so these span its whole range.
const REFINEMENTS: usize = 6;

#[cold]
fn invert_after_scaling<F: Float, const N: usize>(
    matrix: &Square<F, N>,
    inverse: &mut Square<F, N>,
) -> bool {
    let Some((rows, columns)) = equilibrating_factors(matrix) else { return false };
    let mut scaled = *matrix;
    scale(&mut scaled, &rows, &columns);

    // The norm of `scaled` is about 1, so that of its inverse is its condition number.
    let is_regular =
        try_invert_to(scaled, inverse) && inverse.norm() * F::EPSILON * F::literal(4.0) < F::one();
    if !is_regular {
        return false;
    }

    // An entry that is negligible now need not be so once the scaling is undone.
    for _ in 0..REFINEMENTS {
        if is_accurate(&scaled, inverse) {
            break;
        }
        *inverse -= &*inverse * &residual(&scaled, inverse);
    }

    scale(inverse, &columns, &rows);
    inverse.iter().all(F::is_finite)
}

fn scale<F: Float, const N: usize>(
    matrix: &mut Square<F, N>,
    rows: &SVector<F, N>,
    columns: &SVector<F, N>,
) {
    for (mut column, &factor) in matrix.column_iter_mut().zip(columns.iter()) {
        column.component_mul_assign(rows);
        column *= factor;
    }
}

/// Powers of two for the rows and for the columns, which bring the magnitudes in each row and each
/// column to a sum near 1. This is the iteration of Sinkhorn and Knopp, whose limit is the same in
/// all units. It has none if the zeros alone make the matrix singular, or if an entry is not finite.
fn equilibrating_factors<F: Float, const N: usize>(
    matrix: &Square<F, N>,
) -> Option<(SVector<F, N>, SVector<F, N>)> {
    let magnitudes = matrix.abs();
    let reciprocals = |sums: SVector<F, N>| sums.map(F::recip);
    let mut columns = SVector::repeat(F::one());
    for _ in 0..1024 * N {
        let rows = reciprocals(&magnitudes * columns);
        let next = reciprocals(magnitudes.tr_mul(&rows));
        let change = columns.component_div(&next).add_scalar(-F::one()).abs().sum();
        if !change.is_finite() {
            return None;
        } else if change < F::literal(0.5) {
            return Some((rows.map(F::power_of_two), next.map(F::power_of_two)));
        }
        columns = next;
    }
    None
}
