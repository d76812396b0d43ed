"""rig setup ends by itself, whatever it waits for. The tests only shorten its patience."""

import os
import socket
import sys
import threading
from contextlib import contextmanager, suppress

import pytest
from filelock import FileLock

from rig.reporting import allure_install

WAY_OUT = 'rig setup --from ARCHIVE" without one'


@pytest.fixture(autouse=True)
def cache(monkeypatch, tmp_path):
    monkeypatch.setenv(allure_install.CACHE_VARIABLE, str(tmp_path / "cache"))


@contextmanager
def registry(monkeypatch, tmp_path, drips):
    """It accepts every connection, and never finishes an answer. Yields what says it was asked."""
    asked, ended, callers = threading.Event(), threading.Event(), []

    def serve():
        while not ended.is_set():
            with suppress(OSError):
                callers.append(caller := server.accept()[0])
                asked.set()
                caller.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 9999999\r\n\r\n" * drips)
            for caller in callers * drips:
                with suppress(OSError):
                    caller.sendall(b" ")

    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(0.05)
        for name in [n for n in os.environ if n.lower().startswith("npm_") or "proxy" in n.lower()]:
            monkeypatch.delenv(name)
        monkeypatch.setenv("npm_config_registry", f"http://127.0.0.1:{server.getsockname()[1]}")
        for name in ("cache", "userconfig", "globalconfig"):
            monkeypatch.setenv(f"npm_config_{name}", str(tmp_path / f"npm-{name}"))
        (thread := threading.Thread(target=serve)).start()
        try:
            yield asked
        finally:
            ended.set()
            thread.join()
            for caller in callers:
                caller.close()


def npm_is(monkeypatch, tmp_path, script):
    (npm := tmp_path / "npm.js").write_text(script)
    monkeypatch.setattr(allure_install, "NPM", npm)


@pytest.mark.parametrize("drips", [False, True])
def test_a_registry_that_never_finishes_an_answer_is_given_up(rig, monkeypatch, tmp_path, drips):
    def lose_patience():
        asked.wait()
        monkeypatch.setattr(allure_install, "STALLED_SECONDS", 0.1)

    monkeypatch.setattr(allure_install, "STALLED_SECONDS", allure_install.STALLED_SECONDS)
    with registry(monkeypatch, tmp_path, drips) as asked:
        threading.Thread(target=lose_patience, daemon=True).start()
        ran = rig("setup")
    assert (ran.code, "no package arrived" in ran.err, WAY_OUT in ran.err) == (3, True, True)
    assert asked.is_set() and not allure_install.home().with_suffix(".new").exists()


def test_a_download_that_never_ends_is_given_up(rig, monkeypatch, tmp_path):
    npm_is(monkeypatch, tmp_path, "setInterval(() => {}, 1000)")
    monkeypatch.setattr(allure_install, "DOWNLOAD_SECONDS", 0.1)
    ran = rig("setup")
    assert (ran.code, "had not finished" in ran.err, WAY_OUT in ran.err) == (3, True, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows finds no child of an ended process")
def test_neither_a_prompt_nor_a_child_that_keeps_the_output_is_waited_for(
    rig, monkeypatch, tmp_path
):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        child = f"require('net').connect({port}, '127.0.0.1', () => process.send('up'))"
        script = f"""console.log("Password:");
            require("fs").readFileSync(0);
            require("child_process")
                .spawn(process.execPath, ["-e", "{child}"], {{stdio: [0, 1, 2, "ipc"]}})
                .on("message", () => process.exit(1));"""
        npm_is(monkeypatch, tmp_path, script)
        ran = rig("setup")
        with server.accept()[0] as line:
            line.settimeout(60)
            assert line.recv(1) == b""  # so the child has been ended
    assert (ran.code, "Password:" in ran.err, WAY_OUT in ran.err) == (3, True, True)


def test_a_lock_that_is_held_is_named_and_one_that_was_left_is_taken(rig, monkeypatch, tmp_path):
    npm_is(monkeypatch, tmp_path, "process.exit(7)")
    monkeypatch.setattr(allure_install, "LOCK_SECONDS", 0.1)
    with FileLock(lock := allure_install.home() / "installing.lock"):
        ran = rig("setup")
    assert (ran.code, "Waiting" in ran.out, "still installing" in ran.err) == (3, True, True)
    lock.touch()
    assert "status 7" in rig("setup").err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no FIFO")
def test_an_archive_must_be_a_plain_file(rig):
    os.mkfifo("a.zip")
    for name in ("a.zip", os.devnull, "."):
        ran = rig("setup", "--from", name)
        assert (ran.code, "not a plain file" in ran.err) == (2, True)
