//! Where the uncertainty of a result comes from.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use core::fmt::{self, Display, Formatter};
use core::slice;

use super::model::Model;
use super::record::Analysis;
use super::uncertain::Uncertain;
use crate::dynamic::{DynQuantity, DynUnits};
use crate::stats::{Difference, HasDifference, Sample};
use crate::units::Units;

/// An uncertainty budget: what each input adds to the uncertainty of a result, largest first.
///
/// `{}` prints it as a table. `Q` is the type of a contribution. [`Model::budget`] has an example.
#[derive(Clone, Debug)]
pub struct Budget<Q> {
    rows: Vec<BudgetRow<Q>>,
    units: DynUnits,
}

/// One input in a [`Budget`]. [`Model::budget`] has an example.
#[derive(Clone, Debug)]
pub struct BudgetRow<Q> {
    name: String,
    contribution: Q,
    share: f64,
}

impl Model {
    /// Lists the inputs behind a result, with the largest contribution first.
    ///
    /// # Panics
    ///
    /// If the result belongs to another model, or the correlations of its inputs cannot hold
    /// together.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let rod = model.input("rod", (250.0 * u!("mm")).plus_minus(0.3 * u!("mm")));
    /// let spacer = model.input("spacer", (10.0 * u!("mm")).plus_minus(0.4 * u!("mm")));
    ///
    /// let budget = model.budget(rod + spacer);
    /// let largest = budget.rows().next().unwrap();
    /// assert_eq!((largest.name(), largest.contribution()), ("spacer", 0.4 * u!("mm")));
    /// assert!((largest.share() - 0.64).abs() < 1e-15);
    /// assert_eq!(budget.to_string(), "\
    /// input   contribution  share
    /// spacer       0.40 mm   64 %
    /// rod          0.30 mm   36 %");
    /// ```
    #[track_caller]
    pub fn budget<'m, S: Sample<Number = Uncertain<'m>, Units: HasDifference>>(
        &'m self,
        result: S,
    ) -> Budget<S::With<Difference<S::Units>, f64>> {
        let rows = self.rows(result.number()).into_iter().map(|row| BudgetRow {
            name: row.name,
            contribution: S::with(S::Units::to_difference(row.contribution)),
            share: row.share,
        });
        Budget { rows: rows.collect(), units: Difference::<S::Units>::VALUE.into() }
    }

    #[track_caller]
    fn rows(&self, result: Uncertain<'_>) -> Vec<BudgetRow<f64>> {
        let Some(source) = self.own(result) else { return Vec::new() };
        let Analysis { inputs, results: [result], pairs } = source.analyse();
        let (record, shares) = (self.record.borrow(), result.shares(&pairs));
        let mut places: Vec<_> = (0..inputs.len()).collect();
        let size = |place: usize| result.absolute[place].abs();
        places.sort_by(|&a, &b| size(b).total_cmp(&size(a)).then(inputs[a].cmp(&inputs[b])));
        let row = |place: usize| BudgetRow {
            name: record.name(inputs[place]).into(),
            contribution: size(place),
            share: shares[place],
        };
        places.into_iter().map(row).collect()
    }
}

impl<Q> Budget<Q> {
    /// Iterates the rows, from the largest contribution to the smallest.
    pub fn rows(&self) -> slice::Iter<'_, BudgetRow<Q>> {
        self.rows.iter()
    }
}

impl<Q> BudgetRow<Q> {
    /// The name of the input.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The uncertainty that the result would have from this input alone, in the units of the
    /// result's uncertainty.
    pub fn contribution(&self) -> Q
    where
        Q: Copy,
    {
        self.contribution
    }

    /// This input's part of the result's variance, as a fraction. The shares add up to 1, or are all
    /// 0 if the result has no uncertainty.
    ///
    /// Two correlated inputs get half of their covariance term each. Where they cancel, a share can
    /// therefore be negative, or above 1.
    pub fn share(&self) -> f64 {
        self.share
    }
}

impl<Q: Sample<Number = f64>> Display for Budget<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut lines = vec![["input", "contribution", "share"].map(String::from)];
        lines.extend(self.rows().map(|row| {
            let contribution = DynQuantity::new(row.contribution.number(), self.units);
            // A tiny negative share would print as `-0`.
            let percent = if row.share.abs() <= 0.005 { 0.0 } else { 100.0 * row.share };
            [
                row.name.clone(),
                contribution.pretty().digits(2).to_string(),
                format!("{percent:.0} %"),
            ]
        }));
        let widths = [0, 1, 2].map(|at| lines.iter().map(|line| line[at].chars().count()).max());
        let [first, second, third] = widths.map(Option::unwrap_or_default);
        for (index, [name, contribution, share]) in lines.iter().enumerate() {
            let start = if index == 0 { "" } else { "\n" };
            write!(f, "{start}{name:first$}  {contribution:>second$}  {share:>third$}")?;
        }
        Ok(())
    }
}
