"""The manual is true. Its pages and their examples are found here, so a new one needs no entry.

A `python` fence is a whole file of acceptance tests, and a `yaml` fence with a `kind` is a whole
file. The catalogue of a page lies beside that page's tests. A walk-through is followed in order.
"""

import inspect
import os
import re
import sys
from pathlib import Path
from urllib.parse import unquote

import pytest
import yaml
from manual import PAGES, ROOT, Page, words
from typer.main import get_command

from rig import plugin
from rig.cli import app
from rig.drivers.remote import LogEntry
from rig.equipment import api
from rig.equipment.crossing import cases, parts, remote, vocabulary
from rig.equipment.crossing import under_test as crossing
from rig.equipment.foot_crossing import signals as foot
from rig.judge import terms
from rig.plugin import collection
from rig.plugin.author import checks, expect, instruments, operator, unit
from rig.plugin.fixtures import Fixtures
from rig.rules import vocabulary as of_any_unit

pytestmark = pytest.mark.slow

COMMANDS = get_command(app).commands
PYTEST_FLAGS = {*plugin._SWITCH, *(f"--rig-{name}" for name in plugin._OPTIONS)}
WITH_OWN_UNITS = [
    Page(ROOT / "docs" / "guides" / f"add-your-own-{name}.md") for name in ("wires", "instruments")
]
CROSSINGS = ("cat-b4", "vzpk-barriers", "cat-a", "cat-c", "cat-b2")  # the first that a test suits
FOR_THE_RIG_ALONE = {"closed", "not_before", "wires", "all_wires", "known_features"}


def flags_of(command):
    return {flag for p in command.params for flag in (*p.opts, *p.secondary_opts) if flag[0] == "-"}


def flags_in(text):
    return set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", text))


# Each of these gives what is wrong.


def broken_links(page):
    for link in page.links:
        name, _, anchor = unquote(link).partition("#")
        target = page.path.parent / name if name else page.path
        if not target.exists() or (anchor and anchor not in Page(target).anchors):
            yield link


def bad_command_lines(page):
    for line in (line for fence in page.fences() for line in fence.commands):
        if re.match(r"rig \S", line):
            name, *arguments = words(line)[1:]
            try:
                if "--help" not in (name, *arguments):
                    COMMANDS[name].make_context(name, arguments)
            except Exception as error:
                yield f"{line}: {error!r}"


def unknown_names(page):
    """In the prose a command may lack its arguments, so only its name and flags are held."""
    for span in page.spans:
        if named := re.match(r"(?:uv run )?rig\s+([a-z][\w-]*)", span):
            command, own = COMMANDS.get(named[1]), re.sub(r'"[^"]*"', "", span)
            if command is None or flags_in(own) - flags_of(command) - {"--help"}:
                yield span
    yield from set(re.findall(r"--rig-[a-z][a-z-]*", page.text)) - PYTEST_FLAGS


def bad_files(page, rig):
    for fence in page.fences("yaml"):
        if "kind" in (yaml.load(fence.text, yaml.BaseLoader) or ()):
            Path("example.yaml").write_text(fence.text, encoding="utf-8")
            if page not in WITH_OWN_UNITS and (ran := rig("check", "example.yaml")).code:
                yield f"{page}:{fence.line}: {ran.err}"


def failing_examples(pages, rig):
    files = []
    for page in pages:
        (folder := Path(re.sub(r"\W", "_", page.path.stem))).mkdir()
        for fence in page.fences("python"):
            files.append(f"{folder}/test_{folder}_line_{fence.line}.py")
            Path(files[-1]).write_text(fence.text, encoding="utf-8")
        for fence in page.fences("yaml"):
            if "kind: catalogue" in fence.text:
                (folder / "clauses.yaml").write_text(fence.text, encoding="utf-8")
    for site in CROSSINGS:
        if not files:
            return
        Path("plan.yaml").write_text(f"format: 1\nkind: plan\nname: manual\ntests: {files}\n")
        ran = rig("run", "plan.yaml", "--crossing", site, "--virtual", "--no-report", "--out", site)
        if not (ran.folder / "results.json").exists():
            yield ran.out + ran.err
            return
        tests = [test for test in ran.results["tests"] if test["verdict"] != "not_applicable"]
        yield from (f"{t['id']}: {t['verdict']}" for t in tests if t["verdict"] != "pass")
        files = [name for name in files if not any(t["id"].startswith(name) for t in tests)]
    yield from (f"{name} has no test that runs" for name in files)


