"""Real JupyterLab on a loopback port, shown in headless Chromium."""

import contextlib
import json
import os
import secrets
import subprocess
import sys
import tempfile
import urllib.request
from collections.abc import Iterator
from pathlib import Path

import nbformat
import nbformat.sign
from playwright.sync_api import Page, sync_playwright

from harness import TIMEOUT, wait_until

KERNELSPEC = {"name": "sunzi", "display_name": "Sunzi", "language": "sunzi"}
MATH_ERRORS = "mjx-merror, [data-mjx-error], mjx-container [style*='color: red']"
"""Where MathJax met bad syntax or an unknown command."""


def notebook_of(*cells: str | nbformat.NotebookNode) -> nbformat.NotebookNode:
    """A notebook for our kernel. A string is a code cell."""
    nodes = [nbformat.v4.new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    return nbformat.v4.new_notebook(cells=nodes, metadata={"kernelspec": KERNELSPEC})


def _settings(folder: Path, dark: bool) -> None:
    for name, values in {
        "apputils-extension/themes": {"theme": "JupyterLab Dark" if dark else "JupyterLab Light"},
        "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
        "notebook-extension/tracker": {"windowingMode": "none", "scrollPastEnd": False},
    }.items():
        path = folder / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))


@contextlib.contextmanager
def _server(home: Path) -> Iterator[str]:
    """The address of a JupyterLab that serves `home`, with a place for the path and the token after it."""
    token = secrets.token_hex()
    environment = {
        "JUPYTER_RUNTIME_DIR": home / "runtime",
        "JUPYTERLAB_SETTINGS_DIR": home / "settings",
        "JUPYTERLAB_WORKSPACES_DIR": home / "workspaces",
        "JUPYTER_TOKEN": token,
    }
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0"]
    command += ["--LabApp.extension_manager=readonly"]
    with (home / "server.log").open("w") as log:
        process = subprocess.Popen(command, cwd=home, env={**os.environ, **environment}, stderr=log)

    def address() -> str | None:
        assert process.poll() is None, (home / "server.log").read_text()
        with contextlib.suppress(OSError, ValueError, StopIteration):
            url = json.loads(next((home / "runtime").glob("jpserver-*.json")).read_text())["url"]
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url + "api").close()
            return url
        return None

    try:
        wait_until(address, "JupyterLab answers")
        yield f"{address()}lab/tree/{{}}?token={token}"
    finally:
        process.terminate()
        process.wait()


@contextlib.contextmanager
def opened(notebook: nbformat.NotebookNode, chromium: str, dark: bool = False, trusted: bool = False) -> Iterator[Page]:
    """A page that shows the notebook, with its kernel ready. Like a download, it is untrusted unless said otherwise."""
    with tempfile.TemporaryDirectory(prefix="sunzi-lab-") as folder:
        home = Path(folder)
        _settings(home / "settings", dark)
        nbformat.write(notebook, home / "sheet.ipynb")
        if trusted:
            nbformat.sign.NotebookNotary().sign(nbformat.read(home / "sheet.ipynb", 4))
        with _server(home) as address, sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=chromium).new_page(
                viewport={"width": 1400, "height": 1300}
            )
            page.set_default_timeout(TIMEOUT * 1000)
            page.goto(address.format("sheet.ipynb"))
            page.locator(".jp-Notebook .jp-Cell").first.wait_for()
            page.locator(".jp-Notebook-ExecutionIndicator[data-status=idle]").wait_for()
            page.locator("#jupyterlab-splash").wait_for(state="detached")
            # The indicator says idle even before there is a kernel, and until then JupyterLab ignores Shift-Enter.
            page.locator("#jp-main-statusbar").get_by_text(f"{KERNELSPEC['display_name']} | Idle").wait_for()
            yield page


def wait_for_typesetting(page: Page) -> None:
    page.wait_for_function(
        """() => [...document.querySelectorAll('.jp-RenderedLatex')].every(e => e.querySelector('mjx-container'))
                 && document.fonts.status == 'loaded'"""
    )
