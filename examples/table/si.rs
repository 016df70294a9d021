//! The SI units for a column.

use unitful::Converter;
use unitful::prelude::*;

use super::factors::symbols;

/// The SI units for what `units` measure, or `None` if they are SI already.
///
/// Each factor is replaced on its own, so that `lbf ft` stays a torque and `°/s` an angular speed.
pub fn si_for(units: DynUnits) -> Option<DynUnits> {
    if is_coherent(units) {
        return None;
    }
    by_factors(units).or_else(|| simplest(units))
}

fn by_factors(units: DynUnits) -> Option<DynUnits> {
    let mut product = DynQuantity::from(1.0);
    for (symbol, power) in symbols(units) {
        let si = si_for_symbol(&symbol)?;
        let factor: DynUnits =
            if si == NoUnits { si } else { format!("({si})^({power})").parse().ok()? };
        product = product.try_mul(DynQuantity::new(1.0, factor)).ok()?;
    }
    Some(product.units())
}

fn si_for_symbol(symbol: &str) -> Option<DynUnits> {
    let units: DynUnits = symbol.parse().ok()?;
    if is_angle(symbol) {
        let is_speed = units.dimension() == FrequencyDim;
        return Some(if is_speed { u!("rad/s").into() } else { u!("rad").into() });
    }
    // Dropping a prefix keeps `Hz`, `Bq` and `Sv`, which their dimension does not tell apart.
    let unprefixed = symbol.char_indices().take(2).filter_map(|(at, _)| symbol[at..].parse().ok());
    let mut fitting = unprefixed.filter(|it: &DynUnits| it.dimension() == units.dimension());
    fitting.find(|&it| is_coherent(it)).or_else(|| simplest(units))
}

fn simplest(units: DynUnits) -> Option<DynUnits> {
    Some(DynQuantity::new(1.0, units).try_simplify().ok()?.units())
}

/// Whether numbers in `units` are those in SI base units.
fn is_coherent(units: DynUnits) -> bool {
    let converter = simplest(units).and_then(|si| Converter::new(units, si).ok());
    converter.is_some_and(|converter| [0.0, 1.0].into_iter().all(|x| converter.convert(x) == x))
}

/// The power to which `units` hold an angle.
pub fn angle_power(units: DynUnits) -> Ratio<i32> {
    symbols(units).into_iter().filter(|(symbol, _)| is_angle(symbol)).map(|(_, power)| power).sum()
}

fn is_angle(symbol: &str) -> bool {
    const ANGLES: [&str; 10] =
        ["°", "′", "″", "mas", "μas", "gon", "turn", "mil_NATO", "rpm", "rps"];
    ANGLES.contains(&symbol) || symbol.ends_with("rad")
}
