"""What the text leaves to the maker of a worked crossing, for the blind-spot map."""

from functools import partial

from rig.rules import free

worked = partial(free, needs="semi_automatic")
TIMES = ("freeze", "early", "late")
OUTLASTS = "No clause says how soon a report must end once its fault is mended."

FREE = [
    worked(
        ("desk.*", "*.osp?", "*.permit", "*.tip", "*.lamps"),
        "starting",
        "No clause says what is shown or reported while the controller starts.",
    ),
    worked(
        ("*.left", "*.right", "*.lamp"),
        "starting",
        "The road lights may be dark or steady while the controller starts.",
        changes=("invert", "freeze"),
    ),
    worked("desk.*", "link cut", "A desk that is cut off can show nothing (16.7)."),
    worked("fault.*", "*", "§ 16 asks for no fault contact, as the desk's alarm will do (16.4.7)."),
    worked(
        "desk.alarm",
        ("category 1 fault", "fault mended", "boom lifted", "just opened"),
        OUTLASTS,
        changes=("freeze", "late"),
    ),
    worked("desk.*_lifted", ("booms stopped", "closed"), OUTLASTS, changes=("freeze", "late")),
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
        ("lights switched off", "low battery", "starting"),
        "No clause says whether a boom goes on falling without its lights, or as the supply fails.",
        changes="freeze",
    ),
    worked(
        "*.lowering",
        "closed",
        "A motor that stops too soon does so while its boom is falling, and is judged there.",
        changes="early",
    ),
    worked(
        "*.osp?",
        (
            *("after the train", "rising", "closing again"),
            *("emergency closing", "opening by special command", "link cut"),
        ),
        "Osp1 may come early and stay while the road is open, and after a fault or an emergency "
        "command (16.9). No aspect is due once the train has passed the Top signal.",
        changes=TIMES,
    ),
    worked(
        ("*.tip", "desk.*_up"),
        ("booms stopped", "closing again"),
        "Within 15 degrees of upright a boom lamp may be lit or dark (14.10), and the desk need "
        "not show a boom as up while it sets off.",
        changes=("early", "late"),
    ),
]
