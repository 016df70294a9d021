use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot" }
type Celsius = u!("°C");
type Level = u!("dBm");

unit! { FromReading = "2 {Celsius}", symbol = "x" }
unit! { FromLevel = "2 {Level}", symbol = "x" }
unit! { FromPrefixed = "2 k{Smoot}", symbol = "x" }

fn main() {
    let _ = u!("{Smot}/s");
    let _ = u!("k{Smoot}");
    let _ = u!("k{Celsius}");
    let _ = u!("{Level}/Hz");
}
