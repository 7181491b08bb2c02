//! Renders pages with this library's server renderer and with Yew's, and prints the table.

use std::rc::Rc;
use std::time::Instant;

use yew::prelude::*;
use yew_composition::prelude::*;
use yew_composition::server::ServerRenderer;

const ROUNDS: usize = 101;

struct User(u32);

impl TableRow for User {
    fn key(&self) -> Key {
        self.0.into()
    }
}

/// Where the page has a form. It decides how much of the HTML our renderer has to read.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    AroundAll,
    /// The slowest case: every tag of the table is read, and the page is hashed.
    AfterTable,
    None,
}

#[derive(Clone, Copy, PartialEq, Properties)]
struct PageProps {
    rows: u32,
    form: Form,
}

#[component]
fn Page(props: &PageProps) -> Html {
    let rows: Vec<Rc<User>> = (0..props.rows).map(User).map(Rc::new).collect();
    let columns = vec![
        Column::new("Name", |user: &User| format!("User {}", user.0).into()),
        Column::new("Mail", |user: &User| format!("{}@example.com", user.0).into()),
        Column::actions("Actions"),
    ];
    let table = html! { <Table<User> {columns} {rows} /> };
    let contents = html! {
        for number in 0..5 { <HeaderContent><button>{ number }</button></HeaderContent> }
    };
    let main = match props.form {
        Form::AroundAll => html! { <form>{ table }{ contents }</form> },
        Form::AfterTable => html! { <>{ table }<form id="edit">{ contents }</form></> },
        Form::None => html! { <>{ table }{ contents }</> },
    };
    html! {
        <TableActionsProvider<User> render={|_| Html::default()}>
            <header><HeaderOutlet /></header>
            { main }
        </TableActionsProvider<User>>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Renderer {
    Yew,
    Ours,
    OursWithHead,
}

/// In milliseconds.
async fn time(renderer: Renderer, page: PageProps) -> f64 {
    let (start, props) = (Instant::now(), move || page);
    let finish = |html: &str| {
        let elapsed = start.elapsed().as_secs_f64() * 1e3;
        assert_eq!(html.contains(">4</button>"), renderer != Renderer::Yew);
        elapsed
    };
    match renderer {
        Renderer::Yew => finish(&yew::ServerRenderer::<Page>::with_props(props).render().await),
        Renderer::Ours => finish(&ServerRenderer::<Page>::with_props(props).render().await),
        Renderer::OursWithHead => {
            finish(ServerRenderer::<Page>::with_props(props).render_page().await.body())
        }
    }
}

fn quartiles(mut figures: Vec<f64>) -> [f64; 3] {
    figures.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| figures[figures.len() * quarter / 4])
}

async fn print_row(label: &str, renderer: Renderer, page: PageProps) {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    for round in 0..ROUNDS {
        if round % 2 == 0 {
            ours.push(time(renderer, page).await);
            theirs.push(time(Renderer::Yew, page).await);
        } else {
            theirs.push(time(Renderer::Yew, page).await);
            ours.push(time(renderer, page).await);
        }
    }
    let [low, ratio, high] = quartiles(ours.iter().zip(&theirs).map(|(a, b)| a / b).collect());
    let ([_, ours, _], [_, theirs, _]) = (quartiles(ours), quartiles(theirs));
    println!(
        "| {label} | {} rows | {ours:.2} ms | {theirs:.2} ms | {ratio:.2}× ({low:.2}–{high:.2}) |",
        page.rows
    );
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    println!("\n| Page | Table | Ours | `yew::ServerRenderer` | Ratio (quartiles) |");
    println!("|---|---|---|---|---|");
    for (label, renderer, rows, form) in [
        ("In a form", Renderer::Ours, 100, Form::AroundAll),
        ("In a form", Renderer::Ours, 1_000, Form::AroundAll),
        ("In a form", Renderer::Ours, 10_000, Form::AroundAll),
        ("In a form, by `render_page`", Renderer::OursWithHead, 1_000, Form::AroundAll),
        ("With a form after the table", Renderer::Ours, 1_000, Form::AfterTable),
        ("With no form", Renderer::Ours, 1_000, Form::None),
    ] {
        print_row(label, renderer, PageProps { rows, form }).await;
    }
}
