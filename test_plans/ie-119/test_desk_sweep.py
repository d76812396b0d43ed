"""The sweep of a worked crossing: each kind of event in each phase. The standing rules judge it."""

import pytest


@pytest.mark.needs("semi_automatic")
@pytest.mark.clause("Ie-119/16.4.2")
def test_desk_scene(crossing, expect, scene):
    """Whatever the scene did, the attendant can open the road again."""
    scene.play(crossing)
    over = crossing.now()
    crossing.wait("2 s")

    expect.holds(crossing.all_up, start=over, name="the road is open again")
