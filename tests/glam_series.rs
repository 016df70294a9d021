//! The older release series of glam. They share their code with the newest, which `tests/it` tests.

#![cfg(any(feature = "glam-0_32", feature = "glam-0_33"))]

use unitful::prelude::*;

macro_rules! series {
    ($feature:literal, $glam:ident) => {
        #[cfg(feature = $feature)]
        #[test]
        fn $glam() {
            use $glam::{DVec2, Quat, Vec3};

            let (arm, force) = (Vec3::X * u!("m"), Vec3::new(0.0, 3.0, 4.0) * u!("N"));
            assert_eq!(force.norm().to_string(), "5 N");
            assert_eq!(arm.cross(2.0 * force).z().to_string(), "6 N m");
            assert_eq!(
                (Quat::IDENTITY * arm + Vec3::Y * u!("km")).value(),
                Vec3::new(1.0, 1000.0, 0.0)
            );
            assert_eq!(
                (DVec2::new(0.0, 100.0) * u!("°C")).value_in(u!("°F")),
                DVec2::new(32.0, 212.0)
            );
        }
    };
}

series!("glam-0_32", glam_0_32);
series!("glam-0_33", glam_0_33);
