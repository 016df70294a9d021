use unitful::prelude::*;

unit! { Zero = "0 m", symbol = "x" }
unit! { Negative = "-2 m", symbol = "x" }
unit! { Unknown = "2 metr", symbol = "x" }
unit! { Unclear = "1/2π rad", symbol = "x" }
unit! { Long = "1.2345678901234567891 m", symbol = "x" }
unit! { Extreme = "1e100000 m", symbol = "x" }
unit! { FromReading = "0.0078125 °C", symbol = "x" }
unit! { FromLevel = "2 dBm", symbol = "x" }
unit! { Spaced = "2 m", symbol = "my unit" }
unit! { Nameless = "2 m" }
unit! { Misspelt = "2 m", symbol = "x", prefix }
unit! { Twice = "2 m", symbol = "x", symbol = "y" }
unit! { Unquoted = 2 m, symbol = "x" }
unit! {}
affineunit! { Prefixed = "1 K", symbol = "x", prefixes }
affineunit! { Irrational = "π rad", symbol = "x" }
affineunit! { Nowhere = "K", symbol = "x" }
logunit! { Undecided = "1 K", symbol = "x" }
logunit! { PrefixedLevel = "1 K", symbol = "x", power, prefixes }
dimension! { Money, base = Dollar, symbol = "1$" }
dimension! { Cash, base = Cash, symbol = "x" }
derived_dimension! { Jerk = "m/sx^3" }

// What was refused causes no further errors.
fn spend(money: impl Money<Value = f64>, _: impl Jerk) -> Qty<Dollar> {
    money.to(Dollar)
}

fn main() {
    let _: Qty<u!("m")> = (1.0 * Zero + 2.0 * Unknown).to(u!("m"));
    let _ = 1.0 * u!("k{Unquoted}");
    let _ = spend(1.0 * Dollar, 1.0 * u!("m/s^3"));
}
