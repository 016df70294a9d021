//! What `#[derive(State)]` accepts, and what it gives.

use nalgebra::{SVector, Vector2, Vector3};
use unitful::prelude::*;
use unitful::si::f32::{Angle, AngularVelocity};
use unitful::state::{Covariance, Matrix, Per, Rate, State};

use super::Cart;

#[test]
fn a_state_is_a_vector() {
    let (a, b) = (Cart::from_array([1.0, 2.0]), Cart::from_array([8.0, 32.0]));
    assert_eq!(a, Cart { x: 1.0 * u!("m"), v: 2.0 * u!("m/s") });
    assert_eq!((a + b).to_array(), [9.0, 34.0]);
    assert_eq!((a - b).to_array(), [-7.0, -30.0]);
    assert_eq!((-a).to_array(), [-1.0, -2.0]);
    assert_eq!((a * 3.0).to_array(), [3.0, 6.0]);
    assert_eq!((3.0 * a).v, 6.0 * u!("m/s"));
    assert_eq!((b / 4.0).to_array(), [2.0, 8.0]);

    let mut c = a;
    c += b;
    c *= 2.0;
    c -= a;
    c /= 4.0;
    assert_eq!(c.to_array(), [4.25, 16.5]);
}

macro_rules! operators {
    ($($test:ident: $vector:ty;)*) => {$(
        #[test]
        fn $test() {
            let (a, b) = (<$vector>::from_array([1.0, 2.0]), <$vector>::from_array([8.0, 32.0]));
            assert_eq!((-(a + b) * 2.0 - 3.0 * a / 2.0).to_array(), [-19.5, -71.0]);
            let mut c = a;
            c += b;
            c *= 2.0;
            c -= a;
            c /= 4.0;
            assert_eq!(c.to_array(), [4.25, 16.5]);
            assert_ne!(a, b);
        }
    )*};
}

operators! {
    a_rate_is_a_vector: Rate<Cart>;
    a_reciprocal_is_a_vector: Per<Cart>;
    the_reciprocal_of_a_rate_is_a_vector: Per<Rate<Cart>>;
}

#[test]
fn a_slice_of_the_wrong_length_is_an_error() {
    let numbers = [1.0, 2.0, 3.0];
    for length in 0..=3 {
        assert_eq!(Cart::from_slice(&numbers[..length]).is_ok(), length == 2);
        assert_eq!(Rate::<Cart>::from_slice(&numbers[..length]).is_ok(), length == 2);
    }
    let error: Box<dyn std::error::Error> = Cart::from_slice(&[]).unwrap_err().into();
    assert_eq!(error.to_string(), "expected a slice of length 2, found one of length 0");
}

unit! { Tick = "1/4096 turn", symbol = "tick" }

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Robot {
    heading: Angle,
    position: Qty<u!("mm"), Vector2<f32>>,
    turn_rate: AngularVelocity,
    r#type: f32,
    weights: Vector3<f32>,
    encoder: Qty<Tick, f32>,
    warming: Qty<u!("Δ°F"), f32>,
    gap: Qty<FixedUnits<u!("in")>, f32>,
}

