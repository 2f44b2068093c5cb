"""Every notebook, and the hardest cells, through LaTeX, nbconvert and KaTeX."""

import re
import subprocess
from pathlib import Path

import nbformat
import pytest
from nbconvert import HTMLExporter
from nbconvert.preprocessors import TagRemovePreprocessor
from nbformat.v4 import new_code_cell

from cases import read_groups
from harness import ROOT, Kernel, require_program
from lab import notebook_of
from lessons import NOTEBOOKS, executed
from typesetting import (
    LoggingPDFExporter,
    compile_latex,
    formulas,
    katex_refusals,
    keeping_latex_files,
    log_faults,
    pdf_text,
    screen_formulas,
)

KATEX = "katex@0.19.1"
HOSTILE = r"<b> & 5% a_b $x$ #1 {~^} \\input{f} -- Größe ≡ φ"
BEYOND_NBCONVERT = "beyond-nbconvert"
"""The tag of a cell whose code has signs that nbconvert's typewriter font lacks."""
STRESS = [
    "a = 832040123456789012345678901237\nb = 514229987654321098765432109871",
    *(f"steps bezout(a, b, method={method})" for method in ("iterative", "recursive", "back", "matrix")),
    "steps gcd(a, b)",
    "steps bezout(2^2048 - 1, 3^1291 + 2)",
    "moduli = [101, 103, 107, 109, 113, 127, 131, 137]",
    *(f"steps crt([1, 2, 3, 4, 5, 6, 7, 8], moduli, method={method})" for method in ("lagrange", "newton", "matrix")),
    "mul_table(30)",
    "mul_table(60)",
    'table(["k", "square"], [[k, k^2] for k in 1..120])',
    "(x - 1/3)^25",
    "steps interpolate([1, 2, 3, 4, 5, 6, 7, 8], [3, 1, 4, 1, 5, 9, 2, 6])",
    "2^1000",
    "[[k]_1009 for k in 1..60]",
    new_code_cell(f'text = "{HOSTILE}"\nlong = "{HOSTILE * 4}"\nprint(text)', metadata={"tags": [BEYOND_NBCONVERT]}),
    'table([text, "[1]"], [[text, "*"], ["(2)", long]])',
    'steps is_equivalence([text, "<i>"], (p, q) -> p != q)',
    "clock(12, times=5)",
    "euclid_squares(35, 126)",
    "plot_interpolation([0, 1, 3], [1, -1, 2])",
    "pascal_pattern(31, 2)",
    "mul_pattern(24)",
]


@pytest.fixture(scope="session")
def katex(tmp_path_factory) -> Path:
    folder = tmp_path_factory.mktemp("katex")
    command = [require_program("npm"), "install", "--prefix", folder, "--no-audit", "--no-fund", "--silent", KATEX]
    subprocess.run(command, check=True)
    return folder


@pytest.fixture(scope="module", params=[*NOTEBOOKS, None], ids=lambda path: path.stem if path else "stress")
def path(request, tmp_path_factory) -> Path:
    if request.param:
        return request.param
    stress = tmp_path_factory.mktemp("stress") / "stress.ipynb"
    nbformat.write(notebook_of(*STRESS), stress)
    return stress


@pytest.fixture(scope="module")
def notebook(path) -> nbformat.NotebookNode:
    """With its outputs. That the stored ones are fresh has a test of its own."""
    return nbformat.read(path, 4) if path in NOTEBOOKS else executed(path)


def export(sunzi, path: Path, output: Path, **options) -> Path:
    done = sunzi("handout", path, "--solutions", "-o", output, **options)
    assert (done.returncode, done.stderr) == (0, "")
    return output


def test_the_judges_find_faults(katex, tmp_path):
    body = r"\hbox to 1pt{too wide} \unknown \font\f=cmr10 \f\char200"
    (source := tmp_path / "bad.tex").write_text(rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}")
    assert sorted(fault[:8] for fault in compile_latex(source)) == ["! Undefi", "Missing ", "Overfull"]
    refusals = katex_refusals(katex, formulas(r"$x$, \$5, `$\code$` and $$\unknown$$"))
    assert [formula for formula, _ in refusals] == [r"\unknown"]


