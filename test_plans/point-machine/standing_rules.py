from rig.rules import free

FREE = [
    free(
        ("plus", "minus"),
        "*",
        "No clause asks for these contacts. A test is inconclusive if they do not follow the bar.",
    )
]
