//! Units written out by hand, for the tests that work on plain data.

use unitful_syntax::{Exponent, Prefix, Prefixes};

use super::{
    BaseInfo, BasePower, Chain, Nature, Radix, RadixPower, Term, Unit, UnitInfo, ZeroPoint,
};

pub const fn exponent(numer: i64, denom: i64) -> Exponent {
    Exponent::new(numer, denom).unwrap()
}

pub const fn prime(prime: u64, power: i32) -> RadixPower {
    RadixPower { radix: Radix::Prime(prime), exponent: Exponent::whole(power) }
}

pub const fn plain(unit: &'static UnitInfo) -> Term {
    Term { unit: Unit::Described(unit), prefix: Prefix::NONE, exponent: Exponent::ONE }
}

pub fn prefixed(symbol: &str, unit: &'static UnitInfo) -> Term {
    Term { prefix: Prefix::all().find(|prefix| prefix.symbol() == symbol).unwrap(), ..plain(unit) }
}

pub const fn raised(term: Term, numer: i64, denom: i64) -> Term {
    Term { exponent: exponent(numer, denom), ..term }
}

pub const fn power(base: &'static BaseInfo, power: i32) -> BasePower {
    BasePower { base, exponent: Exponent::whole(power) }
}

/// A nameless, dimensionless unit.
pub const fn sized(size: &'static [RadixPower], nature: Nature) -> UnitInfo {
    let (dimension, size) = (Chain::EMPTY, Chain::new(size));
    UnitInfo { symbol: "", name: "", prefixes: Prefixes::Si, dimension, size, nature, angle: 0 }
}

pub const fn affine(numer: i64, denom: u64) -> Nature {
    Nature::Affine { zero: ZeroPoint { numer, denom }, absolute: Chain::EMPTY }
}

const SCALAR: Nature = Nature::Scalar;
const POWER: Nature = Nature::Level { per_decade: 10 };
const ROOT_POWER: Nature = Nature::Level { per_decade: 20 };
const PI: RadixPower = RadixPower { radix: Radix::Pi, exponent: Exponent::ONE };
const PER_LN_10: RadixPower = RadixPower { radix: Radix::Ln10, exponent: Exponent::whole(-1) };

const fn root(prime: u64, numer: i64) -> RadixPower {
    RadixPower { radix: Radix::Prime(prime), exponent: exponent(numer, 2) }
}

pub static LENGTH: BaseInfo =
    BaseInfo { symbol: "L", name: "Length", rank: 0, unit: plain(&METER) };
pub static MASS: BaseInfo = BaseInfo { symbol: "M", name: "Mass", rank: 1, unit: plain(&GRAM) };
pub static TIME: BaseInfo = BaseInfo { symbol: "T", name: "Time", rank: 2, unit: plain(&SECOND) };

macro_rules! units {
    ($($unit:ident $symbol:literal $name:literal $dimension:tt $size:tt $nature:expr;)*) => {$(
        pub static $unit: UnitInfo = UnitInfo {
            symbol: $symbol,
            name: $name,
            dimension: Chain::new(&$dimension),
            ..sized(&$size, $nature)
        };
    )*};
}

// Only the units that are printed in products have their dimensions.
units! {
    ONE "one" "one" [] [] SCALAR;
    METER "m" "meter" [power(&LENGTH, 1)] [] SCALAR;
    INCH "in" "Inch" [power(&LENGTH, 1)] [prime(2, -3), prime(5, -4), prime(127, 1)] SCALAR;
    FOOT "ft" "foot" [power(&LENGTH, 1)] [prime(127, 1), prime(3, 1), prime(2, -1), prime(5, -4)] SCALAR;
    BARN "barn" "barn" [power(&LENGTH, 2)] [prime(2, -28), prime(5, -28)] SCALAR;
    GRAM "g" "gram" [power(&MASS, 1)] [prime(2, -3), prime(5, -3)] SCALAR;
    SECOND "s" "second" [power(&TIME, 1)] [] SCALAR;
    HOUR "hr" "hour" [power(&TIME, 1)] [prime(2, 4), prime(3, 2), prime(5, 2)] SCALAR;
    HERTZ "Hz" "hertz" [power(&TIME, -1)] [] SCALAR;
    WATT "W" "watt" [power(&LENGTH, 2), power(&MASS, 1), power(&TIME, -3)] [] SCALAR;
    DEGREE "°" "degree" [] [PI, prime(2, -2), prime(3, -2), prime(5, -1)] SCALAR;
    TURN "turn" "turn" [] [prime(2, 1), PI] SCALAR;
    NEPER "Np" "neper" [] [prime(2, 2), prime(5, 1), PER_LN_10] SCALAR;
    KELVIN "K" "kelvin" [] [] SCALAR;
    CELSIUS "°C" "degree Celsius" [] [] affine(5463, 20);
    FAHRENHEIT "°F" "degree Fahrenheit" [] [prime(5, 1), prime(3, -2)] affine(45967, 100);
    DBW "dBW" "decibel-watt" [] [] POWER;
    DBM "dBm" "decibel-milliwatt" [] [prime(2, -3), prime(5, -3)] POWER;
    DBV "dBV" "decibel-volt" [] [] ROOT_POWER;
    DBU "dBu" "decibel unloaded" [] [root(3, 1), root(5, -1)] ROOT_POWER;
}
