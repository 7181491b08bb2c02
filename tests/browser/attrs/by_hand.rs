//! An element with applied attributes is the element that one would write by hand.

use fastrand::Rng;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::*;

#[derive(Clone, Debug)]
struct Given {
    title: Option<&'static str>,
    data: Option<&'static str>,
    class: Option<&'static str>,
    value: Option<&'static str>,
    checked: bool,
    required: bool,
    hidden: bool,
    listens: bool,
}

impl Given {
    fn random(rng: &mut Rng) -> Self {
        let mut text =
            || rng.choice([None, Some(""), Some("a"), Some("b c"), Some("<\"&")]).unwrap();
        let (title, data, class, value) = (text(), text(), text(), text());
        let [checked, required, hidden, listens] = [(); 4].map(|()| rng.bool());
        Self { title, data, class, value, checked, required, hidden, listens }
    }

    fn onclick(&self, log: &Log) -> Option<Callback<MouseEvent>> {
        self.listens.then(|| log.callback("click"))
    }

    fn applied(&self, kind: &'static str, log: &Log) -> Html {
        let Self { title, data, class, value, checked, required, hidden, .. } = *self;
        let first = attrs! { {title} {class} {checked} {required} };
        let second = attrs! { data-x={data} {value} {hidden} onclick={self.onclick(log)} };
        first.merge(second).apply(html! { <input type={kind} class="own" title="own" /> })
    }

    fn by_hand(&self, kind: &'static str, log: &Log) -> Html {
        let Self { title, data, class, value, checked, required, hidden, .. } = *self;
        html! {
            <input type={kind} class={classes!("own", class)} title={title.unwrap_or("own")} data-x={data}
                {value} {checked} {required} {hidden} onclick={self.onclick(log)} />
        }
    }
}

fn input(app: &App) -> HtmlInputElement {
    app.find("input").unchecked_into()
}

fn state(app: &App) -> (Vec<(String, Option<String>)>, String, bool) {
    let input = input(app);
    let names =
        input.get_attribute_names().sort().to_vec().into_iter().map(|it| it.as_string().unwrap());
    let attributes = names.map(|name| (name.clone(), input.get_attribute(&name))).collect();
    (attributes, input.value(), input.checked())
}

#[wasm_bindgen_test]
async fn they_agree_through_random_updates_clicks_and_typing() {
    for seed in 0..40 {
        let (mut rng, logs) = (Rng::with_seed(seed), [Log::default(), Log::default()]);
        let (kind, given) = (if rng.bool() { "text" } else { "checkbox" }, Given::random(&mut rng));
        let (applied, by_hand) =
            (|| given.applied(kind, &logs[0]), || given.by_hand(kind, &logs[1]));
        let mut apps = match rng.bool() {
            true => [App::mount(applied()).await, App::mount(by_hand()).await],
            false => [App::hydrate(applied, |_| ()).await, App::hydrate(by_hand, |_| ()).await],
        };
        let element = input(&apps[0]);
        for step in 0..30 {
            assert_eq!(state(&apps[0]), state(&apps[1]), "seed {seed}, step {step}");
            for app in apps.iter().filter(|_| step % 3 == 0) {
                input(app).set_value("typed");
                app.click("input").await;
            }
            assert_eq!(logs[0].take(), logs[1].take(), "seed {seed}, step {step}");
            let given = Given::random(&mut rng);
            apps[0].render(given.applied(kind, &logs[0])).await;
            apps[1].render(given.by_hand(kind, &logs[1])).await;
        }
        assert_eq!(input(&apps[0]), element);
    }
}
