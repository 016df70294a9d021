//! The inputs of a measurement, and their correlations.

use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt::{self, Debug, Formatter};

use num_traits::Float;

use super::centered::{self, Centered};
use super::correlations::Link;
use super::error::{ModelError, refuse};
use super::measured::{Input, Measured};
use super::record::{Analysis, Record};
use super::uncertain::Source;
use super::uncertain::Uncertain;
use crate::stats::Sample;

/// The inputs of a measurement, and the history of all that is calculated from them.
///
/// Inputs are independent unless you [correlate](Self::correlate) them. A model grows with each
/// input and each operation until it is dropped, so in a loop make a new one for each round, and
/// keep the results with [`measured`](crate::Quantity::measured).
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::Model;
///
/// let model = Model::new();
/// let voltage = model.input("voltage", (12.0 * u!("V")).plus_minus(30.0 * u!("mV")));
/// let current = model.input("current", (2.0 * u!("A")).plus_minus(10.0 * u!("mA")));
/// assert_eq!((voltage * current).to(u!("W")).to_string(), "(24.00 ± 0.13) W");
/// ```
#[derive(Default)]
pub struct Model {
    pub(super) record: RefCell<Record>,
}

impl Model {
    /// A model with no inputs. It allocates nothing yet. [`Model`] has an example.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an input with infinite degrees of freedom. The name appears in budgets and errors.
    ///
    /// Each call makes a new, independent input, even with the same name. To use a measurement
    /// twice, copy the result. [`Model`] has an example.
    pub fn input<S: Input>(
        &self,
        name: impl AsRef<str>,
        measured: S,
    ) -> S::With<S::Units, Uncertain<'_>> {
        S::with(self.push(name.as_ref(), measured.number(), f64::INFINITY))
    }

    /// Adds an input whose uncertainty has these degrees of freedom.
    ///
    /// # Panics
    ///
    /// If the degrees of freedom are not above zero.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let gauge = (50.0 * u!("mm")).plus_minus(25.0 * u!("nm"));
    /// let stack = model.input_with_dof("lower", gauge, 18) + model.input_with_dof("upper", gauge, 18);
    /// assert_eq!(stack.degrees_of_freedom(), 36.0);
    /// ```
    #[track_caller]
    pub fn input_with_dof<S: Input>(
        &self,
        name: impl AsRef<str>,
        measured: S,
        degrees_of_freedom: impl Into<f64>,
    ) -> S::With<S::Units, Uncertain<'_>> {
        let (name, freedom) = (name.as_ref(), degrees_of_freedom.into());
        assert!(freedom > 0.0, "the degrees of freedom of `{name}` must be above 0, not {freedom}");
        S::with(self.push(name, measured.number(), freedom))
    }

    /// Adds the mean of n repeated observations as an input. Its uncertainty is the standard error,
    /// s/√n, with n − 1 degrees of freedom.
    ///
    /// Observations that are all equal have the standard error 0. The instrument's resolution then
    /// limits the result, so add an input for it with [`within`](crate::Quantity::within).
    ///
    /// # Panics
    ///
    /// If there are fewer than two observations, or one is not finite.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let times = [1.94, 1.96, 1.92, 1.94].map(|time| time * u!("s"));
    /// let period = model.trials("period", &times);
    /// assert_eq!(period.to_string(), "(1.9400 ± 0.0082) s");
    /// assert_eq!(period.degrees_of_freedom(), 3.0);
    /// ```
    #[track_caller]
    pub fn trials<S: Sample<Number = f64>>(
        &self,
        name: impl AsRef<str>,
        samples: impl IntoIterator<Item = S>,
    ) -> S::With<S::Units, Uncertain<'_>> {
        S::with(self.mean_of(name.as_ref(), samples.into_iter().map(|it| it.number()).collect()))
    }

    #[track_caller]
    fn mean_of(&self, name: &str, samples: Vec<f64>) -> Uncertain<'_> {
        let count = samples.len() as f64;
        assert!(
            count >= 2.0,
            "`{name}` needs at least 2 trials to show a spread, and has {count}; \
             give a single observation its uncertainty with `plus_minus`, and pass it to `input`"
        );
        let Some(Centered { mean, length, direction }) = Centered::new(samples) else {
            panic!("a trial of `{name}` is not a finite number");
        };
        let error = length / Float::sqrt(count * (count - 1.0));
        let index = self.record.borrow().input_count();
        self.record.borrow_mut().trials.insert(index, direction);
        self.push(name, Measured::new(mean, error), count - 1.0)
    }

    #[inline]
    pub(super) fn push(&self, name: &str, measured: Measured, freedom: f64) -> Uncertain<'_> {
        let node = self.record.borrow_mut().push_input(name, measured.uncertainty(), freedom);
        Uncertain::input(measured.nominal(), &self.record, node)
    }

    /// States the correlation coefficient of two inputs, in place of any earlier one. It applies to
    /// results that are already calculated, too. An input may have been converted or scaled.
    ///
    /// Where `a` is strongly correlated with both `b` and `c`, those two cannot be independent, and
    /// need a call of their own. Without it, asking for the uncertainty of a result of all three
    /// panics. So does a contradiction that shows only among more than twelve inputs.
    ///
    /// # Errors
    ///
    /// If `r` is not from −1 to 1, if `a` and `b` are not two different inputs, or if `r`
    /// contradicts the correlations that are already stated. The model then stays as it was.
    ///
    /// # Panics
    ///
    /// If an input belongs to another model.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let resistor = (1000.0 * u!("Ω")).plus_minus(0.1 * u!("Ω"));
    /// let (a, b) = (model.input("a", resistor), model.input("b", resistor));
    ///
    /// // Both were calibrated against one standard.
    /// model.correlate(a, b, 1.0)?;
    /// assert_eq!((a + b).to_string(), "(2000.00 ± 0.20) Ω");
    /// # Ok::<(), unitful::uncertainty::ModelError>(())
    /// ```
    #[track_caller]
    pub fn correlate<'m>(
        &'m self,
        a: impl Sample<Number = Uncertain<'m>>,
        b: impl Sample<Number = Uncertain<'m>>,
        r: f64,
    ) -> Result<(), ModelError> {
        if !(-1.0..=1.0).contains(&r) {
            refuse!("a correlation coefficient is from -1 to 1, not {r}");
        }
        let ([a, b], sign) = self.two_inputs(a.number(), b.number())?;
        self.link(a, b, Link { correlation: sign * r, is_joint: false })
    }

    /// Correlates two means of [`trials`](Self::trials) whose observations were made in pairs. It
    /// estimates the coefficient from those pairs. Call it for every two of a set.
    ///
    /// # Errors
    ///
    /// If `a` and `b` are not the means of equally many trials, and as
    /// [`correlate`](Self::correlate) does.
    ///
    /// # Panics
    ///
    /// If an input belongs to another model.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let voltage = model.trials("voltage", [4.9, 5.0, 5.1].map(|it| it * u!("V")));
    /// let current = model.trials("current", [49.1, 49.9, 51.0].map(|it| it * u!("mA")));
    /// model.correlate_trials(voltage, current)?;
    /// assert_eq!((voltage / current).to(u!("Ω")).to_string(), "(100.00 ± 0.12) Ω");
    /// # Ok::<(), unitful::uncertainty::ModelError>(())
    /// ```
    #[track_caller]
    pub fn correlate_trials<'m>(
        &'m self,
        a: impl Sample<Number = Uncertain<'m>>,
        b: impl Sample<Number = Uncertain<'m>>,
    ) -> Result<(), ModelError> {
        let ([a, b], _) = self.two_inputs(a.number(), b.number())?;
        let correlation = self.correlation_of_trials(a, b)?;
        self.link(a, b, Link { correlation, is_joint: true })
    }

    fn correlation_of_trials(&self, a: usize, b: usize) -> Result<f64, ModelError> {
        let record = self.record.borrow();
        let trials = |input| match record.trials.get(&input) {
            Some(trials) => Ok(trials),
            None => refuse!(
                "`{}` is not a mean of trials; state its correlation with `correlate`",
                record.name(input)
            ),
        };
        match (trials(a)?, trials(b)?) {
            (first, second) if first.len() == second.len() => {
                Ok(centered::correlation(first, second))
            }
            (first, second) => refuse!(
                "the trials are not in pairs: `{}` has {}, and `{}` has {}",
                record.name(a),
                first.len(),
                record.name(b),
                second.len()
            ),
        }
    }

    /// The inputs of which `a` and `b` are functions, and −1 if exactly one of the two falls.
    #[track_caller]
    fn two_inputs(
        &self,
        a: Uncertain<'_>,
        b: Uncertain<'_>,
    ) -> Result<([usize; 2], f64), ModelError> {
        let input = |it: Source<'_>| Some((it.node.input()?, it.slope.partial_cmp(&0.0)?));
        match (self.own(a).and_then(input), self.own(b).and_then(input)) {
            (Some((a, _)), Some((b, _))) if a == b => {
                refuse!("cannot correlate the input `{}` with itself", self.record.borrow().name(a))
            }
            (Some((a, left)), Some((b, right))) if left.is_ne() && right.is_ne() => {
                Ok(([a, b], if left == right { 1.0 } else { -1.0 }))
            }
            _ => refuse!(
                "only inputs can be correlated, and this is an exact value or a result; \
                 the correlation of results follows from that of their inputs"
            ),
        }
    }

    pub(super) fn link(&self, a: usize, b: usize, link: Link) -> Result<(), ModelError> {
        let mut record = self.record.borrow_mut();
        match record.correlations.insert(a, b, link) {
            Ok(()) => Ok(()),
            Err(group) => refuse!(
                "the correlations of {} cannot hold together: some result would have a negative \
                 variance; check their signs and sizes",
                record.list(group)
            ),
        }
    }

    /// The source of a number that must be exact or belong to this model.
    #[track_caller]
    pub(super) fn own<'m>(&self, number: Uncertain<'m>) -> Option<Source<'m>> {
        let source = number.source()?;
        source.assert_in(&self.record);
        Some(source)
    }

    /// The correlation coefficient of any two results. It is 0 if either has no uncertainty.
    ///
    /// # Panics
    ///
    /// If a result belongs to another model, or the correlations of the inputs cannot hold together.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let model = Model::new();
    /// let weighing = |name, grams: f64| model.input(name, (grams * u!("g")).plus_minus(0.1 * u!("g")));
    /// let (tare, first, second) = (weighing("tare", 20.0), weighing("a", 31.0), weighing("b", 35.0));
    /// assert!((model.correlation(first - tare, second - tare) - 0.5).abs() < 1e-15);
    /// ```
    #[track_caller]
    pub fn correlation<'m>(
        &'m self,
        a: impl Sample<Number = Uncertain<'m>>,
        b: impl Sample<Number = Uncertain<'m>>,
    ) -> f64 {
        let (Some(a), Some(b)) = (self.own(a.number()), self.own(b.number())) else { return 0.0 };
        let Analysis { results: [a, b], pairs, .. } =
            self.record.borrow_mut().analyse([(a.node, a.slope), (b.node, b.slope)]);
        a.correlation(&b, &pairs)
    }
}

impl Debug for Model {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (record, mut fields) = (self.record.borrow(), f.debug_struct("Model"));
        fields.field("inputs", &record.input_count());
        fields.field("operations", &record.tape.step_count()).finish()
    }
}
