"""CP-SAT models of Dandori's instances: the peer in `npm run bench`.

    python cpsat.py SECONDS < INSTANCE.json > RESULT.json

The instance is what `dandori convert --json` prints, and the result is what `dandori check`
reads. The time limit covers solving only; building the model is free.
"""

import json
import os
import sys

from ortools.sat.python import cp_model

import cpsat_jobshop
import cpsat_machines
import cpsat_project
import cpsat_rice

MODELS = {"jobshop": cpsat_jobshop, "machines": cpsat_machines, "project": cpsat_project, "rice": cpsat_rice}


def main():
    instance = json.load(sys.stdin)
    model = cp_model.CpModel()
    read_solution = MODELS[instance["model"]].build(model, instance)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(sys.argv[1])
    # Fewer than eight workers leave out much of its portfolio. On a few cores, try one a core too.
    solver.parameters.num_workers = int(os.environ.get("CPSAT_WORKERS", max(8, os.cpu_count())))
    found = read_solution is not None and solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    json.dump(read_solution(solver.value) if found else None, sys.stdout)


if __name__ == "__main__":
    main()
