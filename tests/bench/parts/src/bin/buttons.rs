use bench_parts::{buttons, run};

fn main() {
    run(|choose| buttons(&choose));
}
