//! A user's unit: scalar, affine or a level.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use unitful_syntax::Prefixes;

use super::atom::{AtomImpls, absolute_list};
use super::header::derived_name;
use super::key;
use super::require::require;
use super::site::Site;
use crate::code::{Writer, types};
use crate::model::{Alone, Meaning, Nature, Radix, Reading, Size, Step, Units};
use crate::validate::{Spelling, Written, are_same_dimension};

/// The items of `unit!`, of `logunit!`, and of `affineunit!` without a step.
pub fn unit(site: &Site<'_>, written: &Written<Meaning>, spelling: &Spelling) -> TokenStream {
    let Site { writer, header, name } = site;
    let Written { value: meaning, text, span } = written;
    let impls = atom_impls(site, name, text, spelling, meaning);

    let mut conditions = types::conditions(&meaning.units);
    if let Some(Alone::InBraces(path)) = &meaning.units.alone {
        conditions.push(format!("@Defining<{path}>"));
    }
    let checks = require(writer, &conditions, *span);

    let symbol = &spelling.symbol;
    let (list, docs) = match meaning.nature {
        Nature::Scalar => ("Pwr", format!("The unit `{symbol}`, which is `{text}`.")),
        Nature::Affine { .. } => {
            ("AffineUnit", format!("The affine unit `{symbol}`, with its zero at `{text}`."))
        }
        Nature::Level { .. } => {
            ("LevelUnit", format!("The level `{symbol}`, in decibels above `{text}`."))
        }
    };
    let (dimension, later_factors) = alias_dimension(site, &meaning.units);
    let parameters = format!("@{list}<{}::{name}>, {dimension}", site.module_name());
    let units = site.units(&header.main(&docs), name, &parameters);
    let module = site.module(&quote!(pub struct #name;));
    let block = site.block(&quote!(#impls #later_factors #checks));
    quote!(#module #units #block)
}

/// The items of `affineunit!` with a step.
///
/// The absolute scale of an affine unit has the size of one step. If the step is a multiple of its
/// units, that scale is a second new unit, which has no name outside the private module.
pub fn stepped_unit(
    site: &Site<'_>,
    zero: &Written<Reading>,
    step: &Written<Step>,
    Spelling { symbol, .. }: &Spelling,
) -> TokenStream {
    let Site { writer, header, name } = site;
    let (private, module) = (writer.code("@"), site.module_name());
    let Step { meaning, is_multiple } = &step.value;

    let (mut structs, mut items) = (quote!(pub struct #name;), TokenStream::new());
    let absolute = writer.code(&if *is_multiple {
        let step_name = derived_name("", name, "Step");
        let spelling = Spelling { symbol: format!("Δ{symbol}"), prefixes: Prefixes::None };
        structs.extend(quote!(pub struct #step_name;));
        items.extend(atom_impls(site, &step_name, &step.text, &spelling, meaning));
        format!("@Pwr<{module}::{step_name}>")
    } else {
        absolute_list(meaning)
    });

    let Reading { numer, denom, units: zero_units } = &zero.value;
    let atom = quote!(#module::#name);
    let zero_list = writer.code(&types::list(zero_units));
    let info = Info {
        symbol,
        name,
        prefixes: Prefixes::None,
        atom: &atom,
        dimension: dimension_data(writer, &atom, &meaning.units),
        nature: quote!(Affine {
            zero: #private zero_in_steps(
                #private ZeroPoint { numer: #numer, denom: #denom },
                <#zero_list as #private UnitList>::TERMS,
                <#absolute as #private UnitList>::TERMS,
            ),
            absolute: <#absolute as #private UnitList>::TERMS,
        }),
        meaning,
    }
    .expand(writer);
    let key = site.key(&zero.text);
    items.extend(definition_impl(writer, &atom, &meaning.units));
    items.extend(quote! {
        static __UNIT: #private UnitInfo = #info;
        impl #private Keyed for #atom { type Key = #key; }
        impl #private Atom for #atom {
            const UNIT: #private Unit = #private Unit::Described(&__UNIT);
        }
        impl #private AffineAtom for #atom { type Absolute = #absolute; }
    });

    let mut step_conditions = types::factor_conditions(&meaning.units);
    if are_same_dimension(zero_units, &meaning.units).is_none() {
        let [left, right] = [zero_units, &meaning.units].map(types::dimension);
        step_conditions.push(format!("@StepFits<{left}, {right}>"));
    }
    items.extend(require(writer, &types::factor_conditions(zero_units), zero.span));
    items.extend(require(writer, &step_conditions, step.span));

    let docs = format!(
        "The affine unit `{symbol}`, which counts steps of `{}` from `{}`.",
        step.text, zero.text
    );
    let (dimension, later_factors) = alias_dimension(site, &meaning.units);
    let parameters = format!("@AffineUnit<{module}::{name}>, {dimension}");
    let units = site.units(&header.main(&docs), name, &parameters);
    let (module, block) = (site.module(&structs), site.block(&quote!(#items #later_factors)));
    quote!(#module #units #block)
}

/// The dimension of a new unit as its alias writes it, and an impl that this may need.
///
/// The alias can mention a factor in braces itself, or through an impl on the new atom. Each way has
/// a limit in a chain of definitions:
///
/// - The compiler expands nested aliases at each mention. Its time grows with the cube of their
///   depth, and exponentially if an alias mentions two others.
/// - An impl costs a level of recursion, and by default the compiler allows 128.
///
/// So only the first factor stands in the alias, and for one unit in three, chosen by a hash, not
/// even that does. The type is the same either way.
fn alias_dimension(site: &Site<'_>, units: &Units) -> (String, Option<TokenStream>) {
    let atom = format!("{}::{}", site.module_name(), site.name);
    let mut dimensions = types::factor_dimensions(units);
    if dimensions.is_empty() {
        return (types::dimension(units), None);
    }
    if key::digits(&site.name, "").last().is_some_and(|digit| digit % 3 == 1) {
        return (format!("<{atom} as @Definition>::Dim"), None);
    }
    let later = types::dimension_product(dimensions.split_off(1)).map(|later| {
        dimensions.push(format!("<{atom} as @LaterFactors>::Dim"));
        let [private, atom, later] = ["@", &atom, &later].map(|text| site.writer.code(text));
        quote!(impl #private LaterFactors for #atom { type Dim = #later; })
    });
    (types::dimension_times(units, dimensions), later)
}

/// The impls for the struct `name` in the private module, which `text` defines.
fn atom_impls(
    site: &Site<'_>,
    name: &Ident,
    text: &str,
    Spelling { symbol, prefixes }: &Spelling,
    meaning: &Meaning,
) -> TokenStream {
    let (writer, module) = (site.writer, site.module_name());
    let private = writer.code("@");
    let nature = match meaning.nature {
        Nature::Scalar => quote!(Scalar),
        Nature::Affine { numer, denom } => {
            let absolute = writer.code(&absolute_list(meaning));
            quote!(Affine {
                zero: #private ZeroPoint { numer: #numer, denom: #denom },
                absolute: <#absolute as #private UnitList>::TERMS,
            })
        }
        Nature::Level { per_decade } => quote!(Level { per_decade: #per_decade }),
    };
    let (atom, prefixes) = (&quote!(#module::#name), *prefixes);
    let dimension = dimension_data(writer, atom, &meaning.units);
    let info = Info { symbol, atom, name, prefixes, dimension, nature, meaning }.expand(writer);
    let key = &site.key(&format!("{symbol} {text}"));
    let mut impls = AtomImpls { atom, key, prefixes, meaning }
        .expand(writer, &quote!(Described({ static __UNIT: #private UnitInfo = #info; &__UNIT })));
    impls.extend(definition_impl(writer, atom, &meaning.units));
    impls
}

/// The impl of `Definition`, if the units have factors in braces.
fn definition_impl(writer: &Writer, atom: &TokenStream, units: &Units) -> Option<TokenStream> {
    let (list, dimension) = (types::list_in_braces(units)?, types::dimension(units));
    let [private, list, dimension] = ["@", &list, &dimension].map(|text| writer.code(text));
    Some(quote!(impl #private Definition for #atom { type List = #list; type Dim = #dimension; }))
}

fn dimension_data(writer: &Writer, atom: &TokenStream, units: &Units) -> TokenStream {
    let private = writer.code("@");
    if units.in_braces.is_empty() {
        let dimension = writer.code(&types::dimension(units));
        quote!(<#dimension as #private Dimension>::POWERS)
    } else {
        quote!(<#atom as #private Definition>::POWERS)
    }
}

/// The parts of a `UnitInfo`.
pub struct Info<'a> {
    pub symbol: &'a str,
    /// The path of the struct.
    pub atom: &'a TokenStream,
    /// The name in Rust, from which the English name is made.
    pub name: &'a Ident,
    pub prefixes: Prefixes,
    pub dimension: TokenStream,
    /// A variant of `Nature`.
    pub nature: TokenStream,
    /// It gives the size and the angle.
    pub meaning: &'a Meaning,
}

impl Info<'_> {
    /// The value of the `UnitInfo`.
    ///
    /// Constants work out the size from the data of the units in braces. The compiler caches those,
    /// so each definition in a chain takes the same time.
    pub fn expand(&self, writer: &Writer) -> TokenStream {
        let Self { symbol, atom, dimension, nature, meaning, .. } = self;
        let (private, name) = (writer.code("@"), english(self.name));
        let prefixes = writer.code(&format!("@Prefixes::{:?}", self.prefixes));
        let (own_size, own_angle) = (size_data(&private, &meaning.size), meaning.angle);
        let (items, size, angle) = if meaning.units.in_braces.is_empty() {
            (None, own_size, quote!(#own_angle))
        } else {
            let items = quote! {
                const __SIZE: #private SizeProduct =
                    #private SizeProduct::new(#own_size, <#atom as #private Definition>::TERMS);
                const __POWERS: [#private RadixPower; __SIZE.count()] = __SIZE.to_array();
            };
            let angle = quote!(__SIZE.angle().wrapping_add(#own_angle));
            (Some(items), quote!(#private Sequence::new(&__POWERS)), angle)
        };
        quote!({
            #items
            #private UnitInfo {
                symbol: #symbol,
                name: #name,
                prefixes: #prefixes,
                dimension: #dimension,
                size: #size,
                nature: #private Nature::#nature,
                angle: #angle,
            }
        })
    }
}

/// A size as data.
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

/// Turns `DegReaumur` into `deg reaumur`.
fn english(name: &Ident) -> String {
    let mut words = String::new();
    let mut is_in_word = false;
    for letter in name.unraw().to_string().chars() {
        if letter.is_uppercase() && is_in_word {
            words.push(' ');
        }
        is_in_word = letter.is_lowercase();
        words += &String::from(letter).to_lowercase();
    }
    words
}
