use stylist::{css, StyleSource};

/// The look of the sample apps. It styles plain elements and a few class names, so that the
/// stories' source is about the pattern and not about CSS. Menus keep the library's own look.
pub fn style() -> StyleSource {
    css!(
        r#"
        min-width: 0;
        min-height: 10.5rem;
        background: var(--page);
        box-shadow: 0 0 0 1px var(--line);
        font-size: 0.85rem;
        overflow-wrap: anywhere;

        header, nav, .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem; }
        header {
            justify-content: space-between;
            min-height: 3.1rem;
            padding: 0.5rem 1rem;
            border-bottom: 1px solid var(--line);
            background: var(--surface);
        }
        nav a { padding: 0.25rem 0.3rem; }
        h3 { font-size: 1rem; }
        h4 { font-size: 0.85rem; }
        .page, .panel { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
        .page { padding: 1rem; }
        .panel, .card, .scroller {
            border: 1px solid var(--line);
            border-radius: 8px;
            background: var(--surface);
        }
        .panel { align-content: start; padding: 0.75rem; }
        .columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: 0.75rem; }
        .cards { display: grid; align-content: start; gap: 0.4rem; padding: 0; }
        .card {
            display: flex;
            align-items: center;
            justify-content: space-between;
            gap: 0.5rem;
            padding: 0.4rem 0.7rem;
        }
        .note { padding: 0.35rem 0.7rem; border-radius: 6px; background: var(--warn-soft); color: var(--warn); }
        .tag { padding: 0.15rem 0.7rem; border-radius: 1rem; background: var(--accent-soft); color: var(--accent); }
        .sepia { background: light-dark(#f6ead2, #33291a); }
        .ocean { background: light-dark(#dcecfb, #12283d); }

        button:not([role]):not([aria-haspopup]) {
            min-height: 1.85rem;
            padding: 0 0.75em;
            border: 1px solid var(--edge);
            border-radius: 6px;
            background: var(--surface);
            cursor: pointer;
        }
        button:not([role]):not([aria-haspopup]):hover { border-color: var(--accent); }
        button:not([role]):not([aria-haspopup]):disabled { opacity: 0.45; cursor: not-allowed; }
        button.small { font-size: 0.72rem; }
        button.large { font-size: 1.1rem; line-height: 2.2; }
        button.bold { font-weight: 700; }
        button.danger { color: var(--bad); }
        button.round:not([role]):not([aria-haspopup]) { border-radius: 2rem; }

        .scroller { max-height: 15.5rem; overflow: auto; }
        table { width: 100%; border-collapse: collapse; overflow-wrap: normal; }
        caption { padding: 0.5rem 0.7rem 0; font-weight: 650; text-align: start; }
        th, td { padding: 0.3rem 0.7rem; text-align: start; }
        thead { color: var(--muted); font-size: 0.78rem; }
        tbody tr, tfoot tr { border-top: 1px solid var(--line); }
        tfoot { background: var(--accent-soft); font-weight: 600; }
        "#
    )
}
