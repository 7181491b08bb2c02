use bench_parts::{buttons_in_outlet, run};

fn main() {
    run(|choose| buttons_in_outlet(&choose));
}
