//! What a quantity means, in a form that both versions can give.

/// A quantity in base units.
#[derive(Debug)]
pub struct Meaning {
    units: String,
    value: f64,
}

impl Meaning {
    /// Whether both are the same, but for the last bits of a logarithm.
    pub fn is(&self, other: &Self) -> bool {
        let (a, b) = (self.value, other.value);
        let is_near = (a - b).abs() <= 4.0 * f64::EPSILON * a.abs().min(b.abs());
        self.units == other.units && (a == b || is_near || a.is_nan() && b.is_nan())
    }
}

/// The base units of a printed dimension: `m s^-2` for `L T^-2`.
fn base_units(dimension: &str) -> String {
    let factors = dimension.split(' ').map(|factor| {
        let (base, power) = factor.split_at(factor.find('^').unwrap_or(factor.len()));
        let unit = match base {
            "L" => "m",
            "M" => "kg",
            "T" => "s",
            "I" => "A",
            "Θ" => "K",
            "J" => "cd",
            "N" => "mol",
            "Info" => "bit",
            "Gain" => "dB",
            "Bio" => "IU",
            other => other,
        };
        format!("{unit}{power}")
    });
    factors.collect::<Vec<_>>().join("*")
}

macro_rules! meaning_in {
    ($($name:ident: $version:ident),*) => {$(
        pub fn $name(value: f64, units: $version::DynUnits) -> Result<Meaning, String> {
            let base = base_units(&units.dimension().to_string());
            let target = $version::Registry::new().parse_units(&base).map_err(|it| it.to_string())?;
            let converted = $version::DynQuantity::new(value, units).try_to(target);
            Ok(Meaning { units: base, value: converted.map_err(|it| it.to_string())?.value() })
        }
    )*};
}

meaning_in!(then: release, now: today);
