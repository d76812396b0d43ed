"""The steps of rig doctor that are the same for all equipment."""
