//! A benchmark: `cargo test --release --test rust kitchen::speed -- --ignored --nocapture`.

use dandori::{Run, Settings};
use serde_json::json;

use crate::common::{generate, read};

const REPEATS: usize = 21;

/// The median time of `work`, in milliseconds.
#[allow(clippy::disallowed_types, reason = "a benchmark needs a clock")]
fn median(work: &dyn Fn()) -> f64 {
    let time = |_| {
        let began = std::time::Instant::now();
        work();
        began.elapsed()
    };
    let mut times: Vec<_> = (0..REPEATS).map(time).collect();
    times.sort();
    times[REPEATS / 2].as_secs_f64() * 1000.0
}

#[test]
#[ignore = "a benchmark"]
fn time_grows_with_the_dishes() {
    println!("menu        dishes  hours  simulated (ms)  with the checked answer (ms)");
    // One microwave cannot keep up with the second menu, so its queue grows all the time.
    for (menu, share) in [("A1-A2-B-C", 0.0), ("A1-M", 0.9)] {
        for (dishes, hours) in [(212, 4), (2_120, 40), (16_960, 320)] {
            let options = json!({ "dishes": dishes, "hours": hours, "menu": menu, "microwave_share": share });
            let instance = read(&generate("kitchen", options));
            let simulate = || {
                let mut run = Run::new(&instance, &Settings::default()).unwrap();
                run.advance(f64::INFINITY, &|| 0.0);
                run
            };
            let alone = median(&|| assert!(simulate().is_over()));
            let rows = || simulate().answer().unwrap().outcome.solution.schedule.len();
            let checked = median(&|| assert_eq!(rows(), 5 * dishes));
            println!("{menu:10}  {dishes:6}  {hours:5}  {alone:14.3}  {checked:28.3}");
        }
    }
}
