"""What a run records of its particulars, and what a formal one refuses to start without."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

from rig.evidence.entries import Calibration
from rig.files.loading import Loaded, load
from rig.files.text import read_bytes
from rig.model.errors import InputError, suggest
from rig.model.particulars import NO_PARTICULARS, Particulars
from rig.model.schema import Problem, Reference
from rig.reporting.pictures import picture_format
from rig.runs.assembly import Assembly
from rig.runs.benches import Benches
from rig.runs.testbed import Testbed


class RunParticulars:
    def __init__(self, testbed: Testbed) -> None:
        request = testbed.request
        self.inputs: dict[str, bytes] = {}  # by name in the run folder
        self.particulars = NO_PARTICULARS
        if request.particulars is not None:
            file, known = load(request.particulars, Particulars), testbed.catalogues.clauses
            places = (("deviations", n, "clause") for n in range(len(file.model.deviations)))
            self._read(file.following(Reference(place, known) for place in places), testbed)
        unit = self.particulars.unit
        if request.retest and request.places[0].firmware:  # the file is from before the repair
            unit = unit.model_copy(update={"firmware": ""})
        self.benches = Benches(request, testbed.assembly, unit.firmware, unit.serial)
        given = {
            key: _agreed(
                flag, getattr(unit, key), (getattr(place, flag) for place in request.places)
            )
            for flag, key in (("unit", "serial"), ("firmware", "firmware"))
        }
        unit = unit.model_copy(update=given)
        self.particulars = self.particulars.model_copy(update={"unit": unit})
        self.calibration: dict[str, Calibration] = {}
        self._files: dict[str, tuple[Path, str]] = {}  # where each calibration is stated
        for bench, assembly in zip(self.benches.names, self.benches.assemblies, strict=True):
            for name, calibration in _calibration(assembly).items():
                key = f"{bench}: {name}" if self.benches.records else name
                self.calibration[key], self._files[key] = calibration, (assembly.bench.path, name)

    def _read(self, file: Loaded[Particulars], testbed: Testbed) -> None:
        self.particulars, self.inputs["particulars.yaml"] = file.model, file.content
        known = testbed.catalogues.clauses
        file.refuse(
            Problem(
                ("deviations", index, "clause"),
                f'no clause "{d.clause}". {suggest(d.clause, known)}',
            )
            for index, d in enumerate(file.model.deviations)
            if d.clause not in known
        )
        if logo := file.model.laboratory.logo:
            self.inputs["logo"] = read_bytes(file.path.parent / Path(logo))
            if not picture_format(self.inputs["logo"]):
                file.refuse([Problem(("laboratory", "logo"), "it must be a PNG or JPEG file.")])

    def require(self, plan: str) -> None:
        """Everything that is lacking is said at once."""
        lacks = []
        if missing := self.particulars.missing:
            lacks.append(f"Give {', '.join(missing)} in a file, with --particulars.")
        for key, calibration in self.calibration.items():
            bench, name = self._files[key]
            if calibration.due is None:
                lacks.append(f'{bench}: "{name}" has no date. Add it under calibration_due.')
            elif calibration.due < date.today():
                lacks.append(f'{bench}: the calibration of "{name}" expired on {calibration.due}.')
        if lacks:
            raise InputError("\n".join([f"On hardware, {plan} does not start like this.", *lacks]))


def _agreed(flag: str, written: str, options: Iterable[str]) -> str:
    given = dict.fromkeys(filter(None, options))
    for value in given:
        if written and value != written:
            raise InputError(f'--{flag} is "{value}", and the particulars say "{written}".')
    return written or ", ".join(given)


def _calibration(assembly: Assembly) -> dict[str, Calibration]:
    """A module with digital lines alone has nothing to calibrate."""
    wiring, devices = assembly.bench.model, assembly.setup.devices
    measuring = [n for n, card in devices.items() if card.analogue_inputs or card.analogue_outputs]
    return {
        name: Calibration(
            due=wiring.calibration_due.get(name),
            certificate=wiring.calibration_certificates.get(name, ""),
        )
        for name in (*measuring, *wiring.addressed, *wiring.calibration_due)
    }
