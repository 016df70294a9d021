//! The impls that make a struct a unit.

use proc_macro::TokenStream;
use unitful_syntax::Prefixes;

use crate::code::template::quote;
use crate::code::{Writer, types};
use crate::model::{Meaning, Nature, Radix, Size};

/// A unit to be defined.
pub struct Unit<'a> {
    /// The path of its struct.
    pub atom: TokenStream,
    pub key: TokenStream,
    pub symbol: &'a str,
    /// The English name.
    pub name: &'a str,
    pub prefixes: Prefixes,
    pub meaning: &'a Meaning,
}

impl Unit<'_> {
    /// The impls of a unit that is defined by others.
    pub fn expand(&self, writer: &Writer) -> TokenStream {
        let private = writer.code("@");
        let dimension = writer.code(&types::dimension(&self.meaning.units));
        let info = self.info(writer, &quote!(<#dimension as #private Dimension>::POWERS));
        self.impls(writer, &quote!(Described({ static INFO: #private UnitInfo = #info; &INFO })))
    }

    /// The `UnitInfo`, given the data of its dimension.
    pub fn info(&self, writer: &Writer, dimension: &TokenStream) -> TokenStream {
        let Self { symbol, name, meaning, .. } = self;
        let private = writer.code("@");
        let prefixes = writer.code(&format!("@Prefixes::{:?}", self.prefixes));
        let size = if meaning.units.scoped.is_empty() {
            size_data(&private, &meaning.size)
        } else {
            let size = self.size(writer);
            quote!(<#size as #private RadixList>::POWERS)
        };
        let nature = match meaning.nature {
            Nature::Scalar => quote!(Scalar),
            Nature::Affine { numer, denom } => {
                let absolute = self.absolute(writer);
                quote!(Affine {
                    zero: #private ZeroPoint { numer: #numer, denom: #denom },
                    absolute: <#absolute as #private UnitList>::TERMS,
                })
            }
            Nature::Level { per_decade } => quote!(Level { per_decade: #per_decade }),
        };
        let angle = if meaning.units.scoped.is_empty() {
            let angle = meaning.angle;
            quote!(#angle)
        } else {
            let units = self.absolute(writer);
            quote!(<#units as #private UnitList>::TERMS.angle())
        };
        quote!(#private UnitInfo {
            symbol: #symbol,
            name: #name,
            prefixes: #prefixes,
            dimension: #dimension,
            size: #size,
            nature: #private Nature::#nature,
            angle: #angle,
        })
    }

    /// The impls, given the variant of the handle to its data.
    pub fn impls(&self, writer: &Writer, handle: &TokenStream) -> TokenStream {
        let Self { atom, key, .. } = self;
        let private = writer.code("@");
        let nature = if let Nature::Affine { .. } = self.meaning.nature {
            let absolute = self.absolute(writer);
            quote!(impl #private AffineAtom for #atom { type Absolute = #absolute; })
        } else {
            let size = self.size(writer);
            quote!(impl #private HasSize for #atom { type Size = #size; })
        };
        let prefixes = (self.prefixes == Prefixes::Si)
            .then(|| quote!(impl #private TakesPrefixes for #atom {}));
        quote! {
            impl #private Keyed for #atom { type Key = #key; }
            impl #private Atom for #atom { const UNIT: #private Unit = #private Unit::#handle; }
            #nature
            #prefixes
        }
    }

    fn size(&self, writer: &Writer) -> TokenStream {
        let mut size = types::size(&self.meaning.size);
        if let Some(scoped) = types::scoped_product(&self.meaning.units) {
            size = format!("@Merged<{size}, @SizeOf<{scoped}>>");
        }
        writer.code(&size)
    }

    fn absolute(&self, writer: &Writer) -> TokenStream {
        let units = types::scalar_units(&self.meaning.units);
        writer.code(&format!("@ListOf<{units}>"))
    }
}

/// A size as data, which the compiler gets through sooner than it would read the type.
fn size_data(private: &TokenStream, size: &Size) -> TokenStream {
    let mut powers = TokenStream::new();
    for &(radix, exponent) in size.factors() {
        let radix = match radix {
            Radix::Prime(prime) => quote!(Prime(#prime)),
            Radix::Pi => quote!(Pi),
            Radix::Ln10 => quote!(Ln10),
        };
        let (numer, denom) = (exponent.numer(), exponent.denom());
        powers.extend(quote!(#private RadixPower {
            radix: #private Radix::#radix,
            exponent: #private Exponent { numer: #numer, denom: #denom },
        },));
    }
    quote!(#private Sequence::new(&[#powers]))
}
