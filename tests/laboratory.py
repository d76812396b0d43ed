"""A small laboratory: its catalogue, one test, and the files that go with a formal run."""

import json
import struct
import zlib

CATALOGUE = """
format: 1
kind: catalogue
document: Lab
title: Ours
edition: first
clauses:
  1:
    summary: The lights start at once.
    pl: Światła zapalają się od razu.
    limits: {reaction: {max: 200 ms}}
  2: {summary: The mast is striped., method: inspection}
  3:
    summary: The lamps are high enough.
    method: inspection
    limits: {height: {min: 2.2 m, max: 2.7 m}}
  4: {summary: There is a safety case., method: document}
  5: {summary: The head is dark., method: inspection, ask: {choices: {black: pass, white: fail}}}
"""
TEST = """
import pytest

@pytest.mark.clause("Lab/1")
def test_lights_start(crossing, expect):
    with crossing.closing() as axles:
        crossing.wait("2 s")
    expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")
"""
PLAN = """
format: 1
kind: plan
name: own
tests: [test_lab.py]
catalogues: [clauses.yaml]
covers: [Lab]
"""
ALL_ANSWERS = {
    "Lab/2": {"answer": "tak", "attach": "photo.png"},
    "Lab/3": "2,45 m",
    "Lab/4": {"answer": "yes", "attach": ["case.pdf"]},
    "Lab/5": "Black",
}
UNIT = {"maker": "Example", "type": "X-1", "serial": "0042", "firmware": "3.10"}
HOSTILE = '=1+1 <b>&</b> #panic("x") $end *a* \\ ]]> \x1b[31m\x00 😀 汉'


def png():
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(b"\0\x80")) + chunk(b"IEND", b"")
    )


def typed(path, kind, **content):
    """JSON is YAML too, and can spell any character."""
    path.write_text(
        json.dumps({"format": 1, "kind": kind, **content}, ensure_ascii=False), encoding="utf-8"
    )
    return path


class Laboratory:
    def __init__(self, rig, folder):
        self.rig, self.folder = rig, folder
        for name, text in (("clauses.yaml", CATALOGUE), ("test_lab.py", TEST), ("plan.yaml", PLAN)):
            (folder / name).write_text(text, encoding="utf-8")
        (folder / "photo.png").write_bytes(png())
        (folder / "case.pdf").write_bytes(b"%PDF-1.7 a safety case")

    def run(self, *options, out="run", answers=None, plan="", **particulars):
        (self.folder / "plan.yaml").write_text(PLAN + plan)
        given = {"unit": UNIT, "operator": "Operator 1", "witnesses": []} | particulars
        options += (
            "--particulars",
            typed(self.folder / "particulars.yaml", "particulars", **given),
        )
        if answers is not None:
            options += (
                "--answers",
                typed(self.folder / "answers.yaml", "answers", answers=answers),
            )
        usual = ("--crossing", "cat-c", "--virtual", "--no-report", "--out", out)
        return self.rig("run", "plan.yaml", *usual, *options)
