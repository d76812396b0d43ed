"""What the text leaves to the maker of an automatic crossing, for the blind-spot map."""

from rig.rules import free

MOTORS = "*.lowering", "*.raising"
ON_THE_ROAD = "train on the road", "train on the switch-off sensor"

FREE = [
    free(
        ("fault.*", "uzk.*", "*.osp?", "*.permit"),
        "starting",
        "No clause says what is shown or reported while the controller starts.",
        needs="automatic",
    ),
    free(
        ("fault.category_2", "uzk.category_2"),
        "*",
        "A category 2 fault need not be found before the next warning (17.6).",
        changes=("freeze", "late"),
        needs="automatic",
    ),
    free(
        "uzk.*",
        "*",
        "The remote unit may lag by its declared delay, which outlasts the short phases.",
        changes="freeze",
        needs="automatic",
    ),
    free(
        MOTORS,
        "*",
        "The clauses say where a boom must be and when its motor must not run, and both are "
        "judged. None says that the motor must run.",
        changes=("freeze", "late"),
        needs="automatic",
    ),
    free(
        MOTORS,
        (*ON_THE_ROAD, "pre-warning", "rising", "just opened", "low battery", "starting"),
        "A motor that is running at such a time has been turned back, and may stop sooner.",
        changes="early",
        needs="automatic",
    ),
    free(
        "uzk.link_lost",
        ("critical fault", "low battery"),
        "A controller in the safe state may or may not keep up its link.",
        needs="automatic",
    ),
]
