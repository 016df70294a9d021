//! Users' own units in text.

use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot", prefixes }
unit! { OtherSmoot = "1.7 m", symbol = "smoot" }
unit! { DietCalorie = "4.1868 J", symbol = "cal", prefixes }
unit! { Ton = "2000 lb", symbol = "ton" }
unit! { Finger = "7/8 in", symbol = "in", prefixes }
unit! { Amoot = "1 m", symbol = "asmoot", prefixes }
unit! { Reaumur = "5/4 K", symbol = "Ré" }
affineunit! { DegReaumur = "218.52 {Reaumur}", symbol = "°Ré" }
dimension! { Money, base = Dollar, symbol = "USD", prefixes }
unit! { Cent = "0.01 {Dollar}", symbol = "¢" }

#[test]
fn a_typed_quantity_reads_its_own_symbols() {
    let bridge = 364.4 * Smoot;
    assert_eq!(bridge.to_string().parse::<Qty<Smoot>>().unwrap(), bridge);
    assert_eq!("2 ksmoot".parse::<Qty<Smoot>>().unwrap().value(), 2000.0);
    assert_eq!("134 in".parse::<Qty<Smoot, i32>>().unwrap().value(), 2);
    assert_eq!("1 smoot/min".parse::<Qty<u!("{Smoot}/hr")>>().unwrap().value(), 60.0);
    assert_eq!("80 ºRé".parse::<Qty<DegReaumur>>().unwrap().value(), 80.0);
    assert_eq!("1.25 USD".parse::<Qty<Cent, u32>>().unwrap().value(), 125);
    assert_eq!("3 kUSD".parse::<DimensionedQuantity<f64, MoneyDim>>().unwrap(), 3000.0 * Dollar);
    assert!(uparse("1 smoot").is_err());
}

#[test]
fn a_whole_symbol_wins_over_a_prefixed_one_of_the_type() {
    assert!("1 ft".parse::<Qty<u!("t")>>().is_err());
    assert_eq!("1 ft".parse::<Qty<u!("femtotonne")>>().unwrap().value(), 1.0);
}

#[test]
fn registered_symbols_shadow_built_in_ones() -> Result<(), Box<dyn std::error::Error>> {
    let registry = Registry::new().with(DietCalorie)?.with(Ton)?.with(Finger)?;
    assert_eq!(registry.parse_units("cal")?, DietCalorie);
    assert_eq!(registry.parse_units("kcal")?, u!("k{DietCalorie}"));
    assert_eq!(registry.parse_units("calorie")?, u!("cal"));
    assert_eq!(registry.parse("2 ton")?, 4000.0 * u!("lb"));
    assert_eq!(registry.parse_units("min")?, u!("min"));
    Ok(())
}

#[test]
fn registered_units_do_all_that_built_in_ones_do() -> Result<(), Box<dyn std::error::Error>> {
    let registry = Registry::new().with(DegReaumur)?.with(Dollar)?.with(Cent)?;
    assert_eq!(registry.parse("80 °Ré")?.try_to(u!("°C"))?.value(), 100.0);
    assert_eq!(registry.parse_units("W/°Ré")?, u!("W/{Reaumur}"));
    assert_eq!(registry.parse("3 USD 50 ¢")?.try_add(1.0 * Dollar)?.to_string(), "4.5 USD");
    let error = registry.parse("1 USD")?.try_to(u!("m")).unwrap_err();
    assert!(error.to_string().contains("`Money` to `Length`"));
    Ok(())
}

#[test]
fn refusals() -> Result<(), Box<dyn std::error::Error>> {
    let smoots = Registry::new().with(Smoot)?;
    assert!(smoots.clone().with(OtherSmoot).unwrap_err().to_string().contains("twice"));
    assert!(
        Registry::new().with(u!("k{Smoot}")).unwrap_err().to_string().contains("not one named")
    );
    assert!(smoots.with(Amoot)?.parse("1 dasmoot").unwrap_err().to_string().contains("ambiguous"));
    Ok(())
}

#[test]
fn the_decimal_comma() {
    let registry = Registry::new().with_decimal_comma();
    let values =
        ["1,500 m", "1.500 m", "1.234,5 m"].map(|text| registry.parse(text).unwrap().value());
    assert_eq!(values, [1.5, 1500.0, 1234.5]);
}
