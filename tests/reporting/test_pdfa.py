"""The dossier is PDF/A-2b, in the opinion of veraPDF."""

import shutil
import subprocess
from pathlib import Path

import pytest

from laboratory import ALL_ANSWERS

TOOL = Path(__file__).parents[2] / "tools" / "pdfa-check"


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_a_dossier_with_attachments_is_pdfa_also_when_signed(laboratory, rig, monkeypatch):
    folder = laboratory.run("--defect", "reacts-late", answers=ALL_ANSWERS).folder
    assert rig("report", "run", "--pdf", "--lang", "cs", "--out", "unsigned.pdf").code == 0
    assert rig("report", "run", "--pdf", "--lang", "pl").code == 0
    monkeypatch.setenv("RIG_KEY_PASSPHRASE", "a key for one test")
    assert rig("sign", "run", "--key", "lab.key", "--new-key", "Laboratorium Łódź").code == 0
    claim = Path("unsigned.pdf").read_bytes().replace(b"pdfaid:part>2<", b"pdfaid:part>1<")
    Path("spoilt.pdf").write_bytes(claim)
    files = "unsigned.pdf", folder / "dossier.pdf", "spoilt.pdf"
    ran = subprocess.run([TOOL, *files], capture_output=True, encoding="utf-8")
    lines = (line.split() for line in ran.stdout.splitlines() if ".pdf" in line)
    verdicts = {Path(path).name: verdict for verdict, path, *_ in lines}
    assert verdicts == {"unsigned.pdf": "PASS", "dossier.pdf": "PASS", "spoilt.pdf": "FAIL"}
    assert ran.returncode == 1
