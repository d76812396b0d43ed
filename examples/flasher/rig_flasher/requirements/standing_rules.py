from rig.rules import off, rule


@rule("dark-at-rest", "FL-1/3")
def dark_at_rest(flasher):
    """No lamp is lit while the input is released."""
    for lamp in flasher.lamps:
        yield off(lamp, when=~flasher.operated("run"), within="going_out")
