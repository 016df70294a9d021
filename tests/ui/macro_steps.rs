use unitful::prelude::*;

type Level = u!("dBm");
unit! { Smoot = "67 in", symbol = "smoot" }

affineunit! { NoStep = "0 °C", symbol = "x" }
affineunit! { Unquoted = "0 °C", step = K, symbol = "x" }
affineunit! { Downwards = "100 °C", step = "-2/3 K", symbol = "x" }
affineunit! { Bare = "0 °C", step = "1/128", symbol = "x" }
affineunit! { Logarithmic = "0 mW", step = "1 dBm", symbol = "x" }
logunit! { AboveRoom = "17 °C", symbol = "x", power }

affineunit! { Long = "0 °C", step = "2 {Smoot}", symbol = "x" }
affineunit! { LevelInBraces = "0 {Level}", step = "1 mW", symbol = "x" }

fn main() {}
