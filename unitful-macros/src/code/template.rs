//! `quote!`, for tokens with `#variable` in them. With the crate of that name and its dependency, a
//! clean build of a dependent would take an eighth longer.

use proc_macro::{Group, Ident, Literal, TokenStream, TokenTree};

/// These tokens, with the value of each `#variable` in its place.
macro_rules! template {
    ($($token:tt)*) => {
        $crate::code::template::fill(stringify!($($token)*), &{
            #[allow(unused_mut)]
            let mut values = Vec::new();
            $crate::code::template::gather!(values: $($token)*);
            values
        })
    };
}

/// Pushes the value of each `#variable`. It sees each token beside the one before.
macro_rules! gather {
    ($values:ident: $($token:tt)*) => {
        $crate::code::template::gather!(@pairs $values (. $($token)*) ($($token)* .))
    };
    (@pairs $values:ident ($($before:tt)*) ($($token:tt)*)) => {{
        $($crate::code::template::gather!(@ $values $before $token);)*
    }};
    (@ $values:ident # $variable:ident) => {
        $values.push($crate::code::template::ToTokens::tokens(&$variable))
    };
    (@ $values:ident $before:tt ($($inner:tt)*)) => { $crate::code::template::gather!($values: $($inner)*) };
    (@ $values:ident $before:tt [$($inner:tt)*]) => { $crate::code::template::gather!($values: $($inner)*) };
    (@ $values:ident $before:tt {$($inner:tt)*}) => { $crate::code::template::gather!($values: $($inner)*) };
    (@ $values:ident $before:tt $token:tt) => {};
}

pub(crate) use {gather, template as quote};

/// The tokens of `template`, with `values` in the places of its variables.
pub fn fill(template: &str, values: &[TokenStream]) -> TokenStream {
    fill_stream(template.parse().expect("a template is made of tokens"), &mut values.iter())
}

fn fill_stream(
    template: TokenStream,
    values: &mut std::slice::Iter<'_, TokenStream>,
) -> TokenStream {
    let (mut parts, mut run) = (Vec::new(), Vec::new());
    for token in template {
        match token {
            TokenTree::Ident(_) if matches!(run.last(), Some(TokenTree::Punct(mark)) if *mark == '#') =>
            {
                run.pop();
                parts.push(TokenStream::from_iter(std::mem::take(&mut run)));
                parts.push(values.next().expect("each variable has a value").clone());
            }
            TokenTree::Group(group) => {
                run.push(Group::new(group.delimiter(), fill_stream(group.stream(), values)).into());
            }
            token => run.push(token),
        }
    }
    parts.push(TokenStream::from_iter(run));
    TokenStream::from_iter(parts)
}

/// What a variable in [`quote!`] may hold.
pub trait ToTokens {
    fn tokens(&self) -> TokenStream;
}

impl<T: ToTokens + ?Sized> ToTokens for &T {
    fn tokens(&self) -> TokenStream {
        T::tokens(self)
    }
}

impl<T: ToTokens> ToTokens for Option<T> {
    fn tokens(&self) -> TokenStream {
        match self {
            Some(value) => value.tokens(),
            None => TokenStream::new(),
        }
    }
}

impl ToTokens for TokenStream {
    fn tokens(&self) -> TokenStream {
        self.clone()
    }
}

macro_rules! one_token {
    ($($type:ty: |$value:ident| $token:expr;)*) => {$(
        impl ToTokens for $type {
            fn tokens(&self) -> TokenStream {
                let $value = self;
                TokenTree::from($token).into()
            }
        }
    )*};
}

one_token! {
    TokenTree: |token| token.clone();
    Group: |group| group.clone();
    Ident: |name| name.clone();
    Literal: |literal| literal.clone();
    str: |text| Literal::string(text);
    String: |text| Literal::string(text);
    u8: |number| Literal::u8_suffixed(*number);
    u16: |number| Literal::u16_suffixed(*number);
    u64: |number| Literal::u64_suffixed(*number);
    usize: |number| Literal::usize_suffixed(*number);
    i8: |number| Literal::i8_suffixed(*number);
    i32: |number| Literal::i32_suffixed(*number);
    i64: |number| Literal::i64_suffixed(*number);
}
