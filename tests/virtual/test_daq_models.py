"""The analogue inputs of a card share one rate."""

import pytest

from rig.drivers.profiles import DaqProfile
from rig.files.loading import load
from rig.files.shipped import locate
from rig.virtual.daq_models import MODELS
from rig.virtual.daq_tasks import Refusal, Task


@pytest.mark.parametrize(("card", "aggregate"), [("6323", 250e3), ("6343", 500e3)])
def test_a_twin_refuses_more_than_the_aggregate_rate_of_its_profile(card, aggregate):
    profile = load(locate(f"ni-{card}", "instrument"), DaqProfile).model
    assert profile.analogue_inputs.max_rate == aggregate
    models, task = {"Dev1": MODELS[f"PCIe-{card}"]}, Task("inputs")
    task.add_channels("ai", "Dev1/ai0:24", models)
    task.set_clock(aggregate / 25, "", 0, models)
    task.add_channels("ai", "Dev1/ai31", models)
    with pytest.raises(Refusal, match="sample rate"):
        task.set_clock(aggregate / 25, "", 0, models)
