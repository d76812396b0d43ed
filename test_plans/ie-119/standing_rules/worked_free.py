"""What the text leaves to the maker of a worked crossing, for the blind-spot map."""

from functools import partial

from rig.rules import free

worked = partial(free, needs="semi_automatic")
TIMES = ("freeze", "early", "late")

FREE = [
    worked(
        ("fault.*", "desk.*", "*.osp?", "*.permit", "*.tip", "*.lamps"),
        "starting",
        "No clause says what is shown or reported while the controller starts.",
    ),
    worked("desk.*", "link cut", "A desk that is cut off can show nothing (16.7)."),
    worked(
        ("fault.critical", "fault.category_?"),
        ("low battery", "link cut", "boom lifted", "after a reset"),
        "§ 16 asks for no fault contact in this case, and does not forbid one.",
    ),
    worked(
        ("fault.category_?", "desk.alarm", "desk.*_lifted"),
        "*",
        "A report may outlast its fault, and where it changes here no clause gives it a time.",
        changes=("freeze", "late"),
    ),
    worked("fault.category_2", "fault mended", "A report may outlast its fault.", changes="invert"),
    worked(
        "desk.alarm",
        "boom lifted",
        "A lifted boom has its own sound (16.4.3), and need not raise the alarm.",
        changes="early",
    ),
    worked(
        "desk.counter",
        "emergency closing",
        "The counter needs one pulse, of any length (16.6).",
        changes="invert",
    ),
    worked(
        "*.lowering",
        ("boom lifted", "lights switched off"),
        "A drive may stop or go on for a boom that is held up, or when the lights are put out.",
        changes="freeze",
    ),
]
