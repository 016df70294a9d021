//! Printing and storing a matrix.

use nalgebra::{Matrix2, Vector2};
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, Rate, State};

use super::{Cart, Fix};

#[derive(Clone, Copy, State)]
struct Camera {
    pixel: Qty<u!("μm"), Vector2<f32>>,
    zoom: f32,
}

#[test]
fn a_matrix_prints_as_a_table() {
    let p = Covariance::<Cart>::from_bare(Matrix2::new(100.0, -0.25, -0.25, 4.0));
    let table =
        ["            x           v", "x      100 m²  -0.25 m²/s", "v  -0.25 m²/s     4 m²/s²"];
    assert_eq!(p.to_string(), table.join("\n"));

    let table = [
        "          pixel[0]  pixel[1]    zoom",
        "pixel[0]       1.0       0.0  0.0 μm",
        "pixel[1]       0.0       1.0  0.0 μm",
        "zoom      0.0 μm⁻¹  0.0 μm⁻¹     1.0",
    ];
    assert_eq!(format!("{:.1}", Matrix::<Camera, Camera>::identity()), table.join("\n"));
}

#[test]
fn debug_names_each_entry() {
    let h = Matrix::<Fix, Cart>::zeros().with(Fix::range, Cart::x, 1.0);
    assert_eq!(format!("{h:?}"), "Matrix {(range, x): 0.001 km m^-1, (range, v): 0.0 km s m^-1}");
    let rate = Rate::<Cart>::from_array([1.5, 2.5]);
    assert_eq!(format!("{rate:?}"), "Rate {x: 1.5 m s^-1, v: 2.5 m s^-2}");
}

#[cfg(feature = "serde")]
mod stored {
    use serde_json::{from_str, to_string};
    use unitful::state::Per;

    use super::*;

    /// The stored form, which every later release must read.
    const COVARIANCE: &str = concat!(
        r#"{"rows":"Cart { x: m, v: m s^-1 }","columns":"Per<Cart { x: m, v: m s^-1 }>","#,
        r#""values":[[1.0,2.0],[3.0,0.1]]}"#
    );

    #[test]
    fn a_matrix_is_stored_with_its_axes() {
        let p = Covariance::<Cart>::from_bare(Matrix2::new(1.0, 2.0, 3.0, 0.1));
        assert_eq!(to_string(&p).unwrap(), COVARIANCE);
        assert_eq!(from_str::<Covariance<Cart>>(COVARIANCE).unwrap(), p);

        let a = Matrix::<Rate<Camera>, Camera>::from_bare(nalgebra::Matrix3::identity() * 0.1);
        let text = to_string(&a).unwrap();
        assert!(
            text.starts_with(r#"{"rows":"Rate<Camera { pixel: [μm; 2], zoom: 1 }>""#),
            "{text}"
        );
        assert!(text.ends_with("[0.0,0.0,0.1]]}"), "{text}");
    }

    #[test]
    fn other_formats_read_what_they_wrote() {
        let h = Matrix::<Fix, Cart>::zeros().with(Fix::range, Cart::v, 0.1 * u!("s"));
        let bytes = postcard::to_allocvec(&h).unwrap();
        assert_eq!(postcard::from_bytes(&bytes), Ok(h));
        assert!(postcard::from_bytes::<Matrix<Fix, Per<Cart>>>(&bytes).is_err());
        assert_eq!(toml::from_str(&toml::to_string(&h).unwrap()), Ok(h));

        let mut buffer = [0; 128];
        let length = serde_json_core::to_slice(&h, &mut buffer).unwrap();
        assert_eq!(serde_json_core::from_slice(&buffer[..length]), Ok((h, length)));
    }

    #[test]
    fn other_axes_and_other_shapes_are_refused() {
        for (from, to, message) in [
            (r#":"Cart { x: m,"#, r#":"Cart { x: km,"#, "found `Cart { x: km, v: m s^-1 }`"),
            ("Per<Cart { x", "Per<Cart { y", "expected the axis `Per<Cart { x: m, v: m s^-1 }>`"),
            ("Per<Cart", "Per<Boat", "expected the axis"),
            ("Per<", "Rate<", "expected the axis"),
            ("}>", "}> ", "expected the axis"),
            ("}>", "}", "expected the axis"),
            ("[1.0,2.0]", "[1.0]", "invalid length 1, expected a sequence of 2 numbers"),
            (
                "[1.0,2.0]",
                "[1.0,2.0,3.0,4.0]",
                "invalid length 4, expected a sequence of 2 numbers",
            ),
            ("[1.0,2.0],", "", "invalid length 1, expected a sequence of 2 rows"),
            ("]]", "],[]]", "invalid length 3, expected a sequence of 2 rows"),
            (r#""rows":"Cart { x: m, v: m s^-1 }","#, "", "missing field `rows`"),
            ("]]", r#"]],"values":[]"#, "duplicate field `values`"),
            ("values", "numbers", "unknown field `numbers`"),
        ] {
            let error = from_str::<Covariance<Cart>>(&COVARIANCE.replace(from, to)).unwrap_err();
            assert!(error.to_string().contains(message), "{from} as {to}: {error}");
        }
    }
}
