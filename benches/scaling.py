"""How time, memory and output grow from a usual size to ten times that size."""

import json
import re
from pathlib import Path

from harness import Kernel, cell_timer, medians, megabytes, milliseconds, print_table, sunzi

RANDOM_PAIR = "set seed = 1; a = random(2^(n - 1), 2^n); b = random(2^(n - 1), 2^n)"
SYSTEM = "m = primes(2, 20n)[1..n]; r = [p div 2 for p in m]"
POLYNOMIAL = "set seed = 1; f = 1; for k in 1..n do f = f*x + random(0, 10006) over GF(10007) end"

JOBS = [
    ("a loop of n passes", 100_000, "", "s = 0; for k in 1..n do s = (s*31 + k) mod 1000003 end"),
    ("n times `v = append(v, k)`", 100_000, "", "v = []; for k in 1..n do v = append(v, k) end"),
    ("sorting n numbers", 100_000, "v = [k^2 mod 1000003 for k in 1..n]", "w = sort(v)"),
    ("a recursion n deep, with `steps`", 1000, "down(k) = if k == 0 then 0 else 1 + down(k - 1)", "steps down(n)"),
    ("showing a number of n digits", 100_000, "a = 10^n div 7", "a"),
    ("`steps bezout`, n bits", 2048, RANDOM_PAIR, "steps bezout(a, b)"),
    ("`steps crt`, n primes", 100, SYSTEM, "steps crt(r, m)"),
    ("a polynomial gcd over GF(10007), degree n", 500, POLYNOMIAL, "g = gcd(f, derivative(f))"),
]


def peak_memory(kernel: Kernel) -> float:
    status = Path(f"/proc/{kernel.process().pid}/status")
    peak = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return int(peak[1]) * 1024.0 if peak else float(kernel.process().memory_info().rss)


def measure(size: int, setup: str, cell: str) -> tuple[float, float, int]:
    with Kernel(sunzi()) as kernel:
        kernel.run(f"n = {size}; {setup}")
        output = len(json.dumps(kernel.run(cell).outputs))
        return medians({"cell": cell_timer(kernel, cell)}, rounds=5)["cell"], peak_memory(kernel), output


def main() -> None:
    rows = []
    for name, size, setup, cell in JOBS:
        (usual, _, _), (tenfold, memory, output) = (measure(n, setup, cell) for n in (size, 10 * size))
        times = [milliseconds(usual), milliseconds(tenfold), f"{tenfold / usual:.0f}"]
        rows.append([name, f"{size:,}", *times, megabytes(memory), f"{output / 1000:,.0f} kB"])
    print_table(["Job", "n", "Time at n", "At 10n", "Ratio", "Peak memory at 10n", "Output at 10n"], rows)


if __name__ == "__main__":
    main()
