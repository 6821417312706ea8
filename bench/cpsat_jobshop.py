"""Intervals with no overlap on each machine; with workers, exact times across a change of shift."""

from cpsat_objective import minimise

LEVELS = {"leader": 120, "veteran": 110, "mid": 100, "second_year": 80, "novice": 50}


def build(model, shop):
    jobs, machines = shop["jobs"], shop["machines"]
    horizon = max(job.get("release", 0) for job in jobs) + sum(time for job in jobs for _, time in job["route"])
    staff = Staff(model, shop) if shop.get("workers") else None
    horizon = staff.horizon if staff else horizon
    queues, steps, ends = {machine: [] for machine in machines}, [], []
    for job in jobs:
        ready = job.get("release", 0)
        for step, (machine, time) in enumerate(job["route"], 1):
            start = model.new_int_var(0, horizon, "")
            model.add(start >= ready)
            if staff and time > 0:
                length, ready = staff.timing(machines.index(machine), time, start)
            else:
                length, ready = time, start + time
            if time > 0:
                queues[machine].append(model.new_interval_var(start, length, ready, ""))
            steps.append((job["name"], step, machine, start, ready))
        ends.append((job, ready))
    for queue in queues.values():
        model.add_no_overlap(queue)
    dated = any("due" in job for job in jobs)
    minimise(model, shop.get("objective", "total_tardiness" if dated else "makespan"), ends, 2 * horizon)

    def read(value):
        rows = [
            {"item": job, "step": step, "start": value(start), "end": value(end), "resources": [str(machine)]}
            for job, step, machine, start, end in steps
        ]
        return {"schedule": rows, "roster": staff.roster(value) if staff else None}

    return read


class Staff:
    """Teams and a roster over twice the longest job or busiest machine. An operation may cross
    one change of shift, which rules out nothing where shifts are longer than operations."""

    def __init__(self, model, shop):
        self.model, self.workers, self.period = model, shop["workers"], shop.get("period", 480)
        size = len(shop["machines"])
        teams = len(self.workers) // size
        loads = [sum(t for job in shop["jobs"] for m, t in job["route"] if m == machine) for machine in shop["machines"]]
        lengths = [job.get("release", 0) + sum(time for _, time in job["route"]) for job in shop["jobs"]]
        periods = max(teams, -(-2 * max(loads + lengths) // self.period))
        self.horizon = periods * self.period
        self.skills = [[round(100 * skill) for skill in worker["skill"]] for worker in self.workers]
        everyone = range(len(self.workers))

        member = [[model.new_bool_var("") for _ in range(teams)] for _ in everyone]
        for worker, choices in zip(self.workers, member):
            model.add_exactly_one(choices)
            if "team" in worker:
                model.add(choices[worker["team"] - 1] == 1)
        if "class" in self.workers[0]:
            least = round(100 * shop.get("min_team_level", 0.9)) * size
            for team in range(teams):
                model.add(sum(LEVELS[self.workers[w]["class"]] * member[w][team] for w in everyone) >= least)

        self.on, self.pace = [], []
        for period in range(periods):
            on = [{w: model.new_bool_var("") for w in everyone if self.skills[w][m]} for m in range(size)]
            for w in everyone:
                model.add(sum(able[w] for able in on if w in able) == member[w][period % teams])
            pace = []
            for m, able in enumerate(on):
                model.add_exactly_one(able.values())
                skills = [self.skills[w][m] for w in able]
                pace.append(model.new_int_var(min(skills), max(skills), ""))
                model.add(pace[m] == sum(self.skills[w][m] * chosen for w, chosen in able.items()))
            self.on.append(on)
            self.pace.append(pace)

    def timing(self, machine, time, start):
        """The length and the end of an operation."""
        model, work = self.model, 100 * time
        skills = [self.skills[w][machine] for w in self.on[0][machine]]
        longest = -(-work // min(skills))
        length, end = model.new_int_var(-(-work // max(skills)), longest, ""), model.new_int_var(0, self.horizon, "")
        cases = []
        for period, on in enumerate(self.on):
            opens, closes = period * self.period, (period + 1) * self.period
            cases.append(within := model.new_bool_var(""))
            alone = sum(-(-work // self.skills[w][machine]) * chosen for w, chosen in on[machine].items())
            for constraint in (start >= opens, end <= closes, length == alone):
                model.add(constraint).only_enforce_if(within)
            if period + 1 < len(self.on):
                cases.append(across := model.new_bool_var(""))
                parts = [model.new_int_var(1, min(longest, self.period), "") for _ in range(2)]
                done = [model.new_int_var(0, longest * max(skills), "") for _ in range(2)]
                for side in range(2):
                    model.add_multiplication_equality(done[side], [parts[side], self.pace[period + side][machine]])
                exact = (sum(done) >= work, sum(done) - self.pace[period + 1][machine] < work)
                for constraint in (start == closes - parts[0], end == closes + parts[1], *exact):
                    model.add(constraint).only_enforce_if(across)
        model.add_exactly_one(cases)
        return length, end

    def roster(self, value):
        holder = lambda able: next(str(self.workers[w]["name"]) for w, chosen in able.items() if value(chosen))
        return [[holder(able) for able in on] for on in self.on]
