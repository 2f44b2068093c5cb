"""Sunzi against PARI and against Python with SymPy, gmpy2 and FLINT, all through the Jupyter protocol.

Words on the command line choose the rows whose titles contain them. The run fails if two systems disagree.
"""

import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.metadata import version
from itertools import count
from random import Random

from harness import IPYKERNEL, PARI, Kernel, medians, milliseconds, print_table, start_up_timer, sunzi
from problems import PROBLEMS, PYTHON_IMPORTS, Cell, Problem

START_UP_BAR = 0.1
INSTANCES = 9
ROUNDS = 5 * INSTANCES
SECONDS_FOR_EACH = 3


def race(problem: Problem, entrants: Mapping[str, tuple[Kernel, Cell]]) -> dict[str, float]:
    """The median times. Everybody meets the same instances in the same order, and must give the same answers."""
    random = Random(problem.title)
    instances = [problem.data(random) for _ in range(INSTANCES)]
    first_answers: dict[int, tuple[str, object]] = {}

    def timer(name: str, kernel: Kernel, cell: Cell) -> Callable[[], float]:
        turns = count()

        def measure() -> float:
            index = next(turns) % INSTANCES
            assignments = "".join(f"{variable} = {value}; " for variable, value in instances[index].items())
            kernel.run(assignments + cell.before)
            answer = kernel.run(cell.timed)
            meaning = problem.meaning(answer.value)
            other, expected = first_answers.setdefault(index, (name, meaning))
            if meaning == [] or meaning != expected:
                sys.exit(f"{name} and {other} disagree on {problem.title}: {assignments[:200]}\n{answer.value[:200]}")
            return answer.seconds

        return measure

    return medians({name: timer(name, *entrant) for name, entrant in entrants.items()}, ROUNDS, SECONDS_FOR_EACH)


def row(title: str, bar: float, times: Mapping[str, float]) -> list[str]:
    ours, pari = times["Sunzi"], times["PARI"]
    python, library = min((time, name) for name, time in times.items() if name not in ("Sunzi", "PARI"))
    ratio = ours / min(pari, python)
    verdict = f"{bar}" if ratio <= bar else f"{bar}, missed"
    return [
        title,
        milliseconds(ours),
        milliseconds(pari),
        f"{milliseconds(python)} ({library})",
        f"{ratio:.2f}",
        verdict,
    ]


def main(words: Sequence[str]) -> None:
    def is_chosen(title: str) -> bool:
        return not words or any(word in title for word in words)

    sys.set_int_max_str_digits(0)
    rows = []
    if is_chosen("start-up"):
        specs = (sunzi(), PARI, IPYKERNEL)
        rows.append(row("start-up", START_UP_BAR, medians({spec.name: start_up_timer(spec) for spec in specs}, 9)))
    with Kernel(sunzi()) as ours, Kernel(PARI) as pari, Kernel(IPYKERNEL) as python:
        ours.run("set steps = off")
        python.run(PYTHON_IMPORTS)
        for problem in PROBLEMS:
            if is_chosen(problem.title):
                entrants = {"Sunzi": (ours, problem.sunzi), "PARI": (pari, problem.pari)}
                entrants |= {library: (python, cell) for library, cell in problem.python.items()}
                rows.append(row(problem.title, problem.bar, race(problem, entrants)))
        pari_version = pari.run("version()[1..3]").value.strip("[]").replace(", ", ".")
    print_table(["Cell", "Sunzi", "PARI", "Python, fastest library", "Ratio", "Bar"], rows)
    packages = ("pari-jupyter", "ipykernel", "sympy", "gmpy2", "python-flint")
    print(", ".join([f"PARI {pari_version}", *(f"{package} {version(package)}" for package in packages)]))


if __name__ == "__main__":
    main(sys.argv[1:])
