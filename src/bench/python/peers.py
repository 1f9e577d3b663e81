"""Times the other ways to choose delegates: python peers.py fasterpam|spopt|monroe|highs SURVEY.json SEATS

The file is the `survey` of /import/survey. It prints one JSON object with the seconds and the mean distance,
or for highs whether the quotas can be met.
"""

import json
import statistics
import sys
import time
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.float64]
RUNS = 21
MOST_SECONDS = 60


def read(file: str) -> tuple[Table, NDArray[np.bool_]]:
    """Each answer as a share of its scale, NaN where it is open, and which questions are choices."""
    with open(file, encoding="utf-8") as text:
        survey = json.load(text)
    rows = survey["answers"]
    answers = np.array([[np.nan if cell is None else float(Fraction(cell)) for cell in row] for row in rows])
    low, high = np.nanmin(answers, axis=0), np.nanmax(answers, axis=0)
    choices = np.array([question.get("kind") == "choice" for question in survey.get("questions", [{}])]) | (low == high)
    return (answers - low) / np.where(low == high, 1, high - low), choices


def distances(answers: Table, choices: NDArray[np.bool_]) -> Table:
    """The service's own distance, from the row to the column."""
    table = np.zeros((len(answers), len(answers)))
    for row, own in enumerate(answers):
        apart = np.where(choices, answers != own, np.abs(answers - own))
        apart = np.where(np.isnan(answers), np.where(choices, 1, np.maximum(own, 1 - own)), apart)
        table[row] = apart[:, ~np.isnan(own)].mean(axis=1)
    return table


def fasterpam(answers: Table, choices: NDArray[np.bool_], seats: int) -> tuple[float, float]:
    """Medians of several runs. cdist knows no gaps, so it is timed with them filled. FasterPAM gets the true table."""
    import kmedoids
    from scipy.spatial.distance import cdist

    table = distances(answers, choices)
    filled = np.nan_to_num(answers, nan=0.5)
    seconds, losses = [], []
    for seed in range(RUNS if len(table) < 5000 else 5):
        started = time.perf_counter()
        cdist(filled, filled, "cityblock")
        medoids = kmedoids.fasterpam(table, seats, random_state=seed).medoids
        seconds.append(time.perf_counter() - started)
        losses.append(float(table[:, medoids].min(axis=1).mean()))
    return statistics.median(seconds), statistics.median(losses)


def spopt(answers: Table, choices: NDArray[np.bool_], seats: int) -> tuple[float, float]:
    """From the table of distances to the proof, stating the problem included. Without a proof, the loss is -1."""
    import pulp
    from spopt.locate import PMedian

    table = distances(answers, choices)
    started = time.perf_counter()
    model = PMedian.from_cost_matrix(table, np.ones(len(table)), p_facilities=seats)
    model.problem.solve(pulp.HiGHS(msg=False, gapRel=0, timeLimit=MOST_SECONDS))
    seconds = time.perf_counter() - started
    proved = model.problem.sol_status == pulp.LpSolutionOptimal
    return seconds, float(model.problem.objective.value()) / len(table) if proved else -1


def monroe(answers: Table, choices: NDArray[np.bool_], seats: int) -> tuple[float, float]:
    """Equal votes in HiGHS, from the stated problem to the proof. Without a proof, the loss is -1.

    The variables are the part of each voter that goes to each site, and then whether each site is seated.
    """
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    table = distances(answers, choices)
    people = len(table)
    each, everyone = sparse.identity(people), np.ones((1, people))
    rows = [
        (sparse.hstack([sparse.kron(each, everyone), 0 * each]), 1, 1),
        (sparse.hstack([sparse.kron(everyone, each), -people / seats * each]), 0, 0),
        (sparse.hstack([sparse.identity(people**2), -sparse.kron(everyone.T, each)]), -np.inf, 0),
        (is_seat := np.r_[np.zeros(people**2), np.ones(people)], seats, seats),
    ]
    started = time.perf_counter()
    found = milp(
        np.r_[table.ravel(), np.zeros(people)],
        integrality=is_seat,
        bounds=Bounds(0, 1),
        constraints=[LinearConstraint(*row) for row in rows],
        options={"mip_rel_gap": 0, "time_limit": MOST_SECONDS},
    )
    return time.perf_counter() - started, float(found.fun) / people if found.status == 0 else -1


def highs(file: str, seats: int) -> dict[str, float | bool | None]:
    """Any committee that meets the quotas, as a 0-1 programme. `met` is None if time runs out first."""
    import highspy

    with open(file, encoding="utf-8") as text:
        survey = json.load(text)
    values = {group["name"]: group["values"] for group in survey["groups"]}
    started = time.perf_counter()
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("time_limit", float(MOST_SECONDS))
    seated = model.addBinaries(len(survey["answers"]))
    model.addConstr(model.qsum(seated) == seats)
    for quota in survey["quotas"]:
        rows = [row for row, value in enumerate(values[quota["group"]]) if value == quota["value"]]
        model.addRow(quota["min"], quota["max"], len(rows), rows, [1] * len(rows))
    model.run()
    outcomes = {highspy.HighsModelStatus.kOptimal: True, highspy.HighsModelStatus.kInfeasible: False}
    return {"seconds": time.perf_counter() - started, "met": outcomes.get(model.getModelStatus())}


if __name__ == "__main__":
    if sys.argv[1] == "highs":
        print(json.dumps(highs(sys.argv[2], int(sys.argv[3]))))
    else:
        peer = {"fasterpam": fasterpam, "spopt": spopt, "monroe": monroe}[sys.argv[1]]
        taken, loss = peer(*read(sys.argv[2]), int(sys.argv[3]))
        print(json.dumps({"seconds": taken, "loss": loss}))
