//! An electric car on a hilly road, written for uom. The build script moves it to unitful.

use serde::{Deserialize, Serialize};
use uom::ConstZero;
use uom::si::acceleration::standard_gravity;
use uom::si::angle::degree;
use uom::si::angular_velocity::revolution_per_minute;
use uom::si::area::square_meter;
use uom::si::electric_current::ampere;
use uom::si::electric_potential::volt;
use uom::si::electrical_resistance::milliohm;
use uom::si::energy::kilowatt_hour;
use uom::si::f64::*;
use uom::si::heat_capacity::kilojoule_per_kelvin;
use uom::si::length::{inch, kilometer};
use uom::si::mass::kilogram;
use uom::si::mass_density::kilogram_per_cubic_meter;
use uom::si::moment_of_inertia::kilogram_square_meter;
use uom::si::power::kilowatt;
use uom::si::ratio::{percent, ratio};
use uom::si::temperature_interval as interval;
use uom::si::thermal_conductance::watt_per_kelvin;
use uom::si::thermodynamic_temperature::{degree_celsius, degree_fahrenheit, kelvin};
use uom::si::time::{millisecond, second};
use uom::si::torque::newton_meter;
use uom::si::velocity::{kilometer_per_hour, mile_per_hour};

pub struct Car {
    mass: Mass,
    drag_area: Area,
    rolling: Ratio,
    wheel_radius: Length,
    gearing: f64,
    rotor: MomentOfInertia,
    peak_torque: Torque,
    peak_power: Power,
    efficiency: Ratio,
    voltage: ElectricPotential,
    resistance: ElectricalResistance,
    battery: Energy,
    heat_capacity: HeatCapacity,
    cooling: ThermalConductance,
    derate_from: ThermodynamicTemperature,
    derate_over: TemperatureInterval,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct State {
    time: Time,
    distance: Length,
    speed: Velocity,
    shaft_angle: Angle,
    shaft_speed: AngularVelocity,
    torque: Torque,
    current: ElectricCurrent,
    charge: Energy,
    motor: ThermodynamicTemperature,
    rise: TemperatureInterval,
}

fn ambient() -> ThermodynamicTemperature {
    ThermodynamicTemperature::new::<degree_fahrenheit>(86.0)
}

fn above(a: ThermodynamicTemperature, b: ThermodynamicTemperature) -> TemperatureInterval {
    TemperatureInterval::new::<interval::kelvin>(a.get::<kelvin>() - b.get::<kelvin>())
}

fn slope(distance: Length) -> Angle {
    let phase: Angle = (distance / Length::new::<kilometer>(0.4)).into();
    (Angle::new::<degree>(5.0) * phase.sin()).into()
}

fn target_speed(time: Time) -> Velocity {
    if time < Time::new::<second>(70.0) {
        Velocity::new::<mile_per_hour>(85.0)
    } else {
        Velocity::new::<kilometer_per_hour>(30.0)
    }
}

impl Car {
    pub fn hatchback() -> Self {
        Self {
            mass: Mass::new::<kilogram>(1580.0),
            drag_area: Area::new::<square_meter>(0.62),
            rolling: Ratio::new::<percent>(1.1),
            wheel_radius: Length::new::<inch>(12.5),
            gearing: 8.2,
            rotor: MomentOfInertia::new::<kilogram_square_meter>(0.05),
            peak_torque: Torque::new::<newton_meter>(310.0),
            peak_power: Power::new::<kilowatt>(110.0),
            efficiency: Ratio::new::<percent>(91.0),
            voltage: ElectricPotential::new::<volt>(360.0),
            resistance: ElectricalResistance::new::<milliohm>(85.0),
            battery: Energy::new::<kilowatt_hour>(40.0),
            heat_capacity: HeatCapacity::new::<kilojoule_per_kelvin>(6.0),
            cooling: ThermalConductance::new::<watt_per_kelvin>(45.0),
            derate_from: ThermodynamicTemperature::new::<degree_celsius>(45.0),
            derate_over: TemperatureInterval::new::<interval::degree_celsius>(60.0),
        }
    }

