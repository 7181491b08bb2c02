/// The HTML of an app, in one part for the document's `<head>` and one for its `<body>`.
///
/// [`ServerRenderer::render_page`](super::ServerRenderer::render_page) and
/// [`LocalServerRenderer::render_page`](super::LocalServerRenderer::render_page) return it.
///
/// # Example
///
/// ```
/// use yew_composition::server::RenderedPage;
///
/// fn document(page: &RenderedPage) -> String {
///     format!("<!doctype html><html><head>{}</head><body>{}</body></html>", page.head(), page.body())
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RenderedPage {
    pub(super) head: String,
    pub(super) body: String,
}

impl RenderedPage {
    /// Returns the HTML of the app's [`PageTitle`](crate::PageTitle) and
    /// [`HeadContent`](crate::HeadContent), to put inside `<head>`.
    ///
    /// The string is empty if the app has neither.
    pub fn head(&self) -> &str {
        &self.head
    }

    /// Returns the HTML of the app, to put inside the element that the browser hydrates.
    pub fn body(&self) -> &str {
        &self.body
    }
}
