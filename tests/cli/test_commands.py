"""The commands agree with each other."""

import json
import re
import subprocess
import sys
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path

import pytest
from typer.main import get_command

from rig.cli import app
from rig.cli.overview import GROUPS, OTHERS, paragraphs
from tools import command_reference

COMMANDS = get_command(app).commands
WITHOUT_A_RESULT = {"controller", "serve", "console"}  # they run until they are stopped
WITH_TWO_MEANINGS = {"--out", "--from"}  # a file or a folder; an archive or an edge


def test_the_version_is_that_of_the_package(rig):
    ran = rig("--version")
    assert (ran.code, ran.out) == (0, f"crossing-rig {version('crossing-rig')}\n")


@pytest.mark.parametrize("columns", [40, 60, 80, 200])
def test_the_help_gives_every_summary_whole_and_a_newcomers_five_first(rig, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    said = rig("--help").out
    listed = re.findall(r"(?m)^  ([a-z]+)  ", said)
    assert listed[:5] == ["demo", "init", "check", "run", "console"]
    assert sorted(listed) == sorted(COMMANDS) == sorted(n for g in GROUPS.values() for n in g)
    for name, command in COMMANDS.items():
        assert f"{name} {paragraphs(command.help)[0]}" in " ".join(said.split())
    assert max(map(len, said.splitlines())) <= max(columns, 50)


def test_the_help_lists_another_packages_command_and_imports_nothing_slow(tmp_path):
    (tmp_path / "lab.py").write_text('def wash():\n    """Wash the booms.\n\n    Use soap."""\n')
    (about := tmp_path / "lab-1.dist-info").mkdir()
    (about / "METADATA").write_text("Name: lab\nVersion: 1\n")
    (about / "entry_points.txt").write_text("[crossing_rig.commands]\nwash = lab:wash\n")
    command = [sys.executable, "-X", "importtime", "-m", "rig", "--help"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert re.search(f"{OTHERS}:\n  wash +Wash the booms.\n\n", ran.stdout)
    imported = set(re.findall(r"\| +(\w+)\n", ran.stderr))
    assert imported & {"typer", "numpy", "pydantic", "pytest", "rich"} == {"typer"}


def test_every_help_text_begins_and_ends_as_a_sentence_does():
    texts = [command.help for command in COMMANDS.values()]
    texts += [parameter.help for command in COMMANDS.values() for parameter in command.params]
    assert [text for text in texts if not re.fullmatch(r"(?s)[A-Z].*\.\s*", text or "")] == []


def test_the_reference_is_up_to_date():
    is_current = command_reference.PAGE.read_text(encoding="utf-8") == command_reference.page()
    assert is_current, "The page is out of date. Run: python tools/command_reference.py"


def test_every_command_with_a_result_takes_json():
    plain = {n for n, c in COMMANDS.items() if not any("--json" in p.opts for p in c.params)}
    assert plain <= WITHOUT_A_RESULT


def test_a_flag_has_a_help_and_the_same_metavar_everywhere():
    metavars = defaultdict(set)
    for name, command in COMMANDS.items():
        for parameter in command.params:
            assert parameter.help, (name, parameter.opts)
            for flag in (flag for flag in parameter.opts if flag.startswith("-")):
                metavars[flag].add(parameter.metavar)
    assert {flag for flag, found in metavars.items() if len(found) > 1} <= WITH_TWO_MEANINGS


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        (("init", "new"), "folder"),
        (("schemas", "."), "folder"),
        (("import", "list.csv", "--document", "Lab"), "file"),
    ],
)
def test_json_names_what_was_written(rig, arguments, key):
    Path("list.csv").write_text("clause,summary,colour\n1,It works,red\n")
    ran = rig(*arguments, "--json")
    assert (ran.code, Path(json.loads(ran.out)[key]).exists()) == (0, True)


def test_a_deviation_takes_a_date_as_files_do(rig, laboratory):
    laboratory.run("--defect", "reacts-late")
    accepted = ("deviate", "run", "--clause", "Lab/1", "--reason", "Slow", "--by", "Us", "--json")
    assert rig(*accepted, "--on", "02/03/2026").code == 2
    ran = rig(*accepted, "--on", "31. 3. 2026")
    assert json.loads(ran.out)["deviation"]["accepted_on"] == "2026-03-31"


def test_layout_takes_its_crossing_and_its_drawing_as_other_commands_do(rig):
    own = rig("layout", "cat-c", "--svg", "a.svg")
    usual = rig("layout", "--crossing", "cat-c", "--plot", "b.svg")
    assert (usual.code, usual.out) == (0, own.out)
    assert Path("a.svg").read_bytes() == Path("b.svg").read_bytes()
    assert rig("layout").code == rig("layout", "cat-c", "--crossing", "cat-a").code == 2


def test_a_drawing_overwrites_no_other_kind_of_file(rig):
    Path("site.yaml").write_text("mine")
    ran = rig("layout", "cat-c", "--svg", "site.yaml")
    assert (ran.code, Path("site.yaml").read_text()) == (2, "mine")
