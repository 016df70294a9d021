//! A user's definition.
//!
//! Its struct is `pub` in a private module, so a public unit may be defined by a private one. Its
//! impls stand outside that module, where the names in braces are in scope also within a function.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use unitful_syntax::Prefix;

use super::atom::Unit;
use super::dimension::{self, Base};
use super::names::{Header, derive};
use super::preference::{self, require};
use crate::code::{Writer, types};
use crate::model::{Alone, Meaning, Nature, Size, Units};
use crate::parse::Input;
use crate::validate::{Body, Definition, Spelling, Written};

/// How many hexadecimal digits of a hash tell users' definitions apart.
const KEY_DIGITS: u32 = 8;

pub fn definition(writer: &Writer, input: &Input, definition: &Definition) -> TokenStream {
    let header = Header { attributes: &input.attributes, visibility: &input.visibility };
    let user = User::new(writer, header, &definition.name);
    match &definition.body {
        Body::Unit { meaning, spelling } => user.unit(meaning, spelling),
        Body::BaseDimension { unit, spelling } => user.base_dimension(unit, spelling),
        Body::DerivedDimension(units) => user.derived_dimension(units),
        Body::Preference { base, derived } => user.preference(base, derived),
    }
}

/// Writes the items of one definition.
pub struct User<'a> {
    writer: &'a Writer,
    header: Header<'a>,
    name: Ident,
}

impl<'a> User<'a> {
    pub fn new(writer: &'a Writer, header: Header<'a>, name: &Ident) -> Self {
        Self { writer, header, name: derive("", name, "") }
    }

