"""The first day with hardware: what is there, and whether it is wired as the bench file says."""

from collections.abc import Iterator

from rig.runs.assembly import Assembly
from rig.bench.doctor.identities import identify
from rig.equipment.crossing.doctor import prove_inputs
from rig.bench.doctor.notes import Note
from rig.bench.doctor.outputs import prove_outputs
from rig.model.errors import BenchError
from rig.runs.owner import Lease


def examine(assembly: Assembly) -> Iterator[Note]:
    """Power goes on only after every instrument and every output has proved sound."""
    lease = Lease(assembly)
    try:
        with lease.held():
            notes, all_there = identify(assembly, lease.transport)
            yield from notes
            if all_there:
                yield from _prove_wiring(lease)
            else:
                yield Note("stopped", "wiring", "not tried, because an instrument is missing.")
    except (BenchError, KeyboardInterrupt) as error:
        yield Note("stopped", "bench", str(error) or "interrupted.")
    if lease.unsafe:
        yield Note("fix", "safe state", lease.unsafe)


def _prove_wiring(lease: Lease) -> Iterator[Note]:
    yield from (notes := prove_outputs(lease.station(energised=False)))
    if any(note.status == "fix" for note in notes):
        yield Note(
            "stopped", "inputs", "not tried: the power stays off until the outputs are right."
        )
        return
    lease.shut_down()
    notes = prove_inputs(lease.station())
    lease.shut_down()  # before they are printed, which a pager or a paused terminal may hold up
    yield from notes
