"""The field parts that any virtual unit has."""

from random import Random

import pytest

from rig.virtual.field import add_relay, coil
from rig.virtual.world import World


@pytest.mark.parametrize("pulse", [0.0, 0.001, 0.004, 0.1])
def test_a_relay_ends_as_its_coil_does_however_short_the_pulse(pulse):
    world, moved = World(), []
    add_relay(world, "k", Random(0))
    world.listen("k", moved.append)
    for second in range(50):
        world.at(second, world.set, coil("k"), 1)
        world.at(second + pulse, world.set, coil("k"), 0)
        world.run_to(second + 0.5)
        assert not world["k"]
    assert moved == [1, 0, 1, 0, 1, 0] * 50
