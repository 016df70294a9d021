//! Markers for what a program does with a quantity. A bound takes one as a parameter, so that its
//! error can name the operation.

use core::marker::PhantomData;

/// `+`, `+=` and `try_add`.
pub struct Adding;
/// `-`, `-=` and `try_sub`.
pub struct Subtracting;
/// `*`, `*=` and the other products.
pub struct Multiplying;
/// `/`, `/=` and the other quotients.
pub struct Dividing;
/// `%` and `rem_euclid`.
pub struct Remainder;
/// `ratio`. The parameter names the type of the divisor, which the compiler infers.
pub struct TakingRatio<Divisor = ()>(core::marker::PhantomData<Divisor>);
/// Powers and roots.
pub struct Raising;
/// `Iterator::sum`.
pub struct Summing;
/// `abs`, `hypot` and the other functions that measure from zero.
pub struct FromZero;
/// `checked_add` and the other sums that keep the type of an integer quantity.
pub struct Shifting;
/// `==`, `<`, `min` and the other functions that need only an order.
pub struct Comparing;
/// `to` and the other conversions.
pub struct Converting;
/// `convfact`.
pub struct Factoring;
/// `promote` and `promote_unit`.
pub struct Promoting;
/// `with_context`.
pub struct GivingContext;
/// `exp`, `sin`, `floor` and the other functions of a pure number.
pub struct Evaluating;
/// `power_ratio` and `amplitude_ratio`, which read a gain.
pub struct AsGain;
/// `power_sum` and `amplitude_sum`, which read a level.
pub struct AsLevel;
/// `over`, which takes the level of a spectral density over a bandwidth.
pub struct OverBandwidth;
/// `copysign`, which on a tagged quantity takes the sign of any tag or none.
pub struct TakingSign;
/// `norm_squared` and `norm_sqr`.
pub struct Squaring;
/// `component_div`, which divides the elements of two matrices.
pub struct DividingElements;
/// `im` and `conj`, which read the parts of a complex number.
pub struct AsComplex;
/// `absoluteunit`.
pub struct ToAbsolute;
/// `simplify`.
pub struct Simplifying;
/// `prefer`, with the preference `P`.
pub struct GivingPreference<P>(PhantomData<P>);
/// Holding a quantity with the tag `K`.
pub struct Tagging<K>(PhantomData<K>);
/// The power `N / M` of a dimension.
pub struct ToPower<const N: i32, const M: i32 = 1>;

/// Declares a trait that nothing implements, for the sake of its error message.
///
/// With `for`, it also makes that trait the condition of an impl. A check that reaches the impl
/// fails there, and the compiler prints the message.
macro_rules! refusal {
    ($name:ident $(<$other:ident>)?, $message:literal, $label:literal $(, $note:literal)* $(,)?) => {
        #[diagnostic::on_unimplemented(message = $message, label = $label $(, note = $note)*)]
        pub trait $name $(<$other>)? {}
    };
    ($rule:ident for $($operation:ty),+ => $name:ident<$other:ident>, $($text:tt)*) => {
        $crate::operation::refusal!($name<$other>, $($text)*);
        $(impl<Left: $name<Right>, Right> $rule<Left, Right> for $operation {})+
    };
    ($rule:ident for $($operation:ty),+ => $name:ident, $($text:tt)*) => {
        $crate::operation::refusal!($name, $($text)*);
        $(impl<Subject: $name> $rule<Subject> for $operation {})+
    };
}

pub(crate) use refusal;
