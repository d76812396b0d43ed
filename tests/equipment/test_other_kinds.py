"""What every shipped kind that is no crossing must have."""

import shlex
from unittest.mock import Mock

import pytest

from rig.equipment.radiostop import under_test
from rig.files.shipped import UNITS, load_equipment
from rig.rules.catalogues import Catalogues

from phrases import untranslated_in_run
from support import edited, pdf_pages, qualified

KINDS = sorted(path.name for path in UNITS.iterdir())
SMALL = [kind for kind in KINDS if kind != "interlocking"]
QUICKLY = "--virtual", "--no-report", "--out", "run"


def run(rig, unit, *options, plan="fat"):
    return rig("run", plan, "--equipment", unit, *QUICKLY, *options)


@pytest.mark.slow
@pytest.mark.parametrize("kind", SMALL)
def test_type_approval_passes_on_its_bench_and_its_dossier_speaks_of_no_crossing(rig, kind):
    ran = run(rig, kind, "--bench", f"{kind}-bench", "--shuffle", "1", plan="type-approval")
    assert (ran.code, set(ran.verdicts.values()) - {"not_applicable"}) == (0, {"pass"})
    assert {gap["why"] for c in ran.results["clauses"] for gap in c.get("gaps", ())} <= {
        "unanswered"
    }
    assert rig("report", "run", "--pdf").code == rig("verify", "run").code == 0
    words = " ".join([ran.out, *pdf_pages(ran.folder / "dossier.pdf")]).casefold()
    assert "crossing" not in words.replace("crossing-rig", "")
    assert ("blue: read" in words) == (kind in ("shp-magnet", "wheelset", "point-machine"))
    assert untranslated_in_run(ran.folder) == {}


@pytest.mark.parametrize(
    ("unit", "setting", "test", "clause", "reading"),
    [
        ("shp-cab", "brake_delay=5.31 s", "then_the_brake", "UTK-S-04/shp.3", 5.31),
        ("shp-magnet", "resonance=1008 Hz", "resonance", "UTK-S-04/magnet.4", 1008),
        ("wheelset", "resistance=0.055 ohm", "resistance", "UTK-S-05/wheelset.1", 0.055),
        ("wheelset", "reactance=11 mohm", "reactance", "UTK-S-05/wheelset.2", 11),
        ("point-machine-trailable", "holding_force=8.7 kN", "", "UTK-S-03/2", 8700),
        ("radiostop", "pitch=102 %", "button", "UTK-S-04/radiostop.2", 2),
    ],
)
def test_a_reading_follows_the_unit(rig, unit, setting, test, clause, reading):
    ran = run(rig, unit, "--set", setting, "-k", test)
    failed = [c for c in ran.checks if c["verdict"] == "fail" and c["clause"] == clause]
    assert (ran.code, ran.clauses[clause], bool(failed)) == (1, "fail", True)
    assert all(abs(check["value"] - reading) <= check["uncertainty"] for check in failed)


@pytest.mark.slow
@pytest.mark.parametrize("unit", [*SMALL, "point-machine-trailable"])
def test_every_defect_is_caught_and_a_dead_unit_passes_nothing(unit):
    found = qualified(unit)
    assert (found.exit_code, found.unshown, found.unproven) == (0, [], {})
    assert found.inert and len(found.conforming) > 1


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_project_passes_as_written(rig, kind):
    command = shlex.split(rig("init", ".", "--like", kind).out.splitlines()[-1])
    ran = rig(*command[1:], *QUICKLY[1:])
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})


def test_every_clause_that_a_bench_can_test_applies_to_some_kind():
    units = [load_equipment(name).model for name in (*KINDS, "point-machine-trailable")]
    for name, clause in Catalogues().clauses.items():
        assert not (clause.concerns and clause.method == "test"), name
        if {*clause.needs} & {*KINDS} and not clause.concerns and not clause.unless:
            assert any(clause.applies_to(unit) for unit in units), name


def test_a_plan_in_the_working_folder_is_not_replaced_by_the_kind_s_own(rig, tmp_path):
    plan = "format: 1\nkind: plan\nname: ours\ntests: [wheelset/test_wheelset.py]\n"
    (tmp_path / "fat").write_text(plan)
    assert "ours on wheelset" in run(rig, "wheelset", "-k", "forward").out


@pytest.mark.parametrize(
    ("lead", "test"), [("tread_a", "forward"), ("tread_b", "forward"), ("treads", "reactance")]
)
def test_a_lead_that_is_on_nothing_is_no_good_wheelset(rig, labs, lead, test):
    labs.tamper = lambda lab: lab.twins["meter"].points.update({f"meter.{lead}": ("", float)})
    ran = run(rig, "wheelset", "-k", test)
    assert (set(ran.verdicts.values()), "Check all four leads" in ran.messages) == ({"error"}, True)


@pytest.mark.slow
@pytest.mark.parametrize("scope", ["rigol-ds1000z", "siglent-sds2000x-plus"])
def test_another_scope_gives_the_angle_too(rig, tmp_path, scope):
    bench = edited(tmp_path, "bench", "wheelset-bench", "keysight-infiniivision", scope)
    assert run(rig, "wheelset", "--bench", bench, "-k", "reactance").code == 0


@pytest.mark.parametrize("error", [None, KeyboardInterrupt])
def test_no_radio_is_left_sending(rig, labs, monkeypatch, error):
    cancelled = []
    labs.tamper = lambda lab: lab.world.listen("cancel:coil", cancelled.append)
    if error:
        monkeypatch.setattr(under_test, "sequences_in", Mock(side_effect=error))
    run(rig, "radiostop", "-k", "fixed")
    world = labs[0].world
    assert cancelled[-2:] == [True, False]
    assert error or not world["fixed.transmits"]


def test_a_ram_that_stops_short_of_the_limit_shows_nothing(rig, tmp_path):
    unit = edited(tmp_path, "equipment", "point-machine", "27 kN", "20 kN")
    assert run(rig, unit).clauses["UTK-S-03/1"] == "inconclusive"


@pytest.mark.slow
def test_a_magnet_conforms_once_the_operator_has_given_the_rest(rig, tmp_path):
    given = {2: "800 MΩ", 3: "3.2 kV", 7: "31.5 kg"}
    lines = "".join(f"  UTK-S-04/magnet.{number}: {text}\n" for number, text in given.items())
    (tmp_path / "answers.yaml").write_text(f"format: 1\nkind: answers\nanswers:\n{lines}", "utf-8")
    ran = run(rig, "shp-magnet", "--answers", "answers.yaml")
    assert (ran.code, set(ran.clauses.values())) == (0, {"pass"})


def test_an_old_answer_for_a_clause_of_another_kind_still_opens(rig, tmp_path):
    (tmp_path / "old.yaml").write_text("format: 1\nkind: answers\nanswers: {JSK-E90/19.3: yes}\n")
    options = "--crossing", "cat-c", "--virtual", "--answers", "old.yaml", "--dry-run"
    assert rig("run", "jsk-e90-1m", *options).code == 0