def wrong_steps(page, rig, chdir):
    """Follows a walk-through. A `text` fence has lines that the last command must have printed."""
    fences, printed = page.fences("sh", "python", "yaml", "diff", "text"), []
    for fence, following in zip(fences, [*fences[1:], None], strict=True):
        first, *lines = fence.text.splitlines()
        if fence.language in ("python", "yaml"):
            if first.startswith("# "):
                Path(first.removeprefix("# ")).write_text(fence.text, encoding="utf-8")
        elif fence.language == "diff":
            path = Path(first.removeprefix("--- "))
            old, new = ("\n".join(x[1:] for x in lines if x[0] != sign) for sign in "+-")
            if (text := path.read_text(encoding="utf-8")).count(old) != 1:
                yield f'{path} does not have "{old}" once'
            path.write_text(text.replace(old, new), encoding="utf-8")
        elif fence.language == "text":
            yield from (
                f'"{x}" is not printed' for x in (first, *lines) if rounded(x) not in printed
            )
        else:
            fails = following and following.language == "text" and "FAIL" in following.text
            for program, *arguments in map(words, fence.commands):
                if program == "cd":
                    chdir(*arguments)
                    continue
                assert program == "rig"
                ran = rig(*arguments)
                printed = [*map(rounded, ran.out.splitlines())]
                if ran.code != (1 if fails else 0):
                    yield f"{page}:{fence.line}: exit code {ran.code}\n{ran.out}{ran.err}"


def rounded(line):
    """A reading's last digits belong to the virtual bench, and not to the manual."""
    return re.sub(r"\d+\.\d{3,}", lambda number: f"{float(number[0]):.2f}", line.strip())


def unmentioned_commands(pages):
    text = "\n".join(page.text for page in pages)
    yield from (f"rig {name}" for name in COMMANDS if not re.search(rf"\brig {name}\b", text))
    yield from PYTEST_FLAGS.union(*map(flags_of, COMMANDS.values())) - flags_in(text)


def public_names():
    """The fixtures, all that they lead to, their keywords, and the arguments that give parts."""
    modules = (checks, crossing, expect, foot, instruments, of_any_unit, operator, parts, remote)
    modules += (unit, vocabulary)
    classes = [
        value
        for module in modules
        for value in vars(module).values()
        if inspect.isclass(value) and value.__module__ == module.__name__
    ]
    names = {*vars(Fixtures), *LogEntry._fields}
    names |= {*re.findall(r'^ {8}"(\w+)": ', inspect.getsource(cases), re.M)}
    names |= {*re.findall(r'_markers?\("(?!parametrize)(\w+)"', inspect.getsource(collection))}
    for cls in classes:
        names |= {
            *inspect.get_annotations(cls),
            *re.findall(r"self\.(\w+)", inspect.getsource(cls)),
        }
    for cls in (*classes, terms.Term, terms.State, terms.Event, terms.Voltage):
        for name, member in vars(cls).items():
            if not name.startswith(("_", "model_")):
                names.add(name)
                taken = inspect.signature(member).parameters if inspect.isfunction(member) else {}
                names |= {key for key, p in taken.items() if p.kind is p.KEYWORD_ONLY}
    return {name for name in names if not name.startswith("_")} - FOR_THE_RIG_ALONE


def unmentioned_names(page):
    return sorted(public_names() - set(re.findall(r"\w+", " ".join(page.spans))))


# The manual


@pytest.mark.parametrize("page", PAGES, ids=str)
def test_a_page_s_links_commands_and_files_are_right(page, rig):
    assert [*broken_links(page)] == []
    assert [*bad_command_lines(page), *unknown_names(page)] == []
    assert [*bad_files(page, rig)] == []


def test_every_python_example_passes_on_the_virtual_bench(rig):
    assert any(page.fences("python") for page in PAGES)
    assert [*failing_examples([p for p in PAGES if p not in WITH_OWN_UNITS], rig)] == []


