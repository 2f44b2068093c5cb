"""Start-up, the time of a small cell, and memory, against ipykernel in the same run."""

import sys
from collections.abc import Callable

from harness import IPYKERNEL, Kernel, cell_timer, medians, megabytes, milliseconds, print_table, start_up_timer, sunzi

CELL = "bezout(35, 126)"
START_UP_BAR = 0.1
CELL_BAR = 0.33
MEMORY_BAR = 20e6


def main() -> None:
    start_up = medians({"ours": start_up_timer(sunzi()), "theirs": start_up_timer(IPYKERNEL)}, rounds=15)
    with Kernel(sunzi()) as ours, Kernel(IPYKERNEL) as theirs:
        answer = ours.run(CELL)
        if answer.value != "[-7, 2, 7]" or not any("text/html" in output["data"] for output in answer.outputs):
            sys.exit(f"{CELL} did not give its table and its value")
        cell = medians({"ours": cell_timer(ours, CELL), "theirs": cell_timer(theirs, "1+1")}, rounds=500)
        memory: dict[str, float] = {
            "ours": ours.process().memory_info().rss,
            "theirs": theirs.process().memory_info().rss,
        }

    measures: list[tuple[str, dict[str, float], Callable[[float], str], str, float]] = [
        ("start-up", start_up, milliseconds, f"{START_UP_BAR}", START_UP_BAR * start_up["theirs"]),
        (f"`{CELL}` with its derivation, against `1+1`", cell, milliseconds, f"{CELL_BAR}", CELL_BAR * cell["theirs"]),
        ("resident memory after those cells", memory, megabytes, megabytes(MEMORY_BAR), MEMORY_BAR),
    ]
    rows = [
        [name, unit(got["ours"]), unit(got["theirs"]), f"{got['ours'] / got['theirs']:.2f}"]
        + [bar if got["ours"] <= most else f"{bar}, missed"]
        for name, got, unit, bar, most in measures
    ]
    print_table(["", "Sunzi", "ipykernel", "Ratio", "Bar"], rows)


if __name__ == "__main__":
    main()