    fn road_load(&self, state: &State) -> Force {
        let air = MassDensity::new::<kilogram_per_cubic_meter>(1.165);
        let weight: Force = self.mass * Acceleration::new::<standard_gravity>(1.0);
        let (sine, cosine) = slope(state.distance).sin_cos();
        let drag = 0.5 * air * self.drag_area * state.speed * state.speed.abs();
        let rolling =
            if state.speed > Velocity::ZERO { weight * cosine * self.rolling } else { Force::ZERO };
        drag + rolling + weight * sine
    }

    fn torque_limit(&self, state: &State) -> Torque {
        let crawl = AngularVelocity::new::<revolution_per_minute>(1.0);
        let by_power: Torque = (self.peak_power / state.shaft_speed.max(crawl)).into();
        let excess = above(state.motor, self.derate_from).max(TemperatureInterval::ZERO);
        let share = 1.0 - (excess / self.derate_over).get::<ratio>();
        self.peak_torque.min(by_power) * share.max(0.2)
    }

    fn demand(&self, state: &State) -> Torque {
        let wanted: Acceleration =
            (target_speed(state.time) - state.speed) / Time::new::<second>(2.0);
        let force = self.mass * wanted + self.road_load(state);
        let torque: Torque = (force * self.wheel_radius / self.gearing).into();
        let limit = self.torque_limit(state);
        torque.max(-limit / 2.0).min(limit)
    }

    fn step(&self, state: &mut State, dt: Time) {
        state.torque = self.demand(state);
        let lever = self.wheel_radius / self.gearing;
        let inertia: Mass = self.mass + self.rotor / (lever * lever);
        let acceleration = (state.torque / lever - self.road_load(state)) / inertia;
        state.speed = (state.speed + acceleration * dt).max(Velocity::ZERO);
        state.distance += state.speed * dt;
        state.shaft_speed = (state.speed / lever).into();
        let turned: Angle = (state.shaft_speed * dt).into();
        state.shaft_angle = (state.shaft_angle + turned) % Angle::FULL_TURN;

        let shaft: Power = state.torque * state.shaft_speed;
        let drawn = if shaft.is_sign_positive() {
            shaft / self.efficiency
        } else {
            shaft * self.efficiency
        };
        state.current = drawn / self.voltage;
        let in_cables: Power = state.current * state.current * self.resistance;
        state.charge = (state.charge - (drawn + in_cables) * dt).min(self.battery);

        let cooled: Power = self.cooling * state.rise;
        state.motor += (drawn - shaft - cooled) * dt / self.heat_capacity;
        state.rise = above(state.motor, ambient());
        state.time += dt;
    }

    /// The state after each second of two minutes.
    pub fn drive(&self) -> Vec<State> {
        let rise = TemperatureInterval::new::<interval::degree_celsius>(8.0);
        let mut state =
            State { charge: 0.8 * self.battery, motor: ambient() + rise, rise, ..State::default() };
        let mut history = Vec::new();
        for _ in 0..120 {
            for _ in 0..64 {
                self.step(&mut state, Time::new::<millisecond>(15.625));
            }
            history.push(state);
        }
        history
    }

    /// The mean torque in N m, the top speed in mph, and the range in km.
    pub fn summary(&self, history: &[State]) -> [f64; 3] {
        let total: Torque = history.iter().map(|state| state.torque.abs()).sum();
        let top = history.iter().map(|state| state.speed).fold(Velocity::ZERO, Velocity::max);
        let (first, last) = (history[0], history[history.len() - 1]);
        let range: Length =
            (last.distance - first.distance) * (self.battery / (first.charge - last.charge));
        [
            (total / history.len() as f64).get::<newton_meter>(),
            top.get::<mile_per_hour>(),
            range.get::<kilometer>(),
        ]
    }
}

impl State {
    /// What a dashboard would show.
    pub fn readings(&self) -> [f64; 10] {
        [
            self.time.get::<second>(),
            self.distance.get::<kilometer>(),
            self.speed.get::<kilometer_per_hour>(),
            self.shaft_angle.get::<degree>(),
            self.shaft_speed.get::<revolution_per_minute>(),
            self.torque.get::<newton_meter>(),
            self.current.get::<ampere>(),
            self.charge.get::<kilowatt_hour>(),
            self.motor.get::<degree_celsius>(),
            self.rise.get::<interval::degree_celsius>(),
        ]
    }
}

pub fn save(history: &[State]) -> String {
    serde_json::to_string(history).unwrap()
}

pub fn load(json: &str) -> Vec<State> {
    serde_json::from_str(json).unwrap()
}
