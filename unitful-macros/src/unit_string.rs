//! `u!`. A crate may call it many thousands of times and it runs without optimization, so it parses
//! each string only once and keeps the expansion as a template.

use std::cell::RefCell;
use std::rc::Rc;

use proc_macro::{Delimiter, Span, TokenStream, TokenTree, token_stream};
use syn::parse::Parser;

use crate::code::{Piece, Writer, pieces, types};
use crate::model::{Fault, Units};
use crate::parse::string;

const USAGE: &str = "expected a unit string and perhaps a preference, \
                     as in `u!(\"km/hr\")` or `u!(\"J\", Derived)`";

/// An expansion, in the two parts between which a preference can go.
struct Template {
    /// The part before the preference.
    start: Vec<Piece>,
    /// The rest, for a call that names no preference.
    end: Vec<Piece>,
}

thread_local! {
    /// Each template with the source text of its literal, sorted by that text.
    static TEMPLATES: RefCell<Vec<(String, Rc<Template>)>> = const { RefCell::new(Vec::new()) };
}

pub fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let writer = Writer::take_root(&mut input);
    let refuse = |message: &str, span: Span| writer.failed_units(message, span.into()).into();
    let Some(literal) = input.next().map(unwrap_fragment) else {
        return refuse(USAGE, Span::call_site());
    };
    let template = match template(&literal) {
        Ok(template) => template,
        Err(fault) => return refuse(&fault, literal.span()),
    };
    let mut preference = match preference(input) {
        Ok(preference) => preference,
        Err(span) => return refuse(USAGE, span),
    };

    let mut tokens = Vec::with_capacity(64);
    writer.write(&template.start, &mut tokens);
    if preference.is_empty() {
        writer.write(&template.end, &mut tokens);
    } else {
        writer.write(&[Piece::Punct(',')], &mut tokens);
        tokens.append(&mut preference);
        writer.write(&[Piece::Punct('>')], &mut tokens);
    }
    TokenStream::from_iter(tokens)
}

/// The token inside the invisible groups in which `macro_rules!` passes a fragment on.
fn unwrap_fragment(token: TokenTree) -> TokenTree {
    let TokenTree::Group(group) = &token else { return token };
    let mut inside = group.stream().into_iter();
    match (group.delimiter(), inside.next(), inside.next()) {
        (Delimiter::None, Some(only), None) => unwrap_fragment(only),
        _ => token,
    }
}

fn template(token: &TokenTree) -> Result<Rc<Template>, Fault> {
    let TokenTree::Literal(literal) = token else { return Err(USAGE.into()) };
    let written = literal.to_string();
    TEMPLATES.with_borrow_mut(|templates| {
        let at = templates.partition_point(|known| known.0.as_str() < written.as_str());
        if at == templates.len() || templates[at].0 != written {
            let template = new_template(token)?;
            templates.insert(at, (written, Rc::new(template)));
        }
        Ok(templates[at].1.clone())
    })
}

fn new_template(literal: &TokenTree) -> Result<Template, Fault> {
    let text = string.parse(literal.clone().into()).map_err(|_| USAGE)?.value();
    let (start, preference) = types::unit_value(&Units::parse(&text)?);
    let end = preference.map_or(">".into(), |preference| format!(", {preference}>"));
    Ok(Template { start: pieces(&start), end: pieces(&end) })
}

/// The tokens of the preference in what follows the string, or the place of a stray token.
fn preference(mut rest: token_stream::IntoIter) -> Result<Vec<TokenTree>, Span> {
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if *mark == ',');
    match rest.next() {
        None => return Ok(Vec::new()),
        Some(token) if !is_comma(&token) => return Err(token.span()),
        Some(_) => {}
    }
    let mut tokens = Vec::new();
    for token in rest {
        tokens.push(token);
    }
    if tokens.last().is_some_and(is_comma) {
        tokens.pop();
    }
    // A preference has no parameters, so neither a comma nor a literal belongs in its name.
    match tokens.iter().find(|token| is_comma(token) || matches!(token, TokenTree::Literal(_))) {
        Some(stray) => Err(stray.span()),
        None => Ok(tokens),
    }
}
