"""rig setup and its archive. All but the first test have a stand-in for Allure's packages."""

import json
import stat
from hashlib import sha256
from pathlib import Path
from zipfile import ZipFile, ZipInfo

import pytest

from rig.reporting import allure_archive, allure_install
from rig.reporting.allure_archive import MANIFEST

CLI = "node_modules/allure/cli.js"
STAND_IN = b"""const fs = require("fs");
fs.mkdirSync("page");
fs.writeFileSync("page/index.html", "<head></head><body></body>");"""


def cut_off(monkeypatch, cache):
    (npm := cache.with_name("npm.js")).write_text('console.log("npm error"); process.exit(1)')
    monkeypatch.setattr(allure_install, "NPM", npm)
    monkeypatch.setenv(allure_install.CACHE_VARIABLE, str(cache))


@pytest.fixture
def offline(monkeypatch, tmp_path):
    cut_off(monkeypatch, tmp_path / "pamięć podręczna")


@pytest.fixture
def installed(offline):
    put(CLI, STAND_IN)
    put("ready", b"")


def put(name, content):
    (path := allure_install.home() / name).parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.suffix not in (".zip", ".lock"))
    return {path: path.read_bytes() for path in paths if path.is_file()}


def write_archive(extra=None, mode=stat.S_IFREG, **changes):
    contents = {CLI: STAND_IN + b" // newer"} | (extra or {})
    manifest = {
        "format": 1,
        "allure": allure_install.version(),
        "packages": allure_install.fingerprint(),
        "platform": "any",
        "files": {name: sha256(content).hexdigest() for name, content in contents.items()},
    }
    with ZipFile("a.zip", "w") as archive:
        archive.writestr(MANIFEST, json.dumps(manifest | changes))
        for name, content in contents.items():
            entry = ZipInfo(name)
            entry.external_attr = mode << 16
            archive.writestr(entry, content)


@pytest.mark.slow
def test_the_real_allure_goes_to_a_pc_with_no_network(rig, tmp_path, monkeypatch):
    assert rig("setup", "--save", "a.zip").code == 0
    with ZipFile("a.zip") as archive:
        assert json.loads(archive.read(MANIFEST))["platform"] == "any"
    cut_off(monkeypatch, tmp_path / "pamięć [podręczna]")
    assert rig("setup", "--from", "a.zip").code == 0
    ran = rig("demo", "-k", "close_in_time", "--out", "run")
    assert (ran.folder / "report.html").stat().st_size > 10**6


@pytest.mark.slow
def test_an_archive_replaces_the_install_and_is_packed_without_npms_files(rig, installed):
    put("node_modules/stale.js", b"")
    write_archive()
    ran = rig("setup", "--from", "a.zip")
    assert (ran.code, "trial page" in ran.out, "seal" in ran.out) == (0, True, False)
    put("node_modules/.package-lock.json", b"{}")
    put("node_modules/.bin/allure", b"")
    Path("b.zip").write_bytes(allure_archive.pack())
    with ZipFile("b.zip") as archive:
        assert archive.namelist() == [MANIFEST, CLI]
        assert archive.read(CLI).endswith(b"newer")


def test_native_code_ties_an_archive_to_its_platform(rig, installed, monkeypatch):
    put("node_modules/fast.node", b"")
    Path("a.zip").write_bytes(allure_archive.pack())
    monkeypatch.setattr("platform.machine", lambda: "another")
    ran = rig("setup", "--from", "a.zip")
    assert (ran.code, "a PC like this one" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"extra": {"node_modules/../../out.js": b""}}, "not a path inside"),
        ({"extra": {"node_modules/..\\..\\out.js": b""}}, "not a path inside"),
        ({"extra": {"node_modules//out.js": b""}}, "not a path inside"),
        ({"extra": {"node_modules/C:out.js": b""}}, "not a path inside"),
        ({"extra": {"node_modules/NUL.js": b""}}, "not a path inside"),
        ({"extra": {"ready": b""}}, "no part of Allure"),
        ({"extra": {CLI.upper(): b""}}, "twice"),
        ({"extra": {f"{CLI}/below": b""}}, "clashes"),
        ({"extra": {"node_modules/big": bytes(10**6)}}, "more than 1 MB"),
        ({"mode": stat.S_IFLNK}, "is a link"),
        ({"format": 2}, "format 2"),
        ({"allure": "2.0.0"}, "Allure '2.0.0'"),
        ({"packages": "other"}, "other versions"),
        ({"files": {CLI: "0" * 64}}, "is damaged"),
        ({"files": {}}, "not in its list"),
        ({"files": {CLI: "", "node_modules/lost.js": ""}}, "is missing"),
        ({"files": 3}, "is damaged"),
    ],
)
def test_a_bad_archive_changes_nothing(rig, installed, tmp_path, monkeypatch, changes, said):
    monkeypatch.setattr(allure_archive, "MOST_MEGABYTES", 1)
    write_archive(**changes)
    before = files_in(tmp_path)
    ran = rig("setup", "--from", "a.zip")
    assert (ran.code, said in ran.err, "rig setup --save" in ran.err) == (2, True, True)
    assert files_in(tmp_path) == before


def test_a_foreign_cut_or_absent_archive_is_refused(rig, offline):
    write_archive()
    Path("cut.zip").write_bytes(Path("a.zip").read_bytes()[:-40])
    Path("flipped.zip").write_bytes(Path("a.zip").read_bytes().replace(b"newer", b"never"))
    with ZipFile("foreign.zip", "w") as archive:
        archive.writestr("photo.jpg", "")
    for name, said in (
        ("cut.zip", "damaged"),
        ("flipped.zip", "damaged"),
        ("foreign.zip", "is not from"),
        ("absent.zip", "cannot be read"),
    ):
        ran = rig("setup", "--from", name)
        assert (ran.code, said in ran.err) == (2, True)


def test_an_allure_that_makes_no_page_does_not_replace_one_that_does(rig, installed, tmp_path):
    write_archive({CLI: b""})
    before = files_in(tmp_path)
    ran = rig("setup", "--from", "a.zip")
    assert (ran.code, "made no page" in ran.err, files_in(tmp_path)) == (3, True, before)


def test_a_broken_install_is_not_taken_for_ready_or_packed(rig, installed):
    put(CLI, b"process.exit(1)")
    ran = rig("setup", "--save", "a.zip")
    assert (ran.code, "rig setup --from" in ran.err, Path("a.zip").exists()) == (3, True, False)


def test_saving_overwrites_nothing(rig, installed):
    Path("a.zip").write_text("mine")
    assert (rig("setup", "--save", "a.zip").code, Path("a.zip").read_text()) == (2, "mine")


def test_a_run_that_cannot_make_its_page_names_the_remedy(rig, offline):
    ran = rig("demo", "-k", "close_in_time", "--out", "run")
    assert (ran.code, "rig setup --from ARCHIVE" in ran.out) == (0, True)


def test_json_says_why_it_did_not_work(rig, offline):
    ran = rig("setup", "--json")
    said = json.loads(ran.out)
    assert (ran.code, said["ok"], "npm error" in said["trouble"]) == (3, False, True)