def test_html_handout_is_typeset_and_self_contained(sunzi, path, tmp_path):
    page = export(sunzi, path, tmp_path / "out.html").read_text()
    assert "<math" in page
    assert not re.search(r'untypeset|<script|<link|src="(?!data:)|url\(', page)


def test_pdf_handout_is_the_tex_handout_compiled_cleanly(sunzi, path, tmp_path):
    pdf = export(sunzi, path, tmp_path / "out.pdf", env=keeping_latex_files(tmp_path))
    assert log_faults((tmp_path / "handout.log").read_text(errors="replace")) == []
    assert len(pdf_text(pdf).split()) > 50
    assert export(sunzi, path, tmp_path / "out.tex").read_text() == (tmp_path / "handout.tex").read_text()


def test_nbconvert_to_html(notebook):
    page, _ = HTMLExporter().from_notebook_node(notebook)
    assert page.count("jp-OutputArea-output") >= sum(len(cell.get("outputs", [])) for cell in notebook.cells) > 0


def test_nbconvert_to_pdf(notebook, path):
    require_program("xelatex")
    require_program("pandoc")
    exporter = LoggingPDFExporter()
    exporter.register_preprocessor(TagRemovePreprocessor(remove_cell_tags={BEYOND_NBCONVERT}), enabled=True)
    pdf, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": path.stem, "path": str(path.parent)}})
    assert pdf.startswith(b"%PDF")
    assert log_faults(exporter.latex_log) == []


def test_katex_accepts_the_notebook(notebook, katex):
    found = [formula for cell in notebook.cells if cell.cell_type == "markdown" for formula in formulas(cell.source)]
    for cell in notebook.cells:
        found += [formula for output in cell.get("outputs", []) for formula in screen_formulas(output.get("data", {}))]
    assert found
    assert katex_refusals(katex, found) == []


def cells_of(source: Path) -> list[list[str]]:
    """Groups of cells, each for a fresh kernel."""
    if source.suffix == ".cases":
        return [[case.code for case in group.cases] for group in read_groups(source)]
    return [re.findall(r"^```\w*\n(.*?)^```", source.read_text(), re.DOTALL | re.MULTILINE)]


@pytest.mark.parametrize(
    "source", [*sorted((ROOT / "tests/cases").glob("*.cases")), ROOT / "docs/reference.md"], ids=lambda path: path.stem
)
def test_cases_and_examples_can_be_typeset(source, katex, tmp_path):
    bundles = []
    for group in cells_of(source):
        with Kernel() as kernel:
            bundles += [bundle for code in group for bundle in kernel.run(code).bundles]
    found = [formula for bundle in bundles for formula in screen_formulas(bundle)]
    assert found
    assert katex_refusals(katex, found) == []
    fragments = dict.fromkeys(bundle["text/latex"] for bundle in bundles if "text/latex" in bundle)
    assert compile_latex(fragment_document(tmp_path, "\n\n".join(fragments))) == []


def fragment_document(folder: Path, body: str) -> Path:
    """A page as wide as nbconvert's, with only the packages that the documentation names."""
    (source := folder / "notes.tex").write_text(
        r"\documentclass[11pt]{article}\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[margin=1in]{geometry}"
        r"\usepackage{amsmath,amssymb,booktabs,longtable,parskip,tikz}\sloppy"
        f"\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
    return source


def test_a_fragment_compiles_in_ones_own_notes(sunzi, tmp_path):
    done = sunzi("eval", "--format", "latex", "bezout(35, 126); solve 33x = 88 mod 319; mul_table(5); clock(7)")
    source = fragment_document(tmp_path, done.stdout)
    assert compile_latex(source) == []
    assert "319" in pdf_text(source.with_suffix(".pdf"))
