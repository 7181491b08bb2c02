use std::fmt;
use std::future::Future;

use futures::channel::oneshot;
use futures::stream::{self, Stream};
use yew::platform::{LocalHandle, Runtime};
use yew::BaseComponent;

use super::{LocalServerRenderer, RenderedPage};

/// Renders an app to HTML on a server, with each content in its outlet.
///
/// Use it in place of `yew::ServerRenderer`, which has the same methods but leaves every outlet
/// with its fallback. The browser hydrates the HTML with Yew's ordinary `hydrate()`. The
/// [guide](crate::server) describes hydration and the limits.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
/// use yew_composition::server::ServerRenderer;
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
/// let html = ServerRenderer::<App>::new().render().await;
///
/// let (header, _main) = html.split_once("</header>").unwrap();
/// assert!(header.contains("Back"));
/// # });
/// ```
pub struct ServerRenderer<COMP: BaseComponent> {
    create_props: Box<dyn Send + FnOnce() -> COMP::Properties>,
    hydratable: bool,
    runtime: Option<Runtime>,
}

impl<COMP: BaseComponent<Properties: Default>> Default for ServerRenderer<COMP> {
    fn default() -> Self {
        Self::with_props(Default::default)
    }
}

impl<COMP: BaseComponent<Properties: Default>> ServerRenderer<COMP> {
    /// Creates a renderer that gives the app its default props.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<COMP: BaseComponent> ServerRenderer<COMP> {
    /// Creates a renderer that gives the app the props that `create_props` returns.
    ///
    /// The closure runs on the thread that renders, so the props need not be `Send`.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew::prelude::*;
    /// # use yew_composition::prelude::*;
    /// # use yew_composition::server::ServerRenderer;
    /// #[derive(PartialEq, Properties)]
    /// struct AppProps {
    ///     path: AttrValue,
    /// }
    /// # #[component]
    /// # fn App(props: &AppProps) -> Html { html! { &props.path } }
    ///
    /// async fn respond(path: String) -> String {
    ///     ServerRenderer::<App>::with_props(move || AppProps { path: path.into() }).render().await
    /// }
    /// ```
    pub fn with_props(create_props: impl 'static + Send + FnOnce() -> COMP::Properties) -> Self {
        Self { create_props: Box::new(create_props), hydratable: true, runtime: None }
    }

    /// Sets the runtime to render on, in place of the current or the default runtime.
    #[must_use]
    pub fn with_runtime(self, runtime: Runtime) -> Self {
        Self { runtime: Some(runtime), ..self }
    }

    /// Sets whether the HTML has the markers that hydration needs. The default is `true`.
    #[must_use]
    pub fn hydratable(self, hydratable: bool) -> Self {
        Self { hydratable, ..self }
    }

    /// Renders the app to HTML, without its title and head contents.
    ///
    /// # Panics
    ///
    /// Panics if a component panics, as Yew's renderer does.
    pub async fn render(self) -> String {
        self.spawn(LocalServerRenderer::render).await
    }

    /// Renders the app to HTML, together with its title and head contents.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew::prelude::*;
    /// # use yew_composition::prelude::*;
    /// # use yew_composition::server::ServerRenderer;
    /// #[component]
    /// fn App() -> Html {
    ///     html! { <><PageTitle text="Users" /><p>{ "Nobody yet" }</p></> }
    /// }
    ///
    /// # futures::executor::block_on(async {
    /// let page = ServerRenderer::<App>::new().render_page().await;
    ///
    /// assert!(page.head().contains("Users</title>"));
    /// assert!(page.body().contains("<p>Nobody yet</p>"));
    /// # });
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if a component panics, as Yew's renderer does.
    pub async fn render_page(self) -> RenderedPage {
        self.spawn(LocalServerRenderer::render_page).await
    }

    /// Appends the result of [`render`](Self::render) to `output`.
    pub async fn render_to_string(self, output: &mut String) {
        output.push_str(&self.render().await);
    }

    /// Returns the result of [`render`](Self::render) as a stream with one chunk.
    ///
    /// Nothing can be sent earlier, because the last content of a page may belong in the first
    /// outlet.
    pub fn render_stream(self) -> impl Send + Unpin + Stream<Item = String> {
        stream::once(Box::pin(self.render()))
    }

    /// Runs `render` on a thread of the runtime, because components are not `Send`.
    async fn spawn<F>(self, render: fn(LocalServerRenderer<COMP>) -> F) -> F::Output
    where
        F: Future<Output: Send> + 'static,
    {
        let Self { create_props, hydratable, runtime } = self;
        let (sender, output) = oneshot::channel();
        let task = move || async move {
            let renderer = LocalServerRenderer::<COMP>::with_props(create_props());
            // Sending fails only if the caller has stopped waiting.
            let _ = sender.send(render(renderer.hydratable(hydratable)).await);
        };
        match (runtime, LocalHandle::try_current()) {
            (None, Some(current)) => current.spawn_local(task()),
            (runtime, _) => runtime.unwrap_or_default().spawn_pinned(task),
        }
        output.await.expect("yew-composition: the server render did not finish, because a component panicked or the \
             runtime was shut down. Look for an earlier panic in the server's log")
    }
}

impl<COMP: BaseComponent> fmt::Debug for ServerRenderer<COMP> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("ServerRenderer<_>")
    }
}
