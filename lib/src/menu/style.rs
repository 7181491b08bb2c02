//! The default look.

use std::cell::OnceCell;

use stylist::{css, GlobalStyle, StyleSource};

/// Adds the style sheet to the document, once.
pub(super) fn inject() {
    thread_local!(static STYLE: OnceCell<Option<GlobalStyle>> = const { OnceCell::new() });
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        STYLE.with(|style| {
            style.get_or_init(|| web_sys::window().and_then(|_| GlobalStyle::new(sheet()).ok()));
        });
    }
}

/// Every selector weighs as much as one element name: more than a `*` reset, less than any class.
fn sheet() -> StyleSource {
    css!(
        r#"
        button:where(.yc-menu-trigger) {
            min-width: 2em;
            min-height: 2em;
            padding: 0 0.5em;
            border: 1px solid transparent;
            border-radius: var(--yc-menu-radius, 8px);
            background: none;
            color: inherit;
            font: inherit;
            cursor: pointer;
        }
        button:where(.yc-menu-trigger:hover), button:where(.yc-menu-trigger[aria-expanded="true"]) {
            background: var(--yc-menu-highlight, light-dark(#e9ebf1, #3a3e49));
        }
        button:where(.yc-menu-trigger:disabled) {
            background: none;
            opacity: 0.5;
            cursor: default;
        }
        div:where(.yc-menu) {
            min-width: 11em;
            padding: 4px;
            border: 1px solid var(--yc-menu-border, light-dark(#d5d8e0, #484d59));
            border-radius: var(--yc-menu-radius, 8px);
            outline: none;
            background: var(--yc-menu-background, light-dark(#fff, #25282f));
            color: var(--yc-menu-color, light-dark(#1b1e26, #eceef3));
            box-shadow: var(--yc-menu-shadow, 0 8px 24px #0003);
            font-size: var(--yc-menu-font-size, 0.875rem);
            font-weight: normal;
            line-height: 1.4;
            text-align: start;
            text-transform: none;
            white-space: normal;
            cursor: default;
            user-select: none;
            overscroll-behavior: contain;
            animation: yc-menu-open 0.1s ease-out;
        }
        div :where(.yc-menu-item) {
            display: flex;
            align-items: center;
            gap: 0.6em;
            padding: 0.45em 0.75em;
            border-radius: calc(var(--yc-menu-radius, 8px) - 3px);
            outline: none;
            color: inherit;
            text-decoration: none;
        }
        div :where(.yc-menu-item:focus), div :where(.yc-menu-item[aria-expanded="true"]) {
            background: var(--yc-menu-highlight, light-dark(#e9ebf1, #3a3e49));
        }
        div :where(.yc-menu-item:focus-visible) {
            outline: 2px solid var(--yc-menu-focus, light-dark(#3057d5, #93b0ff));
            outline-offset: -2px;
        }
        div :where(.yc-menu-item[data-destructive]) {
            color: var(--yc-menu-destructive, light-dark(#b3261e, #ffa69e));
        }
        div :where(.yc-menu-item[aria-disabled]), div :where(.yc-menu-label) {
            color: var(--yc-menu-muted, light-dark(#636a79, #a6adbb));
        }
        div :where(.yc-menu-item[aria-checked])::before {
            content: "";
            flex: none;
            box-sizing: border-box;
            width: 0.45em;
            height: 0.8em;
            margin: -0.2em 0.2em 0;
            border: solid;
            border-width: 0 2px 2px 0;
            rotate: 45deg;
        }
        div :where(.yc-menu-item[role="menuitemradio"])::before {
            height: 0.45em;
            margin-top: 0;
            border-width: 0.225em;
            border-radius: 50%;
        }
        div :where(.yc-menu-item[aria-checked="false"])::before {
            visibility: hidden;
        }
        div :where(.yc-menu-item[aria-haspopup])::after {
            content: "";
            flex: none;
            margin-inline-start: auto;
            padding: 0.17em;
            border-block-start: 1.5px solid;
            border-inline-end: 1.5px solid;
            rotate: 45deg;
        }
        div :where(.yc-menu-item[aria-haspopup]:dir(rtl))::after {
            rotate: -45deg;
        }
        div :where(.yc-menu-label) {
            padding: 0.5em 0.88em 0.25em;
            font-size: 0.85em;
            font-weight: 600;
        }
        div :where(.yc-menu-separator) {
            margin: 4px -4px;
            border-top: 1px solid var(--yc-menu-border, light-dark(#d5d8e0, #484d59));
        }
        @keyframes yc-menu-open {
            from { opacity: 0; }
        }
        @media (pointer: coarse) {
            div :where(.yc-menu-item) { padding-block: 0.85em; }
        }
        @media (prefers-reduced-motion: reduce) {
            div:where(.yc-menu) { animation: none; }
        }
        @media (forced-colors: active) {
            div :where(.yc-menu-item:focus) { outline: 2px solid Highlight; outline-offset: -2px; }
            div :where(.yc-menu-item[aria-disabled]) { color: GrayText; }
        }
        "#
    )
}
