//! The frame around every page, and what a page can send up to it.

use yew::html::ChildrenProps;
use yew::prelude::*;
use yew_composition::prelude::*;

/// The breadcrumbs are an outlet, because the server's HTML must have them. A published value
/// reaches its readers only in the browser.
pub struct Crumbs;

impl OutletKind for Crumbs {
    type Args = ();
}

/// Publish one to show it above the page.
#[derive(Clone, PartialEq)]
pub struct Alert(pub AttrValue);

#[derive(Clone, PartialEq)]
struct PageName(AttrValue);

#[component]
pub fn Layout(props: &ChildrenProps) -> Html {
    html! { <>
        // A page's own description replaces this one.
        <HeadContent><meta name="description" content="Manage projects and their owners." /></HeadContent>
        <header class="flex min-h-14 items-center justify-between gap-4 border-b border-slate-500/30 px-4">
            <nav aria-label="Breadcrumbs" class="min-w-0">
                <Outlet<Crumbs> tag="ol" class="flex gap-2 *:not-first:truncate *:not-first:before:me-2 *:not-first:before:content-['/']" />
            </nav>
            <HeaderOutlet class="shrink-0" />
        </header>
        <main class="mx-auto max-w-2xl p-4">
            <Alerts />
            { props.children.clone() }
            <p class="mt-8 text-sm">
                { "The server keeps these projects in memory, and refuses to delete the last one." }
            </p>
        </main>
        <PageAnnouncer />
    </> }
}

#[component]
fn Alerts() -> Html {
    let alerts = use_all_published::<Alert>();
    html! {
        <div role="alert">
            for Alert(text) in alerts {
                <p class="mb-4 rounded-lg bg-red-500/10 px-3 py-2 text-red-800 dark:text-red-200">{ text }</p>
            }
        </div>
    }
}

/// A screen reader does not notice by itself that the router has changed the page.
#[component]
fn PageAnnouncer() -> Html {
    let name = use_published::<PageName>().map(|PageName(name)| name);
    html! { <p class="sr-only" aria-live="polite">{ name }</p> }
}

#[derive(PartialEq, Properties)]
pub struct TitleProps {
    pub text: AttrValue,
}

/// Names a page, in the browser's tab and for screen readers.
#[component]
pub fn Title(TitleProps { text }: &TitleProps) -> Html {
    html! { <>
        <PageTitle text={format!("{text} · Admin")} />
        <Publish<PageName> value={PageName(text.clone())} />
    </> }
}

pub fn not_found(heading: &'static str) -> Html {
    html! { <>
        <Title text="Not found" />
        <HeadContent><meta name="robots" content="noindex" /></HeadContent>
        <h1>{ heading }</h1>
    </> }
}
