"""The objectives that job shops and projects share."""


def minimise(model, objective, items, horizon):
    """`items` pairs each job or task with the variable of its end."""
    if objective == "makespan":
        makespan = model.new_int_var(0, horizon, "")
        model.add_max_equality(makespan, [end for _, end in items])
        model.minimize(makespan)
        return
    costs = []
    for item, end in items:
        if "due" in item:
            tardiness = model.new_int_var(0, horizon, "")
            model.add_max_equality(tardiness, [0, end - item["due"]])
            costs.append(tardiness * (item.get("weight", 1) if objective == "weighted_tardiness" else 1))
    model.minimize(sum(costs))
