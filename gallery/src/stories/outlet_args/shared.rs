use yew::prelude::*;
use yew_composition::prelude::*;

const TOOLS: [&str; 4] = ["Crop", "Rotate", "Blur", "Tint"];

/// Buttons for the tools that fit, and a menu of the other tools.
pub fn tools(room: u32, apply: &Callback<String>) -> Html {
    let (shown, folded) = TOOLS.split_at(room as usize);
    let items: Vec<_> = folded.iter().map(|&tool| Menu::Action::new(tool, tool)).collect();
    let onaction = apply.reform(|event: Menu::Event| event.action().to_owned());
    html! {
        <>
            for &tool in shown {
                <button key={tool} onclick={apply.reform(|_| tool.to_owned())}>{ tool }</button>
            }
            <Menu::Root label="More tools" {items} {onaction} />
        </>
    }
}
