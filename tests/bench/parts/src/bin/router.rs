use bench_parts::{items, run, Route};
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

fn main() {
    run(|choose| {
        html! {
            <BrowserRouter>
                <Link<Route> to={Route::Help}>{ "Help" }</Link<Route>>
                <Menu::Root>{ items(&choose) }</Menu::Root>
            </BrowserRouter>
        }
    });
}
