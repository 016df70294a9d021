use unitful::prelude::*;

preferunits! { Impure, base = ["J"] }
preferunits! { Squared, base = ["cm^2"] }
preferunits! { Rivals, base = ["cm", "g", "ft"] }
preferunits! { Reading, base = ["°C"] }
preferunits! { DerivedReading, derived = ["°F"] }
preferunits! { DerivedLevel, derived = ["dBm"] }
preferunits! { DerivedRivals, derived = ["J", "erg"] }
preferunits! { NoList, base = "cm" }

fn main() {
    let _ = 1.0 * u!("m", Impure) + (1.0 * u!("cm")).prefer(Rivals);
}
