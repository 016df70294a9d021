//! A matrix whose entries all have one unit.

use nalgebra::{DMatrix, Matrix2x3, Matrix3, RowVector3, SMatrix, Vector2, Vector3};
use unitful::prelude::*;

#[test]
fn each_result_of_a_square_matrix_has_its_unit() {
    let inertia = Matrix3::new(2.0, 1.0, 0.0, 0.0, 4.0, 0.0, 0.0, 0.0, 8.0) * u!("kg m^2");

    let trace: Qty<u!("kg m^2")> = inertia.trace();
    let determinant: Qty<u!("kg^3 m^6")> = inertia.determinant();
    assert_eq!([trace.value(), determinant.value()], [14.0, 64.0]);
    assert_eq!(inertia.diagonal(), Vector3::new(2.0, 4.0, 8.0) * u!("kg m^2"));

    let inverse: Qty<u!("kg^-1 m^-2"), Matrix3<f64>> = inertia.try_inverse().unwrap();
    let spin_up = inverse * (Vector3::new(3.0, 4.0, 16.0) * u!("N m"));
    assert_eq!(spin_up.value_in(u!("rad/s^2")), Vector3::new(1.0, 1.0, 2.0));
    assert_eq!((inertia * 0.0).try_inverse(), None);
}

#[test]
fn other_sizes_work() {
    let large = SMatrix::<f32, 16, 16>::identity() * 2.0 * u!("ft");
    assert_eq!(large.determinant().to_string(), "65536 ft^16");

    let dynamic = DMatrix::from_diagonal_element(5, 5, 4.0) * u!("s");
    assert_eq!(dynamic.try_inverse().unwrap().trace(), 1.25 * u!("Hz"));
}

#[test]
fn a_row_and_a_column_keep_the_unit() {
    let readings = Matrix2x3::new(1, 2, 3, 4, 5, 6) * u!("mV");
    assert_eq!(readings.row(1), RowVector3::new(4, 5, 6) * u!("mV"));
    assert_eq!(readings.column(2), Vector2::new(3, 6) * u!("mV"));
}
