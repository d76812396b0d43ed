"""The sweep: each kind of event in each phase of Stůj. The standing rules judge every wire."""

import pytest


@pytest.mark.clause("TS-1-2018-Z/3.3")
def test_scene(crossing, expect, scene):
    """Whatever the scene does, Stůj is given when it is due, and not without a cause."""
    scene.play(crossing)

    expect.rule("stop-is-given", may_not_come=True)
    expect.rule("no-needless-stop")
