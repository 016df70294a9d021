//! `try_inverse` and `solve` in any units, against nalgebra in units where the entries are near 1.

use nalgebra::{DMatrix, DVector, Matrix2};
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, State};

use super::{Cart, assert_close, numbers, signed};

/// The inverse of a matrix, and the solution for a vector, by the library.
type Solver = fn(&DMatrix<f64>, &DVector<f64>) -> Option<(DMatrix<f64>, DVector<f64>)>;

struct Case {
    rows: usize,
    epsilon: f64,
    /// The factors of the units run from ten to the minus this to ten to the plus this.
    decades: f64,
    solver: Solver,
}

macro_rules! cases {
    ($($float:ident $rows:literal $decades:literal,)*) => {
        [$(Case {
            rows: $rows,
            epsilon: $float::EPSILON.into(),
            decades: $decades,
            solver: |matrix, target| {
                numbers!(X, $float, $rows);
                let bare = nalgebra::SMatrix::from_fn(|i, j| $float::literal(matrix[(i, j)]));
                let matrix = Matrix::<X, X>::from_bare(bare);
                let target = X::from_array(std::array::from_fn(|i| $float::literal(target[i])));
                let (inverse, solution) = (matrix.try_inverse(), matrix.solve(target));
                assert_eq!(inverse.is_some(), solution.is_some());
                let (inverse, solution) = (inverse?.to_bare(), solution?.to_array());
                let inverse = DMatrix::from_fn($rows, $rows, |i, j| inverse[(i, j)].nearest_f64());
                Some((inverse, DVector::from_fn($rows, |i, _| solution[i].nearest_f64())))
            },
        }),*]
    };
}

// nalgebra has a formula for each size up to 4, and eliminates beyond that.
fn cases() -> [Case; 6] {
    cases!(f64 2 40.0, f64 3 40.0, f64 4 40.0, f64 7 40.0, f32 3 9.0, f32 7 9.0,)
}

impl Case {
    /// Solves in random units, and brings the results back.
    fn in_random_units(
        &self,
        matrix: &DMatrix<f64>,
        target: &DVector<f64>,
        random: &mut fastrand::Rng,
    ) -> Option<(DMatrix<f64>, DVector<f64>)> {
        let [rows, columns] = [(); 2].map(|()| {
            DVector::from_fn(self.rows, |_, _| 10f64.powf(self.decades * signed(random)))
        });
        let scaled = matrix.map_with_location(|i, j, entry| entry * rows[i] * columns[j]);
        let (inverse, solution) = (self.solver)(&scaled, &target.component_mul(&rows))?;
        let inverse = inverse.map_with_location(|i, j, entry| entry * columns[i] * rows[j]);
        Some((inverse, solution.component_mul(&columns)))
    }
}

/// Dense, sparse, triangular and banded matrices, and some whose entries are mostly noise.
fn random_matrix(rows: usize, round: usize, random: &mut fastrand::Rng) -> DMatrix<f64> {
    let shift = random.usize(..rows);
    DMatrix::from_fn(rows, rows, |i, j| {
        let i = (i + shift) % rows;
        let (entry, is_kept) = (signed(random), i == j || random.f64() < 0.3);
        match round % 5 {
            1 if !is_kept => 0.0,
            2 if i > j => 0.0,
            3 if i.abs_diff(j) > 1 => 0.0,
            4 if !is_kept => entry * 1e-17,
            _ => entry,
        }
    })
}

#[test]
fn the_units_change_only_the_rounding() {
    let mut random = fastrand::Rng::with_seed(3);
    for case in cases() {
        let mut tried = 0;
        for round in 0..ROUNDS {
            let matrix = random_matrix(case.rows, round, &mut random);
            let target = DVector::from_fn(case.rows, |_, _| signed(&mut random));
            let expected = matrix.clone().full_piv_lu().try_inverse().unwrap();
            let condition = matrix.norm() * expected.norm();
            if condition > 1e4 {
                continue;
            }
            tried += 1;
            let found = case.in_random_units(&matrix, &target, &mut random);
            let (inverse, solution) = found.unwrap_or_else(|| panic!("no inverse of {matrix}"));
            let tolerance = 16.0 * case.epsilon * condition * expected.norm();
            assert!((&inverse - &expected).norm() < tolerance, "{inverse} is not {expected}");
            assert!((solution - expected * &target).norm() < tolerance * target.norm());
        }
        assert!(tried > ROUNDS / 2);
    }
}

const ROUNDS: usize = 100;

#[test]
fn a_singular_matrix_is_none_in_any_units() {
    let mut random = fastrand::Rng::with_seed(4);
    for case in cases() {
        for round in 0..ROUNDS {
            let (rows, rank) = (case.rows, random.usize(..case.rows));
            let mut whole = |_, _| f64::from(random.i8(-9..=9));
            let matrix = if round % 10 == 0 {
                // A block of zeros confines `rank + 1` rows to `rank` columns.
                DMatrix::from_fn(rows, rows, |i, j| whole(i, j) * f64::from(i > rank || j < rank))
            } else {
                DMatrix::from_fn(rows, rank, &mut whole) * DMatrix::from_fn(rank, rows, &mut whole)
            };
            let found = case.in_random_units(&matrix, &DVector::repeat(rows, 1.0), &mut random);
            assert!(found.is_none(), "{matrix} has an inverse");
        }
    }
}

#[test]
fn a_matrix_that_is_only_nearly_singular_has_an_inverse() {
    let gap = 2f64.powi(-40);
    let matrix = Matrix::<Cart, Cart>::from_bare(Matrix2::new(1.0, 1.0, 1.0, 1.0 + gap));
    let expected = Matrix2::new(1.0 + gap, -1.0, -1.0, 1.0) / gap;
    assert_close(matrix.try_inverse().unwrap().to_bare().as_slice(), expected.as_slice(), 1e-12);
}

#[test]
fn a_matrix_or_an_inverse_that_is_not_finite_is_none() {
    for entry in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for place in 0..4 {
            let mut bare = Matrix2::identity();
            bare[place] = entry;
            assert_eq!(Matrix::<Cart, Cart>::from_bare(bare).try_inverse(), None);
        }
    }
    let tiny = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::x, 1e-320);
    assert_eq!(tiny.try_inverse(), None);
}

#[test]
fn fields_in_nanometers_and_gigameters_invert_in_f32() {
    #[derive(Clone, Copy, State)]
    struct Mixed {
        a: Qty<u!("nm"), f32>,
        b: Qty<u!("nm"), f32>,
        c: Qty<u!("nm"), f32>,
        d: Qty<u!("Gm"), f32>,
    }

    // The determinant is 10⁴⁴ in these units, which `f32` does not hold.
    let (length, link) = (u!("m") * 10f32, u!("m^2") * 60f32);
    let (fine, coarse) = (length.convert(), length.convert());
    let deviation = Mixed { a: fine, b: fine, c: fine, d: coarse };
    let p = Covariance::from_std_devs(deviation).with(Mixed::a, Mixed::d, link).with(
        Mixed::d,
        Mixed::a,
        link,
    );

    // Two independent fields give 1 each, and the pair with a correlation of 0.6 gives 2 / 1.6.
    let weight = p.try_inverse().unwrap().get(Mixed::a, Mixed::d).value_in(u!("m^-2"));
    let found = [weight, p.mahalanobis_squared(deviation).unwrap()].map(f64::from);
    assert_close(&found, &[-0.6 / 64.0, 3.25], 1e-5);
}
