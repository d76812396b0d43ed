import json
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from rig import cli
from rig.recordings.captures import read_capture
from rig.virtual import bench as lab

from laboratory import Laboratory

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config):
    """Our defaults. They are not in addopts, which a user's acceptance run would read too."""
    option = config.option
    if not option.rig_crossing:
        option.markexpr = option.markexpr or "not slow"
        if option.numprocesses is None and not hasattr(config, "workerinput"):
            option.numprocesses, option.dist = 2, "worksteal"


@dataclass
class Ran:
    code: int
    out: str
    err: str
    folder: Path | None = None

    @property
    def results(self):
        return json.loads((self.folder / "results.json").read_text())

    @property
    def verdicts(self):
        return {test["id"].partition("::")[2]: test["verdict"] for test in self.results["tests"]}

    @property
    def clauses(self):
        return {clause["id"]: clause["verdict"] for clause in self.results["clauses"]}

    @property
    def checks(self):
        return [check for test in self.results["tests"] for check in test["checks"]]

    @property
    def messages(self):
        return "\n".join(m for test in self.results["tests"] for m in test["messages"])

    @property
    def whole_allure(self):
        files = (self.folder / "allure-results").glob("*-result.json")
        results = [json.loads(path.read_text()) for path in files]
        return sorted(results, key=lambda result: result["fullName"])

    @property
    def allure(self):
        """Without the results that only sum up a clause or the run."""
        sums = ("conformity", " as a whole")
        return [result for result in self.whole_allure if not result["fullName"].endswith(sums)]


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("the shared captures are not beside this checkout")
    return SHARED


@pytest.fixture
def browser():
    from browsing import chromium

    with chromium() as browser:
        yield browser


@pytest.fixture
def read(tmp_path):
    """Reads text or bytes as a capture."""

    def call(content):
        path = tmp_path / "saved.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_capture(path)

    return call


@pytest.fixture
def rig(capsys, monkeypatch, tmp_path):
    """The `rig` command, in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        arguments = [str(argument) for argument in arguments]
        monkeypatch.setattr(sys, "argv", ["rig", *arguments])
        before = set(sys.modules)
        with pytest.raises(SystemExit) as ended:
            cli.main()
        for name in set(sys.modules) - before:
            if str(tmp_path) in str(getattr(sys.modules[name], "__file__", "")):
                del sys.modules[name]
        out = arguments[arguments.index("--out") + 1] if "--out" in arguments else None
        return Ran(ended.value.code, *capsys.readouterr(), out and tmp_path / out)

    return call


@pytest.fixture
def project(tmp_path):
    """Writes a user's test file and a plan for it; returns the plan's path."""

    def write(source, plan=""):
        text = "import allure\nimport pytest\n\n" + textwrap.dedent(source)
        (tmp_path / "test_own.py").write_text(text, encoding="utf-8")
        path = tmp_path / "plan.yaml"
        path.write_text(f"format: 1\nkind: plan\nname: own\ntests: [test_own.py]\n{plan}")
        return path

    return write


@pytest.fixture
def run_own(rig, project):
    def run(source, *options, crossing="cat-b4", plan="", out="run"):
        arguments = ("--crossing", crossing, "--virtual", "--no-report", "--out", out, *options)
        return rig("run", project(source, plan), *arguments)

    return run


@pytest.fixture
def laboratory(rig, tmp_path):
    return Laboratory(rig, tmp_path)


@pytest.fixture
def labs(monkeypatch):
    """Every virtual bench that gets built. Set `labs.tamper` to damage each as it is."""

    class Labs(list):
        def tamper(self, lab):
            pass

    built, original = Labs(), lab.VirtualBench.__init__

    def init(self, *arguments, **options):
        original(self, *arguments, **options)
        built.append(self)
        built.tamper(self)

    monkeypatch.setattr(lab.VirtualBench, "__init__", init)
    return built
