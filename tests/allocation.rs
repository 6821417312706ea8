//! The GA's inner loop allocates nothing. This has a binary of its own for its allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use dandori::{Instance, Run, Settings};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator as it came.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn the_genetic_algorithms_allocate_nothing_while_they_run() {
    let options = serde_json::json!({ "machines": 10, "workforce": "classes", "due_factor": 1 });
    let text = dandori::generate("jobshop", options.as_object().unwrap(), None).unwrap();
    let shop = Instance::read(&text.as_str().into()).unwrap();
    for algorithm in ["pga", "oga"] {
        let settings =
            Settings { algorithm: Some(algorithm.into()), evaluations: Some(5_000), ..Settings::default() };
        let mut run = Run::new(&shop, &settings).unwrap();
        let before = ALLOCATIONS.get();
        run.advance(f64::INFINITY, &|| 0.0);
        assert!(before > 0);
        assert_eq!(ALLOCATIONS.get(), before);
        assert_eq!(run.answer().unwrap().outcome.run.unwrap().evaluations, 5_000);
    }
}
