from typing import Annotated

from typer import Option

from rig.cli import options


def controller(
    defect: options.Defect = None,
    settings: options.Settings = None,
    protocol: Annotated[
        int, Option(metavar="N", min=1, max=2, help="Speak this version of the protocol.")
    ] = 2,
) -> None:
    """Act as the reference controller, in a program of its own.

    It shows how a program takes the place of the virtual controller. To try it, give rig run the
    option --controller "rig controller".
    """
    from rig.runs.assembly import act_as_controller

    act_as_controller(defect, tuple(settings or ()), protocol)
