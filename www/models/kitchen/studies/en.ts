export const words = {
  "experiment.start-rules": "Start rules",
  "experiment.start-rules.origin": "Kitchen paper, experiment 1",
  "experiment.start-rules.question": "When should a dish go on the stove?",
  "experiment.start-rules.about": "Three start rules, tried in every combination on the same tickets.",
  "experiment.start-rules.paper":
    "Rule c serves slightly sooner, while a and b serve a ticket's dishes more nearly together.",
  "experiment.start-rules.key":
    "Rule a ends a ticket's heating together, b finishes its dishes together, and c only waits a fixed time. A dish's pair type says how much hand work it can share with its ticket's longest dish: 1 all, 2 some, 3 none.",
  "experiment.microwaves": "More microwaves",
  "experiment.microwaves.origin": "Kitchen paper, experiment 2",
  "experiment.microwaves.question": "Do more microwaves help?",
  "experiment.microwaves.about":
    "One to four microwaves, under three limits on preparing later tickets' dishes early.",
  "experiment.microwaves.paper":
    "The second microwave helps most, yet more of them can make stove dishes late. Restriction iii is best for time, and i for serving together.",
  "experiment.microwaves.key":
    "Under restriction i a joint prep takes nothing from later tickets. Under ii it may take microwave dishes from the next five, and under iii any dish.",
  "experiment.microwave-size": "Large or small",
  "experiment.microwave-size.origin": "Kitchen paper, experiment 3",
  "experiment.microwave-size.question": "One large microwave, or two small?",
  "experiment.microwave-size.about":
    "Room for two dishes either way, as more and more of the orders need a microwave.",
  "experiment.microwave-size.paper":
    "Two small ones are clearly quicker once 40% of the dishes need them, but serve less together from 90%.",
  "experiment.microwave-size.key":
    "The large microwave heats two dishes at once, but they must go in together and take longer. Each small one heats one dish.",
  "experiment.ours":
    "The step times and the tickets here are ours, so compare the direction, not the digits.",
  "experiment.busy": "Overload the cook",
  "experiment.busy.about":
    "{dishes} dishes in {hours} hours. Watch the late stove dishes as microwaves are added.",
  "experiment.change": "Change the tickets and the kitchen",
  "experiment.sets": "Order sets",
  "experiment.sets.about": "Each is a service of random tickets, from its own seed.",
  "experiment.dishes.about": "If empty, the paper's 109, 156 and 212.",
  "experiment.set": "Order set",
  "experiment.set.mean": "Mean of all",
  "experiment.set.one": "Set {seed}",
  "experiment.reading":
    "Lower is better: ★ is the lowest, and darker is worse. ± and the whiskers are one standard deviation across the order sets. Press a cell to watch its most typical run in the kitchen.",
  "experiment.reading.one":
    "Lower is better: ★ is the lowest, and darker is worse. Press a cell to watch that run in the kitchen.",
  "experiment.unit": "Times are given as multiples of the time limit.",
  "experiment.opened":
    "This is order set {seed} of that cell. {measure}: {value}. Your browser's Back returns to the tables.",
  "experiment.factor.dishes": "Dishes",
  "experiment.factor.menu": "Menu",
  "experiment.factor.type1": "Type 1",
  "experiment.factor.type2": "Type 2",
  "experiment.factor.type3": "Type 3",
  "experiment.factor.microwaves": "Microwaves",
  "experiment.factor.restriction": "Restriction",
  "experiment.factor.microwave_share": "Microwave share",
  "experiment.factor.size": "Microwaves",
  "experiment.level.one-large": "one large",
  "experiment.level.two-small": "two small",
  "experiment.legend": "{factor}:",
  "experiment.open.about": "Watch this run in the kitchen",
  "kitchen.metric.late_stove": "Late stove dishes",
  "kitchen.metric.late_stove.about": "How many of the late dishes were cooked on the stove.",
  "kitchen.metric.late_microwave": "Late microwave dishes",
  "kitchen.metric.late_microwave.about": "How many of the late dishes were cooked in a microwave.",
};
