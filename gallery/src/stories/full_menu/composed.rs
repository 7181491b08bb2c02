use yew::prelude::*;
use yew_composition::prelude::*;

use super::{DISABLED, LABEL};
use crate::kit::{component, use_control, use_log};

#[component]
pub fn App() -> Html {
    let (text, disabled) = (use_control(LABEL), use_control(DISABLED));
    let onaction = use_log().reform(|event: Menu::Event| event.action().to_owned());
    let (ruler, zoom) = (use_state(|| false), use_state(|| AttrValue::from("100%")));
    let (set_ruler, set_zoom) = (ruler.setter(), zoom.setter());
    let label = if text.trim().is_empty() { "Menu".to_owned() } else { text };

    html! {
        <div class="page">
            <div class="actions">
                <Menu::Root trigger={html! { format!("{label} ▾") }} {label} {disabled} {onaction}>
                    <Menu::Item action="rename">{ "Rename" }</Menu::Item>
                    <Menu::Item action="print" disabled=true>{ "Print" }</Menu::Item>
                    <Menu::Sub label="Share">
                        <Menu::Item action="mail">{ "By mail" }</Menu::Item>
                        <Menu::Item action="link">{ "As a link" }</Menu::Item>
                    </Menu::Sub>
                    <Menu::Separator />
                    <Menu::CheckboxItem checked={*ruler} onchange={move |on| set_ruler.set(on)}>
                        { "Show ruler" }
                    </Menu::CheckboxItem>
                    <Menu::RadioGroup label="Zoom" value={&*zoom}
                        onchange={move |value| set_zoom.set(value)}>
                        <Menu::RadioItem value="100%">{ "100%" }</Menu::RadioItem>
                        <Menu::RadioItem value="200%">{ "200%" }</Menu::RadioItem>
                    </Menu::RadioGroup>
                    <Menu::Separator />
                    <Menu::Group label="More">
                        <Menu::LinkItem href="#/guides/menu">{ "Read the guide" }</Menu::LinkItem>
                        <Menu::Item action="delete" destructive=true>{ "Delete" }</Menu::Item>
                    </Menu::Group>
                </Menu::Root>
            </div>
            <p class="panel">
                { format!("The ruler is {}, and the zoom is {}.", on_or_off(*ruler), *zoom) }
            </p>
        </div>
    }
}

fn on_or_off(on: bool) -> &'static str {
    if on {
        "on"
    } else {
        "off"
    }
}
