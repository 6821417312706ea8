export const words = {
  "lessons.gantt.title": "Gantt charts, measures and α | β | γ",
  "lessons.gantt.about":
    "You can read a Gantt chart, work out its measures, and name a problem in three fields.",
  "lessons.gantt.timing":
    "Steps 1 to 5 take about 15 minutes, and suit a first taste. Unit 2 needs the measures of steps 6 to 8.",
  "lessons.gantt.mistakes":
    "Confusing a machine's idle time with a job's waiting. Letting early jobs cancel late ones in the total tardiness. Dividing by the late jobs alone for the mean.",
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
  "lessons.jobshop.title": "Genetic algorithms and local search",
  "lessons.jobshop.about":
    "You can cross and decode two chromosomes, and explain how a search gets out of a local optimum.",
  "lessons.jobshop.timing":
    "Steps 1 to 6 follow the job-shop paper's GA, in about 22 minutes. Steps 7 to 9, on local search, stand alone and can come first.",
  "lessons.jobshop.mistakes":
    "Copying parent 2's genes by place instead of by order. Judging a GA by one seed. Taking a local optimum for the best.",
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
  "lessons.teams": "Four jobs, four machines, and two teams that take turns.",
  "lessons.team": "Aoi Ben Chie Dev Emi Finn Gen Hana",
  "lessons.routes": "The jobs",
  "lessons.routes.about":
    "A route lists the machines in the order that the job needs them, each with its minutes.",
  "lessons.route": "Route",
  "lessons.release": "Can start at",
  "lessons.waits": "Minutes spent waiting",
  "lessons.gap.lanes.resource": "By machine",
  "lessons.gap.lanes.item": "By job",
  "lessons.gap.key.marked": "the first to move",
  "lessons.parent": "Parent {number}",
  "lessons.child": "Child {number}",
  "lessons.chromosome": "The job chromosome",
  "lessons.chromosome.about": "Read it from left to right. Each box is a gene.",
  "lessons.crossover": "Two-point crossover",
  "lessons.crossover.about": "The dashed lines are the cuts. A2 is job A's second gene.",
  "lessons.queued": "Before: each operation joins the end of its machine's queue",
  "lessons.closed": "After: Dshort uses the gaps",
  "lessons.survives": "✓ survives",
  "lessons.dropped": "✗ dropped",
  "lessons.roster": "One shift of the roster",
  "lessons.roster.about": "Each box is a worker at a machine. The dashed lines are the cuts.",
  "lessons.crossed": "Child, after the crossover",
  "lessons.repaired": "Child, after the repair",
  "lessons.skillLevels": "Skills",
  "lessons.skillLevels.about": "1 is the standard speed. 0 means that the worker cannot run the machine.",
  "lessons.race.about": "The mean over the seeds, with the best and worst run in brackets. Less is better.",

  "lessons.bottleneck.title": "Job shops: rules, the graph, the bottleneck",
  "lessons.bottleneck.about":
    "You can say why a machine should sometimes wait, read a schedule as a graph, and build one a machine at a time.",
  "lessons.bottleneck.timing":
    "Let students reverse arcs on their own phones after step 3. Steps 4 and 5 need the maximum lateness of unit 2.",
  "lessons.bottleneck.mistakes":
    "Counting an operation's own time in its head. Following only the job's route and not the machine's arc. Reversing an arc that is not critical.",
  "lessons.bottleneck.bestRule": "Best of four rules",
  "lessons.bottleneck.critical": "critical",
  "lessons.bottleneck.lmax": "Least possible delay (Lmax)",
  "lessons.bottleneck.wait.title": "When it pays to wait",
  "lessons.bottleneck.wait.text":
    "A dispatching rule never leaves a machine idle while a job waits for it. So at {free}, {machine} takes {held}, though {job} arrives at {arrival}. All is done at {ruled}.",
  "lessons.bottleneck.wait.ask": "If {machine} waits and takes {job} first, what is the makespan?",
  "lessons.bottleneck.wait.why":
    "{job} has more to do afterwards, so a short wait brings the end from {ruled} to {answer}. No rule can find this. Giffler and Thompson's method can: it also lets a job compete that arrives before another could finish. Press Step to follow it.",
  "lessons.bottleneck.head.title": "A schedule as a graph",
  "lessons.bottleneck.head.text":
    "Each box is an operation, with its machine and its time. An arrow, or arc, means “must end before”: along a row for a job's route, and between rows for a machine's order. The lower number is the head, the earliest that the operation can start.",
  "lessons.bottleneck.head.ask": "What is the head of {job} on {machine}?",
  "lessons.bottleneck.head.why":
    "Its job is ready at {byRoute} and its machine at {byMachine}. It needs both, so it starts at {answer}. A head is thus the longest path to a box, and the longest path of all, the critical path, is the makespan: {makespan}.",
  "lessons.bottleneck.reverse.title": "Which arrow matters?",
  "lessons.bottleneck.reverse.text":
    "The thick arrows are the critical path, {makespan} long. Beside each head is now the tail, the longest path after the box. Reversing an arrow between rows swaps two neighbours on a machine.",
  "lessons.bottleneck.reverse.ask": "Which one reversal gives the shortest schedule?",
  "lessons.bottleneck.reverse.why":
    "It gives {best}. Reversing an arrow off the critical path leaves that path whole, so the makespan cannot fall below {makespan}. Only a critical arrow can help, and not every one does. Press the buttons on the graph to try each.",
  "lessons.bottleneck.choose.title": "Finding the bottleneck",
  "lessons.bottleneck.choose.text":
    "Now no machine has an order, and the longest route takes {length}. Take one machine alone. Each of its boxes starts no sooner than its head, on the left, and is followed by its tail, on the right. Even the best order may push the end past {length}.",
  "lessons.bottleneck.choose.ask": "Which machine pushes the end out furthest?",
  "lessons.bottleneck.choose.why":
    "Even in its best order, {machine} adds {lateness}. It is the bottleneck, so it gets its way first: its order joins the graph, and the others fit around it. Press Step to see the bottleneck shift to the next machine.",
  "lessons.bottleneck.again.title": "Second thoughts",
  "lessons.bottleneck.again.text":
    "{machine} was given an order that ends with {old}. Then {second} got its order, and the longest path grew to {was}. That moved the heads on {machine}, so the method takes its order out and solves it again.",
  "lessons.bottleneck.again.ask": "With these heads and tails, which job should {machine} take last?",
  "lessons.bottleneck.again.why":
    "{job} now arrives last, and waiting for it would hold up {old}. The new order brings the longest path from {was} to {now}, and the method ends at {makespan}. It is a heuristic: in larger shops it usually beats the rules, but misses the optimum.",
};
