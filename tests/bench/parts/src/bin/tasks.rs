use bench_parts::{items, run};
use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    run(|choose| {
        let task = Menu::Task::new(|| async { Err("Refused") });
        html! {
            <Menu::Root>
                { items(&choose) }
                <Menu::Item confirm="Sure?" {task}>{ "Reset" }</Menu::Item>
                <Menu::DialogItem label="About">{ "Version 1" }</Menu::DialogItem>
            </Menu::Root>
        }
    });
}
