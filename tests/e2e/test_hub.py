"""JupyterHub on loopback with two users, with the kernel installed as docs/classroom.md says."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import psutil
import pytest
import requests
import websocket
from jupyter_client.session import Session

from harness import TIMEOUT, require_program, wait_until

PROXY = "configurable-http-proxy@5"
pytestmark = pytest.mark.slow


def free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


class Visitor:
    """Whoever holds a token."""

    def __init__(self, port: int, token: str) -> None:
        self.port, self.http = port, requests.Session()
        self.http.trust_env = False
        self.http.headers["Authorization"] = f"token {token}"

    def request(self, method: str, path: str, **body) -> requests.Response:
        url = f"http://127.0.0.1:{self.port}{path}"
        return self.http.request(method, url, json=body or None, timeout=TIMEOUT, allow_redirects=False)

    def json(self, method: str, path: str, **body):
        (response := self.request(method, path, **body)).raise_for_status()
        return response.json()

    def run(self, kernel: str, code: str) -> list[dict]:
        """The displays, result or error of a cell, through the socket that JupyterLab would use."""
        message = Session().msg("execute_request", {"code": code})
        headers = {"Authorization": self.http.headers["Authorization"]}
        url = f"ws://127.0.0.1:{self.port}{kernel}/channels"
        outputs = []
        with closing(websocket.create_connection(url, TIMEOUT, header=headers, http_no_proxy=["127.0.0.1"])) as line:
            line.send(json.dumps({**message, "channel": "shell"}, default=str))
            while True:
                answer = json.loads(line.recv())
                if answer["parent_header"].get("msg_id") != message["msg_id"]:
                    continue
                if answer["content"].get("execution_state") == "idle":
                    return outputs
                if answer["msg_type"] in ("display_data", "execute_result", "error"):
                    outputs.append(answer["content"].get("data", answer["content"]))


@pytest.fixture
def sockets():
    """The path of a socket file must be short."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


@pytest.fixture
def administrator(binary, tmp_path, sockets):
    subprocess.run([require_program("npm"), "install", "--prefix", tmp_path, "--silent", PROXY], check=True)
    prefix = tmp_path / "local"
    (prefix / "bin").mkdir(parents=True)
    subprocess.run([shutil.copy(binary, prefix / "bin/sunzi"), "install", "--prefix", prefix], check=True)

    (public, hub, proxy), token = free_ports(3), secrets.token_hex()
    settings = {
        "JupyterHub": {
            "bind_url": f"http://127.0.0.1:{public}",
            "hub_bind_url": f"http://127.0.0.1:{hub}",
            "authenticator_class": "null",
            # All servers run under this account, each in a home of its own.
            "spawner_class": "simple",
            "services": [{"name": "test", "api_token": token}],
            "load_roles": [
                {"name": "test", "services": ["test"], "scopes": ["admin:users", "admin:servers", "tokens"]}
            ],
        },
        "ConfigurableHTTPProxy": {
            "api_url": f"http://127.0.0.1:{proxy}",
            "command": [str(tmp_path / "node_modules/.bin/configurable-http-proxy")],
        },
        "SimpleLocalProcessSpawner": {"home_dir_template": str(tmp_path / "{username}")},
        "Spawner": {
            "cmd": [str(Path(sys.executable).with_name("jupyterhub-singleuser"))],
            "args": ["--KernelManager.transport=ipc", "--allow-root", "--LabApp.extension_manager=readonly"],
            "environment": {"JUPYTER_PATH": str(prefix / "share/jupyter"), "JUPYTER_RUNTIME_DIR": str(sockets)},
            "http_timeout": TIMEOUT,
        },
    }
    (tmp_path / "hub.json").write_text(json.dumps(settings))
    environment = {name: value for name, value in os.environ.items() if not name.startswith("JUPYTER")}
    process = psutil.Popen([sys.executable, "-m", "jupyterhub", "-f", "hub.json"], cwd=tmp_path, env=environment)
    administrator = Visitor(public, token)

    def is_up() -> bool:
        assert process.poll() is None, "the hub has ended"
        with suppress(requests.ConnectionError):
            return administrator.request("GET", "/hub/api/users").ok
        return False

    try:
        wait_until(is_up, "the hub is up")
        yield administrator
    finally:
        family = [process, *process.children(recursive=True)] if process.poll() is None else []
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()
        process.wait()


def log_in(administrator: Visitor, name: str) -> tuple[Visitor, str]:
    """A new user with a running server, and the path of a kernel on it."""
    account = f"/hub/api/users/{name}"
    administrator.json("POST", account)
    administrator.request("POST", f"{account}/server").raise_for_status()
    wait_until(lambda: administrator.json("GET", account)["server"], f"the server of {name} is up")
    user = Visitor(administrator.port, administrator.json("POST", f"{account}/tokens")["token"])
    kernels = f"/user/{name}/api/kernels"
    return user, f"{kernels}/{user.json('POST', kernels, name='sunzi')['id']}"


def test_two_users_have_kernels_of_their_own(administrator, sockets):
    (first, first_kernel), (second, second_kernel) = (log_in(administrator, name) for name in ("first", "second"))
    *steps, result = first.run(first_kernel, "a = 35; bezout(a, 126)")
    assert result["text/plain"] == "[-7, 2, 7]" and any("text/html" in display for display in steps)
    assert "ename" in second.run(second_kernel, "a")[-1]
    assert second.run(second_kernel, "a = 6; 7a") == [{"text/plain": "42"}]
    assert first.run(first_kernel, "a") == [{"text/plain": "35"}]
    assert sum(path.is_socket() for path in sockets.iterdir()) == 2 * 5
    assert first.request("GET", first_kernel).ok
    assert second.request("GET", first_kernel).status_code == 403
