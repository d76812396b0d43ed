"""`rig console` in a process of its own, and plain requests to it."""

import http.client
import json
import re
import subprocess
from contextlib import closing, contextmanager
from dataclasses import dataclass

from served import RIG, eventually, process


@dataclass
class Console:
    process: subprocess.Popen
    port: int
    token: str
    witness: str

    @property
    def origin(self):
        return f"http://127.0.0.1:{self.port}"

    def address(self, token=None):
        return f"{self.origin}/?token={token or self.token}"

    def send(self, path, body=None, token=None, **headers):
        """The status and the text. A body makes it a POST."""
        token = self.token if token is None else token
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        headers |= {"Authorization": f"Bearer {token}"} if token else {}
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as line:
            sent = None if body is None else json.dumps(body)
            line.request("GET" if body is None else "POST", path, sent, headers)
            response = line.getresponse()
            return response.status, response.read().decode()

    def get(self, path):
        status, text = self.send(path)
        assert status == 200, text
        return json.loads(text)

    def wait_for(self, condition, page="", **patience):
        eventually(lambda: condition(self.get(f"/api/state?page={page}")), **patience)
        return self.get("/api/state")


@contextmanager
def console_in(folder):
    with process(
        [*RIG, "console"], folder, stdout=subprocess.PIPE, stderr=None, text=True
    ) as child:
        port, token = re.fullmatch(
            r"http://127.0.0.1:(\d+)/\?token=(\w+)\n", child.stdout.readline()
        ).groups()
        try:
            yield Console(
                child, int(port), token, child.stdout.readline().strip().rpartition("=")[2]
            )
        finally:
            child.terminate()
            child.wait(60)
