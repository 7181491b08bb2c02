use stylist::{css, StyleSource};

/// The colours of both themes, and the few styles that every part of the shell shares.
pub fn base() -> StyleSource {
    css!(
        r#"
        --page: light-dark(#f7f8fa, #0e1116);
        --surface: light-dark(#ffffff, #161b22);
        --sunken: light-dark(#f1f3f6, #10141a);
        --line: light-dark(#dfe3e9, #2a313c);
        --edge: light-dark(#8791a0, #687486);
        --text: light-dark(#1a202a, #e6eaf0);
        --muted: light-dark(#545e6e, #9ea9b9);
        --accent: light-dark(#086b50, #56d9ac);
        --accent-soft: light-dark(#e0f4ec, #11302a);
        --on-accent: light-dark(#ffffff, #06231a);
        --warn: light-dark(#854700, #f2bb6d);
        --warn-soft: light-dark(#fdf0d9, #35280f);
        --bad: light-dark(#b3261e, #ff9c94);
        --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
        scroll-padding-top: 7.5rem;

        * { box-sizing: border-box; }
        body {
            margin: 0;
            background: var(--page);
            color: var(--text);
            font: 0.9375rem/1.55 system-ui, sans-serif;
        }
        h1, h2, h3, h4, p, pre, ul, ol { margin: 0; }
        h1, h2, h3, h4 { line-height: 1.25; letter-spacing: -0.012em; font-weight: 650; }
        h1 { font-size: 1.7rem; }
        h2 { font-size: 1.2rem; }
        a { color: var(--accent); text-underline-offset: 0.15em; }
        code, kbd, pre { font-family: var(--mono); font-size: 0.875em; }
        pre { overflow: auto; padding: 0.75rem 1rem; font-size: 0.78rem; line-height: 1.6; }
        pre code { font-size: inherit; }
        kbd { padding: 0.1rem 0.4rem; border: 1px solid var(--line); border-radius: 5px; }
        input, select, button { color: inherit; font: inherit; accent-color: var(--accent); }
        *:where(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 1px; }

        .comment { color: var(--muted); font-style: italic; }
        .keyword { color: light-dark(#a3237e, #f59bd5); }
        .string { color: light-dark(#0a6b3d, #8fdca6); }
        .number { color: var(--warn); }
        .type { color: light-dark(#14579e, #85c2ff); }
        .call { color: light-dark(#633bb8, #c8b0ff); }

        .muted { color: var(--muted); }
        .caption { color: var(--muted); font-size: 0.75rem; font-weight: 600; letter-spacing: 0.02em; }
        .surface { border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
        .scrolls { overflow-x: auto; }
        .icon {
            flex: none;
            width: 1.1em;
            height: 1.1em;
            fill: none;
            stroke: currentColor;
            stroke-width: 2;
            stroke-linecap: round;
            stroke-linejoin: round;
        }
        .control {
            display: inline-flex;
            align-items: center;
            gap: 0.4rem;
            min-height: 2rem;
            padding: 0 0.65rem;
            border: 1px solid var(--line);
            border-radius: 7px;
            background: var(--surface);
            color: var(--text);
            font-size: 0.85rem;
            text-decoration: none;
        }
        input.control, select.control { border-color: var(--edge); }
        button.control:hover, a.control:hover { border-color: var(--accent); cursor: pointer; }
        .control.small { min-height: 1.6rem; padding: 0 0.5rem; font-size: 0.75rem; }
        .control.primary {
            border-color: var(--accent);
            background: var(--accent);
            color: var(--on-accent);
            font-weight: 600;
        }

        @keyframes flash {
            from { background: var(--warn-soft); box-shadow: inset 3px 0 var(--warn); }
        }
        "#
    )
}
