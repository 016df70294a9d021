//! Prefixes that a printer must not choose by itself.

use crate::describe::Term;

/// Prefixed symbols that people read as another unit.
const MISREAD: [(&str, &str); 17] = [
    ("m", "t"),     // the metric ton
    ("m", "t_TNT"), // the megaton
    ("m", "toe"),   // a million of them
    ("m", "yr"),    // a million years
    ("k", "t"),     // the knot
    ("n", "t"),     // the nit
    ("k", "T"),     // the kiloton, or the thermal energy
    ("M", "T"),     // the metric ton
    ("k", "rad"),   // a dose, as is the next
    ("M", "rad"),
    ("G", "rad"), // the gradian
    ("G", "s"),   // the gauss
    ("M", "M"),   // a million
    ("P", "S"),   // the metric horsepower
    ("P", "A"),   // the pascal
    ("a", "H"),   // the ampere hour
    ("p", "H"),   // acidity
];

impl Term {
    /// Whether people would read its prefix and its symbol together as another unit.
    #[inline]
    pub fn is_misread(&self) -> bool {
        MISREAD.contains(&(self.prefix.symbol(), self.unit.symbol()))
    }
}
