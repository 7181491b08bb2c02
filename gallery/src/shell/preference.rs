use web_sys::Storage;

/// A choice that belongs to the visitor rather than to a link, so it is kept out of the URL.
pub struct Preference(&'static str);

pub const THEME: Preference = Preference("yew-composition.theme");
pub const SHORTCUTS: Preference = Preference("yew-composition.shortcuts");

impl Preference {
    pub fn get(&self) -> Option<String> {
        storage()?.get_item(self.0).ok()?
    }

    /// Where storage is blocked or full, the choice lasts only until the page is left.
    pub fn set(&self, value: &str) {
        if let Some(storage) = storage() {
            let _ = storage.set_item(self.0, value);
        }
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}
