//! The operators of a number type from outside: on either side of a unit, a quantity or another
//! number.

use crate::tagged::Tagged;

/// `quantity` with the tag of the right side of a product.
#[inline(always)]
pub const fn tagged<K, Q>(quantity: Q) -> Tagged<K, Q> {
    Tagged::wrap(quantity)
}

/// Generic parameters come in brackets, with a comma at their end.
#[doc(hidden)]
#[macro_export]
macro_rules! __operators {
    // All that every added type gets.
    (all $generics:tt $number:ty) => {
        $crate::__operators!(operand $generics &$number => $number, |self| ::core::clone::Clone::clone(self));
        $crate::__left_operators!(units $generics $number => $number);
        $crate::__left_operators!(units $generics &$number => $number);
        $crate::__left_operators!(any_quantity $generics $number);
        $crate::__left_operators!(borrowed_quantity $generics $number);
        $crate::__operators!(tagged $generics $number);
    };

    // `$operand` to the right of a quantity or a unit, as the bare `$number`.
    (operand [$($generics:tt)*] $operand:ty => $number:ty, |$this:ident| $get:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Operand for $operand {
            type Form = $crate::__number::BareNumber<$number>;

            #[inline(always)]
            fn into_form($this) -> Self::Form {
                $crate::__number::BareNumber($get)
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::QuantityLike for $operand {
            type Number = $number;
            type Units = $crate::NoUnits;
            type Role = ();

            #[inline(always)]
            fn into_number($this) -> $number {
                $get
            }
        }
    };

    // `number * tagged` keeps the tag, and `number / tagged` does not.
    (tagged $generics:tt $number:ty) => {
        $crate::__operators!(times_tagged $generics $number);
        $crate::__operators!(@tagged Div div [] $generics $number, [] untagged, |quotient| quotient);
        $crate::__operators!(@tagged Div div [] $generics $number, ['__q] untagged_ref, |quotient| quotient);
    };
    (times_tagged $generics:tt $number:ty) => {
        $crate::__operators!(@tagged Mul mul [Tagged] $generics $number, [] untagged,
            |product| $crate::__number::tagged(product));
        $crate::__operators!(@tagged Mul mul [Tagged] $generics $number, ['__q] untagged_ref,
            |product| $crate::__number::tagged(product));
    };
    (@output [] $bare:ty) => { $bare };
    (@output [Tagged] $bare:ty) => { $crate::Tagged<__K, $bare> };
    (
        @tagged $operator:ident $method:ident $keeps:tt [$($generics:tt)*] $number:ty,
        [$($life:lifetime)?] $untag:ident, |$bare:ident| $result:expr
    ) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($life,)? $($generics)* __K, __T, __D, __U>
            ::core::ops::$operator<$(&$life)? $crate::Tagged<__K, $crate::Quantity<__T, __D, __U>>> for $number
        where
            Self: ::core::ops::$operator<$(&$life)? $crate::Quantity<__T, __D, __U>>,
        {
            type Output = $crate::__operators!(@output $keeps
                <Self as ::core::ops::$operator<$(&$life)? $crate::Quantity<__T, __D, __U>>>::Output);

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $(&$life)? $crate::Tagged<__K, $crate::Quantity<__T, __D, __U>>) -> Self::Output {
                let $bare = <Self as ::core::ops::$operator<$(&$life)? $crate::Quantity<__T, __D, __U>>>
                    ::$method(self, rhs.$untag());
                $result
            }
        }
    };

    // `$scalar` multiplies and divides `$number`, through the operators of `$number`.
    (scales $generics:tt $number:ty, $scalar:ty) => {
        $crate::__operators!(@scales Multiplying $generics $scalar, $number => $number, |k, x| x * k);
        $crate::__operators!(@scales Multiplying $generics $number, $scalar => $number, |x, k| x * k);
        $crate::__operators!(@scales Dividing $generics $number, $scalar => $number, |x, k| x / k);
        $crate::__operators!(@scales_in_place Multiplying * $generics $number, $scalar);
        $crate::__operators!(@scales_in_place Dividing / $generics $number, $scalar);
    };
    (@scales $marker:ident [$($generics:tt)*] $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $result:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Arithmetic<$crate::__number::$marker, $right> for $left {
            type Output = $output;

            #[inline(always)]
            fn calculate(self, $b: $right, _: impl $crate::__number::Operands) -> $output {
                let $a = self;
                $result
            }
        }
    };
    (@scales_in_place $marker:ident $symbol:tt [$($generics:tt)*] $number:ty, $scalar:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Update<$crate::__number::$marker, $scalar> for $number {
            #[inline(always)]
            fn update(&mut self, scalar: $scalar, _: impl $crate::__number::Operands) {
                *self = ::core::clone::Clone::clone(self) $symbol scalar;
            }
        }
    };

    // `$narrow` meets `$wide` on either side, as a `$wide`.
    (widens $generics:tt $bounds:tt $narrow:ty => $wide:ty, $widen:expr) => {
        $crate::__operators!(@widens $generics $bounds $narrow, $wide => $wide, $widen, ::core::convert::identity);
        $crate::__operators!(@widens $generics $bounds $wide, $narrow => $wide, ::core::convert::identity, $widen);
    };
    (@widens [$($generics:tt)*] [$($bounds:tt)*] $left:ty, $right:ty => $wide:ty, $from_left:expr, $from_right:expr) => {
        $crate::__operators!(mix [$($generics)* __Mode] [$($bounds)*] __Mode: $left, $right => $wide, $from_left, $from_right);

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Comparands<$right> for $left
        where
            $($bounds)*
        {
            type Common = $wide;

            #[inline]
            fn with<__A>(&self, rhs: &$right, test: impl ::core::ops::FnOnce(&$wide, &$wide) -> __A) -> __A {
                let (left, right) = (::core::clone::Clone::clone(self), ::core::clone::Clone::clone(rhs));
                test(&($from_left)(left), &($from_right)(right))
            }
        }

        // The orphan rule forbids one impl for all operations.
        $crate::__operators!(@arithmetic Adding [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
        $crate::__operators!(@arithmetic Subtracting [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
        $crate::__operators!(@arithmetic Multiplying [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
        $crate::__operators!(@arithmetic Dividing [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
        $crate::__operators!(@arithmetic ExactlyDividing [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
        $crate::__operators!(@arithmetic Remainder [$($generics)*] [$($bounds)*] $left, $right => $wide, $from_left, $from_right);
    };
    (mix [$($generics:tt)*] [$($bounds:tt)*] $mode:ty: $left:ty, $right:ty => $wide:ty, $from_left:expr, $from_right:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Mix<$right, $mode> for $left
        where
            $($bounds)*
        {
            type Left = $wide;
            type Right = $wide;

            #[inline]
            fn left(self) -> $wide {
                ($from_left)(self)
            }

            #[inline]
            fn right(rhs: $right) -> $wide {
                ($from_right)(rhs)
            }
        }
    };
    // The `for` makes the bound a condition. Without it, a type that lacks the operator is an error.
    (
        @arithmetic $marker:ident [$($generics:tt)*] [$($bounds:tt)*]
        $left:ty, $right:ty => $wide:ty, $from_left:expr, $from_right:expr
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Arithmetic<$crate::__number::$marker, $right> for $left
        where
            for<'__any> $wide: $crate::__number::Arithmetic<$crate::__number::$marker, $wide>,
            $($bounds)*
        {
            type Output = <$wide as $crate::__number::Arithmetic<$crate::__number::$marker, $wide>>::Output;

            #[inline(always)]
            fn calculate(self, rhs: $right, units: impl $crate::__number::Operands) -> Self::Output {
                <$wide as $crate::__number::Arithmetic<$crate::__number::$marker, $wide>>
                    ::calculate(($from_left)(self), ($from_right)(rhs), units)
            }
        }
    };
}
