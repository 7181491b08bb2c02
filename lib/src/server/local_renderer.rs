use std::fmt;
use std::rc::Rc;

use futures::stream::{self, Stream};
use yew::context::ContextProviderProps;
use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::random::random;
use super::stitch::Stitcher;
use super::RenderedPage;
use crate::outlet::prerender::{Part, Prerender};

/// `yew::LocalServerRenderer`, with each outlet's contents in the HTML. It renders on the current
/// thread, so its props need not be `Send`.
pub struct LocalServerRenderer<COMP: BaseComponent> {
    props: COMP::Properties,
    hydratable: bool,
}

impl<COMP: BaseComponent<Properties: Default>> Default for LocalServerRenderer<COMP> {
    fn default() -> Self {
        Self::with_props(Default::default())
    }
}

impl<COMP: BaseComponent<Properties: Default>> LocalServerRenderer<COMP> {
    /// A renderer with default props.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<COMP: BaseComponent> LocalServerRenderer<COMP> {
    /// A renderer with these props.
    pub fn with_props(props: COMP::Properties) -> Self {
        Self { props, hydratable: true }
    }

    /// Whether the HTML has the markers that hydration needs. It has by default.
    #[must_use]
    pub fn hydratable(self, hydratable: bool) -> Self {
        Self { hydratable, ..self }
    }

    /// The HTML of the app, without its title and head contents.
    pub async fn render(self) -> String {
        self.render_with(|stitcher| stitcher.body()).await
    }

    /// The HTML of the app, and of its title and head contents.
    pub async fn render_page(self) -> RenderedPage {
        self.render_with(|stitcher| RenderedPage { head: stitcher.head(), body: stitcher.body() })
            .await
    }

    /// Appends the HTML to `output`.
    pub async fn render_to_string(self, output: &mut String) {
        output.push_str(&self.render().await);
    }

    /// The HTML as one chunk, as the last content of a page may belong in its first outlet.
    pub fn render_stream(self) -> impl Stream<Item = String> {
        stream::once(self.render())
    }

    async fn render_with<T>(self, write: fn(&Stitcher) -> T) -> T {
        let context = Prerender { token: secret_token().into(), parts: Rc::default() };
        let app = VComp::new::<COMP>(Rc::new(self.props), None).into();
        let children = context.mark(Part::Page, app);
        let props = ContextProviderProps { context: context.clone(), children };
        let renderer = yew::LocalServerRenderer::<ContextProvider<Prerender>>::with_props(props);
        let marked = renderer.hydratable(self.hydratable).render().await;
        write(&Stitcher::new(&marked, &context.token, &context.parts.take(), self.hydratable))
    }
}

impl<COMP: BaseComponent> fmt::Debug for LocalServerRenderer<COMP> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("LocalServerRenderer<_>")
    }
}

/// It never leaves the process, and needs no escaping anywhere in HTML.
fn secret_token() -> String {
    format!("@{:016x}{:016x}@", random(), random())
}
