use stylist::{css, StyleSource};

/// Running text, as Markdown gives it.
pub fn style() -> StyleSource {
    css!(
        r#"
        max-width: 56rem;
        margin: 0.5rem auto;

        h2 { margin-top: 2.25rem; }
        h3 { margin-top: 1.5rem; font-size: 1rem; }
        p, ul, ol, pre, .scrolls { margin-top: 0.9rem; }
        li { margin-top: 0.35rem; }
        p, li { overflow-wrap: anywhere; }
        code { padding: 0.1em 0.3em; border-radius: 4px; background: light-dark(#e9ecf1, #222933); }
        pre code { padding: 0; background: none; }
        pre, .scrolls { border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
        table { width: 100%; min-width: 34rem; border-collapse: collapse; font-size: 0.875rem; }
        th, td { padding: 0.5rem 0.85rem; text-align: start; vertical-align: top; }
        thead { color: var(--muted); font-size: 0.78rem; }
        tbody tr { border-top: 1px solid var(--line); }
        .links { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
        "#
    )
}
