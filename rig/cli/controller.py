from typing import Annotated

from typer import Option

from rig.cli import options


def controller(
    defect: options.Defect = None,
    settings: options.Settings = None,
    protocol: Annotated[
        int, Option(metavar="N", min=1, max=2, help="The version of the protocol that it speaks.")
    ] = 2,
) -> None:
    """Be the reference controller, as a program for: rig run --controller "rig controller"."""
    from rig.runs.assembly import act_as_controller

    act_as_controller(defect, tuple(settings or ()), protocol)
