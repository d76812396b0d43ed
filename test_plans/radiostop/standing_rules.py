from rig.rules import free

FREE = [
    free("*.tone", "*", "The tests measure these tones themselves, which the map cannot repeat.")
]
