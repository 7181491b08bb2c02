use std::fmt;
use std::future::Future;

use futures::channel::oneshot;
use futures::stream::{self, Stream};
use yew::platform::{LocalHandle, Runtime};
use yew::BaseComponent;

use super::{LocalServerRenderer, RenderedPage};

/// `yew::ServerRenderer`, with each outlet's contents in the HTML. The [module](super) has an
/// example.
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
    /// A renderer with default props.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<COMP: BaseComponent> ServerRenderer<COMP> {
    /// A renderer with the props that `create_props` makes, on the thread that renders.
    pub fn with_props(create_props: impl 'static + Send + FnOnce() -> COMP::Properties) -> Self {
        Self { create_props: Box::new(create_props), hydratable: true, runtime: None }
    }

    /// Renders on this runtime, in place of the current or the default one.
    #[must_use]
    pub fn with_runtime(self, runtime: Runtime) -> Self {
        Self { runtime: Some(runtime), ..self }
    }

    /// Whether the HTML has the markers that hydration needs. It has by default.
    #[must_use]
    pub fn hydratable(self, hydratable: bool) -> Self {
        Self { hydratable, ..self }
    }

    /// The HTML of the app, without its title and head contents.
    ///
    /// # Panics
    ///
    /// As Yew's does, if a component panics.
    pub async fn render(self) -> String {
        self.spawn(LocalServerRenderer::render).await
    }

    /// The HTML of the app, and of its title and head contents.
    ///
    /// # Panics
    ///
    /// If a component panics.
    pub async fn render_page(self) -> RenderedPage {
        self.spawn(LocalServerRenderer::render_page).await
    }

    /// Appends the HTML to `output`.
    pub async fn render_to_string(self, output: &mut String) {
        output.push_str(&self.render().await);
    }

    /// The HTML as one chunk, as the last content of a page may belong in its first outlet.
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
            // It fails only if the caller has stopped waiting.
            let _ = sender.send(render(renderer.hydratable(hydratable)).await);
        };
        match (runtime, LocalHandle::try_current()) {
            (None, Some(current)) => current.spawn_local(task()),
            (runtime, _) => runtime.unwrap_or_default().spawn_pinned(task),
        }
        output.await.expect("a component panicked while it was rendered on the server")
    }
}

impl<COMP: BaseComponent> fmt::Debug for ServerRenderer<COMP> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("ServerRenderer<_>")
    }
}
