"""Defects that only an endurance run is long enough to meet."""

from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.road_crossing.virtual.automatic import AutomaticController

LISTED = Listing()
defect = LISTED.add


@defect("10.2", hints="cycle", rare=True)
class ThousandthTrain(AutomaticController):
    """In every thousandth warning, it opens the road as soon as the train has left."""

    warnings = 0

    def sequence(self, wanted: bool, hold: float) -> None:
        self.warnings += wanted and self.phase == "idle"
        strikes = self.warnings and not self.warnings % 1000
        super().sequence(wanted, 0.0 if strikes else hold)
