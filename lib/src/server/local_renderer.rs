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

/// Renders an app to HTML on the current thread, with each content in its outlet.
///
/// Use it in place of `yew::LocalServerRenderer`. Unlike [`ServerRenderer`](super::ServerRenderer),
/// it takes the props directly, and its futures are not `Send`. An app that spawns tasks must be
/// rendered inside a Yew runtime or a Tokio `LocalSet`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
/// use yew_composition::server::LocalServerRenderer;
///
/// #[component]
/// fn App() -> Html {
///     html! {
///         <>
///             <header><HeaderOutlet /></header>
///             <main><HeaderContent><a href="/">{ "Back" }</a></HeaderContent></main>
///         </>
///     }
/// }
///
/// # futures::executor::block_on(async {
/// let html = LocalServerRenderer::<App>::new().render().await;
///
/// let (header, _main) = html.split_once("</header>").unwrap();
/// assert!(header.contains("Back"));
/// # });
/// ```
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
    /// Creates a renderer that gives the app its default props.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<COMP: BaseComponent> LocalServerRenderer<COMP> {
    /// Creates a renderer that gives the app these props.
    pub fn with_props(props: COMP::Properties) -> Self {
        Self { props, hydratable: true }
    }

    /// Sets whether the HTML has the markers that hydration needs. The default is `true`.
    #[must_use]
    pub fn hydratable(self, hydratable: bool) -> Self {
        Self { hydratable, ..self }
    }

    /// Renders the app to HTML, without its title and head contents.
    pub async fn render(self) -> String {
        self.render_with(|stitcher| stitcher.body()).await
    }

    /// Renders the app to HTML, together with its title and head contents.
    pub async fn render_page(self) -> RenderedPage {
        self.render_with(|stitcher| RenderedPage { head: stitcher.head(), body: stitcher.body() })
            .await
    }

    /// Appends the result of [`render`](Self::render) to `output`.
    pub async fn render_to_string(self, output: &mut String) {
        output.push_str(&self.render().await);
    }

    /// Returns the result of [`render`](Self::render) as a stream with one chunk.
    ///
    /// Nothing can be sent earlier, because the last content of a page may belong in the first
    /// outlet.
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

/// The token never leaves the process, and needs no escaping anywhere in HTML.
fn secret_token() -> String {
    format!("@{:016x}{:016x}@", random(), random())
}
