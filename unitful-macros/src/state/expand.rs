//! Writes the constants, the traits and the operators of a state.
//!
//! Only the constant of a field asks anything of the field's type, and all other items go through
//! those constants. A wrong field therefore gives one error, which points at its name.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Ident;
use syn::ext::IdentExt;

use super::validate::State;

/// A matrix lives on the stack, and one of this size already takes 32 KiB in `f64`.
const MOST_ROWS: usize = 64;

/// The parts of an impl's header, and the paths that the items share.
struct Context<'a> {
    state: &'a State<'a>,
    /// `unitful::state`.
    module: TokenStream,
    /// The struct with its parameter, as in `Cart<T>`.
    this: TokenStream,
    /// The parameter with a comma after it, or nothing.
    parameter: TokenStream,
    /// The predicates for a `where` clause, each with a comma after it.
    bounds: TokenStream,
    number: TokenStream,
}

pub fn state(state: &State<'_>) -> TokenStream {
    let context = Context::new(state);
    let items = [context.constants(), context.traits(), context.with_number(), context.operators()];
    quote! {
        const _: () = { #(#items)* };
    }
}

impl<'a> Context<'a> {
    fn new(state: &'a State<'a>) -> Self {
        let library = state.library.map_or_else(|| quote!(::unitful), ToTokens::to_token_stream);
        let (name, module) = (state.name, quote!(#library::state));
        let mut bounds = TokenStream::new();
        for predicate in state.generics.where_clause.iter().flat_map(|it| &it.predicates) {
            bounds.extend(quote!(#predicate,));
        }
        let Some(float) = state.float else {
            let first = state.fields[0].ty;
            let number = quote!(<#first as #module::__private::FirstField>::Float);
            return Self {
                state,
                module,
                this: quote!(#name),
                parameter: quote!(),
                bounds,
                number,
            };
        };
        let own = state.generics.type_params().flat_map(|parameter| &parameter.bounds);
        bounds.extend(quote!(#float: #library::Real #(+ #own)*,));
        let (this, parameter) = (quote!(#name<#float>), quote!(#float,));
        Self { state, module, this, parameter, bounds, number: quote!(#float) }
    }

    /// A constant for each field, each of which starts where the one before it ends.
    fn constants(&self) -> TokenStream {
        let Self { module, this, parameter, bounds, .. } = self;
        let mut constants = TokenStream::new();
        let mut start = quote!(0);
        for field in &self.state.fields {
            let (visibility, name, ty) = (field.visibility, field.name, field.ty);
            let text = name.unraw().to_string();
            let doc = format!("The field `{text}`, as a row or a column of a matrix.");
            let value = respanned(quote!(#module::Field::new(#text, #start)), name.span());
            constants.extend(quote! {
                #[doc = #doc]
                #visibility const #name: #module::Field<Self, #ty> = #value;
            });
            start = quote!(Self::#name.end());
        }
        quote! {
            #[allow(non_upper_case_globals)]
            impl<#parameter> #this where #bounds { #constants }
        }
    }

    fn traits(&self) -> TokenStream {
        let Self { state, module, this, parameter, bounds, number } = self;
        let names: Vec<_> = state.fields.iter().map(|field| field.name).collect();
        let (name, last) = (state.name, names[names.len() - 1]);
        let text = name.unraw().to_string();

        // The length of an array cannot depend on a type parameter, and any float gives the same.
        let concrete = state.float.map(|_| quote!(::<::core::primitive::f64>));
        let message = format!(
            "`{text}` has more than {MOST_ROWS} rows, which is the limit for a state; \
             split it into several states"
        );
        let limit = respanned(quote!(::core::assert!(rows <= #MOST_ROWS, #message)), name.span());

        quote! {
            const __STATE_ROWS: ::core::primitive::usize = {
                let rows = #name #concrete::#last.end();
                #limit;
                rows
            };

            #[automatically_derived]
            impl<#parameter> #module::Axis for #this where #bounds {
                type Number = #number;
                // Without the braces, rust-analyzer reports that `[f64; 4]` is not `[f64; 4]`.
                type Array = [#number; { __STATE_ROWS }];
                type Reciprocal = #module::Per<Self>;
                type Size = #module::__private::Const<__STATE_ROWS>;
                type Fields = Self;

                const LAYOUT: &'static #module::__private::Layout =
                    &#module::__private::Layout::Struct {
                        name: #text,
                        fields: &[#(Self::#names.layout()),*],
                    };

                #[inline(always)]
                fn numbers_of(state: &Self) -> Self::Array {
                    let mut numbers = #module::__private::zeros();
                    #(Self::#names.write(&state.#names, &mut numbers);)*
                    numbers
                }

                #[inline(always)]
                fn from_numbers(numbers: &[Self::Number]) -> Self {
                    Self { #(#names: Self::#names.read(numbers)),* }
                }
            }

            #[automatically_derived]
            impl<#parameter> #module::State for #this where #bounds {}

            #[automatically_derived]
            impl<#parameter> #module::Operand for #this where #bounds {
                type Form = #module::__private::AsVector;
            }
        }
    }

    fn with_number(&self) -> TokenStream {
        let Self { state, module, this, bounds, .. } = self;
        let Some(float) = state.float else { return TokenStream::new() };
        let (name, other) = (state.name, format_ident!("__Number"));
        let other_bounds = renamed(bounds.clone(), float, &other);
        quote! {
            #[automatically_derived]
            impl<#float, #other> #module::WithNumber<#other> for #this where #bounds #other_bounds {
                type Output = #name<#other>;
            }
        }
    }

    fn operators(&self) -> TokenStream {
        let Self { module, this, parameter, bounds, .. } = self;
        let private = quote!(#module::__private);
        let number = quote!(<Self as #module::Axis>::Number);

        let mut impls = quote! {
            impl<#parameter> ::core::ops::Neg for #this where #bounds {
                type Output = Self;

                #[inline]
                fn neg(self) -> Self {
                    #private::map(self, ::core::ops::Neg::neg)
                }
            }
        };

        for name in ["Add", "Sub", "Mul", "Div"] {
            let (operator, assign) = (format_ident!("{name}"), format_ident!("{name}Assign"));
            let method = format_ident!("{}", name.to_lowercase());
            let assign_method = format_ident!("{method}_assign");
            let function = quote!(::core::ops::#operator::#method);
            let (bound, body) = if let "Add" | "Sub" = name {
                let bound = quote!(#private::Summand<Self>);
                (bound, quote!(#private::zip(self, rhs.summand(), #function)))
            } else {
                let bound = quote!(#private::ScaleFactor<Self, #number>);
                (bound, quote!(#private::scale(self, rhs.factor(), #function)))
            };
            impls.extend(quote! {
                impl<#parameter __Rhs: #bound> ::core::ops::#operator<__Rhs> for #this where #bounds {
                    type Output = Self;

                    #[inline]
                    fn #method(self, rhs: __Rhs) -> Self {
                        #body
                    }
                }

                impl<#parameter __Rhs: #bound> ::core::ops::#assign<__Rhs> for #this where #bounds {
                    #[inline]
                    fn #assign_method(&mut self, rhs: __Rhs) {
                        *self = #function(*self, rhs);
                    }
                }
            });
        }

        // Only one of these two applies, so that `2.0 * state` infers the type of its literal. The
        // binder lets the other one stand although its bound never holds.
        for float in [quote!(::core::primitive::f32), quote!(::core::primitive::f64)] {
            impls.extend(quote! {
                impl<#parameter> ::core::ops::Mul<#this> for #float
                where
                    #bounds
                    for<'__any> #this: #module::Axis<Number = #float>,
                {
                    type Output = #this;

                    #[inline]
                    fn mul(self, state: #this) -> #this {
                        #private::scale(state, self, ::core::ops::Mul::mul)
                    }
                }
            });
        }
        impls
    }
}

/// `tokens` with the identifier `to` in each place of `from`.
fn renamed(tokens: TokenStream, from: &Ident, to: &Ident) -> TokenStream {
    let rename = |token| match token {
        TokenTree::Ident(ident) if ident == *from => to.clone().into(),
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), renamed(group.stream(), from, to)).into()
        }
        other => other,
    };
    tokens.into_iter().map(rename).collect()
}

/// `tokens`, placed where `span` is in the source. Their names resolve as before.
fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    tokens.into_iter().map(respan).collect()
}
