//! All that a model knows: its inputs, their correlations and the steps of its calculations.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Write;

use super::correlations::{Correlations, Pair};
use super::propagation::Contributions;
use super::tape::{Node, Tape, make_room};

struct Input {
    uncertainty: f64,
    degrees_of_freedom: f64,
    /// Where its name ends in [`Record::names`].
    name_end: usize,
}

#[derive(Default)]
pub struct Record {
    pub tape: Tape,
    pub correlations: Correlations,
    /// For each input that is a mean of trials, their deviations from it, as a vector of length 1.
    pub trials: BTreeMap<usize, Vec<f64>>,
    inputs: Vec<Input>,
    /// The names of all inputs, one after another.
    names: String,
}

/// The inputs behind `N` results, and what each adds to each result.
pub struct Analysis<const N: usize> {
    pub inputs: Vec<usize>,
    pub results: [Contributions; N],
    pub pairs: Vec<Pair>,
}

impl Record {
    #[inline]
    pub fn push_input(&mut self, name: &str, uncertainty: f64, degrees_of_freedom: f64) -> Node {
        let len = self.inputs.len() + 1;
        make_room(&mut self.inputs, len);
        self.names.push_str(name);
        self.inputs.push(Input { uncertainty, degrees_of_freedom, name_end: self.names.len() });
        self.tape.push_input()
    }

    pub fn input_count(&self) -> usize {
        self.inputs.len()
    }

    pub fn name(&self, input: usize) -> &str {
        let start = input.checked_sub(1).map_or(0, |before| self.inputs[before].name_end);
        &self.names[start..self.inputs[input].name_end]
    }

    /// Lists the names of the first few of these inputs, for a message.
    pub fn list(&self, mut inputs: Vec<usize>) -> String {
        const SHOWN: usize = 6;
        inputs.sort_unstable();
        let mut list = String::new();
        for (place, &input) in inputs.iter().enumerate().take(SHOWN) {
            let joint = match place {
                0 => "",
                _ if place + 1 == inputs.len() => " and ",
                _ => ", ",
            };
            let _ = write!(list, "{joint}`{}`", self.name(input));
        }
        list + if inputs.len() > SHOWN { " and others" } else { "" }
    }

    pub fn degrees_of_freedom(&self, input: usize) -> f64 {
        self.inputs[input].degrees_of_freedom
    }

    /// Analyses results, each a node and the slope of the result by it.
    ///
    /// # Panics
    ///
    /// If the correlations of their inputs cannot hold together.
    #[track_caller]
    pub fn analyse<const N: usize>(&mut self, results: [(Node, f64); N]) -> Analysis<N> {
        let mut derivatives = results.map(|(node, slope)| self.tape.derivatives(node, slope));
        let mut inputs: Vec<_> = Vec::with_capacity(derivatives.iter().map(Vec::len).sum());
        derivatives.iter().for_each(|list| inputs.extend(list.iter().map(|(input, _)| input)));
        // One result of independent inputs needs no order.
        let is_sorted = N > 1 || !self.correlations.is_empty();
        if is_sorted {
            inputs.sort_unstable();
            inputs.dedup();
            derivatives.iter_mut().for_each(|list| list.sort_unstable_by_key(|(input, _)| *input));
        }
        let results = derivatives.map(|list| {
            let mut list = list.into_iter().peekable();
            let contribution = |&input: &usize| match list.next_if(|(next, _)| *next == input) {
                Some((_, derivative)) => self.contribution(input, derivative),
                None => 0.0,
            };
            Contributions::new(inputs.iter().map(contribution).collect())
        });
        let pairs = if is_sorted { self.correlations.among(&inputs) } else { Vec::new() };
        if let Err(group) = self.correlations.check(&inputs, &pairs) {
            panic!(
                "the correlations around the inputs {} cannot hold together; \
                 a pair with no stated correlation counts as independent, so state every pair",
                self.list(group)
            );
        }
        Analysis { inputs, results, pairs }
    }

    #[inline]
    fn contribution(&self, input: usize, derivative: f64) -> f64 {
        match self.inputs[input].uncertainty {
            0.0 => 0.0,
            _ if derivative == 0.0 => 0.0,
            // The formula has no derivative here.
            _ if derivative.is_nan() => f64::INFINITY,
            uncertainty => derivative * uncertainty,
        }
    }
}
