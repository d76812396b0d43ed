"""The benches of one run, and the unit on each."""

from rig.evidence.entries import BenchRecord
from rig.model.errors import InputError
from rig.runs.assembly import Assembly, assemble
from rig.runs.request import Request


class Benches:
    def __init__(self, request: Request, first: Assembly, firmware: str, serial: str) -> None:
        """`firmware` and `serial` are what the particulars give."""
        others = (assemble(request.on(place).bench) for place in request.places[1:])
        self.assemblies = [first, *others]
        if len({assembly.virtual for assembly in self.assemblies}) > 1:
            raise InputError("A virtual bench and a real one cannot share a run.")
        names = [assembly.bench.model.name for assembly in self.assemblies]
        self.names = [
            f"{name} #{number}" if names.count(name) > 1 else name
            for number, name in enumerate(names, start=1)
        ]
        records = (
            BenchRecord(
                name=name,
                unit=place.unit or serial,
                firmware=place.firmware or firmware,
                pc=assembly.elsewhere.name if assembly.elsewhere else "",
            )
            for name, place, assembly in zip(
                self.names, request.places, self.assemblies, strict=True
            )
        )
        # One bench on this PC needs no worker.
        self.records = tuple(records) if len(names) > 1 or first.elsewhere else ()

    def inputs(self, index: int) -> dict[str, bytes]:
        """The files of one bench, by the names that they have in a run on it alone."""
        assembly = self.assemblies[index]
        files = {f"instruments/{file.path.name}": file.content for file in assembly.setup.files}
        return files | {"bench.yaml": assembly.bench.content}