    fn unit(&self, written: &Written<Meaning>, spelling: &Spelling) -> TokenStream {
        let Self { writer, header, name } = self;
        let (meaning, source) = (&written.value, written.span);
        let Spelling { symbol, prefixes } = spelling;
        let module = derive("__", name, "");
        let atom = quote!(#module::#name);
        let impls = Unit {
            atom: atom.clone(),
            key: self.key(),
            symbol,
            name: &english(name),
            prefixes: *prefixes,
            meaning,
        }
        .expand(writer);

        let mut checks = types::checks(&meaning.units);
        if let Some(Alone::Scoped(path)) = &meaning.units.alone {
            checks.push(format!("@Defining<{path}>"));
        }
        let checks = require(writer, &checks, source);
        let block = self.block(&written.text, &quote!(#impls #checks));

        let text = &written.text;
        let (list, docs) = match meaning.nature {
            Nature::Scalar => ("@Up1", format!("The unit `{symbol}`, which is `{text}`.")),
            Nature::Affine { .. } => {
                ("@AffineUnit", format!("The affine unit `{symbol}`, with its zero at `{text}`."))
            }
            Nature::Level { .. } => {
                ("@LevelUnit", format!("The level `{symbol}`, in decibels above `{text}`."))
            }
        };
        let list = writer.code(list);
        let dimension = writer.code(&types::dimension(&meaning.units));
        let value = self.value(&header.main(&docs), name, &quote!(#list<#atom>, #dimension));
        let internal = header.internal();
        quote! {
            #internal mod #module { pub struct #name; }
            #value
            #block
        }
    }

    pub fn base_dimension(&self, unit: &Ident, spelling: &Spelling) -> TokenStream {
        let Self { writer, header, name } = self;
        let (dimension, unit) = self.base_unit(name, unit, spelling, self.key());
        let names = dimension::names(writer, *header, name, &dimension, &spelling.symbol, "");
        quote!(#names #unit)
    }

    /// The type of the new base dimension `name`, and the items that define it and its unit.
    pub fn base_unit(
        &self,
        name: &Ident,
        unit: &Ident,
        Spelling { symbol, prefixes }: &Spelling,
        key: TokenStream,
    ) -> (TokenStream, TokenStream) {
        let Self { writer, header, .. } = self;
        let (module, unit) = (derive("__", &self.name, ""), derive("", unit, ""));
        let (base, atom) = (quote!(#module::#name), quote!(#module::#unit));
        let shown_name = name.unraw().to_string();
        let impls = Base {
            base: base.clone(),
            shown: base.clone(),
            name: &shown_name,
            symbol: &shown_name,
            rank: u8::MAX,
            key: key.clone(),
            unit: Unit {
                atom: atom.clone(),
                key,
                symbol,
                name: &english(&unit),
                prefixes: *prefixes,
                meaning: &Meaning {
                    nature: Nature::Scalar,
                    units: Units::NONE,
                    size: Size::ONE,
                    angle: 0,
                },
            },
            coherent: atom.clone(),
            prefix: Prefix::NONE,
        }
        .expand(writer);
        let block = self.block(symbol, &impls);

        let (root, private) = (writer.code("$"), writer.code("@"));
        let dimension = quote!(#root Dimensions<#private Up1<#base>>);
        let docs = format!("The unit `{symbol}`, the base unit of `{name}`.");
        let parameters = quote!(#private Up1<#atom>, #dimension);
        let value = self.value(&header.companion(&docs), &unit, &parameters);
        let internal = header.internal();
        let items = quote! {
            #internal mod #module {
                pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;
                pub struct #unit;
            }
            #value
            #block
        };
        (dimension, items)
    }

    fn derived_dimension(&self, units: &Written<Units>) -> TokenStream {
        let Self { writer, header, name } = self;
        let dimension = writer.code(&types::dimension(&units.value));
        let names = dimension::names(writer, *header, name, &dimension, &units.text, "");
        let checks = require(writer, &types::checks(&units.value), units.span);
        let internal = header.internal();
        quote!(#names #internal const _: () = { #checks };)
    }

    pub fn preference(&self, base: &[Written<Units>], derived: &[Written<Units>]) -> TokenStream {
        let Self { writer, header, name } = self;
        let mut rules = String::new();
        for rule in base.iter().chain(derived) {
            if !rules.is_empty() {
                rules += "`, `";
            }
            rules += &rule.text;
        }
        let item = header.main(&format!("A preference for the units `{rules}`."));
        let (private, key) = (writer.code("@"), self.key());
        let impls = preference::impls(writer, name, base, derived);
        let block =
            self.block(&rules, &quote!(impl #private Keyed for #name { type Key = #key; } #impls));
        quote! {
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            #item struct #name;
            #block
        }
    }

    /// The type and the value `name`: free units with these parameters.
    fn value(&self, item: &TokenStream, name: &Ident, parameters: &TokenStream) -> TokenStream {
        let free = self.writer.code("$FreeUnits");
        quote! {
            #item type #name = #free<#parameters>;
            #item const #name: #name = #free::FreeUnits;
        }
    }

    /// A key for use in [`Self::block`].
    fn key(&self) -> TokenStream {
        let private = self.writer.code("@");
        let mut hash = quote!(#private End);
        for place in (0..KEY_DIGITS).rev() {
            hash = quote!(#private Digit<{ #private key_digit(__IDENTITY, #place) }, #hash>);
        }
        quote!(#private D15<#hash>)
    }

    /// A block for `items`, with a text that no other definition has. The place in the source is
    /// that of the outermost macro call, so `details` tells apart what one such call defines.
    fn block(&self, details: &str, items: &TokenStream) -> TokenStream {
        let version = std::env::var("CARGO_PKG_VERSION").unwrap_or_default();
        let details = format!(" {version} {} {details}", self.name);
        let internal = self.header.internal();
        quote! {
            #internal const _: () = {
                const __IDENTITY: &str = ::core::concat!(
                    ::core::module_path!(), " ", ::core::file!(), ":", ::core::line!(), ":",
                    ::core::column!(), #details,
                );
                #items
            };
        }
    }
}

/// `DegReaumur` as `deg reaumur`.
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
