"""The figures that kinds work out from several readings."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rig.equipment.radiostop.model import Tone
from rig.equipment.radiostop.tones import WINDOW, edges_of, sequences_in
from rig.equipment.shp_magnet.resonance import Point, find_peak


def sweep(resonance, quality, errors):
    hertz = resonance * (1 + np.linspace(-0.6, 0.6, len(errors)) / quality)
    ohms = 4600 / abs(1 + 1j * quality * (hertz / resonance - resonance / hertz))
    return [Point(*each, 0.014) for each in zip(hertz, ohms * (1 + errors), strict=True)]


def test_the_bounds_of_a_resonance_cover_its_error():
    random, covered = np.random.default_rng(0), []
    for _ in range(300):
        resonance = random.uniform(950, 1050)
        peak = find_peak(sweep(resonance, random.uniform(8, 80), random.uniform(-0.014, 0.014, 12)))
        covered.append(abs(peak.hertz - resonance) <= peak.hertz_bound * 2 / 3**0.5)
        assert abs(peak.ohms / 4600 - 1) <= peak.ohms_share
    assert np.mean(covered) >= 0.93


def test_points_that_do_not_fit_widen_the_bound():
    clean, rough = (
        find_peak(sweep(1003, 20, size * (-1.0) ** np.arange(12))) for size in (0, 0.06)
    )
    assert rough.hertz_bound > 3 * clean.hertz_bound


@pytest.mark.parametrize("ohms", [[4600] * 9, range(1000, 5500, 500), [5, 4, 3, 2, 1, 2, 3, 4, 5]])
def test_a_resistor_a_coil_and_a_series_circuit_have_no_peak(ohms):
    assert find_peak([Point(900 + 25 * n, z, 0.014) for n, z in enumerate(ohms)]) is None


@settings(max_examples=30)
@given(
    st.lists(
        st.sampled_from([310, 600, 660, 1500, 3100, 3400]), min_size=1, max_size=5, unique=True
    ),
    st.sampled_from([0.06, 0.1, 0.5]),
    st.floats(0.975, 1.025),
)
def test_tones_are_read_back_from_their_sampled_edges(frequencies, length, pitch):
    tones = [Tone(frequency=f"{hertz} Hz", length=f"{length} s") for hertz in frequencies]
    rises = np.ceil(edges_of(tones, 1.0, pitch)[::2] * 50_000) / 50_000
    (heard,) = sequences_in(rises, tones, until=10)
    assert [each.like for each in heard] == frequencies
    for each in heard:
        assert each.hertz == pytest.approx(each.like * pitch, rel=2 / 50_000 / each.span)
        assert each.ends - each.starts == pytest.approx(length, abs=WINDOW / min(frequencies))
