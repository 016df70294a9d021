//! Markers for what a program does with a quantity. A check takes one as a parameter, so that its
//! refusal can name the operation.

/// `+` and `+=`.
pub struct Adding;
/// `-` and `-=`.
pub struct Subtracting;
/// `*` and `*=`.
pub struct Multiplying;
/// `/` and `/=`.
pub struct Dividing;
/// `%` and `rem_euclid`.
pub struct Remainder;
/// `ratio`.
pub struct TakingRatio;
/// Powers and roots.
pub struct Raising;
/// `Iterator::sum`.
pub struct Summing;
/// `abs`, `hypot` and the other functions that measure from zero.
pub struct FromZero;
/// `checked_add` and the like, on the left side.
pub struct Shifting;
/// `==`, `<`, `min` and the like.
pub struct Comparing;
/// `to` and the like.
pub struct Converting;
/// `convfact`.
pub struct Factoring;
/// `promote` and the like.
pub struct Promoting;
/// `with_context`.
pub struct GivingContext;
/// `exp`, `sin`, `floor` and the other functions of a pure number.
pub struct Evaluating;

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
