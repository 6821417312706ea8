//! The words of the methods' steps: lines of pseudocode, headings and reasons.

messages! { "machines":
    // Why a method cannot run.
    needs_one_machine() = "This method is for one machine.", "Choose another, such as auto.";
    needs_moore() = "Moore's method is for one machine without precedences.", "Choose another, such as auto.";
    needs_preemption() = "This method interrupts jobs.", "Add preempt = true, or choose spt.";
    needs_mcnaughton() = "McNaughton's rule is for identical machines with preemption, and without releases or precedences.", "Add preempt = true, or choose another method.";
    needs_johnson() = "Johnson's rule is for a flow shop of two or three machines.", "For more machines, choose cds or neh.";
    needs_flow() = "This method is for a flow shop of two or more machines.", "Choose another, such as auto.";
    needs_lapt() = "This rule is for an open shop of two machines.", "Choose another, such as auto.";
    needs_branching(jobs, operations) = "This branch and bound is for one machine or a flow shop, of up to {jobs} jobs and {operations} operations.", "Choose auto.";
    needs_subsets(jobs) = "This dynamic program is for one machine without releases or setups, and up to {jobs} jobs.", "Choose auto.";

    // What several methods say.
    opening(jobs) = "Nothing is decided yet. The count of jobs is {jobs}.";
    cut_short() = "The steps stop here, because there would be too many to read. The method itself goes on to its result.";
    line_while_left() = "While a job is left:";
    title_order() = "Order";
    title_to_come() = "To come";
    heading_total() = "Total time";
    heading_makespan() = "Makespan";
    heading_value(symbol) = "{symbol}";

    // Dispatching.
    line_free_machine() = "Go to the next time when a machine is free and a job is available. If there is one job, start it.";
    line_first_machine() = "Go to the next time when the first machine is free and a job is available. A job's time is its total on all machines.";
    line_static_ratio() = "If several wait, compare critical ratio = due date ÷ time, as it was at time 0. The least is best.";
    line_lapt() = "If several wait, compare the time that each has left on the other machine. The longest is best.";
    heading_elsewhere() = "Left on the other";
    by_lapt(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because it has the most time left on the other machine, {value}.";

    // With preemption.
    line_each_event() = "Whenever a job is released or ends:";
    line_list_available() = "List the available jobs, with those that are running.";
    line_run_earliest() = "Give each machine one, the earliest due first. A tie goes to the job listed first.";
    line_run_shortest() = "Give each machine one, the least time left first. A tie goes to the job listed first.";
    heading_time_left() = "Time left";
    which_runs(time, count) = "At {time}, {count} jobs are available. What runs next?";
    runs_unopposed(jobs, start, end) = "Run {jobs} from {start} to {end}, because no other job is available.";
    runs_earliest(jobs, start, end) = "Run {jobs} from {start} to {end}, because no other job is due sooner.";
    runs_shortest(jobs, start, end) = "Run {jobs} from {start} to {end}, because no other job has less time left.";
    preempts_earliest(jobs, start, end, others) = "Interrupt {others}, and run {jobs} from {start} to {end}, because no other job is due sooner.";
    preempts_shortest(jobs, start, end, others) = "Interrupt {others}, and run {jobs} from {start} to {end}, because no other job has less time left.";

    // Moore.
    line_by_due_date() = "For each job, in order of due date:";
    line_add() = "Add it at the end.";
    line_drop() = "If it is late, drop the longest job so far. A tie goes to the job listed first.";
    line_append() = "Put the dropped jobs last.";
    title_kept() = "On time";
    title_dropped() = "Dropped";
    on_time(job, end, due) = "{job} ends at {end} and is due at {due}, so it stays.";
    never_late(job, end) = "{job} ends at {end} and has no due date, so it stays.";
    late(job, end, due) = "{job} ends at {end} but is due at {due}, so some job must be late. Which should it be?";
    dropped(job, time, end) = "Drop {job}, because its time, {time}, is the longest so far. The others now end by {end}.";
    appended(jobs) = "What was dropped goes last: {jobs}.";

    // Lawler.
    line_list_last() = "List the jobs that no unplaced job follows.";
    line_latest_due() = "Put the one that is due latest in the last free place. A tie goes to the job listed first.";
    which_last(count, place) = "{count} jobs could take place {place}. Which should?";
    last_alone(job, place) = "{job} takes place {place}, because no other job can.";
    last_undated(job, place) = "{job} takes place {place}, because it has no due date.";
    last_by_due(job, place, due) = "{job} takes place {place}, because its due date, {due}, is the latest.";

    // McNaughton.
    line_length() = "Let T be the larger of the longest job and the mean load, rounded up.";
    line_each_listed() = "For each job, as listed:";
    line_lay() = "Lay it after the last one.";
    line_wrap() = "What would pass T goes to the start of the next machine.";
    length(longest, total, machines, length) = "The longest job takes {longest}, and the mean load is {total} ÷ {machines}, so T = {length}.";
    laid(job, machine, start, end) = "{job} fits on {machine}, from {start} to {end}.";
    wrapped(job, machine, start, length, rest, other) = "{job} runs on {machine} from {start} to {length}, and its other {rest} wraps round to the start of {other}.";

    // Johnson, Palmer and CDS.
    line_pairs(first, second) = "Let a be a job's time on {first}, and b its time on {second}.";
    line_least() = "Find the least time among the jobs that are left.";
    line_front() = "If it is an a, put its job in the first free place.";
    line_back() = "If it is a b, put its job in the last free place.";
    heading_a() = "a";
    heading_b() = "b";
    which_least(count) = "{count} jobs are left. Which has the least time, and where does it go?";
    to_front(job, time) = "{job} goes to the front, because the least time left, {time}, is its a.";
    to_back(job, time) = "{job} goes to the back, because the least time left, {time}, is its b.";
    line_slopes(factors) = "Find each job's slope: its times, multiplied by {factors}, and summed.";
    line_steepest() = "Take the greatest slope. A tie goes to the job listed first.";
    heading_slope() = "Slope";
    which_steepest(count) = "{count} jobs are left. Which goes next?";
    steepest(job, slope) = "{job} goes next, because its slope, {slope}, is the greatest that is left.";
    line_each_k(last) = "For k from 1 to {last}:";
    line_surrogate() = "Use Johnson's rule, with a summed over the first k machines and b over the last k.";
    line_best_k() = "Keep the order with the least makespan. A tie goes to the lowest k.";
    heading_k() = "k";
    surrogate(k, makespan) = "With k = {k}, Johnson's order has a makespan of {makespan} in the real shop.";
    best_k(k, makespan) = "Keep the order from k = {k}, because its makespan, {makespan}, is the least.";

    // NEH.
    line_by_total() = "Sort the jobs by falling total time, and begin with the first.";
    line_each_in_turn() = "For each of the others in turn:";
    line_try_places() = "Try it in every place of the order so far.";
    line_keep_place() = "Keep the place with the least makespan. A tie goes to the earliest place.";
    longest_first(job, total) = "Begin with {job}, because its total time, {total}, is the longest.";
    which_place(job, count) = "{job} is next, and has {count} places to try. Which is best?";
    inserted(job, place, makespan) = "{job} goes in place {place}, because that gives the least makespan, {makespan}.";
    inserted_in_tie(job, place, makespan) = "{job} goes in place {place}, the earliest of those that give the least makespan, {makespan}.";

    // Branch and bound.
    line_depth_first() = "From the empty order, go depth first, to the least bound first. At each node:";
    line_branch() = "Branch on the next job. Bound each child by a looser problem for the jobs that are left.";
    line_branch_by_edd() = "Branch on the next job. Bound each child by running the rest by EDD with preemption.";
    line_branch_by_machine() = "Branch on the next job. A child's bound is the most, over the machines, of end so far + work left + least time after.";
    line_prune() = "Prune a child whose bound is not below the best value.";
    line_leaf() = "A complete order that is not pruned is the new best.";
    heading_bound() = "Lower bound";
    title_tree() = "Search tree";
    title_tree_with_best(best) = "Search tree, with {best} to beat";
    branched_first(job, bound) = "Try each job first. {job} has the least bound, {bound}.";
    branched(order, job, bound) = "Try each job after {order}. {job} has the least bound, {bound}.";
    pruned(jobs, place, bound, best) = "Prune {jobs} in place {place}, because a bound of {bound} or more cannot beat {best}.";
    improved(order, value) = "The order {order} is complete, and its value, {value}, is the best so far.";

    // The dynamic program.
    line_each_set() = "For each set of jobs that can come first, the smallest sets first:";
    line_try_last() = "Try each of its jobs last: V(the rest) + that job's cost when the set ends.";
    line_try_last_max() = "Try each of its jobs last: the larger of V(the rest) and that job's cost when the set ends.";
    line_keep_value() = "V(the set) is the least. A tie goes to the job listed first.";
    heading_last() = "Last job";
    heading_rest() = "V(the rest)";
    heading_own_cost() = "Its cost";
    which_ends_set(set, end) = "In any order, {set} end at {end}. Which should be last?";
    set_value(set, value, job) = "V({set}) = {value}, with {job} last.";
    set_undated(set) = "None of {set} has a due date, so any order will do.";

    // Local search.
    line_from_listed() = "Begin with the jobs as listed, and repeat:";
    line_so_many_times(count) = "Begin with the jobs as listed, and remember the best order. Repeat {count} times:";
    line_swaps() = "Try every swap of two.";
    line_insertions() = "Try moving each to every other place.";
    line_adjacent() = "Try every swap of two neighbours.";
    line_descend() = "Make the best move, if it lowers the value.";
    line_local_optimum() = "If none does, stop.";
    line_tabu_move(tenure) = "Make the best move that is not tabu, or that beats the best order. It is then tabu for {tenure} moves.";
    line_all_tabu() = "If there is no such move, stop.";
    heading_move() = "Move";
    heading_tabu() = "Tabu";
    title_tabu() = "Tabu list";
    which_move(value, count, best) = "The value is {value}, and the best so far {best}. Which of the {count} moves is next?";
    moved_down(change, before, after) = "Make {change}, the best move allowed, which takes the value from {before} to {after}.";
    moved_anyway(change, before, after) = "No allowed move gains, so make the least bad, {change}, which takes the value from {before} to {after}.";
    aspired(change, before, after) = "Make {change} although it is tabu, because it takes the value from {before} to a new best, {after}.";
    local_optimum(value) = "No move gets below {value}, so this order is a local optimum.";
    all_tabu() = "No move is allowed, so the search stops.";
    line_cooling(count, temperature) = "Begin with the jobs as listed, and remember the best order. Repeat {count} times, as T cools from {temperature} to a hundredth of that:";
    line_draw_move() = "Draw a move at random.";
    line_take_no_worse() = "If the value does not rise, make it.";
    line_gamble() = "Otherwise make it with the chance e^(−rise ÷ T).";
    breaks_precedence(change) = "{change} would break a precedence, so it is not made.";
    no_worse(change, before, after) = "Make {change}, because it takes the value from {before} to {after}, which is no worse.";
    gamble_won(change, before, after, temperature, chance, draw) = "{change} raises the value from {before} to {after}. At T = {temperature} its chance is {chance}, and the draw is {draw}, so it is made.";
    gamble_lost(change, before, after, temperature, chance, draw) = "{change} would raise the value from {before} to {after}. At T = {temperature} its chance is {chance}, and the draw is {draw}, so it is not made.";
}
