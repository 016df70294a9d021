//! What a macro expands to after a mistake, so that its error is the only one.

/// Holds the `compile_error!` of a macro. The compiler reports nothing more about a type with an
/// error in it.
pub struct Failed<const ERROR: bool>;

/// `<Failed<_> as StandIn>::Units` is a type and a value, as the expansion of `u!` must be.
pub trait StandIn {
    /// A type with the error in it.
    type Units;

    /// A value of the type `!`, which fits anywhere. If its type held the error, the compiler would
    /// take `1.0 * units` for a float, and report more errors where that is used.
    #[allow(non_upper_case_globals)]
    const Units: <fn() -> ! as ReturnType>::Output;
}

/// The result of a function, by which stable Rust can name `!`.
pub trait ReturnType {
    type Output;
}

impl<Output> ReturnType for fn() -> Output {
    type Output = Output;
}
