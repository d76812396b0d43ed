"""The `crossing` fixture on a foot crossing."""

from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.foot_crossing.signals import FootVocabulary


class FootCrossingUnderTest(CrossingUnderTest, FootVocabulary):
    """It has `foot` too."""
