export const jobshop = {
  "jobshop.model.name": "Job shop",
  "jobshop.model.story": "Eight orders want the same four machines, and not everyone is quick on the lathe.",
  "example.jobshop/workshop": "Furniture workshop, with shifts and skills",
  "example.jobshop/three-jobs": "Three jobs, to work out on paper",
  "example.jobshop/rush-orders": "Print shop, with rush orders",
  "example.jobshop/ten-by-ten": "Classic: ten jobs on ten machines",
  "jobshop.layout.orlib": "an OR-Library job shop",
  "jobshop.layout.taillard": "a Taillard job shop",

  "jobshop.algorithm.auto.about":
    "The paper's genetic algorithm, with every child improved by a local search on its critical blocks.",
  "jobshop.algorithm.pga": "The paper's genetic algorithm",
  "jobshop.algorithm.pga.about":
    "Breeds a population of schedules, steering its crossovers by lateness and by workload.",
  "jobshop.algorithm.oga": "The older genetic algorithm",
  "jobshop.algorithm.oga.about": "The paper's baseline: a random start and plain crossovers.",
  "jobshop.algorithm.fifo": "First in, first out",
  "jobshop.algorithm.fifo.about": "A free machine takes the job that has waited for it longest.",
  "jobshop.algorithm.slack": "Least slack",
  "jobshop.algorithm.slack.about":
    "A free machine takes the job with the least time to spare before it would be late.",
  "jobshop.algorithm.mwkr": "Most work remaining",
  "jobshop.algorithm.mwkr.about": "A free machine takes the job with the most work still ahead of it.",

  "jobshop.parameter.crossover": "Crossover chance",
  "jobshop.parameter.crossover.about": "How often two schedules are mixed to make children.",
  "jobshop.parameter.mutation": "Mutation chance",
  "jobshop.parameter.mutation.about": "How often one operation is moved ahead of another that held it up.",
  "jobshop.parameter.machine_seed": "Taillard's machine seed",
  "jobshop.parameter.due_factor": "Due-date factor",
  "jobshop.parameter.due_factor.about":
    "A job is due after this many times its own work. 0 sets no due dates, or 1.3 with workers.",
  "jobshop.parameter.weights": "Weights",
  "jobshop.parameter.workforce": "Workforce",
  "jobshop.parameter.teams": "Teams",
  "jobshop.parameter.zero_share": "Share of zero skills",
  "jobshop.parameter.zero_share.about": "A zero skill means that the worker cannot run that machine.",
  "jobshop.parameter.zeros": "Zero skills fall",
  "jobshop.option.auto": "default (none)",
  "jobshop.option.none": "none",
  "jobshop.option.4-2-1": "4, 2 and 1",
  "jobshop.option.classes": "skills by class",
  "jobshop.option.uniform": "one skill a worker",
  "jobshop.option.varied": "any skill on each machine",
  "jobshop.option.random": "at random",
  "jobshop.option.by_class": "more on beginners",

  "jobshop.metric.total_work": "Total work",
  "jobshop.metric.total_work.about": "Machine time used. Skilled workers make it less.",
  "jobshop.table.roster": "Roster",
  "jobshop.tab.rules": "Rules",
  "jobshop.tab.jobs": "Job by job",
  "jobshop.tab.skills": "Skills and roster",
  "jobshop.tab.measures": "Measures",
  "jobshop.tab.runs": "Compare runs",
  "jobshop.job": "Job",
  "jobshop.due": "Due",
  "jobshop.end": "Done",
  "jobshop.weight": "Weight",
  "jobshop.lateBy": "Late by",

  "jobshop.lanes.resource": "By machine",
  "jobshop.lanes.item": "By job",
  "jobshop.key.closed": "not yet released",
  "jobshop.gantt.about": "Each bar is one step of a job. Pick a bar to see what held its job up.",
  "jobshop.path": "Critical path",
  "jobshop.path.about":
    "The unbroken chain of steps that decides when a job ends. Delay any of them, and the job ends later.",
  "jobshop.path.none": "Critical path of…",
  "jobshop.path.of": "Critical path of {job}",
  "jobshop.path.held":
    "{job} ends at {end} because of the outlined chain. Other jobs own {foreign} of its {steps} steps.",
  "jobshop.path.free": "{job} ends at {end}, and no other job holds it up.",

  "jobshop.addWorkforce": "Add workforce",
  "jobshop.addWorkforce.about":
    "Three teams with random skills, and due dates if there are none, as in the paper",
  "jobshop.removeWorkforce": "Remove workers",
  "jobshop.skills": "Skills and roster",
  "jobshop.skills.about":
    "Darker is faster: 1.00 is the standard pace, and ✕ cannot run the machine. A frame marks who runs it, with the shift's number.",
  "jobshop.worker": "Worker",
  "jobshop.teams": "Team",
  "jobshop.team": "Team {team}",
  "jobshop.shift": "shift {shift} ({from}–{to})",
  "jobshop.inShift": "in shift",
  "jobshop.class.leader": "leader",
  "jobshop.class.veteran": "veteran",
  "jobshop.class.mid": "mid-career",
  "jobshop.class.second_year": "second year",
  "jobshop.class.novice": "novice",

  "jobshop.layout.operation_table": "a table of operations",
  "jobshop.layout.operation_table.about": "A row for each operation",
  "jobshop.layout.route_table": "a table of routes",
  "jobshop.layout.route_table.about": "A row for each job, with its route",
  "jobshop.column.job": "Job",
  "jobshop.column.step": "Step",
  "jobshop.column.machine": "Machine",
  "jobshop.column.route": "Route",

  "jobshop.mating.draw":
    "The first members are random. A chromosome lists jobs in the order in which their operations start.",
  "jobshop.mating.keep_middle":
    "Crossover: a child keeps its parent's genes between the cuts, and takes the rest in the other's order. If better, it replaces its parent.",
  "jobshop.mating.pga.keep_middle":
    "Crossover: a child keeps its parent's genes between the cuts, and takes the rest in the other's order, moved up if they add tardiness. If better, it replaces its parent.",
  "jobshop.mating.mutation":
    "Mutation: the outlined operation moves ahead of one that held it up. If the child is better, it replaces its parent.",
  "jobshop.mating.mutation.idle":
    "Mutation: nothing held up the job that was drawn, so the child is a copy of its parent.",
  "jobshop.mating.roster_crossover":
    "Roster crossover: each box is the worker on a machine in a shift. Between its cuts, a child tries the other parent's choices. If better, it replaces its parent.",

  "jobshop.player.item": "Job",
  "jobshop.card.three-jobs": "Classic job shop",
  "jobshop.card.three-jobs.about": "Each job has a route of its own through the machines.",
  "jobshop.layout.route_lines": "a list of routes",
  "jobshop.layout.python_routes": "a Python list of routes",
};
