from rig.cli import options


def controller(defect: options.Defect = None, settings: options.Settings = None) -> None:
    """Be the reference controller, as a program for: rig run --controller "rig controller"."""
    from rig.assembly import act_as_controller

    act_as_controller(defect, tuple(settings or ()))
