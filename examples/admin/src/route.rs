use yew_router::Routable;

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    List,
    #[at("/projects/:id")]
    Edit { id: u32 },
    #[not_found]
    #[at("/404")]
    NotFound,
}
