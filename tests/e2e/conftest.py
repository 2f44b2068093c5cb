"""Fixtures. SUNZI_BINARY names the program under test; it is registered in a folder of the run's own."""

import os
import subprocess
from pathlib import Path

import pytest

from harness import ROOT, Kernel


@pytest.fixture(scope="session")
def binary() -> Path:
    path = Path(os.environ.get("SUNZI_BINARY", ROOT / "target/debug/sunzi")).resolve()
    assert path.is_file(), f"there is no {path}; use tests/run, or build it and set SUNZI_BINARY"
    return path


@pytest.fixture(scope="session", autouse=True)
def private_jupyter(binary, tmp_path_factory):
    """Every Jupyter program that a test starts finds the kernel `sunzi`, and leaves the user's files alone."""
    home = tmp_path_factory.mktemp("jupyter")
    with pytest.MonkeyPatch.context() as patch:
        for name in ("DATA", "CONFIG", "RUNTIME"):
            patch.setenv(f"JUPYTER_{name}_DIR", str(home / name.lower()))
        patch.setenv("JUPYTER_PATH", str(home / "data"))
        subprocess.run([binary, "install"], check=True, capture_output=True)
        yield home


@pytest.fixture
def kernel():
    with Kernel() as kernel:
        yield kernel


@pytest.fixture(scope="session")
def sunzi(binary):
    """Runs the command line: `sunzi("eval", "1 + 1").stdout`. The options are those of `subprocess.run`."""

    def run(*arguments, **options) -> subprocess.CompletedProcess:
        options = {"capture_output": True, "encoding": "utf-8", "timeout": 300, **options}
        return subprocess.run([binary, *arguments], check=False, **options)

    return run
