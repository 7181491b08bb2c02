/// The HTML of an app, for both parts of a document. `render_page` gives one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RenderedPage {
    pub(super) head: String,
    pub(super) body: String,
}

impl RenderedPage {
    /// The app's title and head contents, to put inside `<head>`. It is empty if the app has none.
    pub fn head(&self) -> &str {
        &self.head
    }

    /// What `render` gives, to put inside the element that the app hydrates.
    pub fn body(&self) -> &str {
        &self.body
    }
}
