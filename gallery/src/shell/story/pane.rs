use stylist::{css, StyleSource};
use yew::prelude::*;

use super::instruments::Instruments;
use super::run::{Mount, Run};
use super::settings::{self, DIRECTION, WIDTH};
use super::source::{FoldedSource, Source};
use super::stage::Stage;
use crate::kit::{Story, Version};
use crate::shell::address::Address;
use crate::shell::wording::counted;

/// The versions side by side, or stacked where they do not fit.
pub fn panes(story: &'static Story, run: &Run, address: &Address) -> Html {
    let values = settings::values(story.controls, address);
    let width = settings::value(&WIDTH, address).parse::<u32>().ok();
    let direction = settings::value(&DIRECTION, address);
    let fewest_lines = story.versions.iter().map(|version| version.lines).min();

    let pane = |(version, mount): (&'static Version, &Mount)| {
        let has_pattern = story.versions.last() == Some(version);
        let is_shortest = story.versions.len() > 1 && Some(version.lines) == fewest_lines;
        html! {
            <section class="pane surface" aria-label={version.title} data-version={version.file()}>
                <div class="about">
                    <h2>{ version.title }</h2>
                    <span class={classes!("lines", is_shortest.then_some("shortest"))}>
                        { counted(version.lines, "line") }
                    </span>
                </div>
                <div class="screen" tabindex={width.map(|_| "0")}>
                    <Stage key={run.number} {version} mount={mount.clone()} values={values.clone()}
                        {width} direction={direction.clone()} />
                </div>
                <p class="explanation muted">{ version.note }</p>
                <Instruments recorder={mount.recorder.clone()}
                    inspector_scope={has_pattern.then(|| mount.inspector_scope.clone())} />
                { sources(version) }
            </section>
        }
    };
    let mut panes: Vec<Html> = story.versions.iter().zip(run.mounts.iter()).map(pane).collect();
    // Only two stand side by side, and the one with the pattern must not be left for below.
    if panes.len() > 2 {
        panes.rotate_right(1);
    }
    let narrowest = format!("--narrowest: {}px", width.map_or(0, |width| width + 2).max(420));
    html! { <div class={style()} style={narrowest}>{ for panes }</div> }
}

fn sources(version: &Version) -> Html {
    if version.inner.is_empty() {
        return html! { <Source file={version.file()} /> };
    }
    html! {
        <div class="files">for file in version.files() { <FoldedSource {file} /> }</div>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, max(var(--narrowest), 34%)), 1fr));
        gap: 1rem;

        .pane {
            display: grid;
            grid-row: span 6;
            grid-template-rows: subgrid;
            grid-template-columns: minmax(0, 1fr);
            gap: 0;
        }
        .pane > * + * { border-top: 1px solid var(--line); }
        .about {
            display: grid;
            grid-template-columns: 1fr auto;
            align-items: center;
            gap: 0.2rem 1rem;
            padding: 0.6rem 1rem;
        }
        .about h2 { font-size: 1rem; }
        .explanation { padding: 0.6rem 1rem; font-size: 0.82rem; }
        .lines {
            padding: 0.05rem 0.6rem;
            border-radius: 1rem;
            background: var(--sunken);
            font-size: 0.8rem;
            font-weight: 600;
        }
        .shortest { background: var(--accent-soft); color: var(--accent); }
        &:has(> :nth-child(3)) .pane pre { max-height: 18rem; }
        details + details { border-top: 1px solid var(--line); }
        summary { padding: 0.4rem 1rem; font-size: 0.85rem; cursor: pointer; }
        .screen { display: grid; overflow-x: auto; background: var(--sunken); }
        "#
    )
}
