use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot" }
affineunit! { Barg = "1.01325 bar", symbol = "barg" }
logunit! { DbK = "1 K", symbol = "dBK", power }

preferunits! { Impure, base = ["{Smoot}/s"] }
preferunits! { Rivals, base = ["{Smoot}", "g", "cm"] }
preferunits! { Reading, base = ["{Barg}"] }
preferunits! { DerivedReading, derived = ["{Barg}"] }
preferunits! { DerivedLevel, derived = ["{DbK}"] }
preferunits! { DerivedRivals, derived = ["acre", "{Smoot}^2"] }

fn main() {}
