//! The law of propagation of uncertainty, and the formula of Welch and Satterthwaite.

use alloc::vec::Vec;

use num_traits::Float;

use super::correlations::Pair;

/// What each input adds to the uncertainty of one result, with its sign.
pub struct Contributions {
    pub absolute: Vec<f64>,
    /// The size of the largest contribution.
    largest: f64,
}

impl Contributions {
    pub fn new(absolute: Vec<f64>) -> Self {
        let largest = absolute.iter().fold(0.0, |largest: f64, it| largest.max(it.abs()));
        Self { absolute, largest }
    }

    /// A contribution over the largest, so that no square overflows. If some contributions are
    /// infinite, those are ±1 and the rest 0.
    #[inline]
    fn relative(&self, place: usize) -> f64 {
        match self.absolute[place] {
            0.0 => 0.0,
            infinite if infinite.is_infinite() => infinite.signum(),
            finite => finite / self.largest,
        }
    }

    /// The covariance with a result of the same inputs, over the two largest contributions.
    fn covariance(&self, other: &Self, pairs: &[Pair]) -> f64 {
        let term = |a, b| self.relative(a) * other.relative(b);
        let own = (0..self.absolute.len()).fold(0.0, |sum, place| sum + term(place, place));
        pairs
            .iter()
            .fold(own, |sum, &(a, b, link)| sum + link.correlation * (term(a, b) + term(b, a)))
    }

    /// The combined standard uncertainty, over the largest contribution.
    fn spread(&self, pairs: &[Pair]) -> f64 {
        // Where correlated inputs cancel, rounding can leave a tiny negative variance.
        Float::sqrt(self.covariance(self, pairs).max(0.0))
    }

    /// The combined standard uncertainty: equation (16) of the GUM.
    pub fn uncertainty(&self, pairs: &[Pair]) -> f64 {
        if self.largest.is_infinite() { self.largest } else { self.largest * self.spread(pairs) }
    }

    /// The correlation with a result of the same inputs, or 0 if either has no uncertainty.
    pub fn correlation(&self, other: &Self, pairs: &[Pair]) -> f64 {
        let spreads = self.spread(pairs) * other.spread(pairs);
        if spreads == 0.0 {
            0.0
        } else {
            (self.covariance(other, pairs) / spreads).clamp(-1.0, 1.0)
        }
    }

    /// Each input's part of the variance. Two correlated inputs get half of their covariance term
    /// each, so the parts add up to 1, unless there is no variance and all are 0.
    pub fn shares(&self, pairs: &[Pair]) -> Vec<f64> {
        let variance = self.covariance(self, pairs);
        let term = |a, b| self.relative(a) * self.relative(b);
        let mut shares: Vec<_> = (0..self.absolute.len()).map(|place| term(place, place)).collect();
        for &(a, b, link) in pairs {
            shares[a] += link.correlation * term(a, b);
            shares[b] += link.correlation * term(a, b);
        }
        shares.iter_mut().for_each(|it| *it = if variance > 0.0 { *it / variance } else { 0.0 });
        shares
    }

    /// The effective degrees of freedom: equation (G.2b) of the GUM, given those of each input.
    ///
    /// The equation assumes independent terms. So inputs that are linked count as one term, with
    /// their joint variance and the fewest degrees of freedom among them.
    pub fn degrees_of_freedom(&self, pairs: &[Pair], mut freedoms: Vec<f64>) -> f64 {
        let mut shares = self.shares(pairs);
        let mut leaders: Vec<_> = (0..shares.len()).collect();
        for &(a, b, link) in pairs {
            let contribute = self.relative(a) != 0.0 && self.relative(b) != 0.0;
            let (a, b) = (leader(&mut leaders, a), leader(&mut leaders, b));
            if contribute && a != b && (link.is_joint || link.correlation != 0.0) {
                leaders[b] = a;
                shares[a] += core::mem::take(&mut shares[b]);
                freedoms[a] = freedoms[a].min(freedoms[b]);
            }
        }
        let terms = shares.into_iter().zip(freedoms).filter(|(share, _)| *share != 0.0);
        match (terms.clone().count(), terms.clone().next()) {
            // One term keeps its degrees of freedom exactly, so that they can be rounded down.
            (1, Some((_, freedom))) => freedom,
            _ => 1.0 / terms.fold(0.0, |sum, (share, freedom)| sum + share * share / freedom),
        }
    }
}

/// The place that stands for the group of `place`, in a union-find forest.
fn leader(leaders: &mut [usize], mut place: usize) -> usize {
    while leaders[place] != place {
        leaders[place] = leaders[leaders[place]];
        place = leaders[place];
    }
    place
}
