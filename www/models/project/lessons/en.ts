export const words = {
  "lessons.project.title": "Limited resources and named workers",
  "lessons.project.about":
    "You can staff tasks from skills and shifts, and find the resource that holds a project up.",
  "lessons.project.timing":
    "Steps 1 to 3 use the food-factory paper's five workers, and go quickly. Have the class argue for its choice in step 4.",
  "lessons.project.mistakes":
    "Using a worker with two skills on two tasks at once. Starting every task as early as it can. Taking the busiest resource for the bottleneck without trying it.",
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
    "This lunch-box factory needs {now} min for its morning's work. You may add one thing. The charts of usage show how much of the oven and of each skill is in use. The bottleneck is whatever the rest of the work has to wait for.",
  "lessons.project.bottleneck.ask": "Which addition shortens the morning most?",
  "lessons.project.bottleneck.why":
    "Each case was searched for up to {evaluations} evaluations. From {now} min, the best addition leads to {best} and the worst to {worst}. Capacity helps only where work is waiting for it, so try a change in a model before paying for it.",
  "lessons.workers": "The workers",
  "lessons.skills": "Skills",
  "lessons.shift": "Shift",
  "lessons.always": "All day",
  "lessons.tasks": "The tasks",
  "lessons.task": "Task",
  "lessons.crew": "Needs",
  "lessons.hours": "Hours",
  "lessons.crewOf": "{crew} do {task} from {start} to {end}.",
  "lessons.oven": "A second oven",
  "lessons.newcomer": "Gen",
  "lessons.hire": "One more worker for {skill}",
  "lessons.asItIs": "As it is",

  "lessons.paths.title": "Critical paths",
  "lessons.paths.about":
    "You can find earliest and latest times, floats and the critical path, and read an arrow diagram.",
  "lessons.paths.timing":
    "After steps 1 and 2, let the class call out the rest of each pass while you press Step. Step 5 can wait if your course has no arrow diagrams.",
  "lessons.paths.mistakes":
    "Taking the greatest time in the backward pass too. Spending the same float on two tasks of one path. Drawing a dummy the wrong way round.",
  "lessons.paths.forward.title": "As early as can be",
  "lessons.paths.forward.text":
    "Each box is a task, and an arrow leads to a task that must wait for it. There are people enough, so tasks run side by side when they can. The top row has a task's earliest start, its duration and its earliest finish, from day 0.",
  "lessons.paths.forward.ask": "{task} waits for {others}. What is its earliest start?",
  "lessons.paths.forward.why":
    "It needs all of them, so the last to finish decides: {start}. Doing this for every task, from the first to the last, is the forward pass. It shows that the project takes {length} days.",
  "lessons.paths.backward.title": "As late as can be",
  "lessons.paths.backward.text":
    "Now fix the end at day {length}, and work backwards: how late may each task be without moving it? The bottom row has the latest start on the left, and the latest finish on the right.",
  "lessons.paths.backward.ask": "{task} comes before {others}. What is its latest finish?",
  "lessons.paths.backward.why":
    "It must be done in time for each of them, so take the least of their latest starts: {finish}. This is the backward pass. Forwards we take the greatest, and backwards the least.",
  "lessons.paths.float.title": "Time to spare",
  "lessons.paths.float.text":
    "Both passes are done. Every task now has a window, from its earliest start to its latest finish. Some fill their window exactly, and others have room.",
  "lessons.paths.float.ask": "By how many days can {name} slip without delaying the project?",
  "lessons.paths.float.why":
    "Its total float is {latest_start} − {earliest_start}. But using it delays {next}, and takes that task's float too, so its free float is {free_float}. The tasks with no float form the critical path: the longest chain in the network.",
  "lessons.paths.delay.title": "The critical path can move",
  "lessons.paths.delay.text":
    "The project takes {before} days, and {name} is not on the critical path. Then word comes that {name} will take {by} days longer than planned.",
  "lessons.paths.delay.ask": "How many days does the project take now?",
  "lessons.paths.delay.why":
    "Its float absorbs {total_float} days, and the other {rest} reach the end. The critical path is now {path}. So watch the tasks with little float too. Try other durations with the slider in the workspace.",
  "lessons.paths.dummy.title": "Tasks as arrows",
  "lessons.paths.dummy.text":
    "An arrow diagram draws each task as an arrow between two events. All that leave an event wait for all that enter it. Suppose that {shared} and {other} both entered one event, and {single} and {double} both left it.",
  "lessons.paths.dummy.ask": "What would that say that is not true?",
  "lessons.paths.dummy.why":
    "{single} needs only {shared}, so it must leave from an event of its own, {from}. A dummy, which takes no time, then leads from {from} to {to}, so that {double} waits for both.",
  "lessons.waitsFor": "{task} waits for {first}",
  "lessons.crashing.title": "Uncertainty and crashing",
  "lessons.crashing.about":
    "You can give the chance of keeping a date, and find the cheapest way to shorten a project.",
  "lessons.crashing.timing":
    "Steps 1 and 2 are PERT, and the rest is crashing; either part stands alone. Give step 4 five minutes in pairs.",
  "lessons.crashing.mistakes":
    "Adding standard deviations instead of variances. Crashing a task that is not critical. Shortening one critical path when there are two.",
  "lessons.crashing.mean.title": "Three estimates",
  "lessons.crashing.mean.text":
    "Nobody knows just how long a task will take. So PERT asks for three times: optimistic (o), most likely (m) and pessimistic (p). It takes the mean to be (o + 4m + p) ÷ 6.",
  "lessons.crashing.mean.ask": "What is the mean time of {task}?",
  "lessons.crashing.mean.why":
    "({low} + 4 × {likely} + {high}) ÷ 6 = {mean}. That is more than the most likely time, because things can go wrong by more than they can go right. Its variance, ((p − o) ÷ 6)² = {variance}, is the greatest here.",
  "lessons.crashing.chance.title": "Will we be in time?",
  "lessons.crashing.chance.text":
    "The book adds up the means and variances along the critical path, to {mean} and {variance}. A normal curve then says that {book}% of such projects end by day {date}. Let us run {samples} of them, each task with a random time.",
  "lessons.crashing.chance.ask": "Compared with the book's figure, how many end by day {date}?",
  "lessons.crashing.chance.why":
    "Only {simulated}% do. The project waits for every path, and the book's is the longest in just {onPath}% of the runs. Where other paths are nearly as long, the book is too hopeful.",
  "lessons.crashing.first.title": "Buying time",
  "lessons.crashing.first.text":
    "Paying more can shorten a task, which is called crashing it. Only critical tasks are worth it. A day of each costs {prices}, so start with {task}. Look at how long the other paths are.",
  "lessons.crashing.first.ask": "By how many days can {task} alone shorten the project, at most?",
  "lessons.crashing.first.why":
    "From {from} down to {to}. By then the other paths have no float left, and are critical too. From here on, a day must come off every critical path at once.",
  "lessons.crashing.cut.title": "The cheapest cut",
  "lessons.crashing.cut.text":
    "Now every path is critical. A set of tasks that shortens them all is a cut. A day of each task costs {prices}. {crashed} is fully crashed, but giving it a day back returns that day's cost.",
  "lessons.crashing.cut.ask": "What is the least extra cost of one more day?",
  "lessons.crashing.cut.why":
    "Shorten {tasks}. The path through {lengthened} then loses two days, so it can have one back: {cost}. Always taking the cheapest task, and never looking back, pays {greedy}.",
  "lessons.crashing.cheapest.title": "When to stop",
  "lessons.crashing.cheapest.text":
    "The table has the least that the tasks cost for each length. The site itself costs another {overhead} for every day that the project lasts: the indirect cost.",
  "lessons.crashing.cheapest.ask": "Which length is the cheapest in all?",
  "lessons.crashing.cheapest.why":
    "Each day saved is worth {overhead}. The last one bought costs {last}, and the next would cost {next}, so stop there, at {total} in all. Days only get dearer, so there is no better length further on.",
  "lessons.lengths": "The project's length, in days",
  "lessons.directCosts": "The least cost of each length",
  "lessons.days": "Days",
  "lessons.directCost": "Direct cost",
};
