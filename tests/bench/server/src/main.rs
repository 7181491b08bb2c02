//! Renders one page with this library's server renderer and with Yew's, and prints the table.

use std::rc::Rc;
use std::time::Instant;

use yew::prelude::*;
use yew_composition::prelude::*;

const ROUNDS: usize = 101;

struct User(u32);

impl TableRow for User {
    fn key(&self) -> Key {
        self.0.into()
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    rows: u32,
}

/// It is in a form, which is the renderer's slower case: every tag is then looked at.
#[component]
fn Page(props: &PageProps) -> Html {
    let rows: Vec<Rc<User>> = (0..props.rows).map(User).map(Rc::new).collect();
    let columns = vec![
        Column::new("Name", |user: &User| format!("User {}", user.0).into()),
        Column::new("Mail", |user: &User| format!("{}@example.com", user.0).into()),
        Column::actions("Actions"),
    ];
    html! {
        <TableActionsProvider<User> render={|_| Html::default()}>
            <header><HeaderOutlet /></header>
            <form>
                <Table<User> {columns} {rows} />
                for number in 0..5 { <HeaderContent><button>{ number }</button></HeaderContent> }
            </form>
        </TableActionsProvider<User>>
    }
}

/// In milliseconds.
async fn time(rows: u32, is_ours: bool) -> f64 {
    let (start, props) = (Instant::now(), move || PageProps { rows });
    let html = match is_ours {
        true => yew_composition::server::ServerRenderer::<Page>::with_props(props).render().await,
        false => yew::ServerRenderer::<Page>::with_props(props).render().await,
    };
    let elapsed = start.elapsed().as_secs_f64() * 1e3;
    assert_eq!(html.contains(">4</button>"), is_ours);
    elapsed
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    println!("\n| Rows | Ours | `yew::ServerRenderer` | Ratio (quartiles) |\n|---|---|---|---|");
    for rows in [100, 1_000, 10_000] {
        let mut columns: [Vec<f64>; 3] = Default::default();
        for round in 0..ROUNDS {
            let is_ours_first = round % 2 == 0;
            let mut times = [time(rows, is_ours_first).await, time(rows, !is_ours_first).await];
            times.rotate_left(round % 2);
            let figures = [times[0], times[1], times[0] / times[1]];
            columns.iter_mut().zip(figures).for_each(|(column, figure)| column.push(figure));
        }
        let [[_, ours, _], [_, theirs, _], [low, ratio, high]] = columns.map(|mut column| {
            column.sort_by(f64::total_cmp);
            [1, 2, 3].map(|quarter| column[ROUNDS * quarter / 4])
        });
        println!("| {rows} | {ours:.2} ms | {theirs:.2} ms | {ratio:.2}× ({low:.2}–{high:.2}) |");
    }
}
