//! Every name and prop that is released, with its type. This file is only ever added to.
#![cfg(not(target_arch = "wasm32"))]
#![allow(clippy::type_complexity, reason = "the types are what is checked")]

use std::fmt::Debug;
use std::rc::Rc;

use futures::Stream;
use yew::html::ImplicitClone;
use yew::platform::Runtime;
use yew::prelude::*;
use yew_composition::composer::ContextComposerProps;
use yew_composition::head::{HeadContentProps, PageTitleProps};
use yew_composition::inspector::{Inspector, InspectorPanel, InspectorPanelProps, InspectorScope};
use yew_composition::menu::{Event, *};
use yew_composition::outlet::{ContentProps, OutletGateProps, OutletProps, OutletScopeProps};
use yew_composition::publish::PublishProps;
use yew_composition::server::{LocalServerRenderer, RenderedPage, ServerRenderer};
use yew_composition::table::{
    ContextMenu, RowBarProps, RowMenuProps, TableActionsProviderProps, TableProps,
};
use yew_composition::{
    attrs, providers, use_callback_ref, use_named_outlet, use_outlet, ActionLabels, Attrs, Chain,
    Column, Content, ContextComposer, Given, Header, HeaderContent, HeaderOutlet, Key, Outlet,
    OutletGate, OutletHandle, OutletKind, OutletMode, OutletScope, Providers, RowActions, RowBar,
    RowMenu, Table, TableActionsProvider, TableRow,
};
use yew_composition::{use_all_published, use_published, HeadContent, Keyed, PageTitle, Publish};

struct Row;

impl TableRow for Row {
    fn key(&self) -> Key {
        0.into()
    }
}

#[derive(Clone, PartialEq, yew_router::Routable)]
enum Route {
    #[at("/")]
    Home,
}

struct Tools;

