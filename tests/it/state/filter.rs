//! A whole Kalman filter, in many units.

use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, State};

use super::assert_close;

struct Filter<X: State> {
    x: X,
    p: Covariance<X>,
}

impl<X: State> Filter<X> {
    fn predict(&mut self, f: Matrix<X, X>, q: Covariance<X>) {
        self.x = f * self.x;
        self.p = f * self.p * f.transpose() + q;
    }

    fn update<Z: State>(&mut self, z: Z, h: Matrix<Z, X>, r: Covariance<Z>) -> Option<()> {
        let k = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse()?;
        self.x += k * (z - h * self.x);
        self.p = (Matrix::identity() - k * h) * self.p;
        self.p = (self.p + self.p.transpose()) * 0.5;
        Some(())
    }
}

/// A vehicle in a plane, by numpy: its state and the standard deviations, in SI units.
const STATE: [f64; 6] = [
    -277.776250171156,
    148.338745362811,
    94.532762323015,
    249.766433441145,
    -85.926883293023,
    -63.64564357653,
];
const STD_DEVS: [f64; 3] = [14.313714097146, 18.398406739179, 11.24882300236];
const CORRELATION: f64 = 0.9644183688153802;

const FIXES: [[f64; 2]; 2] = [[-393.66, 300.4], [-375.93, 301.78]];

/// Runs that problem with the fields in these units, from inputs that are always in SI units.
macro_rules! vehicles {
    ($($test:ident: $float:ty, $tolerance:literal, $x:tt $vx:tt $ax:tt $y:tt $vy:tt $ay:tt, $fx:tt $fy:tt;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Clone, Copy, State)]
            struct Car {
                x: Qty<u!($x), $float>,
                vx: Qty<u!($vx), $float>,
                ax: Qty<u!($ax), $float>,
                y: Qty<u!($y), $float>,
                vy: Qty<u!($vy), $float>,
                ay: Qty<u!($ay), $float>,
            }

            #[derive(Clone, Copy, State)]
            struct Fix {
                x: Qty<u!($fx), $float>,
                y: Qty<u!($fy), $float>,
            }

            let dt: Qty<u!("s"), $float> = Quantity::new(1.0, u!("s"));
            let [m, v, a] = [(); 3].map(|()| <$float>::sqrt(500.0));
            let (m, v, a) = (u!("m") * m, u!("m/s") * v, u!("m/s^2") * a);
            let doubt = Car {
                x: m.convert(), vx: v.convert(), ax: a.convert(),
                y: m.convert(), vy: v.convert(), ay: a.convert(),
            };
            let f = Matrix::<Car, Car>::identity()
                .with(Car::x, Car::vx, dt)
                .with(Car::x, Car::ax, dt * dt / 2.0)
                .with(Car::vx, Car::ax, dt)
                .with(Car::y, Car::vy, dt)
                .with(Car::y, Car::ay, dt * dt / 2.0)
                .with(Car::vy, Car::ay, dt);
            let push = Quantity::<$float, _, _>::new(0.2, u!("m/s^2"));
            let pushes = Covariance::<Car>::zeros()
                .with(Car::ax, Car::ax, push * push)
                .with(Car::ay, Car::ay, push * push);
            let q = f * pushes * f.transpose();
            let h = Matrix::<Fix, Car>::zeros().with(Fix::x, Car::x, 1.0).with(Fix::y, Car::y, 1.0);
            let fix = |[x, y]: [f64; 2]| Fix {
                x: (x * u!("m")).cast::<$float>().convert(),
                y: (y * u!("m")).cast::<$float>().convert(),
            };

            let mut filter = Filter { x: doubt * 0.0, p: Covariance::from_std_devs(doubt) };
            filter.predict(f, q);
            for position in FIXES {
                filter.update(fix(position), h, Covariance::from_std_devs(fix([3.0; 2]))).unwrap();
                filter.predict(f, q);
            }

            let in_si = |car: Car| [
                car.x.value_in(u!("m")), car.vx.value_in(u!("m/s")), car.ax.value_in(u!("m/s^2")),
                car.y.value_in(u!("m")), car.vy.value_in(u!("m/s")), car.ay.value_in(u!("m/s^2")),
            ].map(Real::nearest_f64);
            assert_close(&in_si(filter.x), &STATE, $tolerance);
            assert_close(&in_si(filter.p.std_devs()), &[STD_DEVS; 2].concat(), $tolerance);
            let correlation = filter.p.correlation(Car::x, Car::vx).nearest_f64();
            assert_close(&[correlation], &[CORRELATION], $tolerance);
        }
    )*};
}

vehicles! {
    si_units: f64, 1e-11, "m" "m/s" "m/s^2" "m" "m/s" "m/s^2", "m" "m";
    everyday_units: f64, 1e-11, "mi" "kn" "ge" "in" "km/hr" "ft/min^2", "yd" "nmi";
    extreme_units: f64, 1e-11, "nm" "Gm/s" "ly/ms^2" "Gm" "nm/d" "fm/hr^2", "Gm" "nm";
    extreme_units_in_f32: f32, 1e-3, "nm" "Gm/s" "m/s^2" "Gm" "nm/s" "km/hr^2", "Gm" "nm";
}

super::numbers!(Six, f64, 6);
super::numbers!(Two, f64, 2);

/// Each number is its value in SI units times the factor of its row, over that of its column.
#[test]
fn random_units_give_one_answer() {
    use nalgebra::{Matrix2, Matrix6, SMatrix, Vector2, Vector6};

    let f = Matrix6::from_fn(|i, j| match j.checked_sub(i) {
        Some(distance) if i / 3 == j / 3 => [1.0, 1.0, 0.5][distance],
        _ => 0.0,
    });
    let q =
        f * Matrix6::from_diagonal(&Vector6::new(0.0, 0.0, 0.04, 0.0, 0.0, 0.04)) * f.transpose();
    let h = SMatrix::<f64, 2, 6>::from_fn(|i, j| f64::from(j == 3 * i));

    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..200 {
        let mut factor = |_, _| 10f64.powf(30.0 * super::signed(&mut random));
        let (state, fix) = (Vector6::from_fn(&mut factor), Vector2::from_fn(&mut factor));
        let (to_state, to_fix) = (Matrix6::from_diagonal(&state), Matrix2::from_diagonal(&fix));
        let from_state = Matrix6::from_diagonal(&state.map(f64::recip));

        let f = Matrix::<Six, Six>::from_bare(to_state * f * from_state);
        let q = Covariance::<Six>::from_bare(to_state * q * to_state);
        let h = Matrix::<Two, Six>::from_bare(to_fix * h * from_state);
        let r = Covariance::from_std_devs(Two { numbers: fix * 3.0 });
        let p = Covariance::from_std_devs(Six { numbers: state * 500f64.sqrt() });

        let mut filter = Filter { x: Six::from_array([0.0; 6]), p };
        filter.predict(f, q);
        for position in FIXES {
            filter.update(Two { numbers: to_fix * Vector2::from(position) }, h, r).unwrap();
            filter.predict(f, q);
        }
        assert_close((from_state * filter.x.numbers).as_slice(), &STATE, 1e-11);
    }
}
