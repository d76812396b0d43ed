"""Each shipped test can fail: one thing is made wrong in a controller, and its clause must fail."""

import pytest

from rig.virtual.automatic import AutomaticController
from rig.virtual.controller import ReferenceController
from rig.virtual.uzk import Uzk
from rig.virtual.worked import WorkedController


def wrap(kind, method, change):
    """`change` gets the true method, bound, and then the object and the arguments."""

    def apply(monkeypatch):
        true = getattr(kind, method)
        monkeypatch.setattr(kind, method, lambda s, *a: change(true.__get__(s), s, *a))

    return apply


def deaf_to(wire):
    def sense(true, controller, name, value, now):
        true(name, controller.levels.get(name, value) if name == wire else value, now)

    return wrap(ReferenceController, "sense", sense)


def stuck(ending, level):
    def decide(true, controller):
        return {name: level if name.endswith(ending) else was for name, was in true().items()}

    return wrap(AutomaticController, "decide", decide)


def after(method, change, kind=AutomaticController):
    def then(true, controller, *arguments):
        result = true(*arguments)
        change(controller)
        return result

    return wrap(kind, method, then)


def all_tracks_alike(controller):
    if "off" in controller.tracks.values():
        controller.tracks = dict.fromkeys(controller.tracks, "off")


def door_shuts_the_road(controller):
    controller.ordered_closed = controller.lit and "door" in controller.faults


def trains_end_an_order(controller):
    controller.ordered_closed &= not controller.views(("t1", "a_to_b"))[0].occupied


def one_step(true, uzk, button):
    true(button)
    if button.startswith("sensors"):
        true("confirm")


def any_boom_will_do(true, controller, barriers, end):
    return any(controller.at(barrier, end) for barrier in barriers)


def down_by_the_clock(true, controller, barriers, end):
    if end == "down":
        return controller.timers.held("guess", controller.phase == "closed", 10)
    return true(barriers, end)


def osp2_regardless(true, controller, route, osp1, osp2):
    return true(route, osp1 and not osp2, osp2)


def leaving_the_top_will_do(true, controller, barriers, end):
    return not true(barriers, "up") if end == "down" else true(barriers, end)


SELECTIVE = wrap(AutomaticController, "top_signal", lambda t, c, r, one, _: t(r, one, c.lit))
WRONG = [
    ("b4", "Ie-119/18.5.2.f", "smoke", deaf_to("smoke")),
    ("b4", "Ie-119/18.5.3.f", "door", deaf_to("door.open")),
    ("b4", "Ie-119/14.17", "when_its_boom_breaks", deaf_to("A.broken")),
    ("b4", "Ie-119/18.5.1.a", "link_cut-idle", deaf_to("channels.link_cut")),
    ("b4", "Ie-119/19.3.1", "manual", deaf_to("local.manual")),
    ("b4", "Ie-119/11.15", "over_a_third and s3.left-idle", deaf_to("s3.left:share")),
    ("b4", "Ie-119/15.5", "t1-a_to_b", SELECTIVE),
    ("b4", "Ie-119/17.15.2", "jammed", wrap(AutomaticController, "all_at", down_by_the_clock)),
    ("b4", "Ie-119/17.13", "B-bottom", wrap(AutomaticController, "all_at", any_boom_will_do)),
    ("b4", "Ie-119/17.19", "train", after("restart", lambda c: setattr(c, "unproved", False))),
    ("b4", "Ie-119/17.9", "", after("_obey_orders", trains_end_an_order)),
    ("b4", "Ie-119/17.6", "door", after("_obey_orders", door_shuts_the_road)),
    ("b4", "Ie-119/18.21.1", "other_tracks", after("_obey_orders", all_tracks_alike)),
    ("b4", "Ie-119/18.21.2", "t1-a", wrap(AutomaticController, "top_signal", osp2_regardless)),
    ("b4", "Ie-119/18.23", "sensor_commands", wrap(Uzk, "press", one_step)),
    ("b4", "Ie-119/18.7", "", after("_show", lambda u: setattr(u, "_sounding", False), Uzk)),
    ("b4", "Ie-119/18.16.2", "", after("_show", lambda u: setattr(u, "_metres", 0), Uzk)),
    ("b2", "Ie-119/17.5", "smoke or jammed", stuck("permit", True)),
    ("b2", "Ie-119/17.20", "", deaf_to("t1.station_exit.1")),
    ("c", "Ie-119/17.17", "t1-a", wrap(AutomaticController, "_stays_too_long", lambda *_: False)),
    (
        "a",
        "Ie-119/16.5",
        "t1-a",
        wrap(WorkedController, "pressed", lambda true, _, b: b == "special" or true(b)),
    ),
    ("a", "Ie-119/16.8.1", "closed_road", wrap(WorkedController, "top_signal", osp2_regardless)),
    ("a", "Ie-119/16.8.3", "jammed", wrap(WorkedController, "all_at", leaving_the_top_will_do)),
    ("a", "Ie-119/16.4.5", "wherever", deaf_to("desk.lights_off")),
]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("crossing", "clause", "keyword", "spoil"), WRONG, ids=[row[1] for row in WRONG]
)
def test_the_clause_fails(rig, monkeypatch, crossing, clause, keyword, spoil):
    spoil(monkeypatch)
    options = ("--virtual", "--no-report", "--out", "run", "--clause", clause, "-k", keyword)
    ran = rig("run", "fat", "--crossing", f"cat-{crossing}", *options)
    assert (ran.code, ran.clauses[clause]) == (1, "fail")
