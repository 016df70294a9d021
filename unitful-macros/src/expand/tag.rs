//! A tag.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::header::derived_name;
use super::site::Site;
use crate::code::types;
use crate::model::{NAMED_TYPES, Units, named_dimensions};
use crate::parse::DimensionPath;
use crate::validate::TagScope;

/// The items of `tag!`. The struct keeps the user's own token as its `name`, so lints see it.
pub fn tag(site: &Site<'_>, name: &Ident, scope: &TagScope) -> TokenStream {
    let Site { writer, header, .. } = site;
    let (root, private, internal) = (writer.code("$"), writer.code("@"), header.internal());
    let with_scope =
        |scope: TokenStream| quote!(#internal impl #root Tag for #name { type Scope = #scope; });
    let tag_impl = match scope {
        TagScope::Any => with_scope(writer.code("@AnyDimension")),
        TagScope::Units(units) => {
            let (start, preference) = types::unit_value(units);
            with_scope(writer.code(&format!("{start}, {}>", preference.unwrap_or_default())))
        }
        TagScope::Dimension(path) => {
            let DimensionPath { modules, name: dimension, .. } = path;
            let is_own_crate = modules.first().is_some_and(|first| {
                ["self", "super", "crate"].iter().any(|keyword| first == keyword)
            });
            match builtin_dimension(dimension).filter(|_| !is_own_crate) {
                None => with_scope(own_dimension(path)),
                Some(builtin) if modules.is_empty() => with_scope(writer.code(&builtin)),
                Some(builtin) => own_or_builtin(site, path, &builtin),
            }
        }
    };
    let item = header.main(&format!("The tag `{name}`."));
    quote! {
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::default::Default,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord,
            ::core::hash::Hash,
        )]
        #item struct #name;
        #tag_impl
        #internal impl #private PlainTag for #name {}
    }
}

/// The built-in dimension with this name, or that of the alias in `si` with this name.
///
/// The macro looks these up itself. It cannot tell whether `Length` is the prelude's trait or the
/// alias, and `LengthDim` is in scope only with the first.
fn builtin_dimension(name: &Ident) -> Option<String> {
    if named_dimensions().ok()?.iter().any(|named| name == named.name) {
        return Some(format!("${name}Dim"));
    }
    let &(_, units, _) = NAMED_TYPES.iter().find(|alias| name == alias.0)?;
    Some(types::dimension(&Units::parse(units).ok()?))
}

/// The type of a user's dimension: `screen::LengthDim` for `screen::Length`.
fn own_dimension(DimensionPath { is_global, modules, name }: &DimensionPath) -> TokenStream {
    let start = is_global.then(|| quote!(::));
    let suffix = if name.to_string().ends_with("Dim") { "" } else { "Dim" };
    let name = derived_name("", name, suffix);
    quote!(#start #(#modules::)* #name)
}

/// The impl of `Tag` for a path that ends in a built-in name. That may be the user's own dimension,
/// as in `screen::Length`, or the library's alias, as in `si::f64::Length`.
///
/// Name resolution decides: a glob import of the module shadows the built-in `LengthDim` if the
/// module has one.
fn own_or_builtin(site: &Site<'_>, path: &DimensionPath, builtin: &str) -> TokenStream {
    let Site { writer, name: tag, .. } = site;
    let (root, builtin) = (writer.code("$"), writer.code(builtin));
    let start = path.is_global.then(|| quote!(::));
    // With the macro's span, the path of an import is relative to this place in every edition.
    let mut modules = path.modules.clone();
    if modules[0] != "$crate" {
        modules[0] = derived_name("", &modules[0], "");
    }
    let dim = derived_name("", &path.name, "Dim");
    site.block(&quote! {
        use #start #(#modules)::* as __module;
        type __Tag = #tag;
        {
            type #dim = #builtin;
            {
                use __module::*;
                impl #root Tag for __Tag { type Scope = #dim; }
            }
        }
    })
}
