//! What `Per` and `Rate` have in common. Each keeps its numbers in a value of the axis that it wraps.

/// Implements everything but `Axis` and `*` for `$name<X>`, given the bound on `X`. The examples
/// stand on the type.
macro_rules! wrapper {
    ($name:ident<X: $bound:path>) => {
        const _: () = {
            use core::fmt::{self, Debug, Formatter};
            use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

            use $crate::sealed::Sealed;
            use $crate::state::axis::{self, Axis, SliceLengthError};
            use $crate::state::entry::{EntryValue, HasEntry, VectorPlace};
            use $crate::state::layout::Cell;
            use $crate::state::operand::{AsVector, Operand, ScaleFactor, Summand};
            use $crate::state::value::Bare;
            use $crate::{Qty, Quantity, Real};

            #[doc = concat!("[`", stringify!($name), "`] has an example of each method.")]
            impl<X: $bound> $name<X> {
                /// The vector with zero in each row.
                #[inline]
                pub fn zeros() -> Self {
                    axis::from_fn(|_| X::Number::literal(0.0))
                }

                /// The entry of a field.
                #[inline(always)]
                pub fn get<Row>(
                    &self,
                    field: Row,
                ) -> Qty<<Self as HasEntry<Row>>::Units, <Self as HasEntry<Row>>::Value>
                where
                    Self: HasEntry<Row>,
                {
                    Quantity::wrap(self.read_entry(field, ()))
                }

                /// Replaces the entry of a field with a value in any unit of its dimension.
                #[inline(always)]
                pub fn set<Row, U, B>(&mut self, field: Row, value: impl EntryValue<Self, U, B>)
                where
                    Self: HasEntry<Row, Units = U, Value = B>,
                {
                    self.write_entry(field, (), value.into_entry());
                }

                /// [`set`](Self::set) for a chain of calls.
                #[inline(always)]
                #[must_use = "`with` returns the changed vector; `set` changes one in place"]
                pub fn with<Row, U, B>(
                    mut self,
                    field: Row,
                    value: impl EntryValue<Self, U, B>,
                ) -> Self
                where
                    Self: HasEntry<Row, Units = U, Value = B>,
                {
                    self.set(field, value);
                    self
                }

                /// The numbers in the order of the fields, in the units that [`get`](Self::get) gives.
                #[inline]
                pub fn to_array(&self) -> X::Array {
                    X::numbers_of(&self.0)
                }

                /// The reverse of [`to_array`](Self::to_array).
                #[inline]
                pub fn from_array(numbers: X::Array) -> Self {
                    Self(X::from_numbers(numbers.as_ref()))
                }

                /// [`from_array`](Self::from_array) for a slice.
                ///
                /// # Errors
                ///
                /// If the slice does not have one number for each row.
                #[inline]
                pub fn from_slice(numbers: &[X::Number]) -> Result<Self, SliceLengthError> {
                    axis::from_slice(numbers)
                }
            }

            impl<X> Sealed for $name<X> {}

            #[diagnostic::do_not_recommend]
            impl<X> Operand for $name<X> {
                type Form = AsVector;
            }

            #[doc(hidden)]
            impl<X: $bound, Row: VectorPlace<Self>> HasEntry<Row> for $name<X> {
                type Units = Row::Units;
                type Value = Row::Bare;

                #[inline(always)]
                fn read_entry(&self, field: Row, _: ()) -> Row::Bare {
                    let (numbers, start) = (self.to_array(), field.first_row());
                    Bare::from_fn(|row, _| numbers.as_ref()[start + row])
                }

                #[inline(always)]
                fn write_entry(&mut self, field: Row, _: (), value: Row::Bare) {
                    let mut numbers = self.to_array();
                    let rows = &mut numbers.as_mut()[field.first_row()..][..Row::Bare::ROWS];
                    rows.copy_from_slice(value.numbers());
                    *self = Self::from_array(numbers);
                }
            }

            impl<X: $bound> PartialEq for $name<X> {
                fn eq(&self, other: &Self) -> bool {
                    self.to_array().as_ref() == other.to_array().as_ref()
                }
            }

            impl<X: $bound> Debug for $name<X> {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    let numbers = self.to_array();
                    let rows = <Self as Axis>::LAYOUT.rows().zip(numbers.as_ref());
                    let entries = rows.map(|(row, &number)| (row, Cell(number, row.units())));
                    f.write_str(concat!(stringify!($name), " "))?;
                    f.debug_map().entries(entries).finish()
                }
            }

            impl<X: $bound> Neg for $name<X> {
                type Output = Self;

                #[inline]
                fn neg(self) -> Self {
                    Self(-self.0)
                }
            }

            wrapper!(@binary $name $bound, Add add, [Summand<Self>] |rhs| rhs.summand().0);
            wrapper!(@binary $name $bound, Sub sub, [Summand<Self>] |rhs| rhs.summand().0);
            wrapper!(@binary $name $bound, Div div, [ScaleFactor<Self, X::Number>] |rhs| rhs.factor());
            wrapper!(@assign $name $bound, AddAssign add_assign, [Summand<Self>] |rhs| rhs.summand().0);
            wrapper!(@assign $name $bound, SubAssign sub_assign, [Summand<Self>] |rhs| rhs.summand().0);
            wrapper!(@assign $name $bound, MulAssign mul_assign, [ScaleFactor<Self, X::Number>] |rhs| rhs.factor());
            wrapper!(@assign $name $bound, DivAssign div_assign, [ScaleFactor<Self, X::Number>] |rhs| rhs.factor());
            wrapper!(@left $name $bound, f32);
            wrapper!(@left $name $bound, f64);
        };
    };
    (@binary $name:ident $bound:path, $operator:ident $method:ident, [$right:path] |$rhs:ident| $inner:expr) => {
        #[doc(hidden)]
        impl<X: $bound, Rhs: $right> $operator<Rhs> for $name<X> {
            type Output = Self;

            #[inline]
            fn $method(self, $rhs: Rhs) -> Self {
                Self(self.0.$method($inner))
            }
        }
    };
    (@assign $name:ident $bound:path, $operator:ident $method:ident, [$right:path] |$rhs:ident| $inner:expr) => {
        #[doc(hidden)]
        impl<X: $bound, Rhs: $right> $operator<Rhs> for $name<X> {
            #[inline]
            fn $method(&mut self, $rhs: Rhs) {
                self.0.$method($inner);
            }
        }
    };
    (@left $name:ident $bound:path, $float:ident) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<X: $bound + Axis<Number = $float>> Mul<$name<X>> for $float {
            type Output = $name<X>;

            #[inline]
            fn mul(self, vector: $name<X>) -> $name<X> {
                $name(vector.0 * self)
            }
        }
    };
}

pub(super) use wrapper;
