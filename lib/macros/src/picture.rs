//! Embeds a picture of the manual in the library's rustdoc.

use std::path::Path;
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, LitStr, Result};

/// `path` starts at the folder of the calling crate's `Cargo.toml`.
pub(crate) fn png_url(path: LitStr) -> Result<TokenStream> {
    let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let bytes = fs::read(Path::new(&folder).join(path.value()))
        .map_err(|error| Error::new(path.span(), format!("cannot read this picture: {error}")))?;
    let escaped: Vec<_> = bytes.iter().map(|byte| format!("%{byte:02x}")).collect();
    let url = format!("data:image/png,{}", escaped.concat());
    Ok(quote!(#url))
}