@pytest.mark.parametrize("page", WITH_OWN_UNITS, ids=str)
def test_own_wires_and_instruments_go_as_written(page, rig, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    assert page.fences("text")
    assert [*wrong_steps(page, rig, monkeypatch.chdir)] == []


def test_the_page_on_kinds_quotes_the_example_and_lists_what_is_public():
    page, example = (
        Page(ROOT / "docs" / "guides" / "add-a-kind-of-equipment.md"),
        ROOT / "examples" / "flasher",
    )
    files = [*example.rglob("*.py"), example / "pyproject.toml"]
    source = "\n".join(path.read_text(encoding="utf-8") for path in files)
    assert {fence.text in source for fence in page.fences("py", "toml")} == {True}
    assert {*api.__all__} <= {*page.spans}


def test_the_first_test_goes_as_written(rig, monkeypatch):
    page = Page(ROOT / "docs" / "tutorial.md")
    assert [*wrong_steps(page, rig, monkeypatch.chdir)] == []
    named = [span for span in page.spans if re.fullmatch(r"[\w/-]+\.(html|pdf|yaml|py)", span)]
    assert {Path(name).suffix for name in named} >= {".html", ".pdf"}
    assert [name for name in named if not Path(name).exists()] == []


def test_every_command_and_flag_is_in_the_manual():
    assert [*unmentioned_commands(PAGES)] == []


def test_every_public_name_is_in_writing_tests():
    assert unmentioned_names(Page(ROOT / "docs" / "reference" / "python.md")) == []


# These checks can fail


@pytest.fixture
def page_of(tmp_path):
    def write(text):
        (path := tmp_path / "page.md").write_text(text, encoding="utf-8")
        return Page(path)

    return write


def fenced(language, text):
    return f"```{language}\n{text}\n```\n"


@pytest.mark.parametrize(
    ("find", "text"),
    [
        (broken_links, "[gone](gone.md)"),
        (broken_links, "# A `title`\n[here](#a-title), [gone](page.md#gone)"),
        (bad_command_lines, fenced("sh", "rig demos")),
        (bad_command_lines, fenced("bat", "pip install uv && uv run rig demo --fast")),
        (bad_command_lines, fenced("sh", "rig verify")),
        (bad_command_lines, fenced("sh", "rig report run --pdf --lang de")),
        (unknown_names, "`rig safe --check` and `rig safe --virtual`"),
        (unknown_names, "`rig demos`"),
        (unknown_names, fenced("sh", "pytest --rig-virtual --rig-fast")),
    ],
)
def test_a_slip_is_found(page_of, find, text):
    assert len([*find(page_of(text))]) == 1


def test_a_bad_file_is_found(page_of, rig):
    assert [*bad_files(page_of(fenced("yaml", "format: 1\nkind: map\nchanels: {}")), rig)]


def test_an_example_that_fails_or_is_no_test_is_found(page_of, rig):
    example = Page(ROOT / "docs" / "tutorial.md").fences("python")[0].text
    wrong = fenced("python", example.replace("warning.starts", "warning.ends"))
    faults = failing_examples([page_of(wrong + fenced("python", "x = 1"))], rig)
    assert [fault.endswith(": fail") for fault in faults] == [True, True, False]


def test_an_example_runs_on_a_crossing_that_suits_it(page_of, rig):
    example = (ROOT / "fixtures" / "starter" / "example_worked.py").read_text(encoding="utf-8")
    marked = example.replace("\ndef ", '\n@pytest.mark.needs("semi_automatic")\ndef ')
    assert [*failing_examples([page_of(fenced("python", marked))], rig)] == []
    assert Path("cat-a").is_dir()


def test_a_walk_through_that_goes_otherwise_is_found(page_of, rig, monkeypatch):
    Path("site.yaml").write_text("line_speed: 120 km/h")
    page = page_of(
        fenced("diff", "--- site.yaml\n-line_speed: 100 km/h\n+line_speed: 140 km/h")
        + fenced("sh", "rig check site.yaml")
        + fenced("text", "site.yaml: a valid crossing file")
    )
    assert len([*wrong_steps(page, rig, monkeypatch.chdir)]) == 3


def test_what_a_manual_leaves_out_is_found(page_of):
    page = page_of("`rig demo --json`, `send_train`")
    missing = {*unmentioned_commands([page]), *unmentioned_names(page)}
    assert missing >= {"rig safe", "--no-ask", "-k", "--rig-out", "layout", "waive", "led_lamp"}
    assert missing >= {"all_up", "road_lamps", "near_up", "stop_for", "just_before", "metres"}
    assert not missing & {"rig demo", "--json", "send_train"}
