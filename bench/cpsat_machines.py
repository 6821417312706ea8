"""One machine and open shops as intervals with no overlap; a flow shop with a flag for the order of each pair."""

from itertools import combinations

from cpsat_objective import minimise

MOST_ORDERED_PAIRS = 500_000


def build(model, shop):
    jobs, kind = shop["jobs"], shop.get("shop", "single")
    if kind == "parallel" or shop.get("preempt") or shop.get("setups") or any(job.get("after") for job in jobs):
        raise SystemExit("The peer has no model of parallel machines, preemption, setups or precedences.")
    times = [job["time"] if isinstance(job["time"], list) else [job["time"]] for job in jobs]
    machines = range(len(times[0]))
    if kind == "flow" and len(jobs) ** 2 // 2 * len(machines) > MOST_ORDERED_PAIRS:
        return None
    horizon = max(job.get("release", 0) for job in jobs) + sum(map(sum, times))
    starts = [[model.new_int_var(job.get("release", 0), horizon, "") for _ in machines] for job in jobs]
    ends = [[start + time for start, time in zip(*own)] for own in zip(starts, times)]
    bars = [[model.new_fixed_size_interval_var(start, time, "") for start, time in zip(*own)] for own in zip(starts, times)]
    for queue in zip(*bars):
        model.add_no_overlap(queue)
    completions = [own[-1] for own in ends]
    if kind == "open":
        completions = [model.new_int_var(0, horizon, "") for _ in jobs]
        for completion, own_bars, own_ends in zip(completions, bars, ends):
            model.add_no_overlap(own_bars)
            model.add_max_equality(completion, own_ends)
    if kind == "flow":
        for job in range(len(jobs)):
            for machine in machines[1:]:
                model.add(starts[job][machine] >= ends[job][machine - 1])
        for a, b in combinations(range(len(jobs)), 2):
            a_first = model.new_bool_var("")
            for machine in machines:
                model.add(ends[a][machine] <= starts[b][machine]).only_enforce_if(a_first)
                model.add(ends[b][machine] <= starts[a][machine]).only_enforce_if(~a_first)
    dated = any("due" in job for job in jobs)
    minimise(model, shop.get("objective", "weighted_tardiness" if dated else "makespan"), list(zip(jobs, completions)), horizon)

    def read(value):
        return {
            "schedule": [
                {"item": job["name"], "step": machine + 1, "start": value(starts[index][machine]), "end": value(ends[index][machine])}
                for index, job in enumerate(jobs)
                for machine in machines
            ]
        }

    return read
