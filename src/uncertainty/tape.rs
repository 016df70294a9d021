//! The record of a calculation, and the sweep that finds its derivatives.

use alloc::vec::Vec;

/// An input or a step of a [`Tape`]. The top bit marks an input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Node(u32);

const INPUT: u32 = 1 << 31;

impl Node {
    /// The index of the input, unless this is a step.
    #[inline]
    pub fn input(self) -> Option<usize> {
        (self.0 >= INPUT).then(|| (self.0 - INPUT) as usize)
    }
}

/// An operation on two nodes, with its derivative by each.
struct Step {
    operands: [Node; 2],
    slopes: [f64; 2],
}

/// The steps of all calculations in one model.
///
/// The last three fields are the working memory of [`Tape::derivatives`], which leaves them all
/// zero. It therefore touches only the entries behind its own result.
#[derive(Default)]
pub struct Tape {
    steps: Vec<Step>,
    /// For each step, the derivative of the result by it.
    adjoints: Vec<f64>,
    /// For each step, how many of its uses have yet to add to its adjoint.
    uses: Vec<u32>,
    /// For each input, 1 more than its place in the list of derivatives.
    places: Vec<u32>,
}

/// Makes room for `len` items. It grows by a quarter: doubling would waste up to half the memory.
#[inline]
pub fn make_room<T>(items: &mut Vec<T>, len: usize) {
    if len > items.capacity() {
        assert!(len < INPUT as usize, "a `Model` holds at most 2^31 inputs and 2^31 operations");
        items.reserve_exact(len.max(items.len() + items.len() / 4 + 16) - items.len());
    }
}

impl Tape {
    #[inline]
    pub fn push_input(&mut self) -> Node {
        let index = self.places.len();
        make_room(&mut self.places, index + 1);
        self.places.push(0);
        Node(INPUT | index as u32)
    }

    #[inline]
    pub fn push_step(&mut self, operands: [Node; 2], slopes: [f64; 2]) -> Node {
        let index = self.steps.len();
        make_room(&mut self.steps, index + 1);
        self.steps.push(Step { operands, slopes });
        Node(index as u32)
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The inputs behind `result`, each with `slope` times the derivative of `result` by it.
    ///
    /// This is reverse-mode differentiation. A step passes its adjoint on once all its uses have
    /// added to it, which needs neither recursion nor a scan of the tape.
    pub fn derivatives(&mut self, result: Node, slope: f64) -> Vec<(usize, f64)> {
        if let Some(input) = result.input() {
            return alloc::vec![(input, slope)];
        }
        let len = self.steps.len();
        make_room(&mut self.adjoints, len);
        make_room(&mut self.uses, len);
        self.adjoints.resize(len, 0.0);
        self.uses.resize(len, 0);

        let mut ready = Vec::with_capacity(16);
        let mut derivatives = self.count_uses(result, &mut ready);
        self.adjoints[result.0 as usize] = slope;
        ready.push(result.0);
        while let Some(index) = ready.pop() {
            let Step { operands, slopes } = self.steps[index as usize];
            let adjoint = core::mem::take(&mut self.adjoints[index as usize]);
            for (operand, slope) in operands.into_iter().zip(slopes) {
                if let Some(input) = operand.input() {
                    derivatives[self.places[input] as usize - 1].1 += adjoint * slope;
                    continue;
                }
                self.adjoints[operand.0 as usize] += adjoint * slope;
                self.uses[operand.0 as usize] -= 1;
                if self.uses[operand.0 as usize] == 0 {
                    ready.push(operand.0);
                }
            }
        }
        derivatives.iter().for_each(|&(input, _)| self.places[input] = 0);
        derivatives
    }

    /// Fills `uses` and `places` for all that is behind the step `result`, and lists its inputs.
    fn count_uses(&mut self, result: Node, unvisited: &mut Vec<u32>) -> Vec<(usize, f64)> {
        let mut inputs = Vec::with_capacity(8);
        unvisited.push(result.0);
        while let Some(index) = unvisited.pop() {
            for operand in self.steps[index as usize].operands {
                match operand.input() {
                    Some(input) if self.places[input] == 0 => {
                        inputs.push((input, 0.0));
                        self.places[input] = inputs.len() as u32;
                    }
                    Some(_) => {}
                    None => {
                        self.uses[operand.0 as usize] += 1;
                        if self.uses[operand.0 as usize] == 1 {
                            unvisited.push(operand.0);
                        }
                    }
                }
            }
        }
        inputs
    }
}
