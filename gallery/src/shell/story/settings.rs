use crate::kit::{Control, ControlKind, ControlSpec, ControlValues};
use crate::shell::address::Address;
use crate::shell::navigation::Navigation;

// The prefix keeps the gallery's own parameters apart from any story's, now and later.
pub const WIDTH: ControlSpec =
    Control::choice("view.width", "Width", &["auto", "320", "375", "768", "1024"]).spec;
pub const DIRECTION: ControlSpec = Control::choice("view.dir", "Direction", &["ltr", "rtl"]).spec;
pub const CHANGES: ControlSpec =
    Control::choice("view.changes", "Changes", &["off", "side-by-side", "unified"]).spec;
pub const INSPECTOR: ControlSpec = Control::boolean("view.inspector", "Inspector", false).spec;

/// The control's value in the URL, or its default where that is missing or not accepted.
pub fn value(control: &ControlSpec, address: &Address) -> String {
    let given = address.get(control.name).filter(|value| control.accepts(value));
    given.map_or_else(|| control.default_value(), str::to_owned)
}

pub fn values(controls: &[ControlSpec], address: &Address) -> ControlValues {
    ControlValues(controls.iter().map(|control| (control.name, value(control, address))).collect())
}

/// A story's controls, and those that every story has.
pub fn with_view(controls: &[ControlSpec]) -> impl Iterator<Item = &ControlSpec> {
    controls.iter().chain(&[WIDTH, DIRECTION, CHANGES, INSPECTOR])
}

/// A sentence for each value in the URL that is not accepted.
pub fn complaints(controls: &[ControlSpec], address: &Address) -> Vec<String> {
    with_view(controls)
        .filter(|control| address.get(control.name).is_some_and(|value| !control.accepts(value)))
        .map(|control| {
            let (name, requirement) = (control.name, control.requirement());
            format!("The link's “{name}” must be {requirement}, so the default is used.")
        })
        .collect()
}

/// Writes a value to the address. Defaults are left out, to keep links short.
pub fn write(control: &ControlSpec, value: &str, address: &mut Address) {
    address.set(control.name, (value != control.default_value()).then(|| value.to_owned()));
}

/// Changes a control for the visitor. Back undoes a whole stretch of typing at once.
pub fn change(control: &ControlSpec, value: &str, navigation: &Navigation) {
    let is_typed = matches!(control.kind, ControlKind::Text { .. } | ControlKind::Number { .. });
    navigation.edit(is_typed.then_some(control.name), &|address| write(control, value, address));
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROWS: ControlSpec = Control::number("rows", "Rows", 3, [1, 9]).spec;

    #[test]
    fn a_bad_value_gives_the_default_and_a_complaint() {
        let address = Address::parse("#/a?rows=10&view.dir=rtl&other=x");
        assert_eq!([value(&ROWS, &address), value(&DIRECTION, &address)], ["3", "rtl"]);
        assert_eq!(
            complaints(&[ROWS], &address),
            ["The link's “rows” must be a whole number from 1 to 9, so the default is used."]
        );
    }

    #[test]
    fn a_default_is_left_out_of_the_address() {
        let mut address = Address::parse("#/a?rows=5");
        write(&ROWS, "3", &mut address);
        assert_eq!(address.href(), "#/a");
    }
}
