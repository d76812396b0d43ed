"""The seal, the signatures, and judging again."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from rig.evidence import seal
from rig.evidence.folder import RunFolder
from rig.recordings import store
from rig.reporting.views import write_results
from rig.runs.audit import audit

from laboratory import ALL_ANSWERS, CATALOGUE

SECRET = "correct horse battery"


def tool(*command, folder):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


@pytest.fixture
def signed(laboratory, rig, monkeypatch):
    folder = laboratory.run(answers=ALL_ANSWERS).folder
    monkeypatch.setenv("RIG_KEY_PASSPHRASE", SECRET)
    assert rig("report", "run", "--pdf").code == 0
    assert rig("sign", "run", "--key", "lab.key", "--new-key", "Laboratorium Łódź").code == 0
    return folder


def test_outside_tools_agree_with_a_signed_run(signed, rig, tmp_path):
    ran = rig("verify", "run", "--trust", "lab.crt")
    assert (ran.code, "CN=Laboratorium Łódź" in ran.out, "whom you trust" in ran.out) == (
        0,
        True,
        True,
    )
    assert "NOT TRUSTED" in rig("verify", "run").out
    tool(
        "openssl", "x509", "-in", "lab.crt", "-pubkey", "-noout", "-out", "lab.pub", folder=tmp_path
    )

    def opinions():
        digest = (
            "dgst",
            "-sha256",
            "-verify",
            "../lab.pub",
            "-signature",
            "SHA256SUMS.sig",
            "SHA256SUMS",
        )
        pdf = tool("pdfsig", "-nocert", "dossier.pdf", folder=signed).stdout
        return (
            tool("sha256sum", "-c", "--strict", "SHA256SUMS", folder=signed).returncode == 0,
            tool("openssl", *digest, folder=signed).returncode == 0,
            "Signature is Valid" in pdf and "Not total" not in pdf and "ETSI.CAdES" in pdf,
        )

    assert opinions() == (True, True, True)
    with (signed / "dossier.pdf").open("ab") as pdf:
        pdf.write(b"\n% an afterthought\n")
    assert opinions() == (False, True, False)
    assert "appended after its signature" in rig("verify", "run").out
    seal.write(RunFolder(signed))
    assert opinions() == (True, False, False)
    assert rig("verify", "run").code == 1


@pytest.mark.slow
def test_any_changed_removed_or_added_file_is_named(signed, rig):
    folder = RunFolder(signed)
    for path in [path for path in signed.rglob("*") if path.is_file()]:
        name, content = path.relative_to(signed).as_posix(), path.read_bytes()
        assert b"PRIVATE KEY" not in content
        assert SECRET.encode() not in content
        middle = len(content) // 2
        for spoil in (
            content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :],
            None,
        ):
            path.write_bytes(spoil) if spoil else path.unlink()
            found = audit(folder)
            assert not found.holds, name
            assert name in [file.name for file in found.files] or name.startswith("SHA256SUMS")
        path.write_bytes(content)
    assert rig("verify", "run").code == 0
    (signed / "inputs" / "conftest.py").write_text("raise SystemExit(9)")
    ran = rig("verify", "run", "--json")
    assert (ran.code, json.loads(ran.out)["added"]) == (1, ["inputs/conftest.py"])


@pytest.mark.slow
def test_another_signer_or_none_is_not_trusted(signed, laboratory, rig):
    assert rig("sign", "--key", "other.key", "--new-key", "Laboratorium Łódź").code == 0
    ran = rig("verify", "run", "--trust", "other.crt")
    assert (ran.code, "NOT TRUSTED" in ran.out) == (1, True)
    laboratory.run(out="plain")
    assert (rig("verify", "plain").code, "UNSIGNED" in rig("verify", "plain").out) == (0, True)
    assert rig("verify", "plain", "--trust", "lab.crt").code == 1


@pytest.mark.slow
def test_a_signed_run_is_closed_and_a_key_stays_out_of_it(signed, laboratory, rig, monkeypatch):
    deviation = ("--clause", "Lab/1", "--reason", "r", "--by", "b")
    for command in (
        ("report",),
        ("report", "--pdf"),
        ("deviate", *deviation),
        ("run", "--resume"),
        ("sign", "--key", "lab.key"),
    ):
        ran = rig(*command, "run")
        assert (ran.code, "is signed" in ran.err) == (2, True), command
    assert rig("report", "run", "--pdf", "--lang", "cs", "--out", "cs.pdf").code == 0
    assert rig("sign", "--key", "run/my.key", "--new-key", "Lab").code == 2
    assert rig("sign", "--key", "lab.key", "--new-key", "Lab").code == 2
    assert rig("verify", "run").code == 0
    laboratory.run(out="second")
    monkeypatch.setenv("RIG_KEY_PASSPHRASE", "a wrong guess")
    ran = rig("sign", "second", "--key", "lab.key")
    assert (ran.code, "wrong guess" in ran.err) == (2, False)


def test_a_key_from_a_laboratory_s_own_authority_signs(laboratory, rig, tmp_path):
    new = ("req", "-x509", "-nodes", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256")
    tool("openssl", *new, "-subj", "/CN=CA", "-keyout", "ca.key", "-out", "ca.crt", folder=tmp_path)
    issued = ("-CA", "ca.crt", "-CAkey", "ca.key", "-keyout", "k.key", "-out", "k.crt")
    tool("openssl", *new, "-subj", "/CN=Lab", *issued, folder=tmp_path)
    bundle = ("-inkey", "k.key", "-in", "k.crt", "-passout", "pass:", "-out", "lab.p12")
    tool("openssl", "pkcs12", "-export", *bundle, folder=tmp_path)
    laboratory.run()
    rig("report", "run", "--pdf")
    assert rig("sign", "run", "--key", "lab.p12").code == 0
    assert rig("verify", "run", "--trust", "ca.crt").code == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edits", "words"),
    [
        ([('"verdict": "fail"', '"verdict": "pass"')], "the journal has PASS"),
        ([('"verdict": "fail"', '"verdict": "error"')], "the journal has ERROR"),
        (
            [('"verdict": "fail"', '"verdict": "pass"'), ('"max": 0.2', '"max": 0.9')],
            "not the catalogue's",
        ),
        ([('"value": 0.2', '"value": 0.1')], "the journal has FAIL (0.1"),
        (
            [
                ('"verdict": "fail"', '"verdict": "pass"'),
                ('"max": 0.2, "name": "reaction"', '"max": 0.9'),
            ],
            "not the catalogue's",
        ),
        (
            [('"method": "test", "applies": true', '"method": "test", "applies": false')],
            "Lab/1 is not as",
        ),
        ([('"virtual": true, "plan": "own"', '"virtual": false, "plan": "own"')], "calls it real"),
        ([("recordings/0001.npz", "../plan.yaml")], "outside the run folder"),
    ],
)
def test_an_edited_journal_is_found_though_it_is_sealed_again(laboratory, rig, edits, words):
    ran = laboratory.run("--defect", "reacts-late")
    assert (ran.code, rig("verify", "run").code) == (1, 0)
    folder = RunFolder(ran.folder)
    text = folder.journal.read_text()
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    folder.journal.write_text(text)
    write_results(folder)
    seal.write(folder)
    found = rig("verify", "run")
    assert (found.code, words in found.out) == (1, True)
    assert rig("sign", "run", "--key", "k", "--new-key", "Lab").code == 1


def test_an_edited_result_is_found_and_a_report_seals_no_change_in(laboratory, rig):
    folder = RunFolder(laboratory.run("--defect", "reacts-late").folder)
    folder.results.write_text(folder.results.read_text().replace('"fail"', '"pass"'))
    seal.write(folder)
    assert "results.json differs" in rig("verify", "run").out
    write_results(folder)
    seal.write(folder)
    (folder.path / "inputs" / "plan.yaml").write_text("changed")
    assert "seal of" in rig("report", "run", "--pdf").err
    assert "changed: inputs/plan.yaml" in rig("verify", "run").out
    assert rig("run", "--resume", "run").code == rig("export", "run").code == 2


def test_another_edition_is_tried_without_touching_the_run(laboratory, rig, tmp_path):
    folder = laboratory.run(answers=ALL_ANSWERS).folder
    before = {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    stricter = (
        CATALOGUE.replace("max: 200", "min: 150")
        .replace("{height", "{tallness")
        .replace(": Lab", ": Lab-2")
    )
    (tmp_path / "new.yaml").write_text(stricter, encoding="utf-8")
    ran = rig("verify", "run", "--catalogue", "new.yaml", "--json")
    changes = [list(change.values()) for change in json.loads(ran.out)["edition"]["clauses"]]
    assert (ran.code, changes) == (0, [["Lab/1", "pass", "fail"], ["Lab/3", "pass", "not_tested"]])
    assert (
        "0 checks and 0 clauses change" in rig("verify", "run", "--catalogue", "clauses.yaml").out
    )
    assert before == {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("number", "checks"), [(1, 1), (2, 2), (3, 2), (4, 28), (5, 53), (6, 2), (7, 2), (8, 1), (9, 5)]
)
def test_a_run_of_each_format_opens_whole(rig, tmp_path, number, checks):
    shutil.copytree(Path(__file__).parents[1] / "data" / f"run-format-{number}", tmp_path / "run")
    found = json.loads(rig("verify", "run", "--json").out)
    assert (found["missing"], found["problems"], found["checks"]) == (["SHA256SUMS"], [], checks)
    assert rig("report", "run", "--pdf").code == rig("export", "run").code == 0
    assert rig("verify", "run").code == 0


def test_a_run_with_filtered_lamps_and_a_missing_wire_opens_whole(rig, tmp_path):
    """Its recording is of format 4."""
    folder = shutil.copytree(Path(__file__).parents[1] / "data" / "run-format-6-filtered", "run")
    found = json.loads(rig("verify", folder, "--json").out)
    assert (found["missing"], found["problems"]) == (["SHA256SUMS"], [])
    recording = store.load(tmp_path / "run" / "recordings" / "0001.npz")
    assert recording.wires["s1.left"].filtered == pytest.approx(0.01, abs=2e-4)
    assert rig("report", folder, "--pdf").code == 0
    clauses = json.loads((tmp_path / "run" / "results.json").read_text())["clauses"]
    assert [clause["verdict"] for clause in clauses] == ["pass", "not_tested"]


@pytest.mark.slow
def test_explorer_s_and_finder_s_files_break_no_seal_and_any_other_does(signed, rig):
    names = "Thumbs.db", "inputs/desktop.ini", "recordings/.DS_Store"
    for name in names:
        (signed / name).write_bytes(b"theirs")
    ran = rig("verify", "run")
    assert (ran.code, "recordings/.DS_Store is Finder's own" in ran.out) == (0, True)
    assert sorted(json.loads(rig("verify", "run", "--json").out)["passed_over"]) == sorted(names)
    (signed / "Thumbs.db.txt").write_bytes(b"somebody's")
    assert rig("verify", "run").code == 1


@pytest.mark.slow
def test_converted_line_ends_are_named_and_hide_no_other_change(signed, rig):
    for name in ("SHA256SUMS", "journal.jsonl", "results.json", "inputs/bench.yaml"):
        (signed / name).write_bytes((signed / name).read_bytes().replace(b"\n", b"\r\n"))
    with (signed / "inputs" / "bench.yaml").open("ab") as file:
        file.write(b"# more")
    found = json.loads(rig("verify", "run", "--json").out)
    assert sorted(found["line_ends"]) == ["SHA256SUMS", "journal.jsonl", "results.json"]
    assert (found["holds"], found["missing"], len(found["changed"])) == (False, [], 4)
    assert "core.autocrlf" in rig("verify", "run").out


@pytest.mark.slow
def test_a_dossier_that_a_viewer_has_open_is_named_and_nothing_is_changed(
    laboratory, rig, monkeypatch
):
    folder, replace = laboratory.run(answers=ALL_ANSWERS).folder, Path.replace
    assert rig("report", "run", "--pdf").code == 0

    def as_on_windows(path, target):
        if target.name == "dossier.pdf":
            raise PermissionError(13, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    monkeypatch.setattr("rig.evidence.folder.PAUSES", [0])
    monkeypatch.setenv("RIG_KEY_PASSPHRASE", SECRET)
    before = (folder / "SHA256SUMS").read_bytes()
    for command, code in (
        (("report", "run", "--pdf"), 3),
        (("sign", "run", "--key", "lab.key", "--new-key", "Lab"), 2),
    ):
        ran = rig(*command)
        assert (ran.code, "dossier.pdf is open in another program" in ran.err) == (code, True)
    assert (rig("verify", "run").code, (folder / "SHA256SUMS").read_bytes()) == (0, before)
