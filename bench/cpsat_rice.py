"""A circuit through the orders, with a redundant no-overlap, and the due-time order as a hint.
It reads kinds and `HH:MM` times, as the generator writes them, and no per-order overrides."""

from functools import cache


def build(model, day):
    line, orders = day.get("line", {}), day["orders"]
    kinds = {kind["name"]: kind for kind in day["kinds"]}
    pot, sizes = line.get("pot_seconds", 40), [round(1000 * kg) for kg in line.get("pot_sizes", [6.5, 4, 3])]
    seconds = lambda clock: sum(int(part) * unit for part, unit in zip(clock.split(":"), (3600, 60, 1)))
    since_start = lambda clock: seconds(clock) - seconds(day["start"])
    receivers = [(max(0, since_start(a)), since_start(b)) for a, b in day.get("receivers", [])]
    direct = line.get("direct_flush", 3) * pot

    @cache
    def mix(grams):
        """The least weight that covers `grams`, and then the fewest pots."""
        return (0, 0) if grams <= 0 else min((mix(grams - size)[0] + size, mix(grams - size)[1] + 1) for size in sizes)

    def flush(a, b):
        """The mode and the seconds of the shortest flush that needs no receiver."""
        before, after = kinds[orders[a]["rice"]], kinds[orders[b]["rice"]]
        if before is after:
            return None, 0
        if after.get("base") == before["name"] and line.get("base_flush", 2) < before["flush"]:
            return "base", line.get("base_flush", 2) * pot
        return "standard", before["flush"] * pot

    lengths = [mix(round(1000 * order["kg"]))[1] * pot for order in orders]
    horizon = sum(lengths) + len(orders) * max(kind["flush"] for kind in kinds.values()) * pot
    starts = [model.new_int_var(0, horizon, "") for _ in orders]
    model.add_no_overlap(model.new_fixed_size_interval_var(start, length, "") for start, length in zip(starts, lengths))
    depot, everyone = len(orders), range(len(orders))
    arcs = {(a, b): model.new_bool_var("") for a in range(depot + 1) for b in range(depot + 1) if a != b}
    model.add_circuit([(a, b, on) for (a, b), on in arcs.items()])
    by_hand = []
    for a in everyone:
        end, at, used = starts[a] + lengths[a], model.new_int_var(0, horizon, ""), model.new_bool_var("")
        spans = [model.new_bool_var("") for _ in receivers]
        model.add(sum(spans) == used)
        model.add(at >= end).only_enforce_if(used)
        for (opens, closes), on in zip(receivers, spans):
            model.add_linear_constraint(at, opens, closes - direct).only_enforce_if(on)
        for b in (b for b in everyone if b != a):
            model.add(starts[b] >= end + flush(a, b)[1]).only_enforce_if(arcs[a, b], ~used)
            model.add(starts[b] >= at + direct).only_enforce_if(arcs[a, b], used)
        by_hand.append((used, at))

    dues = [since_start(order["due"]) - line.get("lead_seconds", 0) if "due" in order else horizon for order in orders]
    lateness, makespan = [model.new_int_var(0, 2 * horizon, "") for _ in orders], model.new_int_var(0, 2 * horizon, "")
    for late, start, length, due in zip(lateness, starts, lengths, dues):
        model.add_max_equality(late, [0, start + length - due])
    model.add_max_equality(makespan, [start + length for start, length in zip(starts, lengths)])
    goals = {"makespan": makespan, "total_tardiness": sum(lateness)}
    model.minimize(goals.get(day.get("objective"), sum(lateness) * horizon + makespan))
    tour = [depot, *sorted(everyone, key=lambda a: (dues[a], orders[a]["rice"])), depot]
    hinted = set(zip(tour, tour[1:]))
    for arc, on in arcs.items():
        model.add_hint(on, arc in hinted)

    def read(value):
        row = lambda a, step, start, length: {
            "item": orders[a]["name"], "step": step, "start": start, "end": start + length, "resources": ["line"],
        }
        rows = [row(a, "cook", value(starts[a]), lengths[a]) for a in everyone]
        for a, b in (arc for arc, on in arcs.items() if depot not in arc and value(on)):
            (mode, length), (used, at) = flush(a, b), by_hand[a]
            if mode and value(used):
                rows.append({**row(a, "flush", value(at), direct), "mode": "direct"})
            elif mode:
                rows.append({**row(a, "flush", rows[a]["end"], length), "mode": mode})
        return {"schedule": rows}

    return read
