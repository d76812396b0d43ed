"""One band of a mask, judged on a capture."""

from rig.judge.checks import Check, Reading, measured
from rig.judge.spectra import lasting_level
from rig.judge.uncertainty import rectangular
from rig.judge.verdicts import Limit, Verdict
from rig.model.errors import InputError
from rig.model.masks import in_hertz
from rig.model.units import parse_figure
from rig.recordings.recording import Recording, Waveform

CAPTURE = "capture"  # the waveform's name in its shot
ACCURACY = "2 %"  # of the probe and the digitiser, unless the user states it
METHOD_ERROR = 0.01
USABLE = 0.45  # of the sample rate
FEWEST_PERIODS = 2
# A tone with under one period in the lasting time can read low: so near the limit, it has no pass.
LEAST_TURN, NEAR = 0.9, 0.7


def band_check(clause: str, limit: Limit, shot: int, accuracy: str, doubt: str) -> Check:
    if not 0 < (share := parse_figure(accuracy, "ppm").value / 1e6) < 1:
        raise InputError(f'An accuracy of {accuracy} is impossible. Write it like "{ACCURACY}".')
    return Check(
        kind="emission",
        clause=clause,
        name=f"level at {limit.name}",
        limit=limit,
        shot=shot,
        resolution=share,
        formula=doubt and f"the limit is as printed, and in doubt: {doubt}",
    )


def judge_emission(check: Check, recording: Recording) -> Reading:
    assert check.shot is not None
    return judge_band(check, recording.shots[check.shot][CAPTURE])


def judge_band(check: Check, waveform: Waveform) -> Reading:
    """What is seen of a band that cannot be seen whole can fail it, and cannot pass it."""
    assert check.limit.band is not None
    low, high, lasting = check.limit.band
    rate, length = 1 / waveform.interval, len(waveform.volts) * waveform.interval
    slow = f"sampled too slowly, at {in_hertz(rate)}: this band needs {in_hertz(high / USABLE)}"
    needed = max(lasting, FEWEST_PERIODS / low)
    short = f"too short, at {length:.3g} s: this band needs more than {needed:.3g} s"
    if low > USABLE * rate or length <= lasting:
        return Reading(verdict=Verdict.INCONCLUSIVE, note=short if length <= lasting else slow)
    level = lasting_level(waveform, low, min(high, USABLE * rate), lasting)
    budget = {
        "spectral method": rectangular(METHOD_ERROR * level.rms),
        "probe accuracy": rectangular(check.resolution * level.rms),
    }
    first = waveform.first + level.start
    reading = measured(check.limit, level.rms, budget, (first, first + lasting))
    if reading.verdict is not Verdict.FAIL and (high > USABLE * rate or length <= needed):
        return reading.overruled(Verdict.INCONCLUSIVE, short if length <= needed else slow)
    part_of_a_period = level.hertz * lasting < LEAST_TURN
    near = level.rms > NEAR * (check.limit.max or 0.0)
    if reading.verdict is Verdict.PASS and part_of_a_period and near:
        note = f"under one period of {in_hertz(level.hertz)} lasts, so its level may be higher"
        return reading.overruled(Verdict.INCONCLUSIVE, note)
    where = f"strongest at {in_hertz(level.hertz)}" * (reading.verdict is not Verdict.PASS)
    notes = filter(None, (reading.note, where, check.formula))
    return reading.overruled(reading.verdict, "; ".join(notes))
