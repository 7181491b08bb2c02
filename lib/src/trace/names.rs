//! Makes short names of Rust's paths, as `type_name` and the browsers' stack traces give them.

/// `name` without its modules: `Vec<User>` for `alloc::vec::Vec<app::User>`.
pub(crate) fn short_type_name(name: &str) -> String {
    let is_in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':');
    name.split_inclusive(|c| !is_in_path(c))
        .map(|path| path.rsplit_once("::").map_or(path, |(_, last)| last))
        .collect()
}

/// The component or function that called `Properties::builder`, given a JavaScript stack trace.
pub(super) fn caller_of_builder(stack: &str) -> Option<String> {
    let frame = stack.lines().skip_while(|frame| !frame.contains(">::builder")).nth(1)?;
    // The function's address follows " (" in Chromium, and "@" in Firefox and WebKit.
    let function = frame.rsplit_once(" (").or(frame.split_once('@')).map_or(frame, |it| it.0);
    if let Some((implementor, _)) = function.split_once(" as ") {
        let (_, component) = implementor.split_once('<')?;
        return Some(short_type_name(component));
    }
    let (_, path) = function.trim_end_matches(']').split_once("::")?;
    let name = path.rsplit("::").find(|segment| !is_generated(segment))?;
    Some(format!("{name}()"))
}

/// Whether this is a closure, a symbol's hash, or the function that `#[hook]` wraps a body in.
fn is_generated(segment: &str) -> bool {
    let is_hash = segment.len() == 17
        && segment.strip_prefix('h').is_some_and(|hash| u64::from_str_radix(hash, 16).is_ok());
    is_hash || segment.starts_with(['{', '<']) || segment == "inner_fn"
}

#[cfg(test)]
mod tests {
    use super::*;

    const BUILDER: &str = "<app::_::ButtonOnRoot as yew::Properties>::builder::h0123456789abcdef";

    fn caller(function: &str) -> [Option<String>; 2] {
        let chromium =
            |name| format!("    at app.wasm.{name} (http://a/b.wasm:wasm-function[1]:0x2)");
        let firefox = |name| format!("app.wasm.{name}@http://a/b.wasm:wasm-function[1]:0x2");
        [
            format!("Error\n{}\n{}", chromium(BUILDER), chromium(function)),
            format!("{}\n{}", firefox(BUILDER), firefox(function)),
        ]
        .map(|stack| caller_of_builder(&stack))
    }

    #[test]
    fn modules_are_dropped_at_every_depth() {
        assert_eq!(short_type_name("a::Map<b::c::K, (d::V, &str)>"), "Map<K, (V, &str)>");
    }

    #[test]
    fn a_frame_is_named_by_its_component_or_else_its_function() {
        for (function, name) in [
            ("<app::Page as yew::FunctionProvider>::run::inner::{{closure}}", "Page"),
            ("<app::List<T> as yew::Component>::view", "List<T>"),
            ("app::layout::crumb::{{closure}}", "crumb()"),
            ("app::use_actions::inner_fn", "use_actions()"),
        ] {
            let names = caller(&format!("{function}::hfedcba9876543210"));
            assert_eq!(names, [Some(name.to_owned()), Some(name.to_owned())]);
        }
    }

    #[test]
    fn a_stack_without_names_gives_none() {
        assert_eq!(caller_of_builder("Error\n    at http://a/b.wasm:wasm-function[1]:0x2"), None);
    }
}
