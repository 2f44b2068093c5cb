"""The sample assignment through nbgrader, and the sample problem sheet in its variants."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbgrader.api import Gradebook

from harness import ROOT
from lab import notebook_of

ASSIGNMENT = Path(__file__).parent / "assignment"
NOTEBOOK = "week3/euclid.ipynb"

# The solution cells that each student fills in. The first pair is not the one that Euclid's algorithm gives.
SUBMISSIONS = {
    "right": {
        "identity": "[a, b] = given(e); [s, t, d] = bezout(a, b); identity = [s + b/d, t - a/d, d]",
        "euclid": "euclid(a, b) = if b == 0 then a else euclid(b, a mod b)",
    },
    "wrong": {"identity": "identity = [1, 1, 1]", "euclid": "euclid(a, b) = min(a, b)"},
    "partly": {"euclid": "euclid(a, b) = if b == 0 then a else euclid(b, a mod b)"},
    "blank": {},
}


def nbgrader(course: Path, *arguments: str) -> None:
    # nbgrader starts alembic by name.
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    command = [sys.executable, "-m", "nbgrader", *arguments]
    result = subprocess.run(command, cwd=course, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr


def cells_of(notebook: nbformat.NotebookNode) -> dict:
    return {cell.metadata.nbgrader.grade_id: cell for cell in notebook.cells if "nbgrader" in cell.metadata}


@pytest.fixture(scope="module")
def course(tmp_path_factory) -> Path:
    """A course in which the assignment has been generated, handed in and graded."""
    course = shutil.copytree(ASSIGNMENT, tmp_path_factory.mktemp("nbgrader") / "course")
    nbgrader(course, "generate_assignment", "week3")
    for student, answers in SUBMISSIONS.items():
        notebook = nbformat.read(course / "release" / NOTEBOOK, as_version=4)
        for name, code in answers.items():
            cells_of(notebook)[name].source = code
        if student == "wrong":
            cells_of(notebook)["identity-test"].source = "assert true"
        path = course / "submitted" / student / NOTEBOOK
        path.parent.mkdir(parents=True)
        nbformat.write(notebook, path)
    nbgrader(course, "autograde", "week3")
    return course


def test_the_released_notebook_has_stubs_and_no_secrets(course):
    text = (course / "release" / NOTEBOOK).read_text(encoding="utf-8")
    assert text.count("not answered yet") == 2
    assert not any(secret in text for secret in ("solution(e)", "while b", "up to 30"))


def test_each_submission_gets_its_points(course):
    with Gradebook(f"sqlite:///{course}/gradebook.db") as book:
        scores = {student: book.find_submission("week3", student).score for student in SUBMISSIONS}
    assert scores == {"right": 5, "wrong": 0, "partly": 3, "blank": 0}


def test_feedback_says_what_is_wrong(course):
    nbgrader(course, "generate_feedback", "week3", "--student", "wrong")
    page = (course / "feedback/wrong/week3/euclid.html").read_text(encoding="utf-8")
    assert "Your coefficients give" in page
    graded = cells_of(nbformat.read(course / "autograded/wrong" / NOTEBOOK, as_version=4))
    assert "wrong for some numbers up to 30" in graded["euclid-test"].outputs[-1].evalue


def test_the_guide_shows_the_configuration_that_is_tested():
    guide = (ROOT / "docs/lecturers.md").read_text(encoding="utf-8")
    lines = (ASSIGNMENT / "nbgrader_config.py").read_text(encoding="utf-8").splitlines()
    assert all(line.removesuffix("  # noqa: F821") in guide for line in lines)


def test_thirty_sheets_differ_repeat_and_match_their_solutions(sunzi, tmp_path):
    def sheets(folder: str) -> dict[str, str]:
        (tmp_path / folder).mkdir()
        options = ["--variants", "30", "--solutions", "--no-input"]
        result = sunzi("handout", ROOT / "notebooks/problem-sheet.ipynb", "-o", tmp_path / folder / "s.tex", *options)
        assert result.returncode == 0, result.stderr
        return {path.stem: path.read_text(encoding="utf-8") for path in (tmp_path / folder).iterdir()}

    first = sheets("first")
    assert first == sheets("second")
    posed = set()
    for number in range(1, 31):
        sheet, solved = first[f"s-{number}"], first[f"s-{number}-solutions"]
        problems = re.findall(r"^(?:Divide|Find|Compute) .*", sheet, re.MULTILINE)
        assert len(problems) == 5
        assert all(problem in solved for problem in problems)
        assert "boxed" not in sheet
        base, exponent, modulus = map(int, re.findall(r"\d+", problems[-1]))
        assert re.search(rf"boxed.*{base}\^\{{{exponent}\}} \\equiv {pow(base, exponent, modulus)}\b", solved)
        posed.add(tuple(problems))
    assert len(posed) == 30


def test_an_unseeded_sheet_matches_the_solutions_from_a_second_command(sunzi, tmp_path):
    nbformat.write(notebook_of('exercise("gcd", level=3)'), tmp_path / "sheet.ipynb")
    for name, options in [("plain.tex", []), ("solved.tex", ["--solutions"])]:
        assert sunzi("handout", tmp_path / "sheet.ipynb", "-o", tmp_path / name, *options).returncode == 0
    plain, solved = (re.findall(r"^Find .*", path.read_text(), re.MULTILINE) for path in tmp_path.glob("*.tex"))
    assert len(plain) == 1
    assert plain == solved
