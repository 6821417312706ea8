"""An optional interval for each mode, a cumulative for each resource, and for named workers a
no-overlap each, with a redundant cumulative for each skill."""

from collections import defaultdict

from cpsat_objective import minimise


def build(model, project):
    tasks, workers = project["tasks"], project.get("workers", [])
    resources = {str(resource["name"]): resource for resource in project.get("resources", [])}
    modes_of = lambda task: task.get("modes", [task])
    links_of = lambda task: [link if isinstance(link, dict) else {"task": link} for link in task.get("after", [])]
    calendars = [r["capacity"] for r in resources.values() if isinstance(r["capacity"], list)]
    calendars += [worker["shifts"] for worker in workers if "shifts" in worker]
    horizon = max([span[1] for spans in calendars for span in spans] + [task.get("release", 0) for task in tasks])
    for task in tasks:
        horizon += max(mode["duration"] for mode in modes_of(task)) + max([0] + [k.get("lag", 0) for k in links_of(task)])

    times, choices = {}, []
    uses, spent, duties, needs = defaultdict(list), defaultdict(list), defaultdict(list), defaultdict(list)
    for task in tasks:
        modes = modes_of(task)
        start = model.new_int_var(task.get("release", 0), horizon, "")
        end = model.new_int_var(0, task.get("deadline", horizon), "")
        chosen = [model.new_bool_var("") for _ in modes]
        model.add_exactly_one(chosen)
        model.add(end == start + sum(mode["duration"] * on for mode, on in zip(modes, chosen)))
        crews = []
        for mode, on in zip(modes, chosen):
            interval = model.new_optional_fixed_size_interval_var(start, mode["duration"], on, "")
            for name, amount in mode.get("uses", {}).items():
                if not resources[name].get("renewable", True):
                    spent[name].append(amount * on)
                elif mode["duration"] > 0:
                    uses[name].append((interval, amount))
            crews.append({})
            for skill, count in mode.get("crew", {}).items() if mode["duration"] > 0 else ():
                able = {w: model.new_bool_var("") for w, worker in enumerate(workers) if skill in worker["skills"]}
                model.add(sum(able.values()) == count * on)
                for w, picked in able.items():
                    duties[w].append(model.new_optional_fixed_size_interval_var(start, mode["duration"], picked, ""))
                needs[skill].append((interval, count))
                crews[-1][skill] = able
        times[str(task["name"])] = {"S": start, "F": end}
        choices.append((task, chosen, crews))
    for task in tasks:
        for link in links_of(task):
            first, second = link.get("type", "FS")
            model.add(times[str(link["task"])][first] + link.get("lag", 0) <= times[str(task["name"])][second])

    shifts = [worker.get("shifts", [[0, horizon]]) for worker in workers]
    on_shift = lambda chosen: [(*span, 1) for w in chosen for span in shifts[w]]
    for name, costs in spent.items():
        model.add(sum(costs) <= resources[name]["capacity"])
    for name, held in uses.items():
        capacity = resources[name]["capacity"]
        within(model, held, capacity if isinstance(capacity, list) else [(0, horizon, capacity)], horizon)
    for w, intervals in duties.items():
        model.add_no_overlap(intervals + [interval for interval, _ in shortfalls(model, on_shift([w]), horizon)[1]])
    for skill, held in needs.items():
        within(model, held, on_shift(w for w, worker in enumerate(workers) if skill in worker["skills"]), horizon)
    if needs:
        within(model, sum(needs.values(), []), on_shift(range(len(workers))), horizon)
    ends = [(task, times[str(task["name"])]["F"]) for task in tasks]
    minimise(model, project.get("objective", "makespan"), ends, horizon)

    def row(value, task, chosen, crews):
        number = next(index for index, on in enumerate(chosen) if value(on))
        mode, at = modes_of(task)[number], times[str(task["name"])]
        names = lambda able: [str(workers[w]["name"]) for w, picked in able.items() if value(picked)]
        held = [name for name, amount in mode.get("uses", {}).items() if amount and resources[name].get("renewable", True)]
        return {
            "item": task["name"], "step": "task", "start": value(at["S"]), "end": value(at["F"]), "mode": number + 1,
            "resources": held if mode["duration"] > 0 else [],
            "crew": {skill: names(able) for skill, able in crews[number].items()},
        }

    return lambda value: {"schedule": [row(value, *choice) for choice in choices]}


def shortfalls(model, spans, horizon):
    """A calendar's peak, and fixed intervals that take up whatever is below it."""
    times = sorted({0, horizon, *(time for span in spans for time in span[:2])})
    levels = [sum(amount for start, end, amount in spans if start <= time < end) for time in times[:-1]]
    peak = max(levels)
    stretches = zip(times, times[1:], levels)
    return peak, [(model.new_fixed_size_interval_var(a, b - a, ""), peak - level) for a, b, level in stretches if level < peak]


def within(model, held, spans, horizon):
    peak, taken = shortfalls(model, spans, horizon)
    model.add_cumulative(*zip(*held, *taken), peak)
