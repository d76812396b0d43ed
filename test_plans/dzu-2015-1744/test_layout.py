"""The site, by calculation. `rig layout` shows the same."""

import pytest


@pytest.mark.clause("DzU-2015-1744/4", "DzU-2015-1744/9")
def test_line_speed_is_allowed(layout):
    layout()


@pytest.mark.clause("DzU-2015-1744/70.4", "DzU-2015-1744/70.5.1", "DzU-2015-1744/70.5.2")
@pytest.mark.clause("DzU-2015-1744/70.6", "DzU-2015-1744/70.7")
def test_warning_times_by_calculation(layout):
    layout()
