//! The impl that makes a struct a preference.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::code::{Writer, types};
use crate::model::{Alone, Units};
use crate::validate::Written;

type Rules = [Written<Units>];

/// The items, which belong in a block of their own.
pub fn impls(writer: &Writer, name: &Ident, base: &Rules, derived: &Rules) -> TokenStream {
    let private = writer.code("@");
    let checks = [checks(writer, base, true), checks(writer, derived, false)];
    let [base, derived] = [base, derived].map(|rules| {
        rules.iter().rfold(quote!(#private ATerm), |rest, rule| {
            let units = writer.code(&types::scalar_units(&rule.value));
            quote!(#private TArr<#units, #rest>)
        })
    });
    quote! {
        impl #private CustomPreference for #name {
            type Base = #base;
            type Derived = #derived;
        }
        #(#checks)*
    }
}

/// Has the compiler check what the macro could not: all that involves a unit in braces.
fn checks(writer: &Writer, rules: &Rules, is_base: bool) -> TokenStream {
    let mut statements = TokenStream::new();
    for (place, rule) in rules.iter().enumerate() {
        let units = &rule.value;
        let mut checks = types::checks(units);
        if !units.scoped.is_empty() {
            let check = if is_base { "BaseRule" } else { "DerivedRule" };
            checks.push(match &units.alone {
                Some(Alone::Scoped(path)) => format!("@{check}<{path}>"),
                _ => format!("@{check}<{}>", types::scalar_units(units)),
            });
        }
        for earlier in rules[..place].iter().map(|earlier| &earlier.value) {
            if !(units.scoped.is_empty() && earlier.scoped.is_empty()) {
                let [left, right] = [earlier, units].map(types::dimension);
                checks.push(format!("@Distinct<{left}, {right}>"));
            }
        }
        statements.extend(require(writer, &checks, rule.span));
    }
    statements
}

/// Statements that compile only if the conditions hold, and that otherwise point at `source`.
pub fn require(writer: &Writer, checks: &[String], source: Span) -> TokenStream {
    let require = writer.code("@require");
    let statement = |check: &String| {
        let check = writer.code(check);
        // The parentheses give the argument, at which an error points, the span of the string.
        let check = quote_spanned!(source=> (#check,));
        quote!(#require::<#check>();)
    };
    checks.iter().map(statement).collect()
}
