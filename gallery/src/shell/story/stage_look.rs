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
        --yc-menu-font-size: 0.85rem;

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
        .card.wrapping { flex-wrap: wrap; }
        .question, .toast { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.4rem; }
        .question { width: 100%; padding: 0.4rem 0 0.2rem; border-top: 1px solid var(--line); }
        .toast {
            padding: 0.5rem 0.7rem;
            border: 1px solid var(--bad);
            border-radius: 8px;
            background: var(--surface);
            box-shadow: 0 6px 16px -6px #0005;
        }
        .note { padding: 0.35rem 0.7rem; border-radius: 6px; background: var(--warn-soft); color: var(--warn); }
        .tag { padding: 0.15rem 0.7rem; border-radius: 1rem; background: var(--accent-soft); color: var(--accent); }
        .page > [role="status"]:empty { position: absolute; }
        .sepia { background: light-dark(#f6ead2, #33291a); }
        .ocean { background: light-dark(#dcecfb, #12283d); }

        button:not([role]):not([class*="yc-"]) {
            min-height: 1.85rem;
            padding: 0 0.75em;
            border: 1px solid var(--edge);
            border-radius: 6px;
            background: var(--surface);
            cursor: pointer;
        }
        button:not([role]):not([class*="yc-"]):hover { border-color: var(--accent); }
        button:not([role]):not([class*="yc-"]):disabled { opacity: 0.45; cursor: not-allowed; }
        button.small { font-size: 0.72rem; }
        button.large { font-size: 1.1rem; line-height: 2.2; }
        button.bold { font-weight: 700; }
        button.danger { color: var(--bad); }
        button.round:not([role]):not([class*="yc-"]) { border-radius: 2rem; }

        button[aria-pressed="true"]:not([role]):not([class*="yc-"]) { background: var(--accent-soft); color: var(--accent); }

        header.tight { flex-wrap: nowrap; }
        header.tight h3, .card h3 { flex: none; }
        .spread { display: flex; align-items: center; justify-content: space-between; }
        .panel table { margin-inline: -0.7rem; width: calc(100% + 1.4rem); }
        .room { flex: 1; justify-content: end; min-width: 0; }
        .crumbs { display: flex; flex-wrap: wrap; padding: 0; list-style: none; }
        .crumbs li + li::before { content: "›"; padding: 0 0.45rem; color: var(--muted); }
        .crumbs li:last-child { font-weight: 650; }
        nav.page { display: flex; padding-block: 0.5rem 0; }
        [hidden].panel { display: none; }
        label { display: flex; align-items: center; gap: 0.5rem; }
        label input:not([type="checkbox"]) {
            flex: 1;
            width: 7.5rem;
            min-height: 1.85rem;
            padding: 0 0.5em;
            border: 1px solid var(--edge);
            border-radius: 6px;
            background: var(--surface);
        }
        label input:user-invalid { border-color: var(--bad); }
        dialog form { display: grid; gap: 0.75rem; }
        dialog .actions { justify-content: end; }
        dialog:not([class]) {
            width: 20rem;
            padding: 1.25rem;
            border: 1px solid var(--line);
            border-radius: 12px;
            background: var(--surface);
            color: inherit;
        }
        dialog:not([class])::backdrop { background: #0006; }
        dialog:not([class]) h2 { margin-bottom: 1em; font-size: 1rem; }
        [role="tooltip"] { justify-self: start; padding: 0.2rem 0.6rem; border-radius: 6px; background: var(--text); color: var(--page); }
        .show-ids [data-testid]::after { content: attr(data-testid); margin-inline-start: 0.6em; color: var(--accent); font: 0.7rem var(--mono); }

        td .actions, td .yc-menu-bar { flex-wrap: nowrap; justify-content: start; white-space: nowrap; }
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
