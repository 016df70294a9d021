//! Impls for each pair of the commonest bases. The compiler resolves one in a single step, where a
//! comparison of their keys would take five.

/// The impls for all pairs of these bases. They are in the order of their keys, and are all those
/// whose key is a single digit.
macro_rules! shortcuts {
    () => {};
    (@same $base:ty: $([$($exponent:tt)+])*) => {$(
        impl<Rest1: SameList<Rest2>, Rest2> SameList<Pwr<$base, $($exponent)+, Rest2>>
            for Pwr<$base, $($exponent)+, Rest1>
        {
            type Output = Rest1::Output;
        }
    )*};
    ($first:ty, $($later:ty,)*) => {
        impl<const N1: i32, Rest1, const N2: i32, Rest2> Merge<Pwr<$first, N2, Rest2>>
            for Pwr<$first, N1, Rest1>
        where
            Equal: MergeHeads<Self, Pwr<$first, N2, Rest2>>,
        {
            type Output = <Equal as MergeHeads<Self, Pwr<$first, N2, Rest2>>>::Output;
        }

        impl<const N1: i32, Rest1, const N2: i32, Rest2> SameList<Pwr<$first, N2, Rest2>>
            for Pwr<$first, N1, Rest1>
        where
            Equal: SameHeads<Self, Pwr<$first, N2, Rest2>>,
        {
            type Output = <Equal as SameHeads<Self, Pwr<$first, N2, Rest2>>>::Output;
        }

        shortcuts!(@same $first: [-4] [-3] [-2] [-1] [1] [2] [3] [4]);

        $(
            impl<const N: i32, Rest, const M: i32, Others> Merge<Pwr<$later, M, Others>>
                for Pwr<$first, N, Rest>
            where
                Rest: Merge<Pwr<$later, M, Others>>,
            {
                type Output = Pwr<$first, N, Rest::Output>;
            }

            impl<const N: i32, Rest, const M: i32, Others> Merge<Pwr<$first, N, Rest>>
                for Pwr<$later, M, Others>
            where
                Rest: Merge<Self>,
            {
                type Output = Pwr<$first, N, Rest::Output>;
            }

            impl<const N: i32, Rest, const M: i32, Others> SameList<Pwr<$later, M, Others>>
                for Pwr<$first, N, Rest>
            {
                type Output = False;
            }

            impl<const N: i32, Rest, const M: i32, Others> SameList<Pwr<$first, N, Rest>>
                for Pwr<$later, M, Others>
            {
                type Output = False;
            }
        )*

        shortcuts!($($later,)*);
    };
}

pub(crate) use shortcuts;
