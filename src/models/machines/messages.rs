//! What the model says of its files and its schedules.

messages! { "machines":
    // Reading.
    which_shop(count) = "There are {count} machines, but “shop” does not say how the jobs use them.", "Add shop = \"parallel\" (any one machine), \"flow\" (each in turn) or \"open\" (each, in any order).";
    time_count(found, machines) = "This job has {found} times, but the count of machines is {machines}.", "Give one time for each machine, or correct “machines”.";
    no_lateness() = "No job has a due date, so there is no lateness to make least.", "Give some jobs a “due”, or choose another objective.";
    no_due_dates() = "No job has a due date, so no schedule is late.", "Give the jobs a “due”, or choose another objective.";
    cycle(jobs) = "These jobs wait for each other in a circle: {jobs}.", "Remove one of these links.";
    unused_family(family) = "No job is of the family “{family}”, so its setups are not used.";
    family_without_setups() = "“family” has no effect, because there are no “setups”.";
    not_in_shop(key) = "“{key}” is for one machine or parallel machines, not for a flow or open shop.", "Leave it out, or change “shop”.";
    cannot_preempt() = "“preempt” is for one machine or identical machines, without setups.", "Leave it out, or change the shop.";
    needs_time() = "With setups or preemption, a job must take some time.", "Give it a time above 0, or remove it.";
    too_many_operations(count, most) = "Jobs × machines is {count}, over the limit of {most}.", "Split the shop into smaller ones.";
    too_large() = "These times and weights could add up to more than the limit of 9 × 10¹⁴.", "Use a larger time unit, fewer decimals or smaller weights.";
    bad_size() = "A Taillard flow shop starts with five numbers: jobs, machines, a seed and two bounds.", "Check that the whole file was copied.";
    row_count(expected, found) = "The first line calls for {expected} rows, one for each machine, but {found} follow.", "Check that the whole file was copied, and nothing more.";
    row_length(expected, found) = "This row should have {expected} times, but has {found}.", "Give one for each job.";

    // The checker.
    unknown_step(job, step) = "The instance has no step {step} of {job}.";
    repeated_step(job, step) = "Step {step} of {job} is scheduled twice.";
    missing_step(job, step) = "Step {step} of {job} is not scheduled.";
    wrong_machine(job, step, machines, found) = "Step {step} of {job} must run on one of [{machines}], but has [{found}].";
    wrong_length(job, machine, found, needed) = "{job} runs for {found}, but needs {needed} on {machine}.";
    before_release(job, start, release) = "{job} starts at {start}, before its release at {release}.";
    too_early(job, start, other, end) = "{job} starts at {start}, but must wait for {other}, which ends at {end}.";
    steps_overlap(job, step, start, other, end) = "Step {step} of {job} starts at {start}, but its step {other} ends at {end}.";
    overlap(machine, job, other, time) = "{job} and {other} are both on {machine} at {time}.";
    missing_setup(machine, time, other, job) = "{machine} needs a setup of {time} between {other} and {job}.";
    needless_setup(job) = "{job} has a setup, but needs none there.";
    overtakes(job, other, machine) = "{job} overtakes {other} on {machine}, but every machine of a flow shop takes the jobs in one order.";
    needless_roster() = "There is a roster, but these machines have no workers.";
    beyond_counting() = "This schedule is so late that its measures cannot be counted exactly.";

    // The answer.
    all_done(makespan) = "Every job is done after {makespan}.";
    mean_stay(flow_time, makespan) = "A job stays {flow_time} on average, and the last is done after {makespan}.";
    worst_late(tardiness) = "No job is late by more than {tardiness}.";
    none_late(makespan) = "No job is late, and the last is done after {makespan}.";
    one_late(jobs, tardiness) = "1 of {jobs} jobs is late, by {tardiness}.";
    some_late(late, jobs, tardiness) = "{late} of {jobs} jobs are late, by {tardiness} in all.";
    shop_from_title(shop) = "The kind of shop, {shop}, is taken from the words above the times.";
    unclear_shop(shops) = "The words above the times name several kinds of shop: {shops}.", "Leave only the one that is meant. A flow shop with parallel machines goes in a table with Job, Step, Machine and Time.";
    machines_in_title(title) = "“{title}” seems to speak of several machines, but the table does not say how many.", "Add a row such as Machines,2 above the headings, or Machines,1.";
    dates_as_names(name) = "The names, such as “{name}”, look like dates. A spreadsheet makes those of arrows such as 1-2.", "Give the events two columns, From and To, or rename the jobs.";
    not_a_matrix() = "This section is not a matrix of setups.", "Give it a row of the jobs that come next, and then a row for each job that comes before, with its name first.";
    links_or_setups() = "The columns named after the jobs hold only ticks, or ones and zeros, so they may be links or setup times.", "For links, list them in one column called Predecessors. For setups, add a first row that says Setups.";
    only_setups() = "The rows and the columns have the same names, so this looks like a matrix of setups with no times for the jobs.", "Add a column called Time.";
    no_machines() = "No column holds the times of a machine.", "Give each machine a column of numbers.";
    sorted_as_text(before, after) = "“{before}” stands before “{after}”, as if the machines had been sorted as text, so the order of the flow is not clear.", "Put the machines in the order in which the jobs visit them. If they are in it already, rename them.";
    column_of_sums(heading) = "“{heading}” is the sum of the other times, so it is not taken for a machine.";
    no_time_on(machine) = "This job has no time on “{machine}”, but every job of a flow shop visits every machine.", "Write 0 if it passes through in its turn. If the routes differ, give a row for each operation: Job, Machine, Time.";
    not_a_rectangle() = "This is not a matrix of times.", "Give every row as many numbers as the others, under at most one line with the counts of jobs and machines.";
    not_three_lists() = "This is not three lists of one length.", "Give all the times, then all the weights, then all the due dates.";
    bad_open_shop() = "A Taillard open shop has the counts of jobs and machines, a row of times for each job, and then a row of machines for each.", "Check that the whole file was copied.";
    not_each_machine(machines) = "This row does not have each of the {machines} machines once.", "Check that it was copied whole.";
}
