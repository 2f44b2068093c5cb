#!/usr/bin/env python3
"""Shows cells in real JupyterLab and saves what it shows as OUT_PREFIX-1.png, OUT_PREFIX-2.png, …

Run it with the Python of the tests' environment. SUNZI_BINARY names the program (default: target/debug/sunzi).
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient

sys.path.insert(0, str(Path(__file__).parent / "e2e"))
import lab
from harness import ROOT

SCROLL_ON = "e => { const top = e.scrollTop; e.scrollTop += e.clientHeight - 60; return e.scrollTop > top }"
"""Turns a page, with a little overlap, and tells whether there was one."""


def read_cells(path: Path) -> nbformat.NotebookNode:
    if path.suffix == ".ipynb":
        return nbformat.read(path, 4)
    return lab.notebook_of(*(cell.strip("\n") for cell in path.read_text("utf-8").split("\n\n") if cell.strip()))


def photograph(notebook: nbformat.NotebookNode, chromium: str, options: argparse.Namespace) -> None:
    with lab.opened(notebook, chromium, dark=options.dark, trusted=not options.untrusted) as page:
        lab.wait_for_typesetting(page)
        view = page.locator(".jp-NotebookPanel .jp-WindowedPanel-outer")
        number, more = 0, True
        while more:
            number += 1
            page.wait_for_timeout(500)
            view.screenshot(path=(path := f"{options.out_prefix}-{number}.png"))
            print(path)
            more = view.evaluate(SCROLL_ON)
        for error in page.locator(lab.MATH_ERRORS).all():
            print("MathJax error:", error.get_attribute("data-mjx-error") or "unknown command", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cells_file", type=Path, help="a notebook, or code with empty lines between the cells")
    parser.add_argument("out_prefix")
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    parser.add_argument("--untrusted", action="store_true", help="show the outputs as in a downloaded notebook")
    options = parser.parse_args()
    chromium = shutil.which("chromium") or shutil.which("google-chrome") or sys.exit("Chromium is not installed")
    binary = Path(os.environ.get("SUNZI_BINARY", ROOT / "target/debug/sunzi")).resolve()
    with tempfile.TemporaryDirectory(prefix="sunzi-jupyter-") as home:
        for name in ("JUPYTER_DATA_DIR", "JUPYTER_PATH", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"):
            os.environ[name] = home
        subprocess.run([binary, "install"], check=True, stdout=subprocess.DEVNULL)
        notebook = read_cells(options.cells_file)
        NotebookClient(notebook, kernel_name="sunzi", allow_errors=True, record_timing=False).execute()
        photograph(notebook, chromium, options)


if __name__ == "__main__":
    main()
