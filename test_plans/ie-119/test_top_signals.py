"""Top signals on a sound crossing. Their answer to faults is tested with the faults."""

import pytest


@pytest.mark.swept(keep=1)
@pytest.mark.clause("Ie-119/15.2.1", "Ie-119/15.3", "Ie-119/15.5")
def test_osp2_shows_for_its_own_train_alone(crossing, expect, track, direction):
    with crossing.closing(track, direction) as axles:
        crossing.wait_for(crossing.protected.starts.plus("5 s"))
        end = crossing.now()
    crossing.wait_until_idle()
    idle_again = crossing.now()
    crossing.wait("5 s")

    # On a worked crossing, Osp2 has to wait for the attendant.
    cause = axles.strikes_in if crossing.has("automatic") else crossing.protected.starts
    own = crossing.approach(track, direction).top
    for top in crossing.top_signals:
        lit = (top.osp1.lit | top.osp2.lit).named(f"Top {top} lit")
        expect.never(lit, end=axles.strikes_in.just_before, clause="Ie-119/15.3")
        expect.never(lit, start=idle_again, clause="Ie-119/15.3")
        if top == own:
            shown = cause.plus(crossing.declared("reaction_time"))
            expect.holds(
                top.osp2.lit & ~top.osp1.lit, shown, end, clause=("Ie-119/15.2.1", "Ie-119/15.5")
            )
        else:
            expect.never(lit, clause=("Ie-119/15.2.1", "Ie-119/15.5"))
