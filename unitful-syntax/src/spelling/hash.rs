//! Hash tables of spellings. `tables.rs` has their layout.
//!
//! Every `u!` and every parsed quantity comes through here, and macros run unoptimized, so the
//! probes are plain loops. The hash ignores letter case, so one probe finds a word in every case.

/// The number of slots in the table.
pub const SLOT_COUNT: usize = 1024;

/// Where the probe for `word` starts. It goes by the length and three bytes.
#[inline(always)]
pub const fn home_slot(word: &[u8]) -> usize {
    let [first, ..] = word else { return 0 };
    let len = word.len();
    let key = u32::from_le_bytes([len as u8, *first, word[len / 2], word[len - 1]]) | 0x2020_2000;
    (key.wrapping_mul(0x9e37_79b1) >> (32 - SLOT_COUNT.ilog2())) as usize
}

/// The records that may spell a word in some letter case.
pub(super) struct Probe {
    records: &'static [u8],
    slots: &'static [u16; SLOT_COUNT],
    slot: usize,
    len: usize,
}

impl Probe {
    #[inline(always)]
    pub const fn new(
        records: &'static str,
        slots: &'static [u16; SLOT_COUNT],
        word: &[u8],
    ) -> Self {
        Self { records: records.as_bytes(), slots, slot: home_slot(word), len: word.len() }
    }

    /// What follows the length in the next record that has the word's length.
    #[inline(always)]
    pub const fn pop(&mut self) -> Option<&'static [u8]> {
        loop {
            let record = self.slots[self.slot] as usize;
            if record == 0 {
                return None;
            }
            self.slot = (self.slot + 1) % SLOT_COUNT;
            if let [len, rest @ ..] = self.records.split_at(record).1 {
                if *len as usize == self.len {
                    return Some(rest);
                }
            }
        }
    }

    /// The kind and the row that follow the very spelling `word`, and the byte after them.
    #[inline(always)]
    pub const fn exactly(mut self, word: &[u8]) -> Option<(u8, usize, u8)> {
        while let Some(record) = self.pop() {
            let (spelling, rest) = record.split_at(word.len());
            let mut at = 0;
            while at < word.len() && word[at] == spelling[at] {
                at += 1;
            }
            if at == word.len() {
                return value(rest);
            }
        }
        None
    }
}

/// The kind and the row at the start of `bytes`, and the byte after them.
#[inline(always)]
pub(super) const fn value(bytes: &[u8]) -> Option<(u8, usize, u8)> {
    let [high, low, next, ..] = *bytes else { return None };
    Some((high >> 4, (high as usize & 0xf) << 7 | low as usize, next))
}
