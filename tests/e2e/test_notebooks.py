"""The notebooks that we ship run from top to bottom, and hold the outputs that the kernel gives today."""

import os
import re
import subprocess
import sys

import nbformat
import pytest

from lab import notebook_of
from lessons import FOLDER, NOTEBOOKS, executed

every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def comparable(cell: nbformat.NotebookNode) -> list:
    """The outputs of a cell. Of a picture the description counts, as its pixels may differ between processors."""
    return [
        {**output, "data": {**output.data, "image/png": True}} if "image/png" in output.get("data", {}) else output
        for output in cell.get("outputs", [])
    ]


@every_notebook
def test_stored_outputs_are_fresh(path):
    for stored, fresh in zip(nbformat.read(path, 4).cells, executed(path).cells, strict=True):
        assert comparable(stored) == comparable(fresh), f"run notebooks/refresh; this cell is stale:\n{stored.source}"
        failed = any(output.output_type == "error" for output in fresh.get("outputs", []))
        assert failed == ("raises-exception" in fresh.metadata.get("tags", [])), fresh.source


@every_notebook
def test_links_lead_somewhere(path):
    prose = "\n".join(cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "markdown")
    assert prose.startswith("# ")
    targets = re.findall(r"\]\(([\w./-]+\.(?:ipynb|md))[)#]", prose)
    assert [target for target in targets if not (path.parent / target).is_file()] == []


def test_the_tour_leads_to_every_lesson_and_each_has_solutions():
    tour, *lessons = sorted(FOLDER.glob("[0-9][0-9]-*.ipynb"))
    assert len(lessons) >= 14
    for lesson in lessons:
        assert f"]({lesson.name})" in tour.read_text(encoding="utf-8")
        assert any("solution" in cell.metadata.get("tags", []) for cell in nbformat.read(lesson, 4).cells), lesson.name


def test_refresh_repeats_itself_and_leaves_a_failing_notebook_alone(binary, tmp_path):
    good, bad = tmp_path / "good.ipynb", tmp_path / "bad.ipynb"
    nbformat.write(notebook_of("1 mod 0"), bad)
    before = bad.read_text()
    environment = {**os.environ, "SUNZI_BINARY": str(binary), "SUNZI_TEST_VENV": sys.prefix}
    results = []
    for _ in range(2):
        nbformat.write(notebook_of("6 * 7", "random(1, 10^30)", "for k in 1..500 do print(k) end", "6 * 7"), good)
        done = subprocess.run([FOLDER / "refresh", bad, good], env=environment, capture_output=True, text=True)
        assert (done.returncode, bad.read_text()) == (1, before)
        assert "bad.ipynb" in done.stderr
        results.append(good.read_text())
    assert results[0] == results[1]
    assert nbformat.reads(results[0], 4).cells[0].outputs[0].data["text/plain"] == "42"
