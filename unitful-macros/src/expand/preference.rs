//! The impl that makes a struct a preference.

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream};

use crate::code::template::quote;
use crate::code::{Writer, types};
use crate::model::{Alone, Units};
use crate::validate::Written;

type Rules = [Written<Units>];

/// The items, which belong in a block of their own.
pub fn impls(writer: &Writer, name: &Ident, base: &Rules, derived: &Rules) -> TokenStream {
    let private = writer.code("@");
    let (base_checks, derived_checks) =
        (checks(writer, base, true), checks(writer, derived, false));
    let (base, derived) = (tree(writer, base), tree(writer, derived));
    quote! {
        impl #private CustomPreference for #name {
            type Base = #base;
            type Derived = #derived;
        }
        #base_checks
        #derived_checks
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
        for Written { value: earlier, .. } in &rules[..place] {
            if !(units.scoped.is_empty() && earlier.scoped.is_empty()) {
                let (left, right) = (types::dimension(earlier), types::dimension(units));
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
    let mut statements = TokenStream::new();
    for check in checks {
        let check = writer.code(check);
        // The parentheses give the argument, at which an error points, the span of the string.
        let mut check = Group::new(Delimiter::Parenthesis, quote!(#check,));
        check.set_span(source);
        statements.extend(quote!(#require::<#check>();));
    }
    statements
}
