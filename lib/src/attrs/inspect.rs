//! How the inspector writes `Attrs`.

use super::attribute::{Attribute, Value};
use super::Attrs;
use crate::trace::generated::ValueText;

impl ValueText<'_, Attrs> {
    /// The attributes with their values.
    pub fn text(&self) -> String {
        let written = self.0.attributes().iter().map(|Attribute { name, value }| match value {
            Value::Text(text) => format!("{name}={:?} ", text.as_str()),
            Value::Boolean(is_on) => format!("{name}={is_on} "),
            Value::Property(_) | Value::Listener(_) => format!("{name}={{…}} "),
        });
        format!("attrs! {{ {}}}", String::from_iter(written))
    }
}
