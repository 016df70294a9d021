//! The stated correlations between inputs, and whether they can hold together.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// What is known of two inputs together.
#[derive(Clone, Copy)]
pub struct Link {
    pub correlation: f64,
    /// Whether both uncertainties were estimated from one set of observations.
    pub is_joint: bool,
}

/// Two places in a list of inputs, the lower one first, and their link.
pub type Pair = (usize, usize, Link);

/// The links of each input that has any.
#[derive(Default)]
pub struct Correlations {
    links: BTreeMap<usize, BTreeMap<usize, Link>>,
    /// The inputs that were last found consistent. Many results share theirs.
    consistent: Vec<usize>,
}

impl Correlations {
    /// The most inputs that [`Self::insert`] checks as a whole, which keeps it quick.
    const LARGEST_GROUP: usize = 12;

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.links.is_empty()
    }

    /// Links two inputs, unless that contradicts other links. The error has the inputs concerned.
    ///
    /// A pair without a link may still get one. So this checks only groups in which every pair is
    /// linked, and [`Self::check`] has the last word.
    pub fn insert(&mut self, a: usize, b: usize, link: Link) -> Result<(), Vec<usize>> {
        let before = self.set(a, b, Some(link));
        self.consistent.clear();
        let Some(group) = self.contradiction(a, b) else { return Ok(()) };
        self.set(a, b, before);
        Err(group)
    }

    fn set(&mut self, a: usize, b: usize, link: Option<Link>) -> Option<Link> {
        let [before, _] = [(a, b), (b, a)].map(|(from, to)| {
            let links = self.links.entry(from).or_default();
            match link {
                Some(link) => links.insert(to, link),
                None => links.remove(&to),
            }
        });
        before
    }

    fn contradiction(&self, a: usize, b: usize) -> Option<Vec<usize>> {
        let (mut fewer, mut more) = (&self.links[&a], &self.links[&b]);
        let r = fewer[&b].correlation;
        if fewer.len() > more.len() {
            (fewer, more) = (more, fewer);
        }
        let mut group = alloc::vec![a, b];
        for (&third, link) in fewer {
            let Some(other) = more.get(&third) else { continue };
            let (s, t) = (link.correlation, other.correlation);
            if 1.0 + 2.0 * r * s * t - r * r - s * s - t * t < -TOLERANCE {
                return Some(alloc::vec![a, b, third]);
            }
            let is_linked = |member: &usize| self.links[&third].contains_key(member);
            if group.len() < Self::LARGEST_GROUP && group.iter().all(is_linked) {
                group.push(third);
            }
        }
        group.sort_unstable();
        let is_possible = group.len() <= 3 || contradicting_place(&self.among(&group)).is_none();
        (!is_possible).then_some(group)
    }

    /// The links within `inputs`, which are sorted.
    pub fn among(&self, inputs: &[usize]) -> Vec<Pair> {
        let mut pairs = Vec::new();
        for (place, input) in inputs.iter().enumerate() {
            let Some(links) = self.links.get(input) else { continue };
            // Going through the shorter list spares a small result the links of a much-used input.
            if links.len() < inputs.len() {
                pairs.extend(links.range(input..).filter_map(|(other, &link)| {
                    Some((place, inputs.binary_search(other).ok()?, link))
                }));
            } else {
                let later = inputs.iter().enumerate().skip(place + 1);
                pairs.extend(later.filter_map(|(at, other)| Some((place, at, *links.get(other)?))));
            }
        }
        pairs
    }

    /// Checks the `pairs` among `inputs`, where a pair without a link is independent. The error has
    /// an input at which they contradict each other, and those that it is linked with.
    pub fn check(&mut self, inputs: &[usize], pairs: &[Pair]) -> Result<(), Vec<usize>> {
        let mut linked: Vec<_> =
            pairs.iter().flat_map(|&(a, b, _)| [inputs[a], inputs[b]]).collect();
        linked.sort_unstable();
        linked.dedup();
        if pairs.len() < 2 || linked == self.consistent {
            return Ok(());
        }
        let Some(place) = contradicting_place(pairs) else {
            self.consistent = linked;
            return Ok(());
        };
        let touching = pairs.iter().filter(|(a, b, _)| *a == place || *b == place);
        let others = touching.map(|&(a, b, _)| inputs[a + b - place]);
        Err(others.chain([inputs[place]]).collect())
    }
}

/// How far below zero rounding may take an eigenvalue. Those of fully correlated inputs are zero.
const TOLERANCE: f64 = 1e-9;

/// A place at which the correlation matrix fails to be positive semi-definite, if it does.
///
/// This is a sparse Cholesky elimination. It takes the inputs with the fewest links first, so that
/// a chain or a star of correlations stays sparse.
fn contradicting_place(pairs: &[Pair]) -> Option<usize> {
    let mut rows = BTreeMap::<usize, (f64, BTreeMap<usize, f64>)>::new();
    for &(a, b, link) in pairs {
        for (from, to) in [(a, b), (b, a)] {
            let row = rows.entry(from).or_insert((1.0 + TOLERANCE, BTreeMap::new()));
            row.1.insert(to, link.correlation);
        }
    }
    let mut order: Vec<_> = rows.iter().map(|(&place, (_, row))| (row.len(), place)).collect();
    order.sort_unstable();
    order.into_iter().map(|(_, place)| place).find(|place| {
        let (pivot, row) = rows.remove(place).expect("each place is eliminated once");
        for (at, factor) in &row {
            let (diagonal, other_row) =
                rows.get_mut(at).expect("rows list only places that remain");
            other_row.remove(place);
            *diagonal -= factor * factor / pivot;
            for (&column, entry) in row.iter().filter(|(column, _)| *column != at) {
                *other_row.entry(column).or_default() -= factor * entry / pivot;
            }
        }
        pivot <= 0.0
    })
}
