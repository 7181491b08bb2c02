use std::rc::Rc;

use yew::prelude::*;

use super::measure::{fit_soon, BarWatch};
use super::view::{Toolbar, ToolbarView};
use crate::attrs::Attrs;
use crate::menu::accessible_name::name_if_wordless;
use crate::menu::context::Theme;
use crate::menu::handle::MenuMessage;
use crate::menu::root::{root_props_table, Composed, RootProps};
use crate::menu::words::Word;
use crate::placeholder::{is_empty, placeholder};

/// A toolbar that shows items as buttons, and moves those that do not fit into a "More" menu.
///
/// A bar has the same items, props and [providers](crate::menu::Provider) as a
/// [`Root`](crate::menu::Root). The last items move to "More" first, and an item's
/// [`place`](crate::menu::Place) prop overrides that. The bar follows the WAI-ARIA Toolbar pattern:
/// it is one tab stop, and the arrow keys move between its buttons.
///
/// The bar moves items into "More" only when its container lets it shrink. In a flex layout, set
/// `min-width: 0` on each element between the flex container and the bar.
///
/// The props `label`, `id`, `class` and `attrs` apply to the toolbar's element, and `disabled`
/// disables every item. Wherever else the table below names the trigger or the popup, those of
/// "More" are meant.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let bar = html! {
///     <Menu::Bar label="Invoice actions" subject="invoice-7" max={3}>
///         <Menu::Item place={Menu::Place::Bar}>{ "Save" }</Menu::Item>
///         <Menu::Item>{ "Send" }</Menu::Item>
///         <Menu::Item place={Menu::Place::Menu} confirm="Delete it?">{ "Delete" }</Menu::Item>
///     </Menu::Bar>
/// };
/// ```
///
/// # Server rendering
///
/// A server cannot measure the bar, so its HTML has every button that `max` and `place` allow. The
/// bar fits itself after hydration.
#[doc = root_props_table!(root)]
pub type Bar = crate::__private::Root<Composed::Parts, BarView>;

/// The component behind `Menu::Bar`, which receives the merged props.
pub struct BarView {
    toolbar: Toolbar,
    watch: Option<Rc<BarWatch>>,
    theme: Theme,
}

impl Component for BarView {
    type Message = MenuMessage;
    type Properties = RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        let toolbar = Toolbar::new(Rc::default(), ctx.link().callback(|message| message), fit_soon);
        toolbar.menu().set_options(ctx.props().options());
        let rerender = ctx.link().callback(|()| MenuMessage::Render);
        Self { toolbar, watch: None, theme: Theme::new(&ctx.link().clone().into(), rerender) }
    }

    fn update(&mut self, ctx: &Context<Self>, message: MenuMessage) -> bool {
        if let MenuMessage::OpenChange(is_open) = message {
            ctx.props().onopenchange.emit(is_open);
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &RootProps) -> bool {
        let (new, menu) = (ctx.props(), self.toolbar.menu());
        if new.disabled || new.subject != old.subject {
            for submenu in menu.submenus() {
                submenu.close();
            }
        }
        new.update_menu(menu, old);
        if new.disabled != old.disabled {
            self.toolbar.rerender_items();
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        if !ctx.props().is_shown() {
            return self.toolbar.menu().with_actions(placeholder());
        }
        self.toolbar.view(&toolbar_view(ctx.props(), &self.theme), ctx.props().view_items())
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        let element = self.toolbar.menu().root_element();
        if self.watch.as_ref().map(|watch| &watch.element) != element.as_ref() {
            self.watch = element.map(|element| BarWatch::new(self.toolbar.state.clone(), element));
        }
        self.toolbar.rendered();
        if !is_empty(&ctx.props().trigger) {
            let more_label = self.theme.word(Word::More);
            name_if_wordless(&self.toolbar.menu().trigger, &Attrs::default(), &more_label);
        }
        if first_render {
            ctx.props().control_menu(self.toolbar.menu());
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.toolbar.menu().unmount();
    }
}

fn toolbar_view<'a>(props: &'a RootProps, theme: &'a Theme) -> ToolbarView<'a> {
    ToolbarView {
        id: props.id.clone(),
        label: props.label.clone().unwrap_or_else(|| theme.word(Word::Actions)),
        theme,
        class: &props.class,
        attrs: &props.attrs,
        max: props.max,
        trigger: Some(&props.trigger),
        popup_class: &props.popup_class,
        popup_attrs: &props.popup_attrs,
        align: props.align,
        side: props.side,
    }
}
