//! The panel's state, and its frame.

use std::mem::take;

use gloo::timers::callback::Timeout;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, Node};
use yew::prelude::*;

use super::details::Details;
use super::list::{self, Group, ListOptions, ListView};
use super::outline::Outline;
use super::picker::Picker;
use crate::dom::focus;
use crate::trace::{subject, subjects, InspectorScope, SubjectId, Summary};

/// The open panel reads the app this often. Asking, instead of being told, also catches what only
/// the DOM knows, such as a suspended content, and costs nothing while the panel is closed.
const REFRESH_MS: f64 = 200.0;
/// On a large page it waits longer: this many times as long as the last reading took.
const IDLE_FACTOR: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub(super) struct PanelProps {
    /// Whether it lies over the page and has a button that opens it, or is a block of the page.
    pub is_floating: bool,
    pub scope: Option<InspectorScope>,
}

#[derive(Default)]
pub(super) struct Panel {
    is_open: bool,
    is_on_left: bool,
    options: ListOptions,
    selected: Option<SubjectId>,
    /// `Some` while the developer picks an element on the page.
    picker: Option<Picker>,
    outlined: Vec<Node>,
    groups: Vec<Group>,
    /// `None` if nothing is selected, or what was selected has gone.
    details: Option<Details>,
    next_refresh: Option<Timeout>,
    /// The top-layer element that holds all that lies over the page.
    layer: NodeRef,
    inspect_button: NodeRef,
    pick_button: NodeRef,
    filter_input: NodeRef,
    focus_after_render: Option<NodeRef>,
    /// Whether the next render scrolls the list to the selected row, and focuses that if it is listed.
    reveals_selected_row: bool,
}

pub(super) enum Message {
    Refresh,
    Open,
    Close,
    SwitchSide,
    Filter(String),
    ShowMore(Summary),
    Select(SubjectId),
    OutlineSubject(Option<SubjectId>),
    OutlineNodes(Vec<Node>),
    StartPicking,
    StopPicking,
    PointAt((i32, i32)),
    PickAt((i32, i32)),
}

impl Component for Panel {
    type Message = Message;
    type Properties = PanelProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut panel = Self { is_open: !ctx.props().is_floating, ..Self::default() };
        panel.refresh_soon(ctx);
        panel
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &PanelProps) -> bool {
        self.selected = None;
        self.refresh_soon(ctx);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Refresh => return self.refresh(ctx),
            Message::OutlineSubject(id) => return self.outline(nodes_of(id)),
            Message::OutlineNodes(nodes) => return self.outline(nodes),
            Message::PointAt(point) => {
                let id = self.picker.as_ref().and_then(|picker| picker.subject_at(point));
                return self.outline(nodes_of(id));
            }
            Message::Open => {
                self.is_open = true;
                self.stop_picking();
                self.focus_after_render = Some(self.filter_input.clone());
            }
            Message::Close => {
                self.is_open = false;
                self.stop_picking();
                self.focus_after_render = Some(self.inspect_button.clone());
            }
            Message::SwitchSide => self.is_on_left = !self.is_on_left,
            Message::Filter(filter) => self.options.filter = filter,
            Message::ShowMore(group) => self.options.extra_pages.push(group),
            Message::Select(id) => self.selected = Some(id),
            Message::StartPicking => {
                self.picker = Some(Picker::new(&[]));
                self.focus_after_render = Some(self.pick_button.clone());
            }
            Message::StopPicking => {
                self.stop_picking();
                self.focus_after_render = Some(self.pick_button.clone());
            }
            Message::PickAt(point) => {
                let picked = Picker::new(&subjects(&ctx.props().scope)).subject_at(point);
                self.selected = picked.or(self.selected);
                self.reveals_selected_row = picked.is_some();
                self.is_open = true;
                self.stop_picking();
                self.focus_after_render = Some(self.pick_button.clone());
            }
        }
        self.refresh_soon(ctx);
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let is_floating = ctx.props().is_floating;
        let position = |event: &MouseEvent| (event.client_x(), event.client_y());
        let onpointermove =
            ctx.link().callback(move |it: PointerEvent| Message::PointAt(position(&it)));
        let onclick = ctx.link().callback(move |it: MouseEvent| Message::PickAt(position(&it)));
        let is_picking = self.picker.is_some();
        let onkeydown =
            ctx.link().batch_callback(move |event: KeyboardEvent| match event.key().as_str() {
                "Escape" if is_picking => Some(Message::StopPicking),
                "Escape" if is_floating => Some(Message::Close),
                _ => None,
            });
        let class = classes!(is_floating.then_some("floating"), self.is_on_left.then_some("left"));
        html! {
            <div {class} {onkeydown} dir="ltr" lang="en">
                if !is_floating {
                    { self.panel(ctx) }
                }
                <div class="layer" popover="manual" ref={&self.layer}>
                    // The overlay keeps the click from the app, and works over a disabled control.
                    if is_picking {
                        <div class="overlay" {onpointermove} {onclick} />
                    }
                    if !self.outlined.is_empty() {
                        <Outline nodes={self.outlined.clone()} />
                    }
                    // The panel makes way for picking, as it may cover the element.
                    if is_floating && self.is_open && !is_picking {
                        { self.panel(ctx) }
                    } else if is_floating {
                        { self.launcher(ctx) }
                    }
                </div>
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(layer) = self.layer.cast::<HtmlElement>() {
            // This does nothing if the layer is shown already.
            let _ = layer.show_popover();
        }
        if let Some(element) = self.focus_after_render.take().and_then(|node| node.cast()) {
            focus(&element);
        }
        if take(&mut self.reveals_selected_row) {
            if let Some(row) = self.selected_row() {
                let _ = row.focus();
            }
        }
    }
}

