//! What can be told of a type from how it is written.

use syn::visit::{self, Visit};
use syn::{GenericArgument, Generics, Path, PathArguments, PathSegment, Type};

pub(super) fn is_named(ty: &Type, name: &str) -> bool {
    last_segment(ty).is_some_and(|segment| segment.ident == name)
}

/// `T`, if `ty` is `name<T, …>`.
pub(super) fn first_argument<'a>(ty: &'a Type, name: &str) -> Option<&'a Type> {
    let segment = last_segment(ty).filter(|segment| segment.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else { return None };
    match arguments.args.first()? {
        GenericArgument::Type(argument) => Some(argument),
        _ => None,
    }
}

pub(super) fn has_second_argument(ty: &Type) -> bool {
    let arguments = last_segment(ty).map(|segment| &segment.arguments);
    matches!(arguments, Some(PathArguments::AngleBracketed(list)) if list.args.len() > 1)
}

pub(super) fn is_option(ty: &Type) -> bool {
    first_argument(ty, "Option").is_some()
}

pub(super) fn without_option(ty: &Type) -> &Type {
    first_argument(ty, "Option").unwrap_or(ty)
}

/// Whether `ty` mentions a type parameter of `generics`.
pub(super) fn is_generic(ty: &Type, generics: &Generics) -> bool {
    struct Search<'a> {
        generics: &'a Generics,
        found: bool,
    }

    impl Visit<'_> for Search<'_> {
        fn visit_path(&mut self, path: &Path) {
            let first = path.segments.first().map(|segment| &segment.ident);
            self.found |= self.generics.type_params().any(|param| Some(&param.ident) == first);
            visit::visit_path(self, path);
        }
    }

    let mut search = Search { generics, found: false };
    search.visit_type(ty);
    search.found
}

fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match ty {
        Type::Path(path) => path.path.segments.last(),
        // A type that came through `macro_rules!` is in an invisible group.
        Type::Group(group) => last_segment(&group.elem),
        Type::Paren(paren) => last_segment(&paren.elem),
        _ => None,
    }
}
