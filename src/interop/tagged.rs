//! A tagged quantity in other crates, where it does as its quantity does.

#[cfg(any(feature = "approx", feature = "approx-0_7"))]
mod approx {
    use crate::tagged::Tagged;

    /// The impls for one series of the crate. `$default` names the tolerances that only it has.
    macro_rules! series {
        ($approx:ident $(, $default:ident)*) => {
            /// Both sides and the tolerances have the same tag.
            impl<K, Q: $approx::AbsDiffEq<R>, R> $approx::AbsDiffEq<Tagged<K, R>> for Tagged<K, Q> {
                type Epsilon = Tagged<K, Q::Epsilon>;

                fn default_epsilon() -> Self::Epsilon {
                    Tagged::wrap(Q::default_epsilon())
                }

                fn abs_diff_eq(&self, other: &Tagged<K, R>, epsilon: Self::Epsilon) -> bool {
                    self.untagged_ref().abs_diff_eq(other.untagged_ref(), epsilon.untagged())
                }
            }

            impl<K, Q: $approx::RelativeEq<R>, R> $approx::RelativeEq<Tagged<K, R>> for Tagged<K, Q> {
                $(fn $default() -> Self::Epsilon {
                    Tagged::wrap(Q::$default())
                })*

                fn default_max_relative() -> Self::Epsilon {
                    Tagged::wrap(Q::default_max_relative())
                }

                fn relative_eq(
                    &self,
                    other: &Tagged<K, R>,
                    epsilon: Self::Epsilon,
                    max_relative: Self::Epsilon,
                ) -> bool {
                    let (epsilon, max_relative) = (epsilon.untagged(), max_relative.untagged());
                    self.untagged_ref().relative_eq(other.untagged_ref(), epsilon, max_relative)
                }
            }

            impl<K, Q: $approx::UlpsEq<R>, R> $approx::UlpsEq<Tagged<K, R>> for Tagged<K, Q> {
                fn default_max_ulps() -> u32 {
                    Q::default_max_ulps()
                }

                fn ulps_eq(&self, other: &Tagged<K, R>, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                    self.untagged_ref().ulps_eq(other.untagged_ref(), epsilon.untagged(), max_ulps)
                }
            }
        };
    }

    #[cfg(feature = "approx")]
    series!(approx);
    #[cfg(feature = "approx-0_7")]
    series!(approx_0_7, default_relative_epsilon);
}

/// `Self: From<Q>` is no matter of memory: it keeps a tag from a quantity that cannot take it.
#[cfg(feature = "bytemuck")]
#[allow(unsafe_code)]
mod bytemuck {
    use bytemuck::{Pod, TransparentWrapper, Zeroable};

    use crate::quantity::Quantity;
    use crate::tagged::Tagged;

    // SAFETY: `Tagged` is `repr(transparent)` over `Q`, whose zeroed form is valid. Its other field
    // is a `PhantomData`.
    unsafe impl<K, Q: Zeroable> Zeroable for Tagged<K, Q> where Self: From<Q> {}

    // SAFETY: being `repr(transparent)`, `Tagged` has the layout of `Q`, and allows its every value.
    unsafe impl<K: 'static, Q: Pod> Pod for Tagged<K, Q> where Self: From<Q> {}

    // SAFETY: `Tagged` is `repr(transparent)` over the quantity, which is so over `T`. It puts no
    // condition on the value of `T`.
    unsafe impl<K, T, D, U> TransparentWrapper<T> for Tagged<K, Quantity<T, D, U>>
    where
        Quantity<T, D, U>: TransparentWrapper<T>,
        Self: From<Quantity<T, D, U>>,
    {
    }
}

#[cfg(feature = "defmt")]
impl<K, Q: defmt::Format> defmt::Format for crate::Tagged<K, Q> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.untagged_ref().format(f);
    }
}

#[cfg(feature = "rand")]
mod rand {
    use rand::Rng;
    use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

    use crate::tagged::Tagged;

    impl<K, Q: SampleUniform> SampleUniform for Tagged<K, Q> {
        type Sampler = Tagged<K, Q::Sampler>;
    }

    macro_rules! ranges {
        ($($new:ident $single:ident),*) => {$(
            fn $new<Low, High>(low: Low, high: High) -> Result<Self, Error>
            where
                Low: SampleBorrow<Self::X>,
                High: SampleBorrow<Self::X>,
            {
                S::$new(low.borrow().untagged_ref(), high.borrow().untagged_ref()).map(Self::wrap)
            }

            fn $single<R, Low, High>(low: Low, high: High, rng: &mut R) -> Result<Self::X, Error>
            where
                R: Rng + ?Sized,
                Low: SampleBorrow<Self::X>,
                High: SampleBorrow<Self::X>,
            {
                let (low, high) = (low.borrow().untagged_ref(), high.borrow().untagged_ref());
                S::$single(low, high, rng).map(Tagged::wrap)
            }
        )*};
    }

    /// The sampler of a quantity, whose samples get the tag.
    impl<K, S: UniformSampler<X: SampleUniform<Sampler = S>>> UniformSampler for Tagged<K, S> {
        type X = Tagged<K, S::X>;

        ranges!(new sample_single, new_inclusive sample_single_inclusive);

        #[inline]
        fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
            Tagged::wrap(self.untagged_ref().sample(rng))
        }
    }
}

#[cfg(feature = "schemars")]
mod schemars {
    extern crate alloc;

    use alloc::borrow::Cow;

    use schemars::{JsonSchema, Schema, SchemaGenerator};

    use crate::interop::schemars::BareSchema;
    use crate::tagged::Tagged;

    impl<K, Q: JsonSchema> JsonSchema for Tagged<K, Q> {
        fn inline_schema() -> bool {
            Q::inline_schema()
        }

        fn schema_name() -> Cow<'static, str> {
            Q::schema_name()
        }

        fn schema_id() -> Cow<'static, str> {
            Q::schema_id()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            Q::json_schema(generator)
        }
    }

    impl<K, Q: BareSchema> BareSchema for Tagged<K, Q> {
        fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
            Q::bare_schema(generator)
        }
    }
}

/// `Deserialize` is with those of the other types, as text is read with the sense of the tag.
#[cfg(feature = "serde")]
mod serde {
    use serde::{Deserializer, Serialize, Serializer};

    use crate::interop::serde::holders::{AnyHolder, Parameters, ReadBare, WriteBare};
    use crate::tagged::Tagged;

    /// Writes the [stored format](crate::guide::stored_format), which does not record the tag.
    impl<K, Q: Serialize> Serialize for Tagged<K, Q> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.untagged_ref().serialize(serializer)
        }
    }

    impl<K, Q> Parameters for Tagged<K, Q> {
        type Number = AnyHolder<Self>;
        type Dim = ();
        type Units = ();
    }

    impl<K, Q: WriteBare> WriteBare for Tagged<K, Q> {
        fn write_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.untagged_ref().write_bare(serializer)
        }
    }

    impl<'de, K, Q: ReadBare<'de> + Into<Self>> ReadBare<'de> for Tagged<K, Q> {
        fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
            Q::read_bare(deserializer).map(Self::wrap)
        }
    }
}
