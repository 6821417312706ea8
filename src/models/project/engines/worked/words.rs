//! The words of the priority rules' steps: lines of pseudocode, headings and reasons.

messages! { "project":
    line_lft() = "Find each task's latest finish time. The earliest is best.";
    line_slack() = "Find each task's slack = latest start − earliest start. The least is best.";
    line_mts() = "Count the tasks that follow each, directly or not. The most is best.";
    line_grpw() = "Find each task's duration + its direct successors' durations. The greatest is best.";
    line_spt() = "Find each task's duration. The shortest is best.";
    line_lpt() = "Find each task's duration. The longest is best.";
    line_edd() = "Find each task's due date or deadline, its own or passed back from a successor. The earliest is best.";
    line_fifo() = "Find each task's earliest start with nothing in its way. The earliest is best.";
    line_loop() = "While a task is left:";
    line_eligible() = "List the eligible tasks: those whose predecessors are all placed.";
    line_serial() = "Take the best. A tie goes to the task listed first.";
    line_parallel() = "Of those that can start soonest, take the best. A tie goes to the task listed first.";
    line_place() = "Start it as early as it fits.";
    line_place_in_mode() = "Start it as early as it fits, in the mode that ends first and keeps the budgets.";
    heading_lft() = "Latest finish";
    heading_slack() = "Slack";
    heading_mts() = "Successors";
    heading_grpw() = "Positional weight";
    heading_spt() = "Duration";
    heading_edd() = "Due";
    heading_fifo() = "Earliest start";
    heading_start() = "Can start at";
    heading_mode() = "Mode";
    opening(tasks) = "Each of the {tasks} tasks gets its priority once, before any is placed.";
    eligible(count) = "{count} tasks are eligible. Which goes next?";
    alone(task) = "{task} goes next, because it is the only eligible task.";
    soonest(task, start) = "{task} goes next, because it can start at {start}, before any other.";
    by_lft(task, value) = "{task} goes next, because its latest finish time, {value}, is the earliest.";
    by_slack(task, value) = "{task} goes next, because its slack, {value}, is the least.";
    by_mts(task, value) = "{task} goes next, because it has the most successors, {value}.";
    by_grpw(task, value) = "{task} goes next, because its positional weight, {value}, is the greatest.";
    by_spt(task, value) = "{task} goes next, because it is the shortest, at {value}.";
    by_lpt(task, value) = "{task} goes next, because it is the longest, at {value}.";
    by_edd(task, value) = "{task} goes next, because it is due first, at {value}.";
    by_fifo(task, value) = "{task} goes next, because its earliest start, {value}, comes first.";
    of_soonest(task, start, value) = "{task} goes next, because its priority, {value}, is the best of those that can start at {start}.";
    tie(task, other) = "{task} goes next, because it ties with {other} and is listed first.";
    at_once(task, start, end) = "{task} runs from {start} to {end}, as early as its predecessors and its release allow.";
    held_by_resources(task, ready, resources, start, end) = "{task} is ready at {ready} but must wait for {resources} to be free, so it runs from {start} to {end}.";
    held_by_crew(task, ready, skills, start, end) = "{task} is ready at {ready} but must wait for workers who can do {skills}, so it runs from {start} to {end}.";
    held_by_both(task, ready, resources, skills, start, end) = "{task} is ready at {ready} but must wait for {resources} and for workers who can do {skills}, so it runs from {start} to {end}.";
    too_late(task, end, deadline) = "{task} cannot end before {end}, which is after its deadline at {deadline}.";
    no_room(task, names) = "{task} fits nowhere, because no stretch of {names} is left that is long enough.";
}
