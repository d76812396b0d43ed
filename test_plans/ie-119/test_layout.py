"""The site, by calculation. `rig layout` shows the same."""

import pytest


@pytest.mark.clause("Ie-119/15.4", "Ie-119/15.6", "Ie-119/15.7.1", "Ie-119/15.7.2", "Ie-119/15.8")
@pytest.mark.clause("Ie-119/15.7.3.layout")
def test_top_signals_stand_where_they_should(layout):
    layout()


@pytest.mark.clause("Ie-119/17.11", "Ie-119/17.17")
def test_approaches_are_long_enough(layout):
    layout()


@pytest.mark.clause("Ie-119/5.1.2.b.layout")
def test_site_has_the_parts_that_warn(layout):
    layout()
