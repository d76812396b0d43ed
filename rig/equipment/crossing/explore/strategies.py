"""What a scenario may hold. In each choice the plainest comes first, as shrinking prefers it."""

from collections.abc import Collection, Mapping, Sequence
from itertools import chain

from hypothesis import strategies as st

from rig.equipment.crossing import signals
from rig.equipment.crossing.explore.scenario import Step, Steps
from rig.equipment.crossing.site import Crossing
from rig.model.wires import WireList

SECONDS = (1, 2, 3, 5, 7, 9, 11, 14, 20, 30, 40, 60)
MOST_STEPS = 6
MOST_IN_A_BLOCK = 2

Strategy = st.SearchStrategy[Steps]


def _wait(seconds: int) -> Step:
    return Step("wait", (f"{seconds} s",))


def _then_wait(first: st.SearchStrategy[Step], seconds: Sequence[int] = SECONDS) -> Strategy:
    return st.tuples(first, st.sampled_from(seconds).map(_wait))


@st.composite
def _train(draw: st.DrawFn, site: Crossing) -> Step:
    route = draw(st.sampled_from(site.routes))
    way = site.way(*route)
    habits: list[Mapping[str, object]] = [
        *[{}] * 8,
        {"speed": f"{max(site.line_speed * 0.6, 1):.0f} km/h"},
        *(
            {"stop": at, "stop_for": time}
            for at in ("approach", "road", "tail")
            for time in ("20 s", "130 s")
        ),
        {"stop": "approach", "stop_for": "5 s", "reverse": True},
        {"enters_at": way.intermediate or way.switch_off},
        *(
            {fault: at}
            for fault in ("loses_axle_at", "gains_axle_at")
            for at in (way.strike_in, way.switch_off)
        ),
    ]
    name = draw(st.sampled_from([*["express"] * 6, "railbus", "freight-750"]))
    return Step(
        "send_train", (name, *route), tuple(draw(st.sampled_from(habits)).items()), track=route[0]
    )


def _commands(site: Crossing, wire_list: WireList) -> list[Step]:
    """The one that lets the most happen is the likeliest."""
    likelier = {"panel.close": 4, "open": 2, "transmitter": 4}
    remote = [c for c in wire_list.commands if c not in ("confirm", "acknowledge")] * site.automatic
    return [
        Step(call, tuple(name.split(".", 1)) if call != "press" else (name,))
        for call, names in (("press", wire_list.buttons), ("remote.command", remote))
        for name in names
        for _ in range(likelier.get(name, 1))
    ]


def _openers(site: Crossing, wire_list: WireList, switches: Collection[str]) -> list[list[Step]]:
    """The kinds of block, each as likely as the next, whatever its number of parts."""
    held, faults = (
        [r for r in each if r in switches] for each in (wire_list.switches, wire_list.faults)
    )
    lamps, barriers = tuple(f"{lamp}." for lamp in signals.road_lamps(site)), tuple(site.barriers)
    volts = (site.declared["minimum_voltage"].value - 0.5, 0.0)
    mains_off = Step("mains_off")
    closing = [Step("closing", route, track=route[0]) for route in site.routes] * site.automatic
    kinds = [
        closing,
        closing,
        [Step("inject", (r,)) for r in faults if r.startswith(lamps)],
        [
            Step("inject", (r,))
            for r in faults
            if r.rpartition(".")[0] in barriers and r.endswith(signals.BARRIER_FAULTS)
        ],
        [Step("inject", (r,)) for r in faults if not r.startswith(lamps)],
        [mains_off, *(Step("mains_off", body=(Step("battery_at", (f"{v:g} V",)),)) for v in volts)],
        [Step("hold", (button,)) for button in held],
    ]
    return [kind for kind in kinds if kind]


def _block(opener: Step, body: Steps) -> Steps:
    """An opener that has a body already is two blocks, one within the other."""
    inner = _block(opener.body[0], body) if opener.body else body
    return (Step(opener.call, opener.arguments, body=inner, track=opener.track),)


def _joined(part: Strategy, most: int, least: int = 0) -> Strategy:
    return st.lists(part, min_size=least, max_size=most).map(lambda parts: tuple(chain(*parts)))


def scenarios(site: Crossing, switches: Collection[str]) -> Strategy:
    """`switches` are the relays that the bench has."""
    wire_list = site.wire_list()
    train = _then_wait(_train(site), SECONDS[1:])  # it strikes in before a block around it ends
    command = _then_wait(st.sampled_from(_commands(site, wire_list)))
    upset = _then_wait(st.sampled_from([Step("reset"), Step("wait_until_clear")]))
    simple = st.sampled_from([train, train, train, command, upset]).flatmap(lambda kind: kind)
    opener = st.sampled_from(_openers(site, wire_list, switches)).flatmap(st.sampled_from)

    def blocks(inner: Strategy, most: int) -> Strategy:
        dwell = st.sampled_from(SECONDS).map(_wait)
        body = st.builds(lambda first, rest: (first, *rest), dwell, _joined(inner, most))
        whole = st.builds(_block, opener, body)
        return st.builds(lambda block, rest: (*block, rest), whole, dwell)

    return _joined(simple | blocks(simple | blocks(simple, 0), MOST_IN_A_BLOCK), MOST_STEPS, 1)
