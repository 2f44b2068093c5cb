"""Runs the notebooks so that they give the same file every time. `notebooks/refresh` starts this as a program."""

import hashlib
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

FOLDER = Path(__file__).resolve().parents[2] / "notebooks"
NOTEBOOKS = sorted(path for path in FOLDER.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
KERNELSPEC = {"display_name": "Sunzi", "language": "sunzi", "name": "sunzi"}
SPENT_PROGRESS_LINE = {"text/plain": ""}


def executed(path: Path) -> nbformat.NotebookNode:
    """The notebook with fresh outputs. An exercise without a seed of its own is the same in every run, too."""
    notebook = nbformat.read(path, as_version=4)
    notebook.metadata.kernelspec = nbformat.from_dict(KERNELSPEC)
    client = NotebookClient(notebook, timeout=600, record_timing=False)

    async def fix_seed(**_):
        await client.kc.execute('set seed = "notebooks"', silent=True, store_history=False, reply=True)

    client.on_notebook_start = fix_seed
    client.execute()
    notebook.metadata.language_info.pop("version", None)
    notebook.nbformat_minor = 5
    seen = Counter()
    for cell in notebook.cells:
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{seen[cell.source]} {cell.source}".encode()).hexdigest()[:8]
        cell.metadata.pop("execution", None)
        if cell.cell_type == "code":
            cell.outputs = without_traces_of_time(cell.outputs)
    return notebook


def without_traces_of_time(outputs: list) -> list:
    """Whether a progress line came up, and how printed text was batched, depend on the speed of the machine."""
    kept = []
    for output in outputs:
        if kept and output.output_type == kept[-1].output_type == "stream":
            kept[-1].text += output.text
        elif output.get("data") != SPENT_PROGRESS_LINE:
            kept.append(output)
    return kept


def refresh(paths: list[Path]) -> bool:
    """Whether every notebook ran. One that fails is left as it was."""
    failures = 0
    for path in paths:
        try:
            text = nbformat.writes(executed(path)) + "\n"
        except (CellExecutionError, OSError, ValueError) as error:
            print(f"{path}: {error}", file=sys.stderr)
            failures += 1
            continue
        if text != path.read_text(encoding="utf-8"):
            path.write_text(text, encoding="utf-8")
            print(f"refreshed {path}")
    return failures == 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(JUPYTER_DATA_DIR=folder, JUPYTER_PATH=folder)
        subprocess.run([os.environ["SUNZI_BINARY"], "install"], check=True, stdout=subprocess.DEVNULL)
        sys.exit(0 if refresh([Path(name) for name in sys.argv[1:]] or NOTEBOOKS) else 1)
