//! Every name and prop that is released, with its type. This file is only ever added to.
#![cfg(not(target_arch = "wasm32"))]

use std::fmt::Debug;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::prelude::*;
use yew_composition::composer::ContextComposerProps;
use yew_composition::menu::*;
use yew_composition::outlet::{ContentProps, OutletProps, OutletScopeProps};
use yew_composition::table::{RowMenuProps, TableActionsProviderProps, TableProps};
use yew_composition::{
    ActionLabels, Column, Content, ContextComposer, Header, HeaderContent, HeaderOutlet, Key,
    Outlet, OutletMode, OutletScope, RowActions, RowMenu, Table, TableActionsProvider, TableRow,
};

struct Row;

impl TableRow for Row {
    fn key(&self) -> Key {
        0.into()
    }
}

type Text = AttrValue;
type Handler = Callback<Rc<Row>>;

/// Each component takes these props, which have these public fields.
macro_rules! released {
    ($($($component:ty),* => $props:ty { $($field:ident: $type:ty),* })+) => {$(
        $(const _: fn($props) -> <$component as BaseComponent>::Properties = |props| props;)*
        $(const _: fn($props) -> $type = |props| props.$field;)*
    )+};
}

released! {
    Content<Header>, HeaderContent => ContentProps { name: Text, order: i32, inline: bool, children: Html }
    Outlet<Header>, HeaderOutlet => OutletProps<()> {
        name: Text, mode: OutletMode, args: Option<()>, fallback: Html, class: Classes
    }
    OutletScope => OutletScopeProps { children: Html }
    ContextComposer => ContextComposerProps { contexts: yew_composition::Providers, children: Html }
    => RootProps {
        label: Option<Text>, trigger: Html, subject: Text, id: Option<Text>, items: Vec<Action>,
        onaction: Callback<yew_composition::Menu::Event>, onopenchange: Callback<bool>, disabled: bool,
        align: Align, class: Classes, popup_class: Classes, empty_label: Text, children: Html
    }
    Item => ItemProps {
        onselect: Callback<()>, destructive: bool, action: Text, keep_open: bool, disabled: bool,
        text: Option<Text>, class: Classes, children: Html
    }
    LinkItem => LinkItemProps {
        href: Text, target: Option<Text>, onclick: Callback<MouseEvent>, action: Text,
        disabled: bool, text: Option<Text>, class: Classes, children: Html
    }
    CheckboxItem => CheckboxItemProps {
        checked: bool, onchange: Callback<bool>, action: Text, keep_open: bool, disabled: bool,
        text: Option<Text>, class: Classes, children: Html
    }
    RadioItem => RadioItemProps {
        value: Text, action: Text, keep_open: bool, disabled: bool, text: Option<Text>,
        class: Classes, children: Html
    }
    RadioGroup => RadioGroupProps {
        value: Option<Text>, onchange: Callback<Text>, label: Option<Text>, class: Classes, children: Html
    }
    Group => GroupProps { label: Option<Text>, class: Classes, children: Html }
    Separator => SeparatorProps { class: Classes }
    Sub => SubProps {
        label: Text, trigger: Html, disabled: bool, class: Classes, popup_class: Classes, children: Html
    }
    TableActionsProvider<Row> => TableActionsProviderProps<Row> {
        render: Callback<RowActions<Row>, Html>, has_actions: Option<Callback<Rc<Row>, bool>>,
        row_label: Option<Callback<Rc<Row>, Text>>, labels: ActionLabels, children: Html
    }
    RowMenu<Row> => RowMenuProps<Row> {
        row: Rc<Row>, column: Text, label: Option<Text>, trigger: Option<Html>, class: Classes,
        popup_class: Classes
    }
    Table<Row> => TableProps<Row> {
        columns: Vec<Column<Row>>, rows: Vec<Rc<Row>>, onrowclick: Option<Handler>,
        caption: Option<Html>, empty: Html, class: Classes
    }
}

#[test]
fn values_keep_their_traits_and_defaults() {
    fn is_a_value<T: Clone + Debug + Eq>(value: T) {
        assert_eq!(value.clone(), value);
    }
    fn default_of<T: Default + ImplicitClone>() -> T {
        T::default()
    }
    is_a_value(Action::new("a", "A").disabled(true).destructive(true));
    is_a_value(
        default_of::<ActionLabels>().view("a").edit("b").delete("c").trigger("d").empty("e"),
    );
    assert_eq!((Align::default(), OutletMode::default()), (Align::Start, OutletMode::Append));
    assert_eq!(yew::props!(RootProps {}).empty_label, "No actions");
}

#[test]
fn the_look_keeps_its_class_names_and_custom_properties() {
    let classes = ["", "-trigger", "-item", "-group", "-label", "-separator"];
    for class in classes.map(|end| format!(".yc-menu{end} ")) {
        assert!(STYLE_SHEET.contains(&class), "{class}");
    }
    let properties =
        "background color border shadow radius font-size highlight focus muted destructive";
    for property in properties.split(' ') {
        assert!(STYLE_SHEET.contains(&format!("var(--yc-menu-{property},")), "{property}");
    }
}
