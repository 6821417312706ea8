//! The words of the dispatching rules' steps: lines of pseudocode, headings and reasons.

messages! { "rule":
    line_fifo() = "If several wait, compare when they joined the queue. The earliest is best.";
    line_spt() = "If several wait, compare their times. The shortest is best.";
    line_lpt() = "If several wait, compare their times. The longest is best.";
    line_edd() = "If several wait, compare their due dates. The earliest is best.";
    line_slack() = "If several wait, compare slack = due date − now − work left. The least is best.";
    line_mwkr() = "If several wait, compare the work left on their routes. The most is best.";
    line_atc(lookahead) = "If several wait, compare index = weight ÷ time × e^(−max(slack, 0) ÷ ({lookahead} × mean time)). The greatest is best.";
    line_wspt() = "If several wait, compare time ÷ weight. The least is best.";
    line_cr() = "If several wait, compare critical ratio = (due date − now) ÷ work left. The least is best.";
    line_start() = "Start the best. A tie goes to the job listed first.";
    heading_since() = "Waiting since";
    heading_time() = "Time";
    heading_due() = "Due";
    heading_work_left() = "Work left";
    heading_slack() = "Slack";
    heading_weight() = "Weight";
    heading_index() = "Index";
    heading_per_weight() = "Time ÷ weight";
    heading_ratio() = "Critical ratio";
    queue(machine, time, count) = "At {time}, {machine} is free and {count} jobs wait for it. Which goes first?";
    alone(machine, job, start, end) = "{machine} takes {job} from {start} to {end}, because no other job waits for it.";
    by_fifo(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because it has waited longest, since {value}.";
    by_spt(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its time, {value}, is the shortest.";
    by_lpt(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its time, {value}, is the longest.";
    by_edd(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its due date, {value}, is the earliest.";
    by_slack(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its slack, {value}, is the least.";
    by_mwkr(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because it has the most work left, {value}.";
    by_atc(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its index, {value}, is the greatest.";
    by_wspt(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its time ÷ weight, {value}, is the least.";
    by_cr(machine, job, start, end, value) = "{machine} takes {job} from {start} to {end}, because its critical ratio, {value}, is the least.";
    tie(machine, job, start, end, other) = "{machine} takes {job} from {start} to {end}, because it ties with {other} and is listed first.";
    no_time(machine, job, start) = "{machine} takes {job} at {start}, because it takes no time.";
    undated_slack(machine, job, start, end) = "{machine} takes {job} from {start} to {end}, because no waiting job has a due date and it has the most work left.";
    undated_atc(machine, job, start, end) = "{machine} takes {job} from {start} to {end}, because no waiting job can cost anything by being late and it has the most weight ÷ time.";
}
