//! Each file in the folders beside this one makes one mistake, and must fail with the message that
//! is stored next to it. `TRYBUILD=overwrite` stores new messages.
#![cfg(not(target_arch = "wasm32"))]

#[test]
fn mistakes_are_compile_errors() {
    trybuild::TestCases::new().compile_fail("compile_fail/*/*.rs");
}
