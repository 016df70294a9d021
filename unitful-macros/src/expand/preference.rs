//! A preference for units.

use proc_macro2::TokenStream;
use quote::quote;

use super::require::require;
use super::site::Site;
use crate::code::{Writer, types};
use crate::model::{Alone, Units};
use crate::validate::{Written, are_same_dimension};

type Rules = [Written<Units>];

/// The items of `preferunits!`.
pub fn preference(site: &Site<'_>, base: &Rules, derived: &Rules) -> TokenStream {
    let Site { writer, header, name } = site;
    let texts: Vec<&str> = base.iter().chain(derived).map(|rule| rule.text.as_str()).collect();
    let texts = texts.join("`, `");
    let item = header.main(&format!("A preference for the units `{texts}`."));
    let (private, key) = (writer.code("@"), site.key(&texts));
    let (base_checks, derived_checks) =
        (checks(writer, base, true), checks(writer, derived, false));
    let (base, derived) = (tree(writer, base), tree(writer, derived));
    let block = site.block(&quote! {
        impl #private Keyed for #name { type Key = #key; }
        impl #private CustomPreference for #name {
            type Base = #base;
            type Derived = #derived;
        }
        #base_checks
        #derived_checks
    });
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #item struct #name;
        #block
    }
}

/// The preferred units as a balanced tree of pairs. A list would be too deep for rust-analyzer.
fn tree(writer: &Writer, rules: &Rules) -> TokenStream {
    match rules {
        [] => quote!(()),
        [rule] => writer.code(&types::scalar_units(&rule.value)),
        _ => {
            let (left, right) = rules.split_at(rules.len() / 2);
            let (left, right) = (tree(writer, left), tree(writer, right));
            quote!((#left, #right))
        }
    }
}

/// Statements by which the compiler checks the rules that involve a unit in braces.
fn checks(writer: &Writer, rules: &Rules, is_base: bool) -> TokenStream {
    let mut statements = TokenStream::new();
    for (place, rule) in rules.iter().enumerate() {
        let units = &rule.value;
        let mut checks = types::conditions(units);
        if !units.in_braces.is_empty() {
            let check = if is_base { "BaseRule" } else { "DerivedRule" };
            checks.push(match &units.alone {
                Some(Alone::InBraces(path)) => format!("@{check}<{path}>"),
                _ => format!("@{check}<{}>", types::scalar_units(units)),
            });
        }
        for Written { value: earlier, .. } in &rules[..place] {
            if are_same_dimension(earlier, units).is_none() {
                let (left, right) = (types::dimension(earlier), types::dimension(units));
                checks.push(format!("@Distinct<{left}, {right}>"));
            }
        }
        statements.extend(require(writer, &checks, rule.span));
    }
    statements
}
