"""What the text leaves to the maker of an automatic crossing, for the blind-spot map."""

from functools import partial

from rig.rules import free

automatic = partial(free, needs=("road", "automatic"))
MOTORS = "*.lowering", "*.raising"
ROAD_LAMPS = "*.left", "*.right", "*.lamp"
ON_THE_ROAD = "train on the road", "train on the switch-off sensor"

FREE = [
    automatic(
        ("fault.*", "uzk.*", "*.osp?", "*.permit"),
        "starting",
        "No clause says what is shown or reported while the controller starts.",
    ),
    automatic(
        ROAD_LAMPS,
        "starting",
        "The road lights may be dark or steady while the controller starts. The warning that "
        "must follow is judged (17.19).",
        changes="invert",
    ),
    automatic(
        ("fault.category_2", "uzk.category_2"),
        "*",
        "A category 2 fault need not be found before the next warning (17.6).",
        changes=("freeze", "late"),
    ),
    automatic(
        "fault.category_1",
        ("category 1 fault", "fault mended", "closing again", "several trains"),
        "No clause says how soon a report must end once its fault is mended.",
        changes=("freeze", "late"),
    ),
    automatic(
        "*.permit",
        "closing again",
        "No clause says how soon the permit must return once its fault is mended.",
        changes="freeze",
    ),
    automatic(
        "uzk.*",
        "*",
        "The remote unit may lag by its declared delay, which outlasts the short phases.",
        changes="freeze",
    ),
    automatic(
        "uzk.*",
        ("closing again", "just opened"),
        "The remote unit may lag by its declared delay, and a fault may be gone by then.",
        changes=("early", "late"),
    ),
    automatic(
        ("uzk.category_2", "uzk.sound", "uzk.link_lost", "uzk.manual"),
        ("hold", "just opened", "ordered closed", "manual", "sensors off", "after a reset"),
        "The unit is read about once a second, and may lag by its declared delay. It need not "
        "sound again for a kind of fault that it has already reported.",
        changes=("early", "late"),
    ),
    automatic(
        "uzk.sound",
        "rising",
        "The unit need not sound again for a kind of fault that it has already reported.",
        changes="early",
    ),
    automatic(
        "uzk.link_lost",
        ON_THE_ROAD,
        "A cut that is shorter than the unit's declared delay need not be shown.",
        changes=("early", "late"),
    ),
    automatic(
        ("uzk.category_?", "uzk.sound"),
        "low battery",
        "A critical fault may raise the lower classes too, from when the voltage begins to fall.",
        changes="early",
    ),
    automatic(
        "*.osp1",
        ("hold", "ordered closed", "low battery"),
        "After a fault or a command, Osp1 is due only while a train approaches that Top signal "
        "(15.2.2). It may show before that and after.",
        changes=("freeze", "early", "late"),
    ),
    automatic(
        "*.osp2",
        ("train on the switch-off sensor", "rising", "closing again"),
        "No aspect is due once the train has passed, and Osp2 may stay until the road opens. For "
        "the next train it may wait one flash, in which the road lamps are proved.",
        changes=("freeze", "early"),
    ),
    automatic(
        MOTORS,
        ("closed", "sensors off"),
        "A motor may be switched off before its boom arrives. The arrival is judged.",
        changes="early",
    ),
    automatic(
        MOTORS,
        "*",
        "The clauses say where a boom must be and when its motor must not run, and both are "
        "judged. None says that the motor must run.",
        changes=("freeze", "late"),
    ),
    automatic(
        "*.lowering",
        "closing again",
        "A boom that turns back may fall by its own weight. Its arrival is judged.",
        changes="invert",
    ),
    automatic(
        MOTORS,
        (*ON_THE_ROAD, "pre-warning", "rising", "just opened", "low battery", "starting"),
        "A motor that is running at such a time has been turned back, and may stop sooner.",
        changes="early",
    ),
    automatic(
        "uzk.link_lost",
        ("critical fault", "low battery"),
        "A controller in the safe state may or may not keep up its link.",
    ),
]
