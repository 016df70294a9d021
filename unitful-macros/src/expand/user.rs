//! A user's definition.
//!
//! Its struct is `pub` in a private module, so a public unit may be defined by a private one. Its
//! impls stand outside that module, where the names in braces are in scope also within a function.

use proc_macro::{Ident, TokenStream};
use unitful_syntax::Prefix;

use super::atom::Unit;
use super::dimension::{self, Base};
use super::key;
use super::names::{Header, derive};
use super::preference::{self, require};
use crate::code::template::quote;
use crate::code::{Writer, types};
use crate::model::{Alone, Meaning, Nature, Size, Units};
use crate::parse::Input;
use crate::token::unraw;
use crate::validate::{Body, Definition, Spelling, Written};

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
            key: self.key(&written.text),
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
        let block = self.block(&quote!(#impls #checks));

        let text = &written.text;
        let (list, docs) = match meaning.nature {
            Nature::Scalar => ("@Pwr", format!("The unit `{symbol}`, which is `{text}`.")),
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
        let (dimension, unit) = self.base_unit(name, unit, spelling, self.key(&spelling.symbol));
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
        let shown_name = unraw(name);
        let impls = Base {
            base: base.clone(),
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
        let shown = dimension::show(writer, &base, &base);
        let block = self.block(&quote!(#impls #shown));

        let (root, private) = (writer.code("$"), writer.code("@"));
        let dimension = quote!(#root Dimensions<#private Pwr<#base>>);
        let docs = format!("The unit `{symbol}`, the base unit of `{name}`.");
        let parameters = quote!(#private Pwr<#atom>, #dimension);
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
        let (private, key) = (writer.code("@"), self.key(&rules));
        let impls = preference::impls(writer, name, base, derived);
        let block = self.block(&quote!(impl #private Keyed for #name { type Key = #key; } #impls));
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

    /// The key of this definition, whose content is `details`.
    fn key(&self, details: &str) -> TokenStream {
        self.writer.code(&types::key(&key::digits(&self.name, details), "@End"))
    }

    /// A block for `items`.
    fn block(&self, items: &TokenStream) -> TokenStream {
        let internal = self.header.internal();
        quote!(#internal const _: () = { #items };)
    }
}

/// `DegReaumur` as `deg reaumur`.
fn english(name: &Ident) -> String {
    let mut words = String::new();
    let mut is_in_word = false;
    for letter in unraw(name).chars() {
        if letter.is_uppercase() && is_in_word {
            words.push(' ');
        }
        is_in_word = letter.is_lowercase();
        words += &String::from(letter).to_lowercase();
    }
    words
}
