"""Has LaTeX and KaTeX judge what we write."""

import json
import os
import re
import shlex
import subprocess
from pathlib import Path

from nbconvert import PDFExporter

from harness import require_program

TOLERATED_POINTS = 5
KATEX_CHECK = """
const katex = require("katex");
for (const formula of JSON.parse(require("fs").readFileSync(0, "utf8"))) {
  try {
    katex.renderToString(formula, { displayMode: true, strict: "ignore" });
  } catch (error) {
    console.log(JSON.stringify([formula, error.message]));
  }
}
"""


def log_faults(log: str) -> list[str]:
    """The errors, missing characters and overfull boxes in a LaTeX log."""
    faults = re.findall(r"^(?:!|Missing character).*(?:\n.*){0,3}", log, re.MULTILINE)
    boxes = re.finditer(r"^Overfull \\[hv]box \(([\d.]+)pt.*(?:\n.*)?", log, re.MULTILINE)
    return faults + [box[0] for box in boxes if float(box[1]) > TOLERATED_POINTS]


def compile_latex(source: Path, engine: str = "pdflatex") -> list[str]:
    """Makes the PDF beside the source, and gives the faults in the log."""
    command = [require_program(engine), "-interaction=nonstopmode", "-no-shell-escape", source.name]
    subprocess.run(command, cwd=source.parent, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=False)
    return log_faults(source.with_suffix(".log").read_text(errors="replace"))


def keeping_latex_files(folder: Path) -> dict:
    """An environment whose pdflatex leaves copies of its source and its log in the folder."""
    engine, keep = shlex.quote(require_program("pdflatex")), shlex.quote(str(folder))
    (script := folder / "pdflatex").write_text(f'#!/bin/sh\n{engine} "$@" && cp ./*.tex ./*.log {keep}\n')
    script.chmod(0o755)
    return {**os.environ, "PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}


def pdf_text(path: Path) -> str:
    command = [require_program("pdftotext"), "-layout", path, "-"]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


class LoggingPDFExporter(PDFExporter):
    """nbconvert's own export, which keeps the log of its one run of LaTeX."""

    latex_log = ""

    def run_latex(self, filename, *arguments, **options):
        self.latex_count = 1
        outcome = super().run_latex(filename, *arguments, **options)
        self.latex_log = Path(filename).with_suffix(".log").read_text(errors="replace")
        return outcome


def formulas(markup: str) -> list[str]:
    """What stands between dollar signs, outside Markdown's code."""
    pattern = r"^```.*?^```|`[^`\n]*`|\\.|(\$\$?)((?:\\.|[^$\\])+)\1"
    return [match[2] for match in re.finditer(pattern, markup, re.DOTALL | re.MULTILINE) if match[2]]


def screen_formulas(bundle: dict) -> list[str]:
    """The formulas of one output. Where there is HTML, no front end looks at the rest."""
    if "text/html" in bundle:
        return []
    return formulas(bundle.get("text/latex", "")) + formulas(bundle.get("text/markdown", ""))


def katex_refusals(katex_folder: Path, all_formulas: list[str]) -> list[list[str]]:
    """Each formula that KaTeX cannot typeset, with its reason."""
    command = [require_program("node"), "-e", KATEX_CHECK]
    given = json.dumps(sorted(set(all_formulas)))
    output = subprocess.run(command, cwd=katex_folder, input=given, check=True, capture_output=True, encoding="utf-8")
    return [json.loads(line) for line in output.stdout.splitlines()]
