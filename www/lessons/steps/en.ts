export const steps = {
  "lessons.gantt.title": "Gantt charts and dispatching rules",
  "lessons.gantt.about": "Read a schedule, build one by a simple rule, and see what a rule misses.",
  "lessons.gantt.idle.title": "Reading a row",
  "lessons.gantt.idle.text":
    "A Gantt chart draws a schedule. Time runs to the right, each row is a machine, and each bar is one operation: a job's turn on that machine. Where there is no bar, the machine stands idle. The time at which the last bar ends is the makespan, here {makespan} min.",
  "lessons.gantt.idle.ask": "Between 0 and {makespan}, for how many minutes is {machine} idle?",
  "lessons.gantt.idle.why":
    "The bars of {machine} add up to {busy} min, and {makespan} − {busy} = {answer}. A machine can be idle while work is left, because a job must finish one operation before it can begin the next.",
  "lessons.gantt.waiting.title": "Following a job",
  "lessons.gantt.waiting.text":
    "Each job keeps its colour as it goes from machine to machine. All of them are ready at time 0, so whenever an unfinished job has no bar, it is waiting. “By job”, above the chart, gives each job a row of its own.",
  "lessons.gantt.waiting.ask": "Which job spends the most time waiting?",
  "lessons.gantt.waiting.why":
    "{job} ends at {end} but has only {work} min of work, so it waits for {wait}. The chart now outlines its critical path: the chain of operations, each waiting for the one before, that fixes when it ends.",
  "lessons.gantt.rule.title": "A dispatching rule",
  "lessons.gantt.rule.text":
    "Who goes first when two jobs want one machine? A dispatching rule decides on the spot: whenever a machine is free, it picks one of the jobs that are waiting for it. The rule “shortest time first” (spt) picks the shortest operation.",
  "lessons.gantt.rule.ask": "Under spt, which job does {machine} take at time 0?",
  "lessons.gantt.rule.why":
    "Only jobs whose route begins with {machine} are waiting for it, and of those {job} is the quickest there, at {time} min. The same choice, made again and again, gives this whole schedule, with a makespan of {makespan} min. Try another rule from the list above the chart.",
  "lessons.gantt.contest.title": "Which rule?",
  "lessons.gantt.contest.text":
    "This print shop has more work than time. Each minute that a job ends after its due time costs its weight, and the sum is the weighted tardiness. A machine could take the job that has waited longest (fifo), the shortest (spt), the one due first (edd), or the one with the least time to spare (slack).",
  "lessons.gantt.contest.ask": "Which rule gives the least weighted tardiness here?",
  "lessons.gantt.contest.why":
    "With the same jobs and machines, the cost runs from {best} to {worst}: only the order differs. No rule wins in every shop, so planners try several.",
  "lessons.gantt.search.title": "Can a rule be beaten?",
  "lessons.gantt.search.text":
    "Back to the small shop. The chart shows the best of four rules, with a makespan of {ruled} min. A rule never looks ahead, and never leaves a machine idle while a job waits for it. A search tries many schedules, and may do both. See what you can find on paper.",
  "lessons.gantt.search.ask": "What makespan will the search reach, in minutes?",
  "lessons.gantt.search.why":
    "The search reaches {answer} min, which saves {saved} on the best rule. Its lower bound, a time that no schedule can beat, is {bound}. A schedule that meets the bound is optimal. Where a gap is left, “Prove it” settles whether anything better exists.",
  "lessons.kitchen.title": "The kitchen: serving a table together",
  "lessons.kitchen.about":
    "One cook, and no knowledge of the next order. Why start late, and when to cook together.",
  "lessons.kitchen.hold.title": "Starting late on purpose",
  "lessons.kitchen.hold.text":
    "At time 0 one table orders both dishes, and wants them at the same time. So the cook holds the quick one back. It may not be loaded, that is, put on the stove, until its own prep time has passed, plus the time by which the slow dish takes longer in all.",
  "lessons.kitchen.hold.ask": "At what second does the {quick} go on the stove?",
  "lessons.kitchen.hold.why":
    "Its prep takes {prep} s and the {slow} takes {difference} s longer in all. The cook loads it at {answer}, where the clock now stands. Press Play: the dishes come out {spread} s apart, since one cook cannot plate two at once.",
  "lessons.kitchen.start.title": "What should end together?",
  "lessons.kitchen.start.text":
    "There are two ways to time the pans. Rule a starts them so that their heating ends together. Rule b also counts the work after heating, and aims for the dishes to be completed together. Look at how long each takes to finish, and remember that there is one cook.",
  "lessons.kitchen.start.ask": "Under which rule does the table have both its dishes sooner?",
  "lessons.kitchen.start.why":
    "Both dishes are out after {a} s under rule a, and after {b} s under rule b. Late dishes: {lateA} under a, {lateB} under b. Pans that are ready at once must queue for the cook. Play the two kitchens from the start to see it.",
  "lessons.kitchen.joint.title": "Cooking together",
  "lessons.kitchen.joint.text":
    "{count} tables order {dish}, and here the cook preps each portion alone, in {time} s. Of that, {extra} s is work on the portion itself. The rest, such as fetching and clearing away, is needed only once if portions are prepped together. Now we let later orders join a prep (restriction iii).",
  "lessons.kitchen.joint.ask": "How many seconds does one prep of all {count} portions take?",
  "lessons.kitchen.joint.why":
    "{shared} s once, and {extra} s for each of {count} portions, make {answer} s instead of {alone}. The number of late dishes goes from {lateBefore} to {lateAfter}.",
  "lessons.kitchen.price.title": "Is there a price?",
  "lessons.kitchen.price.text":
    "Now a dinner rush of {dishes} dishes. While later orders may not join a prep (restriction i), {lateBefore} are late. Also, {apartBefore} are served apart: over {together} s after the first dish for their table. We switch to restriction iii again.",
  "lessons.kitchen.price.ask": "How many dishes will be served apart, compared with now?",
  "lessons.kitchen.price.why":
    "Late dishes go from {lateBefore} to {lateAfter}, and dishes served apart from {apartBefore} to {apartAfter}. A joint prep saves time, but can pull one dish ahead of the rest of its table. So judge a rule by more than one measure. Then try “Be the cook” yourself.",
  "lessons.project.title": "Crews: who does what",
  "lessons.project.about":
    "From skills and shifts to a timetable for each worker, and finding the bottleneck.",
  "lessons.project.modes.title": "Ways to staff a task",
  "lessons.project.modes.text":
    "In this food factory a task needs a crew: so many people with a certain skill. Each different set of people who could do it is one way of doing the task, which is called a mode. A schedule must choose a mode for every task, as well as a time.",
  "lessons.project.modes.ask": "How many different crews could do the task “{task}”?",
  "lessons.project.modes.why":
    "They are {crews}. The count grows very fast with more people, so the engine does not list the crews: it matches free workers to places as it goes.",
  "lessons.project.shifts.title": "Shifts",
  "lessons.project.shifts.text":
    "A crew must be on shift for the whole of its task, and nobody can be in two crews at once. The tasks may run side by side if there are people for both. Notice who comes in late, and who has both skills.",
  "lessons.project.shifts.ask": "After how many hours, at the earliest, are both tasks done?",
  "lessons.project.shifts.why":
    "{crews} The lower bound, a time that no schedule can beat, is {bound} h: a project is never shorter than its longest task.",
  "lessons.project.absence.title": "A bad morning",
  "lessons.project.absence.text":
    "Usually the work is done after {usual} h. Today {away} is ill, and {late} cannot come until hour {arrival}. The one worker with both skills could help with either task, but not with both at once.",
  "lessons.project.absence.ask": "After how many hours, at the earliest, are both tasks done today?",
  "lessons.project.absence.why":
    "{crews} Waiting for a latecomer can be quicker than starting at once with the one person whom another task cannot do without.",
  "lessons.project.bottleneck.title": "Finding the bottleneck",
  "lessons.project.bottleneck.text":
    "This lunch-box factory needs {now} min for its morning's work. You may add one thing. The charts of usage, under the Gantt chart, show how much of the oven and of each skill is in use. The bottleneck is whatever the rest of the work has to wait for.",
  "lessons.project.bottleneck.ask": "Which addition shortens the morning most?",
  "lessons.project.bottleneck.why":
    "Each case was searched for up to {evaluations} evaluations. From {now} min, the best addition leads to {best} and the worst to {worst}. Capacity helps only where work is waiting for it, so try a change in a model before paying for it.",
  "lessons.rice.title": "The rice line: the cost of changing over",
  "lessons.rice.about": "Fill the pots, then order the rice so that little time goes on flushing the line.",
  "lessons.rice.pots.title": "Filling the pots",
  "lessons.rice.pots.text":
    "The line cooks rice in pots, which come in sizes of {sizes} kg and are always full. An order gets the least weight that covers it, since the rest is thrown away. Among mixes of that weight, it gets the one with the fewest pots.",
  "lessons.rice.pots.ask": "How many pots does order {order}, of {kg} kg, get?",
  "lessons.rice.pots.why":
    "It gets {mix} kg, with {surplus} kg left over. Every pot takes the same time on the line, so the number of pots is also the length of the order's bar.",
  "lessons.rice.flush.title": "A changeover has a direction",
  "lessons.rice.flush.text":
    "Between two kinds of rice, pots of water flush the line, and each takes as long as a pot of rice. The flush can be short if the next kind is made from the one before, as wakame rice is made from white. Here there are just two orders, and due times do not count.",
  "lessons.rice.flush.ask": "Which sequence is finished sooner?",
  "lessons.rice.flush.why":
    "{best} needs {bestPots} pots of water. The order of due times, {byDue}, needs {byDuePots}. This is a sequence-dependent setup: what a changeover costs depends on both what came before and what comes next.",
  "lessons.rice.sequence.title": "Due times against flushes",
  "lessons.rice.sequence.text":
    "Now four orders, with their due times. The line starts at 06:00 and takes a pot a minute. Two orders of one kind need no flush between them, and nor does the last order need one after it. We want the fewest minutes late in all, and then the earliest finish.",
  "lessons.rice.sequence.ask": "Which order comes last in the best sequence?",
  "lessons.rice.sequence.why":
    "The best sequence is {best}: {bestLate} min late, with {bestPots} pots of water. Going by due time, {byDue}, is {byDueLate} min late, with {byDuePots}. Every flush that is saved brings all the later orders forward.",
  "lessons.rice.morning.title": "A whole morning",
  "lessons.rice.morning.text":
    "The line starts at 05:00, and takes a pot every 40 seconds. One planner always cooks whatever is due first. Another keeps each kind of rice together, to save flushes.",
  "lessons.rice.morning.ask": "Whose orders are fewer minutes late in all?",
  "lessons.rice.morning.why":
    "By due time the orders are {byDueLate} min late in all, and by kind {groupedLate} min. Each habit watches only one thing. The search weighs both, and its plan is {bestLate} min late, with {bestPots} pots of water.",
  "lessons.batch.title": "The bakery: how big a batch?",
  "lessons.batch.about":
    "Small batches are fresh, but each costs a setup. See how the goal changes the plan.",
  "lessons.batch.fresh.title": "The freshest bread",
  "lessons.batch.fresh.text":
    "One oven bakes trays in batches, back to back from time 0. A batch's trays are all done when it ends, and then wait for their van. The sum of those waits is the earliness, and we want the least. More batches make the bread later, and so fresher, but no van may be missed.",
  "lessons.batch.fresh.ask":
    "The first van takes {quantity} trays at minute {due}. How many batches does the best plan finish by then?",
  "lessons.batch.fresh.why":
    "The {quantity} trays take {unit} min each, and what is left of the {due} min limits the number of {setup}-minute setups. The plan uses {answer}. Its batches in full are {sizes} trays, with an earliness of {earliness}: the area between the two staircases.",
  "lessons.batch.goal.title": "Another goal",
  "lessons.batch.goal.text":
    "The freshest plan has {batches} batches. Suppose that the baker wants every tray done as soon as possible instead. The measure is then the flow time: the times at which the trays are done, summed.",
  "lessons.batch.goal.ask": "How many batches will the best plan have, compared with now?",
  "lessons.batch.goal.why":
    "The batches are now {sizes} trays. Flow time goes from {flowBefore} to {flowAfter}, and earliness from {earlyBefore} to {earlyAfter}. A setup delays every tray after it, which is good for one goal and bad for the other. “Best” means nothing until the goal is named.",
  "lessons.batch.idle.title": "Letting the oven wait",
  "lessons.batch.idle.text":
    "Back to freshness. So far the oven could never stand idle, so extra setups were the only way to bake later, and the least earliness was {before}. Now the oven may wait before any batch.",
  "lessons.batch.idle.ask": "What is the least earliness now?",
  "lessons.batch.idle.why":
    "The plan bakes {sizes} trays, and the oven waits for {idle} min in all. A tray adds no earliness if its batch ends just as its van leaves. One assumption of a model can matter more than any cleverness in solving it.",
  "lessons.batch.limit.title": "When there is no plan",
  "lessons.batch.limit.text":
    "The oven is ageing, and its setup of {setup} min keeps getting longer. At some point no plan at all can meet every van. Think of the quickest way to fill each van.",
  "lessons.batch.limit.ask": "What is the longest setup, in whole minutes, at which a plan still exists?",
  "lessons.batch.limit.why":
    "At {answer} min, batches of {sizes} trays still work. At {over} min the engine proves that nothing does: “{reason}” Such a problem is called infeasible.",
  "lessons.jobshop.title": "The job shop: inside a genetic algorithm",
  "lessons.jobshop.about": "Follow two real parents through crossover, Dshort, survival and repair.",
  "lessons.jobshop.chromosome.title": "A schedule as a chromosome",
  "lessons.jobshop.chromosome.text":
    "A genetic algorithm (GA) keeps a population of schedules and breeds better ones. It writes each as a chromosome: a list of jobs in the order in which their operations start. The first A stands for job A's first operation, the second A for its second, and so on.",
  "lessons.jobshop.chromosome.ask": "In this parent, which job is the last to use {machine}?",
  "lessons.jobshop.chromosome.why":
    "Number each job's genes and look up their machines: {machine} gets {turns}. Any shuffle of these letters still reads as a valid schedule, which is what makes breeding safe. This one has a makespan of {makespan} min.",
  "lessons.jobshop.crossover.title": "Crossover",
  "lessons.jobshop.crossover.text":
    "Two cuts are drawn at random. The child keeps parent 1's genes between them. Its other places are filled from left to right with the genes that it still lacks, in the order that parent 2 has them.",
  "lessons.jobshop.crossover.ask": "Which gene goes in the place marked “?”",
  "lessons.jobshop.crossover.why":
    "Strike {kept} out of parent 2, and {rest} remain. The first {left} go before the cuts, and the others after. Only the letters count when the child is read, so its numbers need not be in order. Swapping the parents' roles gives child 2.",
  "lessons.jobshop.dshort.title": "Dshort closes a gap",
  "lessons.jobshop.dshort.text":
    "To score the child, its genes are placed one by one. If each simply joins the end of its machine's queue, gaps are left, as in this chart. Dshort instead gives each operation the earliest gap that holds it, once its job's previous operation has ended.",
  "lessons.jobshop.dshort.ask":
    "{operation}, outlined on {machine}, starts at {queued}. It is the first that Dshort moves. When does it start then?",
  "lessons.jobshop.dshort.why":
    "Its job is ready at {ready}, and {machine} has room from {answer}. Later operations can then move up too, and the makespan goes from {before} to {after} min. A bar may change length as it moves, because the next shift's worker has another skill.",
  "lessons.jobshop.survival.title": "Who survives?",
  "lessons.jobshop.survival.text":
    "Both children have been scored, and the population has room for only two of these four. In this GA a child competes with its own parent alone, child 1 with parent 1 and child 2 with parent 2. It takes the parent's place only if it is strictly better.",
  "lessons.jobshop.survival.ask": "Which two stay in the population?",
  "lessons.jobshop.survival.why":
    "Dropped: {loser}, at {lost} min. Kept: {winner}, at {won} min. Always keeping the best two would soon fill the population with one family, and crossing near copies finds little that is new.",
  "lessons.jobshop.repair.title": "Repairing a roster",
  "lessons.jobshop.repair.text":
    "A second chromosome, the roster, says who runs each machine in each shift. Here another pair is crossed. The child starts as parent 1. Then, for each machine between the cuts from left to right, the worker whom parent 2 has there swaps places with whoever is on it. That can push someone onto a machine that they cannot run.",
  "lessons.jobshop.repair.ask": "Who ends up at a machine that they cannot run?",
  "lessons.jobshop.repair.why":
    "{stuck} lands on {machine}, with a skill of 0. So the child is repaired: {stuck} moves to {elsewhere}, and {helper} takes over {machine}. Where one swap is not enough, the repair follows a longer chain, so no child is thrown away for being invalid.",
  "lessons.jobshop.race.title": "Thousands of children later",
  "lessons.jobshop.race.text":
    "Now a larger shop, where the goal is the least total tardiness. The chart shows a strong dispatching rule, atc. The GA that you followed is oga, which also mutates: it moves an operation ahead of one that held it up. The paper's pga adds hints, such as pulling late jobs forward. Each GA runs {seeds} times with other random numbers (seeds), and scores up to {evaluations} schedules in a run.",
  "lessons.jobshop.race.ask": "Which has the least total tardiness, on average?",
  "lessons.jobshop.race.why":
    "The rule gives {rule} min. On average oga gives {oga}, and pga {pga}. The chart is the best of all the runs. A GA's result depends on its seed, so where the ranges overlap, {seeds} runs settle little. The Experiments page runs many more.",
};
