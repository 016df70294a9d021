//! Checks that the item is a struct that can be a vector.

use syn::{Data, Error, Fields, GenericParam, Generics, Ident, Path, Result, Type, Visibility};

use super::parse::Input;

pub struct State<'a> {
    pub name: &'a Ident,
    pub generics: &'a Generics,
    /// The type parameter, which is the float type.
    pub float: Option<&'a Ident>,
    /// There is at least one.
    pub fields: Vec<Field<'a>>,
    pub library: Option<&'a Path>,
}

pub struct Field<'a> {
    pub visibility: &'a Visibility,
    pub name: &'a Ident,
    pub ty: &'a Type,
}

impl<'a> State<'a> {
    pub fn new(input: &'a Input) -> Result<Self> {
        let (name, generics) = (&input.item.ident, &input.item.generics);
        Ok(Self {
            name,
            generics,
            fields: fields(name, &input.item.data)?,
            float: float(name, generics)?,
            library: input.library.as_ref(),
        })
    }
}

fn fields<'a>(name: &Ident, data: &'a Data) -> Result<Vec<Field<'a>>> {
    let refuse = |cause: &str| {
        let repair = "derive `State` on a struct with a named field for each quantity";
        Err(Error::new(name.span(), format!("`{name}` cannot be a state: {cause}; {repair}")))
    };
    let named = match data {
        Data::Enum(_) => return refuse("it is an enum"),
        Data::Union(_) => return refuse("it is a union"),
        Data::Struct(data) if data.fields.is_empty() => return refuse("it has no fields"),
        Data::Struct(data) => match &data.fields {
            Fields::Named(fields) => &fields.named,
            _ => return refuse("its fields have no names"),
        },
    };

    let mut fields = Vec::new();
    for field in named {
        if let Some(attribute) = field.attrs.iter().find(|it| it.path().is_ident("state")) {
            let message =
                "`#[state]` has no options for a field; every field is a part of the vector";
            return Err(Error::new_spanned(attribute, message));
        }
        let name = field.ident.as_ref().expect("named fields have names");
        fields.push(Field { visibility: &field.vis, name, ty: &field.ty });
    }
    Ok(fields)
}

fn float<'a>(name: &Ident, generics: &'a Generics) -> Result<Option<&'a Ident>> {
    let mut float = None;
    for parameter in &generics.params {
        match parameter {
            GenericParam::Type(parameter) if float.is_none() => float = Some(&parameter.ident),
            _ => {
                let message = format!(
                    "`{name}` may be generic only over its float type; give each field a fixed \
                     unit and length"
                );
                return Err(Error::new_spanned(parameter, message));
            }
        }
    }
    Ok(float)
}
