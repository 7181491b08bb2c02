use stylist::{css, StyleSource};
use yew::prelude::*;

use crate::kit::{Story, Version};
use crate::shell::address::story_href;
use crate::shell::catalog::Catalog;

/// The lines of each story's first and last version, as a table with bars.
pub fn savings(catalog: &Catalog) -> Html {
    let lengths = catalog.stories().flat_map(|story| story.versions).map(|version| version.lines);
    let longest = lengths.max().unwrap_or(1);
    let bar = |version: &Version, class: &'static str| {
        let style = format!("width: {}%", 80 * version.lines / longest);
        html! { <td><span {class} {style}></span>{ version.lines }</td> }
    };
    let row = |story: &Story| match story.versions {
        [without, .., with] => Some(html! {
            <tr>
                <td><a href={story_href(story)}>{ story.title }</a></td>
                { bar(without, "without") }
                { bar(with, "with") }
            </tr>
        }),
        _ => None,
    };

    html! {
        <div class={classes!("scrolls", style())} tabindex="0">
            <table>
                <thead>
                    <tr>for name in ["Story", "Without the pattern", "With the pattern"] { <th>{ name }</th> }</tr>
                </thead>
                <tbody>{ for catalog.stories().filter_map(row) }</tbody>
            </table>
        </div>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        &.scrolls table { min-width: 0; table-layout: fixed; }
        td + td { white-space: nowrap; font-variant-numeric: tabular-nums; }
        span { display: inline-block; height: 0.6rem; margin-right: 0.5rem; border-radius: 3px; }
        .without { background: var(--edge); }
        .with { background: var(--accent); }
        "#
    )
}
