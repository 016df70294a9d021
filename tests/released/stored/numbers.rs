//! Other crates' numbers and containers, tags and bare numbers, each read into the type that wrote it.

use nalgebra::{DVector, Matrix2, Vector3};
use num_bigint::BigInt;
use num_complex::Complex;
use release::Ratio;
use rust_decimal::Decimal;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Report, why};

/// Today's library must read what the release wrote, and write the same bytes for `now`.
fn same_bytes<Now>(report: &mut Report, name: &str, then: impl Serialize, now: Now)
where
    Now: Serialize + DeserializeOwned,
{
    let (json, bytes) =
        (serde_json::to_string(&then).unwrap(), postcard::to_allocvec(&then).unwrap());
    let expected = serde_json::to_string(&now).unwrap();
    let written = expected == json && postcard::to_allocvec(&now).unwrap() == bytes;
    let outcome = if written { Ok(()) } else { Err(format!("wrote {expected}")) };
    report.check(format_args!("writing {json} as {name}"), outcome);

    let read: [(_, Result<Now, _>); 2] = [
        ("JSON", serde_json::from_str(&json).map_err(why)),
        ("postcard", postcard::from_bytes(&bytes).map_err(why)),
    ];
    for (form, read) in read {
        let outcome = read.and_then(|read| match serde_json::to_string(&read).unwrap() {
            // Text gives a `Decimal` back without its trailing zeros, so the cases have none.
            again if again == json => Ok(()),
            again => Err(format!("read as {again}")),
        });
        report.check(format_args!("{form} {json} as {name}"), outcome);
    }
}

/// Checks each expression, in which `lib` is first the release and then today's library.
macro_rules! in_both {
    ($report:ident, $lib:ident: $($value:expr;)*) => {$(
        let then = { use release as $lib; $value };
        let now = { use today as $lib; $value };
        same_bytes($report, stringify!($value), then, now);
    )*};
}

pub fn check(report: &mut Report) {
    let huge: BigInt = BigInt::from(10).pow(40) + 1;
    for decimal in [Decimal::new(-1255, 2), Decimal::new(1, 28), Decimal::MAX, Decimal::MIN] {
        in_both! { report, lib:
            lib::Qty::<lib::u!("km"), Decimal>::from_value(decimal);
            lib::DynQuantity::new(decimal, lib::DynUnits::from(lib::u!("°C")));
        }
    }
    in_both! { report, lib:
        lib::Qty::<lib::u!("ft"), BigInt>::from_value(huge.clone());
        lib::Qty::<lib::u!("ft"), Ratio<BigInt>>::from_value(Ratio::new(huge.clone(), (-3).into()));
        lib::Qty::<lib::u!("Ω"), _>::from_value(Complex::new(3.0, -4.5));
        lib::Qty::<lib::u!("Ω"), _>::from_value(Complex::new(3_i32, -4));
        lib::Qty::<lib::u!("m/s"), _>::from_value(Vector3::new(1.0, 2.5, -3.0));
        lib::Qty::<lib::u!("kg m^2"), _>::from_value(Matrix2::new(1.0_f32, 2.0, 3.0, 4.0));
        lib::Qty::<lib::u!("N"), _>::from_value(DVector::from_vec(vec![1.0, 2.5]));
        lib::Qty::<lib::u!("K"), _>::from_value(ndarray::arr2(&[[1.0, 2.0], [3.0, 4.5]]));
        lib::Qty::<lib::u!("m"), _>::from_value(glam::Vec3::new(1.0, 2.5, -3.0));
        lib::Qty::<lib::u!("m"), _>::from_value(glam::DVec2::new(0.1, 1e300));
        lib::DimensionedQuantity::from(2.5 * lib::u!("ft"));
        lib::si::f64::Torque::from_value(2.5);
        lib::si::f64::Angle::from_value(0.5);
        lib::si::f64::AngularVelocity::from_value(100.0);
        lib::si::f64::Radioactivity::from_value(37.0);
        lib::si::f32::TemperatureInterval::from_value(2.5);
        lib::si::f32::ThermodynamicTemperature::from_value(293.0);
        (3000.0 * lib::u!("rpm")).tagged(lib::tags::AngularVelocity);
        (3000.0 * lib::u!("1/s")).tagged(lib::tags::AngularVelocity);
        2.5 * lib::u!("Δ°C");
        lib::serde::Bare(vec![Some(1.5 * lib::u!("km")), None]);
    }
}
