"""The site, by calculation. `rig layout` shows the same."""

import pytest


@pytest.mark.clause("UTK-S-04/placing.1")
def test_shp_magnets_stand_where_they_should(layout):
    layout()
