"""`sunzi handout` reads a notebook the same, whichever editor or system has saved it."""

import json

import pytest

PROSE, CODE, SOLUTION = "# Größe\n\nÜber $3 \\cdot 5$.", 'm = 3·5\nprint("für", m)\n2² + m', "m + 1000"


def notebook(store=lambda text: text, minor=5, metadata=None, tags=None, **fields) -> dict:
    code = {"cell_type": "code", "execution_count": None, "outputs": []}
    cells = [
        {"cell_type": "markdown", "metadata": {}, "source": store(PROSE)},
        {**code, "metadata": {}, "source": store(CODE), **fields},
        {**code, "metadata": tags or {"tags": ["solution"]}, "source": store(SOLUTION)},
    ]
    return {"cells": cells, "metadata": metadata or {}, "nbformat": 4, "nbformat_minor": minor}


def lines(text: str) -> list[str]:
    return text.splitlines(keepends=True)


EDITORS = {
    "JupyterLab": notebook(lines, id="a1b2", execution_count=7, outputs=[{"output_type": "stream", "text": ["old"]}]),
    "Colab": notebook(
        lines,
        minor=0,
        metadata={"colab": {"provenance": []}, "kernelspec": {"name": "python3"}},
        tags={"id": "x-Y_z", "outputId": "1", "colab": {"base_uri": "https://localhost:8080/"}, "tags": ["solution"]},
    ),
    "VS Code on Windows": notebook(
        lambda text: lines(text.replace("\n", "\r\n")),
        minor=2,
        metadata={"orig_nbformat": 4, "vscode": {"interpreter": {"hash": "0f"}}},
        tags={"vscode": {"languageId": "julia"}, "tags": ["solution"]},
    ),
}


@pytest.fixture
def handout(sunzi, tmp_path):
    def write(content: bytes) -> str:
        (tmp_path / "my sheet.ipynb").write_bytes(content)
        result = sunzi("handout", "my sheet.ipynb", "-o", "sheet.html", cwd=tmp_path)
        assert (result.returncode, result.stderr) == (0, "")
        return (tmp_path / "sheet.html").read_text(encoding="utf-8")

    return write


@pytest.fixture
def expected(handout):
    page = handout(json.dumps(notebook()).encode())
    assert "Größe" in page and "für 15\n19" in page and SOLUTION not in page
    return page


@pytest.mark.parametrize("editor", EDITORS)
def test_editors(handout, expected, editor):
    assert handout(json.dumps(EDITORS[editor]).encode()) == expected


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(handout, expected, encoding, ending):
    text = json.dumps(notebook(lines), indent=1, ensure_ascii=False)
    assert handout(text.replace("\n", ending).encode(encoding)) == expected


def test_a_cell_of_unknown_type_is_not_dropped_silently(sunzi, tmp_path):
    (tmp_path / "a.ipynb").write_text(json.dumps(notebook(cell_type="Code")))
    result = sunzi("handout", "a.ipynb", "-o", "a.html", cwd=tmp_path)
    assert result.returncode == 1 and "`Code`" in result.stderr
