//! The SI and binary prefixes.

/// Name, symbol, radix and power. The first row is the absence of a prefix.
const TABLE: [(&str, &str, u8, i8); 33] = [
    ("", "", 10, 0),
    ("quecto", "q", 10, -30),
    ("ronto", "r", 10, -27),
    ("yocto", "y", 10, -24),
    ("zepto", "z", 10, -21),
    ("atto", "a", 10, -18),
    ("femto", "f", 10, -15),
    ("pico", "p", 10, -12),
    ("nano", "n", 10, -9),
    ("micro", "μ", 10, -6),
    ("milli", "m", 10, -3),
    ("centi", "c", 10, -2),
    ("deci", "d", 10, -1),
    ("deca", "da", 10, 1),
    ("hecto", "h", 10, 2),
    ("kilo", "k", 10, 3),
    ("mega", "M", 10, 6),
    ("giga", "G", 10, 9),
    ("tera", "T", 10, 12),
    ("peta", "P", 10, 15),
    ("exa", "E", 10, 18),
    ("zetta", "Z", 10, 21),
    ("yotta", "Y", 10, 24),
    ("ronna", "R", 10, 27),
    ("quetta", "Q", 10, 30),
    ("kibi", "Ki", 2, 10),
    ("mebi", "Mi", 2, 20),
    ("gibi", "Gi", 2, 30),
    ("tebi", "Ti", 2, 40),
    ("pebi", "Pi", 2, 50),
    ("exbi", "Ei", 2, 60),
    ("zebi", "Zi", 2, 70),
    ("yobi", "Yi", 2, 80),
];

/// For each ASCII letter, the row of `TABLE` with that symbol, or 0.
static BY_LETTER: [u8; 128] = {
    let mut rows = [0; 128];
    let mut row = 0;
    while row < TABLE.len() {
        if let [letter] = TABLE[row].1.as_bytes() {
            rows[*letter as usize] = row as u8;
        }
        row += 1;
    }
    rows[b'u' as usize] = MICRO;
    rows
};

/// The columns that parsing reads, apart from the names, which a program then need not hold.
const COLUMNS: ([&str; TABLE.len()], [(u8, i8); TABLE.len()]) = {
    let (mut symbols, mut sizes, mut row) = ([""; TABLE.len()], [(0, 0); TABLE.len()], 0);
    while row < TABLE.len() {
        (symbols[row], sizes[row]) = (TABLE[row].1, (TABLE[row].2, TABLE[row].3));
        row += 1;
    }
    (symbols, sizes)
};
static SYMBOLS: [&str; TABLE.len()] = COLUMNS.0;
static SIZES: [(u8, i8); TABLE.len()] = COLUMNS.1;

/// The row of micro, which has three symbols.
const MICRO: u8 = 9;

/// A prefix such as kilo or kibi, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prefix(u8);

impl Prefix {
    /// No prefix.
    pub const NONE: Self = Self(0);

    /// Every prefix but [`Self::NONE`]: the SI ones from small to large, then the binary ones.
    #[inline]
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (1..TABLE.len() as u8).map(Self)
    }

    /// [`Self::NONE`], then [`Self::all`].
    #[inline]
    pub(crate) fn none_and_all() -> impl Iterator<Item = Self> {
        (0..TABLE.len() as u8).map(Self)
    }

    /// The prefix with this [`index`](Self::index).
    ///
    /// # Panics
    ///
    /// If `index` is above 32.
    #[inline]
    pub const fn from_index(index: u8) -> Self {
        assert!((index as usize) < TABLE.len());
        Self(index)
    }

    /// The prefix with this symbol. Micro is `μ`, `µ` or `u`, and the empty string is no prefix.
    #[inline]
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        match *symbol.as_bytes() {
            [] => Some(Self::NONE),
            [letter] => Self::from_letter(letter),
            [_, b'a' | b'i'] => Self::all().find(|prefix| prefix.symbol() == symbol),
            _ => matches!(symbol, "\u{3bc}" | "\u{b5}").then_some(Self(MICRO)),
        }
    }

    /// The prefix whose symbol is this one byte.
    #[inline(always)]
    pub(crate) fn from_letter(letter: u8) -> Option<Self> {
        BY_LETTER.get(usize::from(letter)).filter(|&&row| row != 0).map(|&row| Self(row))
    }

    /// 0 for no prefix, then 1 to 32 in the order of [`Self::all`].
    #[inline]
    pub const fn index(self) -> u8 {
        self.0
    }

    /// The English name, in lower case.
    #[inline]
    pub const fn name(self) -> &'static str {
        TABLE[self.0 as usize].0
    }

    /// The symbol that is printed.
    #[inline]
    pub const fn symbol(self) -> &'static str {
        SYMBOLS[self.0 as usize]
    }

    /// 10 or 2. The prefix multiplies by the radix raised to [`Self::power`].
    #[inline]
    pub const fn radix(self) -> u8 {
        SIZES[self.0 as usize].0
    }

    /// The power of ten, unless the prefix is a binary one.
    #[inline]
    pub const fn decades(self) -> Option<i8> {
        if self.radix() == 10 { Some(self.power()) } else { None }
    }

    /// The power of [`Self::radix`].
    #[inline]
    pub const fn power(self) -> i8 {
        SIZES[self.0 as usize].1
    }
}

/// The prefixes that a unit takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefixes {
    /// None at all.
    None,
    /// The 24 SI prefixes.
    Si,
    /// The SI prefixes from pico to kilo. With others, `EU` or `MEq` would be misread.
    Small,
    /// The SI prefixes from kilo up, and the binary ones.
    Data,
}

impl Prefixes {
    /// Whether a unit with these prefixes may be written with `prefix`.
    #[inline]
    pub const fn allow(self, prefix: Prefix) -> bool {
        match self {
            Self::None => prefix.power() == 0,
            Self::Si => prefix.radix() == 10,
            Self::Small => prefix.radix() == 10 && matches!(prefix.power(), -12..=3),
            Self::Data => prefix.power() == 0 || prefix.power() >= 3,
        }
    }
}
