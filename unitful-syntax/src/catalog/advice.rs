//! Spellings that people write and that are refused, with the advice for each.
//!
//! To the parser these are unknown words. Only error messages and `parse_expecting` look here, so a
//! program that only parses does not link them. In each row `|` separates the spellings, which
//! match in any letter case.

/// Spellings with two common meanings. The advice follows "`NM` is ambiguous: " in the message. It
/// has each meaning in backticks and nothing else, because `parse_expecting` takes the meanings
/// from there.
#[rustfmt::skip]
pub static TWOFOLD: &[(&str, &str)] = &[
    ("NM", "write `nmi` for nautical miles or `N m` for newton meters"),
    ("Calorie|Calories|CALORIE|CALORIES", "write `kcal` for the food Calorie or `cal` for the calorie (4.184 J)"),
    ("fps", "write `ft/s` for feet per second or `Hz` for frames per second"),
    ("cps", "write `Hz` for cycles or counts per second or `cP` for centipoise"),
    ("dps", "write `deg/s` for degrees per second or `Bq` for decays per second"),
    ("cms", "write `cm` for centimeters or `m^3/s` for cubic meters per second"),
    ("ccm", "write `cm^3` for cubic centimeters or `cm^3/min` for their flow"),
    ("grad|grads", "write `gon` for the gradian or `deg` for the German Grad"),
    ("gamma|gammas|γ", "write `nT` for a magnetic field or `μg` for a mass"),
    ("mB", "write `mbar` for the millibar or `MB` for the megabyte"),
    ("Kib", "write `Kibit` for kibibits or `KiB` for kibibytes"),
    ("Mib", "write `Mibit` for mebibits or `MiB` for mebibytes"),
    ("Gib", "write `Gibit` for gibibits or `GiB` for gibibytes"),
    ("Tib", "write `Tibit` for tebibits or `TiB` for tebibytes"),
    ("Pib", "write `Pibit` for pebibits or `PiB` for pebibytes"),
    ("Eib", "write `Eibit` for exbibits or `EiB` for exbibytes"),
    ("ka", "write `kA` for kiloamperes or `kyr` for thousands of years"),
    ("Ma", "write `mA` for milliamperes or `Myr` for millions of years"),
    ("ua", "write `μA` for microamperes or `au` for astronomical units"),
    ("MCF", "write `1000 ft^3` if M is the Roman thousand or `1e6 ft^3` if it is mega"),
    ("MBtu", "write `1000 Btu` if M is the Roman thousand or `MMBtu` if it is mega"),
    ("tn", "write `t` for the metric ton or `short_ton` for the US ton"),
    ("tonf", "write `tonne_force`, `short_ton_force` or `long_ton_force`"),
    ("tph", "write `t/hr` for metric tons or `short_ton/hr` for US tons"),
    ("tpd", "write `t/d` for metric tons or `short_ton/d` for US tons"),
    ("gpg", "write `gr/gal` for US gallons or `gr/gal_imp` for imperial ones"),
];

/// Spellings that parse, but by which field data means something else of the same dimension. They
/// match exactly, anywhere in a unit string. Only `parse_header` and `parse_expecting` refuse them.
#[rustfmt::skip]
pub static DISTRUSTED: &[(&str, &str)] = &[
    ("Grad", "write `deg` for the German Grad, or `gigaradian`"),
    ("mt", "write `t` for the metric ton, or `kg` for a millitonne"),
    ("nm3|nm³", "write moles for normal cubic meters, or `nm^3` for cubic nanometers"),
    ("Mm³|Gm³|Tm³", "write `10^6 m^3` or another power of ten if the prefix counts cubic meters, or `^3` if it is cubed too"),
    ("103/|106/|109/|1012/", "write `^` in a power of ten that has lost its superscript, as in `10^9/L`"),
    ("deg/2", "write `2 deg` for the step that MAVLink means, or `0.5 deg`"),
];

/// Spellings that have no fixed size. The advice follows "unknown unit `month`; " in the message.
#[rustfmt::skip]
pub static SIZELESS: &[(&str, &str)] = &[
    ("month|months|mo|mos|mon|mth", "a month has 28 to 31 days: write days, `d`, or years, `yr`"),
    ("Nm3|Sm|Nl|Nml|sccm|sccs|slm|slpm|nlpm|scf|scfm|scfh|scfd|Mscf|MMscf|MMscfd|scm|scmh",
        "a normal or standard volume depends on its conditions, which differ between trades: write \
         moles, or the volume at conditions that you know. For newton meters with a power, write \
         `N m^3` or `(N m)^3`"),
    ("dBA|dB_A|dBB|dBC|dBHL|phon|phons|sone|sones",
        "a weighted sound level depends on the frequency, so it converts to nothing"),
    ("°N|°S|°E|°W|degN|degS|degE|degW|degreeN|degreesN|degreeE|degreesE|degreeW|degreesW|degree_west|degrees_west|degree_south|degrees_south",
        "a compass letter is no unit: write the angle alone, negative for south or west"),
    ("Vpp|Vp|Vpk|mVpp", "a peak value is not the value of the signal: convert it for your waveform"),
    ("GT|NT|GRT|NRT|DWT",
        "a ship's tonnage is no one unit: write a volume or a mass. For a jeweler's dwt, write `pennyweight`"),
    ("Beaufort|Bft|Mach|Richter|Mohs|AWG|Brix|°Bx|°Bé|°API",
        "it is a scale of its own, and no multiple of a unit"),
    ("perm|perms", "its size differs by country and temperature: write `ng/(Pa s m^2)`"),
    ("NTU|FNU|PSU|CFU|PFU|AQI|UVI|pu|EU|RU|TU|HU",
        "it has no size in SI units: define it with `dimension!` or `unit!`"),
];