impl Panel {
    /// Reads the app, and schedules the next reading. Returns `true` if anything has changed.
    fn refresh(&mut self, ctx: &Context<Self>) -> bool {
        self.next_refresh = None;
        if !self.is_open && self.picker.is_none() {
            (self.groups, self.details) = (Vec::new(), None);
            return false;
        }
        let start = Date::now();
        let subjects = subjects(&ctx.props().scope);
        if self.picker.is_some() {
            self.picker = Some(Picker::new(&subjects));
        }
        let groups = list::groups(&subjects, &self.options);
        // A panel that is a block of the page always shows something.
        if !ctx.props().is_floating && self.selected.and_then(subject).is_none() {
            self.selected = groups.first().map(|group| group.rows[0].id);
        }
        let details =
            subjects.iter().find(|(id, _)| Some(*id) == self.selected).map(|(_, subject)| {
                let summary = subject.summary();
                let (title, label) = (list::title(&summary), list::label(&**subject));
                Details { title, label, origin: summary.origin, report: subject.report() }
            });
        self.schedule_refresh(ctx, REFRESH_MS.max((Date::now() - start) * IDLE_FACTOR));

        let has_changed = groups != self.groups || details != self.details;
        (self.groups, self.details) = (groups, details);
        has_changed
    }

    /// Reads the app now, and again once the subjects have added the markers that this asked for.
    fn refresh_soon(&mut self, ctx: &Context<Self>) {
        self.refresh(ctx);
        self.schedule_refresh(ctx, 0.0);
    }

    fn schedule_refresh(&mut self, ctx: &Context<Self>, delay_ms: f64) {
        let link = ctx.link().clone();
        let refresh = move || link.send_message(Message::Refresh);
        self.next_refresh = Some(Timeout::new(delay_ms as u32, refresh));
    }

    fn outline(&mut self, nodes: Vec<Node>) -> bool {
        let has_changed = nodes != self.outlined;
        self.outlined = nodes;
        has_changed
    }

    fn selected_row(&self) -> Option<HtmlElement> {
        let subjects = self.filter_input.get()?.parent_element()?;
        Some(subjects.query_selector(":checked").ok()??.unchecked_into())
    }

    fn stop_picking(&mut self) {
        self.picker = None;
        self.outlined.clear();
    }

    fn launcher(&self, ctx: &Context<Self>) -> Html {
        html! {
            <div class="launcher">
                <button type="button" ref={&self.inspect_button}
                    onclick={ctx.link().callback(|_| Message::Open)}>{ "Inspect" }</button>
                { self.pick_button(ctx) }
            </div>
        }
    }

    fn pick_button(&self, ctx: &Context<Self>) -> Html {
        let is_picking = self.picker.is_some();
        let toggle = move |_| if is_picking { Message::StopPicking } else { Message::StartPicking };
        html! {
            <button type="button" class="pick" ref={&self.pick_button} title="Pick an element on the page"
                aria-pressed={is_picking.to_string()} onclick={ctx.link().callback(toggle)}>
                { "Pick" }
            </button>
        }
    }

    fn panel(&self, ctx: &Context<Self>) -> Html {
        let link = ctx.link();
        let oninput = link.callback(|event: InputEvent| {
            Message::Filter(event.target_unchecked_into::<HtmlInputElement>().value())
        });
        let list = ListView {
            groups: &self.groups,
            selected: self.selected,
            onselect: link.callback(Message::Select),
            onpoint: link.callback(Message::OutlineSubject),
            onmore: link.callback(Message::ShowMore),
        };
        html! {
            <aside class="panel" role="complementary" aria-label="Inspector">
                <div class="bar">
                    <h2>{ "Inspector" }</h2>
                    { self.pick_button(ctx) }
                    if ctx.props().is_floating {
                        <button type="button" class="side" onclick={link.callback(|_| Message::SwitchSide)}>
                            { if self.is_on_left { "Move right" } else { "Move left" } }
                        </button>
                        <button type="button" onclick={link.callback(|_| Message::Close)}>{ "Close" }</button>
                    }
                </div>
                <div class="subjects">
                    <input type="text" ref={&self.filter_input} value={self.options.filter.clone()} {oninput}
                        aria-label="Filter" placeholder="Filter by name, text or file" spellcheck="false" />
                    { list.view() }
                </div>
                <section class="details" aria-label="Details" tabindex="0">
                    if let Some(details) = &self.details {
                        // With another key, what was expanded for the last subject is forgotten.
                        <div key={self.selected.unwrap_or_default()}>
                            { details.view(&link.callback(Message::OutlineNodes)) }
                        </div>
                    } else {
                        <p class="note">{ self.hint() }</p>
                    }
                </section>
            </aside>
        }
    }

    /// What stands in place of the details while there are none.
    fn hint(&self) -> &'static str {
        if self.selected.is_some() {
            "What you picked is no longer mounted."
        } else if !self.groups.is_empty() {
            "Choose an entry of the list, or pick an element on the page."
        } else if self.options.filter.is_empty() {
            "No composable component, outlet, published value or row menu is mounted."
        } else {
            "Nothing matches the filter."
        }
    }
}

fn nodes_of(id: Option<SubjectId>) -> Vec<Node> {
    id.and_then(subject).map(|subject| subject.nodes()).unwrap_or_default()
}
