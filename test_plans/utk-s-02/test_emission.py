"""Captures of a vehicle's or a track's current or voltage, against each table.

The operator gives a file with one channel, in amperes or volts, or at 1 V for each ampere.
"""

import pytest

PARTS = {4: 4, 5: 4, 6: 4, 7: 2, 8: 2, 9: 2}
TABLES = [
    f"T{table}.{part}" if table in PARTS else f"T{table}"
    for table in (*range(1, 10), 11, 12)
    for part in range(1, PARTS.get(table, 1) + 1)
]


@pytest.mark.parametrize(
    "table", [pytest.param(t, marks=pytest.mark.clause(f"UTK-S-02/{t}")) for t in TABLES]
)
def test_capture_is_within_the_mask(expect, operator, table):
    expect.emission(operator.attach(f"The capture for UTK S-02, {table}", key=f"capture {table}"))