impl OutletKind for Tools {
    type Args = u8;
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

/// Each of these props has all of these public fields.
macro_rules! shared {
    ($($props:ty),+ => $fields:tt) => { released! { $(=> $props $fields)+ } };
}

/// Each function can be called with these arguments, and gives this result.
macro_rules! functions {
    ($($function:expr => $signature:ty;)+) => { $(const _: $signature = $function;)+ };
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

released! {
    => ContentProps { tag: Option<Text>, class: Classes, attrs: Attrs }
    Outlet<Tools> => OutletProps<u8> { args: Option<u8>, tag: Option<Text>, attrs: Attrs }
    OutletGate => OutletGateProps { open: bool, children: Html }
    => RootProps { open: Option<bool>, side: Side, max: Option<usize>, attrs: Attrs, popup_attrs: Attrs }
    Area => AreaProps { tag: Option<Text>, class: Classes, attrs: Attrs, children: Html }
    => ItemProps { submit: bool }
    => LinkItemProps { rel: Option<Text>, download: Option<Text> }
    RouteItem<Route> => RouteItemProps<Route> { to: Route }
    DialogItem => DialogItemProps {
        label: Text, trigger: Html, dialog_class: Classes, dialog_attrs: Attrs, children: Html
    }
    => SubProps { popup_attrs: Attrs }
    => RowMenuProps<Row> { attrs: Attrs, popup_attrs: Attrs }
    RowBar<Row> => RowBarProps<Row> {
        row: Rc<Row>, max: usize, column: Text, label: Option<Text>, class: Classes,
        popup_class: Classes, attrs: Attrs, popup_attrs: Attrs
    }
    => TableProps<Row> {
        attrs: Attrs, row_attrs: Option<Callback<Rc<Row>, Attrs>>, context_menu: ContextMenu
    }
}

shared!(GroupProps, RadioGroupProps, SeparatorProps => { attrs: Attrs });
shared! {
    ItemProps, LinkItemProps, RouteItemProps<Route>, CheckboxItemProps, RadioItemProps,
    DialogItemProps, SubProps => {
        icon: Html, hint: Option<Text>, disabled: bool, reason: Option<Text>, busy: bool,
        place: Place, class: Classes, attrs: Attrs
    }
}
shared! {
    ItemProps, LinkItemProps, RouteItemProps<Route>, CheckboxItemProps, RadioItemProps => {
        action: Text, confirm: Confirm, text: Option<Text>, children: Html
    }
}

functions! {
    Attrs::merge => fn(Attrs, Attrs) -> Attrs;
    Attrs::apply => fn(&Attrs, Html) -> Html;
    Providers::chain => fn(Providers, Providers) -> Providers;
    Providers::from_iter => fn(Vec<Providers>) -> Providers;

    OutletHandle::is_mounted => fn(&OutletHandle<Tools>) -> bool;
    OutletHandle::content_count => fn(&OutletHandle<Tools>) -> usize;
    OutletHandle::args => fn(&OutletHandle<Tools>) -> Option<&u8>;

    Chain::own => fn(&Chain<RootProps>) -> &Given<RootProps>;
    |chain| chain.providers().rev().len() => fn(&Chain<RootProps>) -> usize;
    |chain| chain.defaults().rev().len() => fn(&Chain<RootProps>) -> usize;
    |chain| chain.links().next_back() => fn(&Chain<RootProps>) -> Option<&Given<RootProps>>;

    Event::action => fn(&Event) -> &str;
    Event::subject => fn(&Event) -> &str;
    Event::checked => fn(&Event) -> Option<bool>;
    Action::new => fn(String, &'static str) -> Action;
    Action::disabled => fn(Action, bool) -> Action;
    Action::destructive => fn(Action, bool) -> Action;
    Action::icon => fn(Action, Html) -> Action;
    Action::hint => fn(Action, String) -> Action;
    Action::reason => fn(Action, String) -> Action;
    Action::busy => fn(Action, bool) -> Action;
    Action::confirm => fn(Action, String) -> Action;
    Action::confirm => fn(Action, &'static str) -> Action;
    Action::confirm => fn(Action, Text) -> Action;
    Action::confirm => fn(Action, Rc<str>) -> Action;
    Action::place => fn(Action, Place) -> Action;
    Action::attrs => fn(Action, Attrs) -> Action;

    |header| Column::new(header, |_| Html::default()) => fn(String) -> Column<Row>;
    Column::actions => fn(String) -> Column<Row>;
    Column::action_bar => fn(String, usize) -> Column<Row>;
    Column::class => fn(Column<Row>, &'static str) -> Column<Row>;
    RowActions::row => fn(&RowActions<Row>) -> &Rc<Row>;
    RowActions::column => fn(&RowActions<Row>) -> &str;
    RowActions::close => fn(&RowActions<Row>);
    RowActions::item => fn(&RowActions<Row>, String, Handler) -> Html;
    RowActions::view => fn(&RowActions<Row>, Handler) -> Html;
    RowActions::edit => fn(&RowActions<Row>, Handler) -> Html;
    RowActions::delete => fn(&RowActions<Row>, Handler) -> Html;
    RowActions::defaults => fn(&RowActions<Row>, Handler, Handler, Handler) -> Html;
    RowActions::inherited => fn(&RowActions<Row>) -> Html;
    RowActions::bind => fn(&RowActions<Row>, Handler) -> Callback<()>;
    RowActions::clone => fn(&RowActions<Row>) -> RowActions<Row>;

    ServerRenderer::new => fn() -> ServerRenderer<Hooks>;
    ServerRenderer::default => fn() -> ServerRenderer<Hooks>;
    ServerRenderer::with_props => fn(fn()) -> ServerRenderer<Hooks>;
    ServerRenderer::with_runtime => fn(ServerRenderer<Hooks>, Runtime) -> ServerRenderer<Hooks>;
    ServerRenderer::hydratable => fn(ServerRenderer<Hooks>, bool) -> ServerRenderer<Hooks>;
    LocalServerRenderer::new => fn() -> LocalServerRenderer<Hooks>;
    LocalServerRenderer::default => fn() -> LocalServerRenderer<Hooks>;
    LocalServerRenderer::with_props => fn(()) -> LocalServerRenderer<Hooks>;
    LocalServerRenderer::hydratable => fn(LocalServerRenderer<Hooks>, bool) -> LocalServerRenderer<Hooks>;
}

#[component]
fn Hooks() -> Html {
    let _: OutletHandle<Tools> = use_outlet::<Tools>();
    let _: OutletHandle<Tools> = use_named_outlet::<Tools>("name");
    let _: NodeRef = use_callback_ref::<web_sys::Element>(Callback::noop());
    let _: Callback<()> = use_close();
    html! { "text" }
}

#[tokio::test]
async fn both_renderers_give_a_string_or_a_stream() {
    async fn text_of(stream: impl Stream<Item = String>) -> String {
        futures::StreamExt::collect(stream).await
    }
    fn sendable<T: Send + Unpin>(stream: T) -> T {
        stream
    }
    let shared = || ServerRenderer::<Hooks>::new().hydratable(false);
    let local = || LocalServerRenderer::<Hooks>::new().hydratable(false);
    let render = async {
        let mut text = shared().render().await + &local().render().await;
        shared().render_to_string(&mut text).await;
        local().render_to_string(&mut text).await;
        text += &text_of(sendable(shared().render_stream())).await;
        text + &text_of(local().render_stream()).await
    };
    assert_eq!(tokio::task::LocalSet::new().run_until(render).await, "text".repeat(6));
}

/// The props of these components are generated, so only `html!` can name them.
macro_rules! with_shared_props {
    ($component:ident $($own:tt)*) => {
        html! {
            <$component label="a" trigger="b" items={vec![Action::new("c", "C")]} disabled=true
                onaction={|_: Event| ()} onopenchange={|_: bool| ()} align={Align::End}
                side={Side::Top} max={1} class="d" popup_class="e" attrs={attrs! { title="f" }}
                popup_attrs={Attrs::default()} empty_label="g" $($own)*>
                <Separator />
            </$component>
        }
    };
}

const _: fn(<Root as BaseComponent>::Properties) -> <Bar as BaseComponent>::Properties = |it| it;
const _: fn() -> [Html; 5] = || {
    [
        with_shared_props!(Root subject="a" id="b" open=true),
        with_shared_props!(Bar subject="a" id="b" open=true),
        with_shared_props!(Provider),
        with_shared_props!(Scoped),
        with_shared_props!(Defaults),
    ]
};

// What converts into the props that have a type of this crate.
const _: fn(String, Text, Option<Text>, Confirm) -> Html = |string, text, optional, confirm| {
    html! { <>
        <Item confirm="Sure?" />
        <Item confirm={string} />
        <Item confirm={&text} />
        <Item confirm={text} />
        <Item confirm={optional} />
        <Item confirm={Some("Sure?")} />
        <Item confirm={Some(String::new())} />
        <Item {confirm} />
        <Table<Row> columns={vec![]} rows={vec![]} context_menu=true />
        <ContextComposer contexts={providers![Words::default()]} />
    </> }
};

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

#[test]
fn the_values_of_the_second_release_keep_theirs() {
    fn is_a_value<T: Clone + Debug + Default + PartialEq>(value: T) {
        assert_eq!(value.clone(), value);
    }
    fn is_a_prop<T: Debug + Default + ImplicitClone + PartialEq>() {
        is_a_value(T::default());
    }
    fn are_variants<T: Copy + Debug + Default + Eq>(default: T, others: &[T]) {
        assert_eq!(T::default(), default);
        assert!(!others.contains(&default));
    }
    fn has<T: Clone + Debug + Eq>() {}
    fn is_a_handle<T: ImplicitClone + PartialEq>() {}
    fn is_debug<T: Debug>() {}

    let words = Words::default().actions("a").empty("b").more("c").cancel("d").row_actions("e");
    is_a_value(words.view("f").edit("g").delete("h").no_rows("i"));
    is_a_prop::<Words>();
    is_a_prop::<Confirm>();
    is_a_prop::<ContextMenu>();
    is_a_prop::<Attrs>();
    is_a_prop::<Providers>();
    are_variants(Place::Auto, &[Place::Bar, Place::Menu]);
    are_variants(Side::Bottom, &[Side::Top, Side::Left, Side::Right]);
    are_variants(Align::Start, &[Align::End]);
    are_variants(OutletMode::Append, &[OutletMode::Replace]);
    has::<(Event, Confirm, Words, Header)>();
    is_a_handle::<OutletHandle<Tools>>();
    is_debug::<(ServerRenderer<Hooks>, LocalServerRenderer<Hooks>)>();
}

#[test]
fn the_look_keeps_the_selectors_of_the_second_release() {
    let classes = "icon hint reason bar more button dialog dialog-title dialog-buttons";
    for class in classes.split(' ').map(|end| format!(".yc-menu-{end}")) {
        let ends_name = |rest: &str| !rest.starts_with(|c: char| c == '-' || c.is_alphanumeric());
        assert!(STYLE_SHEET.split(&class).skip(1).any(ends_name), "{class}");
    }
    for text in ["[data-destructive]", "components.yew-composition"] {
        assert!(STYLE_SHEET.contains(text), "{text}");
    }
}

// The third release.
released! {
    Publish<u8> => PublishProps<u8> { value: u8, order: i32 }
    PageTitle => PageTitleProps { text: Text, order: i32 }
    HeadContent => HeadContentProps { order: i32, children: Html }
    => ItemProps { task: Option<Task> }
    RouteItem<Route, u8, u16> => RouteItemProps<Route, u8, u16> { query: Option<u8>, state: Option<u16> }
    Inspector => () {}
    InspectorPanel => InspectorPanelProps { scope: Option<InspectorScope> }
}

type Work = std::future::Ready<Result<(), std::fmt::Error>>;

functions! {
    Task::new => fn(fn() -> Work) -> Task;
    Action::task => fn(Action, Task) -> Action;
    RowActions::task => fn(&RowActions<Row>, fn(Rc<Row>) -> Work) -> Task;
    Confirm::new => fn(String) -> Confirm;
    Confirm::description => fn(Confirm, &'static str) -> Confirm;
    Action::confirm => fn(Action, Confirm) -> Action;
    Words::retry => fn(Words, String) -> Words;

    ButtonRenderer::new => fn(fn(Button) -> Html) -> ButtonRenderer;
    Button::purpose => fn(&Button) -> Purpose;
    Button::content => fn(&Button) -> Html;
    Button::is_destructive => fn(&Button) -> bool;
    Button::is_busy => fn(&Button) -> bool;
    Button::is_disabled => fn(&Button) -> bool;

    Keyed::rows => fn(Vec<u8>, fn(&u8) -> u32) -> Vec<Rc<Keyed<u8>>>;
    Keyed::key => fn(&Keyed<u8>) -> Key;
    |row| row => fn(&Keyed<u8>) -> &u8;

    RenderedPage::head => fn(&RenderedPage) -> &str;
    RenderedPage::body => fn(&RenderedPage) -> &str;
}

#[component]
fn Readers() -> Html {
    let _: Option<u8> = use_published::<u8>();
    let _: Vec<u8> = use_all_published::<u8>();
    html! { <><PageTitle text="a" /><Publish<u8> value={1} /><HeadContent><meta /></HeadContent></> }
}

#[tokio::test]
async fn both_renderers_give_a_page() {
    let render = async {
        let shared: RenderedPage = ServerRenderer::<Readers>::new().render_page().await;
        [shared, LocalServerRenderer::<Readers>::new().render_page().await]
    };
    for page in tokio::task::LocalSet::new().run_until(render).await {
        assert!(page.head().contains(">a</title>"), "{page:?}");
    }
}

#[test]
fn the_values_of_the_third_release_keep_their_traits() {
    fn is_a_prop<T: Debug + ImplicitClone + PartialEq>() {}
    fn has<T: Clone + Debug + Eq>() {}
    fn is_a_value<T: Clone + Debug + PartialEq>() {}
    fn are_variants<T: Copy + Debug + Eq>(variants: &[T]) {
        assert!(variants.windows(2).all(|pair| pair[0] != pair[1]));
    }

    is_a_prop::<Task>();
    is_a_prop::<ButtonRenderer>();
    is_a_prop::<InspectorScope>();
    has::<(Task, Keyed<u8>, RenderedPage)>();
    is_a_value::<Button>();
    are_variants(&[Purpose::Trigger, Purpose::Action, Purpose::Confirm, Purpose::Cancel]);
    assert_ne!(InspectorScope::default(), InspectorScope::default());
}

#[test]
fn the_look_keeps_the_selectors_of_the_third_release() {
    let classes = ["button-wrapper", "dialog-description", "dialog-error"];
    for text in classes.map(|end| format!(".yc-menu-{end}")) {
        assert!(STYLE_SHEET.contains(&text), "{text}");
    }
    assert!(STYLE_SHEET.contains("[data-primary]"));
}