#[test]
fn each_kind_of_field_takes_its_rows() {
    let numbers = std::array::from_fn(|row| row as f32);
    let robot = Robot::from_array(numbers);
    assert_eq!(robot.position.value(), Vector2::new(1.0, 2.0));
    assert_eq!(robot.turn_rate, AngularVelocity::from_value(3.0));
    assert_eq!((robot.r#type, robot.weights), (4.0, Vector3::new(5.0, 6.0, 7.0)));
    assert_eq!((robot.encoder.value(), robot.warming.value(), robot.gap.value()), (8.0, 9.0, 10.0));
    assert_eq!(robot.to_array(), numbers);
    assert_eq!((0.5 * robot).weights.x, 2.5);
    assert_eq!(format!("{:?}", Robot::r#type), "type");

    let rate = Rate::zeros()
        .with(Robot::heading, robot.turn_rate)
        .with(Robot::position, Vector2::new(1f32, 2.0) * u!("m/s"))
        .with(Robot::encoder, u!("rpm") * 60f32)
        .with(Robot::warming, u!("K/s") * 5f32)
        .with(Robot::gap, u!("ft/s") * 1f32);
    assert_eq!(rate.to_array(), [3.0, 1e3, 2e3, 0.0, 0.0, 0.0, 0.0, 0.0, 4096.0, 9.0, 12.0]);
}

type Meters = u!("m");
type MetersPerSecond = u!("m/s");

#[derive(Clone, Copy, State)]
struct Body<T: Default = f64>
where
    T: Send,
{
    position: Qty<Meters, SVector<T, 2>>,
    speed: Qty<MetersPerSecond, T>,
}

#[test]
fn real_is_the_only_bound_that_a_generic_state_adds() {
    fn spread<T: Real + Default + Send>(body: Body<T>, dt: Qty<u!("s"), T>) -> [T; 3] {
        let moved = body + Rate::zeros().with(Body::speed, body.speed / dt) * dt;
        let p = Covariance::from_std_devs(moved * T::literal(2.0));
        (p * p.try_inverse().unwrap() * p).std_devs().to_array()
    }

    assert_eq!(spread(Body::from_array([1.0, 2.0, 4.0]), 2.0 * u!("s")), [2.0, 4.0, 16.0]);
    assert_eq!(spread(Body::from_array([1f32, 2.0, 4.0]), u!("s") * 2f32), [2.0, 4.0, 16.0]);
    assert_eq!((2.0 * Body::from_array([1f32, 2.0, 4.0])).speed.value(), 8f32);
}

macro_rules! many_fields {
    ($($field:ident)*) => {
        #[derive(Clone, Copy, State)]
        struct Largest { $($field: Qty<Meters>),* }
    };
}

many_fields! {
    a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7
    e0 e1 e2 e3 e4 e5 e6 e7 f0 f1 f2 f3 f4 f5 f6 f7 g0 g1 g2 g3 g4 g5 g6 g7 h0 h1 h2 h3 h4 h5 h6 h7
}

#[test]
fn a_state_of_64_rows_works() {
    let state = Largest::from_array(std::array::from_fn(|row| row as f64));
    let f = Matrix::<Largest, Largest>::identity().with(Largest::h7, Largest::b2, 2.0);
    assert_eq!((f * state).h7, 83.0 * u!("m"));
    assert_eq!(f.solve(state).unwrap().h7, 43.0 * u!("m"));

    // A test has 2 MiB of stack, which these must not exhaust in a debug build.
    let p = Covariance::from_std_devs(state + Largest::from_array([1.0; 64]));
    let k = p * f.transpose() * (f * p * f.transpose() + p).try_inverse().unwrap();
    let p = (Matrix::identity() - k * f) * p;
    assert_eq!(p.get(Largest::a1, Largest::a1), 2.0 * u!("m^2"));
}

/// The expansion needs no name in scope, and takes none from the user.
#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types)]
mod hostile {
    use ::unitful as measures;

    struct usize;
    struct f32;

    #[derive(::core::clone::Clone, ::core::marker::Copy, measures::state::State)]
    #[state(crate = measures)]
    pub struct Rate {
        pub numbers: ::core::primitive::f64,
        pub state: ::core::primitive::f64,
    }

    #[derive(::core::clone::Clone, ::core::marker::Copy, measures::state::State)]
    #[state(crate = "self::measures")]
    pub struct Per<Rhs> {
        pub rhs: Rhs,
    }
}

#[test]
fn the_crate_can_have_another_name() {
    assert_eq!((hostile::Rate { numbers: 1.0, state: 2.0 } * 2.0).to_array(), [2.0, 4.0]);
    assert_eq!((-hostile::Per { rhs: 1.0 }).rhs, -1.0);
}
