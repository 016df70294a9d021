//! The procedural macros behind the `unitful` crate, which documents them. This crate is an
//! implementation detail and has no stable API.
//!
//! A `macro_rules!` macro in `unitful` calls each of them, and puts `$crate` before the user's
//! input. A definition then takes three steps: `parse` reads the tokens, `validate` works out what
//! they mean with the help of `model`, and `expand` writes the items. A mistake gives one
//! `compile_error!`.
//!
//! Every clean build of a dependent compiles this crate, and each chain of iterator adapters adds
//! dozens of functions to it. That is why the code here and in `unitful-syntax` prefers loops.

mod code;
mod expand;
mod model;
mod parse;
#[cfg(feature = "state")]
mod state;
mod unit_string;
mod validate;

use proc_macro::TokenStream;
use proc_macro2::Span;

use crate::code::Writer;
use crate::parse::Input;
use crate::validate::{Definition, Form};

/// The body of `unitful::u!`.
#[proc_macro]
pub fn u(input: TokenStream) -> TokenStream {
    unit_string::expand(input)
}

/// The body of `unitful::unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    define(input, &validate::UNIT)
}

/// The body of `unitful::affineunit!`.
#[proc_macro]
pub fn affineunit(input: TokenStream) -> TokenStream {
    define(input, &validate::AFFINE_UNIT)
}

/// The body of `unitful::logunit!`.
#[proc_macro]
pub fn logunit(input: TokenStream) -> TokenStream {
    define(input, &validate::LOG_UNIT)
}

/// The body of `unitful::dimension!`.
#[proc_macro]
pub fn dimension(input: TokenStream) -> TokenStream {
    define(input, &validate::DIMENSION)
}

/// The body of `unitful::derived_dimension!`.
#[proc_macro]
pub fn derived_dimension(input: TokenStream) -> TokenStream {
    define(input, &validate::DERIVED_DIMENSION)
}

/// The body of `unitful::preferunits!`.
#[proc_macro]
pub fn preferunits(input: TokenStream) -> TokenStream {
    define(input, &validate::PREFERENCE)
}

/// The body of `unitful::tag!`.
#[proc_macro]
pub fn tag(input: TokenStream) -> TokenStream {
    define(input, &validate::TAG)
}

/// The built-in prefixes, units and dimensions, for `unitful` itself to expand.
#[proc_macro]
pub fn catalog(input: TokenStream) -> TokenStream {
    or_error(expand::catalog(&Writer::take_root(&mut input.into_iter())))
}

/// The data of the built-in units, for `unitful` itself to expand.
#[proc_macro]
pub fn tables(_: TokenStream) -> TokenStream {
    or_error(expand::tables())
}

/// The aliases of `unitful::si`, for `unitful` itself to expand.
#[proc_macro]
pub fn si(input: TokenStream) -> TokenStream {
    or_error(expand::si(&Writer::take_root(&mut input.into_iter())))
}

/// The body of `#[derive(unitful::state::State)]`.
#[cfg(feature = "state")]
#[proc_macro_derive(State, attributes(state))]
pub fn derive_state(input: TokenStream) -> TokenStream {
    state::derive(input.into()).into()
}

fn or_error(expansion: Result<proc_macro2::TokenStream, model::Fault>) -> TokenStream {
    expansion.unwrap_or_else(|fault| code::compile_error(&fault, Span::call_site())).into()
}

fn define(input: TokenStream, form: &Form) -> TokenStream {
    let mut tokens = input.into_iter();
    let writer = Writer::take_root(&mut tokens);
    let (input, outcome) = Input::parse(tokens.collect(), form.syntax, form.example);
    match outcome.and_then(|()| Definition::new(&input, form)) {
        Ok(definition) => expand::definition(&writer, &input, &definition).into(),
        Err(error) => expand::stub(&writer, &input, form.defines, &error).into(),
    }
}
