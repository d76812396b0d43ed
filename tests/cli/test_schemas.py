"""The JSON Schemas, against a real validator and YAML as an editor reads it."""

import json
import re
from typing import get_args

import pytest
import yaml
from jsonschema import Draft7Validator

from rig.cli.starter.schemas import schema_files
from rig.files.shipped import ROOT
from rig.runs import checking

SCHEMAS = {name[8:-5]: json.loads(content) for name, content in schema_files().items()}
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
SHIPPED = [
    path
    for folder in ("fixtures", "instruments", "test_plans", "examples")
    for path in sorted((ROOT / folder).rglob("*.yaml"))
    if path.parent.name != "equipment"  # a unit of an outside kind has its package's schema
]


def as_editor(text):
    """Numbers and booleans are resolved; keys and dates are text."""
    return json.loads(json.dumps(yaml.load(text, LOADER), default=str))


def faults(text, kind=None):
    data = as_editor(text)
    return [e.message for e in Draft7Validator(SCHEMAS[kind or data["kind"]]).iter_errors(data)]


def edited(name, old, new):
    text = (ROOT / name).read_text(encoding="utf-8")
    assert old in text
    return text.replace(old, new, 1)


def test_every_kind_that_the_rig_checks_has_a_draft_7_schema_that_names_no_other():
    models = checking.models()
    assert set(SCHEMAS) == {get_args(m.model_fields["kind"].annotation)[0] for m in models}
    for schema in SCHEMAS.values():
        Draft7Validator.check_schema(schema)
        text = json.dumps({key: value for key, value in schema.items() if key != "$schema"})
        assert not re.search(r"://|\$defs|prefixItems", text)
        for target in re.findall(r'"\$ref": "(.*?)"', text):
            assert target.removeprefix("#/definitions/") in schema["definitions"]


def test_every_shipped_file_is_valid():
    assert len(SHIPPED) > 50
    found = {path: faults(path.read_text(encoding="utf-8")) for path in SHIPPED}
    assert {path: messages for path, messages in found.items() if messages} == {}


@pytest.mark.parametrize("kind", SCHEMAS)
def test_a_misspelt_key_is_refused(kind):
    assert any("'nmae' was unexpected" in fault for fault in faults("nmae: x", kind))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("fixtures/crossings/cat-b2.yaml", "top_signal:", "top_singal:"),
        ("fixtures/crossings/cat-b2.yaml", "120 km/h", "120"),
        ("fixtures/crossings/cat-b2.yaml", "start_up_time: 1 s", "start_up_time: 13,5"),
        ("fixtures/crossings/cat-b2.yaml", "0.2 s", "0.2"),
        ("fixtures/crossings/cat-b2.yaml", "47.208 km", ""),
        ("fixtures/crossings/cat-b2.yaml", "from_station: true", "from_station: maybe"),
        ("fixtures/crossings/cat-b2.yaml", "A: entry", "A: entyr"),
        ("fixtures/crossings/cat-b2.yaml", "format: 1", "format: 2"),
        ("fixtures/benches/demo-bench.yaml", "interface: isolator", "inteface: isolator"),
        ("fixtures/trains/express.yaml", "count: 5", "count: five"),
        ("fixtures/trains/express.yaml", "count: 5", "count: 0"),
        ("instruments/keysight-34461a.yaml", "dc_volts:", "dc_vols:"),
        ("examples/jsk-e90-answers.yaml", "{answer: 140 m", "{anwser: 140 m"),
    ],
)
def test_a_slip_is_marked(name, old, new):
    assert faults(edited(name, old, new))


@pytest.mark.parametrize(
    "text",
    [
        edited("fixtures/crossings/cat-c.yaml", "start_up_time: 1 s", "start_up_time: 13,5 s"),
        edited("fixtures/crossings/cat-c.yaml", "name: cat-c", "name: 17.10"),
        edited("fixtures/crossings/cat-c.yaml", "[s1, s2]", "[1, no]"),
        'format: "1"\nkind: plan\nname: yes\ntests: [.]\nthorough: "Yes"\nformal: 1\n'
        'repetitions: "3"',
        "format: 1\nkind: answers\nanswers: {1: yes, b: 3, c: {attach: a}, d: {attach: [a]}}",
        "format: 1\nkind: particulars\nunit: {serial: 0042, firmware: 1.10, received: 2026-03-31}",
    ],
    ids=range(6),
)
def test_what_the_rig_reads_is_not_marked(rig, tmp_path, text):
    (tmp_path / "typed.yaml").write_text(text, encoding="utf-8")
    assert (rig("check", "typed.yaml").code, faults(text)) == (0, [])


def test_a_figure_is_described_with_its_unit_and_has_no_bare_default():
    assert "km/h" in SCHEMAS["crossing"]["properties"]["line_speed"]["description"]
    assert "default" not in SCHEMAS["bench"]["definitions"]["Loops"]["properties"]["clear"]
    assert SCHEMAS["plan"]["properties"]["decision_rule"]["default"] == "four_way"


@pytest.mark.parametrize("kind", SCHEMAS)
def test_every_key_has_a_description_that_an_editor_shows(kind):
    for section in (SCHEMAS[kind], *SCHEMAS[kind]["definitions"].values()):
        for key, typed in section["properties"].items():
            assert (key, bool(typed.get("description")), "$ref" in typed) == (key, True, False)


def test_a_description_gives_the_meaning_and_then_how_to_type_it():
    width = SCHEMAS["crossing"]["properties"]["road_width"]["description"]
    assert width == 'The road is this wide. A figure with its unit, such as "2150 m".'


def test_the_command_replaces_its_own_schemas_and_no_others(rig, tmp_path):
    assert rig("schemas", "new").code == 0
    path = tmp_path / "new" / "schemas" / "plan.json"
    path.write_text(json.dumps(SCHEMAS["train"]))
    assert (rig("schemas", "new").code, json.loads(path.read_text())) == (0, SCHEMAS["plan"])
    path.write_text("{}")
    ran = rig("schemas", "new")
    assert (ran.code, "plan.json" in ran.err, path.read_text()) == (2, True, "{}")
