"""A class on one machine: many kernels run the same notebook at once. Reports their memory, and any lost output."""

import argparse
import json
import resource
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from harness import ROOT, Kernel, megabytes, print_table, sunzi


def code_cells(notebook: Path) -> list[str]:
    """Exercises are seeded, so that all kernels must give the same output."""
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    return ["set seed = 1"] + [
        "".join(cell["source"])
        for cell in cells
        if cell["cell_type"] == "code" and "raises-exception" not in cell["metadata"].get("tags", [])
    ]


def work_through(kernel: Kernel, cells: list[str]) -> list[tuple[str, list[Any]]]:
    """For each cell, its printed text, however that was batched, and its displays."""
    answers = [kernel.run(cell).outputs for cell in cells]
    return [
        ("".join(output.get("text", "") for output in outputs), [output for output in outputs if "data" in output])
        for outputs in answers
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebook", type=Path, nargs="?", help="by default the chapter on Chinese remainders")
    parser.add_argument("--kernels", type=int, default=200)
    arguments = parser.parse_args()
    notebook = arguments.notebook or next(ROOT.glob("notebooks/05*.ipynb"))
    cells, size = code_cells(notebook), arguments.kernels

    # This process holds the client's end of every connection.
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 1000 + 40 * size), most_files))

    with Kernel(sunzi()) as alone:
        expected = work_through(alone, cells)
    with ExitStack() as stack, ThreadPoolExecutor(size) as students:
        kernels = [stack.enter_context(Kernel(sunzi())) for _ in range(size)]
        start = time.perf_counter()
        complete = sum(students.map(lambda kernel: work_through(kernel, cells) == expected, kernels))
        seconds = time.perf_counter() - start
        memory = [kernel.process().memory_full_info() for kernel in kernels]

    rows = [
        ["notebook", f"{notebook.name}, {len(cells) - 1} cells"],
        ["kernels whose output equals that of a lone run", f"{complete} of {size}"],
        ["time until all have finished", f"{seconds:.1f} s"],
        ["resident memory of the largest kernel", megabytes(max(usage.rss for usage in memory))],
        ["memory of all kernels, shared pages counted once", megabytes(sum(usage.pss for usage in memory))],
    ]
    print_table(["A class", ""], rows)
    if complete < size:
        sys.exit("output was lost")


if __name__ == "__main__":
    main()
