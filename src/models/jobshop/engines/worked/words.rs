//! What the job shop adds to the words of the dispatching rules' steps.

messages! { "jobshop":
    line_loop() = "While an operation is left:";
    line_alone() = "Go to the next time when a free machine has a queue. If one job waits, start it.";
    heading_standard_time() = "Standard time";
    opening(operations) = "Every machine is free, and there are {operations} operations to place.";
    opening_staffed(operations) = "The roster is fixed first, with the fastest workers on the busiest machines; then there are {operations} operations to place.";
    instant(job, step, time) = "Step {step} of {job} takes no time, so it is done at {time} without a machine.";
}
