"""What the text leaves to the maker of a foot crossing, for the blind-spot map."""

from rig.rules import free

STATES = "fault.emergency", "fault.failure"
MOTORS = "*.lowering", "*.raising"
UNNAMED_FAULTS = "sensor faulty", "channel lost", "drive faulty", "derailer lost", "starting"
NO_TIME_TO_NOTICE = (
    "A state lasts until the mending is noticed, and no clause sets a time for that."
)

FREE = [
    free(
        STATES,
        UNNAMED_FAULTS,
        "The standard does not say which state this gives, so the maker chooses.",
        needs="foot",
    ),
    free(
        "fault.emergency",
        ("both parts faulty", "interlocking failed", "opened by staff"),
        "The standard does not say whether the emergency state shows beside the failure state.",
        needs="foot",
    ),
    free(
        "fault.failure",
        ("interlocking failed", "opened by staff"),
        "Without automatic opening, a failed interlocking need not give the failure state (3.7).",
        needs="foot",
    ),
    free(
        STATES,
        "*",
        NO_TIME_TO_NOTICE,
        changes=("freeze", "late"),
        needs="foot",
    ),
    free(STATES, "fault mended", NO_TIME_TO_NOTICE, changes="invert", needs="foot"),
    free(
        STATES,
        "*",
        "A state that no clause demands, such as one for the mains, may end at any time.",
        changes="early",
        needs="foot",
    ),
    free(
        ("*.left", "*.right", "*.sound_?"),
        "starting",
        "No clause says what is given while the controller starts.",
        changes=("freeze", "early", "late"),
        needs="foot",
    ),
    free(
        "*.sound_?",
        ("closed", "train at the crossing"),
        "The sound may stop or go on while the booms are down.",
        changes=("freeze", "early", "late"),
        needs=("foot", "barriers"),
    ),
    free(
        "*.sound_?",
        ("idle", "delay", "just opened"),
        "The only ticks here are the first or last of a signal, and no clause counts those.",
        changes="freeze",
        needs="foot",
    ),
    free(
        "*.sound_?",
        ("opened by staff", "excluded"),
        "Stůj is no longer due, so its sound may stop before the lights do.",
        changes="freeze",
        needs="foot",
    ),
    free(
        "alarm.long_warning",
        "*",
        "3.18 does not say when the alarm ends.",
        changes="outlast",
        needs="foot",
    ),
    free(
        "alarm.long_warning",
        "one part faulty",
        "The alarm may be late by the tolerance of its timer, which outlasts a brief fault.",
        changes="freeze",
        needs="foot",
    ),
    free(
        "announcer.registered",
        "*",
        "4.2 sets no time for the registration, and a restart may forget a command or keep it.",
        changes=("freeze", "late"),
        needs="foot",
    ),
    free(
        MOTORS,
        ("pre-warning", "booms falling", "closed", "rising", "closing again", "starting"),
        "The standard says where a boom must be, which is judged. A motor may hold it there, and a "
        "boom may fall by its own weight (2.11).",
        changes="invert",
        needs="foot",
    ),
    free(
        MOTORS,
        "*",
        "The standard times the boom, and does not say when its motor stops or must run.",
        changes=("freeze", "early", "late"),
        needs="foot",
    ),
]
