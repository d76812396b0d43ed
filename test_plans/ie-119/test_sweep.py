"""The sweep: each kind of event in each phase of a closing. The standing rules judge every wire."""

import pytest


@pytest.mark.needs("automatic")
@pytest.mark.clause("Ie-119/17.3")
def test_scene(crossing, expect, scene):
    """Whatever the scene did, the crossing comes back to rest."""
    scene.play(crossing)
    over = crossing.now()
    crossing.wait("2 s")

    expect.never(crossing.lights_or_bell, start=over, name="it is at rest again")
